# Model-transcribed from a text copy of the datasheet, in which the figures are lost.
format: 1
sensor: KAE-04471
title: 2096 × 2096 interline EMCCD, up to four outputs at 20 MHz, or 40 MHz with the multiplier bypassed
document: {id: KAE-04471 datasheet}
notes:
  - Our copy has no document number or revision.
  - Pads D3, D4 and D23 cannot be read, so V3T has no known pad and V2T only one.
  - The vertical clocks have no stated capacitance; give their edges as `rise` and `fall`.
  - VSS1, VDD15, +9V, ID and the temperature diode have no absolute maximum of their own, and the diode no bias figure.
  - The timing diagrams and the gain curves are lost, so em_gain is taken as the board states it.
  - Soldering is left to another document.

parts:
  section: Table 2. Ordering Information
  rows:
    - {number: KAE-04471-ABA-JP-FA, description: mono with microlens; taped glass; standard}
    - {number: KAE-04471-ABA-JP-EE, description: mono with microlens; taped glass; engineering}
    - {number: KAE-04471-FBA-JP-FA, description: colour with microlens; taped glass; standard}
    - {number: KAE-04471-FBA-JP-EE, description: colour with microlens; taped glass; engineering}

modes:
  outputs:
    choices: [single, dual-left-right, dual-top-bottom, quad]
    description: "Quadrants that are read: a; a and b; a and c; all four"
    section: Table 18. Image Readout Timing
  readout:
    choices: [intra-scene, normal-gain]
    description: Whether faint pixels go through the multiplier, or every pixel bypasses it
    section: Image Readout
  em_gain: {type: number, description: Gain of the multiplier, section: EMCCD Operation}
  switch_threshold: {type: number, description: The most electrons sent into the multiplier, section: Charge Switch Threshold}
  long_integration:
    choices: [integrate, restart, read]
    optional: true
    description: The step of a long integration that the pins describe; give each step a scenario
    section: Long Integrations and Readout

device:
  VSUBREF:
    {type: V, range: 6.5 V .. 10 V, description: What the VSUBREF pin gives; 0.5 V above the VAB on the label,
     section: Table 9. DC Bias Operating Conditions}

timing:
  T_VA: {type: s, description: Vertical transfer time A}
  T_VB: {type: s, description: Vertical transfer time B}
  T_SUB: {type: s, description: Shutter pulse}
  T_3: {type: s, description: Photodiode transfer}
  H2X_width: {type: s, description: Pulse on the floating gate's exit}
  RG1_width: {type: s, description: Reset pulse of the floating gate}
  clamp_end: {type: count, description: Clock cycles into the line at which the black clamp ends}
  clocks_stop_for_shutter: {type: flag, description: Whether the horizontal and multiplier clocks stand still for the shutter pulse}

phases: [H1, H2]

pins:
  section: Table 3. Pin Description
  rows:
    - {name: "VOUT1(a,b,c,d)", pads: "A5, A21, F5, F21", role: output, description: Floating gate output}
    - {name: "VOUT2(a,b,c,d)", pads: "A7, A19, F7, F19", role: output, description: Normal gain output}
    - {name: "VOUT3(a,b,c,d)", pads: "A10, A16, F10, F16", role: output, description: Multiplier output, errata: pin-labels}
    - {name: "VDD1(a,b,c,d)", pads: "A4, A22, F4, F22", role: bias, description: Supply of amplifier 1}
    - {name: "VSS1(a,b,c,d)", pads: "B5, B21, E5, E21", role: bias, description: Return of amplifier 1}
    - {name: "VDD2(a,b,c,d)", pads: "A6, A20, F6, F20", role: bias, description: Supply of amplifier 2}
    - {name: "VDD3(a,b,c,d)", pads: "A9, A17, F9, F17", role: bias, description: Supply of amplifier 3}
    - {name: "VDD15ac, VDD15bd", pads: "A3, A23", role: bias, description: 15 V supply of two quadrants}
    - {name: +9V, pads: "A2, A24", role: bias, description: 9 V bias}
    - {name: ESD, pads: "B2, B24, F3, F23", role: bias, description: Protection bias}
    - {name: SUB, pads: "C13, D13", role: bias, pulsed: true, aliases: VSUB, description: Substrate}
    - {name: VSUBREF, pads: D24, role: reference, optional: true, aliases: [SUBREF, SUBV], description: Substrate reference}
    - {name: "H1(a,b,c,d)", pads: "A11, A15, F11, F15", role: clock, signal: H1, description: Horizontal phase 1 after the floating gate}
    - {name: "H2(a,b,c,d)", pads: "A12, A14, F12, F14", role: clock, signal: H2, description: Horizontal phase 2 after the floating gate}
    - {name: "H1S(a,b,c,d)", pads: "B11, B15, E11, E15", role: clock, signal: H1, description: Horizontal storage of phase 1}
    - {name: "H2S(a,b,c,d)", pads: "B12, B14, E12, E14", role: clock, signal: H2, description: Horizontal storage of phase 2}
    - {name: "H1B(a,b,c,d)", pads: "C11, C15, D11, D15", role: clock, signal: H1, description: Horizontal barrier of phase 1}
    - {name: "H2B(a,b,c,d)", pads: "C12, C14, D12, D14", role: clock, signal: H2, description: Horizontal barrier of phase 2}
    - {name: "H2L(a,b,c,d)", pads: "A8, A18, F8, F18", role: clock, signal: H2L, description: Last horizontal gate}
    - {name: "H2X(a,b,c,d)", pads: "C6, C20, D6, D20", role: clock, signal: H2X, description: Exit of the floating gate}
    - {name: "H2SW2(a,b,c,d)", pads: "C7, C19, D7, D19", role: clock, signal: H2SW2, description: Switch towards output 2}
    - {name: "H2SW3(a,b,c,d)", pads: "C8, C18, D8, D18", role: clock, signal: H2SW3, description: Switch towards the multiplier}
    - {name: "H1BEM(a,b,c,d)", pads: "B10, B16, E10, E16", role: clock, signal: H1BEM, description: Multiplier barrier of phase 1}
    - {name: "H2BEM(a,b,c,d)", pads: "B9, B17, E9, E17", role: clock, signal: H2BEM, description: Multiplier barrier of phase 2, errata: pin-labels}
    - {name: "H1SEM(a,b,c,d)", pads: "C10, C16, D10, D16", role: clock, signal: H1SEM, description: Multiplier storage of phase 1}
    - {name: "H2SEM(a,b,c,d)", pads: "C9, C17, D9, D17", role: clock, signal: H2SEM, description: Multiplier storage of phase 2}
    - {name: "RG1(a,b,c,d)", pads: "B6, B20, E6, E20", role: clock, signal: RG1, self_biased: true, description: Reset of amplifier 1}
    - {name: "RG23(a,b,c,d)", pads: "B7, B19, E7, E19", role: clock, signal: RG23, self_biased: true, description: Reset of amplifiers 2 and 3}
    - {name: V1B, pads: "C5, C21", role: clock, levels: [low, mid, high], signal: V1, description: Bottom vertical phase 1}
    - {name: V2B, pads: "C4, C22, F2, F24", role: clock, levels: [low, mid], signal: V2, description: Bottom vertical phase 2}
    - {name: V3B, pads: "C3, C23", role: clock, levels: [low, mid], signal: V3, description: Bottom vertical phase 3}
    - {name: V4B, pads: "B3, B23", role: clock, levels: [low, mid], signal: V4, description: Bottom vertical phase 4}
    - {name: V1T, pads: "D5, D21", role: clock, levels: [low, mid, high], signal: V1, description: Top vertical phase 1}
    - {name: V2T, pads: D22, role: clock, levels: [low, mid], signal: V2, description: Top vertical phase 2,
       unsure: Its second pad cannot be read; it may be D3 or D4., errata: garbled-pads}
    - {name: V3T, role: clock, levels: [low, mid], signal: V3, description: Top vertical phase 3,
       unsure: "Its pads cannot be read; D3, D4 and D23 are unaccounted for.", errata: garbled-pads}
    - {name: V4T, pads: "E3, E23", role: clock, levels: [low, mid], signal: V4, description: Top vertical phase 4}
    - {name: ID, pads: C2, role: reference, optional: true, aliases: DevID, description: Identification resistor}
    - {name: TD+, pads: C1, role: reference, optional: true, description: Positive side of the temperature sensor}
    - {name: TD-, pads: B1, role: reference, optional: true, description: Negative side of the temperature sensor}
    - {name: GND, role: ground, description: Ground,
       pads: "A13, A25, B4, B8, B13, B18, B22, B25, C25, D25, E2, E4, E8, E13, E18, E22, E24, E25, F13, F25"}
    - {name: N/C, role: no-connect, description: Not connected, pads: "A26, B26, C24, C26, D1, D2, D26, E1, E26, F1, F26"}

groups:
  register: H1(a,b,c,d), H2(a,b,c,d), H1S(a,b,c,d), H2S(a,b,c,d), H1B(a,b,c,d), H2B(a,b,c,d)
  steering: H2L(a,b,c,d), H2X(a,b,c,d), H2SW2(a,b,c,d), H2SW3(a,b,c,d)
  em-barrier: H1BEM(a,b,c,d), H2BEM(a,b,c,d)
  em-storage: H1SEM(a,b,c,d), H2SEM(a,b,c,d)
  horizontal: register, steering, em-barrier, em-storage
  top-register: H(1,2)(c,d), H(1,2)(S,B)(c,d), H2(L,X,SW2,SW3)(c,d)
  reset: RG1(a,b,c,d), RG23(a,b,c,d)
  vertical: V1T, V1B, V2T, V2B, V3T, V3B, V4T, V4B
  vdd23: VDD2(a,b,c,d), VDD3(a,b,c,d)
  amplifier-1: VDD1(a,b,c,d), VSS1(a,b,c,d)
  # Every other pin has a minimum of its own, far above ESD.
  unrated: VSS1(a,b,c,d), VDD15ac, VDD15bd, +9V, references
  near-esd: vertical, unrated

define:
  shuttered: given(SUB.pulse) or not stated(SUB.pulse)
  bypassed: mode.readout == 'normal-gain'
  unread_a: 0 > 1  # quadrant a is read in every mode
  unread_b: mode.outputs in ['single', 'dual-top-bottom']
  unread_c: mode.outputs in ['single', 'dual-left-right']
  unread_d: mode.outputs != 'quad'
  stepped: stated(mode.long_integration)
  restarting: stepped and mode.long_integration == 'restart'
  amplifiers_down: >-
    sum('vdd23', if(given(each.dc) and each.dc < 10 V, 0, 1)) == 0
    and sum('amplifier-1', if(given(each.dc) and abs(each.dc) < 2 V, 0, 1)) == 0
  # A board that names no step is integrating if every amplifier is down, unless its exposure is too short for that.
  integrating: >-
    (stepped and mode.long_integration == 'integrate')
    or (not stepped and stated(timing.exposure) and exposure >= 1 s and amplifiers_down)
  resting: integrating or restarting
  photodiode_transfer: if(given(T_3), T_3, 0 s)
  clocking_time: 1 / pixel_clock * clocks_per_line * lines_per_frame
  shutter_time: if(shuttered and given(T_SUB), T_SUB, 0 s)

idle:
  - pins: top-register
    when: unread_c
    section: Table 16. HCCD Timing
    description: The top register is not used, and is held high.
  - pins: horizontal, reset, vertical
    when: pin.held and integrating
    section: Long Integrations and Readout
    description: The clocks may stand still through a long integration.
  - for: {q: [a, b, c, d]}
    pins: H(1,2)(BEM,SEM)$q, H2SW3$q
    when: pin.held and (bypassed or unread_$q)
    section: Image Readout
    description: No charge enters this multiplier, so it may stand still.
  - pins: RG1(a,b,c,d)
    when: pin.held and bypassed and pin.high >= 3.1 V and pin.high <= 3.6 V
    section: Image Readout
    description: The floating gate is bypassed, and its reset is held high.
  - for: {q: [b, c, d]}
    pins: H(1,2)$q, H2(L,X,SW2)$q, RG1$q, RG23$q
    when: pin.held and unread_$q
    section: Table 16. HCCD Timing
    description: No charge leaves through this quadrant, so its output gates may stand still.
  - for: {q: [a, b, c, d]}
    pins: VDD1$q, VSS1$q
    when: given(pin.dc) and abs(pin.dc) < 2 V and (resting or bypassed or unread_$q)
    section: Long Integrations and Readout
    description: The amplifier is not in use, and is powered down.
  - for: {q: [a, b, c, d]}
    pins: VDD2$q
    when: given(pin.dc) and pin.dc < 10 V and (resting or unread_$q)
    section: Long Integrations and Readout
    description: The amplifier is not in use, and is powered down.
  - for: {q: [a, b, c, d]}
    pins: VDD3$q
    when: given(pin.dc) and pin.dc < 10 V and (resting or bypassed or unread_$q)
    section: Long Integrations and Readout
    description: The amplifier is not in use, and is powered down.
  - for: {q: [a, b, c, d]}
    pins: VOUT2$q
    when: (resting or unread_$q) and not given(pin.dc) and not (given(pin.current) and pin.current > 5 mA)
    section: Table 18. Image Readout Timing
    description: No pixel leaves here, so the output needs no bias current.
  - for: {q: [a, b, c, d]}
    pins: VOUT1$q, VOUT3$q
    when: (resting or bypassed or unread_$q) and not given(pin.dc) and not (given(pin.current) and pin.current > 5 mA)
    section: Image Readout
    description: No pixel leaves here, so the output needs no bias current.

activity:
  - pins: horizontal, reset
    rate: pixel_clock
    width: 0.5 / pixel_clock
    assumption: We take this clock to be a square wave that runs all the time.
  - {pins: "H2X(a,b,c,d)", width: "if(bypassed, 0.5 / pixel_clock, H2X_width)"}
  - {pins: "RG1(a,b,c,d)", rate: "if(bypassed, line_rate, pixel_clock)", width: "if(bypassed, T_VA, RG1_width)"}
  - {pins: vertical, rate: line_rate, width: "min(T_VA, T_VB)"}
  # Gates that may be able to share a driver; only the lost diagrams could rule it out.
  - {pins: "H2L(a,b,c,d)", signal: "'H2'"}
  - {pins: "H2SW2(a,b,c,d)", signal: "if(bypassed, 'H2', 'H2SW2')"}
  - {pins: "RG1(a,b,c,d)", signal: "if(bypassed, 'RG1', 'RG23')"}
  - {pins: "V(2,4)(T,B)", signal: "'V2 or V4'"}
  # These have the polarity of H1 or H2, and a timing and a swing of their own.
  - {for: {gate: [H1BEM, H2BEM, H1SEM, H2SEM, H2X, H2SW3]}, pins: "$gate(a,b,c,d)", signal: "'$gate'"}
  - {pins: SUB, rate: frame_rate, width: T_SUB}
  - {for: {q: [a, b, c, d]}, pins: VOUT1$q, offset: "if(VDD1$q.idle, 0 V, -0.5 V .. 2.5 V)", impedance: 140 ohm}
  # A powered-down amplifier cannot rest above its 5 V supply.
  - {for: {n: 2..3, q: [a, b, c, d]}, pins: VOUT$n$q, offset: "if(VDD$n$q.idle, 0 V .. 5 V, 8 V .. 12 V)", impedance: 140 ohm}
  - {pins: VSUBREF, offset: device.VSUBREF, impedance: 100 kohm}
  - for: {n: 1..3, q: [a, b, c, d]}
    pins: VDD$n$q
    supplies: if(VOUT$n$q.listed or not VOUT$n$q.idle, VOUT$n$q.current, 0 A)

figures:
  line_time:
    {value: clocks_per_line / pixel_clock + 4 * T_VA + 4 * T_VB, unit: s, description: One line,
     section: Table 18. Image Readout Timing, errata: frame-model}
  line_rate: {value: 1 / line_time, unit: Hz, description: Lines a second, section: Table 18. Image Readout Timing}
  frame_time:
    {value: lines_per_frame * line_time + photodiode_transfer + shutter_time, unit: s, description: The readout of one frame,
     section: Table 17. Frame Rates, errata: frame-model}
  frame_rate:
    value: 1 / if(stated(timing.exposure), if(stepped or integrating, frame_time + exposure, max(frame_time, exposure)), frame_time)
    unit: Hz
    description: Frames a second; a long integration does not overlap its readout
    section: Table 17. Frame Rates
    errata: frame-model
  clock_power:
    value: sum('horizontal, reset', each.power)
    unit: W
    description: Dynamic power of the horizontal, multiplier and reset clocks
    section: Clock Capacitances
    assumption: C·V²·f, with every clock running all the time. The vertical clocks have no stated capacitance.
  power:
    value: >-
      clock_power + sum('VDD(1,2,3)(a,b,c,d)', each.dc * each.supplies) + sum('biases', abs(each.dc) * each.dc_current)
    unit: W
    description: Power drawn from the rails, on the high side
    section: Table 9. DC Bias Operating Conditions
    assumption: >-
      C·V²·f without the vertical clocks, plus the output loads and each row's largest DC current. The clocks' part is
      spent in their drivers; the rest compares with Table 5's 0.8 W. Table 1's 1.3 W does not say what it counts.
    errata: dc-currents

tables:
  - section: Table 1. General Specifications
    kind: information
    rows:
      - {description: Total pixels, nominal: 2168 × 2144}
      - {description: Effective pixels, nominal: 2120 × 2120}
      - {description: Active pixels, nominal: 2096 × 2096}
      - {description: Pixel size, nominal: 7.4 × 7.4, unit: µm}
      - {description: Active image size, nominal: 15.51 × 15.51, unit: mm}
      - {description: Charge capacity, nominal: 40000, unit: e}
      - {description: Output sensitivity (normal gain / intra-scene), nominal: 33 / 45, unit: µV/e}
      - {description: Quantum efficiency (mono at 500 / 800 nm), nominal: 50 / 12, unit: "%"}
      - {description: Read noise at 20 MHz (gain 1 / 20), nominal: < 10 / < 1, unit: e}
      - {description: Dark current (photodiode / vertical register), nominal: < 0.1 / 6, unit: e/s, errata: summary-figures}
      - {description: Dynamic range (gain 1 / intra-scene), nominal: 72 / 92, unit: dB}
      - {description: Transfer efficiency, nominal: 0.999999}
      - {description: Blooming suppression, nominal: "> 300"}
      - {description: Smear, nominal: -110, unit: dB, errata: summary-figures}
      - {description: Image lag, nominal: < 1, unit: e}
      - {kind: pixel-rate, description: 40 MHz, value: 1 / pixel_clock, what: the pixel period, min: 25 ns, note: quoted at 20 °C}
      - {description: Highest frame rate (40 / 20 MHz), nominal: 30 / 15, unit: fps, errata: frame-model}
      - {description: Power (intra-scene at 15 fps), nominal: 1300, unit: mW}

  - section: Table 3. Pin Description
    rows:
      - {kind: bias-nominal, pins: +9V, value: pin.dc, nominal: 9 V, dc_current: 10 uA, note: may be divided down from V1's third level}
      - {kind: bias, description: Pins with no figure at all, pins: references, value: pin.dc, min: -9 V, max: 17.5 V, severity: warning,
         assumption: These pins have no rating; we take the widest that any of the sensor's steady supplies has.}

  - section: Table 5. Specifications
    kind: information
    rows:
      - {symbol: DSNU, description: Dark non-uniformity, max: 2, unit: mV pp}
      - {description: Global non-uniformity, nominal: 2, max: 5, unit: "% rms"}
      - {symbol: PRNU, description: Peak-to-peak non-uniformity, nominal: 5, max: 15, unit: "% pp"}
      - {description: Centre non-uniformity, nominal: 1, max: 2, unit: "% rms"}
      - {symbol: NL, description: Non-linearity, nominal: 2, unit: "%"}
      - {symbol: ΔG, description: Gain difference between outputs, nominal: 10, unit: "%"}
      - {symbol: ΔNL, description: Error from differences in non-linearity, nominal: 1, unit: "%"}
      - {symbol: HNe, description: Horizontal charge capacity, nominal: 50, unit: ke}
      - {symbol: VNe, description: Vertical charge capacity, nominal: 50, unit: ke}
      - {symbol: PNe, description: Photodiode charge capacity, nominal: 40, unit: ke}
      - {symbol: HCTE, description: Horizontal transfer efficiency, min: 0.999995, nominal: 0.999999}
      - {symbol: VCTE, description: Vertical transfer efficiency, min: 0.999995, nominal: 0.999999}
      - {symbol: IPD, description: Photodiode dark current, nominal: 0.1, max: 3, unit: e/p/s}
      - {description: Vertical register dark current, nominal: 0.4, unit: e/p/s}
      - {symbol: Lag, description: Image lag, max: 10, unit: e}
      - {symbol: XAB, description: Antiblooming factor, min: 300, nominal: 1000}
      - {symbol: Smr, description: Smear in blue light, nominal: -100, unit: dB}
      - {description: Read noise (gain 1 / 20), nominal: 9 / < 1, unit: e}
      - {description: Excess noise factor at gain 20, nominal: 1.4}
      - {symbol: DR, description: Dynamic range (gain 1 / high gain / intra-scene), nominal: 72 / 60 / 92, unit: dB}
      - {symbol: VODC, description: DC offset of VOUT2 and VOUT3, min: 8, nominal: 10, max: 12, unit: V}
      - {symbol: VODC, description: DC offset of VOUT1, min: -0.5, nominal: 1, max: 2.5, unit: V, errata: vout1-offset}
      - {symbol: f-3dB, description: Output bandwidth into 5 pF, nominal: 250, unit: MHz}
      - {symbol: ROUT, description: Output impedance, nominal: 140, unit: ohm}
      - {symbol: ΔV/ΔN, description: Sensitivity (multiplier output / floating gate), nominal: 45 / 7.8, unit: µV/e}
      - {symbol: QEmax, description: Peak quantum efficiency (mono / R / G / B), nominal: 50 / 31 / 42 / 43, unit: "%"}
      - {description: Power with four outputs (20 / 40 MHz), nominal: 0.8 / 0.7, unit: W}
      - {description: Power with two outputs (20 / 40 MHz), nominal: 0.5 / 0.5, unit: W}
      - {description: Power with one output, nominal: 0.4, unit: W, note: one of its two figures is lost}

  - section: Table 7. Absolute Maximum Ratings
    rows:
      - {kind: absolute-environment, symbol: TOP, value: environment.temperature, min: -30 °C, max: 40 °C}
      - {kind: absolute-environment, symbol: RH, value: environment.humidity, min: 5 %, max: 90 %}
      - kind: absolute-current
        symbol: IOUT
        value: sum('outputs', if(each.listed or not each.idle, each.current, 0 A))
        what: the total of the output currents
        max: 60 mA
      - {kind: absolute-current, description: Note 14, pins: outputs, when: pin.listed or not pin.idle, value: pin.current,
         max: 15 mA, printed: -15 mA}
      - {kind: absolute-load, symbol: CL, pins: outputs, when: pin.listed or not pin.idle, value: pin.load, max: 10 pF}

  - section: Table 8. Absolute Maximum Voltage Ratings Between Pins and Ground
    kind: absolute-voltage
    value: pin.voltage
    rows:
      - {pins: vdd23, min: -0.4 V, max: 17.5 V}
      - {pins: "VOUT2(a,b,c,d), VOUT3(a,b,c,d)", min: -0.4 V, max: 15 V}
      - {pins: "VDD1(a,b,c,d), VOUT1(a,b,c,d)", min: -0.4 V, max: 7 V}
      - {pins: "V1B, V1T", relative_to: ESD.voltage, min: -0.4 V, max: 22 V, errata: below-esd}
      - {pins: "V2B, V2T, V3B, V3T, V4B, V4T", relative_to: ESD.voltage, min: -0.4 V, max: 14 V, errata: below-esd}
      - {pins: "register, steering, em-barrier, reset", min: -0.4 V, max: 10 V}
      - {pins: em-storage, min: -0.4 V, max: 20 V}
      - {pins: ESD, min: -9 V, max: 0 V}
      - {pins: SUB, min: 6.5 V, max: 40 V, errata: substrate-minimum,
         readings: [{min: 6 V, max: 40 V, section: Table 9. DC Bias Operating Conditions}]}

  - section: Power Up and Power Down Sequence
    kind: sequence-order
    value: pin.level
    rows:
      - {description: ESD first, pins: "biases, clocks except SUB, ESD, vertical", waits_for: {level: ESD.dc}}
      - {description: ESD first, pins: vertical, value: [pin.mid, pin.high], waits_for: {level: ESD.dc}}
      - {description: ESD first, pins: vertical, when: "not same(pin.low, ESD.dc)", value: pin.low, waits_for: {level: ESD.dc}}
      - description: A low level on ESD's own rail
        pins: vertical
        when: given(pin.low - ESD.dc) and same(pin.low, ESD.dc)
        value: pin.low
        waits_for: {level: ESD.dc}
        severity: warning
        assumption: A low level on ESD's own rail cannot get below ESD, so we only warn that it does not wait.
        help: Have the driver hold {pin} at 0 V until ESD is stable, or give the low level a later rail.
      - {description: SUB first, pins: "biases, clocks except SUB, ESD", waits_for: {level: SUB.dc, reaches: 4 V}, errata: substrate-first}
      - {description: SUB stable first, pins: "biases except SUB, ESD", waits_for: {level: SUB.dc}, severity: warning, errata: substrate-first}
      - {kind: sequence-level, description: No pin below ESD, pins: near-esd, relative_to: ESD.dc, min: 0 V, errata: below-esd,
         help: "Bring ESD up first and down last, and keep it at or below {pin} with both rails' tolerances."}
      - kind: sequence-level
        description: 15 V supplies on the way down, before SUB is quite gone
        pins: vdd23
        value: pin.dc
        during: power-down
        max: 15 V * 0.75
        until: {level: SUB.dc, reaches: 4 V}
        assumption: SUB is at 4 V before these supplies start; on the way down we fail one that is still within 25 % of 15 V by then.
      - kind: sequence-level
        description: On the way down, with SUB gone
        pins: biases, clocks except SUB, ESD
        value: highest(pin.level)
        what: "{pin}"
        during: power-down
        max: max(largest(pin.level) / 2, 2 V)
        until: {level: SUB.dc, reaches: 0 V}
        beyond_doubt: true
        assumption: Rails that fall together only warn; we fail a pin that keeps half its level, and 2 V, once SUB is at 0 V.
      - kind: sequence-level
        description: On the way down, with ESD gone
        pins: biases, clocks except SUB, ESD
        value: highest(pin.level)
        what: "{pin}"
        during: power-down
        max: max(largest(pin.level) * 0.75, 2 V)
        until: {level: ESD.dc, reaches: 0 V}
        beyond_doubt: true
        assumption: Rails that fall together only warn; we fail a pin that is still within 25 % of its level, and above 2 V, once ESD is at 0 V.

  - section: Table 9. DC Bias Operating Conditions
    note: A row's DC current is for all its pins together, and is shared evenly among them.
    kind: bias
    value: pin.dc
    rows:
      - {symbol: VSS1, pins: "VSS1(a,b,c,d)", min: -8.3 V, nominal: -8 V, max: -7.7 V, dc_current: 4 mA / 4}
      - {symbol: VDD1, pins: "VDD1(a,b,c,d)", min: 4.5 V, nominal: 5 V, max: 6 V, dc_current: 15 mA / 4}
      - {symbol: VDD, pins: vdd23, min: 14.7 V, nominal: 15 V, max: 15.3 V, dc_current: 18 mA / 8}
      - {pins: "VDD15ac, VDD15bd", min: 14.7 V, nominal: 15 V, max: 15.3 V, dc_current: 9 mA / 2, note: "note 17: in every state"}
      - {symbol: GND, pins: GND, min: 0 V, nominal: 0 V, max: 0 V, note: carries up to 17 mA}
      - {symbol: VSUB, pins: SUB, min: 6 V, nominal: device.VSUBREF - 0.5 V, max: device.VSUBREF + 28 V, dc_current: 1 mA,
         errata: substrate-minimum}
      - {symbol: ESD, pins: ESD, min: -8.3 V, nominal: -8 V, max: -7.7 V, dc_current: 2 mA}
      - {kind: output-current, symbol: IOUT, pins: outputs, value: pin.current, min: 2 mA, nominal: 2.5 mA, max: 5 mA}
      - {kind: device, description: Note 18, when: stated(device.VSUBREF), value: device.VSUBREF, min: 6.5 V, max: 10 V}

  - section: Table 10. Clock Levels
    kind: clock-swing
    value: pin.amplitude
    rows:
      - {kind: clock-low, pins: "H(2,1)(B,S)(a,b,c,d), steering, em-barrier", value: pin.low, min: -0.2 V, nominal: 0 V, max: 0.2 V,
         readings: [{min: 0 V, max: 0.2 V, section: Power Up and Power Down Sequence}], errata: horizontal-below-ground}
      - {kind: clock-low, pins: em-storage, value: pin.low, min: -0.3 V, nominal: 0 V, max: 0.3 V,
         readings: [{min: 0 V, max: 0.3 V, section: Power Up and Power Down Sequence}], errata: horizontal-below-ground}
      - {pins: "H(2,1)(B,S)(a,b,c,d), H2(SW2,SW3,L)(a,b,c,d)", min: 3.1 V, nominal: 3.3 V, max: 3.6 V}
      - {pins: "H2X(a,b,c,d)", min: 6.2 V, nominal: 6.6 V, max: 7 V}
      - {pins: reset, min: 3.1 V, nominal: 3.3 V, max: 3.6 V}
      - {pins: em-barrier, min: 4.6 V, nominal: 5 V, max: 5.4 V}
      - {pins: em-storage, when: not restarting and not (integrating and abs(pin.amplitude - 7 V) <= 0.5 V), min: 8 V, max: 18 V}
      - {pins: em-storage, when: resting, max: 18 V, errata: restart-level}
      - {kind: clock-low, pins: "H(1,2)(a,b,c,d)", value: pin.low, min: -0.2 V, nominal: 0 V, max: 0.2 V, severity: warning,
         readings: [{min: 0 V, max: 0.2 V, section: Power Up and Power Down Sequence}], errata: [no-h1-h2-row, horizontal-below-ground]}
      - {pins: "H(1,2)(a,b,c,d)", min: 3.1 V, nominal: 3.3 V, max: 3.6 V, severity: warning, errata: no-h1-h2-row}
      - {kind: clock-ringing, description: Note 20, pins: horizontal, value: pin.low - pin.undershoot,
         what: "{pin} with its undershoot", min: -0.4 V, errata: horizontal-below-ground}
      - {kind: coupling, description: Note 21, pins: reset, value: pin.coupling, min: 0.01 uF, max: 0.1 uF}
      - {kind: clock-ringing, description: Note 21, pins: reset, value: [pin.overshoot, pin.undershoot], max: 0.3 V, errata: reset-overshoot}

  - section: Clock Capacitances
    kind: capacitance
    rows:
      - {pins: "em-storage, em-barrier", nominal: 45 pF}
      - {pins: "H(1,2)(a,b,c,d)", nominal: 65 pF}
      - {pins: "H(1,2)(S,B)(a,b,c,d)", nominal: 75 pF}
      - {pins: steering, max: 15 pF}
      - {pins: reset, max: 15 pF, assumption: We count the reset gates among the other horizontal pins of 15 pF or less.}
      - {kind: least-capacitance, pins: [vertical, SUB], value: pin.capacitance, min: 1 nF,
         assumption: "These capacitances are not printed; we take a gate over half of a 15 × 15 mm array, and the junction under it, to have at least 1 nF."}

  - section: Table 11. VCCD
    rows:
      - {kind: clock-low, pins: vertical, value: pin.low, min: -8 V, nominal: -8 V, max: -6 V}
      - {kind: clock-mid, pins: vertical, value: pin.mid, min: -0.2 V, nominal: 0 V, max: 0.2 V}
      - {kind: clock-high, pins: "V1T, V1B", value: pin.high, min: 8.5 V, nominal: 9 V, max: 12.5 V}

  - section: Table 12. Electronic Shutter Pulse
    rows:
      - {kind: shutter-level, pins: SUB, value: pin.pulse, max: device.VSUBREF + 28 V, printed: low VSUBREF - 0.5; high VSUBREF + 28}

  - section: Table 13. Device Identification Values
    rows:
      - {kind: information, symbol: ID, description: Resistance, min: 63, nominal: 70, max: 84, unit: kΩ}
      - {kind: output-current, symbol: ID, pins: ID, when: stated(pin.current), value: pin.current, max: 0.3 mA}
      - {kind: output-current, symbol: ID, pins: ID, when: given(pin.dc), value: abs(pin.dc) / 63 kohm, max: 0.3 mA,
         what: the current into ID, severity: warning, assumption: We take the resistor to return to GND.,
         help: "Read ID through a series resistor from a low voltage, or leave it `open`."}
      - {kind: output-current, symbol: ID, pins: ID, when: given(pin.dc), value: abs(pin.dc) / 84 kohm, max: 0.3 mA,
         what: the current into ID at its highest resistance, beyond_doubt: true, assumption: We take the resistor to return to GND.,
         help: "Read ID through a series resistor from a low voltage, or leave it `open`."}

  - section: Image Acquisition
    kind: shutter-level
    value: pin.pulse
    rows:
      - {pins: SUB, min: 30 V, max: 40 V}
      - {pins: SUB, min: device.VSUBREF + 22 V, max: device.VSUBREF + 28 V}

  - section: Image Readout
    kind: timing
    when: not bypassed
    rows:
      - {value: H2X_width, min: 12 ns}
      - {value: RG1_width, min: H2X_width}
      - kind: time-fits
        for: {time: [H2X_width, RG1_width]}
        value: $time
        below: 1 / pixel_clock
        message: $time is {value} and a pixel lasts {limit}, so the floating gate senses nothing and cannot guard the multiplier

  - section: Operating Temperature
    rows:
      - {kind: handling, value: environment.temperature, nominal: -10 °C, max: 0 °C,
         help: "Cool the sensor to about -10 °C; above 0 °C its dark current can swamp the multiplier's low noise."}

  - section: Pixel Timing
    rows:
      - {kind: pixel-rate, when: not bypassed, value: 1 / pixel_clock, what: the pixel period through the multiplier, min: 50 ns,
         cite: [Table 1. General Specifications, Image Readout],
         help: "Clock at 20 MHz or less, or bypass the multiplier with `readout: normal-gain`, which allows 40 MHz."}

  - section: Black, Clamp, VOUT1, VOUT2, and VOUT3 Alignment at Line Start
    rows:
      - {kind: timing, value: clamp_end, min: 1, max: 28, severity: warning}
      - {kind: time-fits, when: stated(timing.clamp_end), value: clamp_end, below: clocks_per_line,
         message: "clamp_end is {value} and a line has {limit} cycles, so the clamp never lets the video through"}

  - section: Table 14. Timing Definitions
    kind: timing
    rows:
      - {symbol: T_VA, value: T_VA, min: 1.2 us, nominal: 1.2 us, max: 2 us}
      - {symbol: T_VB, value: T_VB, min: 1.2 us, nominal: 1.2 us, max: 4 us}
      - {symbol: T_SUB, when: shuttered, value: T_SUB, min: 2 us, nominal: 2.5 us, max: 10 us, errata: pulse-widths}
      - {symbol: T_3, value: T_3, min: 3 us, nominal: 3 us, max: 5 us, errata: pulse-widths}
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

  - section: Table 15. HCCD and EMCCD Clocks for Electronics Shutter
    kind: information
    rows:
      - {description: "H1S, H1, H1SEM, H1BEM", nominal: high}
      - {description: "H2S, H2, H2SW, H2L, H2X, H2SEM, H2BEM", nominal: low}
      - {kind: wiring, pins: "H1(SEM,BEM)(a,b,c,d)", when: stated(pin.phase), require: pin.phase == 'H1'}
      - {kind: wiring, pins: "steering, H2(SEM,BEM)(a,b,c,d)", when: stated(pin.phase), require: pin.phase == 'H2', cite: Image Readout}

  - section: Table 16. HCCD Timing
    kind: wiring
    rows:
      - {description: Every mode, for: {n: 1..2}, pins: "H${n}S(a,b,c,d)", require: pin.phase == 'H$n'}
      - {description: Single; dual; quad, for: {n: 1..2}, when: mode.outputs != 'dual-top-bottom', pins: "H${n}B(a,c)",
         require: pin.phase == 'H$n'}
      - {description: Single, when: mode.outputs == 'single', pins: H2Bb, require: pin.phase == 'H1'}
      - {description: Single, when: mode.outputs == 'single', pins: H1Bb, require: pin.phase == 'H2'}
      - {description: Dual; quad, for: {n: 1..2}, when: not unread_b, pins: "H${n}B(b,d)", require: pin.phase == 'H$n'}
      - {when: mode.outputs == 'dual-top-bottom', pins: "H1B(a,c), H2B(b,d)", require: pin.phase == 'H1', severity: warning,
         errata: top-bottom-wiring}
      - {when: mode.outputs == 'dual-top-bottom', pins: "H2B(a,c), H1B(b,d)", require: pin.phase == 'H2', severity: warning,
         errata: top-bottom-wiring}
      - {description: One direction in the bottom register, for: {n: 1..2}, when: mode.outputs == 'dual-top-bottom', pins: "H${n}Bb",
         require: "pin.phase != H${n}Ba.phase", beyond_doubt: true, errata: top-bottom-wiring,
         message: "{pin} and H${n}Ba have the same phase, so the two halves of the register run apart and half of each line is lost"}
      - {description: One direction in the top register, for: {n: 1..2}, when: mode.outputs == 'dual-top-bottom', pins: "H${n}Bd",
         require: "pin.phase != H${n}Bc.phase", beyond_doubt: true, errata: top-bottom-wiring,
         message: "{pin} and H${n}Bc have the same phase, so the two halves of the register run apart and half of each line is lost"}
      - {for: {n: 1..2}, pins: "H$n(a,b,c,d)", when: stated(pin.phase), require: pin.phase == 'H$n', cite: Image Readout}

  - section: Table 17. Frame Rates
    kind: information
    rows:
      - {description: Single / left and right / top and bottom / quad, nominal: 3.7 / 6.9 / 7.4 / 13.8, unit: fps}

  - section: Image Exposure and Readout
    kind: exposure
    value: exposure
    rows:
      - description: Without the shutter
        when: stated(timing.exposure) and not shuttered
        min: 95 % * frame_time
        assumption: We allow 5 % for rounding.
        message: exposure is {value}; with no shutter pulse the photodiodes integrate for the whole readout, {frame_time}
        help: Give SUB a shutter pulse, or make the exposure as long as the readout.
      - description: With the shutter
        when: stated(timing.exposure) and shuttered
        above: 0 s
        cite: Image Acquisition
        message: exposure is {value}, so the photodiodes collect no image
        help: End the shutter pulse before the photodiode transfer ends.

  - section: Table 18. Image Readout Timing
    rows:
      - {kind: line-length, symbol: NH, description: Single; top and bottom, when: unread_b, value: clocks_per_line, min: 2316}
      - {kind: line-length, symbol: NH, description: Left and right; quad, when: not unread_b, value: clocks_per_line, min: 1158}
      - {kind: frame-length, symbol: NV, description: Single; left and right, when: unread_c, value: lines_per_frame, min: 2144}
      - {kind: frame-length, symbol: NV, description: Top and bottom; quad, when: not unread_c, value: lines_per_frame, min: 1072}

  - section: Table 19. Storage Conditions
    kind: storage
    rows:
      - {symbol: TST, value: environment.storage_temperature, min: -55 °C, max: 80 °C}
      - {symbol: RH, value: environment.storage_humidity, min: 5 %, max: 90 %}

errata:
  summary-figures:
    sections: [Table 1. General Specifications, Table 5. Specifications]
    printed: Smear is -110 dB and -100 dB; the vertical register's dark current is 6 and 0.4 electrons a second.
    reading: Both are shown. No check rests on them.
    policy: disputed
  pin-labels:
    sections: Table 3. Pin Description
    printed: H2BEMa's pad has a Cyrillic letter, D2 has lost its label, and F16, VOUT3d, is described as quadrant b.
    reading: The pad is B9, D2 is N/C as its description says, and F16 belongs to quadrant d.
    policy: slip
  garbled-pads:
    sections: Table 3. Pin Description
    printed: The V2T and V3T rows next to D3 and D22 are garbled; D3 stands beside both V2T and N/C.
    reading: Only D22 is taken as V2T. What is on D3, D4 and D23 is unknown.
    policy: unknown
  vout1-offset:
    sections: [Table 5. Specifications, Table 8. Absolute Maximum Voltage Ratings Between Pins and Ground]
    printed: VOUT1 may rest at -0.5 V, and is rated down to -0.4 V.
    reading: The rating is checked only against a voltage that the board forces on the pin.
    policy: disputed
  substrate-minimum:
    sections: [Table 8. Absolute Maximum Voltage Ratings Between Pins and Ground, Table 9. DC Bias Operating Conditions]
    printed: SUB is rated down to 6.5 V, yet may operate at 6.0 V, which VSUBREF - 0.5 V can be.
    reading: From 6.0 V to 6.5 V is a warning.
    policy: disputed
  substrate-nominal:
    sections: [Table 9. DC Bias Operating Conditions, Table 12. Electronic Shutter Pulse]
    printed: VSUBREF - 0.5 V is the nominal in Table 9, the "Low" in Table 12 and a recommended minimum in note 16.
    reading: It is the nominal DC level, and no limit.
    policy: nominal-only
  substrate-first:
    sections: Power Up and Power Down Sequence
    printed: SUB comes up first, yet its reference needs VDD15, and 4 V on it is enough for VDD2 and VDD3.
    reading: A pin that starts before SUB passes 4 V fails; a bias that starts before SUB is stable warns.
    policy: disputed
  below-esd:
    sections: [Power Up and Power Down Sequence, Table 8. Absolute Maximum Voltage Ratings Between Pins and Ground]
    printed: No pin may ever be below ESD, yet the vertical clocks are rated to ESD - 0.4 V.
    reading: ESD is the limit for steady levels, and ESD - 0.4 V for undershoot.
    policy: stricter
  horizontal-below-ground:
    sections: [Power Up and Power Down Sequence, Table 10. Clock Levels]
    printed: Horizontal pins are never below GND, yet their low level may be -0.2 V or -0.3 V, and undershoot may reach -0.4 V.
    reading: A low level that is below GND and within Table 10 is a warning. Undershoot may reach -0.4 V.
    policy: disputed
  dc-currents:
    sections: [Table 9. DC Bias Operating Conditions, Table 5. Specifications]
    printed: A row has one maximum DC current for up to eight pins, and does not say whether it is for each.
    reading: >-
      We take it for all together. With the output loads that makes 0.9 W, against Table 5's typical 0.8 W; for each pin
      it would make 3.3 W. A rail that is enough for the first reading and not for the second gets a warning.
    policy: disputed
  no-h1-h2-row:
    sections: Table 10. Clock Levels
    printed: H1 and H2 have no row.
    reading: They are checked against the row of the other 3.3 V clocks, as a warning.
    policy: inferred
  reset-overshoot:
    sections: Table 10. Clock Levels
    printed: Note 21 limits reset overshoot to 0.3 V, and the figure that shows which way is lost.
    reading: It holds both ways, since note 20 also calls ringing below the low level overshoot.
    policy: inferred
  restart-level:
    sections: [Long Integrations and Readout, Table 10. Clock Levels]
    printed: A stopped multiplier restarts at 7 V, below the table's minimum of 8 V.
    reading: That minimum does not apply to the restart, which is a step of its own or a swing of 7 V ± 0.5 V while integrating.
    policy: inferred
  threshold:
    sections: [Image Readout, Charge Switch Threshold]
    printed: The threshold is 120 electrons in one place and 126 in the other.
    reading: Both are nominals.
    policy: nominal-only
  pulse-widths:
    sections: [Table 14. Timing Definitions, Image Acquisition, Image Readout]
    printed: The shutter takes at least 2.0 µs and the transfer 3.0 µs in the table, and 1 µs each in the text.
    reading: The table holds.
    policy: stricter
  top-bottom-wiring:
    sections: [Table 16. HCCD Timing, Table 18. Image Readout Timing]
    printed: Table 16 has one dual row, which stops the top register; Table 18 has two dual modes.
    reading: >-
      That row is left and right. Top and bottom has whole lines, so we expect each register to be wired as for one
      output. Halves that run in opposite directions fail; a direction other than towards a and c warns.
    policy: inferred
  frame-model:
    sections: [Table 17. Frame Rates, Table 1. General Specifications]
    printed: The line diagrams behind Table 17 are lost, and Table 1 claims 15 and 30 fps.
    reading: >-
      A line is its clock cycles plus 4·(T_VA + T_VB), 9.6 µs at the minimum. At 20 MHz this gives all four rates of
      Table 17. Those of Table 1 do not follow. A frame adds T_3, and T_SUB with a shutter.
    policy: inferred

ledger:
  - {section: Table 1. General Specifications, rules: pixel-clock-too-fast, unchecked: The rest is information.}
  - {section: Table 2. Ordering Information, unchecked: Every part offers every mode. Export licences are no matter for the board.}
  - {section: Dark Reference Pixels, unchecked: Which dark rows and columns serve as the black reference is a matter for image processing.}
  - section: Table 3. Pin Description
    rules:
      [required-pin-open, no-connect-pin-driven, ground-pin-off-ground, bias-far-from-nominal,
       driver-shared-by-different-clocks, driver-carries-two-signals, gate-on-wrong-phase, level-far-out-of-range,
       voltage-far-out-of-range, ringing-out-of-range, kae-04471-gates-share-driver]
  - {section: Table 4. Typical Operation Conditions, unchecked: How the maker measures Table 5.}
  - {section: Table 5. Specifications, unchecked: What the sensor delivers; a board cannot break it.}
  - {section: Table 6. Defect Definitions, unchecked: The maker's grading of each sensor.}
  - section: Table 7. Absolute Maximum Ratings
    rules:
      [environment-beyond-absolute-maximum, output-current-beyond-absolute-maximum, output-load-beyond-absolute-maximum,
       output-driven, tied-output-over-rating]
  - section: Table 8. Absolute Maximum Voltage Ratings Between Pins and Ground
    rules: [voltage-beyond-absolute-maximum, power-up-beyond-absolute-maximum, power-down-beyond-absolute-maximum]
    unchecked: >-
      An output is checked only if the board ties it to a voltage, and a reset gate only if the board gives its levels:
      the sensor sets both. Note 15 refers to an application note on bright light, which we do not have.
  - section: Power Up and Power Down Sequence
    rules:
      [power-up-out-of-order, power-down-out-of-order, power-up-level-wrong, power-down-level-wrong, clock-low-out-of-range,
       kae-04471-pin-below-esd]
    unchecked: A board file does not say when the camera reads VSUBREF, which is valid only once VDD15 is up.
  - section: Table 9. DC Bias Operating Conditions
    rules:
      [bias-out-of-range, output-current-out-of-range, device-value-out-of-range, rail-overloaded,
       kae-04471-rail-may-be-overloaded, kae-04471-substrate-off-reference, kae-04471-reference-loaded,
       kae-04471-clocked-during-shutter]
  - section: Table 10. Clock Levels
    rules:
      [clock-low-out-of-range, clock-swing-out-of-range, clock-rings-too-far, coupling-capacitor-out-of-range,
       kae-04471-multiplier-level-shared, kae-04471-multiplier-level-fixed, kae-04471-stopped-clock-off-level]
    unchecked: A board file shows that a multiplier's rail is its own, and not that software can set it.
  - section: Clock Capacitances
    rules:
      [edge-longer-than-pulse, edge-never-reaches-level, coupling-divides-swing, driver-peak-current-exceeded,
       rail-overloaded-by-clocks, drive-too-weak-for-any-load]
  - section: Figure 10. EMCCD Clock Adjustable Levels
    rules: [kae-04471-multiplier-level-shared, kae-04471-multiplier-levels-track, kae-04471-multiplier-level-fixed]
  - {section: Figure 11. Reset Clock Drivers, rules: kae-04471-reset-overdamped}
  - section: Table 11. VCCD
    rules:
      [clock-low-out-of-range, clock-mid-out-of-range, clock-high-out-of-range, clock-level-not-in-datasheet,
       kae-04471-vertical-low-too-shallow, kae-04471-stopped-clock-off-level]
    unchecked: Note 22 does not say how far to raise the low level below -10 °C.
  - {section: Table 12. Electronic Shutter Pulse, rules: [shutter-level-out-of-range, kae-04471-substrate-off-reference]}
  - section: Table 13. Device Identification Values
    rules: output-current-out-of-range
    unchecked: A board file does not say whether the circuit is switched off once the resistor has been read.
  - section: Image Acquisition
    rules:
      [shutter-level-out-of-range, kae-04471-clocked-during-shutter, kae-04471-shutter-always-on,
       kae-04471-clock-moves-in-shutter]
  - section: Image Readout
    rules:
      [timing-out-of-range, pixel-clock-too-fast, clock-phase-wrong, kae-04471-multiplier-overfilled,
       kae-04471-multiplier-near-full, kae-04471-bypass-switch-open, kae-04471-bypass-reset-never-low,
       kae-04471-register-stopped, kae-04471-horizontal-not-parked, kae-04471-horizontal-phases-wrong,
       kae-04471-exit-gate-too-early, kae-04471-floating-gate-not-reset, kae-04471-bypass-switch-moves,
       kae-04471-both-switches-open, kae-04471-output-gate-misses-pixels, kae-04471-switch-cannot-steer, time-does-not-fit]
    unchecked: >-
      That the switch acts 28 cycles after the floating gate depends on the video, which a capture of clocks does not
      show.
  - section: EMCCD Operation
    rules:
      [kae-04471-multiplier-level-shared, kae-04471-multiplier-phases-unequal, kae-04471-gain-against-advice,
       kae-04471-gain-disagrees-with-level, kae-04471-multiplier-edges-out-of-order]
    unchecked: Calibrating each sensor's gain, and the time spent near saturation, are matters of use.
  - {section: Operating Temperature, rules: handling-against-advice}
  - {section: Charge Switch Threshold, rules: kae-04471-threshold-far-from-nominal}
  - {section: Pixel Timing, rules: [pixel-clock-too-fast, kae-04471-pulse-longer-than-pixel], unchecked: The diagram is lost.}
  - {section: "Black, Clamp, VOUT1, VOUT2, and VOUT3 Alignment at Line Start", rules: [timing-out-of-range, time-does-not-fit]}
  - section: Table 14. Timing Definitions
    rules:
      [timing-out-of-range, kae-04471-vertical-pulse-short, kae-04471-vertical-step-out-of-range,
       kae-04471-vertical-pulse-missing]
  - {section: "Clock Edge Alignments for V1, V2, V3, V4", unchecked: The diagrams are lost.}
  - section: Electronic Shutter
    rules: [kae-04471-clocked-during-shutter, kae-04471-clock-moves-in-shutter]
  - section: Table 15. HCCD and EMCCD Clocks for Electronics Shutter
    rules: [kae-04471-clocked-during-shutter, clock-phase-wrong, kae-04471-horizontal-not-parked]
  - section: Table 16. HCCD Timing
    rules:
      [clock-phase-wrong, kae-04471-unused-register-not-high, kae-04471-horizontal-phases-wrong,
       kae-04471-unused-register-clocked]
    unchecked: The multiplier and reset gates of an unused quadrant have no stated level; they may run or stand still.
  - {section: Table 17. Frame Rates, unchecked: The frame_rate figure reproduces all four.}
  - {section: Image Exposure and Readout, rules: exposure-disagrees-with-shutter, unchecked: The flow chart is lost.}
  - {section: Table 18. Image Readout Timing, rules: [line-length-wrong, frame-length-wrong]}
  - section: Long Integrations and Readout
    rules:
      [kae-04471-amplifiers-glow, kae-04471-amplifier-supply-grounded, kae-04471-amplifier-half-off,
       kae-04471-amplifier-off-level-wrong, kae-04471-floating-gate-unpowered, kae-04471-restart-level-wrong,
       kae-04471-amplifiers-down-unexplained]
    unchecked: The flow chart is lost. Each step is checked as a scenario; that the board lists every step is not.
  - {section: Table 19. Storage Conditions, rules: storage-out-of-range}
  - {section: Storage and Handling, unchecked: "Handling, cleaning and soldering are in other documents, which we do not have."}
