"""Reads simulator dumps and instrument captures into arrays. The entry points are in `drc.captures.open`."""
