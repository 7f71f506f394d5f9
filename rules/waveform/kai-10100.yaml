# How the KAI-10100's timing is measured in a capture, and what its text demands beyond the table.
format: 1
sensors: KAI-10100
stage: waveform

measurements:
  clocks:
    late_phases: H3, H4, H4L
    # H1 takes a step of its own at the start of each line, and in FD16 H2 leaves out a cycle.
    early_phases: [H1, {pins: H2, when: mode.readout != 'FD16'}]

  stretches:
    shutter: SUB at pulse
    gate_pulse: HTG at high
    photodiode_transfer: vertical-odd at high
    # Steps are 1 µs or more apart, and the readout of a line takes 64 µs or more.
    vertical_step: {of: vertical changes, joined_within: 400 ns}
    vertical_sequence: {of: vertical changes, joined_within: 30 us}
    frame_sequence: {of: vertical_sequence, overlapping: photodiode_transfer}
    # Where its third level is not mapped, a frame sequence is longer than a line's, or no readout follows it.
    line_transfer: {of: vertical_sequence, shorter_than: 150 %, clear_of: frame_sequence, followed_by: horizontal cycles}
    any_photodiode_transfer: {of: photodiode_transfer, needs: [V1, V3, V5, V7, V9, V11, V13, V15]}

  # Only the lost diagrams say which gates read the photodiodes in the binned modes.
  optional: {of: vertical-odd at high, when: mode.readout != 'FA'}
  needed: {of: any_photodiode_transfer, when: mode.readout != 'FA'}

  keys:
    pixel_clock:
      - {frequency: late_phases, unless: [gate_pulse, line_transfer], planned: shortest}
      - {frequency: "H1, H2", unless: [gate_pulse, line_transfer], planned: shortest}
    clocks_per_line:
      - &line
        count: {of: late_phases cycles, from: gate_pulse ends, to: gate_pulse starts, skip_empty: true}
        planned: shortest
        inferred: a line is the cycles from one transfer to the next.
      - <<: *line
        count: {of: late_phases cycles, from: line_transfer ends, to: vertical_sequence starts, skip_empty: true}
      - <<: *line
        count: {of: early_phases cycles, from: gate_pulse ends, to: gate_pulse starts, skip_empty: true}
        planned: minimum
      - <<: *line
        count: {of: early_phases cycles, from: line_transfer ends, to: vertical_sequence starts, skip_empty: true}
        planned: minimum
    lines_per_frame:
      - &frame
        when: mode.readout != 'FA' and flush_lines == 0
        count: {of: HTG rises, from: vertical-odd reaches high, to: vertical-odd reaches high, skip_empty: true}
        planned: minimum
        inferred: a frame is the HTG pulses, any flush included, between two photodiode transfers of one gate.
      - {<<: *frame, when: mode.readout != 'FA', planned: never}
      - {<<: *frame, when: mode.readout == 'FA', planned: never, doubtful: true}
    T_HD:
      delay: {from: horizontal changes, to: HTG rises}
      planned: minimum
    T_HTG:
      width: HTG at high
      planned: shortest
    T_VCCD:
      interval: vertical_step starts
      inside: line_transfer
      needs: [V1, V3, V5, V7, V9, V11, V13, V15, V2-10, V4-12, V6-14, V8-16]
      planned: shortest
      inferred: T_VCCD is the time from one vertical edge to the next, as the frame rate's formula counts it.
    T_3P:
      delay: {from: vertical-odd changes, to: vertical-odd reaches high}
      planned: minimum
      inferred: T_3P lasts at most as long as a gate is steady before its third level.
    T_V3rd:
      width: vertical-odd at high
      inferred: T_V3rd is the time at the third level.
    T_3D:
      delay: {from: vertical-odd leaves high, to: vertical-odd changes}
      planned: minimum
      inferred: T_3D lasts at most as long as a gate is steady after its third level.
    T_R:
      width: RG at high
      planned: shortest
    T_S:
      width: shutter
    T_VE:
      width: vertical_step
      needs: [vertical-odd, vertical-even]
      planned: never
      inferred: T_VE is the spread of the mapped vertical edges that come within 400 ns of each other.
    t_V1w:
      interval: vertical-odd changes
      unless: frame_sequence
      planned: minimum
      inferred: a pulse is any stay between two edges, outside a photodiode transfer.
    t_V2w:
      interval: vertical-even changes
      unless: frame_sequence
      planned: minimum
      inferred: a pulse is any stay between two edges, outside a photodiode transfer.
    t_HT1r:
      delay: {from: H1 changes, to: HTG rises}
      planned: minimum
      inferred: t_HT1r runs from the last edge of H1 to the rise of HTG.
    t_HT1f:
      delay: {from: HTG falls, to: horizontal changes}
      planned: minimum
      inferred: t_HT1f runs from the fall of HTG to the first horizontal edge, which is H1's.

rules:
  - id: kai-10100-horizontal-not-parked
    category: waveform
    severity: error
    cite: [Vertical to Horizontal Transfer, Output Structure]
    settings:
      demands:
        - state: {of: H2 at high, during: gate_pulse}
        - state: {of: "H1, H3, H4, H4L at low", during: gate_pulse}
        - state: {of: H2 at high, during: line_transfer}
        - state: {of: "H1, H3, H4, H4L at low", during: line_transfer}
    summary: through a line transfer H2 waits high, and H1, H3, H4 and H4L low
    why: The row drops into the wells under H2; in any other state it is split between columns.
    help: Park the horizontal clocks before HTG rises, and start them after it falls.

  - id: kai-10100-transfer-gate-closed
    category: waveform
    severity: error
    cite: Vertical to Horizontal Transfer
    settings:
      demands: {state: {of: HTG at high, during: line_transfer}}
    summary: HTG is high while the vertical clocks shift a row
    why: With HTG low, the odd columns' charge cannot reach the second horizontal register.
    help: Raise HTG before the first vertical edge of a line, and lower it after the last.

  - id: kai-10100-vertical-moves-in-readout
    category: waveform
    severity: error
    cite: [Vertical to Horizontal Transfer, Horizontal Register to Floating Diffusion]
    settings:
      demands:
        count: {of: late_phases cycles, from: gate_pulse ends, to: vertical changes, skip_empty: true}
        what: the number of cycles of {pin} before the next vertical edge
        min: 1938
    summary: no vertical clock moves until the line has been read out
    why: A vertical edge couples into the video, and charge that it moves joins the wrong pixels.
    help: Finish the line before the next vertical sequence begins.

  - id: kai-10100-shutter-in-readout
    category: waveform
    severity: error
    cite: [Electronic Shuttering, Horizontal Register to Floating Diffusion]
    settings:
      demands:
        - count: {of: late_phases cycles, from: gate_pulse ends, to: shutter starts}
          what: the number of cycles of {pin} between a line transfer and the shutter pulse
          min: 1938
        - count: {of: early_phases cycles, from: gate_pulse ends, to: shutter starts}
          what: the number of cycles of {pin} between a line transfer and the shutter pulse
          min: 1938
        - still: {of: HTG, during: shutter}
    summary: the shutter is pulsed only while the horizontal registers are empty
    why: The pulse empties the horizontal registers, so the rest of the line is lost.
    help: Pulse the shutter at the end of a line, before the next transfer.

  - id: kai-10100-horizontal-phases-wrong
    category: waveform
    severity: error
    cite: Output Structure
    settings:
      demands:
        - {opposite: [early_phases, late_phases], unless: gate_pulse, max: 30 %}
        - {alike: early_phases, unless: gate_pulse, max: 30 %}
        - {alike: late_phases, unless: gate_pulse, max: 30 %}
    assumption: The datasheet gives "complementary" no tolerance; we allow 30 % of a pulse.
    summary: H1 and H2 run opposite to H3, H4 and H4L
    why: The registers move charge only while one pair of phases is high and the other low.
    help: Drive H1 and H2 from one register, and H3, H4 and H4L from its inverse.
