"""Proves that every check of every script can fail."""
