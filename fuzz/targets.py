"""Each target makes one case from a source of random numbers, and may write files in a folder."""

import io
import pickle
from contextlib import contextmanager, suppress

import jampar
from fuzz import inputs
from jampar.charset.lines import Lines
from jampar.grammar.loading import topics
from jampar.model.model import FORMAT_VERSION
from jampar.support import storage
from jampar.support.resources import DEFAULT_MODEL
from tests.text.text_promises import check_formats, check_parses, check_sentences, random_text

_SENTENCE = "梅の花が咲くので、3本の「物価安定対策」をググって持って来るのだ。"
_CODECS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp932", "euc_jp", "iso2022_jp"]


@contextmanager
def _unrefused():
    try:
        yield
    except jampar.JamparError as error:
        raise AssertionError("good input was refused") from error


def _exercise(random, parser, text):
    with _unrefused():
        parses = parser.parse(text, random.choice([1, 1, 2, 10]))
        check_parses(text, parses)
        check_formats(text, parses)
        assert pickle.loads(pickle.dumps(parses)) == parses
    with suppress(jampar.TextError):
        for compound in parser.compound(text[:20], 3):
            assert "".join(word.surface for word in compound.words) == text[:20]


def engine(random, folder):
    text = random_text(random, random.choice([4, 12, 12, 40]))
    if random.random() < 0.05:  # longer than a window
        text = random.choice([random_text(random, 400), text[:3] * 300])
    (folder / "text.txt").write_bytes(text.encode())
    check_sentences(text, jampar.sentences(text))
    _exercise(random, jampar.parser.default_parser(), text)


def rules(random, folder):
    path = folder / "case.rules"
    path.write_bytes(inputs.damaged_text(random, inputs.rules(random)).encode())
    without = random.choice([["all"]] * 4 + [[], random.sample(topics(), 2)])
    _exercise(random, jampar.Parser(grammars=[path], without=without), _SENTENCE + random_text(random))


def dictionary(random, folder):
    path, text = folder / "case.csv", inputs.damaged_text(random, inputs.dictionary(random))
    path.write_bytes(text.encode())
    _exercise(random, jampar.Parser([path]), _SENTENCE + text.partition(",")[0] + random_text(random))


def model(random, folder):
    path = folder / "case.model"
    inputs.write_damaged_model(random, path, FORMAT_VERSION, storage.load(DEFAULT_MODEL, "model", FORMAT_VERSION))
    _exercise(random, jampar.Parser(model=path), _SENTENCE + random_text(random))


def encodings(random, folder):
    """However the bytes are cut as they arrive, the lines are the same."""
    text = random.choice(["", "plain\r\n"]) + _SENTENCE + random_text(random, 30)
    data = inputs.damaged_bytes(random, text.encode(random.choice(_CODECS), "ignore"))
    (folder / "case.bytes").write_bytes(data)
    stream, named = io.BytesIO(data), random.choice([None, None, *_CODECS])
    with suppress(jampar.FileError):
        list(Lines(lambda _: stream.read(random.randint(1, 9)), "case", encoding=named, live=True))
    whole = list(Lines(io.BytesIO(data).read, "case", encoding=named))
    stream.seek(0)
    with _unrefused():
        assert list(Lines(lambda _: stream.read(random.randint(1, 9)), "case", encoding=named)) == whole
    assert not any("\n" in line or "\r" in line for line in whole)


TARGETS = {target.__name__: target for target in (engine, rules, dictionary, model, encodings)}
