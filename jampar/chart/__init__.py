"""The chart parser: from morphemes to a forest of bunsetsu."""
