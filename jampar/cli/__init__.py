"""The commands `jmp` and `jampar`."""
