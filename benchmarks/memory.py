"""`python -m benchmarks.memory ANALYSER FILE` analyses a file, and prints the process's peak memory in bytes."""

import sys
from pathlib import Path

from benchmarks.analysers import PEERS, jampar


def peak_bytes() -> int:
    """Resident memory, which counts the pages of mapped dictionaries too."""
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset
    if sys.platform == "linux":  # there, getrusage would count the parent's peak as well
        return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) * 1024
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


if __name__ == "__main__":
    analyse = PEERS.get(sys.argv[1], jampar)()
    with open(sys.argv[2], encoding="utf-8") as lines:
        for line in lines:
            analyse(line.removesuffix("\n"))
    print(peak_bytes())
