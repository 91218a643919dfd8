"""The table, the chart, the forest and the grammar, laid out for a person to read."""
