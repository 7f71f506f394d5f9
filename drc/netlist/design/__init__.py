"""From the files that a board names to one circuit: variants, several boards, and findings about the files."""
