# The forty-output camera in each of its operating states.
format: 1
extends: kai-18000.yaml

scenarios:
  video: {}
  output-7-off:
    pins:
      VDD7: GND
      VOUT7: {current: 0 mA}
  quadrant-b-off:
    pins:
      V1_B, V2_B, VH_B, H1_B(1,2), H2_B(1,2), RESET_B, RD_B, OG_B, VDD(11..20): GND
      VOUT(11..20): {current: 0 mA}
  standby:
    mode: {state: standby}
    pins:
      V(1,2,H)_(A,B,C,D), H(1,2)_(A,B,C,D)(1,2): GND
    timing:
      standby_flush: 4 * 33 ms
