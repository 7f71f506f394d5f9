# The KAE-04471 example after a hurried revision, with five mistakes.
format: 1
name: Low-light camera, revision B
extends: kae-04471.yaml

mode:
  em_gain: 200                   # turned up, with the threshold left as it was

rails:
  VESD: -7.9 V ± 2%              # legal alone, but it can now be above the vertical low level

pins:
  SUB: {pulse: 30 V ± 1 V}       # a fixed pulse, which no longer follows VSUBREF
  H1SEMb, H2SEMb: {high: VEMa}   # one DAC saved

timing:
  pixel_clock: 25 MHz            # too fast for the multiplier
