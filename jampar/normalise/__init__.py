"""From the caller's text to the characters that look-up sees."""
