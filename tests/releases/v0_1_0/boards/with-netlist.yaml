# The VGA camera, held against its schematic. What is not given here comes from the board that it extends.
format: 1
extends: kai-0340.yaml
name: VGA camera head, with its schematic

netlist: {file: camera.net, sensor: U1}

rails:
  VP15: {net: +15V}
  VP10: {net: +10V}
  VP5: {net: +5V}
  VN5: {net: -5V}
  VN9: {net: -9V}
  VSUB: {net: VSUB}      # /Power/VSUB: the sheet path may be left out
  # The reset levels are buffered dividers, checked with the resistors as drawn.
  VP2: {voltage: VP5 * part(R2) / (part(R1) + part(R2)), net: +2V}
  VN3: {voltage: VN5 * part(R4) / (part(R3) + part(R4)), net: -3V}

drivers:
  v1: {resistance: part(R18)}
  v2: {resistance: part(R19)}
  dump: {resistance: part(R20)}

pins:
  H1S: {driver: {resistance: part(R10)}}
  H1BL: {driver: {resistance: part(R11)}}
  H1BR: {driver: {resistance: part(R12)}}
  H2S: {driver: {resistance: part(R13)}}
  H2BL: {driver: {resistance: part(R14)}}
  H2BR: {driver: {resistance: part(R15)}}
  RL: {driver: {resistance: part(R16)}}
  RR: {driver: {resistance: part(R17)}}
