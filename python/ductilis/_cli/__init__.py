"""The `ductilis` command."""
