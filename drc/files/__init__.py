"""Reading text and YAML files, keeping the place of everything in them."""
