"""Learns entities and roles."""
