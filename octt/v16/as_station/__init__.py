"""Testing a central system."""
