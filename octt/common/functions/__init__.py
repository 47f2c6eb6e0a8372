"""Functions for scripts of any version. Every module here is loaded."""
