# The KLI-8023's requirements that stand in notes and prose.
format: 1
sensors: KLI-8023
rules:
  - id: kli-8023-unused-exposure-gate-not-grounded
    category: mode
    severity: error
    cite: Clock Level Conditions for Operation
    pins: exposure-gates
    when: pin.idle
    value: pin.level
    min: -0.1 V
    max: 0.1 V
    message: "{pin} reaches {value}; a channel without exposure control needs it grounded"
    assumption: We take ground to mean the gate's own low level, within 0.1 V of 0 V.
    summary: the LOG gate of a channel without exposure control is grounded
    why: While the gate is high, the photodiodes drain into LS and collect no image.
    help: Connect {pin} to GND, or clock it and set mode.exposure_control to true.

  - id: kli-8023-bias-resistor-too-small
    category: dc-bias
    severity: error
    rows: bias-resistor
    summary: the resistor that sets an output's bias current is at least 75 Ω
    why: It has the buffer's base-emitter drop across it, so a smaller one draws over 8 mA and nears the 10 mA rating.
    help: Use {allowed}, with its tolerance included; the reference design has 180 Ω.

  - id: kli-8023-test-gate-off-ground
    category: dc-bias
    severity: warning
    rows: test-gate
    min: row.nominal - 0.1 V
    max: row.nominal + 0.1 V
    assumption: The datasheet gives only a nominal; we allow the 0.1 V of the other gates' low levels.
    summary: the test input's gate is at 0 V
    why: It is the barrier between the input diode and the shift registers.
    help: Connect {pin} to GND.

  - id: kli-8023-shift-edges-asymmetric
    category: capacitance
    severity: error
    cite:
      [Specifications – High Dynamic Range Mode, Specifications – Normal Mode, Fixed Pattern Noise, CCD Shift Register Driver]
    for: {end: [A, B]}
    subjects: H1$end, H2$end
    cases:
      - value: H2$end.fall
        min: H1$end.rise / 1.5
        max: H1$end.rise * 1.5
        severity: warning
        message: H2$end falls in {H2$end.fall} while H1$end rises in {H1$end.rise}; the two should mirror each other
      - value: H2$end.rise
        min: H1$end.fall / 1.5
        max: H1$end.fall * 1.5
        severity: warning
        message: H2$end rises in {H2$end.rise} while H1$end falls in {H1$end.fall}; the two should mirror each other
      - when: given(lowest(H1$end.rise) + lowest(H2$end.fall) + H1$end.width) and abs(lowest(H1$end.rise) - lowest(H2$end.fall)) > H1$end.width / 2
        value: lowest(H2$end.fall)
        what: H2$end fall time, against the rise of H1$end,
        min: lowest(H1$end.rise) / 4
        max: lowest(H1$end.rise) * 4
        beyond_doubt: true
      - when: given(lowest(H1$end.fall) + lowest(H2$end.rise) + H1$end.width) and abs(lowest(H1$end.fall) - lowest(H2$end.rise)) > H1$end.width / 2
        value: lowest(H2$end.rise)
        what: H2$end rise time, against the fall of H1$end,
        min: lowest(H1$end.fall) / 4
        max: lowest(H1$end.fall) * 4
        beyond_doubt: true
    assumption: >-
      The datasheet requires symmetry and gives no figure; we warn when one edge takes over 1.5 times the other. We fail
      over 4 times where the two also differ by more than half the pulse; equal drivers on the two loads make 2.1 times.
    summary: each edge of one shift phase mirrors the opposite edge of the other
    why: Mirrored edges cancel in the substrate; otherwise it bounces, which shows as clock noise and a fixed pattern.
    help: Phase 1 has about twice the capacitance of phase 2, so give its drivers about half the resistance.

  - id: kli-8023-transfer-crowds-out-readout
    category: timing
    severity: error
    cite: [AC Timing Requirements, Image Acquisition, Charge Transfer Efficiency]
    errata: line-period-unit
    when: clocks_per_line >= 8054 and $time < declared_line
    for: {time: [T_pd, T_tg1, T_tg2]}
    subjects: $time
    value: $time
    cases:
      - max: declared_line - 8022 / pixel_clock
        severity: warning
        message: $time is {value}; the line has only {limit} to spare after shifting out 8022 cells
      - when: stated(timing.T_int) and clocks_per_line >= 8054 and $time < declared_line and $time > declared_line - 8022 / pixel_clock
        max: 101 % * declared_line - 8022 / pixel_clock
        beyond_doubt: true
        assumption: A stated T_int fixes the line, so a long transfer cannot stretch it; we allow 1 % of the line for rounding.
        message: $time is {value}, so the next transfer comes before the 8022 cells are shifted out
        help: Shorten the transfer, or lengthen T_int.
    assumption: >-
      The diagrams are lost, so the transfer's times may overlap; we ask that the line hold each of them beside one cycle
      for each of the register's 8022 cells.
    summary: the transfer period leaves time to empty the shift registers
    why: The shift clocks stop for the transfer, and cells that are not read out add to the next line.
    help: Shorten the transfer, or add its extra cycles to clocks_per_line.

  - id: kli-8023-reset-crowds-out-video
    category: timing
    severity: warning
    cite: [AC Timing Requirements, Charge Transport]
    cases:
      - when: T_rst < 1 / pixel_clock
        value: T_rst
        max: 75 % / pixel_clock
        message: T_rst is {value}, of a pixel that lasts {1 / pixel_clock}
      - when: mode.correlated_double_sampling and T_rst < 1 / pixel_clock
        subjects: T_cd, T_sd
        value: T_cd + T_sd
        below: 1 / pixel_clock - T_rst
        message: T_cd and T_sd take {value}; the reset pulse leaves only {limit} of the pixel
    assumption: The output diagram is lost; we ask that reset leave a quarter of the pixel, and room for the two sampling delays.
    summary: the reset pulse and the sampling delays leave part of each pixel for the video
    why: The output is reset before every pixel, and shows no signal while the reset gate is high.
    help: Shorten the reset pulse or the delays, or slow the pixel clock.

  - id: kli-8023-exposure-does-not-fit-line
    category: timing
    severity: warning
    cite: [Exposure Control, Image Acquisition]
    cases:
      - when: stated(timing.exposure) and not mode.exposure_control
        value: exposure
        min: 99 % * line_time
        max: 101 % * line_time
        message: exposure is {exposure}; without exposure control it is the whole line, {line_time}
        help: Make the exposure and the line equally long, or clock the LOG gates and set mode.exposure_control to true.
        assumption: We take within 1 % of the line as the whole line.
      - when: stated(timing.exposure) and mode.exposure_control
        value: exposure
        max: 101 % * line_time
        message: exposure is {exposure}, which is longer than the line, {line_time}
        assumption: We take within 1 % of the line as the whole line.
      - when: stated(timing.exposure) and not stated(timing.T_int) and exposure > 101 % * clocked_time
        value: exposure
        max: 101 % * clocked_time
        message: exposure is {exposure}, and the line's clock cycles take only {clocked_time}, so the clocks would have to pause
        help: If the clocks pause between lines, give the line period as T_int; otherwise shorten the exposure.
        assumption: We take within 1 % of the line as the whole line.
      - when: mode.exposure_control
        value: T_dr
        max: if(stated(timing.exposure), if(exposure < 99 % * line_time, line_time - exposure, line_time), line_time)
        message: T_dr is {value}; the line leaves only {limit} for it
        errata: drain-time
    summary: the planned exposure is one that the line can give
    why: The photodiodes integrate from the fall of LOG, or else from the last transfer, until the next transfer.
    help: Lengthen the line, or shorten the exposure or T_dr.
