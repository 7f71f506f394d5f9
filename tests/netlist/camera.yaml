# The camera of release 0.1.0, with the shutter's supply listed too. The tests plant their faults in its netlist.
format: 1
extends: ../releases/v0_1_0/boards/with-netlist.yaml
rails:
  VP38: {voltage: 38 V ± 2%, net: +38V}
