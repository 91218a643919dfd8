"""Learned costs: the table of weights, the features that index it, and the model file."""
