"""Captures written as rows of numbers: instrument CSV and SPICE text."""
