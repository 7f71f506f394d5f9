"""The rule engine: it holds a resolved board against cases, and returns checks."""
