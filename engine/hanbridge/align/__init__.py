"""Word alignment between Korean and Chinese, Japanese or English: one module a stage."""
