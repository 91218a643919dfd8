"""The subcommands of `jampar`. Each module has `configure(parser)` and `run(args)`."""

# Each subcommand's module, and its line in the help. A module is imported only when it is run.
COMMANDS = {
    "compound": ("compound", "the words of a compound noun, and how they depend on each other"),
    "train": ("train", "learn a model's costs from gold"),
    "eval": ("evaluate", "measure accuracy against gold"),
}
