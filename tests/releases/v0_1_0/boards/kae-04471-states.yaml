# The KAE-04471 example in its other operating states. Each scenario is checked as a board of its own.
format: 1
name: Low-light camera, other states
extends: kae-04471.yaml

scenarios:
  # 40 MHz, with every pixel steered past the multiplier.
  bypass:
    mode: {readout: normal-gain}
    pins:
      H2SW3(a,b,c,d), H1SEM(a,b,c,d), H2SEM(a,b,c,d), H1BEM(a,b,c,d), H2BEM(a,b,c,d): GND
      VOUT1(a,b,c,d), VOUT3(a,b,c,d): open
    timing: {pixel_clock: 40 MHz, exposure: 20 ms}

  # Quadrant a alone: b's half of the register runs backwards, and the top register is held high.
  one-output:
    mode: {outputs: single}
    pins:
      H1Bb: {phase: H2}
      H2Bb: {phase: H1}
      H1(c,d), H2(c,d), H1S(c,d), H2S(c,d), H1B(c,d), H2B(c,d), H2L(c,d), H2X(c,d), H2SW2(c,d), H2SW3(c,d): VP3
      VOUT1(b,c,d), VOUT2(b,c,d), VOUT3(b,c,d): open
    timing: {clocks_per_line: 2316, lines_per_frame: 2144}

  # A long exposure has three steps. First the amplifiers are powered down, and the multiplier may stop.
  long-integrate:
    mode: {long_integration: integrate}
    pins:
      VDD1(a,b,c,d), VSS1(a,b,c,d): GND
      VDD2(a,b,c,d), VDD3(a,b,c,d): VP5
      H1SEM(a,b,c,d), H2SEM(a,b,c,d), H1BEM(a,b,c,d), H2BEM(a,b,c,d): GND
    timing: {exposure: 120 s}

  # A multiplier that stopped is flushed at 7 V.
  long-restart:
    mode: {long_integration: restart}
    rails: {VEMa: 7 V ± 0.05 V, VEMb: 7 V ± 0.05 V, VEMc: 7 V ± 0.05 V, VEMd: 7 V ± 0.05 V}
    timing: {exposure: 120 s}

  long-read:
    mode: {long_integration: read}
    timing: {exposure: 120 s}
