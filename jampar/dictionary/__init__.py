"""The trie and its records, the sources that it is built from, and users' dictionaries."""
