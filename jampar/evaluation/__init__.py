"""Measuring a parser against gold."""
