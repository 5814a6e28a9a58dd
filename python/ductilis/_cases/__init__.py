"""What the cases and results of all analyses share, and batches of them."""
