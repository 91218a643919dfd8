"""Joins the bunsetsu of a sentence by dependencies."""
