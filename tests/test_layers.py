import ast
from graphlib import TopologicalSorter
from pathlib import Path

import jampar

PACKAGE = Path(jampar.__file__).parent
# Each may import only those before it.
LAYERS = """
    support.width errors limits support options text morphology dictionary charset model grammar lookup lattice chart
    rank search probes compounds readings dependencies linear ud semantics encoder results pipeline parser cutting
    documents transcription corpus evaluation training formats spacy_docs spacy_tokenizer workbench renamed __init__
    cli __main__
""".split()  # noqa: SIM905
# A parse asks for its picture in a notebook, and one from an old pickle asks the default parser for its rivals.
UPWARD = {("results.parse", "formats.svg"), ("results.links", "parser")}
MODULES = {".".join(path.relative_to(PACKAGE).with_suffix("").parts): path for path in PACKAGE.rglob("*.py")}


def imports(module):
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] == "jampar":
            source = node.module.removeprefix("jampar").lstrip(".")
            for alias in node.names:
                names = f"{source}.{alias.name}".lstrip("."), source, f"{source}.__init__".lstrip(".")
                yield next(name for name in names if name in MODULES)


def layer(module):
    return LAYERS.index(module if module in LAYERS else module.partition(".")[0])


def test_imports_run_one_way():
    upward = {(module, other) for module in MODULES for other in imports(module) if layer(other) > layer(module)}
    assert upward == UPWARD


def test_no_modules_form_a_cycle():
    graph = {module: {other for other in imports(module) if (module, other) not in UPWARD} for module in MODULES}
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)
