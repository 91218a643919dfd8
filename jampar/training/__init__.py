"""Learns costs from gold, and measures a parser against gold."""
