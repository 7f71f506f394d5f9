"""What the report formats share."""
