# What a datasheet leaves unsaid because it goes without saying. These rules fail a board with no printed limit, so each
# leaves room for any fair error in drc's models. Where one lacks an input, it is an unchecked warning.
format: 1
rules:
  - id: pulse-does-not-fit
    category: timing
    severity: error
    beyond_doubt: true
    cite_tables: [timing, timing-nominal, pins]
    unless_idle: true
    value: pin.width
    above: 0 s
    cases:
      - {pins: clocks, below: 1 / pin.rate}
      - {pins: pulsed_pins, when: given(pin.pulse)}
    summary: a pin's pulse is longer than zero and shorter than its cycle
    why: A gate that is never pulsed, or never released, moves no charge.
    help: Make the pulse longer than zero and shorter than the cycle that repeats it.

  - id: needed-pulse-missing
    category: timing
    severity: error
    beyond_doubt: true
    rows: pulse-needed
    above: 0 s
    summary: a pulse that the readout needs is longer than zero
    why: A pulse of no length, or of a negative one, does not happen.
    help: Give this pulse the length that the datasheet's timing table shows.

  - id: edge-never-reaches-level
    category: capacitance
    severity: error
    beyond_doubt: true
    cite_tables: [capacitance, pins]
    cases:
      - pins: clocks
      - {pins: pulsed_pins, when: stated(pin.rise) or stated(pin.fall) or given(pin.driver)}
    unless_idle: true
    value: [lowest(pin.rise), lowest(pin.fall)]
    what: "{pin} edge time"
    max: 3 * pin.width
    assumption: We fail an edge that takes over 3 times the pin's shortest pulse.
    summary: no edge takes several times as long as its pulse
    why: The pulse is over before the gate gets near its level, so no charge moves.
    help: Lower the driver's resistance, give it more current or fewer pins, or lengthen the pulse.

  - id: events-out-of-order
    category: timing
    severity: error
    beyond_doubt: true
    rows: event-order
    summary: a delay is not so negative that its events change order
    why: The second event would come before the first, and the datasheet requires their order.
    help: Give this delay the length that the datasheet's timing table shows.

  - id: time-does-not-fit
    category: timing
    severity: error
    beyond_doubt: true
    rows: time-fits
    summary: a time fits into the pixel, pulse, line or frame that holds it
    why: An event cannot last longer than the period in which it has to happen.
    help: Shorten this time, or lengthen the period that holds it.

  - id: driver-carries-two-signals
    replaces: kai-10100-horizontal-driver-shared
    category: board
    severity: error
    beyond_doubt: true
    cite_tables: pins
    pins: clocks
    when: given(pin.driver)
    cases:
      - require: pin.driver_signal_fits
        message: "{pin} shares {pin.driver} with {pin.driver_partners}, and they do not all need the same signal"
      - require: not (pin.amplitude > 1.25 * pin.driver_least_swing and pin.amplitude > pin.driver_least_swing + 2 V)
        when: given(pin.driver_least_swing)
        message: "{pin} swings {pin.amplitude}, and another pin on {pin.driver} swings only {pin.driver_least_swing}"
        assumption: We take two swings to differ once they are 25 % and 2 V apart.
    summary: one driver output carries one signal
    why: An output makes one waveform, so gates that need different ones cannot all be clocked by it.
    help: Give {pin} a driver of its own; a mapping in place of a name means one for each pin.

  - id: gate-on-wrong-phase
    category: mode
    severity: error
    beyond_doubt: true
    cite_tables: [wiring, pins]
    pins: clocks
    require: pin.phase_fits
    message: "{pin} is driven by {pin.phase}, which is the timing signal of other gates"
    summary: a gate is driven by a phase that can clock it
    why: That phase runs at another rate or at other moments than this gate needs, so the charge does not move.
    help: Drive {pin} from its own timing signal, and leave its `phase` out.

  - id: level-far-out-of-range
    category: dc-bias
    severity: error
    beyond_doubt: true
    rows: [bias, bias-nominal, clock-low, clock-mid, clock-high, clock-swing, shutter-level]
    advisory_rows: true
    unless_idle: true
    cases:
      - min: only_in(row.min, 'V') - max(2 V, 25 % * abs(only_in(row.min, 'V')))
        max: only_in(row.max, 'V') + max(2 V, 25 % * abs(only_in(row.max, 'V')))
      - when: not given(row.min) and not given(row.max)
        min: only_in(row.nominal, 'V') - max(2 V, 25 % * abs(only_in(row.nominal, 'V')))
        max: only_in(row.nominal, 'V') + max(2 V, 25 % * abs(only_in(row.nominal, 'V')))
    assumption: We fail a level that is over 25 % and over 2 V from its nominal, or outside its advised range by as much.
    summary: a level that has only a nominal or an advised range is not far from it
    why: So far from the level that it was designed for, the pin no longer does its job, and it may be damaged.
    help: Bring the level back to the datasheet's figure; `drc show` lists it.

  - id: voltage-far-out-of-range
    category: absolute-maximum
    severity: error
    beyond_doubt: true
    cite_tables: [bias, bias-nominal, clock-low, clock-high, shutter-level]
    pins: biases, clocks
    unless_idle: true
    # With no ringing, the rows on the steady levels have judged the pin already, unless there are none.
    cases:
      - when: not pin.rated_below and (stated(pin.undershoot) or not given(lowest(pin.allowed_voltage)))
        value: lowest(pin.voltage)
        what: the lowest voltage on {pin}
        min: lowest(pin.allowed_voltage) - max(2 V, 25 % * abs(lowest(pin.allowed_voltage)))
      - when: not pin.rated_above and (stated(pin.overshoot) or not given(highest(pin.allowed_voltage)))
        value: highest(pin.voltage)
        what: the highest voltage on {pin}
        max: highest(pin.allowed_voltage) + max(2 V, 25 % * abs(highest(pin.allowed_voltage)))
    assumption: The pin has no absolute maximum on this side; we fail it over 25 % and over 2 V outside its operating range.
    summary: a pin with no rating stays near its operating range, ringing included
    why: Every gate oxide and junction breaks down somewhere, and a pin that is built for one range is not built for far more.
    help: Add series damping at the driver, or move the level away from the limit.

  - id: coupling-divides-swing
    category: capacitance
    severity: error
    beyond_doubt: true
    cite_tables: [capacitance, pins]
    pins: clocks, pulsed_pins
    when: stated(pin.coupling)
    unless_idle: true
    value: pin.coupled_swing
    min: if(given(pin.least_swing), 97 % * min(pin.least_swing, pin.swing), 50 % * pin.swing)
    assumption: >-
      We take the board's levels to be those ahead of the capacitor, and fail a swing that it takes 3 % under the least
      allowed; where the datasheet sets none, one that it halves.
    summary: a series capacitor leaves the gate the swing that it needs
    why: The capacitor and the gate form a divider, and what is left of the swing is too small to move charge.
    help: Use a larger coupling capacitor; one of 100 times the pin's capacitance loses 1 %.

  - id: shutter-pulse-shorted
    category: capacitance
    severity: error
    beyond_doubt: true
    cite_tables: [shutter-level, pins]
    pins: pulsed_pins
    when: stated(pin.bypass) and given(pin.pulse)
    value: pin.bypass * pin.steps / pin.width
    what: the current that charges {pin}'s bypass capacitor within the shutter pulse
    max: if(given(pin.peak_current), 3 * pin.peak_current, 20 A)
    assumption: We fail 3 times the peak_current of the shutter's driver or, where the board gives none, 20 A.
    summary: no capacitor on the pulsed pin swallows the shutter pulse
    why: The driver cannot charge the capacitor in time, so the pulse never gets near its peak and clears nothing.
    help: Move the capacitor to the bias side of the clamp diode, and leave `bypass` out for {pin}.

  - id: tied-output-over-rating
    category: absolute-maximum
    severity: error
    beyond_doubt: true
    rows: absolute-current
    pins: outputs
    when: given(pin.dc)
    value: smallest(abs(pin.offset - pin.dc) / pin.impedance)
    what: the least current through tied output {pin}
    max: row.max
    assumption: We take the current as the output's offset, less the level that it is tied to, over its impedance.
    summary: an output that is tied to a level does not carry more than its rating
    why: A powered output amplifier drives current into whatever it is tied to, whether or not pixels are read from it.
    help: Leave {pin} open, or give it a current sink.

  - id: environment-impossible
    category: environment
    severity: error
    beyond_doubt: true
    source: {document: the board file, section: environment}
    for: {kind: ["", storage_]}
    cases:
      - {when: "stated(environment.${kind}humidity)", value: "environment.${kind}humidity", min: 0 %, max: 100 %}
      - {when: "stated(environment.${kind}temperature)", value: "environment.${kind}temperature", min: -273.15 °C}
    summary: the stated temperatures and humidities can exist
    why: Relative humidity runs from 0 to 100 %, and nothing is colder than absolute zero.
    help: Check the value and its unit.
