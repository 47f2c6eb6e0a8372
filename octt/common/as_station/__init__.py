"""Testing a CSMS of any version: connecting to it, and having it send requests."""
