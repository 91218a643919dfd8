"""Makes the words of the best path straight from the search's steps. Their morphemes wait until one is read."""

import cython

from jampar.lookup.candidate import EntryClass, Tag
from jampar.readings.context import ReadingContext
from jampar.results.analysers import LazyAnalysers
from jampar.results.word import PendingRow, Word
from jampar.search.job import Job
from jampar.search.structs import COMPOUND, WORD

if cython.compiled:
    from cython import NULL
else:
    from jampar.lookup.structs import Node
    from jampar.pipeline.building import chosen_steps
    from jampar.readings.context import new_context
    from jampar.results.word import holds_space, pending_word, words_of
    from jampar.results.word_classes import class_of_tag, entry_head, verbal_noun_head
    from jampar.search.job import candidates_of
    from jampar.search.structs import DerivationStep
    from jampar.support.arena import NULL, free_between


@cython.no_gc
@cython.cclass
class StepRow(PendingRow):
    """The steps of one bunsetsu, with the job that owns them."""

    job: Job
    analysers: LazyAnalysers
    steps: DerivationStep

    def built(self) -> ReadingContext:
        return new_context(candidates_of(self.steps, self.job), self.job.normalised, self.analysers)


def best_words(job: Job, analysers: LazyAnalysers) -> tuple[Word, ...]:
    """The words of an answered job, as `Parse.words` has them. This uses up the job's steps."""
    words: list[Word] = []
    window = job.request.windows
    if window:  # of a long text's arrays, the words need only its codes
        free_between(job.request.arena, job.request.text.codes, window)
    while window:
        item = window.paths.items
        while item:
            row = StepRow.__new__(StepRow)
            row.job, row.analysers, row.steps = job, analysers, item.bunsetsu.steps
            row._context = row._morphemes = None
            _flatten(row)
            _add_words(words, row)
            item = item.next
        window = window.next
    return tuple(words)


def _flatten(row: StepRow) -> None:
    """Put the steps of each compound's chosen split after the compound's own."""
    step = row.steps
    while step:
        if step.kind == COMPOUND:
            first = last = chosen_steps(step, row.job, row.analysers)
            while last.next:
                last = last.next
            step.next, last.next = first, step.next
        step = step.next


def _next_word(step: DerivationStep) -> DerivationStep:
    while step and step.kind != WORD:
        step = step.next
    return step


def _add_words(words: list[Word], row: StepRow) -> None:
    """Group a bunsetsu's nodes as `words_of` groups its morphemes. An ending always joins its stem."""
    lexicon_set, text, known = row.job.lexicon_set, row.job.normalised, len(words)
    step = _next_word(row.steps)
    first: Node = NULL
    place, count, start, stop, after = 0, 0, 0, 0, ""
    while step:
        node, step, count = step.node, _next_word(step.next), count + 1
        first, stop = first if first else node, stop + 1 + (node.split < node.end)
        last: Tag = lexicon_set.tags[node.ending.tag.index if node.split < node.end else node.tag.index]
        following: Tag | None = lexicon_set.tags[step.node.tag.index] if step else None
        if following is not None and class_of_tag(following).joins(last.symbol):
            continue
        before = "" if following is None else following.symbol
        word = pending_word(row, place, start, stop, after, before)
        word._offset = text.offset(first.start)
        word._surface = text.written(word._offset, text.offset(node.end))
        if holds_space(word._surface):
            words[known:] = words_of(row.morphemes())
            return
        if first.ending and first.split == first.end:
            word._head = verbal_noun_head(lexicon_set.tags[first.tag.index], after, before)
        else:
            entry_class: EntryClass = lexicon_set.entry_classes[first.entry_class.index]
            word._head = entry_head(lexicon_set.tags[first.tag.index], entry_class, after, before)
        words.append(word)
        first, place, start, after = NULL, count, stop, last.symbol
