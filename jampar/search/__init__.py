"""The search, which wires the stages from look-up to ranking and runs without the GIL."""
