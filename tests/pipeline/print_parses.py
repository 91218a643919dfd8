"""Prints all that the engine says about a fixed set of texts. With --interpreted, it passes over compiled modules."""

import sys
from importlib.machinery import SOURCE_SUFFIXES, FileFinder, SourceFileLoader
from random import Random

SENTENCES = [
    "梅の花が咲きました。",
    "くるまでまつ。",
    "政府は物価安定対策推進本部を2026年12月21日に設けなければならないと発表した。",
    "「すごーーい！」と言われちゃったので、ＡＢＣ社のｶﾞｲﾄﾞを12,800円で買っとく。",
    "詳しくは https://example.com/a?b=1 をご覧ください。",
    "𠮷野家で👨‍👩‍👧がお待ちになっていらっしゃいます",
]


class SourceFinder:
    @staticmethod
    def find_spec(name, path, target=None):
        if name.startswith("jampar."):
            return FileFinder(path[0], (SourceFileLoader, SOURCE_SUFFIXES)).find_spec(name)
        return None


def texts():
    random, characters = Random(0), "".join(SENTENCES)
    yield from SENTENCES
    yield characters * 4  # longer than a window
    for _ in range(30):
        starts = [random.randrange(len(characters)) for _ in range(4)]
        yield "".join(characters[start : start + random.randint(1, 6)] for start in starts)


def main():
    import jampar
    from jampar.cli.running import version
    from jampar.formats import formatter

    print(version())
    for parser in (jampar.Parser(), jampar.Parser(without=["nouns", "clauses"])):  # the second needs fallbacks
        for text in texts():
            parses = parser.parse(text, 4)
            print(formatter("jsonl")(parses, 1), formatter("tree")(parses[:1], 1))
            print(formatter("knp")(parses[:1], 1), [(word.lemma, word.reading) for word in parser.words(text)])
    print(*parser.parse_many(SENTENCES, threads=2))
    print(jampar.Parser(prune=False).parse(SENTENCES[1], 100))
    print(jampar.compound("放射性固体廃棄物処理施設", 10))


if __name__ == "__main__":
    if "--interpreted" in sys.argv:
        sys.meta_path.insert(0, SourceFinder)
    main()
