"""Ranks the chart's bunsetsu: Viterbi for the best path, and a lazy pass for the rest."""
