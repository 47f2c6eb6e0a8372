"""The `octt` command."""
