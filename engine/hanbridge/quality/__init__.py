"""Regression cases, coverage and scores."""
