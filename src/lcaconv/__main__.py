"""`python -m lcaconv` is the command."""

import sys

from lcaconv.cli import main

if __name__ == "__main__":
    sys.exit(main())
