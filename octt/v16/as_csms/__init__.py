"""Testing a charge point."""
