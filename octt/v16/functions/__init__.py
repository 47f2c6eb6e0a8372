"""The functions that expressions can call. Every module here is loaded."""
