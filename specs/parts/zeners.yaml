# Zener and TVS diodes.
# Model-transcribed. "Second-hand" marks a data sheet's figure that was read in a public design's notes.
format: 1
parts:
  - name: BZX Zener
    description: Zener diode of the BZX, BZV and BZT series
    sources:
      - {title: "KiCad 6 library Diode, BZV55B, BZX84Cxx and BZT52Bxx", for: "pinout, voltages, 2 % for grade B"}
      - {title: "drc's assumption", for: "6 % for grade C, which is sold as about 5 %"}
    packages:
      - {name: SOT-23, match: ["BZX84[-BC]*"], pads: {A: 1, NC: 2, K: 3}}
      - {name: two pads, match: [BZX384*, "BZX[57][59]*", BZV55*, BZT52*], pads: {K: 1, A: 2}}
    aliases: {A: [ANODE], K: [C, CATHODE]}
    behaviours:
      - {type: diode, anode: A, cathode: K, breakdown: $voltage}
    variants:
      - {name: "BZX-B2V4", match: ["BZ[XVT]*B2V4*"], figures: {voltage: 2.4 V ± 2%}}
      - {name: "BZX-B2V7", match: ["BZ[XVT]*B2V7*"], figures: {voltage: 2.7 V ± 2%}}
      - {name: "BZX-B3V0", match: ["BZ[XVT]*B3V0*"], figures: {voltage: 3 V ± 2%}}
      - {name: "BZX-B3V3", match: ["BZ[XVT]*B3V3*"], figures: {voltage: 3.3 V ± 2%}}
      - {name: "BZX-B3V6", match: ["BZ[XVT]*B3V6*"], figures: {voltage: 3.6 V ± 2%}}
      - {name: "BZX-B3V9", match: ["BZ[XVT]*B3V9*"], figures: {voltage: 3.9 V ± 2%}}
      - {name: "BZX-B4V3", match: ["BZ[XVT]*B4V3*"], figures: {voltage: 4.3 V ± 2%}}
      - {name: "BZX-B4V7", match: ["BZ[XVT]*B4V7*"], figures: {voltage: 4.7 V ± 2%}}
      - {name: "BZX-B5V1", match: ["BZ[XVT]*B5V1*"], figures: {voltage: 5.1 V ± 2%}}
      - {name: "BZX-B5V6", match: ["BZ[XVT]*B5V6*"], figures: {voltage: 5.6 V ± 2%}}
      - {name: "BZX-B6V2", match: ["BZ[XVT]*B6V2*"], figures: {voltage: 6.2 V ± 2%}}
      - {name: "BZX-B6V8", match: ["BZ[XVT]*B6V8*"], figures: {voltage: 6.8 V ± 2%}}
      - {name: "BZX-B7V5", match: ["BZ[XVT]*B7V5*"], figures: {voltage: 7.5 V ± 2%}}
      - {name: "BZX-B8V2", match: ["BZ[XVT]*B8V2*"], figures: {voltage: 8.2 V ± 2%}}
      - {name: "BZX-B9V1", match: ["BZ[XVT]*B9V1*"], figures: {voltage: 9.1 V ± 2%}}
      - {name: "BZX-B10", match: ["BZ[XVT]*B10", "BZ[XVT]*B10[!0-9V]*"], figures: {voltage: 10 V ± 2%}}
      - {name: "BZX-B11", match: ["BZ[XVT]*B11", "BZ[XVT]*B11[!0-9V]*"], figures: {voltage: 11 V ± 2%}}
      - {name: "BZX-B12", match: ["BZ[XVT]*B12", "BZ[XVT]*B12[!0-9V]*"], figures: {voltage: 12 V ± 2%}}
      - {name: "BZX-B13", match: ["BZ[XVT]*B13", "BZ[XVT]*B13[!0-9V]*"], figures: {voltage: 13 V ± 2%}}
      - {name: "BZX-B15", match: ["BZ[XVT]*B15", "BZ[XVT]*B15[!0-9V]*"], figures: {voltage: 15 V ± 2%}}
      - {name: "BZX-B16", match: ["BZ[XVT]*B16", "BZ[XVT]*B16[!0-9V]*"], figures: {voltage: 16 V ± 2%}}
      - {name: "BZX-B18", match: ["BZ[XVT]*B18", "BZ[XVT]*B18[!0-9V]*"], figures: {voltage: 18 V ± 2%}}
      - {name: "BZX-B20", match: ["BZ[XVT]*B20", "BZ[XVT]*B20[!0-9V]*"], figures: {voltage: 20 V ± 2%}}
      - {name: "BZX-B22", match: ["BZ[XVT]*B22", "BZ[XVT]*B22[!0-9V]*"], figures: {voltage: 22 V ± 2%}}
      - {name: "BZX-B24", match: ["BZ[XVT]*B24", "BZ[XVT]*B24[!0-9V]*"], figures: {voltage: 24 V ± 2%}}
      - {name: "BZX-B27", match: ["BZ[XVT]*B27", "BZ[XVT]*B27[!0-9V]*"], figures: {voltage: 27 V ± 2%}}
      - {name: "BZX-B30", match: ["BZ[XVT]*B30", "BZ[XVT]*B30[!0-9V]*"], figures: {voltage: 30 V ± 2%}}
      - {name: "BZX-B33", match: ["BZ[XVT]*B33", "BZ[XVT]*B33[!0-9V]*"], figures: {voltage: 33 V ± 2%}}
      - {name: "BZX-B36", match: ["BZ[XVT]*B36", "BZ[XVT]*B36[!0-9V]*"], figures: {voltage: 36 V ± 2%}}
      - {name: "BZX-B39", match: ["BZ[XVT]*B39", "BZ[XVT]*B39[!0-9V]*"], figures: {voltage: 39 V ± 2%}}
      - {name: "BZX-B43", match: ["BZ[XVT]*B43", "BZ[XVT]*B43[!0-9V]*"], figures: {voltage: 43 V ± 2%}}
      - {name: "BZX-B47", match: ["BZ[XVT]*B47", "BZ[XVT]*B47[!0-9V]*"], figures: {voltage: 47 V ± 2%}}
      - {name: "BZX-B51", match: ["BZ[XVT]*B51", "BZ[XVT]*B51[!0-9V]*"], figures: {voltage: 51 V ± 2%}}
      - {name: "BZX-B56", match: ["BZ[XVT]*B56", "BZ[XVT]*B56[!0-9V]*"], figures: {voltage: 56 V ± 2%}}
      - {name: "BZX-C2V4", match: ["BZ[XVT]*C2V4*"], figures: {voltage: 2.4 V ± 6%}}
      - {name: "BZX-C2V7", match: ["BZ[XVT]*C2V7*"], figures: {voltage: 2.7 V ± 6%}}
      - {name: "BZX-C3V0", match: ["BZ[XVT]*C3V0*"], figures: {voltage: 3 V ± 6%}}
      - {name: "BZX-C3V3", match: ["BZ[XVT]*C3V3*"], figures: {voltage: 3.3 V ± 6%}}
      - {name: "BZX-C3V6", match: ["BZ[XVT]*C3V6*"], figures: {voltage: 3.6 V ± 6%}}
      - {name: "BZX-C3V9", match: ["BZ[XVT]*C3V9*"], figures: {voltage: 3.9 V ± 6%}}
      - {name: "BZX-C4V3", match: ["BZ[XVT]*C4V3*"], figures: {voltage: 4.3 V ± 6%}}
      - {name: "BZX-C4V7", match: ["BZ[XVT]*C4V7*"], figures: {voltage: 4.7 V ± 6%}}
      - {name: "BZX-C5V1", match: ["BZ[XVT]*C5V1*"], figures: {voltage: 5.1 V ± 6%}}
      - {name: "BZX-C5V6", match: ["BZ[XVT]*C5V6*"], figures: {voltage: 5.6 V ± 6%}}
      - {name: "BZX-C6V2", match: ["BZ[XVT]*C6V2*"], figures: {voltage: 6.2 V ± 6%}}
      - {name: "BZX-C6V8", match: ["BZ[XVT]*C6V8*"], figures: {voltage: 6.8 V ± 6%}}
      - {name: "BZX-C7V5", match: ["BZ[XVT]*C7V5*"], figures: {voltage: 7.5 V ± 6%}}
      - {name: "BZX-C8V2", match: ["BZ[XVT]*C8V2*"], figures: {voltage: 8.2 V ± 6%}}
      - {name: "BZX-C9V1", match: ["BZ[XVT]*C9V1*"], figures: {voltage: 9.1 V ± 6%}}
      - {name: "BZX-C10", match: ["BZ[XVT]*C10", "BZ[XVT]*C10[!0-9V]*"], figures: {voltage: 10 V ± 6%}}
      - {name: "BZX-C11", match: ["BZ[XVT]*C11", "BZ[XVT]*C11[!0-9V]*"], figures: {voltage: 11 V ± 6%}}
      - {name: "BZX-C12", match: ["BZ[XVT]*C12", "BZ[XVT]*C12[!0-9V]*"], figures: {voltage: 12 V ± 6%}}
      - {name: "BZX-C13", match: ["BZ[XVT]*C13", "BZ[XVT]*C13[!0-9V]*"], figures: {voltage: 13 V ± 6%}}
      - {name: "BZX-C15", match: ["BZ[XVT]*C15", "BZ[XVT]*C15[!0-9V]*"], figures: {voltage: 15 V ± 6%}}
      - {name: "BZX-C16", match: ["BZ[XVT]*C16", "BZ[XVT]*C16[!0-9V]*"], figures: {voltage: 16 V ± 6%}}
      - {name: "BZX-C18", match: ["BZ[XVT]*C18", "BZ[XVT]*C18[!0-9V]*"], figures: {voltage: 18 V ± 6%}}
      - {name: "BZX-C20", match: ["BZ[XVT]*C20", "BZ[XVT]*C20[!0-9V]*"], figures: {voltage: 20 V ± 6%}}
      - {name: "BZX-C22", match: ["BZ[XVT]*C22", "BZ[XVT]*C22[!0-9V]*"], figures: {voltage: 22 V ± 6%}}
      - {name: "BZX-C24", match: ["BZ[XVT]*C24", "BZ[XVT]*C24[!0-9V]*"], figures: {voltage: 24 V ± 6%}}
      - {name: "BZX-C27", match: ["BZ[XVT]*C27", "BZ[XVT]*C27[!0-9V]*"], figures: {voltage: 27 V ± 6%}}
      - {name: "BZX-C30", match: ["BZ[XVT]*C30", "BZ[XVT]*C30[!0-9V]*"], figures: {voltage: 30 V ± 6%}}
      - {name: "BZX-C33", match: ["BZ[XVT]*C33", "BZ[XVT]*C33[!0-9V]*"], figures: {voltage: 33 V ± 6%}}
      - {name: "BZX-C36", match: ["BZ[XVT]*C36", "BZ[XVT]*C36[!0-9V]*"], figures: {voltage: 36 V ± 6%}}
      - {name: "BZX-C39", match: ["BZ[XVT]*C39", "BZ[XVT]*C39[!0-9V]*"], figures: {voltage: 39 V ± 6%}}
      - {name: "BZX-C43", match: ["BZ[XVT]*C43", "BZ[XVT]*C43[!0-9V]*"], figures: {voltage: 43 V ± 6%}}
      - {name: "BZX-C47", match: ["BZ[XVT]*C47", "BZ[XVT]*C47[!0-9V]*"], figures: {voltage: 47 V ± 6%}}
      - {name: "BZX-C51", match: ["BZ[XVT]*C51", "BZ[XVT]*C51[!0-9V]*"], figures: {voltage: 51 V ± 6%}}
      - {name: "BZX-C56", match: ["BZ[XVT]*C56", "BZ[XVT]*C56[!0-9V]*"], figures: {voltage: 56 V ± 6%}}

  - name: SMxJ bidirectional
    description: Bidirectional TVS diode
    sources:
      - {title: "Vishay SMBJ series data sheet, 88392, second-hand", for: "breakdown of the 15 V part"}
      - {title: "drc's assumption", for: "the others break down at the same 1.11 to 1.23 times their stand-off voltage, and those below 9 V at up to 1.5 times"}
    symbol_names: unreliable
    pads: {K: 1, A: 2}
    behaviours:
      - {type: diode, anode: A, cathode: K, breakdown: $voltage, bidirectional: true}
    variants:
      - {name: "SMxJ5.0CA", match: ["SM[ABC]J5.0CA*", "SMF5[.V]0CA*"], figures: {voltage: 5.56 V .. 7.5 V}}
      - {name: "SMxJ6.0CA", match: ["SM[ABC]J6.0CA*", "SMF6[.V]0CA*"], figures: {voltage: 6.68 V .. 9 V}}
      - {name: "SMxJ9.0CA", match: ["SM[ABC]J9.0CA*", "SMF9[.V]0CA*"], figures: {voltage: 10 V .. 11.1 V}}
      - {name: "SMxJ10CA", match: ["SM[ABC]J10CA*", SMF10CA*], figures: {voltage: 11.1 V .. 12.3 V}}
      - {name: "SMxJ12CA", match: ["SM[ABC]J12CA*", SMF12CA*], figures: {voltage: 13.4 V .. 14.8 V}}
      - {name: "SMxJ13CA", match: ["SM[ABC]J13CA*", SMF13CA*], figures: {voltage: 14.5 V .. 16 V}}
      - {name: "SMxJ15CA", match: ["SM[ABC]J15CA*", SMF15CA*], figures: {voltage: 16.7 V .. 18.5 V}}
      - {name: "SMxJ16CA", match: ["SM[ABC]J16CA*", SMF16CA*], figures: {voltage: 17.8 V .. 19.7 V}}
      - {name: "SMxJ18CA", match: ["SM[ABC]J18CA*", SMF18CA*], figures: {voltage: 20 V .. 22.2 V}}
      - {name: "SMxJ20CA", match: ["SM[ABC]J20CA*", SMF20CA*], figures: {voltage: 22.3 V .. 24.7 V}}
      - {name: "SMxJ24CA", match: ["SM[ABC]J24CA*", SMF24CA*], figures: {voltage: 26.7 V .. 29.6 V}}
      - {name: "SMxJ28CA", match: ["SM[ABC]J28CA*", SMF28CA*], figures: {voltage: 31.2 V .. 34.5 V}}
      - {name: "SMxJ33CA", match: ["SM[ABC]J33CA*", SMF33CA*], figures: {voltage: 36.7 V .. 40.7 V}}
      - {name: "SMxJ36CA", match: ["SM[ABC]J36CA*", SMF36CA*], figures: {voltage: 40.1 V .. 44.4 V}}
      - {name: "SMxJ40CA", match: ["SM[ABC]J40CA*", SMF40CA*], figures: {voltage: 44.5 V .. 49.3 V}}
      - {name: "SMxJ48CA", match: ["SM[ABC]J48CA*", SMF48CA*], figures: {voltage: 53.4 V .. 59.2 V}}

  - name: SMxJ
    description: Unidirectional TVS diode
    sources:
      - {title: "Vishay SMBJ series data sheet, 88392, second-hand", for: "breakdown of the 15 V part"}
      - {title: "drc's assumption", for: "the others break down at the same 1.11 to 1.23 times their stand-off voltage, and those below 9 V at up to 1.5 times"}
      - {title: "KiCad 6 library Diode, SMF15A", for: "pinout"}
    pads: {K: 1, A: 2}
    aliases: {A: [ANODE], K: [C, CATHODE]}
    behaviours:
      - {type: diode, anode: A, cathode: K, breakdown: $voltage}
    variants:
      - {name: "SMxJ5.0A", match: ["SM[ABC]J5.0A*", "SMF5[.V]0A*"], figures: {voltage: 5.56 V .. 7.5 V}}
      - {name: "SMxJ6.0A", match: ["SM[ABC]J6.0A*", "SMF6[.V]0A*"], figures: {voltage: 6.68 V .. 9 V}}
      - {name: "SMxJ9.0A", match: ["SM[ABC]J9.0A*", "SMF9[.V]0A*"], figures: {voltage: 10 V .. 11.1 V}}
      - {name: "SMxJ10A", match: ["SM[ABC]J10A*", SMF10A*], figures: {voltage: 11.1 V .. 12.3 V}}
      - {name: "SMxJ12A", match: ["SM[ABC]J12A*", SMF12A*], figures: {voltage: 13.4 V .. 14.8 V}}
      - {name: "SMxJ13A", match: ["SM[ABC]J13A*", SMF13A*], figures: {voltage: 14.5 V .. 16 V}}
      - {name: "SMxJ15A", match: ["SM[ABC]J15A*", SMF15A*], figures: {voltage: 16.7 V .. 18.5 V}}
      - {name: "SMxJ16A", match: ["SM[ABC]J16A*", SMF16A*], figures: {voltage: 17.8 V .. 19.7 V}}
      - {name: "SMxJ18A", match: ["SM[ABC]J18A*", SMF18A*], figures: {voltage: 20 V .. 22.2 V}}
      - {name: "SMxJ20A", match: ["SM[ABC]J20A*", SMF20A*], figures: {voltage: 22.3 V .. 24.7 V}}
      - {name: "SMxJ24A", match: ["SM[ABC]J24A*", SMF24A*], figures: {voltage: 26.7 V .. 29.6 V}}
      - {name: "SMxJ28A", match: ["SM[ABC]J28A*", SMF28A*], figures: {voltage: 31.2 V .. 34.5 V}}
      - {name: "SMxJ33A", match: ["SM[ABC]J33A*", SMF33A*], figures: {voltage: 36.7 V .. 40.7 V}}
      - {name: "SMxJ36A", match: ["SM[ABC]J36A*", SMF36A*], figures: {voltage: 40.1 V .. 44.4 V}}
      - {name: "SMxJ40A", match: ["SM[ABC]J40A*", SMF40A*], figures: {voltage: 44.5 V .. 49.3 V}}
      - {name: "SMxJ48A", match: ["SM[ABC]J48A*", SMF48A*], figures: {voltage: 53.4 V .. 59.2 V}}
