# One camera in two modes. Each scenario is checked as a board of its own.
format: 1
name: Still camera with a live preview
extends: kai-10100.yaml

pins:
  # One shutter driver serves both modes. On the preview's 15 V bias, the 32 V ± 1 V of kai-10100.yaml would
  # peak at 48.15 V, past the 47.4 V absolute maximum.
  SUB: {pulse: VSUB + 31 V ± 0.75 V}

scenarios:
  still:
    require: [frame_rate >= 3 Hz]
  preview:
    mode: {readout: FD16}
    rails: {VSUB: 15 V ± 1%}
    timing: {lines_per_frame: 723, flush_lines: 0}
    require: [frame_rate >= 15 Hz]
