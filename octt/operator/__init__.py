"""Who performs the manual actions: a person, an HTTP bench, a command or a Python class."""
