"""Loading, validating, layering and caching the tables and lexicons."""
