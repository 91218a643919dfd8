"""From bytes to lines of text, in any of the encodings that Japanese is saved in."""
