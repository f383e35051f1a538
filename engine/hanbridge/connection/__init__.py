"""Connection scoring, and the Japanese to Korean transfer that is built on it."""
