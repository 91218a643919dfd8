"""The build steps that setup.cfg cannot state: the compiled engine, and the data beside the package.

JAMPAR_COMPILE chooses the engine: `auto` (the default) compiles it if it can, `on` insists, `off`
leaves it interpreted, and `debug` compiles it with bounds checks.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

MODE = os.environ.get("JAMPAR_COMPILE", "auto")


def extensions() -> list[Extension]:
    """A module is compiled if a .pxd file beside it gives its C types."""
    if MODE == "off":
        return []
    from Cython.Build import cythonize

    debug = MODE == "debug"
    directives = {
        "language_level": 3,
        "annotation_typing": False,
        "infer_types": True,
        "cdivision": True,
        "wraparound": False,
        "boundscheck": debug,
        "initializedcheck": debug,
        "nonecheck": debug,
        "auto_pickle": False,
    }
    flags = [] if os.name == "nt" else ["-O3", "-g0", *(["-fno-plt"] if sys.platform == "linux" else [])]
    macros = [] if debug else [("CYTHON_WITHOUT_ASSERTIONS", None)]
    modules = [
        Extension(
            ".".join(path.with_suffix("").parts),
            [path.with_suffix(".py").as_posix()],
            extra_compile_args=flags,
            define_macros=macros,
        )
        for path in sorted(Path("jampar").rglob("*.pxd"))
        if not path.read_text(encoding="utf-8").startswith("# Declarations only")
    ]
    build_dir = "build/c-debug" if debug else "build/c"
    return cythonize(modules, compiler_directives=directives, build_dir=build_dir, quiet=True)


class BuildEngine(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        self.parallel = self.parallel or os.cpu_count()

    def run(self) -> None:
        try:
            super().run()
        except Exception as error:
            if MODE != "auto":
                raise
            # The compiled modules use each other's C types, so it is all of them or none.
            for extension in self.extensions:
                Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
            self.extensions = []
            self.warn(f"the engine will run interpreted, because it could not be compiled: {error}")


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
        subprocess.run([sys.executable, "-m", "jampar.pipeline.prebuild", folder / "lexicon"], check=True)


setup(ext_modules=extensions(), cmdclass={"build_ext": BuildEngine, "build_py": BuildData})
