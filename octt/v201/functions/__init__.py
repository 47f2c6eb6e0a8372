"""The functions that expressions can call. Every module here is loaded; docs/scripts.md lists what they offer."""
