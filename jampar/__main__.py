"""`python -m jampar` is the command `jampar`, for where the scripts are not on the path."""

import sys

from jampar.cli.tools import main

if __name__ == "__main__":
    sys.exit(main())
