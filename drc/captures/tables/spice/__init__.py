"""Reads the outputs of SPICE that are not plain tables: raw files, as text or binary, and the pages of `print`."""
