"""The HTTP server behind `hanbridge serve`."""
