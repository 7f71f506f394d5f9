"""The starter board that `drc init` writes."""
