"""Tools that show what the stages did and why. docs/reference/workbench.md describes them."""

from jampar.workbench.views.forest import forest_graph

__all__ = ["forest_graph"]
