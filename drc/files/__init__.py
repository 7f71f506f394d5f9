"""Reads and writes text and YAML files, and keeps the location of every value that it reads."""
