"""The chart parser, and the lattice of words that tells it which edges are worth making."""
