"""Two passes over the words alone, which tell the chart which edges are worth making."""
