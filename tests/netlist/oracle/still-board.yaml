# The board file of still.yaml. The tests write its netlist.
format: 1
name: Still camera head
sensor: KAI-10100-CXC-CB-XA
netlist:
  file: still.net
  sensor: U1
  parts:
    J2: {logic: 3.3 V}
    J3: {logic: 3.3 V}
    RV1: {setting: 52 % ± 2 %}
    U9: {setting: 63.46 %}

mode: {readout: FA}
device: {SUBS: 9.5 V, SUBV: 11.5 V}

rails:
  VP5: {net: +5V, voltage: 5 V ± 3%}
  VP24: {net: +24V, voltage: 24 V ± 3%}
  VP40: {net: +40V, voltage: 40 V ± 3%}
  VP15: {net: +15V}
  VP13: {net: +13V}
  VH: {net: +4V3}
  VP4: {net: +4V1}
  VP3: {net: +3V3}
  VN4: {net: -4V1}
  VLOW: {net: -8V75}
  VSUB: {net: VSUB}

pins:
  SUBS, SUBV: open
  V1, V3, V5, V7, V9, V11, V13, V15, V2-10, V4-12, V6-14, V8-16: {undershoot: 0.1 V}
  VOUTA, VOUTB: {load: 8 pF}

timing:
  pixel_clock: 30 MHz
  clocks_per_line: 1940
  lines_per_frame: 2892
  flush_lines: 800
  T_HD: 15.6 ns
  T_HTG: 8 us
  T_VCCD: 2 us
  T_3P: 2 us
  T_V3rd: 6 us
  T_3D: 4 us
  T_R: 2 ns
  T_S: 7 us
  T_SD: 15.6 ns
  T_VE: 20 ns
  t_V1w: 4 us
  t_V2w: 4 us
  t_HT1r: 5 ns
  t_HT1f: 16 ns

power:
  # This order is assumed, so that the faults are judged by their levels alone; the circuit has no sequencer.
  up:
    VP5, VP24, VP40, VLOW, VSUB, VP15: {start: 0 ms, ramp: 2 ms}
    VP13, VH, VP4, VP3, VN4: {after: VLOW, delay: 5 ms, ramp: 2 ms}
  first_shutter: 50 ms
  down:
    VP13, VH, VP4, VP3, VN4: {start: 0 ms, ramp: 5 ms}
    VP5, VP24, VP40, VLOW, VSUB, VP15: {start: 20 ms, ramp: 5 ms}

environment:
  temperature: 0 °C .. 40 °C
  humidity: 20 % .. 80 %
  storage_temperature: -10 °C .. 60 °C
  storage_humidity: 10 % .. 80 %
  soldering: {temperature: 350 °C, time: 1.5 s, method: iron}
