"""The scenario engine: it runs a script over a link, and judges what the other side does."""
