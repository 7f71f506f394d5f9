"""Checks on a team's own specs and rules, made before any board is read."""
