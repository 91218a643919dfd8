"""Speed and memory, beside other analysers. Run `python -m benchmarks --help` in the checkout."""
