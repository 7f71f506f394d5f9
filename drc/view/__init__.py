"""The interactive report, on Textual. Only `drc view` imports it."""
