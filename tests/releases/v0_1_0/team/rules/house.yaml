format: 1
rules:
  - id: house-near-absolute-maximum
    category: absolute-maximum
    severity: warning
    rows: [absolute-voltage, absolute-difference, absolute-current, absolute-load]
    min: row.min + 5 % * abs(row.min)
    max: row.max - 5 % * abs(row.max)
    summary: a value stays 5 % clear of its absolute maximum
    why: Our cameras run for years, and regulators drift.
    help: Keep it within {allowed}.

  - id: house-demo-gain-too-fast
    category: mode
    severity: error
    sensors: DEMO-100
    source: {document: Our design guide, section: Noise}
    when: mode.gain == 'high'
    value: pixel_clock
    max: 2 MHz
    summary: high gain is read at 2 MHz or less
    why: The amplifier does not settle any faster.
    help: Slow the pixel clock, or use low gain.
