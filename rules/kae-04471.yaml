# The KAE-04471's requirements that stand in notes and prose, and its operating states.
format: 1
sensors: KAE-04471
rules:
  - id: kae-04471-pin-below-esd
    category: absolute-maximum
    severity: error
    cite: Power Up and Power Down Sequence
    errata: below-esd
    min: 0 V
    cases:
      - {pins: unrated, value: pin.voltage, relative_to: ESD.voltage}
      # Table 8 lets these ring 0.4 V further.
      - {pins: vertical, value: pin.level, relative_to: ESD.dc}
    summary: no pin goes below ESD, apart from the undershoot that Table 8 allows the vertical clocks
    why: A pin below ESD turns on its protection junction, and two levels that are each legal can still cross.
    help: Keep ESD lower than {pin} by both rails' tolerances.

  - id: kae-04471-substrate-off-reference
    category: dc-bias
    severity: warning
    cite: [Table 9. DC Bias Operating Conditions, Table 12. Electronic Shutter Pulse]
    errata: substrate-nominal
    pins: SUB
    value: pin.dc
    equals: device.VSUBREF - 0.5 V
    within: 0.3 V
    assumption: The datasheet gives no tolerance; we allow 0.3 V, which is its 0.01 V a degree from 0 °C down to -30 °C.
    summary: the substrate is 0.5 V below this sensor's VSUBREF
    why: The bias trades charge capacity against blooming and moves the multiplier's gain, and it differs for each sensor.
    help: Set the substrate's rail to VSUBREF - 0.5 V, with this sensor's own VSUBREF from `device`.

  - id: kae-04471-shutter-always-on
    category: dc-bias
    severity: error
    cite: [Image Acquisition, Table 9. DC Bias Operating Conditions]
    pins: SUB
    value: pin.dc
    max: (device.VSUBREF - 0.5 V + 30 V) / 2
    message: SUB rests at {value}, which is nearer the shutter's 30 V than this sensor's bias
    assumption: From 30 V the shutter is on. The charge capacity shrinks on the way there, and we fail from half way.
    summary: the substrate's steady level is well below the shutter's
    why: The photodiodes hold no charge at the shutter's level, and the multiplier must not be clocked while it lasts.
    help: Give the peak as `pulse`, and set `dc` to VSUBREF - 0.5 V.

  - id: kae-04471-rail-may-be-overloaded
    category: dc-bias
    severity: warning
    cite: Table 9. DC Bias Operating Conditions
    errata: dc-currents
    each: rails
    when: given(item.max_current) and item.dc_load <= item.max_current
    # The DC load has one share of its row's current for each pin; this adds the other shares.
    value: >-
      item.dc_load
      + 7 * sum('vdd23', if(given(each.dc) and same(each.dc, item.voltage), each.dc_current, 0 A))
      + 3 * sum('amplifier-1', if(given(each.dc) and same(each.dc, item.voltage), each.dc_current, 0 A))
      + sum('VDD15ac, VDD15bd', if(given(each.dc) and same(each.dc, item.voltage), each.dc_current, 0 A))
    max: item.max_current
    message: "{item} is enough if Table 9's currents are for all pins together; if they are for each pin, it needs {value}"
    assumption: Only pins that are at the rail's own voltage count with their row's whole current.
    summary: a rail is enough even if Table 9's currents are for each pin
    why: The table can be read both ways, and an overloaded rail sags out of its range.
    help: Choose a supply for {item} that gives {value}, or measure the sensor's current and waive this.

  - id: kae-04471-reference-loaded
    category: dc-bias
    severity: error
    cite: Table 9. DC Bias Operating Conditions
    pins: VSUBREF
    cases:
      - require: not given(pin.dc) and pin.buffered
        severity: warning
        message: VSUBREF is loaded or driven; it is an output of about 100 kΩ
        assumption: Note 18 gives only the impedance; that it needs a buffer is our inference.
      - when: given(pin.dc) and smallest(abs(pin.dc - device.VSUBREF)) > 2 V
        value: smallest(abs(pin.dc - device.VSUBREF))
        max: max(2 V, 25 % * largest(device.VSUBREF))
        beyond_doubt: true
        message: VSUBREF is tied to {pin.dc}, which is {value} or more from the level that the sensor puts on it
        assumption: The pin has no rating; we fail a tie that forces it over 25 % and over 2 V from its own level.
    summary: VSUBREF is open, or drives only a high impedance
    why: Each microampere drawn lowers it by 0.1 V, and the substrate bias with it.
    help: "Buffer it and write `buffered: true`, or leave it `open`."

  - id: kae-04471-vertical-low-too-shallow
    category: clock-level
    severity: warning
    cite: Table 11. VCCD
    pins: vertical
    unless_idle: true
    when: environment.temperature >= -10 °C
    value: pin.low
    max: -7.5 V
    assumption: Note 22 gives -8 V with no tolerance; we allow 0.5 V.
    summary: at -10 °C and above, the vertical low level is -8 V
    why: A shallower level lets more dark current into the vertical register; the rest of the range is for a colder sensor.
    help: Bring the low level close to -8 V, without passing it.

  - id: kae-04471-reset-overdamped
    category: capacitance
    severity: warning
    cite: Figure 11. Reset Clock Drivers
    pins: reset
    unless_idle: true
    value: pin.driver_resistance
    what: the resistance that drives {pin}
    max: 75 ohm
    assumption: The 0 to 75 Ω is for the damping resistor; we check the driver's whole resistance against it.
    summary: a reset clock's damping resistor is 75 Ω or less
    why: More resistance rounds off a pulse that lasts only nanoseconds, and leaves the reset unfinished.
    help: Use a smaller series resistor.

  - id: kae-04471-clocked-during-shutter
    category: timing
    severity: error
    cite:
      [Electronic Shutter, Table 9. DC Bias Operating Conditions, Image Acquisition,
       Table 15. HCCD and EMCCD Clocks for Electronics Shutter]
    when: shuttered
    require: clocks_stop_for_shutter
    message: the horizontal and multiplier clocks run during the shutter pulse; they must stand still
    summary: the horizontal and multiplier clocks stand still during the shutter pulse
    why: The pulse on the substrate couples into the outputs and alters the multiplier's gain.
    help: Hold the phase 1 clocks high and the phase 2 clocks low for the whole pulse.

  - id: kae-04471-pulse-longer-than-pixel
    category: timing
    severity: warning
    cite: Pixel Timing
    for: {time: [H2X_width, RG1_width]}
    when: not bypassed and $time < 1 / pixel_clock
    value: $time
    max: 75 % / pixel_clock
    assumption: The datasheet gives these pulses no maximum; we ask that each leave a quarter of its pixel.
    summary: the floating gate's pulses leave time to sample VOUT1
    why: A floating gate that is in reset senses nothing, so bright pixels can reach the multiplier.
    help: Shorten the pulse, and leave time to sample VOUT1.

  - id: kae-04471-multiplier-overfilled
    category: mode
    severity: error
    absolute: true
    cite: Image Readout
    subjects: em_gain, switch_threshold
    max: 20000
    cases:
      - {when: not bypassed, value: mode.em_gain * mode.switch_threshold, what: em_gain × switch_threshold}
      - when: not bypassed and mode.em_gain < 1
        value: mode.switch_threshold
        what: the largest packet before any gain
      - when: not bypassed and mode.switch_threshold < 42
        value: mode.em_gain * 42
        what: em_gain × the floating gate's noise
        assumption: The floating gate has 42 electrons of noise, so packets of that size get in however low the threshold is.
    summary: the largest packet is at most 20,000 electrons after gain
    why: Overfilling ages the multiplier, and the gain that it loses does not come back.
    help: Lower the gain or the threshold, until their product is 15,000 electrons or less.

  - id: kae-04471-multiplier-near-full
    category: mode
    severity: warning
    cite: Image Readout
    when: not bypassed and mode.em_gain * mode.switch_threshold <= 20000
    value: mode.em_gain * mode.switch_threshold
    what: em_gain × switch_threshold
    max: 15000
    summary: the largest packet averages at most 15,000 electrons after gain
    why: Multiplication is random, so packets near the limit often pass it.
    help: Lower the gain or the threshold, until their product is 15,000 electrons or less.

  - id: kae-04471-gain-against-advice
    category: mode
    severity: warning
    cite: EMCCD Operation
    when: not bypassed
    value: mode.em_gain
    min: 1
    max: 100
    summary: the multiplier's gain is from 1 to 100
    why: Past 100, spurious charge and excess noise grow, and the noise floor falls no further.
    help: Use a gain within {allowed}.

  - id: kae-04471-gain-disagrees-with-level
    category: mode
    severity: warning
    cite: EMCCD Operation
    for: {q: [a, b, c, d]}
    pins: H(1,2)SEM$q
    value: pin.high
    cases:
      - when: not (bypassed or resting or unread_$q or pin.held) and mode.em_gain >= 2 and largest(pin.high) <= 10 V
        above: 10 V
        message: "{pin} reaches only {pin.high}; charge is multiplied above 10 V, yet em_gain is {mode.em_gain}"
      - when: not (bypassed or resting or unread_$q) and mode.em_gain <= 1 and smallest(pin.high) > 10 V
        max: 10 V
        message: "{pin} reaches {value}; charge is multiplied above 10 V, so the gain is more than the stated {mode.em_gain}"
    assumption: The gain curves are lost; we use only the text's 10 V, above which multiplication starts.
    summary: the stated gain and the multiplier's high level agree on whether charge is multiplied
    why: The check against overfilling trusts em_gain, and misses a gain that is higher than stated.
    help: State the gain that this level gives, from the sensor's calibration.

  - id: kae-04471-threshold-far-from-nominal
    category: mode
    severity: warning
    cite: Charge Switch Threshold
    errata: threshold
    when: not bypassed
    value: mode.switch_threshold
    min: 120 * 0.75
    max: 126 * 1.25
    assumption: The datasheet gives two nominals and no limit; we warn beyond 25 % from them.
    summary: the switch threshold is near 120 to 126 electrons
    why: Larger packets are less noisy on the normal output, and smaller ones are lost in the floating gate's noise.
    help: Use 120 to 126 electrons.

  - id: kae-04471-multiplier-level-shared
    category: clock-level
    severity: error
    cite: [EMCCD Operation, Figure 10. EMCCD Clock Adjustable Levels, Table 10. Clock Levels]
    cases:
      - for: {q: [a, b, c, d]}
        pins: H(1,2)SEM$q
        against: em-storage except H(1,2)SEM$q
        when: mode.outputs == 'quad' and not bypassed and not resting
      - for: {q: [a, b]}
        pins: H(1,2)SEM$q
        against: H(1,2)SEM(a,b) except H(1,2)SEM$q
        when: mode.outputs == 'dual-left-right' and not bypassed and not resting
      - for: {q: [a, c]}
        pins: H(1,2)SEM$q
        against: H(1,2)SEM(a,c) except H(1,2)SEM$q
        when: mode.outputs == 'dual-top-bottom' and not bypassed and not resting
    require: independent(pin.high, other.high)
    message: "{pin}'s high level cannot be set without moving that of {other}; each quadrant must have its own"
    summary: each multiplier in use has a high level of its own
    why: Each quadrant needs a different voltage for the same gain, and gain rises steeply with it.
    help: Give each quadrant a rail that software can set.

  - id: kae-04471-multiplier-levels-track
    category: clock-level
    severity: warning
    cite: [EMCCD Operation, Figure 10. EMCCD Clock Adjustable Levels]
    for: {q: [a, b, c, d]}
    pins: H(1,2)SEM$q
    against: em-storage except H(1,2)SEM$q
    when: >-
      mode.outputs != 'single' and not (bypassed or resting or unread_$q or pin.held or other.held)
      and independent(pin.high, other.high) and tracks(pin.high, other.high)
    require: not tracks(pin.high, other.high)
    message: the high levels of {pin} and {other} are fixed functions of one rail, so they can only move together
    assumption: A plain number in a rail's formula may stand for a setting that software can change, so we only warn.
    summary: the multipliers' high levels are not fixed taps on one rail
    why: Each quadrant needs its own voltage for the same gain, and the difference changes from one sensor to the next.
    help: Give each quadrant a rail that software can set, and name its setting under `values`.

  - id: kae-04471-multiplier-level-fixed
    category: clock-level
    severity: error
    cite: [Table 10. Clock Levels, Figure 10. EMCCD Clock Adjustable Levels, EMCCD Operation]
    for: {q: [a, b, c, d]}
    pins: H(1,2)SEM$q
    message: "{pin}'s high level cannot be set without moving {other}; it has to be adjustable by itself"
    cases:
      - &on-a-supply
        against: biases except SUB
        when: not (bypassed or resting or unread_$q or pin.held) and not independent(pin.high, other.dc)
        require: independent(pin.high, other.dc)
        severity: warning
      - <<: *on-a-supply
        when: not (bypassed or resting or unread_$q or pin.held) and mode.outputs != 'single' and same(pin.high, other.dc) and not independent(pin.high, other.dc)
        severity: error
        beyond_doubt: true
      - against: V1T, V1B
        when: not (bypassed or resting or unread_$q or pin.held) and not independent(pin.high, other.high)
        require: independent(pin.high, other.high)
        severity: warning
    assumption: >-
      With more than one output, a multiplier on the very rail of a fixed supply fails. With one output, with a level that
      is only derived from such a rail, or on V1's third level, which has some range, we warn.
    summary: each multiplier in use has a high level that can be adjusted without moving another pin
    why: The level for a given gain differs from one sensor to the next, and too high a gain overfills the multiplier.
    help: Give this quadrant a rail that software can set, and that feeds nothing else.

  - id: kae-04471-multiplier-phases-unequal
    category: clock-level
    severity: warning
    cite: EMCCD Operation
    for: {q: [a, b, c, d]}
    when: not (H1SEM$q.held or H2SEM$q.held or bypassed or unread_$q)
    subjects: H1SEM$q, H2SEM$q
    value: abs(H2SEM$q.high - H1SEM$q.high)
    what: the gap between the high levels of H1SEM$q and H2SEM$q
    max: 0.1 V
    assumption: The datasheet asks for equal levels; we take within 0.1 V as equal.
    summary: the two storage phases of a multiplier have the same high level
    why: Otherwise one phase does most of the multiplying, at a higher field than the gain needs.
    help: Feed both phases from one rail.

  - id: kae-04471-bypass-switch-open
    category: mode
    severity: error
    cite: Image Readout
    for: {q: [a, b, c, d]}
    pins: H2SW3$q
    cases:
      - when: pin.held and bypassed and not unread_$q
        value: pin.level
        equals: 0 V
        within: 0.2 V
      - when: bypassed and not (resting or unread_$q or pin.held) and stated(pin.phase)
        require: pin.held
        message: "{pin} is driven by {pin.phase}, so it feeds the multiplier; in the bypass all charge must go to VOUT2"
      - when: bypassed and not (resting or unread_$q or pin.held) and given(pin.amplitude) and not stated(pin.phase)
        require: pin.held
        severity: warning
        assumption: The board gives this gate two levels and no phase, so its timing generator may be keeping it low.
        message: "{pin} is given as a running clock; in the bypass it must stay at GND"
    summary: with the multiplier bypassed, H2SW3 stands still at GND
    why: Whenever it is high, it lets packets of any size into the multiplier.
    help: Hold {pin} at GND, by giving it that one level in this mode.

  - id: kae-04471-switch-cannot-steer
    category: mode
    severity: error
    cite: Image Readout
    for: {q: [a, b, c, d], n: 2..3}
    pins: H2SW$n$q
    cases:
      - against: register, H2L(a,b,c,d), H2SW(2,3)$q
        when: not (bypassed or resting or unread_$q) and given(pin.driver) and given(other.driver) and pin.driver == other.driver
        require: pin.driver != other.driver
        beyond_doubt: true
        message: "{pin} shares a driver with {other}, so it cannot be switched for each pixel"
      - against: H2SW$n(a,b,c,d)
        when: not (bypassed or resting or unread_$q) and given(pin.driver) and given(other.driver) and pin.driver == other.driver
        require: pin.driver != other.driver
        severity: warning
        assumption: One switch signal is safe only if a bright pixel in any quadrant sends them all to VOUT2.
        message: "{pin} shares a driver with {other}, so one quadrant's pixel decides for another's"
      - for: {q: [a, b, c, d]}
        pins: H2SW3$q
        when: not (bypassed or resting or unread_$q) and stated(pin.phase)
        require: not stated(pin.phase)
        severity: warning
        assumption: The phase may only name the timing that this gate follows for a faint pixel.
        message: "{pin} is driven by {pin.phase}; clocked on every cycle, it sends every pixel into the multiplier"
        help: Drive {pin} from the threshold logic, and leave out its `phase`.
    summary: each quadrant's two switch gates are driven pixel by pixel
    why: Only these gates keep a bright pixel out of the multiplier, which it would overfill.
    help: Give {pin} a driver and a timing signal of its own.

  - id: kae-04471-gates-share-driver
    category: board
    severity: error
    beyond_doubt: true
    cite: Table 3. Pin Description
    for: {half: [T, B]}
    subjects: V2$half, V4$half
    when: given(V2$half.driver) and given(V4$half.driver) and V2$half.driver == V4$half.driver
    require: V2$half.driver != V4$half.driver
    message: V2$half and V4$half share a driver; they are two phases of one register
    summary: V2 and V4 of one half of the array are on separate drivers
    why: Their order sets which way the rows move, and driven alike they move none.
    help: Give V2$half and V4$half a driver each.

  - id: kae-04471-bypass-reset-never-low
    category: mode
    severity: warning
    cite: Image Readout
    for: {q: [a, b, c, d]}
    pins: RG1$q
    when: bypassed and not unread_$q and not integrating
    value: pin.amplitude
    above: 0 V
    message: "{pin} stands still; with the multiplier bypassed it should still go low once a line"
    summary: with the multiplier bypassed, RG1 still goes low once a line
    why: A diode in the sensor sets the gate's offset while it is low, and without that the offset drifts.
    help: Give {pin} its `amplitude` and `coupling`, and take it low during each line transfer.

  - id: kae-04471-register-stopped
    category: clock-level
    severity: error
    cite: Image Readout
    pins: H(1,2)(a,b,c,d)
    unless_idle: true
    value: pin.amplitude
    above: 0 V
    message: "{pin} stands still in a quadrant that is read"
    summary: H1 and H2 are clocked in every quadrant that is read
    why: Charge reaches the outputs only by their clock cycles.
    help: Give {pin} a `low` and a `high` level, or choose a mode.outputs that leaves its quadrant out.

  - id: kae-04471-unused-register-not-high
    category: mode
    severity: error
    cite: Table 16. HCCD Timing
    when: unread_c
    value: pin.level
    message: "{pin} reaches {value}; this mode does not use the top register, whose gates must be held at 3.3 V"
    min: 3.1 V
    cases:
      - {pins: "top-register except H2X(c,d)", max: 3.6 V}
      - {pins: "H2X(c,d)", max: 7 V}
    assumption: The table gives 3.3 V with no tolerance; we allow the clocks' amplitude range, and on H2X up to its own high level.
    summary: every gate of an unused horizontal register is held high
    why: With all its gates high, the register holds no packets, so its dark charge does not build up beside the image.
    help: Hold {pin} at 3.3 V, by giving it one level in place of `low` and `high`.

  - id: kae-04471-stopped-clock-off-level
    category: clock-level
    severity: error
    cite: Table 10. Clock Levels
    when: pin.held and pin.idle
    value: pin.level
    what: "{pin}, standing still,"
    min: -0.2 V
    cases:
      - {pins: "register, H2(L,SW2,SW3)(a,b,c,d)", max: 3.8 V}
      - {pins: "H2X(a,b,c,d)", max: 7.2 V}
      - {pins: em-barrier, max: 5.6 V}
      - {pins: em-storage, min: -0.3 V, max: 18.3 V}
      - {pins: vertical, min: -8 V, max: 0.2 V, cite: Table 11. VCCD}
    summary: a clock that stands still stays between its lowest low level and its highest high or middle level
    why: Stopping a clock does not widen its range, and a vertical gate left at its third level empties the photodiodes.
    help: Stop {pin} at one of its ordinary levels.

  - id: kae-04471-amplifiers-glow
    category: mode
    severity: warning
    cite: Long Integrations and Readout
    when: not stepped and not integrating
    value: exposure
    below: 30 s
    message: the amplifiers stay powered through an exposure of {value}; from 30 s their glow shows
    summary: from 30 s of exposure, the amplifiers are powered down while the sensor integrates
    why: A powered amplifier gives off near infrared light, which the photodiodes collect.
    help: >-
      While integrating, set VDD1 and VSS1 to 0 V, and VDD2 and VDD3 to 5 V. Describe the steps as scenarios, with
      mode.long_integration set to integrate, restart and read.

  - id: kae-04471-amplifiers-down-unexplained
    category: mode
    severity: warning
    cite: Long Integrations and Readout
    when: not stepped and amplifiers_down
    value: exposure
    min: 30 s
    message: every amplifier is powered down, so nothing can be read, yet the exposure is only {value}
    assumption: From 1 s of exposure we take this for a long integration; below that, the supplies are checked against Table 9.
    summary: a board with every amplifier powered down describes a long integration
    why: The datasheet powers the amplifiers down only while the sensor integrates, and their glow shows only from 30 s.
    help: Set mode.long_integration to integrate if that is meant, and check the readout as a scenario of its own.

  - id: kae-04471-amplifier-supply-grounded
    category: dc-bias
    severity: error
    cite: Long Integrations and Readout
    pins: vdd23
    when: given(pin.dc) and pin.idle
    value: pin.dc
    min: 2.5 V
    message: "{pin} is down to {value}; a powered-down amplifier keeps 5 V, and never 0 V"
    assumption: We take a level that is nearer to 0 V than to 5 V as 0 V.
    summary: VDD2 and VDD3 are never at 0 V while the sensor integrates
    why: The datasheet forbids it; an amplifier is powered down by lowering these supplies to 5 V.
    help: Switch {pin} to 5 V.

  - id: kae-04471-amplifier-half-off
    category: dc-bias
    severity: error
    cite: Long Integrations and Readout
    for: {q: [a, b, c, d]}
    subjects: VDD1$q, VSS1$q
    cases:
      - when: given(VDD1$q.dc) and VDD1$q.idle or given(VSS1$q.dc) and VSS1$q.idle
        require: abs(VDD1$q.dc) < 2 V and abs(VSS1$q.dc) < 2 V
        message: "amplifier 1 of quadrant $q is half off: VDD1$q is {VDD1$q.dc} and VSS1$q is {VSS1$q.dc}"
      # VSS1 has no rating, and its operating range does not apply while it is off.
      - when: given(VSS1$q.dc) and VSS1$q.idle and stated(VSS1$q.overshoot)
        value: highest(VSS1$q.voltage)
        max: 2 V
        message: VSS1$q is switched off, and rings up to {value}
        help: Damp the switch that takes VSS1$q to 0 V.
    assumption: We take a supply within 2 V of ground as meant to be off.
    summary: VDD1 and VSS1 are switched off together
    why: With one of them on, the amplifier is in neither of the two states that the datasheet describes.
    help: Set both to 0 V, or power both.

  - id: kae-04471-amplifier-off-level-wrong
    category: dc-bias
    severity: warning
    cite: Long Integrations and Readout
    value: pin.dc
    what: "{pin}, which is to be powered down,"
    within: 0.5 V
    cases:
      - {pins: amplifier-1, equals: 0 V, when: integrating or given(pin.dc) and pin.idle}
      - {pins: vdd23, equals: 5 V, when: (integrating or given(pin.dc) and pin.idle) and pin.dc >= 2.5 V}
    assumption: >-
      The datasheet gives these levels no tolerance; we allow 0.5 V. It gives them for a long integration; we also
      accept them on an amplifier that the mode does not use.
    summary: a powered-down amplifier has VDD1 and VSS1 at 0 V, and VDD2 and VDD3 at 5 V
    why: At a higher supply the amplifier still glows, and the datasheet describes no lower one.
    help: Switch {pin} to within {allowed}.

  - id: kae-04471-floating-gate-unpowered
    category: dc-bias
    severity: warning
    cite: Long Integrations and Readout
    for: {q: [a, b, c, d]}
    pins: VDD1$q
    when: bypassed and not resting and not unread_$q
    require: not pin.idle
    message: amplifier 1 of quadrant $q is powered down while pixels pass under its floating gate
    assumption: The datasheet powers amplifier 1 down only while nothing is read; we do not know that the bypass works without it.
    summary: amplifier 1 stays powered in a quadrant that is read, even with the multiplier bypassed
    why: Every pixel still passes under the floating gate, and the bypass is described only with the amplifier on.
    help: Keep VDD1$q and VSS1$q powered during readout, unless you have measured the sensor without them.

  - id: kae-04471-restart-level-wrong
    category: clock-level
    severity: error
    cite: Long Integrations and Readout
    errata: restart-level
    pins: em-storage
    when: restarting and not pin.idle
    value: pin.amplitude
    cases:
      - {equals: 7 V, within: 0.5 V, severity: warning}
      - for: {q: [a, b, c, d]}
        pins: H(1,2)SEM$q
        when: restarting and not (pin.idle or bypassed or unread_$q)
        min: 5 V
        max: 10 V
        beyond_doubt: true
        cite: EMCCD Operation
    assumption: >-
      The datasheet gives 7 V with no tolerance; we warn beyond 0.5 V. A multiplier in use fails over 2 V under it, and
      above 10 V, where the charge that is to be flushed out is multiplied.
    summary: a multiplier that was stopped restarts at 7 V
    why: Charge gathers in a stopped multiplier, and has to be flushed out before the gain can multiply it.
    help: Restart at a swing of 7 V, and raise it once the register is empty.
