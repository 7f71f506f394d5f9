"""Electrical models: pins, clock drivers, rail loads and power sequences."""
