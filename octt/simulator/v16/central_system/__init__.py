"""The simulated central system."""
