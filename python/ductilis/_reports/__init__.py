"""Reports and notebook tables. Only `page` imports Jinja2, and only a figure matplotlib."""
