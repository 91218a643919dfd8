"""The triangle table (section 4.1 of the jampar paper), filled one column at a time."""

import cython

from jampar.dictionary.record import COST, FIELDS, KIND, LEMMA, LEXEME, RARITY, SURFACE
from jampar.dictionary.volume import text_hash
from jampar.lookup.patterns import Matches
from jampar.lookup.vocabulary import REST_OF_RUN, SAME_CHARACTER, WHOLE_RUN, Guess, Shelf, Vocabulary
from jampar.lookup.word import Ending, Kind, Tag, Word
from jampar.normalise.spelling import Spelling
from jampar.scratch import Pile

if not cython.compiled:
    from jampar.costs.weights import mix
    from jampar.lookup.word import new_word

_STRETCHED, _PART_OF_RUN, _ALL_OF_RUN = 1, 2, 3
_LONG = 8  # unknown words of this length and more are alike


class Table:
    def __init__(self, vocabulary: Vocabulary, spelling: Spelling, hidden: frozenset[int] | None = None) -> None:
        self.vocabulary = vocabulary
        self.spelling = spelling
        self.matches = Matches(vocabulary.patterns, spelling.text)
        self._has_matches = len(self.matches.flags) > 0
        self.hidden = hidden  # lexemes of the model's words that training pretends not to know
        self.stop = spelling.size  # no word goes past it
        self.reach = 0  # the furthest end of a word that the caller could use
        self.found = Pile(16 + 7 * min(spelling.size, 400))  # the words of all the columns filled so far
        self._start = self._initial = self._earlier = 0  # of the column at hand
        self._noun_lengths = 0  # a bit for each length at which the column has a known noun

    def column(self, start: int) -> list[Word]:
        """The words that start at a position."""
        self.found.take()
        self.fill(start)
        return self.found.take()

    def fill(self, start: int) -> None:
        """Add a column to `found`."""
        self._start, self._initial, self._earlier = start, self.spelling.code(start), self.found.size
        self._noun_lengths = 0
        for shelf in self.vocabulary.shelves:
            self._walk(shelf)
        if self.matches.may_start(start):
            self._match_patterns()
        if not self.spelling.noninitial(start):
            self._guess()
        if self.found.size == self._earlier and self.reach <= start:
            self._guess()
            self._last_resort()

    def _walk(self, shelf: Shelf) -> None:
        volume, node, end, stretched = shelf.volume, 0, self._start, False
        while end < self.stop:
            child = volume.child(node, self.spelling.code(end))
            if child != 0:
                node, end = child, end + 1
            elif node != 0 and self.spelling.stretches(end):
                end, stretched = self._after_stretch(end), True
            else:
                return
            for index in range(volume.first_entry(node), volume.first_entry(node + 1)):
                if shelf.learned and self.hidden is not None and volume.field(index, LEXEME) in self.hidden:
                    continue
                kind = shelf.kinds[volume.field(index, KIND)]
                if kind is None:
                    kind = self.vocabulary.bind(shelf, volume.field(index, KIND))
                self._offer(kind, index, end, stretched)

    def _after_stretch(self, position: int) -> int:
        while position < self.stop and self.spelling.stretches(position):
            position += 1
        return position

    def _offer(self, kind: Kind, index: int, end: int, stretched: bool) -> None:
        """Add an entry that ends at `end`, or if it is a stem, each of its forms that the text has."""
        if kind.endings is None:
            word = self._add(kind, index, kind.tag, end, end, stretched)
            if word is not None and index >= 0 and kind.tag.compoundable and end - self._start < 62:
                self._noun_lengths |= _bit(end - self._start)
            return
        code = self.spelling.code(end)
        if not kind.may_go_on(code):
            return
        for ending in kind.endings:
            if ending.size == 0:
                self._add_form(kind, index, ending, end, end, stretched)
            elif ending.initial == code and self.spelling.text.startswith(ending.text, end, self.stop):
                self._add_form(kind, index, ending, end, end + ending.size, stretched)
                if end + ending.size < self.stop and self.spelling.stretches(end + ending.size):
                    self._add_form(kind, index, ending, end, self._after_stretch(end + ending.size), True)

    def _add_form(self, kind: Kind, index: int, ending: Ending, split: int, end: int, stretched: bool) -> None:
        word = self._add(kind, index, kind.tag if ending.size else ending.tag, split, end, stretched)
        if word is None:
            return
        word.profile = ending.profile
        word.identity = mix(word.identity, ending.profile.right)
        word.sense = ending.profile.right ^ kind.sense
        if ending.size:
            word.ending, word.last = ending, ending.category
        if ending.noun is not None and index >= 0:
            noun = self._add(kind, index, ending.noun, end, end, stretched)
            assert noun is not None
            noun.ending = ending
            noun.lexeme = noun.identity = mix(noun.identity, ending.noun.profile.right)
            if ending.noun.may_test(self._initial):
                spelt = self._hash(end)
                noun.first = noun.last = ending.noun.category(spelt, spelt)

    def _add(self, kind: Kind, index: int, tag: Tag, split: int, end: int, stretched: bool) -> Word | None:
        if self._has_matches and (self.matches.is_uncut(end) or self.matches.is_uncut(split)):
            return None
        volume = kind.volume
        if volume is None:
            spelt = self._hash(split) if tag.may_test(self._initial) else 0
            word = new_word(self._start, end, kind, tag, tag.category(spelt, spelt) if spelt else tag.plain)
            word.lexeme = word.identity = mix(tag.profile.left, mix(kind.traits, min(split - self._start, _LONG)))
        else:
            at = index * FIELDS
            surface = volume.records[at + SURFACE]
            word = new_word(self._start, end, kind, tag, tag.category(surface, volume.records[at + LEMMA]))
            word.index, word.surface, word.lexeme = index, surface, volume.records[at + LEXEME]
            word.identity = word.lexeme ^ mix(surface, tag.profile.right)
            word.rarity, word.cost = volume.records[at + RARITY], volume.records[at + COST]
        word.split = split
        word.sense = tag.profile.right ^ kind.sense
        if stretched:
            word.traits = _STRETCHED
        self.found.push(word)
        return word

    def _since(self, size: int) -> list[Word]:
        return self.found.items[size : self.found.size]

    def _hash(self, end: int) -> int:
        return text_hash(self.spelling.text[self._start : end])

    def _match_patterns(self) -> None:
        whole = self.matches.whole.get(self._start)
        if whole is not None:
            self._add_match(whole[1], whole[0], 0)
        for pattern, kind in self.matches.optional:
            match = pattern.regex.match(self.spelling.text, self._start, self.stop)
            if match is not None and match.end() > self._start:
                self._add_match(kind, match.end(), pattern.cost or 0)

    def _add_match(self, kind: Kind, end: int, cost: int) -> None:
        if cost == 0 and any([word.end == end and word.tag is kind.tag for word in self._since(self._earlier)]):
            return
        known = self.found.size
        self._offer(kind, -1, end, False)
        for word in self._since(known):
            word.cost = cost
        if end - self._start < 62:
            self._noun_lengths |= _bit(end - self._start)

    def _guess(self) -> None:
        """Add the unknown words of the first character's class."""
        if self._start in self.matches.whole if self.matches.may_start(self._start) else False:
            return
        character_class = self.spelling.character_class(self._start)
        run = 0
        for guess in self.vocabulary.guesses[character_class]:
            if guess.longest == SAME_CHARACTER:
                self._add_guess(guess, self._repeats(), False)
            elif guess.longest == WHOLE_RUN and self.spelling.character_class(self._start - 1) == character_class:
                continue
            elif guess.longest in (WHOLE_RUN, REST_OF_RUN):
                run = run or self._run(character_class, self.stop)
                self._add_guess(guess, run, True)
            else:
                reach = run or self._run(character_class, min(self.stop, self._start + guess.longest + 1))
                for length in range(guess.shortest, min(guess.longest, reach - 1 if run else reach) + 1):
                    self._add_guess(guess, length, length == reach)

    def _add_guess(self, guess: Guess, length: int, ends_run: bool) -> None:
        if length < 62 and self._noun_lengths & _bit(length) and guess.kind.endings is None:
            return
        known = self.found.size
        self._offer(guess.kind, -1, self._start + length, False)
        for at in range(known, self.found.size):
            word = self.found.items[at]
            word.rarity = _ALL_OF_RUN if ends_run else _PART_OF_RUN
            if guess.longest in (SAME_CHARACTER, 1):  # a symbol is as good as known
                word.lexeme = mix(word.lexeme, self._initial)

    def _run(self, character_class: int, limit: int) -> int:
        end = self._start + 1
        while end < limit and (self.spelling.character_class(end) == character_class or self.spelling.stretches(end)):
            if self.matches.may_start(end) and end in self.matches.whole:
                break
            end += 1
        return end - self._start

    def _repeats(self) -> int:
        end = self._start + 1
        while end < self.stop and self.spelling.code(end) == self.spelling.code(self._start):
            end += 1
        return end - self._start

    def _last_resort(self) -> None:
        """No text is left without a word, whatever the tables say."""
        end = self._start + 1
        while self.matches.is_uncut(end):
            end += 1
        if self.found.size == self._earlier:
            self._offer(self.vocabulary.guesses[0][0].kind, -1, end, False)


def _bit(length: int) -> int:
    one = 1
    return one << length
