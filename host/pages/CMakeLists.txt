# HTML pages and drawings.
