"""Mining new rows from parallel text and from the patterns that exist."""
