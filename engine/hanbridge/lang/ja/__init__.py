"""Japanese analysis."""
