import ast
from pathlib import Path

import jampar

PACKAGE = Path(jampar.__file__).parent
# Each may import only those before it.
LAYERS = """
    width limits scratch errors decoding files storage resources normalise splitting dictionary grammar costs
    lookup chart rank compounds results formats engine parser spacy_tokenizer training workbench __init__ cli __main__
""".split()  # noqa: SIM905
UPWARD_WHEN_CALLED = {("decoding/plausibility.py", "dictionary"), ("results/parse.py", "formats")}


def imports(path):
    """The layer that each import names, and whether it runs when the module is loaded."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "jampar":
            for name in node.module.split(".")[1:2] or [alias.name for alias in node.names]:
                yield name if name in LAYERS else "__init__", node.col_offset == 0


def test_imports_run_one_way():
    upward = set()
    for path in PACKAGE.rglob("*.py"):
        name = path.relative_to(PACKAGE)
        place = LAYERS.index(name.parts[0].removesuffix(".py"))
        upward |= {(name.as_posix(), *found) for found in imports(path) if LAYERS.index(found[0]) > place}
    assert upward == {(*allowed, False) for allowed in UPWARD_WHEN_CALLED}
