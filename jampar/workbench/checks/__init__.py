"""Finds faults in rule files. Each module yields them as `RuleError`s, so they print as other errors do."""
