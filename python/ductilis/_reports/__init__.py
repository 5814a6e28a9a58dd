"""Reports and notebook tables."""
