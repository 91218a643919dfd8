"""`python -m benchmarks.memory NAME FILE` analyses a file, and prints the process's peak memory in bytes.

The name is that of an analyser, which reads each word's surface and part of speech; or `parse`, `words` or `jmp`.
"""

import os
import sys
from contextlib import redirect_stdout
from pathlib import Path

from benchmarks.analysers import PEERS, Analyser, words


def peak_bytes() -> int:
    """Resident memory, which counts the pages of mapped dictionaries too."""
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset
    if sys.platform == "linux":  # there, getrusage would count the parent's peak as well
        return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) * 1024
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _analyser(name: str) -> Analyser:
    if name in ("parse", "words"):
        import jampar

        return getattr(jampar, name)
    return PEERS.get(name, words)()


def main(name: str, path: str) -> None:
    if name == "jmp":
        from jampar.cli import jmp

        with open(os.devnull, "w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
            assert jmp.main(["-i", path]) == 0
    else:
        analyse = _analyser(name)
        with open(path, encoding="utf-8") as lines:
            for line in lines:
                analyse(line.removesuffix("\n"))
    print(peak_bytes())


if __name__ == "__main__":
    main(*sys.argv[1:])
