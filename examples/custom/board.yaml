# A board that names its own sensor and house rules, so `drc check board.yaml` needs no flags.
format: 1
name: Line camera on an invented sensor
specs: specs
rules: rules
sensor: DEMO-100
mode: {gain: low}
rails:
  VP12: 12 V ± 2%
  VP5: 5 V ± 5%
pins:
  VDD: VP12
  P(1,2), TG: {low: GND, high: VP5, driver: {resistance: 47 ohm}}
timing:
  pixel_clock: 5 MHz
  clocks_per_line: 120
  T_TG: 1 us
power:
  up:
    VP12, VP5: {start: 0 ms, ramp: 1 ms}
  down:
    VP12, VP5: {start: 0 ms, ramp: 1 ms}
