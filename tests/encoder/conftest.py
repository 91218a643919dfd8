"""A tiny encoder with random weights, and our layers trained on it to say what the default model does not."""

import json
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO

import pytest

import jampar
from jampar.cli.tools import main

# Each is unlike the default answer, so that a test can tell whose answer it has.
HEADS = """\
太郎は>2|花子が>2|書いた>3|本を>4|読んだ。
赤い>1|花と>2A|実を>3|見た。
くるまで>1|まつ。
くる>1|ままで>2|いる。
"""
NAMES = {"text": "赤い花と実を見た。", "entities": [{"start": 0, "end": 3, "type": "ARTIFACT"}]}
WINDOW = 40  # tokens


def save_tiny_encoder(folder, seed=0):
    torch, transformers, tokenizers = map(pytest.importorskip, ("torch", "transformers", "tokenizers"))
    special = ["<s>", "<pad>", "</s>", "<unk>"]
    pieces = [*special, "▁", "太郎", "が書", "んだ", *sorted(set(HEADS))]
    tokenizer = tokenizers.Tokenizer(tokenizers.models.Unigram([(piece, -1.0) for piece in pieces], 3))
    tokenizer.normalizer = tokenizers.normalizers.NFKC()
    steps = tokenizers.pre_tokenizers
    tokenizer.pre_tokenizer = steps.Sequence([steps.WhitespaceSplit(), steps.Metaspace()])
    tokenizer.post_processor = tokenizers.processors.TemplateProcessing("<s> $A </s>", None, [("<s>", 0), ("</s>", 2)])
    sizes = {"hidden_size": 16, "intermediate_size": 32, "num_hidden_layers": 3, "num_attention_heads": 2}
    config = transformers.XLMRobertaConfig(vocab_size=len(pieces), max_position_embeddings=WINDOW + 2, **sizes)
    torch.manual_seed(seed)
    with redirect_stderr(StringIO()):
        transformers.XLMRobertaModel(config).save_pretrained(folder)
    tokenizer.save(str(folder / "tokenizer.json"))
    return folder


@pytest.fixture(scope="session")
def tiny_folder(tmp_path_factory):
    return save_tiny_encoder(tmp_path_factory.mktemp("encoder"))


@pytest.fixture
def other_folder(tmp_path_factory):
    return save_tiny_encoder(tmp_path_factory.mktemp("encoder"), seed=1)


@pytest.fixture(scope="session")
def tiny_model(tiny_folder, tmp_path_factory):
    folder = tmp_path_factory.mktemp("gold")
    (folder / "heads.txt").write_text(HEADS, encoding="utf-8")
    (folder / "names.jsonl").write_text(json.dumps(NAMES) + "\n", encoding="utf-8")
    arguments = [
        "train",
        folder / "heads.txt",
        folder / "names.jsonl",
        "--only",
        "encoder",
        "--pretrained",
        tiny_folder,
    ]
    with redirect_stdout(StringIO()), redirect_stderr(StringIO()):
        assert main([*map(str, arguments), "-o", str(folder / "tiny.model")]) == 0
    return folder / "tiny.model"


@pytest.fixture(scope="session")
def tiny(tiny_folder, tiny_model):
    return jampar.Parser(model=tiny_model, accurate=tiny_folder)
