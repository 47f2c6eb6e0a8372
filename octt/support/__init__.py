"""Clock, files, text and errors: what every other package needs."""
