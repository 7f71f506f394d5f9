# Model-transcribed from a text copy of the datasheet, in which the figures are lost.
format: 1
sensor: KAI-10100
title: 3760 × 2840 colour interline CCD, two outputs at up to 30 MHz
document: {id: PS-0027, revision: "1.1"}
notes:
  - The datasheet gives no operating range for temperature or humidity, and no rating for an output's current or load.
  - ESD has no range of its own. It follows from the vertical low level, which it has to match within 0.2 V.
  - The supply currents of VDD, SUB15 and ESD are not given, so a rail's load and the power figure leave them out.
  - The timing diagrams are lost, so the order of edges in the sequences VA to VN is unknown.
  - The circuit figures are lost, and with them the value of COG's bypass capacitor.

parts:
  section: Ordering Information
  rows:
    - {catalog: 4H2106, number: KAI-10100-CXC-CB-XA, description: colour with microlens; clear glass; standard}
    - {catalog: 4H2107, number: KAI-10100-CXC-CB-XE, description: colour with microlens; clear glass; engineering}

modes:
  readout:
    choices: [FA, FB2, FB4, FD16]
    description: Full resolution in four fields (FA), or progressive with 1 × 2, 2 × 2 or 4 × 4 binning
    section: Timing Modes

device:
  SUBS: {type: V, range: 7.45 V .. 13.39 V, description: What the SUBS pin gives; the substrate bias for FA, section: Supplied Voltage Levels}
  SUBV: {type: V, range: 7.45 V .. 13.39 V, description: What the SUBV pin gives; the substrate bias for FB2 and FB4, section: Supplied Voltage Levels}

timing:
  flush_lines:
    {type: count, aliases: N_F, default: 0, reason: A timing plan that lists no flush has none., description: Lines that empty the vertical register before the readout}
  T_MS: {type: s, default: 0 s, reason: It only lengthens the frame; a camera need not have a mechanical shutter., description: Opening and closing of a mechanical shutter}
  T_H: {type: s, optional: true, description: Horizontal clock period; pixel_clock already gives it}
  T_HD: {type: s, description: From the last horizontal clock to the rise of HTG}
  T_HTG: {type: s, description: HTG pulse}
  T_VCCD: {type: s, description: One step of a vertical transfer}
  T_3P: {type: s, description: Vertical pedestal before the photodiode transfer}
  T_V3rd: {type: s, description: Photodiode transfer}
  T_3D: {type: s, description: Vertical delay after the photodiode transfer}
  T_R: {type: s, description: Reset pulse}
  T_S: {type: s, description: Shutter pulse}
  T_SD: {type: s, description: Shutter pulse delay}
  T_VE: {type: s, description: Skew between vertical clock edges}
  t_V1w: {type: s, description: Shortest pulse of an odd vertical clock}
  t_V2w: {type: s, description: Shortest pulse of an even vertical clock}
  t_HT1r: {type: s, aliases: ["t_HT,1r"], description: Alignment of H1 with the rise of HTG}
  t_HT1f: {type: s, aliases: ["t_HT,1f"], description: Alignment of H1 with the fall of HTG}
  t_H1w: {type: s, optional: true, description: Pulse of H1 and H2; half a pixel unless given}
  t_H3w: {type: s, optional: true, description: Pulse of H3 and H4; half a pixel unless given}
  t_H1Lw: {type: s, optional: true, description: Pulse of H4L; half a pixel unless given}
  t_RGw: {type: s, optional: true, description: Reset pulse; T_R already gives it}
  t_ESw: {type: s, optional: true, description: Shutter pulse; T_S already gives it}

phases: [H1, H2, H3, H4]

pins:
  section: Pin Description and Device Orientation
  rows:
    - {pads: 1, name: VOUTA, role: output, description: Video from the even columns}
    - {pads: 2, name: RG, role: clock, aliases: Reset, description: Reset gate}
    - {pads: 3, name: GND, role: ground, description: Ground}
    - {pads: 4, name: VOUTB, role: output, description: Video from the odd columns}
    - {pads: 5, name: VDD, role: bias, description: Supply of both amplifiers}
    - {pads: 6, name: COG, role: reference, description: Output gate; takes only a bypass capacitor}
    - {pads: 7, name: H4L, role: clock, signal: H4, description: Last horizontal gate; in step with H4}
    - {pads: 8, name: ESD, role: bias, aliases: VESD, description: Bias that holds the protection circuit off}
    - {pads: 9, name: GND}
    - {pads: 10, name: SUB, role: bias, pulsed: true, aliases: VSUB, description: Substrate}
    - {pads: 11, name: GND}
    - {pads: 12, name: HTG, role: clock, description: Transfer gate of the horizontal registers}
    - {pads: 13, name: H4, role: clock, signal: H4, description: Horizontal phase 4}
    - {pads: 14, name: H3, role: clock, description: Horizontal phase 3}
    - {pads: 15, name: H2, role: clock, description: Horizontal phase 2}
    - {pads: 16, name: H1, role: clock, description: Horizontal phase 1}
    - {pads: 32, name: SUB15, role: bias, description: Supply of the substrate references}
    - {pads: 31, name: SUBS, role: reference, optional: true, aliases: VSUBS, description: Substrate reference for stills}
    - {pads: 30, name: SUBV, role: reference, optional: true, description: Substrate reference for video}
    - {pads: 29, name: V2-10, role: clock, levels: [low, mid], aliases: V2_V10, description: Vertical phases 2 and 10}
    - {pads: 28, name: V4-12, role: clock, levels: [low, mid], aliases: V4_V12, description: Vertical phases 4 and 12}
    - {pads: 27, name: V1, role: clock, levels: [low, mid, high], description: Vertical phase 1}
    - {pads: 26, name: V9, role: clock, levels: [low, mid, high], description: Vertical phase 9}
    - {pads: 25, name: V5, role: clock, levels: [low, mid, high], description: Vertical phase 5}
    - {pads: 24, name: V13, role: clock, levels: [low, mid, high], description: Vertical phase 13}
    - {pads: 23, name: SUB}
    - {pads: 22, name: V3, role: clock, levels: [low, mid, high], description: Vertical phase 3}
    - {pads: 21, name: V11, role: clock, levels: [low, mid, high], description: Vertical phase 11}
    - {pads: 20, name: V7, role: clock, levels: [low, mid, high], description: Vertical phase 7}
    - {pads: 19, name: V15, role: clock, levels: [low, mid, high], description: Vertical phase 15}
    - {pads: 18, name: V6-14, role: clock, levels: [low, mid], aliases: V6_V14, description: Vertical phases 6 and 14}
    - {pads: 17, name: V8-16, role: clock, levels: [low, mid], aliases: V8_V16, description: Vertical phases 8 and 16}

groups:
  vertical-odd: V1, V3, V5, V7, V9, V11, V13, V15
  vertical-even: V2-10, V4-12, V6-14, V8-16
  vertical: vertical-odd, vertical-even
  horizontal: H1, H2, H3, H4, H4L

define:
  shuttered: given(SUB.pulse) or not stated(SUB.pulse)
  soldered: not (stated(environment.soldering_method) and environment.soldering_method == 'socket')
  four_phase: mode.readout in ['FB2', 'FB4']
  substrate_up: max(settled(SUB.dc), settled(SUB15.dc))
  mode_substrate: if(mode.readout == 'FA', device.SUBS, if(four_phase, device.SUBV, 15 V))
  mode_reference: if(mode.readout == 'FA', 'SUBS', if(four_phase, 'SUBV', 'its fixed level'))
  vertical_steps: if(four_phase, 4, 8) * T_VCCD
  # The line of the datasheet's formula, which has to hold the other times of a line transfer.
  formula_line: clocks_per_line / pixel_clock + vertical_steps
  # The table's 8 µs of T_HTG are for the eight steps of sequence VE, and do not lengthen a line of four.
  longest_transfer_pulse: >-
    max(if(given(T_HTG) and not (four_phase and T_HTG <= 8 us), T_HTG, 0 s), if(given(t_V1w), t_V1w, 0 s),
    if(given(t_V2w), t_V2w, 0 s))
  transfer_overrun: max(longest_transfer_pulse - vertical_steps, 0 s)
  # The formula's two spare clock cycles already cover delays of the nominal length.
  delay_overrun: >-
    max(max(if(given(T_HD), T_HD, 0 s), if(given(t_HT1r), t_HT1r, 0 s)) + if(given(t_HT1f), t_HT1f, 0 s) - 2 / pixel_clock, 0 s)
  photodiode_transfers: >-
    max(80 us, if(mode.readout == 'FA', 4, 1)
    * (if(given(T_3P), T_3P, 0 s) + if(given(T_V3rd), T_V3rd, 0 s) + if(given(T_3D), T_3D, 0 s)))
  clocking_time: 1 / pixel_clock * clocks_per_line * lines_per_frame
  shutter_time: if(shuttered, if(given(T_S), T_S, 0 s) + if(given(T_SD), T_SD, 0 s), 0 s)
  slow_scan: given(pixel_clock) and pixel_clock <= 20 MHz
  slowdown: 30 MHz / pixel_clock
  slow_vertical: slow_scan and given(T_VCCD) and T_VCCD >= 3 us

activity:
  - {pins: [horizontal, RG], rate: pixel_clock, assumption: We take the horizontal and reset clocks to run all the time.}
  - {pins: [H1, H2], width: "if(stated(timing.t_H1w), t_H1w, 0.5 / pixel_clock)"}
  - {pins: [H3, H4], width: "if(stated(timing.t_H3w), t_H3w, 0.5 / pixel_clock)"}
  - {pins: H4L, width: "if(stated(timing.t_H1Lw), t_H1Lw, 0.5 / pixel_clock)"}
  - {pins: RG, width: "if(stated(timing.t_RGw), min(T_R, t_RGw), T_R)"}
  - {pins: vertical, rate: line_rate}
  - {pins: vertical-odd, width: "min(t_V1w, T_V3rd, vertical_steps)"}
  - {pins: vertical-even, width: "min(t_V2w, vertical_steps)"}
  # Gates that move together in a line may be able to share a driver; only the lost diagrams could rule it out.
  - {pins: H3, signal: "'H4'"}
  - {pins: [V1, V9], signal: "'V1'"}
  - {pins: [V3, V11], signal: "'V3'"}
  - {pins: [V5, V13], signal: "if(four_phase, 'V1', 'V5')"}
  - {pins: [V7, V15], signal: "if(four_phase, 'V3', 'V7')"}
  - {pins: V6-14, signal: "if(four_phase, 'V2-10', 'V6-14')"}
  - {pins: V8-16, signal: "if(four_phase, 'V4-12', 'V8-16')"}
  - {pins: SUB, rate: frame_rate, width: T_S}
  - {pins: outputs, offset: 6.5 V .. 9.3 V, impedance: 100 ohm .. 200 ohm}
  - {pins: COG, offset: -4 V .. 0 V}
  - {for: {name: [SUBS, SUBV]}, pins: $name, offset: device.$name}
  - {pins: HTG, rate: line_rate, width: T_HTG}
  - {pins: VDD, supplies: "sum('outputs', each.current)"}

figures:
  line_time:
    value: clocks_per_line / pixel_clock + vertical_steps + transfer_overrun + delay_overrun
    unit: s
    description: One line
    section: FA Frame Rate
    errata: frame-model
  line_rate: {value: 1 / line_time, unit: Hz, description: Lines a second, section: FA Frame Rate}
  frame_time:
    value: lines_per_frame * line_time + flush_lines * line_time + photodiode_transfers + shutter_time + T_MS
    unit: s
    description: The flush and readout of one frame
    section: FA Frame Rate
    errata: [frame-model, full-frame-rate]
  frame_rate:
    # The four fields of FA share one exposure, so the next cannot start during the readout. T_MS spans that exposure.
    value: >-
      1 / if(stated(timing.exposure),
      if(mode.readout == 'FA', frame_time + max(exposure - T_MS, 0 s), max(frame_time, exposure)), frame_time)
    unit: Hz
    description: Frames a second, in continuous operation
    section: FA Frame Rate
    errata: [frame-model, full-frame-rate]
  clock_power:
    value: sum('clocks', each.power)
    unit: W
    description: Dynamic power of the clocks
    section: Clock Capacitance
    assumption: C·V²·f, with every clock running all the time.
  power:
    value: clock_power + VDD.dc * VDD.supplies
    unit: W
    description: Power drawn from the rails
    section: DC Bias Operating Conditions
    assumption: The power curve is lost; this is the clocks' C·V²·f plus the output loads, without the amplifiers' own current.

tables:
  - section: Summary Specification
    kind: information
    note: Typical values at 20 °C.
    rows:
      - {description: Total pixels, nominal: 3868 × 2892}
      - {description: Effective pixels, nominal: 3776 × 2856}
      - {description: Active pixels, nominal: 3760 × 2840, errata: title-size}
      - {description: Pixel size, nominal: 4.75 × 4.75, unit: µm}
      - {description: Active image size, nominal: 17.86 × 13.49, unit: mm, note: "22.5 mm diagonal, 4:3"}
      - {description: Outputs, nominal: 2}
      - {description: Output sensitivity, nominal: 32, unit: µV/e}
      - {description: Saturation signal, nominal: 25000, unit: e}
      - {description: Quantum efficiency (red / green / blue), nominal: 32 / 42 / 40, unit: "%"}
      - {description: Total noise, nominal: 10, unit: e}
      - {description: Dark current at 40 °C, nominal: 0.06, unit: nA/cm²}
      - {description: Dark current doubling temperature, nominal: 7.5, unit: °C}
      - {description: Dynamic range, nominal: 64, unit: dB}
      - {description: Charge transfer efficiency, nominal: "> 0.99999"}
      - {description: Blooming suppression, nominal: "> 100"}
      - {description: Image lag, nominal: 5, unit: e}
      - {description: Data rate, max: 30, unit: MHz, note: checked as T_H, errata: pixel-period}
      - {description: Frame rate (FA / FB2 / FB4 / FD16), nominal: 5 / 10 / 10 / 19, unit: fps}
      - {description: Package, nominal: 32-pin CerDIP at 0.070 in, note: clear cover glass}

  - section: Horizontal Register to Floating Diffusion
    rows:
      - {kind: line-length, description: Cells in each register, value: clocks_per_line, min: 1938}

  - section: Output Structure
    rows:
      - kind: wiring
        pins: H3, H4, H4L
        when: stated(pin.phase)
        require: pin.phase in ['H3', 'H4']
        message: "{pin} is driven by {pin.phase}; it has to run opposite to H1 and H2"
        help: Drive {pin} from H3 or H4.

  - section: Imaging Performance
    kind: information
    note: In FA at 30 MHz and 20 °C, with 33 ms of integration.
    rows:
      - {symbol: NL, description: Non-linearity, nominal: 8, unit: "%", note: from 10 to 90 % of saturation}
      - {symbol: ΔG, description: Gain difference between the outputs, nominal: 2, unit: "%"}
      - {symbol: ΔNL, description: Error from unequal non-linearity, nominal: 3, unit: "%"}
      - {symbol: HNe, description: Horizontal charge capacity, nominal: 70, unit: ke}
      - {symbol: VNe, description: Vertical charge capacity, min: TBD, nominal: 50, unit: ke}
      - {symbol: PNe, description: Photodiode charge capacity, min: 22.5, nominal: 25, unit: ke}
      - {symbol: HCTE, description: Horizontal transfer efficiency, min: 0.99999}
      - {symbol: VCTE, description: Vertical transfer efficiency, min: 0.99999}
      - {symbol: Ipd, description: Photodiode dark current, nominal: 3, max: 50, unit: e/p/s, note: at 40 °C}
      - {symbol: Ipd, description: Photodiode dark current density, nominal: 0.06, unit: nA/cm², note: at 40 °C}
      - {symbol: Ivd, description: Vertical register dark current, nominal: 115, max: 450, unit: e/p/s, note: at 40 °C}
      - {symbol: Lag, description: Image lag, nominal: 5, unit: e}
      - {symbol: Xab, description: Antiblooming factor, min: 100}
      - {symbol: Smr, description: Vertical smear, nominal: -85, max: -75, unit: dB, note: in FB2}
      - {symbol: ne-T, description: Total noise, nominal: 10, unit: e rms}
      - {symbol: DR, description: Dynamic range, nominal: 64, unit: dB, errata: dynamic-range}
      - {symbol: Vodc, description: Output DC offset, min: 6.5, nominal: 7.5, max: 9.3, unit: V}
      - {symbol: F-3dB, description: Output bandwidth, min: 88, nominal: 140, max: 176, unit: MHz, note: into 10 pF}
      - {symbol: ROUT, description: Output impedance, min: 100, nominal: 160, max: 200, unit: ohm}
      - {symbol: ΔV/ΔN, description: Output sensitivity, nominal: 32, unit: µV/e}
      - kind: time-fits
        description: Settling of an output
        pins: outputs
        when: given(pin.load)
        value: 2.2 * 100 ohm * pin.load
        max: 3 / pixel_clock
        message: "{pin} takes at least {value} to settle into its load, which is over three pixels"
        help: Put a buffer next to {pin}, so that its load is about 10 pF.
      - {description: Peak quantum efficiency (red / green / blue), nominal: 32 / 42 / 40, unit: "%"}
      - {description: Wavelength of the peak (red / green / blue), nominal: 630 / 550 / 470, unit: nm}

  - section: Defect Definitions
    kind: information
    note: Standard grade, in FA at 20 °C.
    rows:
      - {description: Major defective pixels, max: 2000, note: 200 mV in the dark or 15 % in the light}
      - {description: Minor defective pixels, max: 2000, note: 30 mV in the dark}
      - {description: Clusters, max: 20, note: 2 to 20 adjoining major defects}
      - {description: Columns, max: 40, note: over 20 adjoining major defects in one column}

  - section: Absolute Maximum Ratings
    kind: absolute-voltage
    value: pin.voltage
    rows:
      - {pins: [VDD, outputs, SUB15, SUBS, SUBV], min: -0.4 V, max: 17.5 V}
      - {pins: vertical-odd, relative_to: ESD.voltage, min: -0.4 V, max: 24 V, errata: vertical-undershoot}
      - {pins: vertical-even, relative_to: ESD.voltage, min: -0.4 V, max: 14 V, errata: [vertical-undershoot, even-high-level]}
      - {pins: [horizontal, HTG, RG, COG], relative_to: ESD.voltage, min: -0.4 V, max: 14 V}
      - {pins: ESD, min: -10 V, max: 0 V}
      - pins: SUB
        min: -0.4 V
        max: 47.4 V
        help: Keep the bias, the shutter amplitude and the overshoot together within {allowed}. On FD16's 15 V that leaves 32.4 V.

  - section: Power-up Sequence
    rows:
      # A vertical low level shares ESD's rail and ramps with it; the absolute maximum keeps it from getting ahead.
      - {kind: sequence-order, description: Clocks after ESD, pins: clocks except vertical, value: pin.level, waits_for: {level: ESD.dc}}
      - {kind: sequence-order, description: Clocks after SUB, pins: clocks except vertical, value: pin.level, waits_for: {level: SUB.dc, reaches: 3 V}}
      - {kind: sequence-order, description: Vertical clocks after ESD, pins: vertical, value: [pin.mid, pin.high], waits_for: {level: ESD.dc}}
      - {kind: sequence-order, description: Vertical clocks after SUB, pins: vertical, value: [pin.mid, pin.high], waits_for: {level: SUB.dc, reaches: 3 V}}
      - kind: sequence-order
        description: Clocks after SUB15
        pins: clocks except vertical
        value: pin.level
        waits_for: {level: SUB15.dc, reaches: 3 V}
        assumption: SUB15 comes first with no level named; we ask for the same 3 V as of SUB.
      - kind: sequence-order
        description: Vertical clocks after SUB15
        pins: vertical
        value: [pin.mid, pin.high]
        waits_for: {level: SUB15.dc, reaches: 3 V}
        assumption: SUB15 comes first with no level named; we ask for the same 3 V as of SUB.
      # Only a VDD that ramps with SUB and SUB15 is on the alternate sequence, which does not ask for ESD first.
      - kind: sequence-order
        description: VDD after ESD
        pins: VDD
        when: started(VDD.dc) >= substrate_up and settled(ESD.dc) > substrate_up
        value: pin.dc
        during: power-up
        waits_for: {level: ESD.dc}
        cite: Alternate Power Up Sequence
        help: Start VDD once ESD is stable, or ramp it together with SUB and SUB15.
      - {kind: first-shutter, description: Shutter after ESD, when: shuttered, value: power.first_shutter, min: settled(ESD.dc)}
      - {kind: bias, description: Above ground, pins: [SUB, SUB15, VDD], value: lowest(pin.voltage), what: "{pin}", above: 0 V}
      - {kind: bias, description: Below ground, pins: ESD, value: highest(pin.voltage), what: ESD, below: 0 V}
      - {kind: sequence-level, description: Never below ground, pins: [SUB, SUB15, VDD], value: pin.dc, min: 0 V}
      - {kind: sequence-level, description: Never above ground, pins: ESD, value: pin.dc, max: 0 V}
      - kind: clock-ringing
        description: Vertical undershoot
        pins: vertical
        value: pin.low - pin.undershoot
        what: "{pin} with its undershoot"
        relative_to: ESD.voltage
        min: -0.5 V
        errata: vertical-undershoot
        help: Add series damping until the undershoot ends within 0.4 V of ESD, which is the absolute maximum.

  - section: Alternate Power Up Sequence
    kind: sequence-level
    note: A VDD that waits for ESD and SUB, as in the main sequence, meets these too.
    rows:
      - description: VDD before SUB
        pins: VDD
        value: pin.dc
        during: power-up
        max: 10 V
        until: {level: SUB.dc, reaches: 3 V}
        cite: Power-up Sequence
        help: Start VDD once ESD is stable and SUB is above 3 V, or ramp it with SUB and slowly enough to stay under 10 V until then.
      - description: VDD after SUB
        pins: VDD
        value: pin.dc
        during: power-down
        max: 10 V
        until: {level: SUB.dc, reaches: 3 V}
        assumption: The datasheet gives these levels for power-up; the state that they forbid is the same on the way down.
        help: Bring VDD under 10 V before SUB falls below 3 V.
      - description: VDD without SUB15
        pins: VDD
        value: pin.dc
        max: 10 V
        until: {level: SUB15.dc, reaches: 0 V}
        message: VDD is at {value} while SUB15 is at 0 V
        cite: Power-up Sequence
        help: Bring SUB15 up before VDD or with it, and down after VDD or with it.
      - description: VDD before SUB15
        pins: VDD
        value: pin.dc
        max: 10 V
        until: {level: SUB15.dc, reaches: 3 V}
        severity: warning
        assumption: Both sequences have SUB15 up no later than VDD; we check it against the levels that are given for SUB.
        help: Bring SUB15 up before VDD or with it, and down after VDD or with it.

  - section: DC Bias Operating Conditions
    rows:
      - {kind: bias, symbol: VDD, pins: VDD, value: pin.dc, min: 14.5 V, nominal: 15 V, max: 15.5 V}
      - {kind: bias, symbol: SUB15, pins: SUB15, value: pin.dc, min: 14.65 V, nominal: 15 V, max: 15.35 V}
      - {kind: bias, symbol: SUB, pins: SUB, value: pin.dc, min: -0.1 V, note: "the nominal is SUBS, SUBV or 15 V", errata: substrate-minimum}
      # With the bias at the mode's level, the limit on ES says the same.
      - kind: bias
        symbol: SUB
        pins: SUB
        when: pin.dc > mode_substrate + 0.35 V
        value: [pin.dc, pin.pulse]
        max: mode_substrate + 34 V
        printed: maximum Nominal + ES
        help: The most is the level for {mode.readout} plus 34 V. Lower the bias to {mode_substrate}, or the pulse to {limit}.
      - kind: bias
        description: Resting level
        pins: SUB
        value: pin.dc
        max: 15 V * 1.25
        beyond_doubt: true
        cite: Electronic Shuttering
        assumption: The text lets the bias rise against blooming; we fail 25 % above the highest level of any mode.
        message: SUB rests at {value}; no mode has it above 15 V, and towards 30 V the photodiodes hold no charge at all
        help: Set `dc` to {mode_substrate}, and give the shutter's peak as `pulse`.
      - {kind: information, symbol: SUB, description: DC current, max: 200, unit: mA, errata: dc-currents}
      - {kind: information, symbol: COG, description: Set by the sensor, min: -4, max: 0, unit: V}
      - {kind: bypass, description: Note 3, pins: COG, value: pin.bypass, above: 0 F}
      - {kind: bypass, description: Note 3, pins: COG, when: pin.open, require: not pin.open, message: COG is open; it needs a bypass capacitor}
      - {kind: bypass-advice, description: Note 3, pins: COG, when: stated(pin.bypass) and pin.bypass > 0 F, value: pin.bypass, min: 1 nF,
         assumption: The advised value is lost; we take less than 1 nF to be too little to bypass a gate.}
      - {kind: bias-nominal, symbol: IOUT, pins: outputs, when: pin.current > 0 A, value: pin.current, nominal: 5 mA, printed: -5 mA}
      - kind: output-current
        description: Note 1
        pins: outputs
        value: pin.current
        above: 0 A
        message: "{pin} has no current sink, so its amplifier is off"
        help: Sink 5 mA from {pin}; each output carries half the columns in every mode.
      - kind: time-fits
        description: Note 1, a sink too weak to count
        pins: outputs
        when: given(pin.current) and pin.current > 0 A
        value: if(given(pin.load), max(pin.load, 1 pF), 1 pF) * 80 mV / pin.current
        what: the time that the sink on {pin} takes to move it by 80 mV
        max: 1 / pixel_clock
        cite: Imaging Performance
        assumption: We fail a sink that cannot move its load, of 1 pF at least, by a tenth of the 800 mV signal in a whole pixel.
        message: "{pin} sinks {pin.current}, which takes {value} to pull it down by 80 mV; a pixel lasts {limit}"
        help: Sink 5 mA from {pin}.
      - kind: output-current
        description: What the amplifier can give
        pins: outputs
        when: given(pin.current)
        value: pin.current
        max: 5 mA + 9.3 V / 100 ohm
        beyond_doubt: true
        cite: Imaging Performance
        message: "{pin} is to sink {value}; at most 9.3 V behind at least 100 Ω is at ground by {limit}"
        help: Sink 5 mA from {pin}.
      - kind: bias
        symbol: VnL − VESD
        pins: vertical
        value: pin.low
        relative_to: ESD.dc
        min: -0.2 V
        nominal: 0 V
        max: 0.2 V
        help: Feed ESD and the vertical low level from one rail, so that its tolerance cancels.
      - {kind: clock-low, symbol: RG, pins: RG, value: pin.low, min: -0.2 V, nominal: 0 V, max: 0.2 V, errata: reset-low}

  - section: Supplied Voltage Levels
    kind: device
    rows:
      - {symbol: SUBV, when: stated(device.SUBV), value: device.SUBV, min: 7.45 V, nominal: 10.47 V, max: 13.39 V}
      - {symbol: SUBS, when: stated(device.SUBS), value: device.SUBS, min: 7.45 V, nominal: 10.47 V, max: 13.39 V}

  - section: Clock Levels
    rows:
      - {kind: clock-low, symbol: VnL, pins: vertical, value: pin.low, min: -9 V, nominal: -8.75 V, max: -8.5 V}
      - {kind: clock-mid, symbol: VnM, pins: vertical, value: pin.mid, min: -0.1 V, nominal: 0 V, max: 0.1 V}
      - {kind: clock-high, symbol: VnH, pins: vertical-odd, value: pin.high, min: 12.75 V, nominal: 13 V, max: 13.25 V, errata: even-high-level}
      - {kind: clock-low, symbol: HL, pins: horizontal, value: pin.low, min: -4.3 V, nominal: -4.1 V, max: -3.9 V}
      - {kind: clock-high, symbol: HH, pins: horizontal, value: pin.high, min: -0.1 V, nominal: 0 V, max: 1 V}
      - kind: shutter-level
        symbol: ES
        pins: SUB
        value: pin.pulse - pin.dc
        what: SUB shutter amplitude
        min: 30 V
        nominal: 32 V
        max: 34 V
        errata: shutter-amplitude
        help: Keep the pulse {allowed} above the bias. `pulse` is the peak to ground, so write it as the bias plus the amplitude.
      - {kind: clock-swing, symbol: RGA, pins: RG, value: pin.amplitude, min: 3.1 V, nominal: 3.3 V, max: 4.3 V}
      - {kind: clock-high, symbol: HTH, pins: HTG, value: pin.high, min: 3.9 V, nominal: 4.1 V, max: 4.3 V}
      - kind: clock-low
        symbol: HTL
        pins: HTG
        value: pin.low
        min: -4.7 V
        nominal: -4.1 V
        max: -4.3 V
        readings: [{min: -4.3 V, max: -3.9 V}]
        errata: htg-low
        help: Only -4.3 V meets both readings. Ask the maker which one holds, or measure the sensor.
      - {kind: information, description: DC current of a clock pin, max: 10, unit: mA, errata: dc-currents}

  - section: Clock Capacitance
    kind: capacitance
    note: To the substrate.
    rows:
      - {pins: vertical-odd, nominal: 6.5 nF}
      - {pins: vertical-even, nominal: 13 nF}
      - {pins: [H1, H2, H3, H4], nominal: 85 pF}
      - {pins: HTG, nominal: 30 pF}
      - {pins: H4L, nominal: 10 pF}
      - {pins: RG, nominal: 10 pF}
      - {pins: SUB, nominal: 4.3 nF}

  - section: Requirements and Characteristics
    rows:
      - {kind: pixel-rate, symbol: T_H, value: [1 / pixel_clock, T_H], what: the pixel period, min: 33 ns, errata: pixel-period}
      - {kind: timing-nominal, symbol: T_HD, when: not slow_scan, value: T_HD, nominal: 15.6 ns, errata: horizontal-delay}
      - kind: timing
        symbol: T_HD
        value: T_HD
        min: 15.6 ns
        printed: nominal 15.6 nS
        severity: warning
        cite: Vertical to Horizontal Transfer
        errata: horizontal-delay
        help: Leave {limit} or more between HTG and the horizontal clocks, on both sides of its pulse.
      - {kind: timing-nominal, symbol: T_HTG, when: not four_phase, value: T_HTG, nominal: 8 us}
      - {kind: timing-nominal, symbol: T_HTG, description: In a line of four steps, when: four_phase, value: T_HTG, nominal: "min(max(T_HTG, 4 us), 8 us)",
         assumption: The 8 µs are for the eight steps of sequence VE; with four steps we accept half of that too.}
      # Of two nominals the nearer counts, and a time between them is its own.
      - {kind: timing-nominal, symbol: T_VCCD, value: T_VCCD, nominal: "min(max(T_VCCD, 1 us), 2 us)", printed: nominal 2.0 µs, cite: FA Frame Rate, errata: vertical-transfer-time}
      - {kind: timing-nominal, symbol: T_3P, value: T_3P, nominal: 2 us}
      - {kind: timing, symbol: T_V3rd, value: T_V3rd, min: 5 us, nominal: 6 us}
      - {kind: timing-nominal, symbol: T_3D, value: T_3D, nominal: 4 us}
      - {kind: timing-nominal, symbol: T_R, when: not slow_scan, value: T_R, nominal: 2 ns}
      - kind: timing-nominal
        symbol: T_S
        when: shuttered
        value: T_S
        nominal: min(max(T_S, 0.7 us), 7 us)
        printed: nominal 7 µs
        cite: Electronic Shuttering
        errata: shutter-width
      - {kind: timing-nominal, symbol: T_SD, when: shuttered and not slow_scan, value: T_SD, nominal: 15.6 ns, printed: nominal 15.6, errata: shutter-delay-unit}
      - {kind: timing, symbol: T_VE, when: not slow_vertical, value: T_VE, min: 0 ns, max: 100 ns}
      - {kind: rise-time, symbol: t_V1r, pins: vertical-odd, when: not slow_vertical, value: pin.rise, min: 0.5 us, nominal: 0.75 us, max: 1 us}
      - {kind: rise-time, symbol: t_V2r, pins: vertical-even, when: not slow_vertical, value: pin.rise, min: 0.5 us, nominal: 0.75 us, max: 1 us}
      - {kind: fall-time, symbol: t_V1f, pins: vertical-odd, when: not slow_vertical, value: pin.fall, min: 0.5 us, nominal: 0.75 us, max: 1 us}
      - {kind: fall-time, symbol: t_V2f, pins: vertical-even, when: not slow_vertical, value: pin.fall, min: 0.5 us, nominal: 0.75 us, max: 1 us}
      - {kind: timing, symbol: t_V1w, value: t_V1w, min: 2 us}
      - {kind: timing, symbol: t_V2w, value: t_V2w, min: 2 us}
      - {kind: rise-time, symbol: t_H1r, pins: [H1, H2], when: not slow_scan, value: pin.rise, max: 4 ns, errata: ff-mode}
      - {kind: rise-time, symbol: t_H2r, pins: [H3, H4], when: not slow_scan, value: pin.rise, max: 4 ns, errata: ff-mode}
      - {kind: fall-time, symbol: t_H1f, pins: [H1, H2], when: not slow_scan, value: pin.fall, max: 4 ns, errata: ff-mode}
      - {kind: fall-time, symbol: t_H2f, pins: [H3, H4], when: not slow_scan, value: pin.fall, max: 4 ns, errata: ff-mode}
      - {kind: information, symbol: t_H1r t_H2r t_H1f t_H2f, description: The same edges in "FF mode", max: 6, unit: ns, errata: ff-mode}
      - {kind: timing, symbol: "t_HT,1r", value: t_HT1r, min: 0 ns}
      - {kind: timing, symbol: "t_HT,1f", value: t_HT1f, min: 13 ns, errata: horizontal-delay}
      - {kind: timing-nominal, symbol: t_H1w t_H3w, value: [t_H1w, t_H3w], nominal: 0.5 / pixel_clock, printed: nominal 16.5 ns, errata: half-period}
      - {kind: rise-time, symbol: t_H1Lr, pins: H4L, when: not slow_scan, value: pin.rise, max: 2 ns}
      - {kind: fall-time, symbol: t_H1Lf, pins: H4L, when: not slow_scan, value: pin.fall, max: 2 ns}
      - {kind: timing-nominal, symbol: t_H1Lw, value: t_H1Lw, nominal: 0.5 / pixel_clock, printed: nominal 16.5 ns, errata: half-period}
      - {kind: rise-time, symbol: t_RGr, pins: RG, when: not slow_scan, value: pin.rise, max: 2 ns}
      - {kind: fall-time, symbol: t_RGf, pins: RG, when: not slow_scan, value: pin.fall, max: 2 ns}
      - {kind: timing-nominal, symbol: t_RGw, when: not slow_scan, value: t_RGw, nominal: 2 ns}
      - kind: timing
        symbol: t_ESw
        when: shuttered
        value: [T_S, t_ESw]
        min: 0 ns
        max: 20 ns
        printed: maximum 20 ns
        readings: [{section: Electronic Shuttering}]
        severity: warning
        errata: shutter-width
        help: No pulse meets all three figures. Keep to the nominal 7 µs, unless you have measured the lag with a shorter one.
      - {kind: rise-time, description: In slow scan, pins: [H1, H2, H3, H4], when: slow_scan, value: pin.rise, max: 4 ns, severity: warning, errata: slow-scan}
      - {kind: rise-time, description: In slow scan, pins: [H4L, RG], when: slow_scan, value: pin.rise, max: 2 ns, severity: warning, errata: slow-scan}
      - {kind: rise-time, description: In slow scan, pins: vertical, when: slow_vertical, value: pin.rise, min: 0.5 us}
      - {kind: rise-time, description: In slow scan, pins: vertical, when: slow_vertical, value: pin.rise, max: 1 us, severity: warning, errata: slow-scan}
      - {kind: fall-time, description: In slow scan, pins: [H1, H2, H3, H4], when: slow_scan, value: pin.fall, max: 4 ns, severity: warning, errata: slow-scan}
      - {kind: fall-time, description: In slow scan, pins: [H4L, RG], when: slow_scan, value: pin.fall, max: 2 ns, severity: warning, errata: slow-scan}
      - {kind: fall-time, description: In slow scan, pins: vertical, when: slow_vertical, value: pin.fall, min: 0.5 us}
      - {kind: fall-time, description: In slow scan, pins: vertical, when: slow_vertical, value: pin.fall, max: 1 us, severity: warning, errata: slow-scan}
      - {kind: timing, symbol: T_VE, description: In slow scan, when: slow_vertical, value: T_VE, min: 0 ns}
      - {kind: timing, symbol: T_VE, description: In slow scan, when: slow_vertical, value: T_VE, max: 100 ns, severity: warning, errata: slow-scan}
      # In slow scan a time that is part of a pixel may be the table's, or longer by as much as the pixel is.
      - {kind: timing-nominal, description: In slow scan, for: {time: [T_R, t_RGw]}, when: slow_scan, value: $time, nominal: "min(max($time, 2 ns), 2 ns * slowdown)", errata: slow-scan}
      - {kind: timing-nominal, symbol: T_HD, description: In slow scan, when: slow_scan, value: T_HD, nominal: "min(max(T_HD, 15.6 ns), 15.6 ns * slowdown)", errata: slow-scan}
      - {kind: timing-nominal, symbol: T_SD, description: In slow scan, when: shuttered and slow_scan, value: T_SD, nominal: "min(max(T_SD, 15.6 ns), 15.6 ns * slowdown)", errata: slow-scan}
      - kind: timing
        description: Far too slow
        when: given(clocking_time)
        subjects: pixel_clock
        value: clocking_time
        what: the time to clock out one image
        max: 3600 s
        severity: warning
        assumption: The datasheet sets no slowest rate; we warn once the clock cycles of one image take over an hour.
        help: Check pixel_clock, clocks_per_line and lines_per_frame.
      - {kind: pulse-needed, value: [T_VCCD, T_HTG, T_R, t_RGw, t_H1w, t_H3w, t_H1Lw]}
      - {kind: pulse-needed, when: shuttered, value: [T_S, t_ESw]}
      - kind: event-order
        value: T_HD
        min: 0 s
        cite: Vertical to Horizontal Transfer
        message: T_HD is {value}, so HTG rises while the horizontal clocks still run; they must be stopped for the transfer
      - kind: event-order
        when: shuttered
        value: T_SD
        min: 0 s
        cite: Electronic Shuttering
        message: T_SD is {value}, so the shutter pulse overlaps the readout, and empties the horizontal register of its image
      - kind: event-order
        for: {time: [T_3P, T_3D]}
        value: $time
        min: 0 s
        message: $time is {value}, so the vertical clocks move while the photodiodes are being emptied into them
      - kind: time-fits
        for: {time: [T_R, t_RGw, t_H1w, t_H3w, t_H1Lw]}
        value: $time
        below: 1 / pixel_clock
        message: $time is {value} and a pixel lasts {limit}, so the pulse never ends
      - kind: time-fits
        for: {time: [T_HTG, T_HD, t_HT1r, t_HT1f, t_V1w, t_V2w, T_VE]}
        value: $time
        max: formula_line
        cite: FA Frame Rate
        message: $time is {value}; it is part of a line, and the line's clock cycles and vertical steps take only {limit}
      - kind: time-fits
        description: HTG open while a row moves
        when: T_HTG > 0 s
        value: T_HTG
        min: 0.5 us
        cite: Vertical to Horizontal Transfer
        assumption: HTG must be high while the vertical register shifts; we fail a pulse that cannot span even one vertical edge.
        message: T_HTG is {value}, and the fastest legal vertical edge takes {limit}, so HTG is shut while the row moves
        help: Lengthen T_HTG to its nominal 8 µs.
      - kind: time-fits
        description: The shortest legal pulse in a line transfer
        when: T_VCCD > 0 s
        value: T_VCCD
        min: 2 us / if(four_phase, 4, 8)
        cite: FA Frame Rate
        message: T_VCCD is {value}, so a whole line transfer takes {vertical_steps}; each vertical pulse in it needs 2 µs
        help: Lengthen T_VCCD to its nominal.
      - kind: timing
        description: Vertical pulses against the steps that make them
        for: {time: [t_V1w, t_V2w]}
        when: given($time - vertical_steps) and $time > vertical_steps
        value: $time
        max: vertical_steps
        severity: warning
        assumption: The diagrams are lost; we take each gate's shortest pulse to lie within the steps of a line transfer.
        message: $time is {value}, and all the steps of a line transfer take only {limit}
        help: Shorten $time, or lengthen T_VCCD.
      - kind: timing
        description: T_H against pixel_clock
        when: stated(timing.T_H)
        value: T_H
        equals: 1 / pixel_clock
        within: 2 % / pixel_clock
        severity: warning
        assumption: We allow 2 % for rounding.
        help: T_H is the period of pixel_clock; correct one of them, or leave T_H out.

  - section: Timing Modes
    rows:
      - {kind: information, symbol: FA, description: 3760 × 2840, nominal: 4.67, unit: fps, note: sequences VA to VE; SUB at SUBS; 22.5 ke, errata: full-frame-rate}
      - {kind: information, symbol: FB2, description: 3760 × 1420, nominal: 10.07, unit: fps, note: sequences VF and VG; SUB at SUBV; 20 ke}
      - {kind: information, symbol: FB4, description: 1880 × 1420, nominal: 10.07, unit: fps, note: sequences VF and VN; SUB at SUBV; 20 ke}
      - {kind: information, symbol: FD16, description: 940 × 710, nominal: 19.01, unit: fps, note: sequences VH and VI; SUB at 15 V; 10 ke}
      - {kind: frame-length, description: Image lines of FB2 and FB4, when: four_phase, value: lines_per_frame, min: 1420, help: Read 1446 lines or more.}
      - {kind: frame-length, description: Image lines of FD16, when: mode.readout == 'FD16', value: lines_per_frame, min: 710, help: Read 723 lines or more.}
      - kind: frame-length
        description: All lines of a binned mode
        when: mode.readout != 'FA'
        value: lines_per_frame
        min: if(four_phase, 1446, 723)
        severity: warning
        assumption: The flow charts are lost; we divide the 2892 rows by the vertical binning.

  - section: FA Frame Rate
    rows:
      - {kind: information, symbol: N_F, description: Lines of flush, nominal: 800}
      - {kind: frame-length, symbol: N_L, when: mode.readout == 'FA', value: lines_per_frame, min: 2892}
      - {kind: information, symbol: N_C, description: Clock cycles in a line, nominal: 1938, note: the formula adds 2}
      - {kind: information, symbol: T_VCCD, nominal: 1.0, unit: µs, errata: vertical-transfer-time}
      - {kind: information, description: Sequences VA to VD together, nominal: 80, unit: µs}
      - {kind: event-order, when: stated(timing.T_MS), value: T_MS, min: 0 s, message: "T_MS is {value}; a mechanical shutter cannot close before it opens"}

  - section: Electronic Shuttering
    kind: exposure
    value: exposure
    rows:
      - description: Without any shutter
        when: stated(timing.exposure) and not shuttered and T_MS == 0 s
        min: 95 % * frame_time
        assumption: We allow 5 % for rounding.
        message: exposure is {value}; with no shutter the photodiodes integrate for the whole frame, {frame_time}
        help: Give SUB a shutter pulse, give T_MS for a mechanical shutter, or make the exposure as long as the frame.
      - description: In FA without a mechanical shutter
        when: stated(timing.exposure) and shuttered and T_MS == 0 s and mode.readout == 'FA'
        min: 95 % * frame_time
        assumption: The electronic shutter is offered for the binned modes only; we accept it in FA once the exposure outlasts the readout.
        message: exposure is {value}; with no mechanical shutter the later fields of FA go on integrating through a readout of {frame_time}
        help: Give T_MS for a mechanical shutter, or waive this if a flash ends the exposure.
      - description: With the electronic shutter
        when: stated(timing.exposure) and shuttered
        min: T_V3rd
        assumption: The diagram is lost; we take the exposure to last until the photodiode transfer ends.
        message: exposure is {value}; the photodiode transfer alone takes {limit}
        help: Lengthen the exposure, or shorten T_V3rd.

  - section: Storage Conditions
    kind: storage
    rows:
      - {symbol: TST, value: environment.storage_temperature, min: -20 °C, max: 80 °C}
      - {symbol: RH, value: environment.storage_humidity, min: 5 %, max: 90 %}

  - section: ESD
    kind: information
    rows:
      - {description: Human body model (class 0), max: 250, unit: V}
      - {description: Machine model (class A), max: 200, unit: V}

  - section: Environmental Exposure
    kind: handling
    rows:
      - description: Temperature in operation
        value: environment.temperature
        min: -20 °C
        max: 80 °C
        cite: Storage Conditions
        assumption: The datasheet has no operating range; we warn outside the one for storage.
        help: Keep the sensor within {allowed}.
      - kind: storage
        description: Far above the storage limit
        when: given(environment.temperature)
        value: environment.temperature
        max: 105 °C
        beyond_doubt: true
        cite: Storage Conditions
        assumption: The datasheet has no operating range; we fail 25 °C above what the sensor may stand unpowered.
        help: Keep the sensor at 80 °C or below.
      - description: Humidity in operation
        value: environment.humidity
        min: 5 %
        max: 90 %
        cite: Storage Conditions
        assumption: The datasheet has no operating range; we warn outside the one for storage.
        help: Keep the sensor within {allowed}.

  - section: Soldering Recommendations
    rows:
      - {kind: soldering, description: Iron tip, when: soldered, value: environment.soldering, what: the iron's tip, max: 370 °C}
      - {kind: handling, description: Time on each pin, when: stated(environment.soldering_time), value: environment.soldering_time, what: the time on each pin, below: 2 s}
      - kind: handling
        description: Method
        when: stated(environment.soldering_method)
        require: environment.soldering_method in ['iron', 'socket']
        message: the sensor is soldered by {environment.soldering_method}; the datasheet advises an iron

errata:
  title-size:
    sections: Summary Specification
    printed: The title page says 3648 × 2760 pixels, and the tables 3760 × 2840.
    reading: The tables hold; the image size and the register length agree with them.
    policy: slip
  dynamic-range:
    sections: Imaging Performance
    printed: The dynamic range is 64 dB, and its note defines it as 25 ke over 10 e, which is 68 dB.
    reading: The text does not settle it, and no check depends on it.
    policy: unknown
  vertical-undershoot:
    sections: [Absolute Maximum Ratings, Power-up Sequence]
    printed: A vertical clock may go 0.4 V below ESD in the ratings, and 0.5 V in the text.
    reading: Both are checked, so 0.4 V holds.
    policy: stricter
  even-high-level:
    sections: [Clock Levels, Absolute Maximum Ratings]
    printed: Note 3 gives all twelve vertical pins the 13 V level, but the even ones are rated to only ESD + 14 V, about 5 V.
    reading: Only the odd pins have a third level.
    policy: slip
  substrate-minimum:
    sections: [DC Bias Operating Conditions, Power-up Sequence]
    printed: SUB's minimum is -0.1 V in the table, and above ground in the text.
    reading: Both are checked, so SUB stays above ground.
    policy: stricter
  dc-currents:
    sections: [DC Bias Operating Conditions, Clock Levels, Power-up Sequence]
    printed: SUB draws under 200 mA and each clock pin under 10 mA, yet a 4.7 kΩ resistor is offered to limit SUB to under 10 mA.
    reading: These are loose bounds and not what the pins need, so they are not counted in a rail's load.
    policy: unknown
  reset-low:
    sections: DC Bias Operating Conditions
    printed: RG, a clock, is listed among the DC biases, at -0.2 to 0.2 with no unit.
    reading: It is the reset clock's low level, in volts; Clock Levels gives only the amplitude.
    policy: slip
  shutter-amplitude:
    sections: [Clock Levels, Electronic Shuttering]
    printed: The table asks for 30 to 34 V on top of SUB; the text for a pulse to at least 30 V.
    reading: A pulse that meets the table meets the text too.
    policy: stricter
  htg-low:
    sections: Clock Levels
    printed: HTG's low level is -4.7 / -4.1 / -4.3 V, so the nominal is outside its own range.
    reading: Either the printed -4.7 to -4.3 V holds, or -4.3 to -3.9 V about the nominal, as for the horizontal clocks.
    policy: disputed
  pixel-period:
    sections: [Requirements and Characteristics, Summary Specification]
    printed: The period is at least 33 ns, which is 30.3 MHz, and the highest data rate is 30 MHz.
    reading: One is the rounded reciprocal of the other. The table's 33 ns holds, which leaves room for an oscillator's tolerance.
    policy: slip
  horizontal-delay:
    sections: [Requirements and Characteristics, Vertical to Horizontal Transfer]
    printed: T_HD, 15.6 "nS", ends at HTG's rise in the table's note. The text puts 15.6 ns after HTG's fall, where t_HT,1f asks for 13 ns.
    reading: The diagrams that would settle it are lost. The text may make T_HD a minimum, so less warns; t_HT,1f has a minimum of its own.
    policy: unknown
  vertical-transfer-time:
    sections: [Requirements and Characteristics, FA Frame Rate]
    printed: T_VCCD is 2.0 µs in the table, and 1.0 µs in the frame-rate formula.
    reading: Neither is a limit. Both pass, and so does a time between them.
    policy: nominal-only
  shutter-width:
    sections: [Requirements and Characteristics, Electronic Shuttering]
    printed: The shutter pulse is 7 µs as T_S, 0.7 µs in the text, and at most 20 ns as t_ESw.
    reading: Both nominals break the maximum, so a longer pulse only warns. One far outside 0.7 to 7 µs gets a warning of its own.
    policy: disputed
  shutter-delay-unit:
    sections: Requirements and Characteristics
    printed: T_SD is 15.6, with no unit.
    reading: It is in ns, like the 15.6 of T_HD.
    policy: slip
  ff-mode:
    sections: [Requirements and Characteristics, Timing Modes]
    printed: Horizontal edges may take 6 ns in "FF mode", which the datasheet names nowhere else.
    reading: The 4 ns limit holds in all four modes.
    policy: unknown
  slow-scan:
    sections: Requirements and Characteristics
    printed: The table's edges and skew stand beside the pulse widths of a 30 MHz clock, and it names no other rate.
    reading: >-
      At 20 MHz or less their maxima are advice; for the vertical clocks, only if T_VCCD is also 3 µs or more. The times
      within a pixel may grow with it, and an edge still has to fit its pulse.
    policy: inferred
  half-period:
    sections: Requirements and Characteristics
    printed: The horizontal pulses are 16.5 ns wide, whatever the clock rate.
    reading: That is half of the shortest period, so the nominal is half of the board's.
    policy: inferred
  frame-model:
    sections: [FA Frame Rate, Timing Modes]
    printed: Only FA has a formula, with 8 steps of T_VCCD in a line and 80 µs in a frame.
    reading: >-
      FD16 takes 8 steps too, and the four-phase FB2 and FB4 take 4. With 723 and 1446 lines, 1 µs steps and no flush,
      this gives their printed rates to 0.01 fps. A stated pulse or delay that outlasts what the formula allows for it
      lengthens the line or the frame, and a shutter adds T_S and T_SD once a frame.
    policy: inferred
  full-frame-rate:
    sections: [Timing Modes, FA Frame Rate]
    printed: FA runs at 4.67 fps in the table. Its formula gives 3.73 fps, or 4.76 fps without the 800 lines of flush.
    reading: The formula holds, with the board's own flush_lines.
    policy: slip

ledger:
  - {section: Summary Specification, unchecked: Information only; its data rate is checked as T_H.}
  - {section: Ordering Information, unchecked: Both parts have every mode.}
  - {section: Architecture, unchecked: Which dark pixels serve as the black reference is a matter for image processing.}
  - section: Vertical to Horizontal Transfer
    rules:
      [timing-out-of-range, events-out-of-order,
       kai-10100-horizontal-not-parked, kai-10100-transfer-gate-closed, kai-10100-vertical-moves-in-readout]
  - section: Horizontal Register to Floating Diffusion
    rules:
      [line-length-wrong, kai-10100-vertical-moves-in-readout,
       kai-10100-shutter-in-readout]
  - section: Output Structure
    rules:
      [clock-phase-wrong, kai-10100-horizontal-not-parked,
       kai-10100-horizontal-phases-wrong]
  - {section: Recommended Circuits, unchecked: The figures are lost; the bias table's notes ask for the capacitor and the sink.}
  - section: Pin Description and Device Orientation
    rules: [required-pin-open, ground-pin-off-ground, output-driven, driver-shared-by-different-clocks,
            driver-carries-two-signals, gate-on-wrong-phase, kai-10100-horizontal-phase-wrong]
  - section: Imaging Performance
    rules: [kai-10100-output-load-high, output-current-out-of-range, time-does-not-fit]
    unchecked: The rest is what the sensor delivers; a board cannot break it.
  - {section: Defect Definitions, unchecked: The maker's grading of each sensor.}
  - {section: Test Definitions, unchecked: How the maker tests each sensor.}
  - section: Absolute Maximum Ratings
    rules: [voltage-beyond-absolute-maximum, power-up-beyond-absolute-maximum, power-down-beyond-absolute-maximum]
    unchecked: Note 1 refers to an application note on bright light, which we do not have.
  - section: Power-up Sequence
    rules:
      [power-up-out-of-order, power-down-out-of-order, shutter-pulsed-too-early, bias-out-of-range, power-up-level-wrong,
       power-down-level-wrong, clock-rings-too-far, kai-10100-reference-loaded]
    unchecked: The protection diodes and the current limit on SUB are offered and not required.
  - {section: Alternate Power Up Sequence, rules: [power-up-level-wrong, power-down-level-wrong]}
  - section: DC Bias Operating Conditions
    rules:
      [bias-out-of-range, bias-far-from-nominal, output-current-out-of-range, bypass-capacitor-out-of-range,
       bypass-capacitor-against-advice, clock-low-out-of-range, rail-overloaded,
       kai-10100-substrate-not-for-mode, kai-10100-esd-not-tied-to-vertical-low,
       kai-10100-reference-driven, time-does-not-fit]
    unchecked: The value of COG's capacitor is lost, and SUB's DC current is only a bound.
  - {section: Supplied Voltage Levels, rules: [device-value-out-of-range, kai-10100-reference-driven]}
  - section: Clock Levels
    rules:
      [clock-low-out-of-range, clock-mid-out-of-range, clock-high-out-of-range, clock-swing-out-of-range,
       shutter-level-out-of-range, clock-level-not-in-datasheet, shutter-before-rails-settle, shutter-pulse-shorted]
    unchecked: The DC current of note 1 is only a bound.
  - section: Clock Capacitance
    rules:
      [edge-longer-than-pulse, edge-never-reaches-level, coupling-divides-swing,
       driver-peak-current-exceeded, rail-overloaded-by-clocks]
  - section: Requirements and Characteristics
    rules:
      [pixel-clock-too-fast, timing-out-of-range, timing-far-from-nominal, rise-time-out-of-range, fall-time-out-of-range,
       pulse-does-not-fit, needed-pulse-missing, events-out-of-order, time-does-not-fit]
    unchecked: The edges of "FF mode" belong to no mode that the datasheet describes.
  - {section: Timing Modes, rules: [frame-length-wrong, kai-10100-substrate-not-for-mode]}
  - {section: FA Mode Pixel Order, unchecked: The order of rows and colours is a matter for image processing.}
  - section: FA Frame Rate
    rules: [frame-length-wrong, timing-far-from-nominal, time-does-not-fit, events-out-of-order, kai-10100-flush-too-short]
  - {section: Flow Chart FD16, unchecked: The H2 cycle that each line leaves out is placed only by a lost diagram.}
  - {section: Vertical Timing Sequence, unchecked: The diagrams of VA to VN are lost.}
  - section: Electronic Shuttering
    rules:
      [kai-10100-substrate-not-for-mode, kai-10100-reference-unused, timing-far-from-nominal, timing-out-of-range,
       bias-out-of-range, exposure-disagrees-with-shutter, events-out-of-order, kai-10100-shutter-in-readout]
    unchecked: A board that states no exposure does not show what ends it in FA.
  - {section: Storage Conditions, rules: storage-out-of-range}
  - {section: ESD, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Cover Glass Care and Cleanliness, unchecked: Handling on the bench; a board file cannot show it.}
  - section: Environmental Exposure
    rules: [handling-against-advice, storage-out-of-range]
    unchecked: Light, dust and sudden changes of temperature have no stated limit.
  - {section: Soldering Recommendations, rules: [soldering-too-hot, handling-against-advice]}
