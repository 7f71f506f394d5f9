"""Measures captured waveforms and holds every occurrence against the datasheet.

`decode` and `digitise` turn signals into traces of levels, `measure` applies a sensor's definitions to them, and
`checks` compares the series that result with the spec's rows.
"""
