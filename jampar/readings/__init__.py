"""How words are read, and their normal forms. Both are worked out on demand, after the parse."""
