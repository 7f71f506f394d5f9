# How the KAI-0340's timing is measured in a capture, and what its text demands beyond the table.
format: 1
sensors: KAI-0340
stage: waveform

measurements:
  clocks:
    phase_1:
      - H1S, H1BL
      - {pins: H1BR, when: mode.outputs == 'dual'}
      - {pins: H2BR, when: mode.outputs == 'single'}
    phase_2:
      - H2S, H2BL
      - {pins: H2BR, when: mode.outputs == 'dual'}
      - {pins: H1BR, when: mode.outputs == 'single'}

  stretches:
    vertical_transfer: vertical pulses
    photodiode_transfer: V2, V2C at high
    # T_3P and T_3D make a frame transfer last 20 µs or more.
    frame_transfer: {of: vertical_transfer, overlapping: photodiode_transfer, or_longer_than: 10 us}
    line_transfer: {of: vertical_transfer, clear_of: frame_transfer}
    shutter: SUB at pulse

  keys:
    pixel_clock: {frequency: horizontal, unless: [vertical_transfer, shutter], stretches: true}
    # A line that the centre dump gate throws away needs no clocks.
    clocks_per_line:
      # With a row window, lines are also read with no transfer before them, next to the frame transfer.
      - when: row_window
        count: {of: horizontal cycles, from: line_transfer ends, to: line_transfer starts}
        unless: [frame_transfer, FDC at high]
        inferred: a line is the cycles between two line transfers.
      - count: {of: horizontal cycles, from: line_transfer ends, to: vertical_transfer starts}
        unless: FDC at high
        stretches: true
        inferred: a line is the cycles from its transfer to the next.
    lines_per_frame:
      count: {of: line_transfer starts, from: frame_transfer ends, to: frame_transfer starts}
      inferred: a frame is the line transfers between two photodiode transfers.
    T_VCCD:
      width: vertical pulses
      unless: frame_transfer
      inferred: T_VCCD is the width of each vertical clock's pulse in a line transfer.
    T_HD:
      delay: {from: line_transfer ends, to: horizontal changes}
      stretches: true
      from_edge: true
      inferred: T_HD runs from the end of a line transfer to the first horizontal edge.
    T_EL:
      delay: {from: horizontal changes, to: vertical_transfer starts}
      stretches: true
      from_edge: true
      inferred: T_EL runs from the last horizontal edge of a line to the next vertical edge.
    T_V3rd:
      width: V2, V2C at high
      inferred: T_V3rd is the time at the third level.
    T_3P:
      delay: {from: "V2, V2C leaves low", to: "V2, V2C reaches high"}
      inferred: T_3P is the time at the middle level before the third.
    T_3D:
      delay: {from: "V2, V2C leaves high", to: "V2, V2C reaches low"}
      inferred: T_3D is the time at the middle level after the third.
    T_3L:
      delay: {from: frame_transfer ends, to: line_transfer starts}
      stretches: true
      doubtful: true
      inferred: T_3L runs from the end of the frame transfer to the first line transfer.
    T_R:
      width: reset at high
      unless: [vertical_transfer, shutter, horizontal pauses]
      inferred: T_R is the time that a reset gate is high.
    T_S:
      width: shutter
    T_SD:
      delay: {from: shutter ends, to: vertical_transfer starts}
      stretches: true
      doubtful: true
      inferred: T_SD runs from the end of the shutter pulse to the next vertical edge.
    T_FD:
      delay: {from: dump changes, to: vertical_transfer starts}
      stretches: true
      doubtful: true
      inferred: T_FD runs from an edge of a dump gate to the next vertical edge.
    T_OV:
      crossover: ["V1, V1C", "V2, V2C"]
      unless: frame_transfer
      doubtful: true
      inferred: T_OV is the height at which the edges of V1 and V2 cross in a line transfer.

rules:
  - id: kai-0340-horizontal-runs-in-transfer
    category: waveform
    severity: error
    cite: Timing Requirements
    settings:
      demands: {still: {of: horizontal, during: line_transfer}}
    assumption: The diagrams are lost; T_EL before a line transfer and T_HD after it imply that the register waits.
    summary: the horizontal clocks keep still during a line transfer
    why: A row that drops into a moving register is smeared over several columns.
    help: Stop the horizontal clocks T_EL before the vertical edge, and start them T_HD after it.

  - id: kai-0340-horizontal-phases-wrong
    category: waveform
    severity: error
    cite_tables: wiring
    settings:
      demands:
        - {opposite: [phase_1, phase_2], max: 20 %}
        - {alike: phase_1, max: 20 %}
        - {alike: phase_2, max: 20 %}
    assumption: The pixel diagram is lost; we take the two phases to be complementary within 20 % of a pulse.
    summary: the two horizontal phases are complementary, and each gate follows the phase that the mode gives it
    why: A two-phase register moves charge only while one phase is high and the other low.
    help: Drive the two phases from one register and its inverse; with one output, H1BR and H2BR swap.

  - id: kai-0340-vertical-phases-not-mirrored
    category: waveform
    severity: warning
    cite: Vertical Clocks Phases 1 and 2 – Line Timing Detail
    settings:
      demands:
        - {opposite: [V1, V2], unless: frame_transfer, max: 20 %}
        - {opposite: [V1C, V2C], unless: frame_transfer, max: 20 %}
    assumption: The figures that define "symmetrical" are lost; we take it as complementary within 20 % of a pulse.
    summary: in a line transfer, the vertical phases switch together and in opposite directions
    why: Mirrored edges cancel in the substrate; otherwise it bounces, and charge is left behind.
    help: Switch V1 and V2 on the same clock edge.

  - id: kai-0340-photodiode-edges-unaligned
    category: waveform
    severity: warning
    cite: Vertical Clocks Phases 1 and 2 – Frame Timing Detail
    settings:
      demands:
        - skew: {from: "V2, V2C reaches high", to: "V1, V1C changes"}
          what: the time from the start of {pin}'s third level to an edge of {other}
          max: 60 ns
        - skew: {from: "V2, V2C leaves high", to: "V1, V1C changes"}
          what: the time from the end of {pin}'s third level to an edge of {other}
          max: 60 ns
    assumption: The datasheet asks for the same time; we allow 20 % of the shortest T_V3rd.
    summary: V1 switches with each edge of the photodiode transfer on V2
    why: V1's edge makes up for V2's, so that the substrate stays still while the photodiodes empty.
    help: Switch V1 on the clock edges at which V2 goes to its third level and back.
