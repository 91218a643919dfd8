"""The subcommands of `jampar`. Each module has `configure(parser)` and `run(args)`."""

# Each subcommand's module, and its line in the help. A module is imported only when it is run.
COMMANDS = {
    "compound": ("compound", "the words of a compound noun, and how they depend on each other"),
    "find": ("find", "every match of a construction in a corpus, in its context"),
    "table": ("table", "the triangle table: every word that look-up finds in a text"),
    "chart": ("chart", "the chart's edges, in the order made, with their rules"),
    "explain": ("explain", "what the best path costs, and why another parse lost"),
    "pos": ("pos", "the parts of speech, with names and examples"),
    "gloss": ("gloss", "the grammar's nonterminals, with names, glosses and examples"),
    "lookup": ("lookup", "a word's entries, and where each came from"),
    "check": ("check", "find faults in rule files, and run their examples"),
    "diff": ("diff", "the sentences whose parse a change of rules, words or model alters"),
    "uncertain": ("uncertain", "the sentences of a corpus that are most worth correcting"),
    "serve": ("serve", "all this on a local page, with boxes for rules and words"),
    "train": ("train", "learn a model's costs from gold"),
    "eval": ("evaluate", "measure accuracy against gold"),
}
