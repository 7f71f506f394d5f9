# A KAI-10100 head: a switching converter, op-amp biases with pass transistors, analogue switches for the vertical
# clocks, AC-coupled and clamped horizontal clocks, and a bipolar shutter. The form is that of vga.yaml.
title: Still camera head
board: still-board.yaml
sheets:
  Power:
    J1: [Connector, Power, +5V, +24V, +40V, GND]
    U2: [TPS65131RGE, TPS65131RGE, {VIN: +5V, INN: +5V, ENP: +5V, ENN: +5V, AGND: GND, PGND: GND, INP: SWP, VPOS: +8V,
                                    FBP: FBP, OUTN: SWN, VNEG: -12V, FBN: FBN, VREF: CREF}]
    L1: [L, 4.7uH, +5V, SWP]
    D1: [MBR0540, MBR0540, {A: SWP, K: +8V}]
    R1: [R, 562k 1%, +8V, FBP]
    R2: [R, 100k 1%, FBP, GND]
    L2: [L, 4.7uH, GND, SWN]
    D2: [MBR0540, MBR0540, {A: -12V, K: SWN}]
    R3: [R, 1M2 1%, -12V, FBN]
    R4: [R, 121k 1%, FBN, CREF]
    U3: [LM317_SOT-223, LM317DCY, {VI: +24V, ADJ: ADJ18, VO: +18V}]
    R5: [R, 120R 1%, +18V, ADJ18]
    R6: [R, 1k62 1%, ADJ18, GND]
    U4: [LM317_SOT-223, LM317DCY, {VI: +8V, ADJ: ADJ4, VO: +4V1}]
    R7: [R, 120R 0.1%, +4V1, ADJ4]
    R8: [R, 271R 0.1%, ADJ4, GND]
    U5: [LM337_SOT223, LM337IMP, {VI: -12V, ADJ: ADJN4, VO: -4V1}]
    R9: [R, 120R 0.1%, -4V1, ADJN4]
    R10: [R, 271R 0.1%, ADJN4, GND]
    U6: [XC6206PxxxMR, XC6206P332MR, {VI: +5V, GND: GND, VO: +3V3}]
    R11: [R, 2k2 1%, +18V, VREF]
    U7: [TL431DBZ, TL431BIDBZ, {K: VREF, REF: TAP, A: GND}]
    R12: [R, 10k 0.1%, VREF, TAP]
    R13: [R, 10k 0.1%, TAP, GND]
    # A: 15 V. B: -8.75 V. C: the horizontal swing. D: 13 V, trimmed.
    U8: [OPA4197xD, OPA4197ID, {V+: +18V, V-: -12V, A+: VREF, A-: FB15, A: BASE15, B+: GND, B-: FB8, B: BASE8,
                                C+: DIVH, C-: +4V3, C: BASEH, D+: VREF, D-: WIPER, D: +13V}]
    Q1: [BC847, BC847B, {B: BASE15, E: +15V, C: +18V}]
    R14: [R, 20k 0.1%, +15V, FB15]
    R15: [R, 10k 0.1%, FB15, GND]
    Q2: [BC857, BC857B, {B: BASE8, E: -8V75, C: -12V}]
    R16: [R, 20k 0.1%, VREF, FB8]
    R17: [R, 35k2 0.1%, FB8, -8V75]
    Q3: [BC847, BC847B, {B: BASEH, E: +4V3, C: +8V}]
    R18: [R, 1k76 0.1%, VREF, DIVH]
    R19: [R, 10k 0.1%, DIVH, GND]
    R20: [R, 1k 1%, +4V3, GND]
    R21: [R, 16k4 0.1%, +13V, TRIM_H]
    RV1: [R_Potentiometer_Trim, 1k, TRIM_L, WIPER, TRIM_H]
    R22: [R, 10k 0.1%, TRIM_L, GND]
    U9: [MCP4725xxx-xCH, MCP4725A0T-E/CH, {VDD: VREF, VSS: GND, SDA: SDA, SCL: SCL, VOUT: DAC}]
    U10: [OPA197xDBV, OPA197IDBV, {V+: +18V, V-: GND, "+": DAC, "-": FBSUB, OUT: VSUB}]
    R23: [R, 20k 0.1%, VSUB, FBSUB]
    R24: [R, 10k 0.1%, FBSUB, GND]
    C1: [C, 10uF, +8V, GND]
    C2: [C, 10uF, -12V, GND]
    C3: [C, 1uF, +15V, GND]
    C4: [C, 10uF, -8V75, GND]
  Vertical:
    J2: [Connector, Vertical timing, READ_IN, V1_IN, V3_IN, V5_IN, V7_IN, V9_IN, V11_IN, V13_IN, V15_IN,
         V2-10_IN, V4-12_IN, V6-14_IN, V8-16_IN, GND]
    # Switches 1 and 2 choose between 13 V and 0 V, and switches 4 and 3 between that and the low level.
    U11: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V1_TOP, D2: V1_TOP, IN4: V1_IN, IN3: V1_IN, S4: V1_TOP, S3: -8V75, D4: V1_DRV, D3: V1_DRV}]
    R25: [R, 27R 1%, V1_DRV, V1]
    U12: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V3_TOP, D2: V3_TOP, IN4: V3_IN, IN3: V3_IN, S4: V3_TOP, S3: -8V75, D4: V3_DRV, D3: V3_DRV}]
    R26: [R, 27R 1%, V3_DRV, V3]
    U13: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V5_TOP, D2: V5_TOP, IN4: V5_IN, IN3: V5_IN, S4: V5_TOP, S3: -8V75, D4: V5_DRV, D3: V5_DRV}]
    R27: [R, 27R 1%, V5_DRV, V5]
    U14: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V7_TOP, D2: V7_TOP, IN4: V7_IN, IN3: V7_IN, S4: V7_TOP, S3: -8V75, D4: V7_DRV, D3: V7_DRV}]
    R28: [R, 27R 1%, V7_DRV, V7]
    U15: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V9_TOP, D2: V9_TOP, IN4: V9_IN, IN3: V9_IN, S4: V9_TOP, S3: -8V75, D4: V9_DRV, D3: V9_DRV}]
    R29: [R, 27R 1%, V9_DRV, V9]
    U16: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V11_TOP, D2: V11_TOP, IN4: V11_IN, IN3: V11_IN, S4: V11_TOP, S3: -8V75, D4: V11_DRV, D3: V11_DRV}]
    R30: [R, 27R 1%, V11_DRV, V11]
    U17: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V13_TOP, D2: V13_TOP, IN4: V13_IN, IN3: V13_IN, S4: V13_TOP, S3: -8V75, D4: V13_DRV, D3: V13_DRV}]
    R31: [R, 27R 1%, V13_DRV, V13]
    U18: [DG413xY, DG413DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN1: READ_IN, IN2: READ_IN, S1: +13V, S2: GND,
          D1: V15_TOP, D2: V15_TOP, IN4: V15_IN, IN3: V15_IN, S4: V15_TOP, S3: -8V75, D4: V15_DRV, D3: V15_DRV}]
    R32: [R, 27R 1%, V15_DRV, V15]
    U19: [DG419xY, DG419DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN: V2-10_IN, S1: -8V75, S2: GND, D: V2-10_DRV}]
    R33: [R, 5R6 1%, V2-10_DRV, V2-10]
    U20: [DG419xY, DG419DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN: V4-12_IN, S1: -8V75, S2: GND, D: V4-12_DRV}]
    R34: [R, 5R6 1%, V4-12_DRV, V4-12]
    U21: [DG419xY, DG419DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN: V6-14_IN, S1: -8V75, S2: GND, D: V6-14_DRV}]
    R35: [R, 5R6 1%, V6-14_DRV, V6-14]
    U22: [DG419xY, DG419DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN: V8-16_IN, S1: -8V75, S2: GND, D: V8-16_DRV}]
    R36: [R, 5R6 1%, V8-16_DRV, V8-16]
  Horizontal:
    J3: [Connector, Horizontal timing, H1_IN, H2_IN, H3_IN, H4_IN, HTG_IN, RG_IN, SHUTTER_IN, SDA, SCL, GND]
    U23: [74AHC04, 74AC04, {VCC: +4V3, GND: GND, 1A: H1_IN, 1Y: H1_DRV, 2A: H2_IN, 2Y: H2_DRV, 3A: H3_IN, 3Y: H3_DRV,
                            4A: H4_IN, 4Y: H4_DRV, 5A: H4_IN, 5Y: H4L_DRV, 6A: GND}]
    C5: [C, 100nF, H1_DRV, H1]
    D3: [BAT54J, BAT54J, {A: H1, K: GND}]
    R37: [R, 100k 1%, H1, GND]
    C6: [C, 100nF, H2_DRV, H2]
    D4: [BAT54J, BAT54J, {A: H2, K: GND}]
    R38: [R, 100k 1%, H2, GND]
    C7: [C, 100nF, H3_DRV, H3]
    D5: [BAT54J, BAT54J, {A: H3, K: GND}]
    R39: [R, 100k 1%, H3, GND]
    C8: [C, 100nF, H4_DRV, H4]
    D6: [BAT54J, BAT54J, {A: H4, K: GND}]
    R40: [R, 100k 1%, H4, GND]
    C9: [C, 100nF, H4L_DRV, H4L]
    D7: [BAT54J, BAT54J, {A: H4L, K: GND}]
    R41: [R, 100k 1%, H4L, GND]
    U24: [DG419xY, DG419DY, {V+: +18V, V-: -12V, VL: +5V, GND: GND, IN: HTG_IN, S1: -4V1, S2: +4V1, D: HTG}]
    U25: [74LVC1G17, 74LVC1G17, {VCC: +3V3, GND: GND, A: RG_IN, Y: RG_DRV}]
    R42: [R, 22R 1%, RG_DRV, RG]
    # The shutter: Q4 lets go of a Zener-clamped node, which Q5 and Q6 follow.
    R43: [R, 4k7 1%, SHUTTER_IN, SHUTTER_B]
    Q4: [BC847, BC847B, {B: SHUTTER_B, E: GND, C: SHUTTER_C}]
    R44: [R, 4k7 1%, +40V, SHUTTER_C]
    D8: [BZV55B33, BZV55B33, {A: GND, K: SHUTTER_C}]
    Q5: [BC847, BC847B, {B: SHUTTER_C, E: PULSE, C: +40V}]
    Q6: [BC857, BC857B, {B: SHUTTER_C, E: PULSE, C: GND}]
    R45: [R, 47k 1%, PULSE, GND]
    C10: [C, 1uF, PULSE, SUB]
    R46: [R, 47k 1%, VSUB, SUB]
    D9: [1N4148W, 1N4148W, {A: VSUB, K: SUB}]
  Sensor:
    U1: [KAI-10100, KAI-10100, {VOUTA: VOUTA, VOUTB: VOUTB, RG: RG, GND: GND, VDD: +15V, SUB15: +15V, COG: COG,
                                ESD: -8V75, SUB: SUB, HTG: HTG, H1: H1, H2: H2, H3: H3, H4: H4, H4L: H4L,
                                V1: V1, V3: V3, V5: V5, V7: V7, V9: V9, V11: V11, V13: V13, V15: V15,
                                V2-10: V2-10, V4-12: V4-12, V6-14: V6-14, V8-16: V8-16}]
    C11: [C, 100nF, COG, GND]
    # Each output has a 5 mA current sink and a follower.
    Q7: [BC847, BC847B, {B: +3V3, E: SINK_A, C: VOUTA}]
    R47: [R, 510R 1%, SINK_A, GND]
    Q8: [BC847, BC847B, {B: VOUTA, E: VIDEO_A, C: +15V}]
    R48: [R, 2k2 1%, VIDEO_A, GND]
    C12: [C, 100nF, VIDEO_A, AFE_A]
    Q9: [BC847, BC847B, {B: +3V3, E: SINK_B, C: VOUTB}]
    R49: [R, 510R 1%, SINK_B, GND]
    Q10: [BC847, BC847B, {B: VOUTB, E: VIDEO_B, C: +15V}]
    R50: [R, 2k2 1%, VIDEO_B, GND]
    C13: [C, 100nF, VIDEO_B, AFE_B]
    J4: [Connector, Video, AFE_A, AFE_B, GND]

rails: [GND, +40V, +24V, +18V, +15V, +13V, +8V, +5V, +4V3, +4V1, +3V3, -4V1, -8V75, -12V, VREF, VSUB]
supplies: {+5V: 5.1, +24V: 24, +40V: 40}   # 5 V is 2 % high, to tell it from the 5 V reference
logic: {READ_IN: "11000", V1_IN: "10001", V3_IN: "10111", V5_IN: "01001", V7_IN: "01111", V9_IN: "10110", V11_IN: "01110",
        V13_IN: "11100", V15_IN: "11010", V2-10_IN: "00110", V4-12_IN: "00111", V6-14_IN: "00101", V8-16_IN: "11001",
        H1_IN: "01010", H2_IN: "01100", H3_IN: "10010", H4_IN: "10100", HTG_IN: "00100", RG_IN: "00010",
        SHUTTER_IN: "11110"}
coupling: [C5, C6, C7, C8, C9, C10]
settings: {RV1: 0.52, U9: 0.6346}
levels:
  VDD: [[14.5, 15.5]]
  SUB15: [[14.65, 15.35]]
  ESD: [[-9.2, -8.3]]
  GND: [[0, 0]]
  SUB: [[9.15, 9.85], [39.15, 43.85]]
  V1 V3 V5 V7 V9 V11 V13 V15: [[-9, -8.5], [-0.1, 0.1], [12.75, 13.25]]
  V2-10 V4-12 V6-14 V8-16: [[-9, -8.5], [-0.1, 0.1]]
  H1 H2 H3 H4 H4L: [[-4.3, -3.9], [-0.1, 1]]
  HTG: [[-4.7, -3.9], [3.9, 4.3]]
  RG: [[-0.2, 0.2], [2.9, 4.5]]
optional: [SUB]
bypassed: [COG]
currents: {VOUTA: [0, .inf], VOUTB: [0, .inf]}   # the datasheet gives only a nominal
signals: [H1, H2, H3, H4 H4L, HTG, RG, V1, V3, V5, V7, V9, V11, V13, V15, V2-10, V4-12, V6-14, V8-16]
