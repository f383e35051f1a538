"""Korean analysis and generation."""
