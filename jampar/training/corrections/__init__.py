"""Learning from a linguist's few corrected lines."""
