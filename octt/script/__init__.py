"""Step scripts: their language, loading and linting. Nothing here runs one."""
