"""`jampar.Tokenizer.v2`."""

import pickle
import shutil

import pytest

import jampar

spacy = pytest.importorskip("spacy")
pytest.importorskip("jampar.spacy_tokenizer")  # which registers it, in a checkout that is not installed


def pipeline(language="ja", **settings):
    return spacy.blank(language, config={"nlp": {"tokenizer": {"@tokenizers": "jampar.Tokenizer.v2", **settings}}})


@pytest.fixture(scope="module")
def nlp():
    return pipeline()


def test_the_fields_are_those_of_spacys_own_japanese(nlp):
    token = nlp("子どもが勉強した。")[3]
    assert (token.text, token.lemma_, token.norm_, token.pos_, token.tag_) == (
        "し",
        "する",
        "為る",
        "AUX",
        "動詞-非自立可能",
    )
    assert token.morph.to_dict() == {"Inflection": "サ行変格;連用形-一般", "Reading": "シ"}
    assert (token.doc[0].norm_, token.dep_, token.head.text) == ("子供", "aux", "勉強")


def test_a_matcher_finds_an_adjective_before_a_noun(nlp):
    matcher = spacy.matcher.Matcher(nlp.vocab)
    matcher.add("phrase", [[{"POS": "ADJ"}, {"POS": "NOUN"}]])
    assert [span.text for span in matcher(nlp("赤い本を読む。"), as_spans=True)] == ["赤い本"]


@pytest.mark.parametrize(
    ("text", "chunks"),
    [
        ("太郎は花子が書いた赤い本を読んだ。", ["太郎", "花子", "赤い本"]),
        ("この情報処理技術を勉強することができる。", ["この情報処理技術"]),
        ("静かな部屋で走る犬", ["静かな部屋", "犬"]),
    ],
)
def test_noun_chunks_hold_no_verb(nlp, text, chunks):
    assert [chunk.text for chunk in nlp(text).noun_chunks] == chunks


def test_entities_and_sentences(nlp):
    doc = nlp("田中さんは京都へ行った。3月5日のことだ。")
    assert [(e.text, e.label_) for e in doc.ents] == [("田中", "PERSON"), ("京都", "LOCATION"), ("3月5日", "DATE")]
    assert [sentence.root.text for sentence in doc.sents] == ["行っ", "こと"]
    assert pipeline(entities=False)(doc.text).ents == ()


def test_an_entity_ruler_can_overwrite_them():
    nlp = pipeline()
    nlp.add_pipe("entity_ruler", config={"overwrite_ents": True}).add_patterns([{"label": "CITY", "pattern": "京都"}])
    assert [entity.label_ for entity in nlp("京都へ行く。").ents] == ["CITY"]


@pytest.mark.parametrize(
    "text", ["", " ", "\n", "  花 と  鳥\tと\u3000風 ", "花。 鳥。\n\n風", "ﾊﾟﾝと👨‍👩‍👧", "a|b=c,d \u0301"]
)
def test_the_text_is_kept(nlp, text):
    doc = nlp(text)
    assert doc.text == "".join(sentence.text_with_ws for sentence in doc.sents) == text
    assert [token.pos_ == "SPACE" for token in doc] == [token.is_space for token in doc]


def test_a_saved_pipeline_carries_its_files(command, tmp_path):
    first = tmp_path / "first"
    first.mkdir()
    (first / "words.csv").write_text("ほげ山ぴよ子,人名\n", encoding="utf-8")
    (first / "my.rules").write_text('(:pattern @NNP "[A-Z]+-[0-9]+")', encoding="utf-8")
    (first / "gold.txt").write_text("くるま(NNG)/で(pP19)|ま(V5T0)/つ(i5T6)/。(SP1)\n", encoding="utf-8")
    command("jampar", "train", "first/gold.txt", "--from", "default", "--runs", "1", "-o", "first/my.model")
    nlp = pipeline(user_dicts=["first/words.csv"], grammars=["first/my.rules"], model="first/my.model")
    nlp.to_disk(first / "pipeline")
    shutil.move(first / "pipeline", tmp_path / "moved")
    shutil.rmtree(first)
    spacy.load("moved").to_disk("again")
    for own in (spacy.load("again"), pickle.loads(pickle.dumps(spacy.load("moved")))):
        doc = own("ほげ山ぴよ子がXK-20を買う。")
        assert (doc.ents[0].text, doc.ents[0].label_, doc[2].text) == ("ほげ山ぴよ子", "PERSON", "XK-20")
        assert (
            own.tokenizer.parser.parse("くるまでまつ。")[0].cost == nlp.tokenizer.parser.parse("くるまでまつ。")[0].cost
        )
        assert own("くるまでまつ。")[0].text == "くるま"


def test_bad_files_are_our_errors(nlp, tmp_path):
    with pytest.raises(jampar.JamparError, match="missing.rules"):
        pipeline(grammars=[str(tmp_path / "missing.rules")])
    nlp.to_disk(tmp_path / "saved")
    (tmp_path / "saved" / "tokenizer").write_bytes(b"{")
    with pytest.raises(jampar.FileError, match="damaged"):
        spacy.load(tmp_path / "saved")
