"""What a parse returns. Results are immutable, and work out their rarer parts on demand."""
