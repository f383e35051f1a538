"""Scripts that generate the derived lexicons and the character table from public data."""
