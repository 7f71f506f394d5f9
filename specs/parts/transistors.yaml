# Small bipolar transistors and MOSFETs.
# Model-transcribed. "Second-hand" marks a data sheet's figure that was read in a public design's notes.
format: 1
parts:
  - name: MMBT3904
    description: Small NPN transistor
    match: ["[MP]MBT3904", "[MP]MBT3904[-LWT]*"]
    sources:
      - {title: "2N3904 and MMBT3904 data sheets, second-hand", for: "gain of at least 70 at 1 mA and at most 300 at 10 mA"}
      - {title: "KiCad 6 library Transistor_BJT, MMBT3904", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: npn, base: B, collector: C, emitter: E, gain: 70 .. 300}

  - name: "2N3904"
    description: Small NPN transistor, leaded
    match: [2N3904*]
    sources:
      - {title: "2N3904 and MMBT3904 data sheets, second-hand", for: "gain of at least 70 at 1 mA and at most 300 at 10 mA"}
      - {title: "KiCad 6 library Transistor_BJT, 2N3904", for: "pinout"}
    pads: {E: 1, B: 2, C: 3}
    behaviours:
      - {type: npn, base: B, collector: C, emitter: E, gain: 70 .. 300}

  - name: MMBT3906
    description: Small PNP transistor
    match: ["[MP]MBT3906", "[MP]MBT3906[-LWT]*"]
    sources:
      - {title: "2N3904 and MMBT3904 data sheets, second-hand", for: "gain of at least 70 at 1 mA and at most 300 at 10 mA"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, MMBT3906", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: pnp, base: B, collector: C, emitter: E, gain: 70 .. 300}

  - name: "2N3906"
    description: Small PNP transistor, leaded
    match: [2N3906*]
    sources:
      - {title: "2N3904 and MMBT3904 data sheets, second-hand", for: "gain of at least 70 at 1 mA and at most 300 at 10 mA"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, 2N3906", for: "pinout"}
    pads: {E: 1, B: 2, C: 3}
    behaviours:
      - {type: pnp, base: B, collector: C, emitter: E, gain: 70 .. 300}

  - name: BC847BPN
    description: NPN and PNP transistor pair
    match: ["BC84[67]BP[ND]*"]
    sources:
      - {title: "BC547 and BC559 data sheets, second-hand", for: "gain over the groups A to C"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, BC847BPN", for: "pinout"}
    pads: {E1: 1, B1: 2, C2: 3, E2: 4, B2: 5, C1: 6}
    behaviours:
      - {type: npn, base: B1, collector: C1, emitter: E1, gain: 110 .. 800}
      - {type: pnp, base: B2, collector: C2, emitter: E2, gain: 110 .. 800}

  - name: BC847BS
    description: NPN and NPN transistor pair
    match: ["BC84[67]BS*", "BC84[67]BDW*"]
    sources:
      - {title: "BC547 and BC559 data sheets, second-hand", for: "gain over the groups A to C"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, BC847BS", for: "pinout"}
    pads: {E1: 1, B1: 2, C2: 3, E2: 4, B2: 5, C1: 6}
    behaviours:
      - {type: npn, base: B1, collector: C1, emitter: E1, gain: 110 .. 800}
      - {type: npn, base: B2, collector: C2, emitter: E2, gain: 110 .. 800}

  - name: BC857BS
    description: PNP and PNP transistor pair
    match: ["BC85[67]BS*", "BC85[67]BDW*"]
    sources:
      - {title: "BC547 and BC559 data sheets, second-hand", for: "gain over the groups A to C"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, BC857BS", for: "pinout"}
    pads: {E1: 1, B1: 2, C2: 3, E2: 4, B2: 5, C1: 6}
    behaviours:
      - {type: pnp, base: B1, collector: C1, emitter: E1, gain: 110 .. 800}
      - {type: pnp, base: B2, collector: C2, emitter: E2, gain: 110 .. 800}

  - name: BC847
    description: Small NPN transistor
    match: ["BC84[678]", "BC84[678][ABCW]", "BC84[678]-*", "BC84[678][ABC][-WL]*"]
    sources:
      - {title: "BC547 and BC559 data sheets, second-hand", for: "gain over the groups A to C"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, BC847", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: npn, base: B, collector: C, emitter: E, gain: 110 .. 800}

  - name: BC857
    description: Small PNP transistor
    match: ["BC85[678]", "BC85[678][ABCW]", "BC85[678]-*", "BC85[678][ABC][-WL]*"]
    sources:
      - {title: "BC547 and BC559 data sheets, second-hand", for: "gain over the groups A to C"}
      - {title: "drc's assumption", for: "the same gain as the complementary or leaded part"}
      - {title: "KiCad 6 library Transistor_BJT, BC857", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: pnp, base: B, collector: C, emitter: E, gain: 110 .. 800}

  - name: NPN transistor
    description: NPN transistor in SOT-23
    match: [BC817, "BC817[-W]*", "MMBT555[01]*", MMBTA42*]
    sources:
      - {title: "KiCad 6 library Transistor_BJT, BC817, MMBT5551L and MMBTA42", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: npn, base: B, collector: C, emitter: E}

  - name: PNP transistor
    description: PNP transistor in SOT-23
    match: [BC807, "BC807[-W]*", MMBTA92*]
    sources:
      - {title: "KiCad 6 library Transistor_BJT, BC807 and MMBTA92", for: "pinout"}
    pads: {B: 1, E: 2, C: 3}
    behaviours:
      - {type: pnp, base: B, collector: C, emitter: E}

  - name: "2N7002"
    description: Small N-channel MOSFET
    match: [2N7002, "2N7002[-EHKLPW]", 2N7002-*, "2N7002[EHKLPW][-T]*"]
    sources:
      - {title: "Nexperia 2N7002 data sheet, second-hand", for: "threshold at 25 °C"}
      - {title: "KiCad 6 library Transistor_FET, 2N7002", for: "pinout"}
    pads: {G: 1, S: 2, D: 3}
    behaviours:
      - {type: nmos, gate: G, drain: D, source: S, threshold: 1 V .. 2.5 V}

  - name: BSS84
    description: Small P-channel MOSFET
    match: [BSS84, "BSS84[-LPW]*"]
    sources:
      - {title: "onsemi BSS84 data sheet, revision 5, second-hand", for: "threshold"}
      - {title: "KiCad 6 library Transistor_FET, BSS84", for: "pinout"}
    pads: {G: 1, S: 2, D: 3}
    behaviours:
      - {type: pmos, gate: G, drain: D, source: S, threshold: 0.8 V .. 2 V}

  - name: N-channel MOSFET
    description: N-channel MOSFET in SOT-23
    match: [BSS123, "BSS123[-LNW]*", BSS138, "BSS138[-LNW]*", AO3400*]
    sources:
      - {title: "KiCad 6 library Transistor_FET, BSS123, BSS138 and AO3400A", for: "pinout"}
    pads: {G: 1, S: 2, D: 3}
    behaviours:
      - {type: nmos, gate: G, drain: D, source: S}

  - name: P-channel MOSFET
    description: P-channel MOSFET in SOT-23
    match: [AO3401*]
    sources:
      - {title: "KiCad 6 library Transistor_FET, AO3401A", for: "pinout"}
    pads: {G: 1, S: 2, D: 3}
    behaviours:
      - {type: pmos, gate: G, drain: D, source: S}

  - name: IRLHS6376
    description: Two N-channel MOSFETs
    match: [IRLHS6376*]
    sources:
      - {title: "The Sitina camera's symbol IRLHS6376PBF", for: "pinout"}
    pads: {S1: 1, G1: 2, D2: 3, S2: 4, G2: 5, D1: 6}
    behaviours:
      - {type: nmos, gate: G1, drain: D1, source: S1}
      - {type: nmos, gate: G2, drain: D2, source: S2}
