"""Readers of simulator dumps and instrument captures. `drc.captures.read` is the way in."""
