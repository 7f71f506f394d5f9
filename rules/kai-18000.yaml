# The KAI-18000's requirements that stand in notes and prose, and its operating states.
format: 1
sensors: KAI-18000
rules:
  - id: kai-18000-vertical-clock-below-esd
    category: absolute-maximum
    severity: error
    cite: Power Up Sequence
    pins: vertical
    # The first needs no undershoot to fail a level that is too low by itself; the second asks for the undershoot.
    value: [pin.voltage, pin.low - pin.undershoot]
    what: "{pin} with its undershoot"
    relative_to: ESD.voltage
    min: -0.4 V
    summary: no vertical clock goes more than 0.4 V below ESD
    why: The datasheet makes this an absolute maximum for every vertical clock, however brief the excursion.
    help: Damp the falling edge, raise the low level, or lower ESD.

  - id: kai-18000-substrate-not-vab
    category: dc-bias
    severity: warning
    cite: [Expected Range of DC Bias Operating Conditions, Electronic Shutter Description]
    pins: SUB
    value: pin.dc
    relative_to: device.VAB
    cases:
      - {when: not binned, min: -0.1 V, max: 0.1 V}
      - {when: binned, min: -0.1 V, cite: Output}
    assumption: The datasheet gives VAB no tolerance; we allow 0.1 V.
    summary: the substrate is at the VAB marked on the sensor's container
    why: Below it bright spots bloom; above it the photodiodes hold less charge, which only binning calls for.
    help: Set the substrate's rail from `device`'s VAB.

  - id: kai-18000-mid-levels-differ
    category: clock-level
    severity: error
    cite: Expected Range of Clock Levels
    unless_idle: true
    for: {q: [A, B, C, D]}
    pins: V1_$q
    value: abs(pin.mid - V2_$q.mid)
    what: the gap between the middle levels of {pin} and V2_$q
    cases:
      - {max: 50 mV, severity: warning}
      - {max: 0.25 V}
      - {when: "abs(smallest(pin.mid - V2_$q.mid) + largest(pin.mid - V2_$q.mid)) / 2 > 0.15 V", max: 0.15 V}
    assumption: >-
      The datasheet asks for the same voltage, which we check within each quadrant. We warn beyond 50 mV. We fail
      beyond the 0.25 V that the table allows either level, or where the middles of their ranges are over 0.15 V apart.
    summary: V1 and V2 have the same middle level
    why: With unequal levels the two phases have unequal wells, and their edges no longer cancel in the p-well.
    help: Take both middle levels from one rail, or from GND.

  - id: kai-18000-low-levels-differ
    category: clock-level
    severity: error
    cite: Expected Range of Clock Levels
    unless_idle: true
    value: abs(pin.low - $partner$q.low)
    what: the gap between the low levels of {pin} and $partner$q
    cases:
      - &v2 {for: {q: [A, B, C, D], partner: V2_}, pins: "V1_$q, VH_$q", max: 0.25 V}
      - &v1 {for: {q: [A, B, C, D], partner: V1_}, pins: VH_$q, max: 0.25 V}
      - &h2 {for: {q: [A1, A2, B1, B2, C1, C2, D1, D2], partner: H2_}, pins: H1_$q, max: 0.25 V}
      - {<<: *v2, max: 50 mV, severity: warning}
      - {<<: *v1, max: 50 mV, severity: warning}
      - {<<: *h2, max: 50 mV, severity: warning}
      - {<<: *v2, max: 0.15 V, when: &apart "abs(smallest(pin.low - $partner$q.low) + largest(pin.low - $partner$q.low)) / 2 > 0.15 V"}
      - {<<: *v1, max: 0.15 V, when: *apart}
      - {<<: *h2, max: 0.15 V, when: *apart}
    assumption: >-
      The datasheet asks for the same voltage, which we check within each quadrant or pair of inputs. We warn beyond 50 mV. We fail
      beyond the 0.25 V that the table allows either level, or where the middles of their ranges are over 0.15 V apart.
    summary: V1, V2 and VH have the same low level, and so have H1 and H2
    why: The low levels are the barriers between charge packets, and the weakest one sets what the register holds.
    help: Take these low levels from one rail.

  - id: kai-18000-high-levels-differ
    category: clock-level
    severity: error
    cite: Expected Range of Clock Levels
    unless_idle: true
    for: {input: [A1, A2, B1, B2, C1, C2, D1, D2]}
    pins: H1_$input
    value: abs(pin.high - H2_$input.high)
    what: the gap between the high levels of {pin} and H2_$input
    cases:
      - {max: 50 mV, severity: warning}
      - {max: 0.25 V}
      - {when: "abs(smallest(pin.high - H2_$input.high) + largest(pin.high - H2_$input.high)) / 2 > 0.15 V", max: 0.15 V}
    assumption: >-
      The datasheet asks for the same voltage, which we check within each pair of inputs. We warn beyond 50 mV. We fail
      beyond the 0.25 V that the table allows either level, or where the middles of their ranges are over 0.15 V apart.
    summary: H1 and H2 have the same high level
    why: With unequal levels one of the two transfers in each pixel has less field to drive it.
    help: Take both high levels from one rail.

  - id: kai-18000-reset-low-not-rl
    category: clock-level
    severity: warning
    cite: [Expected Range of Clock Levels, Large Signal Output]
    errata: reset-tolerance
    unless_idle: true
    pins: reset
    value: pin.low
    relative_to: device.RL
    min: -0.1 V
    max: 0.1 V
    assumption: The tolerance on RL is lost; we allow 0.1 V, half of the table's range.
    summary: the reset low level is the one assigned to this sensor
    why: It sets how much charge the output can take, and the maker tunes it to leave room for radiation damage.
    help: Set the reset low rail from `device`'s RL.

  - id: kai-18000-shutter-below-advice
    category: clock-level
    severity: warning
    cite: [Electronic Shutter Description, Electronic Shutter Timing, Expected Range of Clock Levels]
    errata: shutter-level
    pins: SUB
    when: pin.pulse >= 37 V
    value: pin.pulse
    min: 40 V
    message: SUB pulse reaches {value}; the table allows 37 V .. 44 V, and the text asks for at least {limit}
    summary: the shutter pulse reaches the 40 V that the text asks for
    why: A lower pulse may leave charge in the photodiodes, which adds to the next exposure.
    help: Raise the pulse to {limit}.

  - id: kai-18000-retrace-too-short
    category: timing
    severity: error
    cite: [Line Timing, Vertical to Horizontal Transfer]
    cases:
      - value: TVT
        min: TVHM + 500 ns
        message: TVT is {value}; the VH pulse and the 500 ns that its transfer takes need {limit}
      - value: TVT
        min: TVHM + TVHL
        severity: warning
        message: TVT is {value}; TVHM and TVHL add up to {limit}
      - pins: last-gates
        when: not pin.idle
        value: TVT
        min: pin.rise + TVHM + pin.fall + 500 ns
        severity: warning
        assumption: The diagram is lost; we take TVHM as the flat top of the pulse, without its edges.
        message: TVT is {value}; the pulse on {pin}, its edges and the 500 ns that its transfer takes need {limit}
      - pins: last-gates
        when: not pin.idle and given(pin.fall - TVHM) and pin.fall > TVHM
        value: TVT
        min: TVHM + pin.fall
        beyond_doubt: true
        assumption: An edge that is longer than TVHM cannot be part of it; we fail where it outlasts the retrace.
        message: TVT is {value}, so H1 and H2 restart while {pin} is still falling; its pulse and its fall take {limit}
      - value: TVHL
        min: 500 ns
        severity: warning
        assumption: The diagram is lost; we take TVHL as the wait from the fall of VH until H1 and H2 restart.
        message: TVHL is {value}; the transfer is complete only {limit} after VH falls
        help: Lengthen TVHL to {limit}.
    summary: the horizontal clocks stand still until the VH transfer is complete
    why: Charge that arrives after the horizontal register has started lands in the wrong column.
    help: Lengthen TVT to {limit}, or shorten the VH pulse.

  - id: kai-18000-vh-pulse-too-long
    category: timing
    severity: warning
    cite: Vertical to Horizontal Transfer
    unless_idle: true
    pins: last-gates
    value: pin.rise + TVHM + pin.fall
    what: "{pin} pulse with its edges"
    below: 1 us
    assumption: The diagram is lost; we take TVHM as the flat top of the pulse, without its edges.
    summary: VH goes high and back in under 1 µs
    why: The pulse has to fit into the horizontal retrace.
    help: Shorten TVHM, or make the driver faster.

  - id: kai-18000-vertical-cycle-too-long
    category: timing
    severity: error
    cite: Line Timing
    unless_idle: true
    max: vertical_period
    cases:
      - pins: array
        value: lowest(pin.rise) + lowest(pin.fall) + 2 * TVM
        what: "{pin} cycle"
        severity: warning
        message: "{pin} takes {value} for its two edges and twice TVM; a line lasts {limit}"
      - subjects: TVS
        when: stated(timing.TVS)
        value: 2 * TVS + 2 * TVM
        severity: warning
        message: twice TVS and twice TVM take {value}; a line lasts {limit}
      - pins: array
        value: lowest(pin.rise) + lowest(pin.fall)
        what: "{pin} rise and fall together"
        max: 1.25 * vertical_period
        beyond_doubt: true
        assumption: &edges-alone >-
          The datasheet has the waveform fit into a line. We fail where its two edges alone take over 1.25 lines, which
          leaves the gate about two thirds of its swing.
        message: "{pin} takes {value} to rise and fall, and has to do both in {vertical_period}"
        help: Shorten the edges, or lengthen the line.
      - subjects: TVS
        when: stated(timing.TVS)
        value: 2 * TVS
        max: 1.25 * vertical_period
        beyond_doubt: true
        assumption: *edges-alone
        message: two edges of TVS take {value}, and both have to fit into {vertical_period}
        help: Shorten TVS, or lengthen the line.
    assumption: The diagram is lost; we take a vertical cycle as two edges and twice TVM, which make the table's line time.
    summary: one cycle of V1 and V2 fits into a line
    why: The vertical clocks run all through the line, and a cycle that is cut short does not reach its levels.
    help: Shorten the edges or TVM, or lengthen the line.

  - id: kai-18000-line-times-differ
    category: timing
    severity: error
    cite: Line Timing
    when: stated(timing.TL)
    value: TL
    cases:
      - equals: clocked_line
        within: 1 % * clocked_line
        severity: warning
        message: TL is {value}; clocks_per_line and TVT make a line of {clocked_line}
      - when: stated(timing.TL) and TL < clocked_line * 99 %
        min: 99 % * (222 / pixel_clock + TVHM + 500 ns)
        beyond_doubt: true
        message: TL is {value}, which cannot hold the register's 222 cycles, the VH pulse and the 500 ns that its transfer takes
    assumption: We allow 1 % for rounding.
    summary: a stated line time is the one that the rest of the timing plan makes
    why: A shorter line cannot hold its cycles and its retrace, and a longer one lowers the frame rate.
    help: Correct TL or leave it out. clocks_per_line does not include the cycles of the retrace, TVT.

  - id: kai-18000-vertical-edges-unequal
    category: timing
    severity: error
    cite: [Edge Alignment V1 and V2 Clock, Frame Timing]
    unless_idle: true
    for: {q: [A, B, C, D]}
    pins: V1_$q
    cases:
      - {value: pin.rise, equals: lowest(V2_$q.fall), within: 10 % * lowest(V2_$q.fall), message: "{pin} rises in {value} and V2_$q falls in {lowest(V2_$q.fall)}; they should match", severity: warning}
      - {value: pin.fall, equals: lowest(V2_$q.rise), within: 10 % * lowest(V2_$q.rise), message: "{pin} falls in {value} and V2_$q rises in {lowest(V2_$q.rise)}; they should match", severity: warning}
      - {value: lowest(pin.rise), what: "{pin} rise time, against the fall of V2_$q,", min: lowest(V2_$q.fall) / 6, max: lowest(V2_$q.fall) * 6, beyond_doubt: true}
      - {value: lowest(pin.fall), what: "{pin} fall time, against the rise of V2_$q,", min: lowest(V2_$q.rise) / 6, max: lowest(V2_$q.rise) * 6, beyond_doubt: true}
    assumption: The datasheet requires equal slopes that cross at 50 %; we warn beyond 10 %, and fail when one edge takes over 6 times the other.
    summary: each edge of V1 mirrors the opposite edge of V2
    why: Mirrored edges cancel in the p-well; otherwise they show in the video, and the photodiodes do not empty.
    help: Match the two drivers, until the opposite edges take the same time.

  - id: kai-18000-vertical-clocks-pause
    category: timing
    severity: warning
    cite: [Image Readout Flow, Line Timing]
    when: stated(timing.exposure)
    value: exposure
    max: frame_time + 0.6 ms
    errata: frame-model
    assumption: The datasheet's own frame is 0.6 ms longer than its lines and delays add up to; we allow that much.
    message: the exposure is {value} and the frame's lines last {frame_time}, so the vertical clocks would pause
    summary: the line timing runs for the whole exposure
    why: While the vertical register stands still, dark current and smear build up unevenly.
    help: Raise lines_per_frame until the frame lasts as long as the exposure.

  - id: kai-18000-output-half-off
    category: dc-bias
    severity: error
    cite: Bond Pads
    for: {n: 1..40}
    subjects: VOUT$n, VDD$n
    cases:
      - when: VDD$n.idle
        value: VOUT$n.current
        max: 0 A
        message: VOUT$n still sinks {value}, with VDD$n switched off
      - when: VDD$n.idle and VDD$n.dc > near_zero
        value: VDD$n.dc
        max: near_zero
        severity: warning
        message: VDD$n is switched off and still reaches {value}
        help: Take VDD$n to GND.
    assumption: The datasheet gives "zero volts" no tolerance. We take a supply within 2 V of ground as off, and warn beyond 0.25 V.
    summary: an output whose supply is at 0 V has its current sink disabled
    why: With no supply behind it, the sink pulls the output below ground and draws its current from the p-well.
    help: "Switch the output off fully (`current: 0 mA` or `open`), or power its VDD."

  - id: kai-18000-output-unloaded
    category: dc-bias
    severity: warning
    cite: Bond Pads
    pins: outputs
    unless_idle: true
    when: given(pin.current) and not standby
    require: pin.current > 0 A
    message: "{pin} has no load current, and its supply is not at 0 V"
    assumption: The ratings allow 0 mA; we take an amplifier that is powered and unloaded to be half switched off.
    summary: a powered output has a load current
    why: The last amplifier stage works only with a load, so this output's 216 columns give no image.
    help: Give it a 5 mA sink, or switch it off fully by taking its VDD to 0 V.

  - id: kai-18000-nothing-read-out
    category: mode
    severity: error
    cite: [Architecture, Bond Pads]
    subjects: state
    require: reads_out
    message: no running quadrant has an output that is powered and loaded, so no image leaves the sensor
    cases:
      - when: state_named and not standby and not reads_out
        beyond_doubt: true
      - when: not state_named and not standby and not reads_out
        severity: warning
        assumption: A board that names no state may describe a pause with its amplifiers off, so we only warn.
    summary: a sensor that is imaging has at least one working output
    why: Any output or quadrant may be switched off, but with all of them off nothing is read out.
    help: Power and load the outputs that are read, or stop the clocks at 0 V and set mode.state to standby.

  - id: kai-18000-quadrant-half-off
    category: mode
    severity: error
    cite: Architecture
    for: {q: [A, B, C, D]}
    pins: RESET_$q, RD_$q, OG_$q
    when: off_$q
    value: pin.level
    cases:
      - {min: -off_level, max: off_level}
      - pins: RD_$q, V(1,2,H)_$q
        when: off_$q and (stated(pin.overshoot) or stated(pin.undershoot))
        value: pin.voltage
        min: -9.25 V * 1.25
        max: 12.75 V * 1.25
        message: "{pin} rings to {value}, which is far outside any level that it works at"
      - {pins: "RESET_$q, RD_$q, OG_$q, V(1,2,H)_$q, H(1,2)_$q(1,2)", min: -near_zero, max: near_zero, severity: warning}
    message: "{pin} reaches {value}, in a quadrant whose vertical and horizontal clocks are stopped near 0 V"
    assumption: >-
      The datasheet gives "powered down" no level. We warn beyond 0.25 V from ground,
      and fail beyond 2 V, or where ringing goes 25 % past the working levels.
    summary: a quadrant that is powered down has its reset clock and its biases at 0 V too
    why: The datasheet lets a quadrant run or be powered down; stopped clocks with live biases are only for standby of all four.
    help: Take {pin} to GND, or run the quadrant's clocks.

  - id: kai-18000-output-on-in-dead-quadrant
    category: mode
    severity: warning
    cite: Architecture
    cases:
      - {pins: VDD(1..10), when: off_A}
      - {pins: VDD(11..20), when: off_B}
      - {pins: VDD(21..30), when: off_D}
      - {pins: VDD(31..40), when: off_C}
    require: abs(pin.dc) <= off_level
    message: "{pin} is on, in a quadrant that is powered down"
    assumption: We take a quadrant's biases to include its ten amplifiers, and assign those by where their pads lie.
    summary: the amplifiers of a quadrant that is powered down are off
    why: They give no image, and still heat the die.
    help: Take {pin} to GND and disable its output's current sink.

  - id: kai-18000-clock-on-in-standby
    category: mode
    severity: error
    cite: Line Timing
    pins: vertical, horizontal
    when: standby
    value: pin.level
    cases:
      - {min: -off_level, max: off_level}
      - pins: vertical
        when: standby and (stated(pin.overshoot) or stated(pin.undershoot))
        value: pin.voltage
        min: -9.25 V * 1.25
        max: 10.25 V * 1.25
        message: "{pin} rings to {value}, which is far outside any level that it works at"
      - {min: -near_zero, max: near_zero, severity: warning}
    message: "{pin} reaches {value}; in standby it is to rest at 0 V"
    assumption: >-
      The datasheet gives this 0 V no tolerance. We warn beyond the 0.25 V of the vertical middle level,
      and fail beyond 2 V, or where ringing goes 25 % past the working levels.
    summary: in standby V1, V2, VH, H1 and H2 are at 0 V
    why: That is the only state in which the datasheet lets the line timing stop.
    help: Hold {pin} at GND in this scenario.
