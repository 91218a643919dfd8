"""A fuzzer for the readers and the engine. docs/internals/contributing.md says how to run it."""
