"""Tools that show what the stages did and why. docs/workbench.md describes them."""

from jampar.workbench.forest import forest_graph

__all__ = ["forest_graph"]
