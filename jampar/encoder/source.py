"""Where the pretrained encoder comes from: the model hub, or a user's folder. Nothing here imports its libraries."""

import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from jampar.errors import EncoderError

PART = "encoder"
HUB_NAME, REVISION = "FacebookAI/xlm-roberta-base", "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089"
FILES = "config.json", "tokenizer.json", "model.safetensors"

_SIZE = "1.1 GB"
_LIBRARIES = "torch", "transformers", "tokenizers", "huggingface_hub"
_BY_HAND = (
    f"run `hf download {HUB_NAME} {' '.join(FILES)} --local-dir FOLDER` where there is a network, and name that "
    "folder with --pretrained FOLDER or Parser(accurate=FOLDER)"
)


def encoder_folder(named: str | None) -> Path:
    """The folder that holds the encoder's files. If none is named it is the hub's cache, which is filled if need be."""
    if missing := [name for name in _LIBRARIES if find_spec(name) is None]:
        raise EncoderError(f"the accurate mode needs {missing[0]}; in jampar's folder, run: pip install '.[accurate]'")
    if named is None:
        return _cached() or _downloaded()
    folder = Path(named)
    if not folder.is_dir():
        raise EncoderError(f"{named}: no such folder; it should hold the files of {HUB_NAME}")
    if missing := _missing(folder):
        raise EncoderError(f"{named}: this folder lacks {', '.join(missing)}; {_BY_HAND}")
    return folder


def _missing(folder: Path) -> list[str]:
    return [name for name in FILES if not (folder / name).is_file()]


def _snapshot(offline: bool) -> Path:
    from huggingface_hub import snapshot_download

    return Path(snapshot_download(HUB_NAME, revision=REVISION, allow_patterns=list(FILES), local_files_only=offline))


def _cached() -> Path | None:
    with suppress(OSError):
        folder = _snapshot(offline=True)
        return None if _missing(folder) else folder
    return None


def _downloaded() -> Path:
    from huggingface_hub import constants

    print(f"jampar: downloading {HUB_NAME} ({_SIZE}) into {constants.HF_HUB_CACHE}, once only", file=sys.stderr)
    try:
        folder = _snapshot(offline=False)
    except Exception as error:  # the client raises those of the hub, of its HTTP library and of the disk
        cause = str(error).strip().partition("\n")[0].partition(". ")[0].rstrip(".") or type(error).__name__
    else:
        if not _missing(folder):
            return folder
        cause = "some files did not arrive"
    raise EncoderError(f"cannot download {HUB_NAME} ({cause}). Connect and try again, or {_BY_HAND}")
