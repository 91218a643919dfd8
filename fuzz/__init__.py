"""A fuzzer for the readers and the engine. docs/contributing.md says how to run it."""
