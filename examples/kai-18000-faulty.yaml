# The forty-output camera with six mistakes.
format: 1
extends: kai-18000.yaml
name: Forty-output video camera, first draft

rails:
  VRH: 2.2 V ± 0.05 V          # a 5 V reset driver; the swing has to be 5.5 V
  VN9H: -8.85 V ± 1%

pins:
  VDD7: GND                    # switched off, with its current sink still on
  VH_(A,B,C,D): {low: VN9H}    # legal by itself, but not the low level of V1 and V2
  VOUT(1..40): {load: 28 pF}   # the text's 30 pF is past the 25 pF rating

timing:
  TVT: 10 / pixel_clock        # H1 and H2 restart before the line has arrived

power:
  up:
    VN9H: {after: VESD, delay: 5 ms, ramp: 2 ms}
    VOG: {start: 0 ms, ramp: 1 ms}   # before ESD
  down:
    VN9H: {start: 0 ms, ramp: 5 ms}
