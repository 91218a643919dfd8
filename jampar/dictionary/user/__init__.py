"""Users' dictionaries. docs/dictionaries.md describes them."""
