"""The hanbridge command line."""
