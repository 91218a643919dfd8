"""Learning a model from gold."""
