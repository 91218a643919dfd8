"""Count a corpus's nouns on a Dask cluster: python examples/dask_corpus.py FILE… [--scheduler ADDRESS]

Without a scheduler it starts two worker processes on this machine. Every worker must have jampar
installed and be able to read the files.
"""

from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable

import dask.bag
from distributed import Client, WorkerPlugin, get_worker

import jampar


class KeptParser(WorkerPlugin):
    """Travels once to each worker, a later one too, with its user dictionaries and rules, and stays there."""

    def __init__(self, parser: jampar.Parser) -> None:
        self.parser = parser


def count_nouns(lines: Iterable[str]) -> list[Counter[str]]:
    parser = get_worker().plugins["jampar"].parser
    words = (word for line in lines for word in parser.parse(line.rstrip("\r\n"))[0].morphemes)
    return [Counter(word.lemma for word in words if word.pos.startswith("N"))]


def count_corpus(client: Client, parser: jampar.Parser, files: list[str], blocksize: int = 2**20) -> Counter[str]:
    client.register_plugin(KeptParser(parser), name="jampar")  # Dask drops the copies of scattered data
    lines = dask.bag.read_text(files, blocksize=blocksize, encoding="utf-8")
    return sum(client.compute(lines.map_partitions(count_nouns), sync=True), Counter())


def local_client() -> Client:
    return Client(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1", dashboard_address=None)


if __name__ == "__main__":
    options = ArgumentParser(description=__doc__)
    options.add_argument("files", nargs="+", metavar="FILE")
    options.add_argument("--scheduler", metavar="ADDRESS")
    args = options.parse_args()
    with Client(args.scheduler) if args.scheduler else local_client() as client:
        for noun, frequency in count_corpus(client, jampar.Parser(), args.files).most_common(20):
            print(f"{frequency}\t{noun}")
