# Rules that check a board against the rows of any sensor's tables. Each reads the rows of the kinds that it names.
format: 1
rules:
  - id: voltage-beyond-absolute-maximum
    category: absolute-maximum
    severity: error
    rows: absolute-voltage
    summary: a pin's voltage stays within its absolute maximum rating
    why: Past its rating a gate oxide or a junction breaks down, and one brief excursion can do it.
    help: Keep it within the rating ({allowed}), with overshoot, undershoot and ripple included.

  - id: pin-to-pin-beyond-absolute-maximum
    category: absolute-maximum
    severity: error
    rows: absolute-difference
    summary: the voltage between any two pins of a rated set stays within the rating
    why: Two levels that are each legal can still put too much across the structure between their pins.
    help: Bring the levels of {pin} and {other} closer together, with their ringing included.

  - id: output-current-beyond-absolute-maximum
    category: absolute-maximum
    severity: error
    rows: absolute-current
    summary: an output's bias current stays within its absolute maximum rating
    why: Too much current overheats the last stage of the output amplifier.
    help: Set the current sink within the rating ({allowed}).

  - id: output-load-beyond-absolute-maximum
    category: absolute-maximum
    severity: error
    rows: absolute-load
    summary: the capacitance on an output stays within its absolute maximum rating
    why: The output amplifier cannot settle a larger load within one pixel.
    help: Put a buffer next to the pin, so that its load is {allowed}.

  - id: clock-rate-beyond-absolute-maximum
    category: absolute-maximum
    severity: error
    rows: absolute-rate
    summary: the pixel clock stays within its absolute maximum rating
    why: The datasheet lists this rate among the limits past which the sensor may be damaged.
    help: Slow the pixel clock.

  - id: environment-beyond-absolute-maximum
    category: environment
    severity: error
    absolute: true
    rows: absolute-environment
    summary: temperature and humidity in operation stay within their ratings
    why: Heat and moisture shorten the sensor's life, and cold spoils charge transfer.
    help: Keep it within the rating ({allowed}).

  - id: storage-out-of-range
    category: environment
    severity: error
    rows: storage
    summary: temperature and humidity in storage stay within their limits
    why: Heat ages colour filters and microlenses, and moisture gets into the package.
    help: Store the camera within the limits ({allowed}).

  - id: soldering-too-hot
    category: environment
    severity: error
    rows: soldering
    summary: the soldering iron's tip stays within its limit
    why: Heat that travels up the pins can change the sensor's performance and shorten its life.
    help: Turn the iron down to {allowed}, or fit a socket.

  - id: handling-against-advice
    category: environment
    severity: warning
    rows: handling
    summary: the sensor is assembled and run in the conditions that the datasheet advises
    why: The maker expects worse images or a shorter life otherwise.
    help: Follow the cited section.

  - id: bias-out-of-range
    category: dc-bias
    severity: error
    rows: bias
    unless_idle: true
    summary: a DC bias stays within its operating range
    why: Outside its range the sensor's performance is not specified, and a protection junction may conduct.
    help: Keep it within {allowed}, with tolerance and ripple included.

  - id: output-current-out-of-range
    category: dc-bias
    severity: error
    rows: output-current
    unless_idle: true
    summary: an output's bias current stays within its operating range
    why: Too little current starves the amplifier of bandwidth; too much costs gain and adds heat.
    help: Set the current sink within {allowed}.

  - id: device-value-out-of-range
    category: dc-bias
    severity: error
    rows: device
    summary: a value given for this one sensor is one that the datasheet allows
    why: A value outside the range was probably misread, and every bias computed from it is then wrong.
    help: Read the value again from the sensor or its container; the datasheet allows {allowed}.

  - id: clock-low-out-of-range
    category: clock-level
    severity: error
    rows: clock-low
    unless_idle: true
    summary: a clock's low level stays within its operating range
    why: The low level sets the barrier between charge packets.
    help: Keep the level within {allowed}.

  - id: clock-mid-out-of-range
    category: clock-level
    severity: error
    rows: clock-mid
    unless_idle: true
    summary: a clock's middle level stays within its operating range
    why: The middle level sets the depth of the wells in the vertical register.
    help: Keep the level within {allowed}.

  - id: clock-high-out-of-range
    category: clock-level
    severity: error
    rows: clock-high
    unless_idle: true
    summary: a clock's high level stays within its operating range
    why: Too low a level leaves charge behind; too high a one stresses the gate.
    help: Keep the level within {allowed}.

  - id: clock-swing-out-of-range
    category: clock-level
    severity: error
    rows: clock-swing
    unless_idle: true
    summary: a clock's swing stays within its operating range
    why: Charge transfer depends on the swing, and two levels that are each legal can still be too close.
    help: Move the levels so that the swing is {allowed}.

  - id: clock-rings-too-far
    category: clock-level
    severity: error
    rows: clock-ringing
    unless_idle: true
    summary: a clock's overshoot and undershoot stay within their limits
    why: Ringing past a level injects charge into the signal, or turns on a protection junction.
    help: Add series damping at the driver, or move the level away from the limit.

  - id: shutter-level-out-of-range
    category: clock-level
    severity: error
    rows: shutter-level
    summary: the electronic shutter's pulse stays within its operating range
    why: Too low a pulse leaves charge in the photodiodes; too high a one can break down the substrate junction.
    help: Keep it within {allowed}.

  - id: timing-out-of-range
    category: timing
    severity: error
    rows: timing
    summary: a time in the plan stays within its limits
    why: Charge needs this long to move, and what is left behind shows as lag, smear or shading.
    help: Change the timing plan so that it is {allowed}.

  - id: pixel-clock-too-fast
    category: timing
    severity: error
    rows: pixel-rate
    summary: the pixel clock stays within the sensor's rate
    why: The horizontal register and the output amplifier are specified only up to this rate.
    help: Slow the pixel clock, with its tolerance included.

  - id: line-length-wrong
    category: timing
    severity: error
    rows: line-length
    summary: each line has the clock cycles that the mode needs
    why: Too few cycles leave pixels in the register, where they add to the next line.
    help: Make the cycles in a line {allowed}.

  - id: frame-length-wrong
    category: timing
    severity: error
    rows: frame-length
    summary: each frame has the line transfers that the mode needs
    why: Too few transfers leave rows in the array, where they add to the next frame.
    help: Make the lines in a frame {allowed}.

  - id: rise-time-out-of-range
    category: timing
    severity: error
    rows: rise-time
    unless_idle: true
    summary: a clock's rise time stays within its limits
    why: A slow edge eats into the transfer; a fast one makes spurious charge and bounces the substrate.
    help: Change the driver or its series resistor so that the edge takes {allowed}.

  - id: fall-time-out-of-range
    category: timing
    severity: error
    rows: fall-time
    unless_idle: true
    summary: a clock's fall time stays within its limits
    why: A slow edge eats into the transfer; a fast one makes spurious charge and bounces the substrate.
    help: Change the driver or its series resistor so that the edge takes {allowed}.

  - id: timing-far-from-nominal
    category: timing
    severity: warning
    rows: timing-nominal
    unless_idle: true
    min: row.nominal * 0.75
    max: row.nominal * 1.25
    assumption: The datasheet gives a nominal and no limit; we warn beyond 25 % from it.
    summary: a time that has only a nominal stays near it
    why: The sensor was characterised at the nominal, and nothing is promised far from it.
    help: Use the nominal, {row.nominal}, unless you have measured the sensor at your value.

  - id: time-negative
    category: timing
    severity: warning
    rows: timing
    when: not given(row.min)
    min: -abs(only_in(row.max, 's'))
    assumption: The datasheet gives this time only a maximum; we take that to bound it in both directions.
    summary: a time that has only a maximum is not far below zero
    why: A negative time puts two events in the opposite order, which the datasheet does not describe.
    help: Check the sign of this time.

  - id: time-far-above-minimum
    category: timing
    severity: warning
    rows: timing
    when: not given(row.max) and only_in(row.min, 's') > 0
    max: >-
      max(1000 * only_in(row.min, 's'), if(given(clocks_per_line / pixel_clock), clocks_per_line / pixel_clock, 0 s),
      if(given(exposure), exposure, 0 s))
    assumption: >-
      The datasheet gives this time only a minimum; we warn once it is over 1000 times that, and longer than both a
      line's clocks and the exposure.
    summary: a time that has only a minimum is not thousands of times longer
    why: Such a time is usually typed in the wrong unit, and it slows the readout and adds dark signal.
    help: Check the unit of this time.

  - id: exposure-disagrees-with-shutter
    category: timing
    severity: warning
    rows: exposure
    summary: the exposure is one that the board's shutter, or its lack of one, can give
    why: Without a shutter the sensor integrates from one readout to the next, whatever the timing plan says.
    help: Make the exposure {allowed}, or change the shutter.

  - id: bias-far-from-nominal
    category: dc-bias
    severity: warning
    rows: bias-nominal
    unless_idle: true
    min: row.nominal - 0.25 * abs(row.nominal)
    max: row.nominal + 0.25 * abs(row.nominal)
    assumption: The datasheet gives a nominal and no limit; we warn beyond 25 % from it.
    summary: a bias that has only a nominal stays near it
    why: The sensor was characterised at the nominal, and nothing is promised far from it.
    help: Use the nominal, {row.nominal}, unless you have measured the sensor at your value.

  - id: clock-phase-wrong
    category: mode
    severity: error
    rows: wiring
    message: "{pin} is driven by {pin.phase}; this mode needs the other phase on it"
    unless_idle: true
    summary: each horizontal gate is driven by the phase that the mode needs
    why: The phase on the barrier gates sets which way the charge moves, so the wrong one sends it away from the output.
    help: Drive {pin} from the other phase, or change the mode.

  - id: coupling-capacitor-out-of-range
    category: capacitance
    severity: error
    rows: coupling
    unless_idle: true
    summary: a clock that the sensor biases itself is coupled through a capacitor of the stated size
    why: Too small a capacitor divides the swing, and too large a one keeps the sensor's clamp from setting the offset.
    help: Couple {pin} through a capacitor of {allowed}, with its tolerance included.

  - id: bypass-capacitor-out-of-range
    category: capacitance
    severity: error
    rows: bypass
    unless_idle: true
    summary: a pin that needs a bypass capacitor has one
    why: Without it, clock edges move the node and show in the video.
    help: Fit a capacitor from {pin} to ground, next to the pin.

  - id: bypass-capacitor-against-advice
    category: capacitance
    severity: warning
    rows: bypass-advice
    unless_idle: true
    summary: a pin has the bypass capacitor that the datasheet advises
    why: Without it, switching spikes on the node show in the video.
    help: Fit a capacitor from {pin} to ground, next to the pin.
