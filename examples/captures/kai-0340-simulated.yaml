# The example camera, checked against simulations of its timing generator and of one clock driver. To make them again:
#   iverilog -o generator timing_generator.v && vvp generator +lines && vvp generator +vertical
#   ngspice -b h_driver.cir
format: 1
extends: ../kai-0340.yaml
name: VGA camera, with its simulations

captures:
  # Every clock, through the frame transfer and three lines.
  - file: lines.vcd
    window: {start: 100 ns}  # the registers are X until the first clock edge of reset
    signals:
      H1S, H1BL, H1BR: bench.h1
      H2S, H2BL, H2BR: bench.h2
      RL, RR: bench.r
      V1, V1C: bench.v1
      V2, V2C: {signal: bench.v2, levels: {0: low, 1: mid, 2: high}}
      SUB: bench.shutter

  # A whole frame, without the pixel clocks, which would make it 10 MB.
  - file: vertical.vcd
    window: {start: 100 ns}
    signals:
      V1, V1C: bench.v1
      V2, V2C: {signal: bench.v2, levels: {0: low, 1: mid, 2: high}}
      SUB: bench.shutter
      FD, FDC: bench.dump

  # The voltage at one pin.
  - file: h_driver.txt
    signals:
      H1S: v(h1s)
