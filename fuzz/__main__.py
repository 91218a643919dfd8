"""Feed random and damaged input to jampar. Anything but a result or a JamparError is a fault."""

import faulthandler
import sys
import tempfile
import time
import traceback
from argparse import ArgumentParser
from contextlib import suppress
from itertools import count
from pathlib import Path
from random import Random

from fuzz.targets import TARGETS
from jampar import JamparError
from jampar.cli.running import version

HANG_SECONDS = 60


def try_case(target, case, folder):
    """What came of one case: "accepted", "refused", or the fault."""
    (folder / "case.txt").write_text(f"{target} --case {case}\n")
    faulthandler.dump_traceback_later(HANG_SECONDS, exit=True)
    try:
        with suppress(JamparError):
            TARGETS[target](Random(case), folder)
            return "accepted"
        return "refused"
    except Exception as error:
        return error
    finally:
        faulthandler.cancel_dump_traceback_later()


def fuzz(target, cases, seconds, folder):
    deadline, outcomes, places = time.monotonic() + seconds, [], set()
    for case in cases:
        outcome = try_case(target, case, folder)
        outcomes.append(outcome)
        if isinstance(outcome, Exception):
            place = traceback.extract_tb(outcome.__traceback__)[-1][:2]
            if place not in places:
                places.add(place)
                print(f"\npython -m fuzz {target} --case {case}", *traceback.format_exception(outcome), sep="\n")
        if time.monotonic() > deadline:
            break
    print(f"{target}: {len(outcomes):,} cases, {outcomes.count('refused'):,} refused, {len(places)} faults", flush=True)
    return len(places)


def main():
    parser = ArgumentParser("python -m fuzz", description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)} (default all)")
    parser.add_argument("--seconds", type=float, default=60, help="for each target (default 60)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--case", help="run one case again, and keep its files")
    args = parser.parse_args()
    if unknown := set(args.targets) - set(TARGETS):
        parser.error(f"no target is called {unknown.pop()}")
    faulthandler.enable()
    folder = Path(tempfile.mkdtemp(prefix="jampar-fuzz-"))
    print(f"{version()}; after a crash or a hang, {folder} holds the case", flush=True)
    faults = 0
    for target in args.targets or TARGETS:
        cases = [args.case] if args.case else (f"{args.seed}.{number}" for number in count())
        faults += fuzz(target, cases, args.seconds, folder)
    if not args.case:
        for path in folder.iterdir():
            path.unlink()
        folder.rmdir()
    return int(faults > 0)


sys.exit(main())
