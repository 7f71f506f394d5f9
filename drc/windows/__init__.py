"""How far a value may move with every rule still met."""
