format: 1
extends: kai-0340.yaml
captures:
  - file: clocks.vcd
    signals: {H1S: h1, H2S: h2}
