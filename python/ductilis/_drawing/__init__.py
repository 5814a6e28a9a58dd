"""What the subjects' figures and descriptions share."""
