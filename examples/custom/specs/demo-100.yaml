# An invented sensor. No such part or datasheet exists.
format: 1
sensor: DEMO-100
title: 100-pixel linear CCD, invented for the manual
document: {id: DS-DEMO, revision: A}

modes:
  gain: {choices: [low, high], description: Output gain}

timing:
  T_TG: {type: s, description: Transfer gate pulse}

pins:
  section: Pinout
  rows:
    - {pads: 1, name: OUT, role: output, description: Video}
    - {pads: 2, name: VDD, role: bias, description: Amplifier supply}
    - {pads: 3..4, name: "P(1,2)", role: clock, description: Shift register phases}
    - {pads: 5, name: TG, role: clock, description: Transfer gate}
    - {pads: 6, name: GND, role: ground, description: Ground}

activity:
  - {pins: "P(1,2)", rate: pixel_clock, width: 0.5 / pixel_clock}
  - {pins: TG, rate: line_rate, width: T_TG}
  - {pins: OUT, offset: 6 V .. 9 V, impedance: 100 ohm .. 200 ohm}

figures:
  line_time: {value: clocks_per_line / pixel_clock + T_TG, unit: s, description: One line, section: Timing}
  line_rate: {value: 1 / line_time, unit: Hz, description: Lines a second, section: Timing}

tables:
  - section: Absolute Maximum Ratings
    rows:
      - {kind: absolute-voltage, pins: [VDD, clocks], value: pin.voltage, min: -0.3 V, max: 15 V}
  - section: Operating Conditions
    rows:
      - {kind: bias, pins: VDD, value: pin.dc, min: 11.5 V, nominal: 12 V, max: 12.5 V, dc_current: 8 mA}
      - {kind: clock-low, pins: clocks, value: pin.low, min: 0 V, max: 0.2 V}
      - {kind: clock-high, pins: clocks, value: pin.high, min: 4.5 V, nominal: 5 V, max: 5.5 V}
  - section: Capacitances
    kind: capacitance
    rows:
      - {pins: "P(1,2)", nominal: 100 pF}
      - {pins: TG, nominal: 20 pF}
  - section: Timing
    rows:
      - {kind: pixel-rate, value: pixel_clock, max: 10 MHz}
      - {kind: line-length, value: clocks_per_line, min: 112}
      - {kind: timing, value: T_TG, min: 1 us}

ledger:
  - {section: Absolute Maximum Ratings, rules: [voltage-beyond-absolute-maximum]}
  - {section: Operating Conditions, rules: [bias-out-of-range, clock-low-out-of-range, clock-high-out-of-range]}
  - {section: Capacitances, rules: [edge-longer-than-pulse]}
  - {section: Timing, rules: [pixel-clock-too-fast, line-length-wrong, timing-out-of-range]}
