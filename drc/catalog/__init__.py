"""Sensor specs and rules: their models, readers and schemas."""
