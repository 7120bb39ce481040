"""An EPD's values by module reach every format, and nothing undeclared becomes a plain 0."""

import json
import math
import re

import pytest
from invented import flow, ilcd, row3, save, tag
from lxml import etree, html
from support import CORPUS, SHARED, assert_valid, contents, needs_corpus, trees, xml_values
from written import convert, every_target

import lcaconv
from lcaconv import Kind

EPD = "http://www.iai.kit.edu/EPD/2013"
ENERGY = [("A1-A3", None, 41.5), ("A4", "rail", 0.125), ("B1", None, None), ("D", None, -3.0)]
WARMING = [("A1-A3", None, 2.75), ("C3", "burnt: all (100%)", 0.0), ("C4", None, None)]


def other(*children):
    return tag("common:other", *children, **{"xmlns:epd": EPD})


def declared(values, unit):
    amounts = [
        tag("epd:amount", "ND" if value is None else value, **{"epd:module": module, "epd:scenario": case})
        for module, case, value in values
    ]
    name = tag("common:shortDescription", unit)
    return other(*amounts, tag("epd:referenceToUnitGroupDataSet", name, type="unit group data set"))


def panel():
    reminder = tag("functionType", "General reminder flow")
    energy = row3("energy", None, "Input", reminder, declared(ENERGY, "MJ"))
    ((name, text),) = ilcd("panel", row3("panel", 1, "Output"), energy).items()
    method = tag("referenceToLCIAMethodDataSet", tag("common:shortDescription", "warming"))
    results = tag("LCIAResults", tag("LCIAResult", method, declared(WARMING, "kg CO2 eq.")))
    kind = tag(
        "LCIMethodAndAllocation", tag("typeOfDataSet", "EPD"), other(tag("epd:subType", "average dataset"))
    )
    rail = tag(
        "epd:scenario", tag("epd:description", "By rail."), **{"epd:name": "rail", "epd:default": "true"}
    )
    text = (
        text.replace("</exchanges>", "</exchanges>" + results)
        .replace(
            "<administrativeInformation", tag("modellingAndValidation", kind) + "<administrativeInformation"
        )
        .replace("</dataSetInformation>", other(tag("epd:scenarios", rail)) + "</dataSetInformation>")
    )
    return {name: text} | flow("panel") | flow("energy")


@pytest.fixture
def source(tmp_path):
    return save(panel(), tmp_path / "in")


def amounts_in(element):
    return [
        (
            e.get(f"{{{EPD}}}module"),
            e.get(f"{{{EPD}}}scenario"),
            float(e.text) if e.text not in (None, "ND") else None,
        )
        for e in element.iter(f"{{{EPD}}}amount")
    ]


def units_in(element):
    return [e.findtext("{*}shortDescription") for e in element.iter(f"{{{EPD}}}referenceToUnitGroupDataSet")]


def test_the_values_are_typed(source):
    (process,) = lcaconv.read(source).processes
    energy, (warming,) = process.exchange("energy"), process.impacts
    assert [(m.module, m.scenario, m.amount) for m in energy.modules] == ENERGY
    assert [(m.module, m.scenario, m.amount) for m in warming.modules] == WARMING
    assert (energy.modules[0].unit, warming.modules[0].unit) == ("MJ", "kg CO2 eq.")
    assert (energy.unknown, warming.unknown, process.reference.unknown) == (True, True, False)


@pytest.mark.parametrize("through", ["es1", "es2", "ilcd"])
def test_it_is_an_epd_again_without_any_carry(through, source, tmp_path):
    (root,) = trees(convert(convert(source, through, tmp_path), "ilcd", tmp_path).path, "processDataSet")
    assert (root.findtext(".//{*}typeOfDataSet"), root.findtext(".//{*}subType")) == (
        "EPD",
        "average dataset",
    )
    assert amounts_in(root) == ENERGY + WARMING
    assert units_in(root) == ["MJ", "kg CO2 eq."]
    assert root.findtext(".//{*}scenario/{*}description") == "By rail."


@pytest.mark.parametrize("to", ["es1", "es2"])
def test_a_comment_says_that_zero_only_stands_in(to, source, tmp_path):
    result = convert(source, to, tmp_path)
    text = b"".join(contents(result.path).values()).decode()
    assert "A1-A3: 41.5 MJ; A4 (rail): 0.125 MJ; B1: not declared; D: -3.0 MJ" in text
    assert "0 only stands in" in text
    assert "warming | A1-A3: 2.75 kg CO2 eq." in text
    assert not [e for e in result.report.entries(Kind.LOST) if "amount" in e.field]


def test_ecospold_2_gets_an_indicator_for_each_declared_value(source, tmp_path):
    (root,) = trees(convert(source, "es2", tmp_path).path, "ecoSpold")
    rows = [(e.findtext("{*}name"), float(e.get("amount"))) for e in root.iter("{*}impactIndicator")]
    assert rows == [("warming, A1-A3", 2.75), ("warming, C3 (burnt: all (100%))", 0.0)]


def test_an_edited_value_stands(source, tmp_path):
    inventory = lcaconv.read(source)
    inventory.processes[0].impacts[0].modules[0].amount = 9.5
    del inventory.processes[0].exchange("energy").modules[1:]
    lcaconv.write(inventory, tmp_path / "out", to="ilcd")
    (root,) = trees(tmp_path / "out", "processDataSet")
    assert amounts_in(root) == [ENERGY[0], ("A1-A3", None, 9.5), *WARMING[1:]]


@every_target
def test_an_absent_amount_is_marked_until_it_is_filled_in(to, tmp_path):
    files = ilcd("kiln", row3("tile", 1, "Output"), row3("clay", None, "Input")) | flow("tile") | flow("clay")
    out = convert(files, to, tmp_path).path
    assert b"[Amount] The source states none" in b"".join(contents(out).values())
    (process,) = lcaconv.read(out).processes
    assert process.exchange("clay").unknown
    process.exchange("clay").amount = 2.0
    lcaconv.write(process, tmp_path / "filled", to=to, carry=False)
    assert b"[Amount]" not in b"".join(contents(tmp_path / "filled").values())


def test_inspect_and_the_tables_show_the_values(source):
    found = lcaconv.inspect(source)
    assert re.search(r"energy +A4 +rail +0\.125 +MJ", found.summary())
    assert re.search(r"warming +C4 +not declared", found.summary())
    record = json.loads(found.to_json())["process"]
    assert [e["amount"] for e in record["exchanges"]] == [1, None]
    assert [(r["module"], r["scenario"], r["amount"]) for r in record["declared"]] == WARMING + ENERGY
    for item in (found, found.process):
        assert {"41.5", "2.75", "by module"} <= set(html.fromstring(item._repr_html_()).xpath("//td/text()"))
    frame = found.process.to_pandas().set_index(["flow", "module"])
    assert tuple(frame.loc["energy", "A1-A3"][["amount", "signed_amount", "unit"]]) == (41.5, -41.5, "MJ")
    assert frame.amount["warming", "A1-A3"] == 2.75
    assert math.isnan(frame.amount["energy", "B1"])


@needs_corpus
@every_target
@pytest.mark.parametrize(
    "path", [SHARED / "cases" / "epd-modules", CORPUS / "ilcd" / "indata-epd"], ids=lambda p: p.name
)
def test_real_epds_show_each_declared_value_without_the_carry(path, to, tmp_path):
    lcaconv.convert(path, tmp_path / "out", to=to, carry=False, jobs=1)
    assert_valid(tmp_path / "out")
    text = b"".join(contents(tmp_path / "out").values()).decode()
    sources = [etree.parse(file).getroot() for file in sorted((path / "processes").iterdir())]
    assert all(map(amounts_in, sources))
    if to == "ilcd":
        written = trees(tmp_path / "out", "processDataSet")
        assert sorted(map(repr, map(amounts_in, written))) == sorted(map(repr, map(amounts_in, sources)))
        assert sorted(map(units_in, written)) == sorted(map(units_in, sources))
        assert text.count(">EPD</typeOfDataSet>") == len(sources)
        return
    for row in (row for root in sources for row in root.iter("{*}exchange", "{*}LCIAResult")):
        names = [
            e.text for e in row.iterfind(f".//{{{EPD}}}referenceToUnitGroupDataSet/{{*}}shortDescription")
        ]
        for module, case, value in amounts_in(row):
            label = f"{module} ({case})" if case else module
            assert any(f"{label}: {value!r} {unit}" in text for unit in names), (label, value)


@pytest.mark.parametrize("through", ["es1", "es2", "json"])
def test_it_comes_back_whole(through, source, tmp_path):
    lcaconv.convert(source, tmp_path / "there", to=through)
    lcaconv.convert(tmp_path / "there", tmp_path / "back", to="ilcd")
    assert not xml_values(source) - xml_values(tmp_path / "back")
