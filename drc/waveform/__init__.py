"""Measures captured waveforms and checks every occurrence against the datasheet. `stage` is the entry point.

`config` and `language` read what the board and the rules ask for, `signal` turns the mapped signals into levels and
edges, `measure` finds each occurrence of a quantity, and `checks` compares those with their limits.
"""
