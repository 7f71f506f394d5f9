# How the KAI-18000's timing is measured in a capture, and what its text demands beyond the table.
# V1 and V2 move during the readout on this sensor; it is VH that transfers a row.
format: 1
sensors: KAI-18000
stage: waveform

measurements:
  clocks:
    H1: H1_(A,B,C,D)(1,2)
    H2: H2_(A,B,C,D)(1,2)
    V1: V1_(A,B,C,D)
    V2: V2_(A,B,C,D)
    VH: VH_(A,B,C,D)

  stretches:
    shutter: SUB at pulse
    row_transfer: VH at high
    photodiode_transfer: V2 at high
    # The pedestal shows a frame transfer even where the third level is not mapped.
    pedestal: {of: [V2 at mid, V2 at high], longer_than: 200 %}
    # Where it is mapped, a long stay at the middle level with no third level is a stop or a missing pulse.
    frame_transfer: {of: [V2 at mid, V2 at high], overlapping: photodiode_transfer, otherwise: pedestal}
    read_row: {of: row_transfer, followed_by: horizontal cycles, needs: horizontal}
    third_level_start: {of: V2 reaches high, widened_by: 2 us}
    third_level_end: {of: V2 leaves high, widened_by: 2 us}

  keys:
    pixel_clock:
      - {frequency: horizontal, unless: row_transfer, planned: shortest}
      - {frequency: reset, unless: row_transfer, planned: shortest, when: mode.horizontal_binning <= 1}
    clocks_per_line:
      count: {of: horizontal cycles, from: row_transfer ends, to: row_transfer starts, skip_empty: true}
      planned: shortest
    lines_per_frame:
      - when: mode.vertical_binning <= 1
        count: {of: VH rises, from: photodiode_transfer ends, to: photodiode_transfer starts, skip_empty: true}
        planned: minimum
        inferred: a frame is the VH pulses between two photodiode transfers.
      - count: {of: read_row starts, from: photodiode_transfer ends, to: photodiode_transfer starts, skip_empty: true}
        planned: minimum
        inferred: a binned frame is the VH pulses that a readout follows, between two photodiode transfers.
    TL:
      - {interval: VH rises, planned: shortest, when: mode.vertical_binning <= 1}
      - {interval: read_row starts, planned: shortest}
    TVT:
      - &retrace
        when: mode.vertical_binning <= 1
        width: horizontal pauses
        planned: whole-pixels
        inferred: TVT runs from the last horizontal edge of a line to the first of the next.
      - {<<: *retrace, when: mode.vertical_binning > 1, planned: minimum}
    TVHM:
      width: VH at high
      planned: shortest
      inferred: TVHM is the time for which VH is high.
    TVHL:
      delay: {from: VH falls, to: horizontal changes}
      planned: minimum
      inferred: TVHL lasts at most from the fall of VH to the first horizontal edge.
    TV2H:
      width: V2 at high
    TVPD:
      delay: {from: V2 changes, to: V2 reaches high}
      planned: minimum
      inferred: TVPD lasts at most as long as V2 is steady before its third level.
    TR:
      width: reset at high
      unless: horizontal pauses
      planned: shortest
    THR:
      skew: {from: H2 rises, to: reset rises, within: "if(given(pixel_clock), 0.55 / pixel_clock, 32 ns)"}
      planned: never
      inferred: THR is the time between the rising edges of H2 and reset, in either order.
    exposure:
      delay: {from: shutter ends, to: photodiode_transfer ends}
    TSH:
      width: shutter

rules:
  - id: kai-18000-horizontal-not-parked
    category: waveform
    severity: error
    cite: [Vertical to Horizontal Transfer, Line Timing]
    settings:
      demands:
        - state: {of: H1 at high, during: VH at high}
        - state: {of: H2 at low, during: VH at high}
    summary: H1 waits high and H2 low through the VH pulse
    why: The row drops into the wells under H1; in any other state it is split between columns.
    help: Stop the horizontal clocks with H1 high before VH rises.

  - id: kai-18000-horizontal-starts-too-soon
    category: waveform
    severity: error
    cite: Line Timing
    settings:
      demands:
        delay: {from: VH falls, to: horizontal changes}
        what: the time from the fall of {pin} to the first edge of {other}
        min: 500 ns
    summary: the horizontal clocks wait 500 ns after VH falls
    why: The row is still on its way into the horizontal register until then.
    help: Start the horizontal clocks later, or pulse VH sooner in the retrace.

  - id: kai-18000-row-transfer-out-of-phase
    category: waveform
    severity: error
    cite: Vertical to Horizontal Transfer
    settings:
      demands:
        - {state: {of: V1 at low, during: VH at high}, unless: [photodiode_transfer, pedestal]}
        - {state: {of: V2 at mid, during: VH at high}, unless: [photodiode_transfer, pedestal]}
    summary: VH pulses while V1 is low and V2 is high
    why: Only then does the last row wait next to VH.
    help: Move the VH pulse to the middle of V2's high half.

  - id: kai-18000-horizontal-phases-wrong
    category: waveform
    severity: error
    cite: Line Timing
    settings:
      demands: {opposite: [H1, H2], unless: row_transfer, max: 30 %}
    assumption: The pixel diagram is lost; we take the two phases to be complementary within 30 % of a pulse.
    summary: the two horizontal phases are complementary
    why: A two-phase register moves charge only while one phase is high and the other low.
    help: Drive the two phases from one register and its inverse.

  - id: kai-18000-vertical-crossover-off-centre
    category: waveform
    severity: warning
    cite: Edge Alignment V1 and V2 Clock
    settings:
      demands: {crossover: [V1, V2], unless: [photodiode_transfer, pedestal], min: 40 %, max: 60 %}
    assumption: The datasheet aims at 50 % and gives no tolerance; we allow 40 % to 60 %.
    summary: V1 and V2 cross halfway
    why: Edges that cross elsewhere do not cancel in the p-well, and they come while pixels are being read.
    help: Start the two edges together, and give them the same slope.

  - id: kai-18000-photodiode-edges-uncompensated
    category: waveform
    severity: error
    cite: Frame Timing
    settings:
      demands:
        - count: {of: V1 falls, from: third_level_start starts, to: third_level_start ends}
          what: the number of falls of {pin} as V2 rises to its third level
          min: 1
        - count: {of: V1 rises, from: third_level_end starts, to: third_level_end ends}
          what: the number of rises of {pin} as V2 falls from its third level
          min: 1
    assumption: The diagram is lost; we take edges within 2 µs, half of TVS, to compensate each other.
    summary: V1 moves against each edge of V2's third level
    why: Otherwise the p-well moves with V2, and the photodiodes do not empty.
    help: Take V1 from its middle level to low as V2 goes to its third level, and back as V2 returns.

  - id: kai-18000-line-timing-stops
    category: waveform
    severity: warning
    cite: [Line Timing, Image Readout Flow]
    settings:
      demands:
        - interval: VH rises
          needs: V2
          unless: frame_transfer
          what: the time from one pulse of {pin} to the next
          max: 2.5 * line_time
        - count: {of: horizontal cycles, from: row_transfer ends, to: row_transfer starts}
          when: mode.vertical_binning <= 1
          needs: V2
          unless: frame_transfer
          what: the number of cycles of {pin} after a row is transferred
          min: 1
        - count: {of: VH rises, from: read_row ends, to: read_row ends}
          when: mode.vertical_binning > 1
          needs: V2
          unless: frame_transfer
          what: the number of rows that {pin} sums into a line
          min: mode.vertical_binning
          max: mode.vertical_binning
    assumption: We allow two and a half line times, since the shutter pulse takes a line of its own.
    summary: the line timing runs without a break, between frames too
    why: Rows that stand still gather more dark current and smear than the others.
    help: Keep clocking lines until the next frame transfer. If rows are binned, give `mode.vertical_binning`.

  - id: kai-18000-vertical-cycle-wrong
    category: waveform
    severity: warning
    cite: [Vertical to Horizontal Transfer, Line Timing, Edge Alignment V1 and V2 Clock]
    settings:
      demands:
        - count: {of: array rises, from: row_transfer starts, to: row_transfer starts}
          needs: V2
          unless: frame_transfer
          what: the number of cycles of {pin} from one row transfer to the next
          min: 1
          max: 1
        - skew: {from: V2 falls, to: V1 rises}
          unless: frame_transfer
          what: the time between the fall of {pin} and the rise of {other}
          max: 2 us
        - skew: {from: V2 rises, to: V1 falls}
          unless: frame_transfer
          what: the time between the rise of {pin} and the fall of {other}
          max: 2 us
    assumption: The diagrams are lost; we take a line to have one cycle, whose edges meet within 2 µs, half of TVS.
    summary: V1 and V2 make one complementary cycle for each pulse of VH
    why: With no cycle the line is empty, and with two, rows are added together in front of VH.
    help: Give each line one cycle of V1 and V2, and one pulse of VH.

  - id: kai-18000-level-time-out-of-range
    category: waveform
    severity: warning
    cite: [Timing Requirements (for 17 MHz Operation), Vertical to Horizontal Transfer]
    settings:
      demands:
        - {width: VH at high, what: "the pulse on {pin}", max: "if(slow_scan, slowdown, 1) * 1 us"}
        - interval: V2 changes
          unless: frame_transfer
          what: the time between two edges of {pin}
          min: 75 % * (3 us + 4.029 us)
        - {interval: horizontal changes, what: "the time between two edges of {pin}", min: 75 % * 21.4 ns}
    assumption: >-
      The table's columns are lost. We allow half a vertical cycle to be 25 % under TVM and TVS together, and half a
      pixel 25 % under TH.
    summary: VH is high for 1 µs at most at full speed, and the other clocks hold each level for about the table's time
    why: Charge needs this long to move, and the VH pulse has to fit into the retrace.
    help: Give both halves of each clock the same length, and keep the VH pulse short.

  - id: kai-18000-line-not-reset
    category: waveform
    severity: warning
    cite: [Horizontal Register to Floating Diffusion, Pixel Timing]
    settings:
      demands:
        count: {of: reset rises, from: read_row ends, to: row_transfer starts}
        what: the number of pulses of {pin} in a line that is read
        min: 1
    assumption: The datasheet resets in each pixel, but allows binning; we ask for one pulse a line.
    summary: the reset gates pulse in every line that is read
    why: Without a reset the pixels add up on the output node, and the line is lost.
    help: Pulse the reset gates with each rising edge of H2.

  - id: kai-18000-shutter-in-readout
    category: waveform
    severity: error
    cite: Electronic Shutter Timing
    settings:
      demands:
        - count: {of: horizontal cycles, from: row_transfer ends, to: shutter starts}
          what: the number of cycles of {pin} between a row transfer and the shutter pulse
          min: 222
        - still: {of: vertical, during: shutter}
    summary: the shutter is pulsed after the last pixel of a line, with the vertical clocks still
    why: The pulse on the substrate couples into the video, and disturbs charge that is on the move.
    help: Give the shutter pulse a line of its own, with no vertical transfer.

  - id: kai-18000-horizontal-stops-in-shutter
    category: waveform
    severity: warning
    cite: Electronic Shutter Timing
    settings:
      demands:
        - count: {of: horizontal cycles, from: shutter starts, to: shutter ends}
          what: the number of cycles of {pin} in the shutter pulse
          min: 2
        - count: {of: reset rises, from: shutter starts, to: shutter ends}
          when: mode.horizontal_binning <= 1
          what: the number of pulses of {pin} in the shutter pulse
          min: 2
    summary: the horizontal and reset clocks run on through the shutter pulse
    why: Charge that the pulse stirs up would otherwise stay in the register and on the output node.
    help: Keep H1, H2 and reset running while the substrate is pulsed.
