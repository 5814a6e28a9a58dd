"""Errors, units, numbers, text and files, with no engineering in them."""
