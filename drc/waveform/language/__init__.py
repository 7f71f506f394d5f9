"""The measurement language: its syntax tree, parser and YAML reader."""
