"""Learning readings, from gold that gives them by sentence, by word or as ruby."""
