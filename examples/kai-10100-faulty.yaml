# The KAI-10100 example reworked as a preview camera, with four mistakes.
format: 1
name: Preview camera, revision A
extends: kai-10100.yaml

mode:
  readout: FD16

rails:
  VSUB: 15 V ± 1%        # right for FD16, but the 32 V ± 1 V shutter pulse now rides on top of it
  VESD: -8.75 V ± 2%     # ESD has been given a regulator of its own

pins:
  ESD: VESD
  V2-10, V4-12, V6-14, V8-16: {driver: {resistance: 52 ohm ± 5%}}   # the odd pins' resistor, on twice the load

timing:
  lines_per_frame: 723
  flush_lines: 0

power:
  up:
    VLOW, VESD, VREF15: {start: 0 ms, ramp: 2 ms ± 20%}
    VSUB: {start: 0 ms, ramp: 2 ms ± 20%}
    VP15: {start: 0 ms, ramp: 0.5 ms}   # no longer waits for the substrate
  down:
    VESD: {start: 20 ms, ramp: 5 ms}
