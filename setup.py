"""The build steps that setup.cfg cannot state: the compiled engine, and the data beside the package.

JAMPAR_COMPILE chooses the engine: `auto` (the default) compiles it if there is a C compiler, `on`
insists, `off` leaves it interpreted, and `debug` compiles it with bounds checks.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

MODE = os.environ.get("JAMPAR_COMPILE", "auto")
DEBUG = MODE == "debug"
REQUIRES = ["networkx>=3.0", "numpy>=1.24", "pygtrie>=2.5", "regex>=2023.10.3", "sexpdata>=1.0"]
SHARED = "jampar.support._cython"  # Cython's own helpers, compiled once and not into every module
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "cdivision": True,
    "wraparound": False,
    "boundscheck": DEBUG,
    "initializedcheck": DEBUG,
    "nonecheck": DEBUG,
    "auto_pickle": False,
}


def say(news: str) -> None:
    print(f"jampar: {news}", file=sys.stderr, flush=True)


def has_compiler() -> bool:
    """Asked before the build, because the interpreted engine needs one more package."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
        command = build_ext(Distribution({"ext_modules": [Extension("probe", [str(source)])]}))
        command.build_lib = command.build_temp = folder
        try:
            command.ensure_finalized()
            command.run()
        except Exception as error:
            say(f"the engine will run interpreted, because C cannot be compiled here: {error}")
            return False
    return True


def extension(name: str, source: Path) -> Extension:
    flags = [] if os.name == "nt" else ["-O2", "-g0", *(["-fno-plt"] if sys.platform == "linux" else [])]
    macros = [("JAMPAR_DEBUG", "1")] if DEBUG else [("CYTHON_WITHOUT_ASSERTIONS", None)]
    return Extension(name, [source.as_posix()], extra_compile_args=flags, define_macros=macros)


def extensions() -> list[Extension]:
    """A module is compiled if a .pxd file beside it gives its C types."""
    modules = [
        extension(".".join(path.with_suffix("").parts), path.with_suffix(".py"))
        for path in sorted(Path("jampar").rglob("*.pxd"))
        if not path.read_text(encoding="utf-8").startswith("# Declarations only")
    ]
    return [extension(SHARED, Path(*SHARED.split(".")).with_suffix(".c")), *modules]


class BuildEngine(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or os.cpu_count()

    def build_extensions(self) -> None:
        from Cython.Build import cythonize

        say(f"translating {len(self.extensions)} modules to C")
        translated = cythonize(
            self.extensions,
            compiler_directives=DIRECTIVES,
            build_dir="build/c-debug" if DEBUG else "build/c",
            shared_utility_qualified_name=SHARED,
            nthreads=self.parallel,
            quiet=True,
        )
        sources = {module.name: module.sources for module in translated}
        for module in self.extensions:
            module.sources = sources[module.name]
        say("compiling the engine")
        super().build_extensions()


class BuildData(build_py):
    def run(self) -> None:
        super().run()
        if self.editable_mode:
            folder = Path()
        else:
            folder = Path(self.build_lib, "jampar")
            for name in ("rules", "lexicon"):
                shutil.rmtree(folder / name, ignore_errors=True)
                shutil.copytree(name, folder / name, ignore=shutil.ignore_patterns("*.bin"))
        say("building the lexicon")
        subprocess.run([sys.executable, "-m", "jampar.pipeline.prebuild", folder / "lexicon"], check=True)


if __name__ == "__main__":
    compiled = MODE != "off" and (MODE != "auto" or has_compiler())
    setup(
        ext_modules=extensions() if compiled else [],
        install_requires=REQUIRES if compiled else [*REQUIRES, "Cython>=3.1"],
        cmdclass={"build_ext": BuildEngine, "build_py": BuildData},
    )
