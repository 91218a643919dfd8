"""Learns short units and their labels from CoNLL-U."""
