"""Renderers. Each takes a finished report and adds nothing to it."""
