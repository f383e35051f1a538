"""Chinese analysis and generation."""
