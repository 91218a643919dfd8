"""Dictionary look-up: the words that start at each place of the text."""
