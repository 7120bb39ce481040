"""The mapping pages against the mapping documents of openLCA and Lavoisier."""

import re

import pytest
from mapping_pages import CARRY_ONLY, carried, table
from support import SHARED

DOCUMENTS = SHARED / "mappings"
pytestmark = pytest.mark.skipif(not DOCUMENTS.is_dir(), reason="the mapping documents are not here")

# For each document: source, target, and where lcaconv differs, by reason.
EXCEPTIONS = {
    ("lavoisier-es2-to-ilcd.md", "es2", "ilcd"): {},
    ("openlca-es1-to-ilcd.txt", "es1", "ilcd"): {},
    ("openlca-es2-to-ilcd.txt", "es2", "ilcd"): {},
    ("openlca-ilcd-to-es2.txt", "ilcd", "es2"): {},
}


def lavoisier_rows(text):
    for field, body in re.findall(
        r"^\s*- `?\.\./([\w/@]+) \\?\{(.*?)(?=^\s*- `?\.\./|^#|\Z)", text, re.S | re.M
    ):
        if targets := re.findall(r"^\s*- `?(\w+/[\w/@:]+)", body.partition("Obs")[0], re.M):
            yield re.sub(r"(?<=\w)@", "/@", field), " ".join(targets)


def openlca_rows(text):
    """The tables were read from a PDF: a path goes on in the first word of the next lines."""
    lines = [line.split() for line in text.splitlines() if line.strip()]
    for number, words in enumerate(lines):
        if len(words) > 1 and re.fullmatch(r"@?[A-Za-z]+", words[0]) and re.match(r"\w+/", words[1]):
            path = words[1] + "".join(line[0] for line in lines[number + 1 : number + 7])
            yield words[0], re.sub(r"[|\]]", "", path)


def agrees(cell, path):
    names = [place.rpartition("/")[2].lstrip("@") for place in cell.split("`")[1::2]]
    return any(name.lower() in path.lower() for name in names)


@pytest.mark.parametrize(("name", "source", "target"), EXCEPTIONS)
def test_rows_agree_or_differ_for_a_reason(name, source, target):
    cells = {field: row[target] for field, row in table(source).items()} | dict.fromkeys(
        carried(source), CARRY_ONLY
    )
    text = (DOCUMENTS / name).read_text("utf-8")
    agreeing, differing = 0, {}
    for field, path in (lavoisier_rows if name.endswith(".md") else openlca_rows)(text):
        ours = [cell for own, cell in cells.items() if own.lower().endswith(field.lower())]
        if any(agrees(cell, path) for cell in ours):
            agreeing += 1
        elif ours:
            differing[field] = (path, ours[:3])
    excepted = {field for fields in EXCEPTIONS[name, source, target].values() for field in fields.split()}
    assert {field: differing[field] for field in differing.keys() - excepted} == {}
    assert excepted <= differing.keys(), "these agree now"
    assert agreeing > len(differing)
