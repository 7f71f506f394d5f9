"""Taking the measurements that the measurement language describes."""
