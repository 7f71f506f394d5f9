# Model-transcribed from a text copy of the datasheet, in which the figures are lost.
format: 1
sensor: KLI-8023
title: 8002 × 3 trilinear CCD, three outputs at up to 6 MHz
document: {id: PS-0052, revision: "1.1"}
notes:
  - The pin table does not say which pad is A or B, or R, G or B, so those pads are known only as families.
  - The timing diagrams are lost, so the edges that bound T_pd, T_tg1, T_tg2 and T_dr are unknown.
  - The datasheet sets no power sequence; only the absolute maximum ratings are checked while the rails ramp.
  - The datasheet gives no humidity limit, no fall time, and no supply current apart from the output loads.

parts:
  section: Ordering Information
  rows:
    - {catalog: 4H0614, number: KLI-8023-AAA-ED-AA, description: mono; coated glass; standard}
    - {catalog: 4H0617, number: KLI-8023-AAA-ED-AE, description: mono; coated glass; engineering}
    - {catalog: 4H0615, number: KLI-8023-DAA-ED-AA, description: colour; coated glass; standard}
    - {catalog: 4H0618, number: KLI-8023-DAA-ED-AE, description: colour; coated glass; engineering}

modes:
  dynamic_range:
    {choices: [normal, high], description: Sets RD and the reset clock's high level, section: High Dynamic Range Mode (DR)}
  exposure_control: {type: flag, description: Whether any LOG gate is clocked, section: Exposure Control}
  correlated_double_sampling:
    type: flag
    default: true
    reason: With it T_cd and T_sd are checked, so leaving the key out skips nothing.
    description: Whether the video is clamped and then sampled in each pixel
    section: Timing

timing:
  T_int: {type: s, optional: true, aliases: 1L, description: Line period; needed only if the clocks pause between lines}
  T_pd: {type: s, description: Transfer from the photodiodes to the shift registers}
  T_tg1: {type: s, description: Clearing of transfer gate 1}
  T_tg2: {type: s, description: Clearing of transfer gate 2}
  T_dr: {type: s, description: Draining of the photodiodes through a LOG gate}
  T_rst: {type: s, description: Reset pulse}
  T_cd: {type: s, description: From the clamp to the H2 edge}
  T_sd: {type: s, description: From the sample to the reset edge}

phases: [H1, H2]

pins:
  section: Pin Description and Device Orientation
  rows:
    - {pads: [1, 3, 4, 5, 10, 11, 15, 18, 20, 21, 23, 27, 30, 31, 33, 37, 38, 40], name: SUB, role: ground, description: Substrate and ground}
    - {pads: [2, 22], name: "H2(A,B)", family: true, role: clock, signal: H2, aliases: ["φ2(A,B)", "PHI2(A,B)"], description: Shift register phase 2, errata: pad-families}
    - {pads: [6, 7, 34], name: "LOG(R,G,B)", family: true, role: clock, signal: LOG, description: Exposure gate, errata: pad-families}
    - {pads: 8, name: LS, role: bias, description: Light shield and exposure drain}
    - {pads: 9, name: TG2, role: clock, signal: TG, description: Transfer gate 2, errata: transfer-gates-tied}
    - {pads: 12, name: PHIR, role: clock, aliases: φR, description: Reset gate}
    - {pads: [13, 17, 24], name: "VSS(R,G,B)", family: true, role: bias, description: Amplifier return, errata: pad-families}
    - {pads: [14, 16, 25], name: "VID(R,G,B)", family: true, role: output, description: Video output, errata: pad-families}
    - {pads: [19, 39], name: "H1(A,B)", family: true, role: clock, signal: H1, aliases: ["φ1(A,B)", "PHI1(A,B)"], description: Shift register phase 1, errata: pad-families}
    - {pads: 26, name: VDD, role: bias, description: Amplifier supply}
    - {pads: 28, name: OG, role: bias, description: Output gate}
    - {pads: 29, name: RD, role: bias, aliases: VRD, description: Reset drain}
    - {pads: 32, name: TG1, role: clock, signal: TG, description: Transfer gate 1, errata: transfer-gates-tied}
    - {pads: 35, name: ID, role: bias, description: Input diode for testing}
    - {pads: 36, name: IG, role: bias, description: Input gate for testing}

groups:
  shift: H1A, H1B, H2A, H2B
  transfer: TG1, TG2
  exposure-gates: LOG(R,G,B)
  returns: VSS(R,G,B)
  gates: shift, transfer, PHIR, OG, IG, exposure-gates
  diodes: outputs, returns, RD, VDD, LS, ID

define:
  normal_range: mode.dynamic_range == 'normal'
  high_range: mode.dynamic_range == 'high'
  clocked_time: clocks_per_line / pixel_clock
  declared_line: if(stated(timing.T_int), max(clocked_time, T_int), if(stated(timing.exposure), max(clocked_time, exposure), clocked_time))
  transfer_time: max(if(given(T_pd), T_pd, 0 s), if(given(T_tg1), T_tg1, 0 s), if(given(T_tg2), T_tg2, 0 s))
  # The 8022 cells have to be shifted out however long the transfer takes.
  transfer_overrun: max(transfer_time + min(clocks_per_line, 8022) / pixel_clock - declared_line, 0 s)
  soldered: not (stated(environment.soldering_method) and environment.soldering_method == 'socket')

idle:
  - pins: exposure-gates
    when: not mode.exposure_control
    section: Clock Level Conditions for Operation
    description: Without exposure control the LOG gates are grounded.
  - pins: exposure-gates
    when: pin.held and not (LOGR.held and LOGG.held and LOGB.held)
    section: Exposure Control and Transfer Gates
    description: Each channel has its own gate, and the reference design clocks only two of the three.

activity:
  - pins: shift
    rate: pixel_clock
    width: 0.5 / pixel_clock
    assumption: We take the shift clocks to be square waves that run all the time.
  - {pins: PHIR, rate: pixel_clock, width: T_rst}
  - for: {n: 1..2}
    pins: TG$n
    rate: line_rate
    width: T_tg$n
    assumption: We take a transfer gate to switch once a line, and to have to settle within its clear time.
  - {pins: exposure-gates, rate: line_rate, width: T_dr}
  - {pins: outputs, offset: "if(high_range, 8 V .. 13 V, 5.5 V .. 10 V)"}
  - {pins: VDD, supplies: "sum('outputs', each.current)"}

figures:
  line_time:
    value: declared_line + transfer_overrun
    unit: s
    description: One line, with its transfer period
    section: AC Timing Requirements
    errata: line-period-unit
  line_rate:
    {value: 1 / line_time, unit: Hz, description: Lines a second, section: AC Timing Requirements, errata: line-period-unit}
  clock_power:
    value: sum('clocks', each.power)
    unit: W
    description: Dynamic power of the clocks
    section: Clock Line Capacitance
    assumption: C·V²·f, with every clock running all the time.
  power:
    value: clock_power + VDD.dc * VDD.supplies
    unit: W
    description: Power drawn from the rails
    section: DC Bias Operating Conditions
    assumption: The clocks' C·V²·f plus the output loads; the datasheet does not give the amplifiers' own current.

tables:
  - section: Summary Specification
    kind: information
    note: Typical values at 25 °C and 1 MHz.
    rows:
      - {description: Pixels, nominal: 8002 × 3, errata: summary-figures}
      - {description: Pixel size, nominal: 9 × 9, unit: µm}
      - {description: Pixel pitch, nominal: 9, unit: µm}
      - {description: Spacing of the arrays, nominal: 108, unit: µm, note: 12 lines}
      - {description: Imager size, nominal: 72.0 × 0.225, unit: mm}
      - {description: Saturation signal (normal / high range), nominal: 185 / 400, unit: ke, errata: summary-figures}
      - {description: Dynamic range at 2 MHz (normal / high range), nominal: 84 / 90, unit: dB, errata: summary-figures}
      - {description: Responsivity at 460 / 540 / 650 nm, nominal: 14 / 17 / 26, unit: V/µJ/cm², errata: summary-figures}
      - {description: Output sensitivity, nominal: 14.4, unit: µV/e, errata: summary-figures}
      - {description: Dark current, nominal: 0.002, unit: pA/pixel, errata: summary-figures}
      - {description: Dark current doubling temperature, nominal: 8, unit: °C}
      - {description: Efficiency of each transfer, nominal: 0.999998}
      - {description: Photoresponse non-uniformity, nominal: 3, unit: "% pp", errata: summary-figures}
      - {description: Lag in the first field, nominal: 0.025, unit: "%", errata: summary-figures}
      - {description: Data rate of each channel, max: 6, unit: MHz, note: the same limit as 1e}
      - {description: Package, nominal: 40-pin side-brazed CERDIP}

  - section: Charge Transport
    rows:
      - {kind: clock-swing, description: Shift clock swing, pins: shift, value: pin.amplitude, min: 6.25 V, errata: shift-swing}
      - {kind: wiring, for: {n: 1..2}, pins: "H$n(A,B)", when: stated(pin.phase), require: pin.phase == 'H$n'}

  - section: Specifications – High Dynamic Range Mode
    kind: information
    note: At 25 °C and 1 MHz, with RD at 15 V and a reset high level of 12 V.
    rows:
      - {symbol: Vsat, description: Saturation voltage, min: 5.2, nominal: 5.5, unit: V pp}
      - {symbol: ΔVo/ΔNe, description: Output sensitivity, nominal: 14, unit: µV/e, note: 12.5 with a 2.2 kΩ load to ground}
      - {symbol: "Ne,sat", description: Saturation charge, nominal: 400, unit: ke}
      - {symbol: R, description: Responsivity at 450 / 550 / 650 nm, nominal: 14 / 19 / 28, unit: V/µJ/cm², note: ± 10 %}
      - {symbol: DR, description: Dynamic range, nominal: 87, unit: dB, note: at 2 MHz}
      - {symbol: DSNU, description: Dark signal non-uniformity, nominal: 0.006, max: 0.02, unit: V}
      - {symbol: ADC, description: Amplifier DC gain, min: 0.725, nominal: 0.775, max: 0.825}
      - {symbol: Idark, description: Dark current, nominal: 0.003, max: 0.005, unit: pA/pixel}
      - {symbol: CTE, description: Efficiency of each transfer, min: 0.999995, errata: total-efficiency}
      - {symbol: L, description: Lag, nominal: 0.003, max: 0.06, unit: "%"}
      - {symbol: "Vo,dc", description: Output DC offset, min: 8, nominal: 11, max: 13, unit: V}
      - {symbol: PRNU, description: Non-uniformity at low frequency, nominal: 4, max: 7, unit: "% pp"}
      - {symbol: PRNU, description: Non-uniformity at medium frequency, nominal: 4, max: 7, unit: "% pp"}
      - {symbol: PRNU, description: Non-uniformity at high frequency, nominal: 4, max: 7, unit: "% pp"}
      - {symbol: Dark Def, description: Defects in a dark field, max: 0}
      - {symbol: Bfld Def, description: Defects in a bright field, max: 0}
      - {symbol: Exp Def, description: Exposure control defects, max: 32}

  - section: Specifications – Normal Mode
    kind: information
    note: At 25 °C and 1 MHz, with RD at 11 V and a reset high level of 6.5 V.
    rows:
      - {symbol: Vsat, description: Saturation voltage, min: 2.3, nominal: 2.6, unit: V pp}
      - {symbol: Nsat, description: Saturation charge, nominal: 200, unit: ke}
      - {symbol: DR, description: Dynamic range, min: 78, nominal: 82, unit: dB, note: at 2 MHz}
      - {symbol: Vodc, description: Output DC offset, min: 5.5, nominal: 7.75, max: 10, unit: V}

  - section: Bias Supplies
    kind: bypass-advice
    value: pin.bypass
    rows:
      - pins: VDD, RD
        min: 0.08 uF
        nominal: 0.1 uF
        printed: 0.1 µF
        assumption: The reference design has 0.1 µF; we allow such a part to be 20 % low.
      - {pins: [OG, returns], min: 1 nF, note: no value is given,
         assumption: The reference design names no value here; we take less than 1 nF to be too little to bypass a pin.}

  - section: Defect Definitions
    kind: information
    note: At 25 °C and 1 MHz, with a line of 8.054 ms.
    rows:
      - {description: Bright pixels in a dark field, max: 0, note: beyond 16 mV}
      - {description: Bright or dark pixels in a bright field, max: 0, note: beyond 10 %}
      - {description: Exposure control defects, max: 32, note: beyond 4 mV; none beyond 20 mV}

  - section: Absolute Maximum Ratings
    rows:
      - {kind: absolute-voltage, symbol: VGATE, pins: gates, value: pin.voltage, relative_to: SUB.dc, min: -0.5 V, max: 16 V}
      - kind: absolute-difference
        symbol: VPIN-PIN
        pins: all
        against: all
        value: pin.voltage
        relative_to: other.voltage
        min: -16 V
        max: 16 V
        printed: 16 V, of either polarity
      - {kind: absolute-voltage, symbol: VDIODE, pins: diodes, value: pin.voltage, relative_to: SUB.dc, min: -0.5 V, max: 16 V}
      - {kind: absolute-current, symbol: IDD, pins: outputs, value: pin.current, max: 10 mA, printed: maximum -10 mA, errata: current-sign}
      - {kind: absolute-load, symbol: "CVID,LOAD", pins: outputs, value: pin.load, max: 15 pF}
      - {kind: absolute-rate, symbol: fc, value: pixel_clock, max: 20 MHz}

  - section: DC Bias Operating Conditions
    kind: bias
    value: pin.dc
    rows:
      - {kind: information, symbol: VSUB, description: Substrate, nominal: 0, unit: V, note: checked as a ground pin}
      - {symbol: VVSS, pins: returns, min: 0.5 V, nominal: 0.65 V, max: 0.75 V}
      - {symbol: VRD, description: Normal mode, what: RD in normal mode, pins: RD, when: normal_range, min: 10.5 V, nominal: 11 V, max: 11.5 V}
      - symbol: VRD
        description: High range
        what: RD in high dynamic range mode
        pins: RD
        when: high_range
        min: 14.5 V
        max: 15.5 V
        note: the nominal is VDD
      - {symbol: VVDD, pins: VDD, min: 14.5 V, nominal: 15 V, max: 15.5 V}
      - kind: output-current
        symbol: IIDD
        pins: outputs
        value: pin.current
        min: 2 mA
        nominal: 4 mA
        max: 8 mA
        printed: -8 / -4 / -2 mA
        errata: current-sign
        help: Give {pin} a current sink of {allowed}; each output needs one, even if its video is not used.
      - {symbol: VOG, pins: OG, min: 0.5 V, nominal: 0.65 V, max: 0.75 V}
      - {symbol: VLS, pins: LS, min: 12 V, nominal: 15 V, max: 15.5 V}
      - {kind: test-gate, symbol: VIG, pins: IG, nominal: 0 V}
      - description: Test gate far from its nominal
        pins: IG
        max: 2 V
        beyond_doubt: true
        assumption: The datasheet gives only the nominal of 0 V; we fail more than 2 V above it.
        message: IG reaches {value}; it is a gate that has to stay shut between the input diode and the shift registers
        help: Connect IG to GND.
      - {symbol: VID, pins: ID, min: 12 V, nominal: 15 V, max: 15.5 V}
      - {kind: bias-resistor, symbol: Rx, description: Note 1, pins: outputs, value: pin.bias_resistor, min: 75 ohm}
      - kind: output-current
        description: What the resistor lets through
        pins: outputs
        when: stated(pin.bias_resistor)
        value: pin.bias_resistor
        max: 13 V / 2 mA
        beyond_doubt: true
        message: "{pin}'s bias resistor is {value}; even with the output's whole 13 V across it, it passes less than 2 mA"
        help: The reference design has 180 Ω. For another kind of sink, write `none`.

  - section: AC Timing Requirements
    kind: timing
    rows:
      - kind: pixel-rate
        symbol: 1e
        value: 1 / pixel_clock
        what: the pixel period
        min: 1 / 6 MHz
        nominal: 1000 ns
        printed: minimum 167 ns
        errata: six-megahertz
        help: Slow the pixel clock to 6 MHz or less, with its tolerance included.
      - {kind: rise-time, symbol: trise, pins: shift, value: pin.rise, min: 20 ns, nominal: 100 ns}
      - symbol: 1L
        value: T_int
        min: 8054 / 6 MHz
        nominal: 8.054 ms
        printed: 1.343 / 8054 ms
        errata: [six-megahertz, line-period-unit]
        note: without T_int, the limits on 1e and on the count already ensure it
      - {kind: line-length, symbol: 1L, description: Count, value: clocks_per_line, min: 8054, errata: line-period-unit}
      - symbol: 1L
        description: Time for that count
        value: T_int
        when: stated(timing.T_int)
        min: clocks_per_line / pixel_clock
        severity: warning
        errata: line-period-rounding
        message: T_int is {value}; the line's {clocks_per_line} cycles take {clocked_time}
        help: Write T_int as clocks_per_line / pixel_clock, or leave it out, unless the clocks pause between lines.
      - symbol: 1L
        description: Less the rounding
        value: T_int
        when: stated(timing.T_int)
        min: clocks_per_line / pixel_clock / 1.002
        errata: line-period-rounding
        message: T_int is {value}; the line's {clocks_per_line} cycles take {clocked_time}
        help: Write T_int as clocks_per_line / pixel_clock, or leave it out, unless the clocks pause between lines.
      - symbol: 1L
        description: Far too slow
        when: given(clocked_time)
        subjects: pixel_clock
        value: clocked_time
        what: the time to clock out one line
        max: 60 s
        severity: warning
        assumption: The datasheet sets no slowest rate; we warn once the clock cycles of one line take over a minute.
        help: Check pixel_clock and clocks_per_line.
      - {symbol: T_pd, value: T_pd, min: 2666 ns, nominal: 16000 ns, note: 16 cycles}
      - {symbol: T_tg1, value: T_tg1, min: 1 / 6 MHz, nominal: 1000 ns, printed: minimum 167 ns, note: 1 cycle, errata: six-megahertz}
      - {symbol: T_tg2, value: T_tg2, min: 1 / 6 MHz, nominal: 1000 ns, printed: minimum 167 ns, note: 1 cycle, errata: six-megahertz}
      - {symbol: T_dr, when: mode.exposure_control, value: T_dr, min: 1000 ns, errata: drain-time}
      - {symbol: T_rst, value: T_rst, min: 20 ns}
      - {symbol: T_cd, when: mode.correlated_double_sampling, value: T_cd, min: 6 ns, errata: sampling-delays}
      - {symbol: T_sd, when: mode.correlated_double_sampling, value: T_sd, min: 6 ns, errata: sampling-delays}
      - kind: time-fits
        for: {time: [T_pd, T_tg1, T_tg2]}
        value: $time
        below: declared_line
        message: $time is {value}; it is part of a line, which lasts only {limit}
      - kind: time-fits
        when: mode.exposure_control
        value: T_dr
        max: line_time
        message: T_dr is {value} and a line lasts {limit}, so the photodiodes never stop draining
      - kind: time-fits
        when: stated(timing.exposure) and stated(timing.T_int)
        value: exposure
        max: 1.25 * line_time
        message: exposure is {value}, but each transfer ends it, and they come every {line_time}
      - kind: time-fits
        when: stated(timing.exposure) and stated(timing.T_int) and mode.exposure_control and max(T_dr, exposure) <= line_time
        subjects: T_dr, exposure
        value: T_dr + exposure
        max: 1.25 * line_time
        cite: Exposure Control
        assumption: The diagram is lost; we allow the two to overlap by a quarter of the line.
        message: T_dr and the exposure take {value}; one follows the other within a line, which lasts only {line_time}
      - kind: time-fits
        value: T_rst
        below: 1 / pixel_clock
        message: T_rst is {value} and a pixel lasts {limit}, so the output never leaves reset
      - kind: time-fits
        for: {time: [T_cd, T_sd]}
        when: mode.correlated_double_sampling
        value: $time
        below: 1 / pixel_clock
        message: $time is {value}; it is part of a pixel, which lasts only {limit}
      - kind: time-fits
        when: mode.correlated_double_sampling and T_cd < 1 / pixel_clock and T_sd < 1 / pixel_clock
        subjects: T_cd, T_sd
        value: T_cd + T_sd
        below: 1 / pixel_clock
        message: T_cd and T_sd take {value}; one follows the other within a pixel, which lasts only {limit}
      - description: Clear times within the transfer
        when: given(T_pd) and given($time) and $time > T_pd
        for: {time: [T_tg1, T_tg2]}
        value: $time
        max: T_pd
        severity: warning
        assumption: The diagram is lost; we take each gate's clear time to be part of the transfer period.
        message: $time is {value}, and the whole transfer period is only {limit}
      - kind: exposure
        when: stated(timing.exposure) and mode.exposure_control
        value: exposure
        above: 0 s
        cite: Exposure Control
        message: exposure is {value}, so the photodiodes drain for the whole line and collect no image
        help: Take the LOG gates low before the transfer.

  - section: Clock Level Conditions for Operation
    kind: clock-high
    value: pin.high
    rows:
      - {symbol: VH1nH VH2nH, pins: shift, min: 6.25 V, nominal: 6.5 V, max: 7 V}
      - {kind: clock-low, symbol: VH1nL VH2nL, pins: shift, value: pin.low, min: -0.1 V, nominal: 0 V, max: 0.1 V}
      - {symbol: VTGnH, pins: transfer, min: 6.25 V, nominal: 6.5 V, max: 7 V}
      - {kind: clock-low, symbol: VTGnL, pins: transfer, value: pin.low, min: -0.1 V, nominal: 0 V, max: 0.1 V}
      - symbol: VφRH
        description: Normal mode
        what: PHIR high level in normal mode
        pins: PHIR
        when: normal_range
        min: 6.25 V
        nominal: 6.5 V
        max: 7 V
      - symbol: VφRH
        description: High range
        what: PHIR high level in high dynamic range mode
        pins: PHIR
        when: high_range
        min: 11.5 V
        nominal: 12 V
        max: 12.5 V
      - {kind: clock-low, symbol: VφRL, pins: PHIR, value: pin.low, min: -0.1 V, nominal: 0 V, max: 0.1 V}
      - symbol: VLOGnH
        pins: exposure-gates
        min: 6.25 V
        nominal: 6.5 V
        max: 7 V
        help: Keep the level within {allowed}; if no LOG gate is clocked, set mode.exposure_control to false.
      - {kind: clock-low, symbol: VLOGnL, pins: exposure-gates, value: pin.low, min: -0.1 V, nominal: 0 V, max: 0.1 V}
      - kind: clock-ringing
        description: Note 1
        pins: clocks
        value: pin.undershoot
        max: pin.low + 0.5 V
        printed: no lower than -0.5 V
        help: Add series damping at the driver, so that the pin stays at or above -0.5 V.

  - section: Clock Line Capacitance
    kind: capacitance
    rows:
      - {symbol: Cφ1, pins: [H1A, H1B], nominal: 4180 pF / 2, note: 4180 pF over two pins, errata: shift-capacitance}
      - {symbol: Cφ2, pins: [H2A, H2B], nominal: 2000 pF / 2, note: 2000 pF over two pins, errata: shift-capacitance}
      - {symbol: CTG1, pins: TG1, nominal: 925 pF, errata: gate-capacitance}
      - {symbol: CTG2, pins: TG2, nominal: 475 pF, errata: gate-capacitance}
      - {symbol: CLOG, pins: exposure-gates, nominal: 190 pF, errata: gate-capacitance}
      - {symbol: CφR, pins: PHIR, nominal: 11 pF, errata: reset-capacitance}

  - section: Storage Conditions
    rows:
      - {kind: absolute-environment, symbol: TOP, value: environment.temperature, min: 0 °C, max: 70 °C}
      - {kind: storage, symbol: TST, value: environment.storage_temperature, min: -25 °C, max: 80 °C}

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
  six-megahertz:
    sections: [AC Timing Requirements, Summary Specification]
    printed: The pixel period and the gates' clear times are at least 167 ns, and a line at least 1.343 ms; 6 MHz would break all four.
    reading: They are 1 and 8054 cycles of the advertised 6 MHz, rounded up. We use the exact values.
    policy: slip
  line-period-unit:
    sections: [AC Timing Requirements, Defect Definitions]
    printed: The nominal line period is 8054 ms, and 8054 cycles.
    reading: >-
      It is 8.054 ms at 1 MHz, as in the defect test, so the 8054 cycles include the transfer period.
      A transfer that does not fit beside the 8022 cells lengthens the line.
    policy: slip
  line-period-rounding:
    sections: AC Timing Requirements
    printed: The shortest line is 1.343 ms, yet 8054 of the shortest pixel period, 167 ns, take 1.345 ms.
    reading: 167 ns is rounded up by 0.2 %, so a line period that is short of its cycles by no more than that only warns.
    policy: disputed
  drain-time:
    sections: [AC Timing Requirements, Exposure Control]
    printed: The charge drain lasts at least 1000 ns; the diagram that defines it is lost.
    reading: It is the pulse on a LOG gate, so it applies only with exposure control.
    policy: inferred
  sampling-delays:
    sections: [AC Timing Requirements, Timing]
    printed: T_cd and T_sd have a minimum of 6 ns, in a table of requirements; a note calls them recommended.
    reading: They are limits, unless mode.correlated_double_sampling is false.
    policy: stricter
  shift-swing:
    sections: [Charge Transport, Clock Level Conditions for Operation, CCD Shift Register Driver]
    printed: The swing is at least 6.25 V, the table's levels allow 6.15 V, and the reference design says that it needs 6.5 V.
    reading: 6.25 V holds as well as the levels; 6.5 V is the table's nominal.
    policy: stricter
  current-sign:
    sections: [Absolute Maximum Ratings, DC Bias Operating Conditions]
    printed: The output current has a maximum of -10 mA, and an operating range of -8 to -2 mA.
    reading: The sign shows only that it leaves the pin. We compare magnitudes.
    policy: slip
  shift-capacitance:
    sections: [Clock Line Capacitance, CCD Shift Register Driver]
    printed: The table gives 4180 pF for phase 1 and 2000 pF for phase 2; the reference design says 3100 pF for each.
    reading: We use the table, with half on each of a phase's two pins.
    policy: disputed
  gate-capacitance:
    sections: [Clock Line Capacitance, Exposure Control and Transfer Gates]
    printed: The table gives 925 pF for TG1, 475 pF for TG2 and 190 pF for a LOG gate; the reference design says 500 pF for each.
    reading: We use the table.
    policy: disputed
  reset-capacitance:
    sections: [Clock Line Capacitance, Reset Driver]
    printed: The table gives 11 pF for the reset gate; the reference design says 100 pF.
    reading: We use the table.
    policy: disputed
  pad-families:
    sections: Pin Description and Device Orientation
    printed: The pads of φ1, φ2, LOG, VSS and VID end in "n", all three outputs are called blue, and the pinout figure is lost.
    reading: Any name of a family may be on any of its pads.
    policy: unknown
  transfer-gates-tied:
    sections: [Image Acquisition, Exposure Control and Transfer Gates]
    printed: TG1 turns off before TG2, and yet the reference design connects the two together.
    reading: They may share a driver, or have one each.
    policy: disputed
  summary-figures:
    sections: [Summary Specification, Specifications – High Dynamic Range Mode, Specifications – Normal Mode]
    printed: >-
      The summary's typical figures differ from the specifications' nominals. The text also has 8000 pixels for 8002, and
      180,000 electrons for 185,000 and 200,000.
    reading: Each is shown as printed; no check rests on them.
    policy: disputed
  total-efficiency:
    sections: [Charge Transfer Efficiency, Specifications – High Dynamic Range Mode]
    printed: The efficiency of a whole line is written as a product, 0.999995 × 16044 = 0.9229.
    reading: It is a power, over two transfers in each of 8022 cells.
    policy: slip

ledger:
  - {section: Summary Specification, unchecked: Information only; its data rate is checked as 1e.}
  - {section: Ordering Information, unchecked: Every part offers every mode. 4H0093 is an evaluation kit.}
  - {section: High Dynamic Range Mode (DR), unchecked: Its levels are checked as the tables give them; RD need not track VDD.}
  - section: Image Acquisition
    rules:
      [kli-8023-transfer-crowds-out-readout, kli-8023-exposure-does-not-fit-line, kli-8023-shift-clocks-not-parked,
       kli-8023-transfer-gates-out-of-order]
  - section: Charge Transport
    rules: [clock-swing-out-of-range, clock-phase-wrong, kli-8023-reset-crowds-out-video, kli-8023-shift-phases-wrong]
  - section: Charge Transfer Efficiency
    rules: [kli-8023-transfer-crowds-out-readout, kli-8023-register-not-emptied]
  - section: Fixed Pattern Noise
    rules: kli-8023-shift-edges-asymmetric
    unchecked: Only the phases' edge times are compared; not their swings, duty cycles or skew.
  - section: Exposure Control
    rules: [kli-8023-exposure-does-not-fit-line, exposure-disagrees-with-shutter, kli-8023-exposure-edge-in-readout]
    unchecked: The advice to slow the LOG edges gives no figure.
  - {section: Lag, unchecked: It asks for proper transfer gate levels; the clock level table has them.}
  - {section: Linearity Evaluation, unchecked: Its advice against exposure control is about measuring linearity.}
  - {section: Saturation Voltage, unchecked: It asks for proper OG and reset levels; the bias and clock level tables have them.}
  - {section: Smear, unchecked: The advised infrared filter is not part of a board.}
  - section: Pin Description and Device Orientation
    rules:
      [required-pin-open, ground-pin-off-ground, driver-shared-by-different-clocks, driver-carries-two-signals,
       gate-on-wrong-phase, clock-level-not-in-datasheet]
    unchecked: Which pad of a family has which name is unknown.
  - {section: Specifications – High Dynamic Range Mode, rules: kli-8023-shift-edges-asymmetric, unchecked: The rows are what the sensor delivers.}
  - {section: Specifications – Normal Mode, rules: kli-8023-shift-edges-asymmetric, unchecked: The rows are what the sensor delivers.}
  - {section: Typical Performance Curves, unchecked: The curves are lost.}
  - {section: Reset Driver, unchecked: One way to build it; its capacitance is an erratum.}
  - {section: Exposure Control and Transfer Gates, unchecked: One way to build it; its capacitances are an erratum.}
  - section: CCD Shift Register Driver
    rules: [kli-8023-shift-edges-asymmetric, kli-8023-shift-crossover-off-centre]
  - section: Bias Supplies
    rules: bypass-capacitor-against-advice
    unchecked: Placement needs the layout. Filtering and separate VSS supplies are advised with no figure.
  - {section: Output Buffers, unchecked: One way to build it; the bias table limits its current and its resistor.}
  - {section: Defect Definitions, unchecked: The maker's grading of each sensor.}
  - section: Absolute Maximum Ratings
    rules:
      [voltage-beyond-absolute-maximum, pin-to-pin-beyond-absolute-maximum, output-current-beyond-absolute-maximum,
       output-load-beyond-absolute-maximum, clock-rate-beyond-absolute-maximum, output-driven,
       power-up-beyond-absolute-maximum, power-down-beyond-absolute-maximum]
    unchecked: The sensor sets a working output's voltage, so an output is checked against the voltage ratings only if the board drives it.
  - {section: Device Input ESD Protection Circuit, unchecked: Handling on the bench; a board file cannot show it.}
  - section: DC Bias Operating Conditions
    rules:
      [bias-out-of-range, output-current-out-of-range, rail-overloaded, kli-8023-test-gate-off-ground,
       kli-8023-bias-resistor-too-small]
  - section: AC Timing Requirements
    rules:
      [pixel-clock-too-fast, rise-time-out-of-range, timing-out-of-range, line-length-wrong, pulse-does-not-fit,
       time-does-not-fit, exposure-disagrees-with-shutter, kli-8023-transfer-crowds-out-readout, kli-8023-reset-crowds-out-video,
       kli-8023-transfer-pulse-short]
    unchecked: >-
      We take the cycle counts of T_pd, T_tg1 and T_tg2 as nominals; their minimum times hold at any clock rate.
  - section: Clock Level Conditions for Operation
    rules: [clock-high-out-of-range, clock-low-out-of-range, clock-rings-too-far, kli-8023-unused-exposure-gate-not-grounded]
  - section: Clock Line Capacitance
    rules:
      [edge-longer-than-pulse, edge-never-reaches-level, coupling-divides-swing, driver-peak-current-exceeded,
       rail-overloaded-by-clocks]
  - {section: Timing, unchecked: The diagrams are lost; their times are in AC Timing Requirements.}
  - {section: Storage Conditions, rules: [environment-beyond-absolute-maximum, storage-out-of-range]}
  - {section: ESD, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Cover Glass Care and Cleanliness, unchecked: Handling on the bench; a board file cannot show it.}
  - {section: Environmental Exposure, unchecked: "Light, humidity, dust and sudden changes of temperature have no stated limit."}
  - {section: Soldering Recommendations, rules: [soldering-too-hot, handling-against-advice], unchecked: The iron's power and grounding.}
  - {section: Mechanical Information, unchecked: The drawings are lost.}
  - {section: Life Support Applications Policy, unchecked: A board file does not say what the camera is for.}
