"""The tokenizer for spaCy."""

import pickle
from configparser import ConfigParser
from pathlib import Path

import pytest

import jampar

spacy = pytest.importorskip("spacy")
pytest.importorskip("jampar.spacy_tokenizer")  # which registers it, in a checkout that is not installed

TEXT = "梅の花が咲きました。"


def pipeline(language="ja", **settings):
    return spacy.blank(language, config={"nlp": {"tokenizer": {"@tokenizers": "jampar.Tokenizer.v1", **settings}}})


def described(doc):
    return [(token.text, token.lemma_, token.pos_, token.tag_, token.morph.get("Reading")) for token in doc]


@pytest.mark.parametrize("language", ["ja", "xx"])
def test_tokens_and_spans(language):
    doc = pipeline(language)(TEXT)
    assert described(doc)[4] == ("咲", "咲く", "VERB", "V5K0", ["さ"])
    assert described(doc)[-1] == ("。", "。", "PUNCT", "SP1", [])
    assert [(span.text, span.label_) for span in doc.spans["bunsetsu"]] == [
        ("梅の", "B1"),
        ("花が", "B1"),
        ("咲きました。", "BE"),
    ]


@pytest.mark.parametrize(
    "text", ["", " ", "  花 と  鳥\tと\u3000風 ", "花。 鳥。\n\n風", "ﾊﾟﾝと👨‍👩‍👧", "a|b=c,d \u0301"]
)
def test_the_text_is_kept_and_the_spans_cover_it(text):
    doc = pipeline()(text)
    assert doc.text == text
    assert [token.i for span in doc.spans["bunsetsu"] for token in span] == list(range(len(doc)))
    assert [token.pos_ == "SPACE" for token in doc] == [token.is_space for token in doc]


def test_tokens_can_be_whole_words():
    doc = pipeline(words=True)("本を 読んだ。")
    assert described(doc)[2] == ("読んだ", "読む", "VERB", "動詞", ["よんだ"])
    assert (doc.text, doc[0].tag_, doc.spans["bunsetsu"][-1].text) == ("本を 読んだ。", "名詞.普通名詞", "読んだ。")


@pytest.mark.parametrize("words", [False, True])
def test_heads_labels_and_sentences(words):
    doc = pipeline(words=words)("太郎は 本を見る。雨だ。")
    arcs = {(token.text, token.dep_, token.head.lemma_) for token in doc}
    assert {("太郎", "nsubj", "見る"), ("本", "obj", "見る"), ("を", "case", "本"), ("雨", "ROOT", "雨")} <= arcs
    assert [sentence.text for sentence in doc.sents] == ["太郎は 本を見る。", "雨だ。"]
    assert "nsubj" in spacy.displacy.render(doc, jupyter=False)


@spacy.Language.component("start_at_commas")
def start_at_commas(doc):
    for token in doc[1:]:
        token.is_sent_start = doc[token.i - 1].text == "、"
    return doc


@pytest.mark.parametrize("version", ["jampar.Tokenizer.v1", "jampar.Tokenizer.v2"])
@pytest.mark.parametrize(
    ("component", "config"), [("sentencizer", {"punct_chars": ["、"]}), ("start_at_commas", {})], ids=["own", "users"]
)
def test_a_component_that_sets_sentences_gets_a_doc_without_heads(version, component, config):
    nlp = pipeline(**{"@tokenizers": version})
    assert nlp("雨が降り、風が吹く。").has_annotation("DEP")
    nlp.add_pipe(component, config=config)
    assert [sentence.text for sentence in nlp("雨が降り、風が吹く。").sents] == ["雨が降り、", "風が吹く。"]
    with nlp.select_pipes(disable=component):
        assert nlp("雨が降り、風が吹く。").has_annotation("DEP")


@pytest.mark.parametrize("version", ["jampar.Tokenizer.v1", "jampar.Tokenizer.v2"])
def test_the_setting_heads_says_so_outright(version):
    doc = pipeline(**{"@tokenizers": version}, heads=False)(TEXT)
    doc[2].is_sent_start = True
    assert [sentence.text for sentence in doc.sents] == ["梅の", "花が咲きました。"]
    nlp = pipeline(**{"@tokenizers": version}, heads=True)
    nlp.add_pipe("sentencizer")
    assert nlp(TEXT)[2].dep_ == "nsubj"


def test_one_space_is_no_token():
    assert [token.text_with_ws for token in pipeline()("花 鳥  風")] == ["花 ", "鳥 ", " ", "風"]


def test_settings_reach_the_parser_and_survive_saving_and_pickling(rules_file, tmp_path):
    nlp = pipeline(grammars=[str(rules_file('(:pattern @NNP "[A-Z]+-[0-9]+")'))])
    nlp.add_pipe("sentencizer")
    nlp.to_disk(tmp_path / "pipeline")
    for copy in (nlp, spacy.load(tmp_path / "pipeline"), pickle.loads(pickle.dumps(nlp))):
        doc = copy("XK-20を買う。花が咲く。")
        assert (doc[0].text, doc[0].pos_) == ("XK-20", "PROPN")
        assert [sentence.text for sentence in doc.sents] == ["XK-20を買う。", "花が咲く。"]


def test_a_doc_can_be_saved():
    nlp = pipeline()
    doc = nlp(TEXT)
    copy = spacy.tokens.Doc(nlp.vocab).from_bytes(doc.to_bytes())
    assert described(copy) == described(doc)
    assert [span.text for span in copy.spans["bunsetsu"]] == [span.text for span in doc.spans["bunsetsu"]]


def test_a_bad_setting_is_our_error(tmp_path):
    with pytest.raises(jampar.JamparError, match="missing.rules"):
        pipeline(grammars=[str(tmp_path / "missing.rules")])


def test_the_entry_point_needs_no_import(python_output, tmp_path):
    metadata = ConfigParser()
    metadata.read(Path(__file__).parent.parent / "setup.cfg", encoding="utf-8")
    installed = tmp_path / "trial-1.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text("Name: trial\nVersion: 1\n")
    entry_point = metadata["options.entry_points"]["spacy_tokenizers"]
    (installed / "entry_points.txt").write_text(f"[spacy_tokenizers]{entry_point}\n")
    config = {"nlp": {"tokenizer": {"@tokenizers": "jampar.Tokenizer.v1"}}}
    script = f"import spacy; print(*spacy.blank('ja', config={config})('梅の花'))"
    assert python_output("-c", script, cwd=tmp_path) == "梅 の 花\n"
