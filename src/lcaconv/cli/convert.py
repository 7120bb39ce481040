"""`lcaconv [convert] --to FORMAT INPUT...`"""

from __future__ import annotations

import argparse
import sys

import lcaconv
from lcaconv.flowlists.names import FLOW_LISTS
from lcaconv.format_table import FORMATS, PROFILES

_USAGE = """lcaconv [convert] [--from FORMAT] --to FORMAT INPUT... [-o OUT] [options]
       lcaconv validate INPUT...           check files against their schema, and beyond
       lcaconv inspect INPUT... [--json]   show what is in them
       lcaconv diff A B                    compare two inputs by meaning
       lcaconv serve                       do all this on a local web page"""

_DESCRIPTION = """Convert life cycle inventory data between the formats below. The summary says what to
check before you calculate with the result."""

_EXAMPLES = """examples:
  lcaconv --to ilcd datasets/ -o database.zip
  lcaconv --to es2 --profile brightway export.zip -o for-brightway/
  lcaconv --to jsonld from-simapro.csv -o for-openlca.zip --unmapped flows.csv
  lcaconv --to simapro steel.spold -o steel.csv --report report.html

exit status:
  0  all converted, with or without warnings
  1  some inputs failed and the rest is written, or --strict found a loss
  2  wrong usage, nothing readable, or the output exists: nothing is written"""


def _listing(title: str, rows: dict[str, str]) -> str:
    return f"{title}:\n" + "".join(f"  {name:<16}{text}\n" for name, text in rows.items())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lcaconv",
        usage=_USAGE,
        description=_DESCRIPTION,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
        epilog="\n".join(
            [
                _listing("formats", {name: row.title for name, row in FORMATS.items()}),
                _listing("flow lists", {"keep": "leave elementary flows as they are", **FLOW_LISTS}),
                _listing("profiles", PROFILES),
                _EXAMPLES,
            ]
        ),
    )
    add = parser.add_argument
    add("inputs", nargs="+", metavar="INPUT", help="files, folders, zip or 7z archives")
    add("--to", required=True, metavar="FORMAT", help="the format to write")
    add("--from", dest="from_", metavar="FORMAT", help="stop unless the input has this format")
    add(
        "-o",
        "--output",
        metavar="OUT",
        help="a .zip, a folder, or one file: .xml or .spold (es1, es2), .csv (simapro), .json (json)",
    )
    add(
        "--flows",
        metavar="LIST",
        help="keep, a flow list, or a mapping CSV (default: the target's usual list)",
    )
    add("--unmapped", metavar="FILE.csv", help="save unmapped flows, to fill in and pass to --flows")
    add("--no-carry", dest="carry", action="store_false", help="write standard fields only")
    add("--ignore-carry", action="store_true", help="read only the standard fields of the input")
    add("--strict", action="store_true", help="exit with 1 if anything is lost")
    add("--report", metavar="FILE", help="save the full report as .json or .html")
    add("--profile", metavar="NAME", help="bend the output to one importer's habits")
    add("--split", action="store_true", help="write one allocated process for each product")
    add("--separate", action="store_true", help="write a folder with one archive for each process")
    add("--salt", metavar="TEXT", help="derive other process ids, to import two variants side by side")
    add(
        "--lookup",
        action="append",
        metavar="PATH",
        help="where to find flows, master data, parents and providers",
    )
    add("--jobs", type=int, metavar="N", help="worker processes (default: one for each core)")
    add("--force", action="store_true", help="replace an earlier output; other files stay")
    add("--quiet", action="store_true", help="show only failures")
    add("--version", action="version", version=f"lcaconv {lcaconv.__version__}")
    return parser


def run(words: list[str]) -> int:
    options = vars(_parser().parse_intermixed_args(words))
    quiet = options.pop("quiet")
    report = lcaconv.convert(**options, progress=sys.stderr.isatty() and not quiet)
    if not quiet:
        print(report.summary(), file=sys.stderr)
    for entry in report.entries(lcaconv.Kind.FAILED) if quiet else ():
        print(entry, file=sys.stderr)
    if report.strict and (lost := report.count(lcaconv.Kind.LOST)):
        print(f"lcaconv: {lost:,} values are lost, which --strict does not allow.", file=sys.stderr)
    return 0 if report.ok else 1
