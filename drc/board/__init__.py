"""Board files: from YAML, through `extends` and scenarios, to resolved values."""
