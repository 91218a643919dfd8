"""The page that `jampar serve` shows."""
