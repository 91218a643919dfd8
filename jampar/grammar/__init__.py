"""From rule files to the tables that drive the chart: read, expand, compile."""
