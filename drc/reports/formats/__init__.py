"""The output formats of `drc check`."""
