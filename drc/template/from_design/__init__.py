"""Drafting a board from its design, for `drc init --from`."""
