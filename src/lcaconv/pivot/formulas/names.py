"""What a variable may be called, and new names for those that break the rules."""

import re
import unicodedata
from collections.abc import Sequence

from lcaconv.pivot.formulas.functions import CONSTANTS
from lcaconv.pivot.formulas.tree import FormulaError

NAME = r"[^\W\d]\w*"

# Some programs read these as part of the language, so no variable is newly given one of them.
_WORDS = frozenset({"div", "mod", "xor", "true", "false"})
_RESERVED = frozenset({*CONSTANTS, *_WORDS, "if", "ref"})


def is_name(text: str) -> bool:
    return re.fullmatch(NAME, text) is not None


def safe_names(names: Sequence[str], limit: int, *, plain: bool = False) -> list[str]:
    """A name for each that any format and formula can hold: at most ``limit`` long, unique in any case.

    Names that are fine stay; of those that differ only in case, the first does. `plain` allows only
    ASCII, and no word that openLCA reads as an operator or a truth value.
    """
    taken: set[str] = set()
    kept = []
    for name in names:
        # XSD's \w, unlike Python's, does not match an underscore.
        fine = len(name) <= limit and is_name(name) and name[0] != "_" and name.casefold() not in taken
        fine = fine and not (plain and (not name.isascii() or name.lower() in _WORDS))
        kept.append(fine)
        if fine:
            taken.add(name.casefold())
    taken |= _RESERVED
    counts: dict[str, int] = {}
    return [
        name if fine else _new_name(_ascii(name) if plain else name, limit, taken, counts)
        for name, fine in zip(names, kept, strict=True)
    ]


def _ascii(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.replace("ß", "ss"))
    return "".join(c if c.isascii() else "_" for c in letters if not unicodedata.combining(c))


def _new_name(name: str, limit: int, taken: set[str], counts: dict[str, int]) -> str:
    stem = re.sub(r"\W+", "_", name).strip("_")
    if not is_name(stem):
        stem = f"v_{stem}" if stem else "v"
    new = stem = stem[: max(limit, 0)]
    # Each stem goes on from its last number, or thousands of alike names would take quadratic time.
    key = stem.casefold()
    while not new or new.casefold() in taken:
        counts[key] = counts.get(key, 1) + 1
        suffix = f"_{counts[key]}"
        if len(suffix) >= limit:
            raise FormulaError(f"no unique name of at most {limit} characters is left for {name!r}")
        new = stem[: limit - len(suffix)] + suffix
    taken.add(new.casefold())
    return new
