"""What writes the generated files, and lists the public names."""
