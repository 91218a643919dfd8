"""Learning the splits and the structure of compound nouns."""
