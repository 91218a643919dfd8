import shutil

import pytest

import jampar
from jampar.encoder import source
from jampar.model.model import load_model, save_parts

NO_EXTRA = (
    "import sys; sys.modules['torch'] = None; from jampar.cli.jmp import main; sys.exit(main(['--accurate', '猫']))"
)
IMPORTED = """
import sys
from jampar.cli.jmp import main
main(["-f", "jsonl", "--include", "entities,predicates,confidence", "猫が鳴く。"])
print([name for name in sys.modules if name.startswith(("torch", "transformers", "huggingface", "jampar.encoder"))])
"""


def test_the_default_mode_imports_none_of_it(python_output):
    assert python_output("-c", IMPORTED).endswith("[]\n")


def test_without_the_extra_the_message_names_it(python_output):
    message = python_output("-c", NO_EXTRA, status=1)
    assert message == "jmp: the accurate mode needs torch; in jampar's folder, run: pip install '.[accurate]'\n"


@pytest.mark.parametrize("value", [None, 1, "", b"folder"])
def test_a_wrong_argument_is_refused(value):
    with pytest.raises(jampar.TextError, match="accurate must be True, False or the path of a folder"):
        jampar.Parser(accurate=value)


def test_without_a_network_the_message_says_what_to_do(tiny_folder, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    with pytest.raises(
        jampar.EncoderError, match=r"cannot download FacebookAI/xlm-roberta-base .* --pretrained FOLDER"
    ):
        jampar.Parser(accurate=True)
    assert "downloading FacebookAI/xlm-roberta-base (1.1 GB)" in capsys.readouterr().err


def test_the_hub_is_asked_only_for_what_its_cache_lacks(tiny_folder, tmp_path, monkeypatch, capsys):
    def download(name, local_files_only, **_):
        if not local_files_only:
            shutil.copytree(tiny_folder, tmp_path, dirs_exist_ok=True)
        return str(tmp_path)

    monkeypatch.setattr("huggingface_hub.snapshot_download", download)
    assert source.encoder_folder(None) == source.encoder_folder(None) == tmp_path
    assert capsys.readouterr().err.count("downloading") == 1


def test_a_wrong_folder_is_explained(tiny_folder, tiny_model, other_folder, tmp_path):
    def refusal(folder, model=tiny_model):
        with pytest.raises(jampar.EncoderError) as caught:
            jampar.Parser(model=model, accurate=folder)
        return str(caught.value)

    assert "no such folder" in refusal(tmp_path / "missing")
    assert "lacks config.json, tokenizer.json, model.safetensors" in refusal(tmp_path)
    assert "this is not the encoder that the model needs" in refusal(other_folder)
    assert refusal(tiny_folder, None).endswith("that the model needs, FacebookAI/xlm-roberta-base")
    for name in source.FILES:
        shutil.copytree(tiny_folder, tmp_path, dirs_exist_ok=True)
        (tmp_path / name).write_bytes((tiny_folder / name).read_bytes()[:200])
        assert "the encoder is damaged" in refusal(tmp_path)


@pytest.mark.parametrize(
    ("header", "arrays", "cause"),
    [
        ({"version": 99}, {}, "another version"),
        ({"sample": 3}, {}, "damaged"),
        ({"tasks": 3}, {}, "damaged"),
        ({}, {"network.tokens.weight": memoryview(bytes(8))}, "damaged"),
    ],
)
def test_a_damaged_model_is_refused(tiny_folder, tiny_model, tmp_path, header, arrays, cause):
    part = load_model(tiny_model).parts[source.PART]
    changed = part._replace(header=part.header | header, arrays=part.arrays | arrays)
    save_parts(tmp_path / "bad.model", {source.PART: changed})
    with pytest.raises(jampar.ModelError, match=cause):
        jampar.Parser(model=tmp_path / "bad.model", accurate=tiny_folder)


def test_training_needs_gold_with_heads(command, tiny_folder, tmp_path):
    (tmp_path / "gold.txt").write_text("花が|咲く。\n", encoding="utf-8")
    arguments = ["train", "gold.txt", "--pretrained", str(tiny_folder), "-o", "my.model"]
    assert "no heads to learn from" in command("jampar", *arguments, "--only", "encoder", status=1)
    assert "--pretrained is for --only encoder" in command("jampar", *arguments, status=1)
