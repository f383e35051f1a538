"""One package a language: its analyser, and its generator if it is a target."""
