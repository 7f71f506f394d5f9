"""The output of the commands that list things: sensors, rules, windows, netlists and captures."""
