"""Comments are for readers: no ids, no citation of the file format, and nothing twice."""

import re

import pytest
from support import CORPUS, SHARED, needs_corpus, trees
from written import convert

from lcaconv import Process
from lcaconv.converter_kit.notes import Notes

NOTES = Notes(Process, "modelling.use_advice", "modelling.constants", "modelling.cut_off", "es2.name_id")
ADVICE, OWN = "Use it only for kilns that burn gas.", "It describes one small kiln by the river."


def test_a_note_points_to_an_equal_text_and_is_read_back():
    process = Process.create("firing", unit="kg")
    known = process.modelling
    known.use_advice, known.constants, known.cut_off = {"en": ADVICE}, {"en": ADVICE}, {"en": OWN}
    text = NOTES.fold(process, {"en": OWN}, "en", [("Source", f"Kiln office\n{ADVICE}"), ("Contact", OWN)])
    assert [text["en"].count(part) for part in (ADVICE, OWN, "Kiln office", "[Contact]")] == [1, 1, 1, 0]
    read = Process.create("firing", unit="kg")
    assert NOTES.unfold(read, text, ["Source"]) == {"en": OWN}
    assert read.modelling == known


def test_an_id_is_read_from_a_note_but_not_written():
    process = Process.create("firing", unit="kg")
    assert NOTES.unfold(process, {"en": "[Activity name id] 1234"}) == {}
    assert process.es2.name_id == "1234"
    assert NOTES.fold(process, {}, "en") == {}


def comments(path):
    found = [
        t for root in trees(path) for t in root.xpath("//text() | //@*") if re.search(r"\[[A-Z][^]]+\] ", t)
    ]
    assert found
    return found


@needs_corpus
@pytest.mark.parametrize("to", ["es1", "ilcd"])
def test_no_ids(to, tmp_path):
    out = convert(SHARED / "cases" / "rows-es2", to, tmp_path).path
    assert not [text for text in comments(out) if re.search(r"\w{8}(-\w{4}){3}-\w{12}", text)]


@needs_corpus
@pytest.mark.parametrize("to", ["es1", "es2"])
def test_no_citation_of_the_format(to, tmp_path):
    out = convert(CORPUS / "ilcd" / "jrc-sdk.zip", to, tmp_path).path
    assert not [
        text for text in comments(out) if re.search(r"\[Source\] ILCD format|referenceToDataSetFormat", text)
    ]
