"""What some cases need before and after them, a functional block each. Every module here is loaded."""
