"""Finds the faults that gold cannot show, in any raw text. Run `python -m audit --help`."""
