"""Learning the costs that rank parses."""
