"""A fuzzer for the readers and the engine. docs/text.md says how to run it."""
