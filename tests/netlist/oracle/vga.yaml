# A KAI-0340 head: linear regulators, DC-coupled pin drivers, and a MOSFET shutter.
# examples/netlist/camera.net is written from this file by `python -m tests.netlist.oracle.head`.
# A part is [symbol, value, nets...] or [symbol, value, {pin: net}].
title: VGA camera head
board: ../../../examples/netlist/board.yaml
sheets:
  Power:
    J1: [Connector, Power, +18V, -12V, +38V, GND]
    # -9 V comes first, and the other negative rails are made from it, so no clock can get below ESD.
    U2: [LT3094xMSE, LT3094EMSE, {IN: -12V, EN/UV: -12V, PGFB: -12V, ILIM: GND, SET: SET9, GND: GND, OUTS: -9V, OUT: -9V}]
    R1: [R, 89k8 0.1%, SET9, GND]
    U3: [TPS7A3001, TPS7A3001DGN, {IN: -9V, EN: -9V, GND: GND, FB: FB5, OUT: -5V}]
    R2: [R, 32k4 0.1%, -5V, FB5]
    R3: [R, 10k 0.1%, FB5, GND]
    U4: [TPS7A4901, TPS7A4901DGN, {IN: +18V, EN: +18V, GND: GND, FB: FB10, OUT: +10V}]
    R4: [R, 74k1 0.1%, +10V, FB10]
    R5: [R, 10k 0.1%, FB10, GND]
    U5: [LM78M05_TO252, MC78M05CDT, {VI: +10V, GND: GND, VO: +5V}]
    U6: [REF5050AD, REF5050AID, {Vin: +10V, GND: GND, Vout: VREF}]
    # A: 15 V for the SET pin of U8, whose own 2 % is too wide for VDD. B: this sensor's VAB. C and D: the reset levels.
    U7: [OPA4197xD, OPA4197ID, {V+: +18V, V-: -9V, A+: VREF, A-: FB15, A: SET15, B+: VREF, B-: FBSUB, B: VSUB,
                                C+: DIV2, C-: +2V, C: +2V, D+: GND, D-: FB3, D: -3V}]
    R6: [R, 20k 0.1%, SET15, FB15]
    R7: [R, 10k 0.1%, FB15, GND]
    U8: [LT3045xMSE, LT3045EMSE, {IN: +18V, EN/UV: +18V, PGFB: +18V, ILIM: GND, SET: SET15, GND: GND, OUTS: +15V, OUT: +15V}]
    R8: [R, 11k 0.1%, VSUB, FBSUB]
    R9: [R, 10k 0.1%, FBSUB, GND]
    R10: [R, 15k 1%, VREF, DIV2]
    R11: [R, 10k 1%, DIV2, GND]
    R12: [R, 20k 1%, VREF, FB3]
    R13: [R, 12k 1%, FB3, -3V]
    C1: [C, 10uF, -9V, GND]
    C2: [C, 10uF, -5V, GND]
    C3: [C, 10uF, +10V, GND]
    C4: [C, 1uF, +5V, GND]
    C5: [C, 10uF, +15V, GND]
    C6: [C, 1uF, VREF, GND]
  Clocks:
    J2: [Connector, Timing, H1_IN, H2_IN, R_IN, V1_IN, V2_IN, V3RD_IN, FD_IN, SHUTTER_IN, GND]
    U9: [EL7457, EL7457CSZ, {VS+: +5V, VS-: -5V, VH: GND, VL: -5V, GND: GND, OE: +5V, INA: H1_IN, INB: H1_IN, INC: H1_IN,
                             IND: GND, OUTA: H1S_DRV, OUTB: H1BL_DRV, OUTC: H1BR_DRV}]
    U10: [EL7457, EL7457CSZ, {VS+: +5V, VS-: -5V, VH: GND, VL: -5V, GND: GND, OE: +5V, INA: H2_IN, INB: H2_IN, INC: H2_IN,
                              IND: GND, OUTA: H2S_DRV, OUTB: H2BL_DRV, OUTC: H2BR_DRV}]
    R14: [R, 22R 1%, H1S_DRV, H1S]
    R15: [R, 33R 1%, H1BL_DRV, H1BL]
    R16: [R, 33R 1%, H1BR_DRV, H1BR]
    R17: [R, 22R 1%, H2S_DRV, H2S]
    R18: [R, 33R 1%, H2BL_DRV, H2BL]
    R19: [R, 33R 1%, H2BR_DRV, H2BR]
    U11: [EL7457, EL7457CSZ, {VS+: +5V, VS-: -5V, VH: +2V, VL: -3V, GND: GND, OE: +5V, INA: R_IN, INB: R_IN, INC: GND,
                              IND: GND, OUTA: RL_DRV, OUTB: RR_DRV}]
    R20: [R, 22R 1%, RL_DRV, RL]
    R21: [R, 22R 1%, RR_DRV, RR]
    U12: [EL7156, EL7156CSZ, {VS+: +5V, VS-: -9V, VH: GND, VL: -9V, GND: GND, OE: +5V, IN: V1_IN, OUT: V1_DRV}]
    R22: [R, 27R 1%, V1_DRV, V1]
    # V2 has three levels: U13 lifts the supply of U15 from 0 V to 10 V. Q1 shifts the logic down to -9 V.
    U13: [MIC4424, MIC4424YM, {VS: +10V, GND: GND, INA: V3RD_IN, INB: GND, OUTA: V2_TOP}]
    U14: [74AHCT1G04, 74AHCT1G04, {VCC: +5V, GND: GND, A: V2_IN, Y: V2_5V}]
    R23: [R, 1k 1%, V2_5V, V2_E]
    Q1: [MMBT3906, MMBT3906, {B: GND, E: V2_E, C: V2_LOW}]
    R24: [R, 1k 1%, V2_LOW, -9V]
    U15: [IXDN604, IXDN604SIA, {VCC: V2_TOP, GND: -9V, INA: V2_LOW, INB: -9V, OUTA: V2_DRV}]
    R25: [R, 30R 1%, V2_DRV, V2]
    U16: [EL7156, EL7156CSZ, {VS+: +5V, VS-: -9V, VH: +5V, VL: -9V, GND: GND, OE: +5V, IN: FD_IN, OUT: FD_DRV}]
    R26: [R, 100R 1%, FD_DRV, FD]
    # The shutter: a 38 V pulse, coupled on to the substrate's bias.
    U17: [74AHCT1G04, 74AHCT1G04, {VCC: +5V, GND: GND, A: SHUTTER_IN, Y: SHUTTER_5V}]
    Q2: [2N7002, 2N7002, {G: SHUTTER_5V, S: GND, D: SHUTTER_D}]
    R27: [R, 3k3 1%, SHUTTER_D, SHUTTER_G]
    R28: [R, 1k 1%, SHUTTER_G, +38V]
    Q3: [BSS84, BSS84, {G: SHUTTER_G, S: +38V, D: PULSE}]
    R29: [R, 1k 1%, PULSE, GND]
    C7: [C, 100nF, PULSE, SUB]
    R30: [R, 10k 1%, VSUB, SUB]
    D1: [1N4148W, 1N4148W, {A: VSUB, K: SUB}]
  Sensor:
    U1: [KAI-0340, KAI-0340, {VOUTL: VOUTL, RL: RL, H2BL: H2BL, H1BL: H1BL, H1S: H1S, GND: GND, H2S: H2S, H1BR: H1BR,
                              H2BR: H2BR, RR: RR, VOUTR: VOUTR, VDDR: VDDR, FD: FD, SUB: SUB, V2C: V2, V2: V2, V1: V1,
                              V1C: V1, ESD: -9V, FDC: FD, VDDL: VDDL}]
    FB1: [FerriteBead, 600R@100MHz, +15V, VDDL]
    FB2: [FerriteBead, 600R@100MHz, +15V, VDDR]
    C8: [C, 100nF, VDDL, GND]
    C9: [C, 100nF, VDDR, GND]
    # Each follower's base-emitter drop across 140 ohm is the output's 5 mA load.
    Q4: [MMBT3904, MMBT3904, {B: VOUTL, E: VIDEO_L, C: +15V}]
    R31: [R, 140R 1%, VOUTL, VIDEO_L]
    R32: [R, 680R 1%, VIDEO_L, GND]
    C10: [C, 100nF, VIDEO_L, AFE_L]
    Q5: [MMBT3904, MMBT3904, {B: VOUTR, E: VIDEO_R, C: +15V}]
    R33: [R, 140R 1%, VOUTR, VIDEO_R]
    R34: [R, 680R 1%, VIDEO_R, GND]
    C11: [C, 100nF, VIDEO_R, AFE_R]
    J3: [Connector, Video, AFE_L, AFE_R, GND]

# The rest is for the simulation.
rails: [GND, +38V, +18V, +15V, +10V, +5V, +2V, -3V, -5V, -9V, -12V, VREF, VSUB]
supplies: {+18V: 18, -12V: -12, +38V: 38}
logic: {H1_IN: "10100", H2_IN: "01101", R_IN: "10010", V1_IN: "00110", V2_IN: "01010", V3RD_IN: "11000", FD_IN: "00101",
        SHUTTER_IN: "11110"}
coupling: [C7]
levels:   # from the datasheet, in volts; each range must be reached, unless it is listed under `optional`
  VDDL VDDR: [[14.75, 15.25]]
  ESD: [[-9.25, -8.75]]
  GND: [[0, 0]]
  SUB: [[10.4, 15], [44, 52]]
  V1 V1C: [[-9.5, -8.5], [-0.2, 0.2]]
  V2 V2C: [[-9.5, -8.5], [-0.2, 0.2], [9.5, 10.5]]
  H1S H1BL H1BR H2S H2BL H2BR: [[-5.5, -4.5], [-0.5, 0.5]]
  RL RR: [[-3.5, -2.5], [1.5, 2.5]]
  FD FDC: [[-9.5, -8.5], [4, 5.5]]
optional: [SUB, FD, FDC]   # their top level: a camera may do without its shutter and its dump gates
currents: {VOUTL: [0, 0.010], VOUTR: [0, 0.010]}
signals: [H1S H1BL H1BR, H2S H2BL H2BR, RL RR, V1 V1C, V2 V2C]
