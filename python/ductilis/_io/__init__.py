"""The analyses that files can name, and the reading of cases and results."""
