"""The simulated CSMS."""
