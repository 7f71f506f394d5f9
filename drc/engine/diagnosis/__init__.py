"""Choosing the line of the board file that a finding points at."""
