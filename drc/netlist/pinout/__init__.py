"""Which pad of the schematic carries which pin of the sensor."""
