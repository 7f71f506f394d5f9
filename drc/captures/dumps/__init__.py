"""Simulator dumps: VCD and FST."""
