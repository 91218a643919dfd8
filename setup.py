"""The build steps that setup.cfg cannot state: the compiled engine, and the data beside the package.

JAMPAR_COMPILE chooses the engine: `auto` (the default) compiles it if there is a C compiler, `on`
insists, `off` leaves it interpreted, and `debug` compiles it with bounds checks and the address sanitiser.
"""

import ast
import filecmp
import gc
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import textwrap
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

MODE = os.environ.get("JAMPAR_COMPILE", "auto")
DEBUG = MODE == "debug"
BUILD = "build/debug" if DEBUG else "build"
REQUIRES = ["networkx>=3.0", "numpy>=1.24", "pygtrie>=2.5", "regex>=2023.10.3", "sexpdata>=1.0"]
SANITISER = ["-fsanitize=address", "-fno-omit-frame-pointer"]
# Cython marks the code that runs once, on import. To optimise that would take a fifth of the compiler's time.
LINUX_FLAGS = ["-fno-plt", '-DCYTHON_SMALL_CODE=__attribute__((cold, optimize("O0")))']
SHARED = "jampar.support._cython"  # Cython's own helpers, compiled once and not into every module
MOST_JOBS = 8  # each takes about 300 MB, and with more the dictionaries would still be waited for
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "cdivision": True,
    "wraparound": False,
    "boundscheck": DEBUG,
    "initializedcheck": DEBUG,
    "auto_pickle": False,
    "emit_code_comments": DEBUG,
}


def say(news: str) -> None:
    print(f"jampar: {news}", file=sys.stderr, flush=True)


def compiles(flags: list[str]) -> bool:
    """Whether an empty module can be built with these flags."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
        probe = Extension("probe", [str(source)], extra_compile_args=flags, extra_link_args=flags)
        command = build_ext(Distribution({"ext_modules": [probe]}))
        command.build_lib = command.build_temp = folder
        try:
            command.ensure_finalized()
            command.run()
        except Exception as error:
            say(f"cannot compile C {' '.join(flags) or 'here'}: {error}")
            return False
    return True


def is_compiled() -> bool:
    """Settled before the build, because the interpreted engine needs one more package."""
    if MODE not in ("auto", "on", "off", "debug"):
        sys.exit(f"jampar: JAMPAR_COMPILE must be auto, on, off or debug, not {MODE!r}")
    return compiles([]) if MODE == "auto" else MODE != "off"


def compiler_flags() -> list[str]:
    if os.name == "nt":
        return []
    if DEBUG:
        return ["-O1", "-g1", "-fwrapv", *(SANITISER if compiles(SANITISER) else [])]
    # Warnings about generated C are of no use to whoever installs it.
    return ["-O2", "-g0", "-w", "-fwrapv", "-DNDEBUG", *(LINUX_FLAGS if sys.platform == "linux" else [])]


def extensions() -> list[Extension]:
    """A module is compiled if a .pxd file beside it gives its C types."""
    sources = [
        path.with_suffix(".py")
        for path in sorted(Path("jampar").rglob("*.pxd"))
        if not path.read_text(encoding="utf-8").startswith("# Declarations only")
    ]
    flags = compiler_flags()
    return [
        Extension(
            ".".join(source.with_suffix("").parts),
            [source.as_posix()],
            extra_compile_args=flags,
            extra_link_args=[flag for flag in flags if flag in SANITISER],
            define_macros=[("JAMPAR_DEBUG", "1")] if DEBUG else [("CYTHON_WITHOUT_ASSERTIONS", None)],
        )
        for source in (Path(*SHARED.split(".")).with_suffix(".c"), *sources)
    ]


C_TYPES = {
    "int": "int",
    "bool": "bint",
    "Long": "long long",
    "Ints": "int*",
    "Octets": "unsigned char*",
    "Borrowed": "void*",
}
ALLOCATORS = {
    "allocator": "cdef inline {0}* {1}(Arena* arena) except NULL nogil:\n"
    "    return <{0}*>zeroed(reserve(arena, sizeof({0})), sizeof({0}))",
    "array_allocator": "cdef inline {0}** {1}(Arena* arena, size_t size) except NULL nogil:\n"
    "    return <{0}**>allocate(arena, size * sizeof(void*))",
}


def c_type(annotation: ast.expr) -> str:
    if isinstance(annotation, ast.Subscript):  # Array[Struct]
        return c_type(annotation.slice) + "*"
    name = ast.unparse(annotation)
    return C_TYPES.get(name, name + "*")


def inline_function(function: ast.FunctionDef) -> list[str]:
    parameters = ", ".join(f"{c_type(argument.annotation)} {argument.arg}" for argument in function.args.args)
    lines = [f"cdef inline {c_type(function.returns)} {function.name}({parameters}) noexcept nogil:"]
    for node in function.body[ast.get_docstring(function) is not None :]:
        if isinstance(node, ast.AnnAssign):
            lines.append(f"    cdef {c_type(node.annotation)} {node.target.id} = {ast.unparse(node.value)}")
        else:
            lines.append(textwrap.indent(ast.unparse(node), "    "))
    return lines


def declarations(source: str) -> str:
    """The .pxd of an inlined module. Classes become C structs, whole numbers constants, and functions inline ones."""
    lines = ["from jampar.support.arena cimport Arena, allocate, reserve, zeroed"]
    for node in ast.parse(source).body:
        match node:
            case ast.FunctionDef(name=name) if not name.startswith("_"):
                lines += inline_function(node)
            case ast.Assign(
                targets=[ast.Name(id=name)], value=ast.Constant(int(n)) | ast.Call(args=[ast.Constant(n), _])
            ):
                lines += ["cdef enum:", f"    {name} = {n}"]
            case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Call(func=ast.Name(id="range"), args=ends)):
                numbers = zip(names, range(*map(ast.literal_eval, ends)), strict=True)
                lines += ["cdef enum:", *(f"    {name.id} = {n}" for name, n in numbers)]
            case ast.ImportFrom(module=module, names=names) if module.endswith(".structs"):
                lines.append(f"from {module} cimport {', '.join(alias.name for alias in names)}")
            case ast.ClassDef(name=name, body=body):
                fields = [field for field in body if isinstance(field, ast.AnnAssign)]
                lines += [f"cdef struct {name}:", *(f"    {c_type(f.annotation)} {f.target.id}" for f in fields)]
            case ast.Assign(targets=[target], value=ast.Call(func=ast.Name(id=kind), args=[struct])) if (
                kind in ALLOCATORS
            ):
                lines.append(ALLOCATORS[kind].format(struct.id, target.id))
    return "\n".join(lines) + "\n"


def declare_inlined(folder: Path) -> None:
    """Write the .pxd of each inlined module below a folder. One that is as it was keeps its time."""
    for source in Path("jampar").rglob("*.py"):
        if not (code := source.read_text(encoding="utf-8")).startswith("# Inlined"):
            continue
        target, text = folder / source.with_suffix(".pxd"), declarations(code)
        target.parent.mkdir(parents=True, exist_ok=True)
        if not target.exists() or target.read_text(encoding="utf-8") != text:
            target.write_text(text, encoding="utf-8")


def remove_compiled(folder: Path, but: list[Extension]) -> None:
    """A module that is left from an earlier build would hide its source."""
    kept = {module.name for module in but}
    for path in list(folder.glob(f"jampar/**/*{EXTENSION_SUFFIXES[0]}")):
        if ".".join(path.relative_to(folder).parts).removesuffix(EXTENSION_SUFFIXES[0]) not in kept:
            path.unlink()


class BuildEngine(build_ext):
    def finalize_options(self) -> None:
        super().finalize_options()
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self.parallel = self.parallel or min(cores, MOST_JOBS)

    def run(self) -> None:
        if self.inplace:  # pip's own folder is temporary, and the next build would start again
            self.build_lib = os.path.join(BUILD, f"lib.{sysconfig.get_platform()}-{sys.implementation.cache_tag}")
            remove_compiled(Path(), but=self.extensions)
        is_whole_build = self.distribution.have_run.get("build_py")  # `make` asks for the engine alone
        with self.get_finalized_command("build_py").building_lexicon() if is_whole_build else nullcontext():
            super().run()

    def build_extensions(self) -> None:
        from Cython.Build import cythonize

        say("translating the engine to C")
        declare_inlined(Path(BUILD, "inlined"))
        gc.set_threshold(200_000, 50, 100)  # Cython keeps most of what it allocates
        translated = cythonize(
            self.extensions,
            include_path=[".", os.path.join(BUILD, "inlined")],
            compiler_directives=DIRECTIVES,
            build_dir=os.path.join(BUILD, "c"),
            shared_utility_qualified_name=SHARED,
            nthreads=self.parallel,
            quiet=True,
        )
        sources = {module.name: module.sources for module in translated}
        for module in self.extensions:
            module.sources = sources[module.name]
        self.extensions.sort(key=lambda module: -os.path.getsize(module.sources[0]))  # so that the jobs end together
        say("compiling the engine")
        if not getattr(self.compiler, "initialized", True):  # MSVC would set itself up in every thread at once
            self.compiler.initialize()
        super().build_extensions()

    def copy_file(self, source: str, target: str, **_: object) -> None:
        """Into the checkout, where a newer file may be that of another mode."""
        if not (os.path.exists(target) and filecmp.cmp(source, target)):
            Path(target).unlink(missing_ok=True)  # a running program may have it mapped
            shutil.copy2(source, target)


class BuildData(build_py):
    def run(self) -> None:
        super().run()
        remove_compiled(Path() if self.editable_mode else Path(self.build_lib), but=self.distribution.ext_modules)
        if not self.editable_mode:
            copy_sources(["rules", "lexicon"], Path(self.build_lib, "jampar"))
        if not self.distribution.ext_modules:
            with self.building_lexicon():
                pass

    @contextmanager
    def building_lexicon(self) -> Iterator[None]:
        """Build the dictionaries and tables in another process, while the block runs."""
        say("building the dictionaries")
        lexicon = Path("lexicon") if self.editable_mode else Path(self.build_lib, "jampar", "lexicon")
        command = [sys.executable, "-m", "jampar.pipeline.prebuild", str(lexicon.resolve())]
        # From a copy, since compiled modules in the checkout may be stale.
        with tempfile.TemporaryDirectory() as copy:
            copy_sources(["jampar", "rules", "lexicon"], Path(copy))
            with subprocess.Popen(command, cwd=copy) as process:
                yield
        if process.returncode:
            sys.exit("jampar: the dictionaries could not be built; the cause is above")


def copy_sources(folders: list[str], target: Path) -> None:
    for name in folders:
        shutil.rmtree(target / name, ignore_errors=True)
        shutil.copytree(name, target / name, ignore=shutil.ignore_patterns("*.bin", "*.so", "*.pyd"))


if __name__ == "__main__":
    # The wheel is zipped last, on one core, and setuptools has no option for the level. Its own is twice as slow.
    zlib.Z_DEFAULT_COMPRESSION = 4
    compiled = is_compiled()
    if not compiled:
        say("the engine will run interpreted")
    setup(
        ext_modules=extensions() if compiled else [],
        install_requires=REQUIRES if compiled else [*REQUIRES, "Cython>=3.1"],
        cmdclass={"build_ext": BuildEngine, "build_py": BuildData},
        options={"build": {"build_base": BUILD}},
    )
