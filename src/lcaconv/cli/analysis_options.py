"""What validate, inspect and diff have in common on the command line."""

from __future__ import annotations

import argparse


def make_parser(command: str, description: str, epilog: str, everything: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=f"lcaconv {command}",
        description=description,
        epilog=epilog,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("--all", action="store_true", help=everything)
    add("--json", action="store_true", help="print everything as one JSON object")
    add("--lookup", action="append", metavar="PATH", help="where to find flows, master data and providers")
    add("--jobs", type=int, metavar="N", help="worker processes (default: one for each core)")
    add("--quiet", action="store_true", help="print nothing; the exit status tells")
    return parser
