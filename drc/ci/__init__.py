"""Running over a repository: finding boards, and those that a change affects."""
