"""The published mapping pages, read back."""

import re

from support import ROOT

FORMATS = ("es1", "es2", "ilcd", "jsonld", "simapro")
CARRY_ONLY = "carry only"


def text_of(source):
    return (ROOT / "docs" / "mapping" / f"{source}.md").read_text("utf-8")


def table(source):
    """The cells of each field, by target."""
    targets = [name for name in FORMATS if name != source]
    rows = re.findall(r"^\| `([^`]+)`[^|]*\| (.*) \|$", text_of(source), re.M)
    return {field: dict(zip(targets, cells.split(" | "), strict=True)) for field, cells in rows}


def carried(source):
    """The fields, other than bookkeeping, that no target has."""
    section = text_of(source).partition("## Kept only by the carry")[2].partition("## Bookkeeping")[0]
    return re.findall(r"`([^`]+)`", " ".join(section.split()))
