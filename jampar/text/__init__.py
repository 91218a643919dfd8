"""The caller's text: its normal form, and its sentences."""
