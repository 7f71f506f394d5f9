# Rules about the board's own parts and wiring. Those that come from drc's models, and not from a stated limit, only
# warn; beyond-doubt.yaml has the points past which they fail.
format: 1
rules:
  - id: required-pin-open
    category: board
    severity: error
    cite_tables: pins
    pins: biases, clocks, grounds
    when: not pin.optional and pin.listed
    require: not pin.open
    message: "{pin} is left open; it has to be driven"
    summary: every bias, clock and ground pin is connected
    why: A floating gate or supply drifts to any level, and none of the sensor's limits can be shown to hold.
    help: Connect {pin}; a pin that this mode does not use still needs a steady level.

  - id: no-connect-pin-driven
    category: board
    severity: error
    cite_tables: pins
    pins: no-connects
    when: pin.listed
    require: not given(pin.dc)
    message: "{pin} is driven; the datasheet leaves it unconnected"
    summary: no-connect pins are left open
    why: The datasheet does not say what is behind them.
    help: Leave {pin} open.

  - id: ground-pin-off-ground
    category: dc-bias
    severity: error
    cite_tables: pins
    pins: grounds
    value: pin.dc
    equals: 0 V
    summary: ground pins are at 0 V
    why: Every other limit is measured from them.
    help: Connect {pin} to GND, or leave it out of the board.

  - id: output-driven
    category: absolute-maximum
    severity: error
    cite_tables: [absolute-current, pins]
    pins: outputs
    when: given(pin.dc)
    unless_idle: true
    require: not given(pin.dc)
    message: "{pin} is tied to {pin.dc}; it is an output"
    summary: no working output is tied to ground or to a supply
    why: A short draws far more than the rated bias current from the output amplifier.
    help: Give {pin} a current sink and a buffer.

  - id: clock-level-not-in-datasheet
    category: clock-level
    severity: error
    cite_tables: [clock-mid, pins]
    pins: clocks
    when: pin.extra_level
    require: not pin.extra_level
    message: "{pin} is given a level that the datasheet does not list for it"
    summary: a clock has only the levels that the datasheet lists
    why: No operating range covers the extra level, and a third level on the wrong phase transfers the photodiodes.
    help: Use the levels that `drc show` lists for {pin}; a two-level vertical clock has low and mid.

  - id: mode-not-on-part
    category: mode
    severity: error
    cite_tables: [parts, pins]
    each: modes
    require: item.offered
    message: this part number does not offer the chosen mode.{item}
    summary: the part offers the chosen mode
    why: The datasheet sells this part without that mode.
    help: Order another part, or change mode.{item}.

  - id: edge-longer-than-pulse
    category: capacitance
    severity: warning
    cite_tables: capacitance
    replaces: kai-10100-shutter-edge-too-slow
    cases:
      - pins: clocks
      - {pins: pulsed_pins, when: stated(pin.rise) or stated(pin.fall) or given(pin.driver)}
    unless_idle: true
    value: [pin.rise, pin.fall]
    what: "{pin} edge time"
    max: pin.width
    assumption: The datasheet sets no limit on this edge; we ask that it be over within the pin's shortest pulse.
    summary: a clock's edges fit into its shortest pulse
    why: An edge that outlasts the pulse never reaches its level, so the swing at the pin is less than planned.
    help: Lower the driver's resistance, give it more current or fewer pins, or lengthen the pulse.

  - id: driver-peak-current-exceeded
    category: capacitance
    severity: warning
    cite_tables: capacitance
    pins: clocks, pulsed_pins
    unless_idle: true
    value: pin.peak_demand
    what: the peak current into {pin}
    max: pin.peak_current
    assumption: We take the peak as the largest step over the driver's resistance, or as what a stated edge needs.
    summary: a driver can give the current that its edges ask for
    why: A driver at its current limit sets the edge itself, so the edge changes with temperature and from part to part.
    help: Add series resistance, or choose a stronger driver.

  - id: driver-shared-by-different-clocks
    category: board
    severity: warning
    cite_tables: pins
    pins: clocks
    require: pin.driver_fits
    message: "{pin} shares {pin.driver} with a pin of another signal, phase or level"
    assumption: Which pins carry the same signal is our reading of the pin table.
    summary: pins on one driver want the same waveform
    why: One driver output makes one waveform.
    help: Give {pin} a driver of its own; a mapping in place of a name means one for each pin.

  - id: rail-overloaded
    category: dc-bias
    severity: error
    cite_tables: bias
    each: rails
    value: item.dc_load
    what: the DC load on {item}
    max: item.max_current
    summary: a rail can supply the datasheet's DC currents and the output loads
    why: An overloaded rail sags out of its range, and may take the power sequence with it.
    help: Choose a supply for {item} that gives at least {value}.

  - id: rail-overloaded-by-clocks
    category: capacitance
    severity: warning
    cite_tables: capacitance
    each: rails
    when: given(item.max_current)
    value: item.load
    what: the mean load on {item}
    message: the mean load on {item} reaches {value}; its max_current is {limit}
    max: item.max_current
    assumption: We estimate each clock's mean current as C·V·f, and leave out the driver's own.
    summary: a rail can supply its clocks as well as its DC load
    why: An overloaded rail sags during readout, which shows as shading.
    help: Choose a supply for {item} that gives at least {value}.

  - id: shutter-before-rails-settle
    category: power-sequence
    severity: warning
    cite_tables: [shutter-level, bias]
    pins: pulsed_pins
    when: given(pin.pulse)
    subjects: first_shutter
    value: power.first_shutter
    min: settled(pin.dc)
    assumption: The datasheet does not time the first pulse against this bias; we ask that it has settled.
    summary: the first shutter pulse waits until the substrate's own bias is stable
    why: The pulse is added to the bias, so its peak is not the planned one while the bias is moving.
    help: Hold the shutter off until {limit} or later.

  - id: coupling-reduces-swing
    category: capacitance
    severity: warning
    cite_tables: [capacitance, pins]
    pins: clocks, pulsed_pins
    when: stated(pin.coupling)
    unless_idle: true
    value: pin.coupled_swing
    min: if(given(pin.least_swing), min(pin.least_swing, 99.9 % * pin.swing), 90 % * pin.swing)
    assumption: >-
      We take the board's levels to be those ahead of the capacitor, which divides the swing with the pin's own
      capacitance. A loss under 0.1 % is ignored; where the datasheet sets no least swing, we allow 10 %.
    summary: the swing that is left after a series capacitor is one that the datasheet allows
    why: The capacitor and the gate form a divider, so the gate swings less than the driver does.
    help: Use a larger coupling capacitor; one of 100 times the pin's capacitance loses 1 %.

  - id: shutter-pin-bypassed
    category: capacitance
    severity: warning
    cite_tables: [shutter-level, pins]
    pins: pulsed_pins
    when: stated(pin.bypass) and given(pin.pulse)
    value: pin.bypass * pin.steps / pin.width
    what: the current that charges {pin}'s bypass capacitor within the shutter pulse
    max: if(given(pin.peak_current), pin.peak_current, 2 A)
    assumption: Where the board gives the shutter's driver no peak_current, we take it to give 2 A.
    summary: the shutter's driver can charge a capacitor on the pulsed pin within the pulse
    why: A capacitor on the pin itself has to be charged through the whole step on every pulse.
    help: Move the capacitor to the bias side of the clamp diode, and leave `bypass` out for {pin}.

  - id: tied-output-near-rating
    category: absolute-maximum
    severity: warning
    rows: absolute-current
    pins: outputs
    beyond_doubt: true
    when: given(pin.dc)
    value: abs(pin.offset - pin.dc) / pin.impedance
    what: the current through tied output {pin}
    max: row.max
    assumption: We take the current as the output's offset, less the level that it is tied to, over its impedance.
    summary: an output that is tied to a level stays within its current rating on every sensor
    why: A powered output amplifier drives current into whatever it is tied to, whether or not pixels are read from it.
    help: Leave {pin} open, or give it a current sink.

  - id: ringing-out-of-range
    category: clock-level
    severity: warning
    cite_tables: [bias, bias-nominal, clock-low, clock-high, shutter-level]
    pins: biases, clocks
    unless_idle: true
    cases:
      - when: stated(pin.undershoot) and not pin.rated_below
        value: lowest(pin.voltage)
        what: "{pin} with its undershoot"
        min: lowest(pin.allowed_voltage)
      - when: stated(pin.overshoot) and not pin.rated_above
        value: highest(pin.voltage)
        what: "{pin} with its overshoot"
        max: highest(pin.allowed_voltage)
    assumption: The pin has no absolute maximum on this side, so we check its ringing against its operating range.
    summary: a pin with no rating stays within its operating range while it rings
    why: Nothing in the datasheet says that the pin survives a voltage outside that range.
    help: Add series damping at the driver, or move the level away from the limit.

  - id: key-not-used
    category: board
    severity: warning
    source: {document: the board file, section: its keys}
    summary: every key that the board gives is read by some rule
    why: A value that nothing reads is not checked, however wrong it is, and is often a mistake for another.
    help: Remove the key, or put it where it was meant to go. To have it checked, add a rule of your own that reads it.

  - id: requirement-not-met
    category: board
    severity: error
    source: {document: the board file, section: require}
    summary: the board's own condition holds
    why: The board lists it under `require`.
    help: Change the design, or the requirement.
