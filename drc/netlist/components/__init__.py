"""What the parts of a schematic are: their kinds and values, the part library, and the graph that they form."""
