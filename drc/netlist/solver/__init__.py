"""The DC solver: from the parts of a schematic to the voltage on each of the sensor's pins."""
