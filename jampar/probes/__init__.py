"""The search as the tools and training see it: its words, charts, costs and features, as Python objects."""
