"""`lcaconv diff A B`"""

from __future__ import annotations

import sys

import lcaconv
from lcaconv.cli.analysis_options import make_parser

_DESCRIPTION = """Compare two inputs by meaning, in any formats: processes, exchanges and amounts,
then uncertainty, formulas and providers, then documentation. 1 t equals 1000 kg,
and a source equals its conversion. + is only in B, - only in A, ~ is changed."""

_EXAMPLES = """examples:
  lcaconv diff datasets/ database.zip
  lcaconv diff before.spold after.spold --all

exit status:
  0  equal
  1  different, or some files could not be read
  2  wrong usage, or nothing readable"""


def run(words: list[str]) -> int:
    parser = make_parser("diff", _DESCRIPTION, _EXAMPLES, "list every difference")
    parser.add_argument("a", metavar="A", help="a file, folder or archive")
    parser.add_argument("b", metavar="B", help="the one to compare with it")
    options = parser.parse_intermixed_args(words)
    progress = sys.stderr.isatty() and not options.quiet
    result = lcaconv.diff(options.a, options.b, lookup=options.lookup, jobs=options.jobs, progress=progress)
    if options.json or not options.quiet:
        print(result.to_json() if options.json else result.summary(options.all))
    return 0 if result.equal else 1
