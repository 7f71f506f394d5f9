# Model-transcribed from a text copy of the datasheet, in which the figures are lost.
format: 1
sensor: KAI-0340
title: 640 × 480 interline CCD, one or two outputs at up to 40 MHz
document: {id: PS-0024, revision: "1.1"}
notes:
  - The datasheet gives no absolute maximum for V1, V1C, V2, V2C, FD, FDC or SUB; they fail far outside their operating ranges.
  - The timing diagrams are lost, so the order of edges within a line and a frame is unknown.
  - The 228 × 55 frame rates (2000 and 3400 fps) need custom clocking that the text does not describe.

parts:
  section: Ordering Information
  rows:
    - {catalog: 4H0655, number: KAI-0340-AAA-CP-AA-Single, description: mono; taped glass; standard, modes: {outputs: single}}
    - {catalog: 4H0656, number: KAI-0340-AAA-CP-AE-Single, description: mono; taped glass; engineering, modes: {outputs: single}}
    - {catalog: 4H0657, number: KAI-0340-AAA-CP-AA-Dual, description: mono; taped glass; standard}
    - {catalog: 4H0658, number: KAI-0340-AAA-CP-AE-Dual, description: mono; taped glass; engineering}
    - {catalog: 4H0659, number: KAI-0340-AAA-CF-AA-Single, description: mono; quartz; standard, modes: {outputs: single}}
    - {catalog: 4H0660, number: KAI-0340-AAA-CF-AE-Single, description: mono; quartz; engineering, modes: {outputs: single}}
    - {catalog: 4H0661, number: KAI-0340-AAA-CF-AA-Dual, description: mono; quartz; standard}
    - {catalog: 4H0662, number: KAI-0340-AAA-CF-AE-Dual, description: mono; quartz; engineering}
    - {catalog: 4H0872, number: KAI-0340-ABB-CP-AA-Single, description: mono with microlens; taped glass; standard, modes: {outputs: single}}
    - {catalog: 4H0873, number: KAI-0340-ABB-CP-AE-Single, description: mono with microlens; taped glass; engineering, modes: {outputs: single}}
    - {catalog: 4H0874, number: KAI-0340-ABB-CP-AA-Dual, description: mono with microlens; taped glass; standard}
    - {catalog: 4H0875, number: KAI-0340-ABB-CP-AE-Dual, description: mono with microlens; taped glass; engineering}
    - {catalog: 4H0868, number: KAI-0340-ABB-CB-AA-Single, description: mono with microlens; clear glass; standard, modes: {outputs: single}}
    - {catalog: 4H2143, number: KAI-0340-ABB-CB-A2-Single, description: mono with microlens; clear glass; grade 2, modes: {outputs: single}}
    - {catalog: 4H0869, number: KAI-0340-ABB-CB-AE-Single, description: mono with microlens; clear glass; engineering, modes: {outputs: single}}
    - {catalog: 4H0870, number: KAI-0340-ABB-CB-AA-Dual, description: mono with microlens; clear glass; standard}
    - {catalog: 4H0871, number: KAI-0340-ABB-CB-AE-Dual, description: mono with microlens; clear glass; engineering}
    - {catalog: 4H0663, number: KAI-0340-CBA-CB-AA-Single, description: colour with microlens; clear glass; standard, modes: {outputs: single}}
    - {catalog: 4H0664, number: KAI-0340-CBA-CB-AE-Single, description: colour with microlens; clear glass; engineering, modes: {outputs: single}}
    - {catalog: 4H0665, number: KAI-0340-CBA-CB-AA-Dual, description: colour with microlens; clear glass; standard}
    - {catalog: 4H0666, number: KAI-0340-CBA-CB-AE-Dual, description: colour with microlens; clear glass; engineering}

modes:
  outputs: {choices: [single, dual], description: Video outputs in use, section: Timing Modes}
  window:
    choices: [full, center-columns, center-rows, center-rows-columns]
    description: The part of the array that is read
    section: Timing Modes

device:
  VAB_600mV:
    {type: V, range: 8 V .. 15 V, description: Substrate bias for 600 mV of signal, section: DC Bias Operating Conditions}
  VAB_1200mV:
    {type: V, range: 8 V .. 15 V, description: Substrate bias for 1200 mV of signal, section: DC Bias Operating Conditions}

timing:
  T_HD: {type: s, description: Horizontal delay after a line transfer}
  T_VCCD: {type: s, description: Vertical transfer}
  T_V3rd: {type: s, description: Photodiode transfer}
  T_3P: {type: s, description: Vertical pedestal before the photodiode transfer}
  T_3D: {type: s, description: Vertical delay after the photodiode transfer}
  T_3L: {type: s, description: Vertical frame delay}
  T_EL: {type: s, description: Delay at the end of a line}
  T_H: {type: s, optional: true, description: Horizontal clock period; pixel_clock already gives it}
  T_R: {type: s, description: Reset pulse}
  T_S: {type: s, description: Shutter pulse}
  T_SD: {type: s, description: Delay after the shutter pulse}
  T_FD: {type: s, description: Fast line dump delay}
  T_OV: {type: "%", description: Overlap of the vertical clocks}

phases: [H1, H2]

pins:
  section: Pin Description and Physical Orientation
  rows:
    - {pads: 1, name: VOUTL, role: output, description: Left video output}
    - {pads: 2, name: RL, role: clock, signal: R, description: Left reset gate}
    - {pads: 3, name: H2BL, role: clock, signal: H2, description: Left horizontal barrier of phase 2}
    - {pads: 4, name: H1BL, role: clock, signal: H1, description: Left horizontal barrier of phase 1, errata: pin-4-side}
    - {pads: 5, name: H1S, role: clock, signal: H1, description: Horizontal storage of phase 1}
    - {pads: 6, name: GND, role: ground, description: Ground}
    - {pads: 7, name: H2S, role: clock, signal: H2, description: Horizontal storage of phase 2}
    - {pads: 8, name: H1BR, role: clock, signal: H1, description: Right horizontal barrier of phase 1}
    - {pads: 9, name: H2BR, role: clock, signal: H2, description: Right horizontal barrier of phase 2}
    - {pads: 10, name: RR, role: clock, signal: R, description: Right reset gate}
    - {pads: 11, name: VOUTR, role: output, description: Right video output}
    - {pads: 12, name: VDDR, role: bias, description: Right amplifier supply}
    - {pads: 13, name: FD, role: clock, signal: FD, description: Fast dump gate of the outer columns}
    - {pads: 14, name: SUB, role: bias, pulsed: true, aliases: VSUB, description: Substrate}
    - {pads: 15, name: GND}
    - {pads: 16, name: V2C, role: clock, levels: [low, mid, high], signal: V2, description: Vertical phase 2 of the centre rows}
    - {pads: 17, name: V2, role: clock, levels: [low, mid, high], signal: V2, description: Vertical phase 2 of the outer rows}
    - {pads: 18, name: V1, role: clock, levels: [low, mid], signal: V1, description: Vertical phase 1 of the outer rows}
    - {pads: 19, name: V1C, role: clock, levels: [low, mid], signal: V1, description: Vertical phase 1 of the centre rows}
    - {pads: 20, name: ESD, role: bias, aliases: VESD, description: Base of the protection transistors}
    - {pads: 21, name: FDC, role: clock, signal: FD, description: Fast dump gate of the centre columns}
    - {pads: 22, name: VDDL, role: bias, description: Left amplifier supply}

groups:
  horizontal: H1S, H2S, H1BL, H2BL, H1BR, H2BR
  reset: RL, RR
  vertical: V1, V1C, V2, V2C
  dump: FD, FDC
  protected: reset, horizontal

define:
  shuttered: given(SUB.pulse) or not stated(SUB.pulse)
  soldered: not (stated(environment.soldering_method) and environment.soldering_method == 'socket')
  single_part: not offered(mode.outputs, 'dual')
  row_window: mode.window in ['center-rows', 'center-rows-columns']
  column_window: mode.window in ['center-columns', 'center-rows-columns']
  clocking_time: 1 / pixel_clock * clocks_per_line * lines_per_frame
  shutter_time: if(shuttered, if(given(T_S), T_S, 0 s) + if(given(T_SD), T_SD, 0 s), 0 s)

idle:
  - pins: VOUTR
    when: mode.outputs == 'single'
    section: Pin Description and Physical Orientation
    description: With one output, all pixels leave on the left.

activity:
  - pins: horizontal
    rate: pixel_clock
    width: 0.5 / pixel_clock
    assumption: We take the horizontal clocks to be square waves that run all the time.
  - {pins: reset, rate: pixel_clock, width: T_R}
  - {pins: [V1, V1C], rate: line_rate, width: T_VCCD}
  - {pins: [V2, V2C], rate: line_rate, width: "min(T_VCCD, T_V3rd)"}
  - pins: dump
    rate: line_rate
    width: T_FD
    assumption: We take a dump gate to switch once a line, and to have to settle within T_FD.
  - {pins: SUB, rate: frame_rate, width: T_S}
  - {pins: outputs, offset: 6 V .. 12 V, impedance: 100 ohm .. 200 ohm}
  # A Single part's right output is not enabled.
  - {pins: VOUTR, offset: "if(single_part, 0 V, 6 V .. 12 V)"}
  - {pins: VDDL, supplies: VOUTL.current}
  - {pins: VDDR, supplies: "if(VOUTR.listed or mode.outputs == 'dual', VOUTR.current, 0 A)"}

figures:
  line_time:
    value: clocks_per_line / pixel_clock + T_VCCD + T_HD + T_EL
    unit: s
    description: One line
    section: Timing Requirements
    errata: frame-model
  line_rate: {value: 1 / line_time, unit: Hz, description: Lines a second, section: Timing Requirements}
  frame_time:
    value: if(row_window, max(lines_per_frame, 168), lines_per_frame) * line_time + T_3P + T_V3rd + T_3D + T_3L + shutter_time
    unit: s
    description: The readout of one frame, with its shutter pulse
    section: Frame Rates
    errata: frame-model
  frame_rate:
    value: 1 / if(stated(timing.exposure), max(frame_time, exposure), frame_time)
    unit: Hz
    description: Frames a second, in continuous operation
    section: Frame Rates
    errata: frame-model
  clock_power:
    value: sum('clocks', each.power)
    unit: W
    description: Dynamic power of the clocks
    section: Clock Line Capacitances
    assumption: C·V²·f, with every clock running all the time.
  power:
    value: clock_power + sum('VDDL, VDDR', each.dc * (each.dc_current + each.supplies)) - ESD.dc * ESD.dc_current
    unit: W
    description: Power drawn from the rails
    section: DC Bias Operating Conditions
    assumption: The power curve is lost; this is the clocks' C·V²·f plus the largest DC currents and the output loads.

tables:
  - section: Summary Specification
    kind: information
    rows:
      - {description: Total pixels, nominal: 696 × 492}
      - {description: Effective pixels, nominal: 648 × 484}
      - {description: Active pixels, nominal: 640 × 480}
      - {description: Pixel size, nominal: 7.4 × 7.4, unit: µm}
      - {description: Active image size, nominal: 4.736 × 3.552, unit: mm}
      - {description: Charge capacity at 40 MHz, nominal: 20000, unit: e}
      - {description: Charge capacity at 20 MHz, nominal: 40000, unit: e}
      - {description: Read noise at 40 MHz, nominal: 16, unit: e}
      - {description: Read noise at 20 MHz, nominal: 14, unit: e}
      - {description: Dynamic range at 40 MHz, nominal: 62, unit: dB}
      - {description: Dynamic range at 20 MHz, nominal: 69, unit: dB}
      - {description: Peak quantum efficiency, nominal: 55, unit: "%"}
      - {description: Pixel clock, max: 40, unit: MHz, note: the same limit as T_H}
      - {description: Frame rate (Single part / Dual part), nominal: 110 / 210, unit: fps}
      - {description: Package, nominal: 22-pin CerDIP at 0.050 in}

  - section: ESD Protection
    rows:
      - {kind: sequence-level, description: Base-collector junction, pins: SUB, value: pin.dc, relative_to: ESD.dc, min: 0 V}

  - section: Imaging Performance Specifications
    kind: information
    rows:
      - {symbol: Ipd, description: Photodiode dark current, min: 0, nominal: 40, max: 200, unit: e/p/s}
      - {symbol: Ivd, description: Vertical register dark current, min: 0, nominal: 400, max: 1000, unit: e/p/s}
      - {description: Dark current doubling temperature, nominal: 7, unit: °C}
      - {symbol: HNe, description: Horizontal charge capacity, min: 80, unit: ke}
      - {symbol: VNe, description: Vertical charge capacity, min: 50, unit: ke}
      - {symbol: HCTE, description: Horizontal transfer efficiency, min: 0.99999}
      - {symbol: VCTE, description: Vertical transfer efficiency, min: 0.99999}
      - {symbol: Lag, description: Image lag, min: 0, nominal: < 10, max: 50, unit: e}
      - {symbol: Xab, description: Antiblooming factor, min: 100, nominal: 300}
      - {symbol: Smr, description: Vertical smear, nominal: 80, max: 75, unit: dB, errata: smear-sign}
      - {symbol: Vodc, description: Output DC offset, min: 6, max: 12, unit: V, note: at 5 mA with reset high}
      - {symbol: Rout, description: Output impedance, min: 100, nominal: 150, max: 200, unit: ohm}
      - {symbol: F-3dB, description: Output bandwidth, nominal: 140, unit: MHz}
      - {symbol: ΔV/ΔN, description: Output sensitivity, nominal: 30, unit: µV/e}
      - {description: Global non-uniformity (mono), min: 0, nominal: 1.5, max: 3, unit: "% rms"}
      - {symbol: PRNU, description: Peak-to-peak non-uniformity (mono), min: 0, nominal: 5, max: 10, unit: "% pp"}
      - {description: Centre non-uniformity (mono), min: 0, nominal: 0.6, max: 1, unit: "% rms"}
      - {description: Photometric sensitivity (mono), nominal: 3.61, unit: V/lux·s}
      - {description: Global non-uniformity (colour), min: 0, nominal: 2, max: 5, unit: "% rms"}
      - {symbol: PRNU, description: Peak-to-peak non-uniformity (colour), min: 0, nominal: 5, max: 10, unit: "% pp"}
      - {description: Centre non-uniformity (colour), min: 0, nominal: 1, max: 2, unit: "% rms"}
      - {description: Photometric sensitivity (blue), nominal: 1.17, unit: V/lux·s}
      - {description: Photometric sensitivity (green), nominal: 1.54, unit: V/lux·s}
      - {description: Photometric sensitivity (red), nominal: 0.65, unit: V/lux·s}

  - section: Frame Rates
    kind: information
    rows:
      - {description: 640 × 480 (one output / two), nominal: 112 / 214, unit: fps}
      - {description: 228 × 480 (one output / two), nominal: 306 / 581, unit: fps}
      - {description: 640 × 164 (one output / two), nominal: 325 / 618, unit: fps}
      - {description: 228 × 164 (one output / two), nominal: 877 / 1637, unit: fps}
      - {description: 228 × 55 (one output / two), nominal: 2000 / 3400, unit: fps}

  - section: Maximum Ratings
    rows:
      - {kind: absolute-environment, symbol: T, value: environment.temperature, min: -50 °C, max: 70 °C}
      - {kind: absolute-environment, symbol: RH, value: environment.humidity, min: 5 %, max: 90 %}
      - kind: absolute-current
        symbol: Iout
        pins: outputs
        when: pin.listed or not pin.idle
        value: pin.current
        min: 0 mA
        max: 10 mA
      - {kind: absolute-load, symbol: CL, pins: outputs, when: pin.listed or not pin.idle, value: pin.load, max: 10 pF}

  - section: Maximum Voltage Ratings Between Pins
    kind: absolute-voltage
    value: pin.voltage
    rows:
      - {description: Protected pins to ESD, pins: protected, relative_to: ESD.voltage, min: 0 V, max: 17 V}
      - kind: absolute-difference
        description: Between protected pins
        pins: protected
        against: protected
        relative_to: other.voltage
        min: -17 V
        max: 17 V
      - {description: Amplifier supplies to GND, pins: [VDDL, VDDR], min: 0 V, max: 25 V}

  - section: DC Bias Operating Conditions
    kind: bias
    value: pin.dc
    rows:
      - {symbol: VDD, pins: [VDDL, VDDR], min: 14.75 V, nominal: 15 V, max: 15.25 V, dc_current: 2.5 mA, note: "note 4: both, always"}
      - {symbol: GND, pins: GND, min: 0 V, nominal: 0 V, max: 0 V}
      - {symbol: SUB, pins: SUB, min: 8 V, max: 15 V, note: the nominal is this sensor's VAB}
      - {symbol: ESD, pins: ESD, min: -9.25 V, nominal: -9 V, max: -8.75 V, dc_current: 2 mA}
      - {kind: output-current, symbol: Iout, pins: outputs, value: pin.current, min: 0 mA, nominal: 5 mA, max: 10 mA}
      - {kind: device, symbol: VAB, when: stated(device.VAB_600mV), value: device.VAB_600mV, min: 8 V, max: 15 V}
      - {kind: device, symbol: VAB, when: stated(device.VAB_1200mV), value: device.VAB_1200mV, min: 8 V, max: 15 V}
      - {kind: sequence-level, description: Note 3, pins: protected, value: pin.low, relative_to: ESD.dc, min: 0 V, during: power-up}

  - section: Clock Levels
    rows:
      - {kind: clock-high, symbol: V2H, pins: [V2, V2C], value: pin.high, min: 9.5 V, nominal: 10 V, max: 10.5 V}
      - {kind: clock-mid, symbol: V1M V2M, pins: vertical, value: pin.mid, min: -0.2 V, nominal: 0 V, max: 0.2 V}
      - {kind: clock-low, symbol: V1L V2L, pins: vertical, value: pin.low, min: -9.5 V, nominal: -9 V, max: -8.5 V}
      - {kind: clock-high, symbol: H1H H2H, pins: horizontal, value: pin.high, min: -0.5 V, nominal: 0 V, max: 0.5 V}
      - {kind: clock-low, symbol: H1L H2L, pins: horizontal, value: pin.low, min: -5.5 V, nominal: -5 V, max: -4.5 V}
      - {kind: clock-high, symbol: RH, pins: reset, value: pin.high, min: 1.5 V, nominal: 2 V, max: 2.5 V}
      - {kind: clock-low, symbol: RL, pins: reset, value: pin.low, min: -3.5 V, nominal: -3 V, max: -2.5 V}
      - {kind: shutter-level, symbol: VES, pins: SUB, value: pin.pulse, min: 44 V, nominal: 48 V, max: 52 V}
      - kind: clock-high
        symbol: FDH
        pins: dump
        when: not pin.held
        value: pin.high
        min: 4 V
        nominal: 5 V
        max: 5.5 V
        note: a gate that never dumps may rest at FDL
      - {kind: clock-low, symbol: FDL, pins: dump, value: pin.low, min: -9.5 V, nominal: -9 V, max: -8.5 V}
      - {kind: clock-swing, description: Note 1, pins: horizontal, value: pin.amplitude, min: 4.5 V, errata: horizontal-swing}
      - {kind: clock-swing, description: Note 2, pins: reset, value: pin.amplitude, min: 4.5 V}

  - section: Clock Line Capacitances
    kind: capacitance
    note: The datasheet calls these approximate.
    rows:
      - {pins: V1C, nominal: 3 nF}
      - {pins: V1, nominal: 5 nF}
      - {pins: V2, nominal: 5 nF}
      - {pins: V2C, nominal: 2 nF}
      - {pins: H2BL, nominal: 25 pF}
      - {pins: H1BL, nominal: 25 pF}
      - {pins: H1S, nominal: 40 pF}
      - {pins: H2S, nominal: 40 pF}
      - {pins: H1BR, nominal: 25 pF}
      - {pins: H2BR, nominal: 25 pF}
      - {pins: RL, nominal: 20 pF}
      - {pins: RR, nominal: 20 pF}
      - {pins: FD, nominal: 30 pF}
      - {pins: FDC, nominal: 25 pF}
      - {kind: least-capacitance, pins: SUB, value: pin.capacitance, min: 100 pF,
         assumption: "The substrate's capacitance is not printed; we take the junction under a 5 × 4 mm array to have at least 100 pF."}

  - section: Timing Requirements
    kind: timing
    rows:
      - {symbol: T_HD, value: T_HD, min: 200 ns}
      - {symbol: T_VCCD, value: T_VCCD, min: 200 ns}
      - {symbol: T_V3rd, value: T_V3rd, min: 300 ns}
      - {symbol: T_3P, value: T_3P, min: 15 us}
      - {symbol: T_3D, value: T_3D, min: 5 us}
      - {symbol: T_3L, value: T_3L, min: 15 us}
      - {symbol: T_EL, value: T_EL, min: 25 ns}
      - {kind: pixel-rate, symbol: T_H, value: [1 / pixel_clock, T_H], what: the pixel period, min: 25 ns}
      - {symbol: T_R, value: T_R, min: 2.5 ns}
      - {symbol: T_S, when: shuttered, value: T_S, min: 1 us}
      - {symbol: T_SD, when: shuttered, value: T_SD, min: 1 us}
      - {symbol: T_FD, when: not (FD.held and FDC.held), value: T_FD, min: 75 ns}
      - {symbol: T_OV, value: T_OV, min: 50 %}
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
      - kind: time-fits
        description: Reset in its pixel
        value: T_R
        below: 1 / pixel_clock
        message: T_R is {value} and a pixel lasts {limit}, so the output never leaves reset
      - kind: time-fits
        description: Overlap as a share
        value: T_OV
        max: 100 %
        message: T_OV is {value}; two edges cannot overlap by more than their whole swing
        help: Give the level at which the vertical edges cross, as a share of their swing.

  - section: Electronic Shutter – Integration Time Definition
    kind: exposure
    value: exposure
    rows:
      - description: Without the shutter
        when: stated(timing.exposure) and not shuttered
        min: 95 % * frame_time
        cite: Imaging Performance Operational Conditions
        assumption: We allow 5 % for rounding.
        message: exposure is {value}; with no shutter pulse the photodiodes integrate for the whole frame, {frame_time}
        help: Give SUB a shutter pulse, or make the exposure as long as the frame.
      - description: With the shutter
        when: stated(timing.exposure) and shuttered
        min: T_SD + T_V3rd
        assumption: The diagram is lost; we take the exposure to span at least the shutter's delay and the photodiode transfer.
        message: exposure is {value}; the shutter's delay and the photodiode transfer alone take {limit}
        help: Lengthen the exposure, or shorten T_SD and T_V3rd.

  - section: One Output Full Field
    when: mode.outputs == 'single' and mode.window == 'full'
    rows:
      - {kind: line-length, value: clocks_per_line, min: 708}
      - {kind: frame-length, value: lines_per_frame, min: 492}
      - {kind: wiring, pins: [H1S, H1BL, H2BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H1BR], require: pin.phase == 'H2'}

  - section: Two Outputs Full Field
    when: mode.outputs == 'dual' and mode.window == 'full'
    rows:
      - {kind: line-length, value: clocks_per_line, min: 360}
      - {kind: frame-length, value: lines_per_frame, min: 492}
      - {kind: wiring, pins: [H1S, H1BL, H1BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H2BR], require: pin.phase == 'H2'}

  - section: One Output Center Columns
    when: mode.outputs == 'single' and mode.window == 'center-columns'
    rows:
      - {kind: line-length, value: clocks_per_line, equals: 246, help: "A column window forbids overclocking; use {allowed} cycles."}
      - {kind: frame-length, value: lines_per_frame, min: 492}
      - {kind: wiring, pins: [H1S, H1BL, H2BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H1BR], require: pin.phase == 'H2'}

  - section: Two Outputs Center Columns
    when: mode.outputs == 'dual' and mode.window == 'center-columns'
    rows:
      - {kind: line-length, value: clocks_per_line, equals: 120, help: "A column window forbids overclocking; use {allowed} cycles."}
      - {kind: frame-length, value: lines_per_frame, min: 492}
      - {kind: wiring, pins: [H1S, H1BL, H1BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H2BR], require: pin.phase == 'H2'}

  - section: One Output Center Rows
    when: mode.outputs == 'single' and mode.window == 'center-rows'
    rows:
      - {kind: line-length, value: clocks_per_line, min: 708}
      - {kind: frame-length, value: lines_per_frame, equals: 163, help: "A row window forbids overclocking; use {allowed} transfers."}
      - {kind: wiring, pins: [H1S, H1BL, H2BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H1BR], require: pin.phase == 'H2'}

  - section: Two Outputs Center Rows
    when: mode.outputs == 'dual' and mode.window == 'center-rows'
    rows:
      - {kind: line-length, value: clocks_per_line, min: 360}
      - {kind: frame-length, value: lines_per_frame, equals: 163, help: "A row window forbids overclocking; use {allowed} transfers."}
      - {kind: wiring, pins: [H1S, H1BL, H1BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H2BR], require: pin.phase == 'H2'}

  - section: One Output Center Rows and Columns
    when: mode.outputs == 'single' and mode.window == 'center-rows-columns'
    rows:
      - {kind: line-length, value: clocks_per_line, equals: 246, help: "A column window forbids overclocking; use {allowed} cycles."}
      - {kind: frame-length, value: lines_per_frame, equals: 163, help: "A row window forbids overclocking; use {allowed} transfers."}
      - {kind: wiring, pins: [H1S, H1BL, H2BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H1BR], require: pin.phase == 'H2'}

  - section: Two Outputs Center Rows and Columns
    when: mode.outputs == 'dual' and mode.window == 'center-rows-columns'
    rows:
      - {kind: line-length, value: clocks_per_line, equals: 120, help: "A column window forbids overclocking; use {allowed} cycles."}
      - {kind: frame-length, value: lines_per_frame, equals: 163, help: "A row window forbids overclocking; use {allowed} transfers."}
      - {kind: wiring, pins: [H1S, H1BL, H1BR], require: pin.phase == 'H1'}
      - {kind: wiring, pins: [H2S, H2BL, H2BR], require: pin.phase == 'H2'}

  - section: Storage Conditions
    kind: storage
    rows:
      - {symbol: TST, value: environment.storage_temperature, min: -55 °C, max: 80 °C}
      - {symbol: RH, value: environment.storage_humidity, min: 5 %, max: 90 %}

  - section: ESD
    kind: information
    rows:
      - {description: Human body model (class 0), max: 250, unit: V}
      - {description: Machine model (class A), max: 200, unit: V}

  - section: Soldering Recommendations
    rows:
      - {kind: soldering, description: Iron tip, when: soldered, value: environment.soldering, what: the iron's tip, max: 370 °C}
      - kind: handling
        description: Time on each pin
        when: stated(environment.soldering_time)
        value: environment.soldering_time
        what: the time on each pin
        below: 2 s
      - kind: handling
        description: Method
        when: stated(environment.soldering_method)
        require: environment.soldering_method in ['iron', 'socket']
        message: the sensor is soldered by {environment.soldering_method}; the datasheet advises an iron

errata:
  pin-4-side:
    sections: Pin Description and Physical Orientation
    printed: Pin 4, H1BL, is described as the right-hand barrier.
    reading: It is the left one, as its name and pin 8 show.
    policy: slip
  horizontal-swing:
    sections: [Clock Levels, Example HCCD Clock Driver]
    printed: The horizontal swing is at least 4.5 V in one place and at least 4.7 V in the other.
    reading: 4.5 V is the limit, since it is a "must"; 4.7 V is advice on the driver.
    policy: disputed
  smear-sign:
    sections: Imaging Performance Specifications
    printed: Smear has a nominal of 80 dB and a maximum of 75 dB.
    reading: Both have lost their minus sign.
    policy: slip
  frame-model:
    sections: [Frame Rates, Timing Sequences]
    printed: The frame rates are printed, and the diagrams that they follow from are lost.
    reading: >-
      A line is its clock cycles plus T_VCCD, T_HD and T_EL; a frame adds T_3P, T_V3rd, T_3D and T_3L. The 163-cycle
      modes take 168 line times: the 4 optional overclock rows and one more. This gives all eight printed rates.
      A shutter adds T_S and T_SD once a frame.
    policy: inferred

ledger:
  - {section: Summary Specification, unchecked: Information only; its pixel clock is checked as T_H.}
  - {section: Ordering Information, rules: mode-not-on-part}
  - {section: Architecture, unchecked: Which dark columns serve as the black reference is a matter for image processing.}
  - section: ESD Protection
    rules: [power-up-level-wrong, power-down-level-wrong, kai-0340-substrate-below-esd]
    unchecked: The 17 V turn-on is checked as a maximum rating. External protection diodes are not modelled.
  - section: Pin Description and Physical Orientation
    rules:
      [required-pin-open, ground-pin-off-ground, output-driven, mode-not-on-part, driver-shared-by-different-clocks,
       driver-carries-two-signals, gate-on-wrong-phase, kai-0340-halves-on-separate-drivers, kai-0340-window-on-one-driver,
       kai-0340-window-without-dump, kai-0340-nothing-read-out]
  - {section: Imaging Performance Specifications, unchecked: What the sensor delivers; a board cannot break it.}
  - {section: Frame Rates, unchecked: The frame_rate figure reproduces all but the custom 228 × 55 mode.}
  - {section: Defect Definitions, unchecked: The maker's grading of each sensor.}
  - section: Maximum Ratings
    rules:
      [environment-beyond-absolute-maximum, output-current-beyond-absolute-maximum, output-load-beyond-absolute-maximum,
       tied-output-over-rating, kai-0340-unused-output-tied]
  - section: Maximum Voltage Ratings Between Pins
    rules:
      [voltage-beyond-absolute-maximum, pin-to-pin-beyond-absolute-maximum, power-up-beyond-absolute-maximum,
       power-down-beyond-absolute-maximum]
    unchecked: The vertical, dump and substrate pins have no rating, so their ringing is checked against their operating ranges.
  - section: DC Bias Operating Conditions
    rules:
      [bias-out-of-range, output-current-out-of-range, device-value-out-of-range, power-up-level-wrong, rail-overloaded,
       kai-0340-substrate-too-low-for-rate, kai-0340-substrate-not-vab, kai-0340-esd-not-below-clocks,
       kai-0340-output-unloaded, kai-0340-vab-values-swapped]
    unchecked: Note 6 refers to an application note on bright light, which we do not have.
  - section: Clock Levels
    rules:
      [clock-low-out-of-range, clock-mid-out-of-range, clock-high-out-of-range, clock-swing-out-of-range,
       shutter-level-out-of-range, clock-level-not-in-datasheet, voltage-far-out-of-range, ringing-out-of-range]
  - section: Clock Line Capacitances
    rules:
      [edge-longer-than-pulse, edge-never-reaches-level, coupling-divides-swing, driver-peak-current-exceeded,
       rail-overloaded-by-clocks, drive-too-weak-for-any-load]
  - section: Timing Requirements
    rules:
      [timing-out-of-range, pixel-clock-too-fast, pulse-does-not-fit, time-does-not-fit,
       kai-0340-substrate-too-low-for-rate, kai-0340-timing-inconsistent,
       kai-0340-horizontal-runs-in-transfer, kai-0340-line-not-reset, kai-0340-shutter-in-readout]
  - {section: Timing Sequences, unchecked: The diagrams are lost.}
  - {section: Timing Modes, rules: kai-0340-window-without-dump, unchecked: The diagrams of when each gate dumps are lost.}
  - section: One Output Full Field
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - section: Two Outputs Full Field
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - section: One Output Center Columns
    rules:
      [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong,
       kai-0340-last-line-short]
  - section: Two Outputs Center Columns
    rules:
      [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong,
       kai-0340-last-line-short]
  - section: One Output Center Rows
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - section: Two Outputs Center Rows
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - section: One Output Center Rows and Columns
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - section: Two Outputs Center Rows and Columns
    rules: [line-length-wrong, frame-length-wrong, clock-phase-wrong, kai-0340-horizontal-phases-wrong]
  - {section: Vertical Clock Phase 1 – Line Timing Detail, rules: [kai-0340-centre-edges-unequal, kai-0340-halves-on-separate-drivers]}
  - {section: Vertical Clock Phase 2 – Line Timing Detail, rules: [kai-0340-centre-edges-unequal, kai-0340-halves-on-separate-drivers]}
  - section: Vertical Clocks Phases 1 and 2 – Line Timing Detail
    rules: [kai-0340-vertical-edges-asymmetric, kai-0340-vertical-pulse-missing, kai-0340-vertical-phases-not-mirrored]
  - {section: Vertical Clock Phase 1 – Frame Timing Detail, rules: kai-0340-centre-edges-unequal}
  - {section: Vertical Clock Phase 2 – Frame Timing Detail, rules: kai-0340-centre-edges-unequal}
  - section: Vertical Clocks Phases 1 and 2 – Frame Timing Detail
    rules: [kai-0340-vertical-edges-asymmetric, kai-0340-photodiode-edges-unaligned]
  - {section: Electronic Shutter Timing, unchecked: The diagram is lost; its times are in Timing Requirements.}
  - {section: Electronic Shutter – Integration Time Definition, rules: exposure-disagrees-with-shutter, unchecked: The diagram is lost.}
  - {section: Imaging Performance Operational Conditions, rules: exposure-disagrees-with-shutter, unchecked: The rest is how the maker measures.}
  - section: Fast Line Dump Timing
    rules: kai-0340-line-not-read
    unchecked: The diagram is lost; its delay is in Timing Requirements.
  - section: Example HCCD Clock Driver
    rules: kai-0340-horizontal-swing-below-advice
    unchecked: >-
      The schematics are lost, and their resistor values are only suggestions. The advised 40 pF of drive comes with no
      edge time; each driver is checked against its real load under Clock Line Capacitances.
  - {section: Storage Conditions, rules: storage-out-of-range}
  - {section: ESD, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Cover Glass Care and Cleanliness, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Environmental Exposure, unchecked: "Light, dust and sudden changes of temperature have no stated limit."}
  - section: Soldering Recommendations
    rules: [soldering-too-hot, handling-against-advice]
    unchecked: A board file does not say whether the iron is a grounded one of 30 W.
