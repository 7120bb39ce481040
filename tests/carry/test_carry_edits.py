"""What another tool does to a converted file wins over the carry."""

import random
import re

import pytest
from documents import es2, es2_input, save, uuid
from lxml import etree
from support import assert_valid

import lcaconv
from lcaconv import Kind

SPREAD = '<uncertainty><triangular minValue="1" mostLikelyValue="2" maxValue="4"/></uncertainty>'
SOURCE = es2(
    about='<generalComment><text xml:lang="en" index="5">Fired for a week.</text></generalComment>',
    exchanges=es2_input(2, "clay", 1.25, attributes='variableName="clay"')
    + es2_input(3, "electricity", 2, "kWh", inner=SPREAD)
    + es2_input(4, "water", 250, "g", 'mathematicalRelation="clay * 200"')
    + f"""<elementaryExchange id="{uuid(5)}" elementaryExchangeId="88d06db9-59a1-4719-9174-afeb1fa4026a" unitId="{uuid(6)}" amount="0.1">
      <name xml:lang="en">Oil, crude, in ground</name><unitName xml:lang="en">kg</unitName>
      <compartment subcompartmentId="6a098164-9f04-4f65-8104-ffab7f2677f3"><compartment xml:lang="en">natural resource</compartment>
      <subcompartment xml:lang="en">in ground</subcompartment></compartment><inputGroup>4</inputGroup></elementaryExchange>""",
)
AMOUNTS = {"es1": ("@meanValue",), "ilcd": ("meanAmount", "resultingAmount")}


class Edited:
    """A converted file, to edit as another tool would and then to convert back."""

    def __init__(self, folder, to):
        self.folder, self.to = folder, to
        lcaconv.convert(save(folder, "a.spold", SOURCE), folder / "b", to=to)
        (self.path,) = (folder / "b").glob("*.xml" if to == "es1" else "ILCD/processes/*.xml")
        self.root = etree.parse(str(self.path)).getroot()
        self.rows = [e for e in self.root.iter("{*}exchange") if "lcaconv" not in e.tag]
        self.carry = self.root.find(".//{*}carry")

    def scale(self, index, factor):
        row = self.rows[index]
        for name in AMOUNTS[self.to]:
            if name[0] == "@":
                row.set(name[1:], repr(float(row.get(name[1:])) * factor))
            else:
                row.find("{*}" + name).text = repr(float(row.findtext("{*}" + name)) * factor)

    def number(self, row, value):
        row.set("number" if self.to == "es1" else "dataSetInternalID", str(value))

    def back(self):
        self.path.write_bytes(etree.tostring(self.root))
        self.report = lcaconv.convert(self.folder / "b", self.folder / "back", to="es2", force=True)
        assert self.report.ok
        assert_valid(self.folder / "back")
        return lcaconv.read(self.folder / "back").processes[0]

    def warnings(self):
        return [entry for entry in self.report.entries(Kind.SKIPPED) if entry.field == "carry"]


@pytest.fixture(params=["es1", "ilcd"])
def edited(request, tmp_path):
    return Edited(tmp_path, request.param)


def rows(process):
    return [(e.id, e.flow.label, pytest.approx(e.amount), e.unit) for e in process.exchanges]


ORIGINAL = [
    (uuid(1), "brick, fired at 950 °C", 1, "kg"),
    (uuid(2), "clay", 1.25, "kg"),
    (uuid(3), "electricity", 2, "kWh"),
    (uuid(4), "water", 250, "g"),
    (uuid(5), "Oil, crude, in ground", 0.1, "kg"),
]


@pytest.mark.parametrize("index", [1, 2, 3, 4])
def test_a_changed_amount_stays_changed_in_its_first_unit_and_flow(edited, index):
    edited.scale(index, 1.5)
    process = edited.back()
    expected = [(*row[:2], row[2] * (1.5 if n == index else 1), row[3]) for n, row in enumerate(ORIGINAL)]
    assert rows(process) == expected
    assert process.exchanges[2].uncertainty.distribution.maximum == pytest.approx(4)
    # In ILCD the edit changes the factor before a variable, and so the formula.
    edited_formula = "clay * 300" if edited.to == "ilcd" else None
    assert process.exchanges[3].formula == (edited_formula if index == 3 else "clay * 200")
    assert process.version == [3, 1, 4, 7]


def test_a_formula_does_not_bring_an_edited_result_back(tmp_path):
    edited = Edited(tmp_path, "ilcd")
    edited.rows[3].find("{*}resultingAmount").text = "0.3"
    clay, _, water = edited.back().exchanges[1:4]
    assert (clay.variable, water.amount, water.formula) == ("clay", pytest.approx(300), None)


def test_a_deleted_exchange_stays_deleted(edited):
    edited.rows[2].getparent().remove(edited.rows[2])
    assert rows(edited.back()) == ORIGINAL[:2] + ORIGINAL[3:]


def test_an_added_exchange_stays(edited):
    added = etree.fromstring(etree.tostring(edited.rows[2]))
    edited.number(added, 77)
    edited.rows[0].addnext(added)
    found = rows(edited.back())
    assert [row for row in found if row in ORIGINAL] == ORIGINAL
    assert [row[1] for row in found if row not in ORIGINAL] == ["electricity"]


def test_renumbered_and_reordered_exchanges_get_their_own_carry(edited):
    for number, row in enumerate(reversed(edited.rows[1:]), 2):
        edited.number(row, number)
        row.getparent().insert(0, row)
    edited.carry[:] = reversed(edited.carry)
    assert sorted(rows(edited.back()), key=lambda row: row[0]) == ORIGINAL


def test_edited_text_and_dates_win(edited):
    text = etree.tostring(edited.root, encoding="unicode").replace("for a week", "for a day")
    edited.root = etree.fromstring(text.replace(">2020<", ">2018<").replace(">2020-04-23<", ">2018-01-01<"))
    process = edited.back()
    assert (process.comment, process.time.start[:4], process.time.end) == (
        {"en": "Fired for a day."},
        "2018",
        "2022-12-31",
    )
    assert rows(process) == ORIGINAL


def test_an_edited_bound_wins_in_the_first_unit(tmp_path):
    edited = Edited(tmp_path, "ilcd")
    edited.rows[2].find("{*}maximumAmount").text = "18"
    assert edited.back().exchanges[2].uncertainty.distribution.maximum == pytest.approx(5)


def test_an_edited_variable_wins_and_formulas_still_hold(tmp_path):
    edited = Edited(tmp_path, "ilcd")
    edited.root.find(".//{*}variableParameter/{*}meanValue").text = "2.5"
    edited.rows[1].find("{*}resultingAmount").text = "2.5"
    edited.rows[3].find("{*}resultingAmount").text = "0.5"
    process = edited.back()
    assert [e.amount for e in process.exchanges[1:4]] == pytest.approx([2.5, 2, 500])
    assert not [entry for entry in edited.report.entries(Kind.REPAIRED) if entry.field == "formula"]


def test_an_edited_flow_wins(tmp_path):
    edited = Edited(tmp_path, "ilcd")
    flow = tmp_path / "b" / "ILCD" / "flows" / f"{uuid(503)}.xml"
    flow.write_text(flow.read_text().replace(">electricity<", ">green electricity<"))
    assert rows(edited.back())[2] == (uuid(3), "green electricity", 7.2, "MJ")


def test_a_stripped_carry_leaves_the_standard_fields(edited):
    edited.carry.getparent().remove(edited.carry)
    assert [e.amount for e in edited.back().exchanges[:2]] == [1, 1.25]


def test_a_missing_side_file_is_a_warning(edited):
    (edited.folder / "b" / "lcaconv.carry").unlink()
    found = rows(edited.back())[:4]
    assert [row[0] for row in found] == [row[0] for row in ORIGINAL[:4]]
    # Without its flow, an amount stays in the unit of the standard fields.
    units = [(7.2, "MJ"), (0.25, "kg")] if edited.to == "ilcd" else [(2, "kWh"), (250, "g")]
    assert [row[2:] for row in found] == [(1, "kg"), (1.25, "kg"), *units]
    assert edited.warnings()


def test_a_carry_of_a_later_version_is_a_warning(edited):
    edited.root = etree.fromstring(etree.tostring(edited.root).replace(b"carry:2", b"carry:99"))
    assert len(edited.back().exchanges) == 5
    assert "99" in edited.warnings()[0].message


def test_a_damaged_carry_is_a_warning_at_worst(edited):
    rng = random.Random(1)
    side = edited.folder / "b" / "lcaconv.carry"
    entries, shared = [(entry, entry.text) for entry in edited.carry], side.read_text()
    junk = [
        "null",
        "[]",
        "{}",
        '""',
        "-1",
        "1e999",
        "NaN",
        '"a/b=c/#9:9"',
        '[["x"]]',
        '{"$value":1}',
        '"../../x"',
        "true",
    ]

    def damaged(text):
        token = rng.choice(list(re.finditer(r'"[^"<>]*"(?=[],}])|-?\d+\.\d+(?=[],}])|null', text)))
        return text[: token.start()] + rng.choice([*junk, ""]) + text[token.end() :]

    warned = 0
    for _ in range(60):
        for entry, text in entries:
            entry.text = damaged(text) if rng.random() < 0.4 else text
        side.write_text(damaged(shared))
        assert len(edited.back().exchanges) == 5
        warned += bool(edited.warnings())
    assert warned


def test_edits_in_ecospold_2_win_on_the_way_back_to_ilcd(tmp_path):
    lcaconv.convert(save(tmp_path, "a.spold", SOURCE), tmp_path / "a", to="ilcd", carry=False)
    lcaconv.convert(tmp_path / "a", tmp_path / "b", to="es2")
    (path,) = (tmp_path / "b").glob("datasets/*")
    root = etree.parse(str(path)).getroot()
    _, clay, electricity, water, oil = root.find(".//{*}flowData").iterchildren(
        "{*}intermediateExchange", "{*}elementaryExchange"
    )
    for row in (water, oil):
        row.set("amount", repr(2 * float(row.get("amount"))))
    clay.getparent().remove(electricity)
    path.write_bytes(etree.tostring(root))
    lcaconv.convert(tmp_path / "b", tmp_path / "back", to="ilcd")
    assert_valid(tmp_path / "back")
    before, after = (lcaconv.read(tmp_path / name).processes[0] for name in ("a", "back"))
    factors = {"0": 1, "1": 1, "3": 2, "4": 2}
    expected = [
        (e.id, e.flow, pytest.approx(e.amount * factors[e.id])) for e in before.exchanges if e.id in factors
    ]
    assert [(e.id, e.flow, e.amount) for e in after.exchanges] == expected
    assert (after.id, after.exchanges[2].formula) == (before.id, None)
