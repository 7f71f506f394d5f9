"""Reading a board's waivers and applying them to its checks."""
