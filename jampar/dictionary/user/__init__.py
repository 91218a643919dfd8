"""Users' dictionaries. docs/guides/dictionaries.md describes them."""
