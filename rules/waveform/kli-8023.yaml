# How the KLI-8023's timing is measured in a capture, and what its text demands beyond the table.
format: 1
sensors: KLI-8023
stage: waveform

measurements:
  clocks:
    phase_1: H1A, H1B
    phase_2: H2A, H2B

  stretches:
    photodiode_transfer: transfer at high
    # One gate may pulse after the other. The shortest line takes 1.3 ms.
    transfer_period: {of: photodiode_transfer, joined_within: 100 us}

  frame: line_time
  gates: exposure-gates at high

  keys:
    pixel_clock:
      - {frequency: shift, unless: photodiode_transfer, planned: shortest}
      - {frequency: PHIR, unless: photodiode_transfer, planned: shortest}
    clocks_per_line:
      - <<: &line
          count: {of: shift cycles, from: photodiode_transfer ends, to: photodiode_transfer ends, with_pauses: true}
          inferred: a line's 8054 counts include those for which the shift clocks stop.
        when: given(line_time) and line_time > 1.001 * clocked_time
        planned: minimum
      - {<<: *line, planned: shortest}
    T_int:
      - {interval: TG1 falls}
      - {interval: TG2 falls}
    T_pd:
      - delay: {from: photodiode_transfer starts, to: shift changes}
        planned: minimum
        inferred: T_pd lasts at most from the first transfer gate's rise until the shift clocks start again.
      - width: photodiode_transfer
        planned: never
        doubtful: true
        inferred: T_pd is the time for which a transfer gate is high.
    T_tg1:
      delay: {from: TG1 falls, to: shift changes}
      planned: minimum
      inferred: T_tg1 lasts at most from TG1's fall until the shift clocks start again.
    T_tg2:
      delay: {from: TG2 falls, to: shift changes}
      planned: minimum
      inferred: T_tg2 lasts at most from TG2's fall until the shift clocks start again.
    T_dr:
      width: exposure-gates at high
      planned: minimum
      inferred: T_dr is the time for which a LOG gate is high.
    T_rst:
      width: PHIR at high
      planned: shortest

rules:
  - id: kli-8023-shift-clocks-not-parked
    category: waveform
    severity: error
    cite: Image Acquisition
    settings:
      demands:
        - state: {of: phase_1 at high, during: photodiode_transfer}
        - state: {of: phase_2 at low, during: photodiode_transfer}
    summary: phase 1 waits high and phase 2 low while a transfer gate is high
    why: The photodiodes empty into the wells under phase 1, which exist only while it is high.
    help: Stop the shift clocks with H1 high before TG1 rises, and start them after TG2 falls.

  - id: kli-8023-transfer-gates-out-of-order
    category: waveform
    severity: error
    cite: Image Acquisition
    settings:
      demands:
        - count: {of: transfer rises, from: transfer_period starts, to: transfer_period ends}
          what: the number of pulses of {pin} in a transfer
          min: 1
        - count: {of: TG2 falls, from: TG1 rises, to: TG1 falls}
          what: the number of times that TG2 closes before TG1
          max: 0
    summary: both transfer gates open in every transfer, and TG2 stays open until TG1 has closed
    why: Charge leaves TG1 through TG2, so with TG2 closed it falls back into the photodiode as lag.
    help: Pulse both gates in every line, and let TG2 fall with TG1, or T_tg1 after it.

  - id: kli-8023-transfer-pulse-short
    category: waveform
    severity: warning
    cite: AC Timing Requirements
    settings:
      demands: {width: TG1 at high, what: "{pin}'s pulse", min: 2666 ns - 2 / 6 MHz}
    assumption: The diagram is lost; we take TG1 to be high for T_pd, less at most T_tg1 and T_tg2.
    summary: TG1 is high for most of the shortest transfer period
    why: Charge that has not left the photodiode shows as lag in the next line.
    help: Keep TG1 high for T_pd.

  - id: kli-8023-register-not-emptied
    category: waveform
    severity: error
    cite: Charge Transfer Efficiency
    settings:
      demands:
        count: {of: shift cycles, from: photodiode_transfer ends, to: photodiode_transfer starts}
        what: the number of cycles of {pin} between two transfers
        min: 8022
    summary: each line shifts out all 8022 cells of the register
    why: Cells that are not read out add to the next line.
    help: Give the line more cycles, or shorten the time for which the shift clocks stop.

  - id: kli-8023-shift-phases-wrong
    category: waveform
    severity: error
    cite: Charge Transport
    settings:
      demands:
        - {opposite: [phase_1, phase_2], max: 30 %}
        - {alike: phase_1, max: 30 %}
        - {alike: phase_2, max: 30 %}
    assumption: The datasheet gives "complementary" no tolerance; we allow 30 % of a pulse.
    summary: the two shift phases are complementary, and both ends of a phase move together
    why: A two-phase register moves charge only while one phase is high and the other low.
    help: Drive the two phases from one register and its inverse.

  - id: kli-8023-shift-crossover-off-centre
    category: waveform
    severity: warning
    cite: CCD Shift Register Driver
    settings:
      demands: {crossover: [phase_1, phase_2], min: 40 %, max: 60 %}
    assumption: The datasheet aims at 50 % and gives no tolerance; we allow 40 % to 60 %.
    summary: the two shift phases cross halfway
    why: Edges that cross elsewhere do not cancel in the substrate, and show as clock noise.
    help: Adjust the damping resistors of the two phases.

  - id: kli-8023-exposure-edge-in-readout
    category: waveform
    severity: warning
    cite: Exposure Control
    settings:
      demands:
        - skew: {from: exposure-gates rises, to: TG1 falls}
          what: the time between the rise of {pin} and the fall of TG1
          max: T_pd + T_tg1 + T_tg2
        - skew: {from: exposure-gates falls, to: shift changes}
          what: the time between the fall of {pin} and an edge of {other}
          max: 0.1 / pixel_clock
    assumption: The datasheet gives "synchronous" no tolerance; we allow a tenth of a pixel.
    summary: a LOG gate rises in the transfer period, and falls with an edge of the shift clocks
    why: At any other time its edge couples into the video, and marks the pixel that is being read.
    help: Raise LOG as TG1 falls, and lower it on an edge of the shift clocks.
