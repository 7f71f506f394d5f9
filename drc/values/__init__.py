"""Values: units, the expression language, and exact worst-case arithmetic."""
