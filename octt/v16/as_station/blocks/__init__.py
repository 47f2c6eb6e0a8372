"""The played charge point's answers where no script gives one. Every Block here is loaded."""
