"""`lcaconv validate INPUT...`"""

from __future__ import annotations

import sys

import lcaconv
from lcaconv.cli.analysis_options import make_parser

_DESCRIPTION = """Check files against their schema, and for what a schema cannot see: absent data
sets, duplicate ids, no reference flow, allocation that does not sum to 100, a
formula that disagrees with its amount, impossible uncertainty."""

_EXAMPLES = """examples:
  lcaconv validate database.zip
  lcaconv validate process.xml --lookup reference-data.zip
  lcaconv validate datasets/ --all > problems.txt

exit status:
  0  valid, with or without warnings
  1  invalid
  2  wrong usage, or nothing readable"""


def run(words: list[str]) -> int:
    parser = make_parser("validate", _DESCRIPTION, _EXAMPLES, "list every problem, without grouping repeats")
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help="files, folders, zip or 7z archives")
    options = parser.parse_intermixed_args(words)
    progress = sys.stderr.isatty() and not options.quiet
    result = lcaconv.validate(options.inputs, lookup=options.lookup, jobs=options.jobs, progress=progress)
    # In pieces, because a database can have millions of problems.
    if options.json:
        sys.stdout.writelines(result._json_chunks())
        print()
    elif not options.quiet:
        sys.stdout.writelines(line + "\n" for line in result._lines(options.all))
    return 0 if result.valid else 1
