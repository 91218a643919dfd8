"""A term means the same in a connection, a relation, a search pattern and a dependency rule."""

import pytest

import jampar
from jampar.grammar.matching import term_test
from jampar.parser import engine_of
from jampar.results.morpheme import candidate_of

TERMS = [
    ("行きまーす", "まーす", "@any:ます", True),
    ("行きまーす", "まーす", "@any:まーす", True),
    ("行きまーす", "まーす", "@x=ます", True),
    ("行きまーす", "まーす", "@x=まーす", False),
    ("行きます", "ます", "@any:まーす", False),
    ("すごーい", "すごー", "@A:すご", True),
    ("すごーい", "すごー", "@A:すごー", True),
    ("高いー", "いー", "@i:い", True),
    ("高いー", "いー", "@i:いー", True),
    ("ヒュマった", "ヒュマ", "@V=ヒュマ", True),
    ("ヒュマった", "ヒュマ", "@V=ヒュマる", True),
    ("ヒュマった", "ヒュマ", "@V:ヒュマる", False),
    ("読んだ", "読", "@V=読む", True),
    ("読んだ", "読", "@V=読", False),
    ("ＸＱＺを", "ＸＱＺ", "@N:XQZ", True),
    ("ＸＱＺを", "ＸＱＺ", "@N=ＸＱＺ", True),
    ("猫を", "猫", "(:marked @N sem:動物)", True),
    ("猫を", "猫", "(:marked @N sem:人)", False),
]


@pytest.mark.parametrize(("phrase", "surface", "term", "matches"), TERMS)
def test_a_term_has_one_meaning(rules_file, phrase, surface, term, matches):
    text = f"「{phrase}」と言う。"
    [plain] = jampar.parse(text)
    [(at, morpheme)] = [(at, m) for at, m in enumerate(plain.morphemes) if m.surface == surface]
    following = plain.morphemes[at + 1]

    # A stem and its ending have no connection between them, so a stem is tested on the word before it.
    sides = f"@SB1 {term}" if following.pos.startswith("i") else f"{term} @any:{following.surface}"
    rules = f"(:within {sides} :cost -1) (:relation 試 {term} @any) (:dependency {term} @any :name I)"
    parser = jampar.Parser(grammars=[rules_file(rules)])
    [parse] = parser.parse(text)
    relation = engine_of(parser).grammar.written.relations[-1]
    word = candidate_of(morpheme)

    assert {
        "connection": parse.cost < plain.cost,
        "relation": term_test(relation.dependent[0]).passes(word.tested(morpheme.pos.startswith("i"))),
        "find": any(match.start == morpheme.start for match in jampar.find(term, text)),
        "dependency": parse.bunsetsu[0].relation == "I",
    } == dict.fromkeys(["connection", "relation", "find", "dependency"], matches)
