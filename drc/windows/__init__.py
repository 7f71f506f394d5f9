"""How far one value of a board may move with every rule still met, for `drc windows` and for the help of a finding.

`parameters` lists the values that can move. `rebuild` makes the board with one of them changed, `dependencies` finds
the checks that read it, and `sweep` evaluates those. `curve` solves for the points at which one check changes, and
`search` combines the checks into a range. `stage` makes the windows from those ranges, and `fix_hints` the help.
"""
