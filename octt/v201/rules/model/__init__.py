"""The model of the other side, a subject each. Every module here is loaded."""
