"""A grammar at each step of its compiling. A step is taken, and its modules imported, only when it is wanted."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from jampar.errors import RuleError
from jampar.grammar.syntax import RuleSet
from jampar.grammar.tables import GrammarTables

if TYPE_CHECKING:
    from jampar.grammar.expansion import PlainRule
    from jampar.grammar.flattening import Watch
    from jampar.grammar.prefix_tree import PrefixTree
    from jampar.support.storage import Contents


def refuse(error: RuleError) -> None:
    raise error


class Grammar:
    corrections: "Contents | None" = None  # the part of a model that `grammar.taught` has added to it

    def __init__(
        self,
        written: RuleSet | Callable[[], RuleSet],
        on_undefined: Callable[[RuleError], None] = refuse,
        added: Collection[str] = (),
        watches: "Sequence[Watch]" = (),
    ) -> None:
        """`added` names the files that a user added to the shipped ones."""
        self._written, self._on_undefined, self._added, self._watches = written, on_undefined, added, watches

    @cached_property
    def written(self) -> RuleSet:
        return self._written() if callable(self._written) else self._written

    def rewritten(self, written: RuleSet | Callable[[], RuleSet]) -> "Grammar":
        grammar = Grammar(written, self._on_undefined, self._added, self._watches)
        grammar.corrections = self.corrections
        return grammar

    def adopt(self, tables: GrammarTables, base_tables: GrammarTables | None) -> None:
        """Take tables that were compiled from the same rules."""
        self.tables, self.base = tables, None
        if base_tables is not None:
            self.base = Grammar(self._without_added, lambda _: None)
            self.base.tables = base_tables

    def _without_added(self) -> RuleSet:
        return self.written._replace(rules=[r for r in self.written.rules if r.location.file not in self._added])

    @cached_property
    def tree(self) -> "PrefixTree":
        from jampar.grammar.expansion import expand
        from jampar.grammar.prefix_tree import PrefixTree

        return PrefixTree(expand(self.written.rules, self._on_undefined))

    @property
    def rules(self) -> "list[PlainRule]":
        return self.tree.rules

    @cached_property
    def tables(self) -> GrammarTables:
        from jampar.grammar.flattening import flattened

        return flattened(self.tree, self.written, self._added, self._watches)

    @cached_property
    def base(self) -> "Grammar | None":
        """The grammar without the added rules, which watches for where one could match. None if it lacks either kind.

        Pruning reads what the rules allow, so even a rule that matches nowhere could sway it. A text
        that no added rule fits is therefore parsed with this grammar.
        """
        if not self._added:
            return None
        from jampar.grammar.flattening import watches_of

        shipped = self._without_added()
        if len(shipped.rules) in (0, len(self.written.rules)):
            return None
        return Grammar(shipped, lambda _: None, (), watches_of(self.tree, self._added))
