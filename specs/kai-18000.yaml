# Model-transcribed from the text of a scanned datasheet, in which the figures, some table columns and some signs are lost.
format: 1
sensor: KAI-18000
title: 4320 × 4160 interline CCD, forty outputs at 17 MHz
document: {id: PS0067, revision: "3.1"}
notes:
  - The pin table lists the die's bond pads. The pins of the custom package are not in the datasheet.
  - The datasheet gives no absolute maximum for SUB, RD or the high side of V1 and V2; they fail far outside their operating ranges.
  - The reset clock's capacitance is lost with its figure, so give its edges as rise and fall, not by a driver.
  - The timing diagrams are lost, so the place of TVD, TVPD and TVST in a line or a frame is unknown.
  - The datasheet says nothing about soldering.
  - The datasheet mentions binning and gives no timing for it. With `vertical_binning`, `lines_per_frame` counts the lines that are read.
  - Outputs 1 to 10 are taken to belong to quadrant A, 11 to 20 to B, 21 to 30 to D and 31 to 40 to C, as the pads lie.
  - The datasheet's 239-cycle line is `clocks_per_line` 222 and a `TVT` of 17 cycles; the retrace is not counted twice.
  - To switch an output off, give its VDD `GND` and its VOUT `open`. For a quadrant, do so for its ten outputs and give
    its clocks, RD and OG `GND`. For standby, give every V1, V2, VH, H1 and H2 `GND`, and give `standby_flush`.

parts:
  section: Ordering Information
  rows:
    - catalog: 4H2259
      number: KAI-18000-AAA-XR-AE
      aliases: [KAI-18000-AAA-XR-AE-CUST, KAI-18000-AAA-XR-AE-CUST PROPRIETARY PKG-RAD]
      description: mono; custom PGA; taped coated glass; RAD
    - catalog: 4H0260
      number: KAI-18000-ABA-XR-AE
      aliases: [KAI-18000-ABA-XR-AE-CUST, KAI-18000-ABA-XR-AE-CUST PROPRIETARY PKG-EM, KAI-18000-ABA-XR-AE- CUST PROPRIETARY PKG-EM]
      description: mono with microlens; custom PGA; taped coated glass; EM
    - catalog: 4H0261
      number: KAI-18000-ABA-XR-AM
      aliases: [KAI-18000-ABA-XR-AM-CUST, KAI-18000-ABA-XR-AM-CUST PROPRIETARY PKG-MECH, KAI-18000-ABA-XR-AM- CUST PROPRIETARY PKG-MECH]
      description: mono with microlens; custom PGA; taped coated glass; mechanical sample
    - catalog: 4H0402
      number: KAI-18000-ABA-XR-AA
      aliases: [KAI-18000-ABA-XR-AA-CUST, KAI-18000-ABA-XR-AA-CUST PROPRIETARY PKG-FM, KAI-18000-ABA-XR-AA- CUST PROPRIETARY PKG-FM]
      description: mono with microlens; custom PGA; taped coated glass; FM

modes:
  state:
    choices: [imaging, standby]
    optional: true
    description: Left out, it is standby when every vertical and horizontal clock is held at 0 V
    section: Line Timing
  vertical_binning:
    type: count
    default: 1
    reason: Without binning every row has to be read, so leaving the key out skips nothing.
    description: Rows that are summed in the horizontal register for each line that is read
    section: Output
  horizontal_binning:
    type: count
    default: 1
    reason: Without binning the output is reset for every pixel, so leaving the key out skips nothing.
    description: Pixels that are summed on the output between two reset pulses
    section: Output

device:
  VAB: {type: V, range: 8 V .. 15 V, description: Substrate bias on the shipping container, section: Expected Range of DC Bias Operating Conditions}
  RL: {type: V, range: -2.9 V .. -2.7 V, description: Reset low level assigned at delivery, section: Expected Range of Clock Levels}

timing:
  TVD: {type: s, description: Vertical delay}
  TVT: {type: s, description: "Horizontal retrace, in which H1 and H2 stand still"}
  TVHM: {type: s, description: VH high}
  TVHL: {type: s, description: VH low before the horizontal clocks restart}
  TVM: {type: s, description: Flat part of each half of a vertical cycle}
  TVS: {type: s, optional: true, description: Vertical edge; the rise and fall of V1 and V2 already give it}
  TL: {type: s, optional: true, description: Line time; the clocks in a line and TVT already give it}
  TV2H: {type: s, description: Photodiode transfer}
  TVPD: {type: s, description: Vertical pedestal}
  TVST: {type: s, description: Vertical delay in the frame timing}
  TR: {type: s, description: Reset pulse}
  TRT: {type: s, optional: true, description: Reset edge; the rise of the reset pins already gives it}
  THR: {type: s, description: Skew between the reset pulse and the rising edge of H2}
  TH: {type: s, optional: true, description: Flat part of a horizontal clock; pixel_clock and the edges already give it}
  THT: {type: s, optional: true, description: Horizontal edge; the rise of H1 and H2 already gives it}
  TSH: {type: s, description: Shutter pulse}
  TPIX: {type: s, optional: true, description: Pixel period; pixel_clock already gives it}
  standby_flush: {type: s, description: Vertical clocking between standby and the first image; needed only with standby}

phases: [H1, H2]

pins:
  section: Bond Pad Locations
  pads_are: die
  rows:
    - name: GND
      pads: 1, 4, 7, 10, 13, 18, 22, 25, 28, 31, 36, 39, 42, 45, 49, 54, 57, 60, 63, 66, 78, 93, 96, 99, 102, 105, 110, 114,
        117, 120, 123, 128, 131, 134, 137, 141, 146, 149, 152, 155, 158, 171
      role: ground
      description: Ground (the p-well)
    - name: VOUT(1..40)
      pads: 2, 5, 8, 11, 14, 19, 23, 26, 29, 32, 37, 40, 43, 46, 50, 55, 58, 61, 64, 67,
        157, 154, 151, 148, 145, 140, 136, 133, 130, 127, 122, 119, 116, 113, 109, 104, 101, 98, 95, 92
      role: output
      description: Video output
      errata: pad-table
    - name: VDD(1..40)
      pads: 3, 6, 9, 12, 15, 20, 24, 27, 30, 33, 38, 41, 44, 47, 51, 56, 59, 62, 65, 68,
        156, 153, 150, 147, 144, 139, 135, 132, 129, 126, 121, 118, 115, 112, 108, 103, 100, 97, 94, 91
      role: bias
      description: Supply of one output amplifier
      errata: pad-table
    - {name: "H1_(A,B,C,D)(1,2)", pads: [177, 16, 34, 52, 125, 107, 162, 143], role: clock, signal: H1, description: Horizontal phase 1 of five outputs, errata: pad-table}
    - {name: "H2_(A,B,C,D)(1,2)", pads: [178, 17, 35, 53, 124, 106, 161, 142], role: clock, signal: H2, description: Horizontal phase 2 of five outputs, errata: pad-table}
    - {name: "RESET_(A,B,C,D)", pads: [21, 48, 111, 138], role: clock, signal: R, aliases: "R_(A,B,C,D)", description: Reset gates of a quadrant}
    - {name: "RD_(A,B,C,D)", pads: [180, 69, 90, 159], role: bias, description: Reset drains of a quadrant}
    - {name: "OG_(A,B,C,D)", pads: [179, 70, 89, 160], role: bias, description: Output gates of a quadrant}
    - {name: "VH_(A,B,C,D)", pads: [176, 73, 86, 163], role: clock, signal: VH, description: Last vertical gate of a quadrant}
    - {name: "V1_(A,B,C,D)", pads: [174, 74, 84, 164], role: clock, levels: [low, mid], signal: V1, description: Vertical phase 1 of a quadrant}
    - {name: "V1_(A,B,C,D)", pads: [175, 75, 85, 165]}
    - {name: "V2_(A,B,C,D)", pads: [172, 76, 82, 166], role: clock, levels: [low, mid, high], signal: V2, description: Vertical phase 2 of a quadrant}
    - {name: "V2_(A,B,C,D)", pads: [173, 77, 83, 167]}
    - {name: SUB, pads: [79, 80, 169, 170], role: bias, pulsed: true, aliases: VSUB, description: Substrate}
    - {name: ESD, pads: [81, 168], role: bias, aliases: VESD, description: Bias of the protection transistors}
    - {name: NC, pads: [71, 72, 87, 88], role: no-connect, aliases: N/C, description: Not connected}

groups:
  amplifiers: VDD(1..40)
  horizontal: H(1,2)_(A,B,C,D)(1,2)
  reset: RESET_(A,B,C,D)
  array: V(1,2)_(A,B,C,D)
  last-gates: VH_(A,B,C,D)
  vertical: array, last-gates
  protected: reset, horizontal, OG_(A,B,C,D)
  after-esd: biases, horizontal, reset except SUB, ESD

define:
  shuttered: given(SUB.pulse) or not stated(SUB.pulse)
  # The datasheet gives "0 V" no tolerance; this is the one that it gives the vertical clocks' 0 V level.
  near_zero: 0.25 V
  # A level this near ground is taken as meant to be off; between the two it warns.
  off_level: 2 V
  stopped_A: sum('V(1,2,H)_A, H(1,2)_A(1,2)', if(given(each.level) and max(-lowest(each.level), highest(each.level)) <= off_level, 0, 1)) == 0
  stopped_B: sum('V(1,2,H)_B, H(1,2)_B(1,2)', if(given(each.level) and max(-lowest(each.level), highest(each.level)) <= off_level, 0, 1)) == 0
  stopped_C: sum('V(1,2,H)_C, H(1,2)_C(1,2)', if(given(each.level) and max(-lowest(each.level), highest(each.level)) <= off_level, 0, 1)) == 0
  stopped_D: sum('V(1,2,H)_D, H(1,2)_D(1,2)', if(given(each.level) and max(-lowest(each.level), highest(each.level)) <= off_level, 0, 1)) == 0
  state_named: stated(mode.state)
  standby: if(state_named, mode.state == 'standby', stopped_A and stopped_B and stopped_C and stopped_D)
  # Stopped clocks mean a quadrant that is powered down, unless the whole sensor stands by with its biases on.
  off_A: stopped_A and (not standby or min(abs(RD_A.dc), abs(OG_A.dc)) <= off_level)
  off_B: stopped_B and (not standby or min(abs(RD_B.dc), abs(OG_B.dc)) <= off_level)
  off_C: stopped_C and (not standby or min(abs(RD_C.dc), abs(OG_C.dc)) <= off_level)
  off_D: stopped_D and (not standby or min(abs(RD_D.dc), abs(OG_D.dc)) <= off_level)
  live_amplifiers: >-
    if(off_A, 0, sum('VDD(1..10)', if(each.idle, 0, 1))) + if(off_B, 0, sum('VDD(11..20)', if(each.idle, 0, 1)))
    + if(off_D, 0, sum('VDD(21..30)', if(each.idle, 0, 1))) + if(off_C, 0, sum('VDD(31..40)', if(each.idle, 0, 1)))
  loaded_outputs: sum('outputs', if(given(each.dc) or given(each.current) and each.current == 0 A, 0, 1))
  reads_out: live_amplifiers > 0 and loaded_outputs > 0
  binned: mode.vertical_binning > 1 or mode.horizontal_binning > 1
  slow_scan: given(pixel_clock) and pixel_clock <= 17 MHz * 2 / 3
  slowdown: 17 MHz / pixel_clock
  vertical_edges: >-
    max(if(given(V2_A.rise + V2_A.fall), lowest(V2_A.rise) + lowest(V2_A.fall), 0 s),
    if(given(V2_B.rise + V2_B.fall), lowest(V2_B.rise) + lowest(V2_B.fall), 0 s),
    if(given(V2_C.rise + V2_C.fall), lowest(V2_C.rise) + lowest(V2_C.fall), 0 s),
    if(given(V2_D.rise + V2_D.fall), lowest(V2_D.rise) + lowest(V2_D.fall), 0 s), if(stated(timing.TVS), 2 * TVS, 0 s))
  # One vertical cycle overlaps the readout of a line; each further row that is summed takes a cycle of its own.
  binning_time: if(mode.vertical_binning > 1, (mode.vertical_binning - 1) * max(vertical_edges + 2 * TVM, TVT), 0 s)
  clocked_line: clocks_per_line / pixel_clock + TVT + binning_time
  line_pause: if(stated(timing.TL), max(TL - clocked_line, 0 s), 0 s)
  vertical_period: line_time / max(mode.vertical_binning, 1)
  vertical_delay: if(given(TVD), TVD, 0 s)
  clocking_time: 1 / pixel_clock * clocks_per_line * lines_per_frame
  shutter_time: if(shuttered and given(TSH), TSH, 0 s)

idle:
  - pins: amplifiers
    when: given(pin.dc) and abs(pin.dc) <= off_level
    section: Bond Pads
    description: An amplifier is switched off by taking its supply to 0 V; its current sink has to be off too.
  - for: {n: 1..40}
    pins: VOUT$n
    when: VDD$n.idle and (pin.current == 0 A or pin.dc == 0 V)
    section: Bond Pads
    description: An output is off when its supply is at 0 V and its current sink is disabled.
  - for: {q: [A, B, C, D]}
    pins: V(1,2,H)_$q, H(1,2)_$q(1,2), RESET_$q, RD_$q, OG_$q
    when: off_$q
    section: Architecture
    description: A quadrant is powered down, with its clocks and biases at 0 V.
  - pins: vertical, horizontal
    when: standby
    section: Line Timing
    description: In standby the vertical and horizontal clocks rest at 0 V.
  - pins: reset
    when: standby and pin.held and pin.dc >= -2.9 V
    section: Line Timing
    description: The datasheet does not say what reset does in standby; we let it rest at or above its low level.

activity:
  - pins: horizontal
    rate: pixel_clock
    width: 0.5 / pixel_clock
    assumption: We take the horizontal clocks to be square waves that run all the time.
  - {pins: reset, rate: "pixel_clock / max(mode.horizontal_binning, 1)", width: TR}
  - {pins: array, rate: 1 / vertical_period, width: vertical_period / 2}
  - {pins: last-gates, rate: 1 / vertical_period, width: TVHM}
  - {pins: SUB, rate: frame_rate, width: TSH}
  - {for: {n: 1..40}, pins: VDD$n, supplies: VOUT$n.current}
  - {for: {n: 1..40}, pins: VOUT$n, offset: "if(VDD$n.idle, 0 V, 4 V .. 14 V)", impedance: 100 ohm .. 200 ohm}

figures:
  line_time: {value: clocks_per_line / pixel_clock + TVT + binning_time + line_pause, unit: s, description: One line, section: Line Timing}
  line_rate: {value: 1 / line_time, unit: Hz, description: Lines a second, section: Line Timing}
  frame_time:
    value: lines_per_frame * line_time + TVPD + TV2H + TVST + vertical_delay + shutter_time
    unit: s
    description: The readout of one frame
    section: Image Readout Flow
    errata: frame-model
  frame_rate:
    value: 1 / if(stated(timing.exposure), max(frame_time, exposure), frame_time)
    unit: Hz
    description: Frames a second, in continuous operation
    section: Image Readout Flow
    errata: frame-model
  amplifier_power:
    value: 0.75 mA * sum('amplifiers', each.dc)
    unit: W
    description: The first two stages of the amplifiers
    section: Power — Estimated
  output_power:
    value: 7 V * sum('outputs', each.current)
    unit: W
    description: The third stages, which drop 7 V on the die
    section: Power — Estimated
  vertical_ground_power:
    value: 400 nF / 8 / vertical_period * sum('array', each.step * each.step)
    unit: W
    description: f·C·V² from V1 and V2 to ground
    section: Power — Estimated
  # Opposite phases put twice the swing across the capacitance between them: 4·C·V² for a pair, or 2·C·V² for each pin.
  vertical_coupling_power:
    value: 2 * 24 nF / 4 / vertical_period * sum('array', each.step * each.step)
    unit: W
    description: f·C·V² between V1 and V2
    section: Power — Estimated
  horizontal_ground_power:
    value: 0.8 nF / 16 * pixel_clock * sum('horizontal', each.step * each.step)
    unit: W
    description: f·C·V² from H1 and H2 to ground
    section: Power — Estimated
  horizontal_coupling_power:
    value: 2 * 0.2 nF / 8 * pixel_clock * sum('horizontal', each.step * each.step)
    unit: W
    description: f·C·V² between H1 and H2
    section: Power — Estimated
  power:
    value: amplifier_power + output_power + vertical_ground_power + vertical_coupling_power + horizontal_ground_power
      + horizontal_coupling_power
    unit: W
    description: The datasheet's estimate at this board's levels and rates; it overstates the clocks' heat in the die
    section: Power — Estimated
    errata: power-swing

tables:
  - section: Summary Specification
    kind: information
    note: Typical values at 20 °C.
    rows:
      - {description: Total pixels, nominal: 4320 × 4224}
      - {description: Effective pixels, nominal: 4320 × 4160, printed: 4320 × 4144, errata: pixel-counts}
      - {description: Active pixels, nominal: 4320 × 4144, printed: 4320 × 4160, errata: pixel-counts}
      - {description: Outputs, nominal: 40}
      - {description: Pixel size, nominal: 8.0 × 8.0, unit: µm}
      - {description: Image diagonal, nominal: 47.89, unit: mm}
      - {description: Chip size, nominal: 37.00 × 36.00, unit: mm}
      - {description: Aspect ratio, nominal: "1:1"}
      - {description: Saturation signal, nominal: 50000, unit: e}
      - {description: Peak quantum efficiency, nominal: 55, unit: "%"}
      - {description: Solar-weighted quantum efficiency, nominal: 31, unit: "%", note: 400 to 900 nm}
      - {description: Output sensitivity, nominal: 30, unit: µV/e}
      - {description: Total noise at 17 MHz, nominal: < 25, unit: e}
      - {description: Vertical charge capacity, nominal: 60000, unit: e}
      - {description: Dark current, nominal: < 0.5, unit: nA/cm²}
      - {description: Dark current doubling temperature, nominal: 7, unit: °C}
      - {description: Dynamic range, nominal: 60, unit: dB}
      - {description: Charge transfer efficiency, nominal: "> 0.99999"}
      - {description: Blooming suppression, nominal: 200}
      - {description: Smear, nominal: -85, unit: dB}
      - {description: Image lag, nominal: < 10, unit: e}
      - {description: Data rate, max: 20, unit: MHz, errata: pixel-rate, note: checked with TPIX}

  - section: Output
    rows:
      - kind: frame-length
        description: Rows in a bin
        when: stated(mode.vertical_binning)
        value: mode.vertical_binning
        min: 1
        max: 2112
        errata: binning-model
        help: Give the number of rows that are summed, from 1 for no binning to the 2112 of a half.
      - kind: line-length
        description: Pixels in a bin
        when: stated(mode.horizontal_binning)
        value: mode.horizontal_binning
        min: 1
        max: 222
        help: Give the number of pixels that are summed, from 1 for no binning to the 222 of a register.

  - section: Output SPICE Model
    kind: information
    note: Level 1 NMOS at DC. The figures are for load stages 1 and 2, then drive stages 1, 2 and 3.
    rows:
      - {symbol: VTO, nominal: -2.3 / -2.3 / -2.74 / -2.74 / -2.74}
      - {symbol: LAMBDA, nominal: 0.0179 / 0.0179 / 0.0672 / 0.0672 / 0.0672}
      - {symbol: GAMMA, nominal: 0.96 / 0.96 / 0.68 / 0.68 / 0.68}
      - {symbol: KP, nominal: 2.51e-5 / 2.51e-5 / 2.84e-5 / 2.84e-5 / 2.84e-5}
      - {symbol: PHI, nominal: 0.34 / 0.34 / 0.09 / 0.09 / 0.09}
      - {symbol: W, nominal: 13 / 96 / 4.6 / 37 / 352, unit: µm}
      - {symbol: L, nominal: 5 / 5 / 2 / 2 / 2, unit: µm}
      - {description: Output pad capacitance, nominal: 3, unit: pF}

  - section: ESD Protection
    rows:
      - kind: absolute-voltage
        description: Protected pins to ESD, with no exception for transients
        pins: protected, GND
        value: pin.voltage
        relative_to: ESD.voltage
        above: 0 V
        below: 15 V
        cite: Expected Range of DC Bias Operating Conditions
        errata: esd-window

  - section: Power — Estimated
    kind: information
    rows:
      - {description: Amplifier stages 1 and 2, nominal: 450, unit: mW, note: 40 × 0.75 mA × 15 V}
      - {description: Amplifier stage 3, nominal: 1400, unit: mW, note: 40 × 5 mA × 7 V}
      - {description: Vertical clocks to ground, nominal: 2305, unit: mW, note: "400 nF, 9 V, 0.071 MHz"}
      - {description: V1 to V2, nominal: 553, unit: mW, note: "24 nF, 18 V, 0.071 MHz"}
      - {description: Horizontal clocks to ground, nominal: 340, unit: mW, note: "0.8 nF, 5 V, 17 MHz", errata: power-swing}
      - {description: H1 to H2, nominal: 340, unit: mW, note: "0.2 nF, 10 V, 17 MHz", errata: power-swing}
      - {description: Total, nominal: 5.4, unit: W}

  - section: Image Performance Operational Conditions
    kind: information
    rows:
      - {description: Frame time, nominal: 33, unit: ms, note: without the shutter}
      - {description: Horizontal clock, nominal: 20, unit: MHz, errata: pixel-rate}
      - {description: Light, nominal: 530, unit: nm, note: green LED}

  - section: Imaging Performance Specifications
    kind: information
    note: At 20 °C. Where a row has under three figures its columns are lost, and they are placed by their sense.
    rows:
      - {symbol: NL, description: Nonlinearity, nominal: 2, max: 3, unit: "%", note: 10 to 90 % of saturation; no binning}
      - {symbol: ΔG, description: Gain difference between outputs, nominal: 4, max: 10, unit: "%", note: as for NL}
      - {symbol: HNe, description: Horizontal charge capacity, min: 60, nominal: 65, unit: ke}
      - {symbol: VNe, description: Vertical charge capacity, min: 54, nominal: 60, unit: ke}
      - {symbol: PNe, description: Photodiode charge capacity, min: 45, nominal: 50, unit: ke}
      - {symbol: HCTE, description: Horizontal transfer efficiency, min: 0.99997}
      - {symbol: VCTE, description: Vertical transfer efficiency, min: 0.99999}
      - {symbol: PRNU, description: Photoresponse non-uniformity, min: 1, max: 3, unit: "%"}
      - {symbol: Ipd, description: Photodiode dark current, nominal: 60, unit: e/p/s}
      - {symbol: Ipd, description: Photodiode dark current, nominal: 0.05, max: 0.2, unit: nA/cm²}
      - {symbol: Ivd, description: Vertical register dark current, nominal: 280, unit: e/p/s}
      - {symbol: Ivd, description: Vertical register dark current, nominal: 0.2, max: 0.5, unit: nA/cm²}
      - {symbol: Lag, description: Image lag, nominal: < 10, max: 50, unit: e}
      - {symbol: Xab, description: Antiblooming factor, min: 100, nominal: 200}
      - {symbol: Smr, description: Vertical smear, nominal: -85, unit: dB, printed: 85, errata: lost-signs}
      - {symbol: ne-T, description: Read noise, nominal: 23, max: 25, unit: e rms, note: without the system's noise}
      - {symbol: Vodc, description: Output DC offset, min: 4, nominal: 8.5, max: 14, unit: V}
      - {symbol: ROUT, description: Output impedance, min: 100, nominal: 130, max: 200, unit: ohm}
      - {symbol: ΔV/ΔN, description: Output sensitivity, min: 30, nominal: 32, unit: µV/e}
      - {symbol: QEmin, description: Solar-weighted quantum efficiency, min: 29, nominal: 31, unit: "%"}
      - {symbol: MTF, description: Modulation transfer function, min: 55, nominal: 58, unit: "%", note: FM parts}

  - section: Defect Definitions
    kind: information
    note: For parts with microlenses. The count of column defects is lost.
    rows:
      - {description: Major defective pixels, max: 200, note: 25 mV in the dark; 15 % at 80 % of saturation}
      - {description: Minor bright pixels, max: 2000, note: 8 mV in the dark}
      - {description: Clusters, max: 80, note: 2 to 10 major defects that touch}

  - section: Maximum Ratings
    rows:
      - {kind: absolute-environment, symbol: T, value: environment.temperature, min: -50 °C, max: 50 °C}
      - {kind: absolute-environment, symbol: RH, value: environment.humidity, min: 5 %, max: 90 %}
      - {kind: absolute-current, symbol: Iout, pins: outputs, value: pin.current, min: 0 mA, max: 6 mA, errata: current-per-output}
      - kind: bias-nominal
        description: Note 3
        pins: outputs
        when: 0 mA < pin.current <= 6 mA
        value: pin.current
        nominal: 5 mA
        cite: Video Loading
      - {kind: absolute-load, symbol: C, pins: outputs, when: not pin.idle, value: pin.load, max: 25 pF, cite: Video Loading, errata: output-load}

  - section: Maximum Voltage Ratings Between Pin (or Function)
    kind: absolute-voltage
    value: pin.voltage
    rows:
      - {description: Protected pins to ESD, pins: [protected, GND], relative_to: ESD.voltage, min: 0 V, max: 17 V, errata: esd-window}
      - description: VH to ESD
        pins: last-gates
        relative_to: ESD.voltage
        min: 0 V
        max: 17 V
        readings: [{section: Bond Pad Locations}]
        errata: vh-protection
      - {kind: absolute-difference, description: Between protected pins, pins: protected, against: protected, relative_to: other.voltage, min: -17 V, max: 17 V}
      - kind: absolute-difference
        description: VH to protected pins
        pins: last-gates
        against: protected, last-gates
        relative_to: other.voltage
        min: -17 V
        max: 17 V
        readings: [{section: Bond Pad Locations}]
        errata: vh-protection
      - {description: Amplifier supplies to GND, pins: amplifiers, min: 0 V, max: 25 V, errata: supply-at-ground}

  - section: Expected Range of DC Bias Operating Conditions
    kind: bias
    value: pin.dc
    rows:
      - {symbol: OG, pins: "OG_(A,B,C,D)", min: -3.25 V, nominal: -3 V, max: -2.75 V, dc_current: 0.001 mA}
      - {symbol: RD, pins: "RD_(A,B,C,D)", min: 12.25 V, nominal: 12.5 V, max: 12.75 V, dc_current: 0.001 mA}
      - {symbol: VDD, pins: amplifiers, min: 14.5 V, nominal: 15 V, max: 15.5 V, dc_current: 0.8 mA, note: the current is for one unloaded output}
      - {symbol: GND, pins: GND, min: 0 V, nominal: 0 V, max: 0 V}
      - {symbol: SUB, pins: SUB, min: 8 V, max: 15 V, note: the nominal is this sensor's VAB}
      - {symbol: ESD, pins: ESD, min: -9.5 V, nominal: -9 V, max: -8.5 V, dc_current: 1 mA}
      - {kind: device, symbol: VAB, when: stated(device.VAB), value: device.VAB, min: 8 V, max: 15 V}

  - section: Expected Range of Clock Levels
    rows:
      - {kind: clock-high, symbol: V2H, pins: "V2_(A,B,C,D)", value: pin.high, min: 9.75 V, nominal: 10 V, max: 10.25 V}
      - {kind: clock-mid, symbol: V1M V2M, pins: array, value: pin.mid, min: -0.25 V, nominal: 0 V, max: 0.25 V}
      - {kind: clock-low, symbol: V1L V2L, pins: array, value: pin.low, min: -9.25 V, nominal: -9 V, max: -8.75 V}
      - {kind: clock-high, symbol: H1H H2H, pins: horizontal, value: pin.high, min: 0.25 V, nominal: 0.5 V, max: 0.75 V}
      - {kind: clock-low, symbol: H1L H2L, pins: horizontal, value: pin.low, min: -5.25 V, nominal: -5 V, max: -4.75 V}
      - kind: clock-swing
        symbol: H1 H2
        pins: horizontal
        value: pin.amplitude
        min: 3.75 V
        nominal: 5 V
        max: 6.25 V
        printed: 5, in no column
        severity: warning
        assumption: The datasheet gives one figure, 5 V, and its column is lost; we warn beyond 25 % from it.
        errata: horizontal-amplitude
      - {kind: clock-low, symbol: RL, pins: reset, value: pin.low, min: -2.9 V, nominal: -2.8 V, max: -2.7 V, errata: reset-tolerance}
      - {kind: device, symbol: RL, when: stated(device.RL), value: device.RL, min: -2.9 V, max: -2.7 V}
      - {kind: clock-swing, symbol: Ramp, pins: reset, value: pin.amplitude, min: 5.5 V, cite: Large Signal Output, errata: reset-amplitude}
      - {kind: shutter-level, symbol: Vshutter, pins: SUB, value: pin.pulse, min: 37 V, nominal: 40 V, max: 44 V, errata: shutter-level}
      - {kind: clock-high, symbol: VHH, pins: last-gates, value: pin.high, min: 2 V, nominal: 2.25 V, max: 2.5 V, errata: vh-high}
      - kind: clock-ringing
        description: VH's overshoot
        pins: last-gates
        when: stated(pin.overshoot)
        value: highest(pin.voltage)
        what: "{pin} with its overshoot"
        relative_to: ESD.voltage
        max: 17 V
        beyond_doubt: true
        errata: vh-protection
      - {kind: clock-ringing, description: VH's overshoot, pins: last-gates, when: stated(pin.overshoot), value: highest(pin.voltage),
         what: "{pin} with its overshoot", max: 2.5 V, severity: warning, errata: vh-protection}
      - {kind: clock-low, symbol: VHL, pins: last-gates, value: pin.low, min: -9.25 V, nominal: -9 V, max: -8.75 V}

  - section: Power Up Sequence
    kind: sequence-order
    rows:
      - {description: "Note 1: after ESD", pins: after-esd, value: pin.level, waits_for: {level: ESD.dc}}
      - {description: "Note 1: after SUB", pins: [after-esd, vertical], value: pin.level, waits_for: {level: SUB.dc, reaches: 3 V}}
      - {description: "Note 1: after ESD", pins: vertical, value: [pin.mid, pin.high], waits_for: {level: ESD.dc}}
      - {description: "Note 1: after ESD", pins: vertical, when: "not same(pin.low, ESD.dc)", value: pin.low, waits_for: {level: ESD.dc}}
      - description: "Note 1: a low level on ESD's own rail"
        pins: vertical
        when: given(pin.low - ESD.dc) and same(pin.low, ESD.dc)
        value: pin.low
        waits_for: {level: ESD.dc}
        severity: warning
        assumption: A low level on ESD's own rail cannot get below ESD, so we only warn that it does not wait.
        help: Have the driver hold {pin} at 0 V until ESD is stable, or give the low level a later rail.
      - {kind: first-shutter, description: Note 2, when: shuttered, value: power.first_shutter, min: settled(ESD.dc)}
      - kind: sequence-level
        description: Note 3
        pins: amplifiers
        value: pin.dc
        max: 15 V / 2
        until: {level: SUB.dc, reaches: 0 V}
        assumption: The note forbids "+15 V" with SUB at 0 V; we take that as any level nearer to 15 V than to 0 V.
      - kind: sequence-level
        description: Note 3, before SUB is quite gone
        pins: amplifiers
        value: pin.dc
        during: power-down
        max: 15 V * 0.75
        until: {level: SUB.dc, reaches: 3 V}
        assumption: Note 1 has SUB above 3 V before VDD starts; on the way down we fail a VDD that is still within 25 % of 15 V by then.
      - kind: sequence-level
        description: Note 1 on the way down, with SUB gone
        pins: after-esd, vertical except amplifiers
        value: highest(pin.level)
        what: "{pin}"
        during: power-down
        max: max(largest(pin.level) / 2, 2 V)
        until: {level: SUB.dc, reaches: 0 V}
        beyond_doubt: true
        assumption: Rails that fall together only warn; we fail a pin that keeps half its level, and 2 V, once SUB is at 0 V.
      - kind: sequence-level
        description: Note 1 on the way down, with ESD gone
        pins: after-esd, vertical
        value: highest(pin.level)
        what: "{pin}"
        during: power-down
        max: max(largest(pin.level) * 0.75, 2 V)
        until: {level: ESD.dc, reaches: 0 V}
        beyond_doubt: true
        assumption: Rails that fall together only warn; we fail a pin that is still within 25 % of its level, and above 2 V, once ESD is at 0 V.
      - {kind: sequence-level, description: Note 4, pins: SUB, value: pin.dc, min: 0 V}
      - {kind: bias, description: Note 4, pins: SUB, when: stated(pin.undershoot), value: lowest(pin.voltage), what: SUB with its undershoot, above: 0 V}
      - {kind: sequence-level, description: Vertical clocks to ESD, pins: vertical, value: pin.low, relative_to: ESD.dc, min: -0.4 V}
      - {kind: information, description: SUB current limit that guards against a wrong ESD voltage, max: 10, unit: mA, note: optional}

  - section: Clock Line Capacitances
    kind: capacitance
    note: Estimates for sizing drivers. Each bond pad adds 3.1 pF, and the capacitance between two phases counts twice.
    rows:
      - pins: array
        nominal: 50 nF + 2 * 6 nF + 2 * 3.1 pF
        errata: capacitance-figure
        assumption: We share the power table's 400 nF and 24 nF among the quadrants, and count the second twice for opposite phases.
      - pins: horizontal
        nominal: 51 pF + 2 * 25 pF + 3.1 pF
        assumption: We count the 25 pF between H1 and H2 twice, since they swing in opposite directions.
      - {pins: SUB, nominal: 20 nF + 4 * 3.1 pF, errata: capacitance-figure}
      - {pins: last-gates, nominal: 50 pF + 3.1 pF}
      - {kind: least-capacitance, pins: reset, value: pin.capacitance, min: 3.1 pF,
         assumption: "The reset gates' capacitance is lost; it is at least that of their bond pad."}

  - section: Timing Requirements (for 17 MHz Operation)
    kind: timing-nominal
    rows:
      - {symbol: TVD, value: TVD, nominal: 2 us, errata: timing-columns}
      - {symbol: TVT, when: not slow_scan, value: TVT, nominal: 1 us, errata: timing-columns}
      - {symbol: TVHM, value: TVHM, nominal: 0.25 us, errata: timing-columns}
      - {symbol: TVHL, value: TVHL, nominal: 0.5 us, errata: timing-columns}
      - {symbol: TVM, when: not slow_scan, value: TVM, nominal: 3 us, errata: timing-columns}
      - {symbol: TVS, pins: array, when: not slow_scan, value: [pin.rise, pin.fall], nominal: 4.029 us, errata: timing-columns}
      - {symbol: TVS, when: not slow_scan, value: TVS, nominal: 4.029 us, errata: timing-columns}
      - {symbol: TL, subjects: TL, when: not slow_scan and mode.vertical_binning <= 1, value: [line_time, TL], what: the line time, nominal: 14.058 us, errata: timing-columns}
      - {kind: timing, symbol: TV2H, value: TV2H, min: 10 us, cite: Frame Timing, errata: transfer-minimum}
      - {symbol: TVPD, value: TVPD, nominal: 20 us, printed: 20 s, errata: [timing-columns, timing-units]}
      - {symbol: TVST, value: TVST, nominal: 200 us, errata: timing-columns}
      - {kind: timing, symbol: TR, value: TR, min: 6 ns, nominal: 8 ns, readings: [{min: 6 ns, max: 8 ns}], errata: reset-columns}
      - {kind: rise-time, symbol: TRT, pins: reset, value: pin.rise, min: 0 ns, max: 4 ns, readings: [{min: 0 ns, section: Pixel Timing}], errata: reset-columns}
      - {kind: timing, symbol: TRT, value: TRT, min: 0 ns, max: 4 ns, readings: [{min: 0 ns, section: Pixel Timing}], errata: reset-columns}
      - {kind: timing, symbol: THR, when: not slow_scan, value: THR, min: 0 ns, nominal: 2 ns, max: 4 ns, cite: Pixel Timing, errata: timing-units}
      - {symbol: TH, when: not slow_scan, value: TH, nominal: 21.4 ns, errata: [timing-columns, timing-units]}
      - {kind: rise-time, symbol: THT, pins: horizontal, when: not slow_scan, value: pin.rise, min: 0 ns, nominal: 8 ns, max: 10 ns, errata: timing-units}
      - {kind: timing, symbol: THT, when: not slow_scan, value: THT, min: 0 ns, nominal: 8 ns, max: 10 ns, errata: timing-units}
      - kind: fall-time
        symbol: THT
        pins: horizontal
        value: pin.fall
        max: 10 ns
        severity: warning
        assumption: The table names only the rise time; one phase falls as the other rises, so we advise the same for the fall.
      - {symbol: TSH, when: shuttered, value: TSH, nominal: 5 us, errata: timing-columns}
      - kind: pixel-rate
        symbol: TPIX
        value: pixel_clock
        max: 17 MHz
        printed: 58.82353 ns
        readings: [{max: 20 MHz, section: Summary Specification}]
        errata: pixel-rate
      - {kind: pixel-rate, symbol: TPIX, value: TPIX, min: 1 / 17 MHz, readings: [{min: 50 ns, section: Summary Specification}], errata: pixel-rate}
      - kind: timing
        description: TPIX against pixel_clock
        when: stated(timing.TPIX)
        value: TPIX
        equals: 1 / pixel_clock
        within: 1 % / pixel_clock
        severity: warning
        assumption: We allow 1 % for rounding.
        help: TPIX is the period of pixel_clock; correct one of them, or leave TPIX out.
      # In slow scan a time may be the table's, or longer by as much as the pixel is.
      - {symbol: TVT, description: In slow scan, when: slow_scan, value: TVT, nominal: "min(max(TVT, 1 us), 1 us * slowdown)", errata: slow-scan}
      - {symbol: TVM, description: In slow scan, when: slow_scan, value: TVM, nominal: "min(max(TVM, 3 us), vertical_period / 2)", errata: slow-scan}
      - {symbol: TVS, description: In slow scan, when: slow_scan, value: TVS, nominal: "min(max(TVS, 4.029 us), 4.029 us * slowdown)", errata: slow-scan}
      - symbol: TVS
        description: In slow scan
        for: {edge: [rise, fall]}
        pins: array
        when: slow_scan
        value: lowest(pin.$edge)
        what: "{pin} $edge time"
        nominal: min(max(lowest(pin.$edge), 4.029 us), 4.029 us * slowdown)
        errata: slow-scan
      - {kind: timing, description: In slow scan, when: slow_scan, value: [THR, THT], min: 0 ns}
      - {kind: timing, symbol: THR, description: In slow scan, when: slow_scan, value: THR, max: 4 ns, severity: warning, errata: slow-scan}
      - {kind: timing, symbol: THT, description: In slow scan, when: slow_scan, value: THT, max: 10 ns, severity: warning, errata: slow-scan}
      - {kind: rise-time, symbol: THT, description: In slow scan, pins: horizontal, when: slow_scan, value: pin.rise, max: 10 ns, severity: warning, errata: slow-scan}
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
      - {kind: pulse-needed, value: [TVHM, TL]}
      - {kind: pulse-needed, when: shuttered, value: TSH}
      - kind: time-fits
        description: Charging the substrate
        when: shuttered and TSH > 0 s and not given(SUB.peak_current)
        value: TSH
        min: 20 nF * (37 V - 15 V) / 20 A
        cite: Clock Line Capacitances
        assumption: Where the board gives the shutter's driver no peak_current, we take it to give 20 A at most.
        message: TSH is {value}; even 20 A takes {limit} to lift the substrate's 20 nF by the least legal 22 V
        help: Lengthen TSH to its nominal 5 µs.
      - kind: event-order
        for: {time: [TVD, TVHL, TVM, TVS, TVPD, TVST, TH]}
        value: $time
        min: 0 s
        message: $time is {value}, so its step of the sequence would end before it starts
      - kind: time-fits
        for: {time: [TR, THR, TH]}
        value: $time
        below: 1 / pixel_clock
        message: $time is {value}; it is part of a pixel, which lasts only {limit}
      - kind: time-fits
        value: TVHL
        max: vertical_period
        message: TVHL is {value}; it is part of a vertical cycle, which lasts only {limit}
      - kind: time-fits
        value: TVM
        max: vertical_period / 2
        message: TVM is {value}; it is part of half a vertical cycle, which lasts only {limit}
      - kind: time-fits
        when: stated(timing.TL)
        value: TL
        min: 99 % * clocks_per_line / pixel_clock
        message: TL is {value}; the line's {clocks_per_line} clock cycles alone take longer
        help: Correct TL, or leave it out.
      - {kind: time-fits, value: THT, max: 1.5 / pixel_clock, message: "THT is {value}, over three times the pulse, so H1 and H2 never get near their levels"}
      - {kind: time-fits, value: TRT, max: 3 * TR, message: "TRT is {value}, over three times TR, so reset never gets near its high level"}
      - {kind: time-fits, value: TVS, max: 1.5 * vertical_period, message: "TVS is {value}, over three times the pulse, so V1 and V2 never get near their levels"}

  - section: Image Readout Flow
    rows:
      - {kind: line-length, description: 6 dummy and 216 image pixels, value: clocks_per_line, min: 222, cite: Architecture}
      - {kind: frame-length, description: 32 dark and 2080 photoactive rows, when: mode.vertical_binning <= 1, value: lines_per_frame, min: 2112, nominal: 2314}
      - {kind: frame-length, description: The same rows in bins, when: mode.vertical_binning > 1, value: lines_per_frame, min: 2112 / mode.vertical_binning, errata: binning-model}

  - section: Electronic Shutter Description
    kind: exposure
    value: exposure
    rows:
      - description: Without the shutter
        when: stated(timing.exposure) and not shuttered and not standby
        min: 95 % * frame_time
        cite: Image Performance Operational Conditions
        assumption: We allow 5 % for rounding.
        message: exposure is {value}; with no shutter pulse the photodiodes integrate for the whole frame, {frame_time}
        help: Give SUB a shutter pulse, or make the exposure as long as the frame.
      - description: With the shutter
        when: stated(timing.exposure) and shuttered and not standby
        min: TV2H
        cite: Image Readout Flow
        assumption: The diagram is lost; we take the shutter pulse to end before the photodiode transfer starts.
        message: exposure is {value}; it ends with the photodiode transfer, which alone takes {limit}
        help: Lengthen the exposure, or shorten TV2H.

  - section: Line Timing
    rows:
      - {kind: wiring, for: {n: 1..2}, pins: "H${n}_(A,B,C,D)(1,2)", when: stated(pin.phase), require: pin.phase == 'H$n'}
      - {kind: timing, description: Clocking after standby, when: standby or stated(timing.standby_flush), value: standby_flush, min: 100 ms}

  - section: Video Loading
    kind: information
    rows:
      - {description: Total load on an output pad, max: 30, unit: pF, note: at 17 MHz and 5 mA, errata: output-load}

  - section: Storage Conditions
    kind: storage
    rows:
      - {symbol: TST, value: environment.storage_temperature, min: -55 °C, max: 50 °C, printed: 55 and 50, errata: lost-signs}
      - {symbol: RH, value: environment.storage_humidity, min: 5 %, max: 90 %}

  - section: ESD
    kind: information
    rows:
      - {description: Human body model (class 0), max: 250, unit: V}
      - {description: Machine model (class A), max: 200, unit: V}

errata:
  pixel-counts:
    sections: [Summary Specification, Architecture]
    printed: There are 4144 effective rows and 4160 active ones.
    reading: They are swapped. 4224 rows less 64 dark ones make 4160, and less 16 buffer rows 4144.
    policy: slip
  esd-window:
    sections: [ESD Protection, Maximum Voltage Ratings Between Pin (or Function)]
    printed: A protected pin stays under ESD + 15 V with no exception in one place, and may reach ESD + 17 V in the other.
    reading: Both can be met, so 15 V holds.
    policy: stricter
  vh-protection:
    sections: [Maximum Voltage Ratings Between Pin (or Function), ESD Protection, Bond Pad Locations, Revision Changes]
    printed: The ratings list VH as ESD-protected. The pad table and the text do not, and revision 3.0 says that it is not.
    reading: >-
      VH outside the protected pins' ratings warns. If VH has no rating, its own range is all that is known to be
      safe, so overshoot past that range warns, and overshoot past the ratings too fails.
    policy: disputed
  pad-table:
    sections: Bond Pad Locations
    printed: The function column of pads 106 to 108 is shifted, and the scan garbles names such as VOUT5S.
    reading: Each pad is what its name says.
    policy: slip
  power-swing:
    sections: [Power — Estimated, Expected Range of Clock Levels]
    printed: The 5.4 W estimate has a horizontal swing of 5 V; the nominal levels are 5.5 V apart.
    reading: The power figure uses the board's swing, which makes 5.5 W at the nominal levels.
    policy: inferred
  lost-signs:
    sections: [Imaging Performance Specifications, Storage Conditions]
    printed: Smear is 85 dB, and the storage temperature runs from 55 to 50 °C.
    reading: They are -85 dB and -55 °C.
    policy: slip
  current-per-output:
    sections: Maximum Ratings
    printed: The 6 mA is a total for "both" outputs, on a sensor with forty outputs at 5 mA each.
    reading: It is the limit for each output.
    policy: slip
  output-load:
    sections: [Maximum Ratings, Video Loading]
    printed: The load is at most 25 pF in one place and under 30 pF in the other.
    reading: Both can be met, so 25 pF holds.
    policy: stricter
  horizontal-amplitude:
    sections: Expected Range of Clock Levels
    printed: The horizontal amplitude is 5, in a column that is lost.
    reading: It is no hard limit. Legal levels give 5 to 6 V.
    policy: nominal-only
  supply-at-ground:
    sections: [Power Up Sequence, Bond Pads, Maximum Voltage Ratings Between Pin (or Function)]
    printed: Note 4 wants VDD above GND at all times, yet the rating starts at 0 V and an output is switched off with VDD at 0 V.
    reading: VDD may be at 0 V, and never below it.
    policy: slip
  reset-tolerance:
    sections: Expected Range of Clock Levels
    printed: Note 6 assigns each sensor its own reset low level, and breaks off before it gives the tolerance.
    reading: The table's range holds for the level on the pin; over 0.1 V from the assigned level warns.
    policy: unknown
  reset-amplitude:
    sections: [Expected Range of Clock Levels, Large Signal Output]
    printed: The reset amplitude is 5.5 V in the table, and the text speaks of a 5 V driver.
    reading: Note 7 calls the table's figure a minimum, so 5.5 V holds.
    policy: stricter
  shutter-level:
    sections: [Expected Range of Clock Levels, Electronic Shutter Description, Electronic Shutter Timing]
    printed: The table allows 37 to 44 V. The text asks for at least 40 V, and once for over 45 V.
    reading: Outside the table fails, and under 40 V warns. No pulse can meet both the table and the 45 V.
    policy: disputed
  vh-high:
    sections: Expected Range of Clock Levels
    printed: VHH is 2 to 2.5 V, while note 5 advises 1 V above the vertical middle level against radiation damage.
    reading: No level meets both, and the table holds.
    policy: disputed
  capacitance-figure:
    sections: [Clock Line Capacitances, Power — Estimated]
    printed: The figure has lost the values for V1 and V2, the pin of its 20 nF "per sensor", and all of the reset clock.
    reading: V1 and V2 come from the power table. The 20 nF is SUB's, the only pulsed pin that the quadrants share.
    policy: inferred
  timing-columns:
    sections: Timing Requirements (for 17 MHz Operation)
    printed: Most rows have one figure, and its column is lost.
    reading: Such a figure is taken as a nominal.
    policy: nominal-only
  timing-units:
    sections: Timing Requirements (for 17 MHz Operation)
    printed: TVPD is "20 s", and THR, TH and THT have no unit.
    reading: TVPD is in µs. The others are in ns, as TH and THT add up to half a pixel.
    policy: slip
  transfer-minimum:
    sections: [Timing Requirements (for 17 MHz Operation), Frame Timing]
    printed: TV2H is 10 µs, in a column that is lost.
    reading: It is a minimum, since the text requires V2 to stay high for at least that long.
    policy: inferred
  reset-columns:
    sections: [Timing Requirements (for 17 MHz Operation), Pixel Timing]
    printed: TR is "6 8" and TRT is "0 4", in columns that are lost. The text leaves the slowest edge to the sampling circuit.
    reading: The first figure is the minimum. The second is a nominal or a maximum, so above it warns.
    policy: disputed
  pixel-rate:
    sections: [Timing Requirements (for 17 MHz Operation), Maximum Ratings, Summary Specification]
    printed: TPIX is 17 MHz rounded up, and the ratings call 17 MHz the maximum. The summary allows 20 MHz.
    reading: 17 MHz passes, up to 20 MHz warns, and more fails.
    policy: disputed
  slow-scan:
    sections: [Timing Requirements (for 17 MHz Operation), Pixel Timing]
    printed: The table is for 17 MHz, and the text leaves the slowest edges to the sampling circuit.
    reading: >-
      At two thirds of that rate or less, its maxima for edges and skews are advice, and the times that fill a line may
      grow with it. An edge still has to fit its pulse.
    policy: inferred
  binning-model:
    sections: [Output, Vertical to Horizontal Transfer]
    printed: The sensor can bin, and no timing is given for it.
    reading: Each further row in a bin adds one vertical cycle, two edges and twice TVM, to the line. Summing pixels saves no time.
    policy: inferred
  frame-model:
    sections: [Image Readout Flow, Frame Timing]
    printed: 2314 lines are said to make 33.3 ms; they take 32.5 ms, and the frame timing diagram is lost.
    reading: A frame is its lines plus TVPD, TV2H, TVST, TVD and the shutter's TSH, which gives 30.5 frames a second.
    policy: inferred

ledger:
  - {section: Summary Specification, rules: pixel-clock-too-fast, unchecked: The rest is information.}
  - {section: Ordering Information, unchecked: Every part has the same limits and modes.}
  - section: Architecture
    rules: [line-length-wrong, kai-18000-quadrant-half-off, kai-18000-output-on-in-dead-quadrant, kai-18000-nothing-read-out]
  - section: Vertical to Horizontal Transfer
    rules:
      [kai-18000-retrace-too-short, kai-18000-vh-pulse-too-long, kai-18000-horizontal-not-parked,
       kai-18000-row-transfer-out-of-phase, kai-18000-vertical-cycle-wrong, kai-18000-level-time-out-of-range]
  - {section: Horizontal Register to Floating Diffusion, unchecked: Its reset alignment is checked as THR.}
  - section: Output
    rules: [frame-length-wrong, line-length-wrong, kai-18000-substrate-not-vab]
    unchecked: A board file does not say how much charge binning puts on the 1500 mV amplifier.
  - {section: Output SPICE Model, unchecked: Information only.}
  - section: ESD Protection
    rules: [voltage-beyond-absolute-maximum, power-up-beyond-absolute-maximum, power-down-beyond-absolute-maximum]
    unchecked: The external Schottky diode is optional, and is not modelled.
  - section: Bond Pads
    rules: [kai-18000-output-half-off, kai-18000-output-unloaded]
    unchecked: A board file gives all pads of one name one entry; netlist-pads-not-joined checks their wiring in a schematic.
  - section: Bond Pad Locations
    rules:
      [required-pin-open, no-connect-pin-driven, ground-pin-off-ground, output-driven, driver-shared-by-different-clocks,
       driver-carries-two-signals, gate-on-wrong-phase]
    unchecked: The pads' coordinates are not transcribed.
  - {section: Power — Estimated, unchecked: The power figures reproduce each term; there is no limit.}
  - {section: Image Performance Operational Conditions, rules: exposure-disagrees-with-shutter, unchecked: The rest is how the maker measures.}
  - {section: Imaging Performance Specifications, unchecked: What the sensor delivers; a board cannot break it.}
  - {section: Defect Definitions, unchecked: The maker's grading of each sensor.}
  - section: Maximum Ratings
    rules:
      [environment-beyond-absolute-maximum, output-current-beyond-absolute-maximum, output-load-beyond-absolute-maximum,
       tied-output-over-rating, bias-far-from-nominal]
  - section: Maximum Voltage Ratings Between Pin (or Function)
    rules:
      [voltage-beyond-absolute-maximum, pin-to-pin-beyond-absolute-maximum, power-up-beyond-absolute-maximum,
       power-down-beyond-absolute-maximum]
  - section: Expected Range of DC Bias Operating Conditions
    rules:
      [bias-out-of-range, device-value-out-of-range, rail-overloaded, kai-18000-substrate-not-vab,
       voltage-beyond-absolute-maximum, power-up-beyond-absolute-maximum]
  - section: Expected Range of Clock Levels
    rules:
      [clock-low-out-of-range, clock-mid-out-of-range, clock-high-out-of-range, clock-swing-out-of-range,
       shutter-level-out-of-range, device-value-out-of-range, clock-level-not-in-datasheet, kai-18000-mid-levels-differ,
       kai-18000-low-levels-differ, kai-18000-high-levels-differ, kai-18000-reset-low-not-rl,
       voltage-far-out-of-range, ringing-out-of-range, clock-rings-too-far, shutter-pulse-shorted]
    unchecked: Note 5's VHH lies outside the table's range.
  - section: Power Up Sequence
    rules:
      [power-up-out-of-order, power-down-out-of-order, power-up-level-wrong, power-down-level-wrong,
       bias-out-of-range, shutter-pulsed-too-early, kai-18000-vertical-clock-below-esd]
    unchecked: >-
      Note 4's current limit and diodes are optional; its signs of VDD and ESD are checked as maximum ratings. Note 5 is
      one acceptable order, not the only one.
  - section: Clock Line Capacitances
    rules:
      [edge-longer-than-pulse, edge-never-reaches-level, coupling-divides-swing,
       driver-peak-current-exceeded, rail-overloaded-by-clocks, drive-too-weak-for-any-load]
    unchecked: The reset clock's figure is lost, so its load on a driver or a rail is unknown.
  - section: Timing Requirements (for 17 MHz Operation)
    rules:
      [timing-out-of-range, timing-far-from-nominal, rise-time-out-of-range, fall-time-out-of-range, pixel-clock-too-fast,
       pulse-does-not-fit, needed-pulse-missing, events-out-of-order, time-does-not-fit]
  - section: Image Readout Flow
    rules: [line-length-wrong, frame-length-wrong, kai-18000-vertical-clocks-pause, kai-18000-line-timing-stops]
  - section: Electronic Shutter Description
    rules: [kai-18000-shutter-below-advice, kai-18000-substrate-not-vab, exposure-disagrees-with-shutter]
  - {section: Large Signal Output, rules: [clock-swing-out-of-range, kai-18000-reset-low-not-rl]}
  - section: Line Timing
    rules:
      [clock-phase-wrong, timing-out-of-range, kai-18000-retrace-too-short, kai-18000-vertical-cycle-too-long,
       kai-18000-line-times-differ, kai-18000-vertical-clocks-pause, kai-18000-clock-on-in-standby,
       kai-18000-horizontal-not-parked, kai-18000-horizontal-starts-too-soon, kai-18000-horizontal-phases-wrong,
       kai-18000-line-timing-stops]
    unchecked: The smoothness that it asks of V1 and V2 has no figure.
  - section: Edge Alignment V1 and V2 Clock
    rules: [kai-18000-vertical-edges-unequal, kai-18000-vertical-crossover-off-centre]
  - section: Frame Timing
    rules: [timing-out-of-range, kai-18000-vertical-edges-unequal, kai-18000-photodiode-edges-uncompensated]
    unchecked: The slopes of the edges that compensate each other have no tolerance, and are not compared.
  - {section: Pixel Timing, rules: [timing-out-of-range, rise-time-out-of-range, kai-18000-line-not-reset]}
  - section: Electronic Shutter Timing
    rules: [kai-18000-shutter-below-advice, kai-18000-shutter-in-readout, kai-18000-horizontal-stops-in-shutter]
  - {section: Video Loading, rules: [output-load-beyond-absolute-maximum, bias-far-from-nominal]}
  - {section: Noise Factors, unchecked: A ranking of the pins by their effect on noise; it sets no limit.}
  - {section: Storage Conditions, rules: storage-out-of-range}
  - {section: ESD, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Cover Glass Care and Cleanliness, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Environmental Exposure, unchecked: "A board file does not show light, dust, sudden changes of temperature or storage for over a year."}
