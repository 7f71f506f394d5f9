"""Exact symbolic values over tolerances, and the search for their worst corner."""
