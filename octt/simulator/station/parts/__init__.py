"""The functional blocks of the simulated firmware. Every module here is loaded."""
