# The KLI-8023 example moved to high dynamic range and a faster clock, with five mistakes.
format: 1
name: Film scanner, revision B
extends: kli-8023.yaml

mode:
  dynamic_range: high                      # RD was raised for it, and the reset clock was not

pins:
  RD: {dc: VP15}
  H2A, H2B: {driver: {resistance: 6.8 ohm}}  # too little damping for the lighter phase
  TG1: {undershoot: 0.7 V}                 # a long track
  VIDB: {bias_resistor: 68 ohm}            # fitted for more bandwidth

timing:
  pixel_clock: 8 MHz                       # under the 20 MHz rating, and over the 6 MHz operating limit
  T_pd: 3 us
  T_tg1: 250 ns
  T_tg2: 250 ns
