# The KAI-0340 example after a cost-cutting revision, with four mistakes.
format: 1
name: VGA camera, revision B
extends: kai-0340.yaml

rails:
  VN9: -9 V ± 3%               # a cheaper regulator
  VSUB: VAB_1200mV ± 0.05 V    # the wrong one of the two values on the container

pins:
  H1BR: {phase: H2}            # wired for one output

power:
  up:
    VN5: {start: 0 ms, ramp: 1 ms}   # no longer waits for VN9
