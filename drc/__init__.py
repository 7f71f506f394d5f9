"""A design rule checker for CCD camera boards."""
