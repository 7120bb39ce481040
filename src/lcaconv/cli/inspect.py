"""`lcaconv inspect INPUT...`"""

from __future__ import annotations

import sys

import lcaconv
from lcaconv.cli.analysis_options import make_parser

_DESCRIPTION = """Show what is in an input: format, counts, locations, flow list and unlinked
inputs. For one process, show its exchanges."""

_EXAMPLES = """examples:
  lcaconv inspect database.zip
  lcaconv inspect database.zip --process "wheat flour"
  lcaconv inspect steel.spold --json

exit status:
  0  all was read
  1  some files could not be read
  2  wrong usage, or nothing readable"""


def run(words: list[str]) -> int:
    parser = make_parser(
        "inspect", _DESCRIPTION, _EXAMPLES, "list every process, location and unlinked input"
    )
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="files, folders, zip or 7z archives")
    parser.add_argument("--process", metavar="NAME_OR_ID", help="show its exchanges; part of a name will do")
    options = parser.parse_intermixed_args(words)
    result = lcaconv.inspect(
        options.inputs,
        process=options.process,
        lookup=options.lookup,
        jobs=options.jobs,
        progress=sys.stderr.isatty() and not options.quiet,
    )
    if options.json or not options.quiet:
        print(result.to_json() if options.json else result.summary(options.all))
    return 1 if result.failed else 0
