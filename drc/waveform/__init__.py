"""Measures captured waveforms and holds every occurrence against the datasheet. `stage` is the way in.

`mapping` and `definitions` read what the board and the rules say. `recording` turns the mapped signals into traces of
levels, `measure` and `attributes` make series of occurrences from them, and `rows`, `demands`, `plan` and `power` make
checks of those.
"""
