"""Documents with every field filled come back whole, and the report says what would not."""

import json
from dataclasses import replace
from itertools import permutations

import generate_docs
import jsonschema
import pytest
from markers import marked_documents
from support import ROOT, XML_FORMATS, assert_valid, contents, schema_errors, trees, xml_values

import lcaconv
from lcaconv import Kind

BAKERY = ROOT / "examples" / "bakery"
PAIRS = list(permutations(XML_FORMATS, 2))
CHAINS = [(a, b) for a in XML_FORMATS for b in (*XML_FORMATS, "json")] + list(permutations(XML_FORMATS))


def through(source, formats, folder, **options):
    reports = []
    for number, to in enumerate(formats):
        reports.append(lcaconv.convert(source, folder / f"{number}-{to}", to=to, **options))
        source = folder / f"{number}-{to}"
        assert not list(reports[-1].entries(Kind.FAILED, Kind.SKIPPED))
        if to != "json":
            assert_valid(source)
    return source, reports


def is_declaration(key):
    return "/usedUserMasterData/" in key[0]


@pytest.mark.parametrize("chain", CHAINS, ids="-".join)
def test_every_field_comes_back_and_nothing_else(chain, tmp_path):
    source = marked_documents(chain[0]).save(tmp_path / "source")
    assert [schema_errors(tree) for tree in trees(source)] == [[]] * len(trees(source))
    back, reports = through(source, [*chain[1:], chain[0]], tmp_path)
    before, after = xml_values(source), xml_values(back)
    assert not before - after
    assert not [key for key in after - before if not is_declaration(key)]
    assert not any(report.count(Kind.LOST) for report in reports)


@pytest.mark.parametrize(
    "chain", [("es1",), ("ilcd",), ("json",), ("ilcd", "es1"), ("es1", "json", "ilcd")], ids="-".join
)
def test_mapped_flows_units_and_formulas_come_back(chain, tmp_path):
    back, _ = through(BAKERY, [*chain, "es2"], tmp_path)
    assert not xml_values(BAKERY) - xml_values(back)


@pytest.mark.parametrize("to", XML_FORMATS)
def test_json_comes_back(to, tmp_path):
    first, _ = through(BAKERY, ["json"], tmp_path / "first")
    back, _ = through(first, [to, "json"], tmp_path, flows="keep")
    assert contents(back) == contents(first)


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_going_back_and_forth_adds_nothing(a, b, tmp_path):
    through(marked_documents(a).save(tmp_path / "source"), [b, a, b, a], tmp_path)
    # Lists follow the order of the input's files, which the first conversion renames. Nothing else may differ.
    first, second = (sorted(b"".join(contents(tmp_path / f"{n}-{b}").values()).splitlines()) for n in (0, 2))
    assert second == first
    assert contents(tmp_path / f"3-{a}") == contents(tmp_path / f"1-{a}")
    assert not any(b"urn:lcaconv:carry" in data for data in contents(tmp_path / f"1-{a}").values())


@pytest.mark.parametrize("name", ["one.xml", "one.spold", "one.json"])
def test_one_file_holds_its_own_shared_carry(name, tmp_path):
    to = {"xml": "es1", "spold": "es2", "json": "json"}[name[4:]]
    source = marked_documents("ilcd").save(tmp_path / "source")
    lcaconv.convert([source, BAKERY], tmp_path / "out" / name, to=to)
    assert list(contents(tmp_path / "out")) == [name]
    if to != "json":
        assert_valid(tmp_path / "out")
    lcaconv.convert(tmp_path / "out" / name, tmp_path / "back", to="ilcd")
    assert not xml_values(source) - xml_values(tmp_path / "back")


def test_read_and_write_give_what_convert_gives(tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "ilcd", to="ilcd")
    lcaconv.convert(tmp_path / "ilcd", tmp_path / "converted", to="es2")
    lcaconv.write(lcaconv.read(tmp_path / "ilcd"), tmp_path / "written", to="es2")
    assert contents(tmp_path / "written") == contents(tmp_path / "converted")


def markers_in(values):
    return {
        word for _, text in values for word in text.replace(",", " ").split() if word[0] == word[-1] == "q"
    }


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_without_a_carry_the_report_names_what_does_not_come_back(a, b, tmp_path):
    source = marked_documents(a).save(tmp_path / "source")
    _, (report,) = through(source, [b], tmp_path, carry=False, flows="keep")
    assert not report.count(Kind.CARRIED_ONLY)
    said = {value for entry in report.entries(Kind.LOST) for value in entry.values}
    standard = " ".join(text for _, text in xml_values(tmp_path / f"0-{b}"))
    lcaconv.convert(tmp_path / f"0-{b}", tmp_path / "back.json", to="json")
    back = (tmp_path / "back.json").read_text()
    everything = markers_in(xml_values(source))
    missing = {marker for marker in everything if marker not in back}
    assert missing
    assert {marker for marker in missing if not any(marker in value for value in said)} == set()
    assert {marker for marker in everything if marker not in standard} <= missing


@pytest.mark.parametrize(("a", "b"), PAIRS)
def test_what_is_lost_without_a_carry_is_what_the_carry_holds(a, b, tmp_path):
    source = marked_documents(a).save(tmp_path / "source")
    without, with_it = (
        lcaconv.convert(source, tmp_path / str(c), to=b, carry=c, strict=True) for c in (False, True)
    )
    assert [e[1:] for e in without.entries(Kind.LOST)] == [e[1:] for e in with_it.entries(Kind.CARRIED_ONLY)]
    assert (without.ok, with_it.ok) == (False, True)


def test_json_output_passes_the_published_schema(tmp_path):
    published = (ROOT / "docs" / "pivot.schema.json").read_text("utf-8")
    assert json.loads(published) == json.loads(generate_docs.json_schema()), "run `make docs`"
    sources = [marked_documents(name).save(tmp_path / name) for name in XML_FORMATS]
    lcaconv.convert(sources, tmp_path / "all.json", to="json")
    jsonschema.validate(json.loads((tmp_path / "all.json").read_text("utf-8")), json.loads(published))


def test_a_name_in_parts_and_three_languages_comes_back_through_es1(tmp_path):
    marked = marked_documents("ilcd")
    name = marked.documents[0][1].process_information.data_set_information.name
    name.base_name[:0] = [replace(name.base_name[0], lang=code, value=f"in {code}") for code in ("fr", "de")]
    source = marked.save(tmp_path / "source")
    back, _ = through(source, ["es1", "ilcd"], tmp_path)
    assert xml_values(back) == xml_values(source)
