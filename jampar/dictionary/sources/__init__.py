"""One module for each source of the shipped words."""
