"""Selects cases, prepares the other side, runs them, and puts things back."""
