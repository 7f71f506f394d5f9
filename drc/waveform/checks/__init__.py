"""Checking measurements against the datasheet and the board's declared values."""
