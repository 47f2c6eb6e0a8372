"""The report folder and the terminal's words, rendered from results and traces alone."""
