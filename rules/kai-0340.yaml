# The KAI-0340's requirements that stand in notes and prose.
format: 1
sensors: KAI-0340
rules:
  - id: kai-0340-substrate-too-low-for-rate
    category: dc-bias
    severity: error
    cite: [DC Bias Operating Conditions, Timing Requirements]
    pins: SUB
    when: pixel_clock > 20 MHz
    value: pin.dc
    relative_to: device.VAB_600mV
    cases:
      - {min: -0.1 V, severity: warning}
      - {min: -5 % * device.VAB_600mV}
      - when: >-
          pixel_clock > 20 MHz and stated(device.VAB_600mV) and stated(device.VAB_1200mV)
          and largest(pin.dc - device.VAB_600mV) < -0.1 V
        min: min((device.VAB_1200mV - device.VAB_600mV) / 2, -0.2 V)
        message: SUB is {pin.dc}, which is nearer the 1200 mV VAB than the 600 mV one that this clock rate needs
    assumption: >-
      The datasheet gives VAB no tolerance. We warn from 0.1 V under it. More than 5 % under, or nearer to the other VAB,
      we take for the wrong level.
    summary: above 20 MHz the substrate is at the 600 mV VAB
    why: At a lower bias the photodiodes hold more charge than the output amplifier can slew at that rate.
    help: Set the substrate's rail from `device`'s VAB_600mV, or clock at 20 MHz or less.

  - id: kai-0340-substrate-not-vab
    category: dc-bias
    severity: warning
    cite: DC Bias Operating Conditions
    pins: SUB
    cases:
      - when: pixel_clock > 20 MHz
        value: pin.dc
        relative_to: device.VAB_600mV
        max: 0.1 V
      - when: pixel_clock <= 20 MHz
        require: abs(pin.dc - device.VAB_600mV) <= 0.1 V or abs(pin.dc - device.VAB_1200mV) <= 0.1 V
        message: SUB is {pin.dc}, which is neither of this sensor's two VAB values
    assumption: The datasheet gives VAB no tolerance; we allow 0.1 V.
    summary: the substrate is at one of the VAB values marked on the sensor's container
    why: The bias trades charge capacity against blooming, and the maker finds the right one for each sensor.
    help: Set the substrate's rail from one of `device`'s two VAB values.

  - id: kai-0340-vab-values-swapped
    category: dc-bias
    severity: warning
    cite: DC Bias Operating Conditions
    when: stated(device.VAB_600mV) and stated(device.VAB_1200mV)
    subjects: VAB_600mV, VAB_1200mV
    value: device.VAB_600mV
    relative_to: device.VAB_1200mV
    min: 0 V
    assumption: The datasheet does not order the two values; we take the smaller capacity to need the higher bias.
    summary: the 600 mV VAB is the higher of the two
    why: With the two exchanged, a substrate at the wrong bias for its clock rate looks right.
    help: Read both values again from the sensor's container.

  - id: kai-0340-esd-not-below-clocks
    category: dc-bias
    severity: error
    cite: DC Bias Operating Conditions
    pins: protected
    value: pin.low
    relative_to: ESD.dc
    above: 0 V
    summary: ESD is more negative than the horizontal and reset low levels
    why: ESD is the base of each protection transistor, so a pin below it turns that transistor on.
    help: Raise {pin}'s low level, or lower ESD.

  - id: kai-0340-substrate-below-esd
    category: absolute-maximum
    severity: error
    cite: ESD Protection
    pins: SUB
    value: lowest(pin.voltage)
    what: SUB with its undershoot
    relative_to: ESD.voltage
    min: 0 V
    summary: SUB never goes below ESD, ringing included
    why: SUB is the collector of every protection transistor and ESD is their base, so the junction between them would conduct.
    help: Damp the shutter's falling edge, or fit the datasheet's diode from ESD to SUB and state the undershoot that is left.

  - id: kai-0340-nothing-read-out
    category: mode
    severity: error
    beyond_doubt: true
    cite: [Pin Description and Physical Orientation, Architecture]
    pins: VOUTL
    when: pin.open and (mode.outputs == 'single' or VOUTR.open)
    require: not pin.open
    message: no output that this mode reads is connected, so no image leaves the sensor
    summary: at least one output that the mode reads is connected
    why: With one output every pixel leaves through VOUTL, and with two through VOUTL and VOUTR.
    help: Give VOUTL a current sink and a buffer.

  - id: kai-0340-output-unloaded
    category: dc-bias
    severity: warning
    cite: DC Bias Operating Conditions
    pins: outputs
    unless_idle: true
    cases:
      - require: not pin.open
        message: "{pin} is open, and this mode reads pixels from it"
      - when: not pin.open
        value: pin.current
        above: pin.load * 600 mV * 2 * pixel_clock
        message: "{pin} sinks {value}; its load needs more than {limit} to swing 600 mV in half a pixel"
        help: Sink the nominal 5 mA from {pin}, or lower its load.
    assumption: The table allows 0 mA; we ask that an output in use can swing its load by 600 mV in half a pixel.
    summary: an output in use is connected, and has the current to drive its load
    why: The last amplifier stage works only with a load, and half the image leaves through each output.
    help: Give {pin} a current sink and a buffer, or change mode.outputs.

  - id: kai-0340-unused-output-tied
    category: absolute-maximum
    severity: warning
    cite: [Maximum Ratings, DC Bias Operating Conditions]
    pins: VOUTR
    when: given(pin.dc) and single_part
    require: not given(pin.dc)
    message: "{pin} is tied to {pin.dc}; it is not enabled on this part, but its amplifier is still supplied"
    assumption: The datasheet does not say how a Single part's right output is disabled, so its amplifier may be live.
    summary: a Single part's right output is not tied to ground or to a supply
    why: VDDR is always supplied, and 6 V or more behind at most 200 Ω drives a short far past the rated 10 mA.
    help: Leave {pin} open, or give it a current sink.

  - id: kai-0340-timing-inconsistent
    category: timing
    severity: warning
    cite: Timing Requirements
    cases:
      - when: stated(timing.T_H)
        subjects: T_H
        value: T_H
        equals: 1 / pixel_clock
        within: 1 % / pixel_clock
        help: T_H is the period of pixel_clock; correct one of them, or leave T_H out.
      - when: T_R < 1 / pixel_clock
        subjects: T_R
        value: T_R
        max: 75 % / pixel_clock
        help: Shorten the reset pulse to a small part of the pixel period.
    assumption: The table has only minima. We allow T_H 1 % for rounding, and ask that reset leave a quarter of the pixel.
    summary: T_H is the pixel period, and the reset pulse leaves time for the signal
    why: Other rules trust these values, and a reset that fills most of the pixel leaves no time to sample the signal.
    help: Correct the timing plan.

  - id: kai-0340-horizontal-swing-below-advice
    category: clock-level
    severity: warning
    cite: Example HCCD Clock Driver
    errata: horizontal-swing
    pins: horizontal
    value: pin.amplitude
    min: 4.7 V
    summary: the horizontal drivers swing 4.7 V or more
    why: The advice leaves room for the drop in a coupling capacitor and its clamp diode.
    help: Widen the swing to {limit}.

  - id: kai-0340-halves-on-separate-drivers
    category: mode
    severity: warning
    cite: Pin Description and Physical Orientation
    cases:
      - for: {phase: 1..2}
        cite: Vertical Clock Phase $phase – Line Timing Detail
        when: not row_window
        require: V$phase.driver == V${phase}C.driver
        message: V$phase and V${phase}C are on separate drivers; without a row window they should share one
      - when: not column_window
        require: FD.driver == FDC.driver
        message: FD and FDC are on separate drivers; without a column window they should share one
      - when: not column_window and (FD.held or FDC.held)
        subjects: FD, FDC
        require: FD.held and FDC.held
        message: only one of FD and FDC is clocked; without a column window they should switch together
    summary: the outer and centre halves of a gate share a driver unless a window needs them apart
    why: Any difference between their edges shows as a step in the image where the halves meet.
    help: Name one entry of `drivers` on both pins.

  - id: kai-0340-window-on-one-driver
    category: mode
    severity: error
    beyond_doubt: true
    cite: Pin Description and Physical Orientation
    cases:
      - for: {phase: 1..2}
        when: row_window and given(V$phase.driver) and given(V${phase}C.driver)
        require: V$phase.driver != V${phase}C.driver
        message: V$phase and V${phase}C share a driver; a row window needs them clocked apart
      - when: column_window and given(FD.driver) and given(FDC.driver)
        require: FD.driver != FDC.driver
        message: FD and FDC share a driver; a column window needs them switched apart
    assumption: The notes share these drivers only where there is no window; one output cannot treat two parts of the array differently.
    summary: a window has its own drivers for the centre rows or columns
    why: The window is made by treating the centre of the array differently from the rest.
    help: Give each of the two pins a driver of its own.

  - id: kai-0340-window-without-dump
    category: mode
    severity: error
    cite: [Pin Description and Physical Orientation, Timing Modes]
    cases:
      - pins: FD
        when: pin.held and column_window
        require: not pin.held
        message: FD is held still; a column window needs it to dump the outer columns
      - pins: dump
        when: pin.held and row_window
        severity: warning
        require: not pin.held
        message: "{pin} is held still; a row window may need it to dump the outer rows"
        assumption: The diagrams that show when a row window dumps are lost.
    summary: a window's dump gates can switch
    why: Charge from outside the window that is not dumped adds to the pixels that are read.
    help: Give {pin} a driver that switches between FDL and FDH.

  - id: kai-0340-centre-edges-unequal
    category: capacitance
    severity: error
    # A current-limited driver takes longer over the frame's full swing (highest) than over a line's step (lowest).
    for: {phase: 1..2, edge: [rise, fall], end: [highest, lowest]}
    when: row_window
    subjects: V$phase, V${phase}C
    value: $end(V${phase}C.$edge)
    what: V${phase}C $edge time
    cases:
      - cite: &edge-sections [Vertical Clock Phase $phase – Line Timing Detail, Vertical Clock Phase $phase – Frame Timing Detail]
        equals: $end(V$phase.$edge)
        within: 10 % * $end(V$phase.$edge)
        severity: warning
      - cite: *edge-sections
        min: $end(V$phase.$edge) / 1.5
        max: $end(V$phase.$edge) * 1.5
    assumption: >-
      The datasheet asks for identical edges. We warn beyond 10 %, and fail when one takes over 1.5 times the other; equal
      drivers on the two unequal loads, which it calls unacceptable, make 1.67 times or more.
    summary: with a row window, the centre and outer rows have equal edges
    why: Unequal edges move charge differently where the centre rows meet the others.
    help: The centre pin has less capacitance, so give its driver more resistance, until the two edges are equal.

  - id: kai-0340-vertical-edges-asymmetric
    category: capacitance
    severity: error
    cite: [Vertical Clocks Phases 1 and 2 – Line Timing Detail, Vertical Clocks Phases 1 and 2 – Frame Timing Detail]
    for: {half: ["", C]}
    subjects: V1$half, V2$half
    cases:
      - value: lowest(V2$half.fall)
        what: V2$half fall time
        min: lowest(V1$half.rise) / 1.5
        max: lowest(V1$half.rise) * 1.5
        severity: warning
      - value: lowest(V2$half.fall)
        what: V2$half fall time
        min: lowest(V1$half.rise) / 10
        max: lowest(V1$half.rise) * 10
        beyond_doubt: true
      - value: lowest(V2$half.rise)
        what: V2$half rise time
        min: lowest(V1$half.fall) / 1.5
        max: lowest(V1$half.fall) * 1.5
        severity: warning
      - value: lowest(V2$half.rise)
        what: V2$half rise time
        min: lowest(V1$half.fall) / 10
        max: lowest(V1$half.fall) * 10
        beyond_doubt: true
      - when: given(lowest(V1$half.rise) + lowest(V2$half.fall) + T_VCCD) and abs(lowest(V1$half.rise) - lowest(V2$half.fall)) > T_VCCD / 2
        value: lowest(V2$half.fall)
        what: V2$half fall time, against the rise of V1$half,
        min: lowest(V1$half.rise) / 4
        max: lowest(V1$half.rise) * 4
        beyond_doubt: true
      - when: given(lowest(V1$half.fall) + lowest(V2$half.rise) + T_VCCD) and abs(lowest(V1$half.fall) - lowest(V2$half.rise)) > T_VCCD / 2
        value: lowest(V2$half.rise)
        what: V2$half rise time, against the fall of V1$half,
        min: lowest(V1$half.fall) / 4
        max: lowest(V1$half.fall) * 4
        beyond_doubt: true
    assumption: >-
      The figures that define "symmetrical" are lost; we warn when one edge takes over 1.5 times the other. We fail over
      10 times, or over 4 times where the two also differ by more than half of T_VCCD.
    summary: each edge of one vertical phase mirrors the opposite edge of the other
    why: Mirrored edges cancel in the substrate; otherwise it bounces, and charge is left behind.
    help: Match the two drivers to their loads, until the opposite edges take the same time.
