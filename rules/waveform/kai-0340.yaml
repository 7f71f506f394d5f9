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
    # With a row window, the outer rows' clocks may stand still.
    first_vertical: [V1C, {pins: V1, when: not row_window}]
    second_vertical: [V2C, {pins: V2, when: not row_window}]

  stretches:
    shutter: SUB at pulse
    photodiode_transfer: V2, V2C at high
    # The phases may pulse together or in turn. The readout of the shortest line takes 3 µs.
    vertical_transfer: {of: vertical pulses, joined_within: 2 us}
    # Where the third level is not mapped, a frame transfer shows as its pedestal; as a pulse of V1 alone, for which the
    # horizontal clocks do not briefly stop; or as a pulse that T_3D and T_3L follow.
    pedestal: {of: vertical pulses, longer_than: "if(given(T_VCCD), max(10 us, 4 * T_VCCD), 10 us)"}
    line_blanking: {of: horizontal pauses, shorter_than: 10 us}
    lone_pulse: {of: "V1, V1C pulses", widened_by: 2 us, clear_of: ["V2, V2C pulses", line_blanking], needs: second_vertical}
    read_pulse: {of: vertical_transfer, followed_by: horizontal cycles}
    unread_pulse:
      {of: vertical_transfer, clear_of: read_pulse, then_still: {of: vertical, for: 19.5 us}, needs: horizontal}
    likely_frame_transfer: {of: vertical_transfer, overlapping: [pedestal, lone_pulse, unread_pulse]}
    frame_transfer: {of: vertical_transfer, overlapping: photodiode_transfer, otherwise: likely_frame_transfer}
    line_transfer: {of: vertical_transfer, clear_of: [frame_transfer, pedestal]}
    phase_1_pulse: {of: "V1, V1C pulses", overlapping: line_transfer}
    row_pulse: {of: "V2, V2C pulses", overlapping: line_transfer, otherwise: phase_1_pulse}
    read_line: {of: line_transfer, followed_by: horizontal cycles, needs: horizontal}
    # A row that waits in the register until the shutter pulse is over is not being read.
    before_clocks: {of: [vertical_transfer, shutter ends], followed_by: horizontal cycles}
    begun_line: {of: line_transfer, overlapping: before_clocks}

  # The dump gate of the outer columns makes a column window, and may stay high for it.
  gates: [FDC at high, {of: FD at high, when: not column_window}]
  needed: {of: FD at high, when: column_window}
  optional:
    - {of: FD, when: column_window}
    # The outer rows are not read, and the diagrams that show their clocks are lost.
    - {of: "V1, V2", when: row_window}

  keys:
    pixel_clock:
      - {frequency: horizontal, unless: [vertical_transfer, shutter], planned: shortest}
      - {frequency: reset, unless: [vertical_transfer, shutter], planned: shortest}
    # Rows that are dumped or binned have no clocks of their own.
    clocks_per_line:
      # The count has a maximum here, and the clocks may run on from the last line into the frame transfer.
      - when: column_window
        count: {of: horizontal cycles, from: line_transfer ends, to: line_transfer starts, skip_empty: true}
        unless: [frame_transfer, pedestal, FDC at high]
        inferred: a line is the cycles between two line transfers.
      - count: {of: horizontal cycles, from: line_transfer ends, to: vertical_transfer starts, skip_empty: true}
        unless: FDC at high
        planned: shortest
        inferred: a line is the cycles from its transfer to the next.
    lines_per_frame:
      - when: row_window
        count: {of: "V1C, V2C pulses starts", from: frame_transfer ends, to: frame_transfer starts, skip_empty: true}
        inferred: a frame is the pulses of the centre rows' clocks between two photodiode transfers.
      - count: {of: vertical pulses starts, from: frame_transfer ends, to: frame_transfer starts, skip_empty: true}
        inferred: a frame is the pulses of each vertical clock between two photodiode transfers.
    T_VCCD:
      width: vertical pulses
      unless: [frame_transfer, pedestal]
      planned: shortest
      inferred: T_VCCD is the width of each vertical clock's pulse in a line transfer.
    # A phase that is not mapped may start sooner or end later, so with one alone these may be longer than planned.
    T_HD:
      - &horizontal-delay
        delay: {from: line_transfer ends, to: horizontal changes}
        needs: [first_vertical, second_vertical]
        planned: whole-pixels
        inferred: T_HD runs from the end of a line transfer to the first horizontal edge.
      - {<<: *horizontal-delay, needs: [], planned: minimum}
    T_EL:
      - &line-end
        delay: {from: horizontal changes, to: line_transfer starts}
        needs: [first_vertical, second_vertical]
        planned: whole-pixels
        inferred: T_EL runs from the last horizontal edge of a line to the next vertical edge.
      - {<<: *line-end, needs: [], planned: minimum}
    T_V3rd:
      width: V2, V2C at high
      inferred: T_V3rd is the time at the third level.
    T_3P:
      delay: {from: "V2, V2C changes", to: "V2, V2C reaches high"}
      planned: minimum
      inferred: T_3P is the time for which V2 is steady before its third level.
    T_3D:
      delay: {from: "V2, V2C leaves high", to: "V2, V2C changes"}
      planned: minimum
      inferred: T_3D is the time for which V2 is steady after its third level.
    T_3L:
      delay: {from: frame_transfer ends, to: line_transfer starts}
      planned: minimum
      doubtful: true
      inferred: T_3L runs from the end of the frame transfer to the first line transfer.
    T_R:
      width: reset at high
      planned: shortest
      inferred: T_R is the time that a reset gate is high.
    T_S:
      width: shutter
    exposure:
      delay: {from: shutter ends, to: photodiode_transfer ends}
      inferred: the exposure runs from the end of the last shutter pulse to the end of the photodiode transfer.
    T_SD:
      delay: {from: shutter ends, to: vertical changes}
      planned: minimum
      doubtful: true
      inferred: T_SD runs from the end of the shutter pulse to the next vertical edge.
    T_FD:
      delay: {from: dump changes, to: vertical pulses starts}
      planned: minimum
      doubtful: true
      inferred: T_FD runs from an edge of a dump gate to the next vertical pulse.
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
        - {opposite: [phase_1, phase_2], unless: vertical_transfer, max: 30 %}
        - {alike: phase_1, unless: vertical_transfer, max: 30 %}
        - {alike: phase_2, unless: vertical_transfer, max: 30 %}
    assumption: The pixel diagram is lost; we take the two phases to be complementary within 30 % of a pulse.
    summary: the two horizontal phases are complementary, and each gate follows the phase that the mode gives it
    why: A two-phase register moves charge only while one phase is high and the other low.
    help: Drive the two phases from one register and its inverse; with one output, H1BR and H2BR swap.

  - id: kai-0340-vertical-pulse-missing
    category: waveform
    severity: error
    cite: Vertical Clocks Phases 1 and 2 – Line Timing Detail
    settings:
      demands:
        - when: not row_window
          count: {of: vertical pulses starts, from: line_transfer starts, to: line_transfer ends}
          what: the number of pulses of {pin} in a line transfer
          min: 1
        - when: row_window
          count: {of: "V1C, V2C pulses starts", from: line_transfer starts, to: line_transfer ends}
          what: the number of pulses of {pin} in a line transfer
          min: 1
    summary: both vertical phases pulse in every line transfer
    why: One phase alone cannot move a row, so two rows are added together.
    help: Pulse V1 and V2 in every line.

  - id: kai-0340-vertical-phases-not-mirrored
    category: waveform
    severity: warning
    cite: Vertical Clocks Phases 1 and 2 – Line Timing Detail
    settings:
      demands:
        skew: {from: "V1, V1C rises", to: "V2, V2C rises", within: 1 us}
        unless: frame_transfer
        what: the time between the rising edges of {pin} and {other}
        min: 20 ns
    assumption: >-
      The figures that define "symmetrical" are lost, and logic does not show the edges. We ask only that the two phases
      do not rise within 20 ns of each other.
    summary: in a line transfer, the vertical phases do not switch the same way together
    why: Mirrored edges cancel in the substrate; otherwise it bounces, and charge is left behind.
    help: Make V1 fall as V2 rises. If one of the drivers inverts, give its signal `invert`.

  - id: kai-0340-line-not-read
    category: waveform
    severity: warning
    cite: Fast Line Dump Timing
    settings:
      demands:
        count: {of: horizontal cycles, from: row_pulse ends, to: row_pulse starts}
        unless: [frame_transfer, pedestal, dump at high]
        what: the number of cycles of {pin} after a row is transferred
        min: 1
    assumption: The datasheet's modes read or dump every row; we take a row that is neither to be a mistake.
    summary: each row is read out, or dumped
    why: A row that stays in the horizontal register is added to the next.
    help: Clock the row out. If it is dumped, map the dump gates too; if rows are binned on purpose, waive this.

  - id: kai-0340-line-not-reset
    category: waveform
    severity: warning
    cite: Timing Requirements
    settings:
      demands:
        count: {of: reset rises, from: read_line ends, to: vertical_transfer starts}
        unless: FDC at high
        what: the number of pulses of {pin} in a line that is read
        min: 1
    assumption: The pixel diagram is lost; T_R implies a reset in each pixel. To allow binning, we ask for one a line.
    summary: the reset gates pulse in every line that is read
    why: Without a reset the pixels add up on the output node, and the line is lost.
    help: Pulse the reset gates whenever the horizontal clocks run. If the line is flushed on purpose, waive this.

  - id: kai-0340-shutter-in-readout
    category: waveform
    severity: warning
    cite: Timing Requirements
    settings:
      demands:
        - count: {of: horizontal cycles, from: begun_line ends, to: shutter starts}
          what: the number of cycles of {pin} between a line transfer and the shutter pulse
          min: if(mode.outputs == 'dual', if(column_window, 120, 360), if(column_window, 246, 708))
        - still: {of: vertical, during: shutter}
    assumption: The diagram is lost and the text is silent; T_SD implies that the pulse has a gap of its own between lines.
    summary: the shutter is not pulsed part of the way through a line's transfer or readout
    why: The pulse on the substrate couples into the video, and spoils the pixels that are read meanwhile.
    help: Pulse the shutter after the last pixel of a line.

  - id: kai-0340-last-line-short
    category: waveform
    severity: error
    cite: [One Output Center Columns, Two Outputs Center Columns]
    settings:
      demands:
        when: column_window
        count: {of: horizontal cycles, from: line_transfer ends, to: frame_transfer starts, skip_empty: true}
        what: the number of cycles of {pin} in the last line of a frame
        min: if(mode.outputs == 'dual', 120, 246)
    summary: with a column window, the last line of a frame has its full number of cycles
    why: Too few cycles leave pixels in the register, where they add to the next line.
    help: Finish the last line before the frame transfer begins.

  - id: kai-0340-photodiode-edges-unaligned
    category: waveform
    severity: warning
    cite: Vertical Clocks Phases 1 and 2 – Frame Timing Detail
    settings:
      demands:
        - skew: {from: "V2, V2C reaches high", to: "V1, V1C changes", within: 2 us}
          what: the time from the start of {pin}'s third level to an edge of {other}
          max: 60 ns
        - skew: {from: "V2, V2C leaves high", to: "V1, V1C changes", within: 2 us}
          what: the time from the end of {pin}'s third level to an edge of {other}
          max: 60 ns
    assumption: The datasheet asks for the same time; we allow 20 % of the shortest T_V3rd.
    summary: V1 switches with each edge of the photodiode transfer on V2
    why: V1's edge makes up for V2's, so that the substrate stays still while the photodiodes empty.
    help: Switch V1 on the clock edges at which V2 goes to its third level and back.
