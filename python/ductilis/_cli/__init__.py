"""The `ductilis` command."""

from ductilis._cli._commands import app, main

__all__ = ["app", "main"]
