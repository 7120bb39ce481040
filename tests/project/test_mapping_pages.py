"""The mapping pages say what conversions do."""

import csv
import json

import generate_docs
import pytest
from mapping_pages import CARRY_ONLY, FORMATS, carried, table, text_of
from mapping_tables import pages
from mapping_tables.fields import bookkeeping, subject_of
from mapping_tables.tracing import SPECIMENS, Tracer
from support import ROOT, contents, trees

import lcaconv
from lcaconv import format_table

STALE = "run `make docs`"


def test_every_format_has_a_page():
    assert set(FORMATS) == set(SPECIMENS) == set(format_table.FORMATS) - {"json"}


@pytest.mark.parametrize("source", FORMATS)
def test_the_page_is_current_as_far_as_markers_and_links_show(source):
    """The other rows take conversions of their own, and are left to the next test."""
    tracer, lines = Tracer(source), text_of(source).splitlines()
    listed = {*table(source), *carried(source)}
    assert {field for field in tracer.rows if not bookkeeping(field)} <= listed <= set(tracer.rows), STALE
    assert pages.link_line(source) in lines, STALE
    for field in tracer.rows:
        if None not in tracer.searched(field).values() or subject_of(field) == "Links":
            if any((landings := tracer.traced(field)).values()):
                assert pages.line(field, landings) in lines, STALE
            else:
                assert field not in table(source), STALE


@pytest.mark.whole
def test_the_pages_are_current():
    rows = {source: generate_docs.traced_rows(source) for source in FORMATS}
    for name, text in generate_docs.mapping_pages(rows).items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, STALE


def test_fewer_than_a_fifth_of_the_fields_are_carry_only():
    apart = sum(len(carried(source)) for source in FORMATS)
    rows = [cells for source in FORMATS for cells in table(source).values()]
    assert not [cells for cells in rows if set(cells.values()) == {CARRY_ONLY}]
    assert 0 < apart < (apart + len(rows)) / 5


@pytest.mark.parametrize("source", FORMATS)
def test_only_a_language_lands_in_the_language_of_texts(source):
    for field, cells in table(source).items():
        assert "anguage" in field or not any("lang" in cell for cell in cells.values()), field


@pytest.mark.parametrize("source", FORMATS)
def test_a_provider_reaches_the_field_that_each_target_links_by(source):
    links = {
        "es1": "`exchange/@location`",
        "es2": "`intermediateExchange/@activityLinkId`",
        "ilcd": "`process/exchange/@olca:defaultProvider`",
        "jsonld": "`Process/exchanges/defaultProvider`",
        "simapro": "`linked row/name`",
    }
    (row,) = (line for line in text_of(source).splitlines() if line.startswith("| The provider of an input"))
    order = [source, *(name for name in FORMATS if name != source)]
    for name, cell in zip(order, row.strip("| ").split(" | "), strict=True):
        assert links[name] in cell


def _stated(path, target):
    """Each value of an output with its field's own name, read without the generator's help."""
    if target == "simapro":
        rows = csv.reader(contents(path)["processes.csv"].decode("cp1252").splitlines(), delimiter=";")
        return [(None, cell) for row in rows for cell in row]
    found = []
    if target == "jsonld":
        for name, data in contents(path).items():
            if name.endswith(".json"):
                json.loads(data, object_pairs_hook=lambda pairs: found.extend((k, str(v)) for k, v in pairs))
        return found
    for element in (element for root in trees(path) for element in root.iter("*")):
        found += [(element.tag.rpartition("}")[2], element.text or "")]
        found += [(f"@{key}", value) for key, value in element.items()]
    return found


@pytest.mark.parametrize("target", [name for name in FORMATS if name != "es2"])
def test_the_bakery_lands_where_the_page_says(target, tmp_path):
    bakery = ROOT / "examples" / "bakery"
    lcaconv.convert(bakery, tmp_path / "out", to=target, carry=False, flows="keep", jobs=1)
    output, checked = _stated(tmp_path / "out", target), 0
    for field, cells in table("es2").items():
        parent, _, name = field.rpartition("/")
        if "/" in parent or not name.endswith(("ame", "omment", "Procedure", "Email", "extrapolations")):
            continue
        cell = cells[target]
        if cell == CARRY_ONLY or name.endswith(("unitName", "ariableName")):
            continue
        places = {place.rpartition("/")[2] for place in cell.split("`")[1::2]} | {None}
        path = f"//*[local-name()='{parent}']/" + (
            name if name[0] == "@" else f"*[local-name()='{name}'][1]/text()"
        )
        for value in {v.strip() for root in trees(bakery) for v in root.xpath(path)} - {""}:
            assert any(value in text for place, text in output if place in places), (field, value)
            checked += 1
    assert checked > 20
