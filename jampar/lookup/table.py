"""The triangle table (section 4.1 of the jampar paper), filled one column at a time."""

import cython

from jampar.dictionary.lexicon import text_hash
from jampar.dictionary.record import CLASS, COST, FIELDS, LEMMA, LEXEME, SOURCE_COST, SURFACE
from jampar.lookup.candidate import Candidate, Ending, EntryClass, Tag
from jampar.lookup.lexicon_set import REST_OF_RUN, SAME_CHARACTER, WHOLE_RUN, BoundLexicon, LexiconSet, UnknownRule
from jampar.lookup.patterns import Matches
from jampar.support.scratch import Stack
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.lookup.candidate import new_candidate
    from jampar.model.weights import mix

_STRETCHED, _PART_OF_RUN, _ALL_OF_RUN = 1, 2, 3
_LONG = 8  # unknown words of this length and more are alike


class Table:
    def __init__(
        self, lexicon_set: LexiconSet, normalised: NormalisedText, hidden: frozenset[int] | None = None
    ) -> None:
        self.lexicon_set = lexicon_set
        self.normalised = normalised
        self.matches = Matches(lexicon_set.patterns, normalised.text)
        self._has_matches = len(self.matches.flags) > 0
        self.hidden = hidden  # lexemes of the model's words that training pretends not to know
        self.stop = normalised.size  # no word goes past it
        self.reach = 0  # the furthest end of a word that the caller could use
        self.found = Stack(16 + 7 * min(normalised.size, 400))  # the words of all the columns filled so far
        self._start = self._initial = self._earlier = 0  # of the column at hand
        self._noun_lengths = 0  # a bit for each length at which the column has a known noun

    def column(self, start: int) -> list[Candidate]:
        """The words that start at a position."""
        self.found.take()
        self.fill(start)
        return self.found.take()

    def fill(self, start: int) -> None:
        """Add a column to `found`."""
        self._start, self._initial, self._earlier = start, self.normalised.code(start), self.found.size
        self._noun_lengths = 0
        for bound in self.lexicon_set.lexicons:
            self._walk(bound)
        if self.matches.may_start(start):
            self._match_patterns()
        if not self.normalised.noninitial(start):
            self._guess()
        if self.found.size == self._earlier and self.reach <= start:
            self._guess()
            self._last_resort()

    def _walk(self, bound: BoundLexicon) -> None:
        lexicon, node, end, stretched = bound.lexicon, 0, self._start, False
        while end < self.stop:
            child = lexicon.child(node, self.normalised.code(end))
            if child != 0:
                node, end = child, end + 1
            elif node != 0 and self.normalised.stretches(end):
                end, stretched = self._after_stretch(end), True
            else:
                return
            for index in range(lexicon.first_entry(node), lexicon.first_entry(node + 1)):
                if bound.learned and self.hidden is not None and lexicon.field(index, LEXEME) in self.hidden:
                    continue
                entry_class = bound.entry_classes[lexicon.field(index, CLASS)]
                if entry_class is None:
                    entry_class = self.lexicon_set.bind(bound, lexicon.field(index, CLASS))
                self._offer(entry_class, index, end, stretched)

    def _after_stretch(self, position: int) -> int:
        while position < self.stop and self.normalised.stretches(position):
            position += 1
        return position

    def _offer(self, entry_class: EntryClass, index: int, end: int, stretched: bool) -> None:
        """Add an entry that ends at `end`, or if it is a stem, each of its forms that the text has."""
        if entry_class.endings is None:
            word = self._add(entry_class, index, entry_class.tag, end, end, stretched)
            if word is not None and index >= 0 and entry_class.tag.compoundable and end - self._start < 62:
                self._noun_lengths |= _bit(end - self._start)
            return
        code = self.normalised.code(end)
        if not entry_class.may_go_on(code):
            return
        for ending in entry_class.endings:
            if ending.size == 0:
                self._add_form(entry_class, index, ending, end, end, stretched)
            elif ending.initial == code and self.normalised.text.startswith(ending.text, end, self.stop):
                self._add_form(entry_class, index, ending, end, end + ending.size, stretched)
                if end + ending.size < self.stop and self.normalised.stretches(end + ending.size):
                    self._add_form(entry_class, index, ending, end, self._after_stretch(end + ending.size), True)

    def _add_form(
        self, entry_class: EntryClass, index: int, ending: Ending, split: int, end: int, stretched: bool
    ) -> None:
        word = self._add(entry_class, index, entry_class.tag if ending.size else ending.tag, split, end, stretched)
        if word is None:
            return
        word.connection_class = ending.connection_class
        word.form_id = mix(word.form_id, ending.connection_class.right)
        word.semantic_class = ending.connection_class.right ^ entry_class.semantic_class
        if ending.size:
            word.ending, word.last = ending, ending.category
        if ending.noun is not None and index >= 0:
            noun = self._add(entry_class, index, ending.noun, end, end, stretched)
            assert noun is not None
            noun.ending = ending
            noun.lexeme = noun.form_id = mix(noun.form_id, ending.noun.connection_class.right)
            if ending.noun.may_test(self._initial):
                spelt = self._hash(end)
                noun.first = noun.last = ending.noun.category(spelt, spelt)

    def _add(
        self, entry_class: EntryClass, index: int, tag: Tag, split: int, end: int, stretched: bool
    ) -> Candidate | None:
        if self._has_matches and (self.matches.is_uncut(end) or self.matches.is_uncut(split)):
            return None
        lexicon = entry_class.lexicon
        if lexicon is None:
            spelt = self._hash(split) if tag.may_test(self._initial) else 0
            word = new_candidate(self._start, end, entry_class, tag, tag.category(spelt, spelt) if spelt else tag.plain)
            word.lexeme = word.form_id = mix(
                tag.connection_class.left, mix(entry_class.usage_flags, min(split - self._start, _LONG))
            )
        else:
            at = index * FIELDS
            surface = lexicon.records[at + SURFACE]
            word = new_candidate(self._start, end, entry_class, tag, tag.category(surface, lexicon.records[at + LEMMA]))
            word.index, word.surface, word.lexeme = index, surface, lexicon.records[at + LEXEME]
            word.form_id = word.lexeme ^ mix(surface, tag.connection_class.right)
            word.source_cost, word.cost = lexicon.records[at + SOURCE_COST], lexicon.records[at + COST]
        word.split = split
        word.semantic_class = tag.connection_class.right ^ entry_class.semantic_class
        if stretched:
            word.usage_flags = _STRETCHED
        self.found.push(word)
        return word

    def _since(self, size: int) -> list[Candidate]:
        return self.found.items[size : self.found.size]

    def _hash(self, end: int) -> int:
        return text_hash(self.normalised.text[self._start : end])

    def _match_patterns(self) -> None:
        whole = self.matches.whole.get(self._start)
        if whole is not None:
            self._add_match(whole[1], whole[0], 0)
        for pattern, entry_class in self.matches.optional:
            match = pattern.regex.match(self.normalised.text, self._start, self.stop)
            if match is not None and match.end() > self._start:
                self._add_match(entry_class, match.end(), pattern.cost or 0)

    def _add_match(self, entry_class: EntryClass, end: int, cost: int) -> None:
        if cost == 0 and any([word.end == end and word.tag is entry_class.tag for word in self._since(self._earlier)]):
            return
        known = self.found.size
        self._offer(entry_class, -1, end, False)
        for word in self._since(known):
            word.cost = cost
        if end - self._start < 62:
            self._noun_lengths |= _bit(end - self._start)

    def _guess(self) -> None:
        """Add the unknown words of the first character's class."""
        if self._start in self.matches.whole if self.matches.may_start(self._start) else False:
            return
        character_class = self.normalised.character_class(self._start)
        run = 0
        for rule in self.lexicon_set.unknown_rules[character_class]:
            if rule.longest == SAME_CHARACTER:
                self._add_guess(rule, self._repeats(), False)
            elif rule.longest == WHOLE_RUN and self.normalised.character_class(self._start - 1) == character_class:
                continue
            elif rule.longest in (WHOLE_RUN, REST_OF_RUN):
                run = run or self._run(character_class, self.stop)
                self._add_guess(rule, run, True)
            else:
                reach = run or self._run(character_class, min(self.stop, self._start + rule.longest + 1))
                for length in range(rule.shortest, min(rule.longest, reach - 1 if run else reach) + 1):
                    self._add_guess(rule, length, length == reach)

    def _add_guess(self, rule: UnknownRule, length: int, ends_run: bool) -> None:
        if length < 62 and self._noun_lengths & _bit(length) and rule.entry_class.endings is None:
            return
        known = self.found.size
        self._offer(rule.entry_class, -1, self._start + length, False)
        for at in range(known, self.found.size):
            word = self.found.items[at]
            word.run_share = _ALL_OF_RUN if ends_run else _PART_OF_RUN
            if rule.longest in (SAME_CHARACTER, 1):  # a symbol is as good as known
                word.lexeme = mix(word.lexeme, self._initial)

    def _run(self, character_class: int, limit: int) -> int:
        end = self._start + 1
        while end < limit and (
            self.normalised.character_class(end) == character_class or self.normalised.stretches(end)
        ):
            if self.matches.may_start(end) and end in self.matches.whole:
                break
            end += 1
        return end - self._start

    def _repeats(self) -> int:
        end = self._start + 1
        while end < self.stop and self.normalised.code(end) == self.normalised.code(self._start):
            end += 1
        return end - self._start

    def _last_resort(self) -> None:
        """No text is left without a word, whatever the tables say."""
        end = self._start + 1
        while self.matches.is_uncut(end):
            end += 1
        if self.found.size == self._earlier:
            self._offer(self.lexicon_set.unknown_rules[0][0].entry_class, -1, end, False)


def _bit(length: int) -> int:
    one = 1
    return one << length
