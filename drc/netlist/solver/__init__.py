"""The DC solver: from the parts of a schematic to the voltage on each of the sensor's pins.

1. `nodes`, `contents` and `devices` turn nets and parts into nodes and `elements`, or into `unknowns`.
2. `network` finds what each node rests on, `sources` which supplies are given, and `selection` what must be solved.
   `system` puts these together.
3. `partition` cuts the circuit into `blocks`, each of which is solved in all the `states` of its logic signals,
   with `operating_point`, `latches` and `corners`. `coupling` adds the capacitors.
4. `levels` names each pin's levels, and `back_annotation` fills them into the board by way of `binding`.
"""
