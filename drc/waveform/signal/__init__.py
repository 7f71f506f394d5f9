"""Signal processing: from samples and value changes to levels, edges and intervals."""
