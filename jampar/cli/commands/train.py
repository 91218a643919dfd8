"""Learn a model's costs from gold: KNP files (plain or gzip), folders or `.id` lists of them, or `jmp`'s path lines.

Dependencies are learned from the heads that it gives. Readings are learned from it too,
from `sentence<TAB>kana` rows, and from text with Aozora Bunko's ruby.
With --from, fewer than 100 path lines are corrections: they stay local to the words and neighbours that they show.
Tokens are learned from CoNLL-U, and entities and predicates from JSON lines or the tags of KNP files.
A new model learns to tell the style of the first GOLD from that of the others. What the grammar
cannot derive is listed by cause at the end, and so is each path line that the new model does not give."""

import os
import sys
import time
from argparse import ArgumentParser, Namespace
from functools import partial
from itertools import chain

from jampar.charset.files import read_text
from jampar.cli.options import add_grammar_options, whole_number
from jampar.corpus.gold import GoldSentence
from jampar.corpus.kana import ReadText, read_any_gold, readings_of
from jampar.corpus.layers import LayeredGold, read_layered_gold
from jampar.dependencies.layout import PART as DEPENDENCIES
from jampar.errors import FileError, TextError
from jampar.grammar.compiler import Grammar
from jampar.grammar.loading import load_grammar, rule_file
from jampar.grammar.sexp import Source
from jampar.model.model import TAUGHT, Model, blank_model, default_model, load_model, save_model, save_parts
from jampar.pipeline.engine import Engine
from jampar.readings.part import PART as READINGS
from jampar.support.files import check_apart, check_writable
from jampar.training.corrections.arcs import with_heads_taught, with_labels_taught
from jampar.training.corrections.completion import completed
from jampar.training.corrections.teaching import (
    with_losers_taught,
    with_new_words,
    with_uses_taught,
)
from jampar.training.costs.train import Plan, coverage, train
from jampar.training.readings.train import train_readings
from jampar.workbench.columns import counted
from jampar.workbench.explain.corrections import report
from jampar.workbench.views.changes import count_changes

_DEFAULT, _COSTS, _ENCODER = "default", "costs", "encoder"
_FEW = 100  # path lines, from which costs that hold for other words cannot be learned
_LAYERS = {"tokens": "CoNLL-U", "entities": "entities", "predicates": "predicates"}  # with what each is learned from
_QUICK = 500  # sentences, whose readings or heads are learned before anyone waits


def configure(parser: ArgumentParser) -> None:
    count = whole_number(1, 1000)
    parser.add_argument("gold", nargs="+", metavar="GOLD")
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="replaced only when training is done")
    parser.add_argument(
        "--from", dest="base", metavar="MODEL", help=f"adapt this model; `{_DEFAULT}` is the shipped one"
    )
    parser.add_argument(
        "--only",
        choices=[_COSTS, READINGS, DEPENDENCIES, *_LAYERS, _ENCODER],
        help="train only this part; without --from, write it alone",
    )
    parser.add_argument(
        "--generalise", action="store_true", help=f"let even fewer than {_FEW} path lines move the costs of other words"
    )
    parser.add_argument(
        "--compare", action="append", default=[], metavar="FILE", help="count the lines of this text that change"
    )
    parser.add_argument("--pretrained", metavar="FOLDER", help="with --only encoder: the encoder, if not the hub's")
    add_grammar_options(parser)
    parser.add_argument("--seed", type=int, default=0, help="the same seed gives the same model (default 0)")
    parser.add_argument("--runs", type=count, default=6, metavar="N", help="runs to average (default 6)")
    parser.add_argument(
        "--passes", type=count, metavar="N", help="passes in each run (default 4; more for little gold)"
    )
    parser.add_argument("-j", "--jobs", type=count, default=min(4, os.cpu_count() or 1), metavar="N", help="processes")
    parser.add_argument(
        "--causes", type=whole_number(0, 10**6), default=20, metavar="N", help="causes to list (default 20)"
    )


def run(args: Namespace) -> None:
    check_writable(args.output)
    check_apart(args.output, [*args.gold, *args.grammar, *args.compare])
    compared = {path: read_text(path, args.encoding).split("\n") for path in args.compare}
    start = default_model() if args.base in (None, _DEFAULT) else load_model(args.base)
    rules = [rule_file(path, args.encoding) for path in args.grammar]
    layered = read_layered_gold(args.gold, args.encoding)
    check_apart(args.output, layered.files)
    if args.pretrained is not None and args.only != _ENCODER:
        raise TextError("--pretrained is for --only encoder")
    grammar = load_grammar(rules, args.without)
    if args.only == _ENCODER:
        model = _with_encoder(Engine(grammar, start), layered, args)
        _save(model, [_ENCODER], args)
    elif args.only in _LAYERS or not (args.only or layered.others):
        model = _with_layers(Engine(grammar, start), layered, args)
        _save(model, list(_LAYERS), args)
    else:
        model = _train_all(grammar, rules, start, layered, args)
    for path, lines in compared.items():
        print(count_changes(Engine(grammar, start), Engine(grammar, model), lines).summary(path))


def _save(model: Model, parts: list[str] | None, args: Namespace) -> None:
    """Write only the parts named, or the whole model if it was adapted or there are none."""
    if args.base or parts is None:
        save_model(args.output, model)
    else:
        save_parts(args.output, {name: model.parts[name] for name in parts if name in model.parts})
    print(f"Wrote {args.output}.", flush=True)


def _train_all(grammar: Grammar, rules: list[Source], start: Model, layered: LayeredGold, args: Namespace) -> Model:
    """Learn the costs and then each part above them, write the model, and report on the gold."""
    corpora, texts = _words_and_readings(layered, args)
    base = start if args.base else blank_model()
    written = [gold for gold in chain(*corpora) if gold.pieces]
    is_local = args.base and not args.generalise and len(written) == sum(map(len, corpora)) < _FEW
    if written:
        engine = Engine(grammar, start)
        corpora = [[found for gold in corpus if (found := completed(engine, gold))] for corpus in corpora]
        corpora = [corpus for corpus in corpora if corpus]
        if args.only in (None, _COSTS) and not is_local:
            base = with_uses_taught(engine, base, [gold for gold in chain(*corpora) if gold.pieces])
    golds = list(chain(*corpora))
    # A pass fixes one error in a sentence, and little gold leaves each sentence to fix its own.
    passes = args.passes or max(4, min(20, 2_000 // max(1, len(golds))))
    plan = Plan(rules, args.without, args.runs, passes, args.seed, args.jobs)
    learns_costs = bool(corpora) and args.only in (None, _COSTS)
    model = base if args.base else start
    if learns_costs:
        print(f"Training on {counted(len(golds), 'sentence')}.", file=sys.stderr)
        corrections = [gold for gold in golds if gold.pieces]
        if is_local:
            model = with_new_words(Engine(grammar, base), corrections)
        else:
            model = train(corpora, base, plan, _Progress())._replace(parts=base.parts)
        if written and args.base:
            model = with_losers_taught(grammar, model, corrections)
    # Words alone make worse readings than the shipped ones, so a new model keeps those.
    if args.only == READINGS or (not args.only and (texts or args.base)):
        model = _with_readings(grammar, model, texts + readings_of(golds), args)
    if args.only in (None, DEPENDENCIES):
        headed = [gold for gold in golds if any(gold.heads)]
        if is_local and headed:
            model = with_heads_taught(grammar, model, headed)
        else:
            model = _with_dependencies(grammar, model, base, headed, args)
        if written:
            model = with_labels_taught(Engine(grammar, model), written)
    if not args.only and (layered.treebank or layered.semantics):
        model = _with_layers(Engine(grammar, model), layered, args)
    if learns_costs:
        save_model(args.output, model)
        print(
            f"Wrote {args.output}: {len(model.weights.items()):,} features and {len(model.words):,} words.", flush=True
        )
        print(coverage(corpora, model, plan).report(args.causes))
    else:
        _save(model, [args.only, TAUGHT] if args.only else None, args)
    if written:
        print(*report(Engine(grammar, model), written, args.causes), sep="\n")
    return model


def _words_and_readings(layered: LayeredGold, args: Namespace) -> tuple[list[list[GoldSentence]], list[ReadText]]:
    """Read the gold that has words and that which has only readings, and refuse what cannot train the part named."""
    corpora, texts = read_any_gold(layered.others, args.encoding)
    if args.only == _COSTS and not layered.others:
        raise FileError(f"{args.gold[0]}: this gold has no words and bunsetsu to learn costs from")
    if not (corpora or args.base or args.only) or (args.only == _COSTS and not corpora):
        raise FileError(f"{args.gold[0]}: this gold has only readings; to teach them, add --from {_DEFAULT}")
    return corpora, texts


def _with_readings(grammar: Grammar, model: Model, texts: list[ReadText], args: Namespace) -> Model:
    if not texts:
        if args.only:
            raise FileError(f"{args.gold[0]}: this gold has no readings")
        return model
    print(f"Learning readings from {len(texts):,} sentences.", file=sys.stderr)
    engine = Engine(grammar, model)
    progress = _Progress() if len(texts) > _QUICK else lambda share: None
    model, unaligned = train_readings(engine, texts, args.base is not None, args.seed, progress)
    if unaligned:
        names = ", ".join(unaligned[:3]) + ", …" * (len(unaligned) > 3)
        print(f"Left out {len(unaligned):,} whose kana do not fit the text: {names}", file=sys.stderr)
    return model


def _with_dependencies(
    grammar: Grammar, model: Model, base: Model, golds: list[GoldSentence], args: Namespace
) -> Model:
    part = None
    if golds:
        from jampar.training.heads.train import train_heads  # which imports numpy

        print(f"Learning dependencies from {len(golds):,} sentences.", file=sys.stderr)
        engine = Engine(grammar, model)
        progress = _Progress() if len(golds) > _QUICK else lambda share: None
        part = train_heads(engine, golds, base.part(DEPENDENCIES) if args.base else None, args.seed, progress)
    if part is None and args.only:
        raise FileError(f"{args.gold[0]}: this gold has no heads to learn from")
    return model if part is None else model._replace(parts={**model.parts, DEPENDENCIES: part})


def _with_layers(engine: Engine, gold: LayeredGold, args: Namespace) -> Model:
    from jampar.training.layers import train_layers  # which imports numpy

    parts = train_layers(engine, gold, args.only, args.base is not None, args.seed, partial(print, file=sys.stderr))
    if not parts and (args.only or not gold.others):
        raise FileError(f"{args.gold[0]}: this gold has no {_LAYERS.get(args.only, 'entities or predicates')}")
    return engine.model._replace(parts={**engine.model.parts, **parts})


def _with_encoder(engine: Engine, gold: LayeredGold, args: Namespace) -> Model:
    from jampar.encoder.source import HUB_NAME, encoder_folder

    folder, part = encoder_folder(args.pretrained), None
    golds = list(chain(*read_any_gold(gold.others, args.encoding)[0]))
    if any(any(sentence.heads) for sentence in golds):
        from jampar.training.encoder.examples import examples
        from jampar.training.encoder.train import train_encoder

        found = examples(engine, golds, gold.semantics)
        print(f"Learning the accurate mode's layers from {len(found):,} sentences.", file=sys.stderr)
        name = HUB_NAME if args.pretrained is None else folder.resolve().name
        part = train_encoder(found, folder, name, args.seed, _Progress())
    if part is None:
        raise FileError(f"{args.gold[0]}: this gold has no heads to learn from")
    return engine.model._replace(parts={**engine.model.parts, _ENCODER: part})


class _Progress:
    """Shows each hundredth of the work on a terminal, and each tenth in a log."""

    def __init__(self) -> None:
        self._start, self._shown = time.monotonic(), 0
        self._live = sys.stderr.isatty()

    def __call__(self, share: float) -> None:
        percent = int(100 * share)
        if percent // (1 if self._live else 10) > self._shown // (1 if self._live else 10):
            self._shown, end = percent, "\r" if self._live and percent < 100 else "\n"
            print(f"{percent:3}%  {time.monotonic() - self._start:.0f} s", end=end, file=sys.stderr, flush=True)
