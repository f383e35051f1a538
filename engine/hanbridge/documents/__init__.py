"""From bytes to sentences with protected spans, and back."""
