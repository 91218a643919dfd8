"""Learning the dependencies between bunsetsu."""
