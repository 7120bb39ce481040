"""What the rows of a SimaPro file mean, however the file was saved."""

import csv
import io
import math
import random

import pytest
from simapro_files import (
    HEADER,
    NONE,
    TANNERY,
    TANNING,
    amounts,
    block,
    listing,
    messages,
    process,
    read,
    saved,
)

import lcaconv
from lcaconv.converters import simapro
from lcaconv.formats.simapro import splitting
from lcaconv.formats.simapro.header import read_date
from lcaconv.pivot import product_names


@pytest.fixture(scope="module")
def tannery(tmp_path_factory):
    return read(tmp_path_factory.mktemp("tannery"), TANNERY).processes


def test_amounts_shares_and_parameters(tannery):
    tanning, _, landfill = tannery
    assert amounts(tanning) == TANNING
    assert [e.share for e in tanning.exchanges[:2]] == [75, 25]
    assert {p.variable: (p.amount, p.scope) for p in tanning.parameters} == {
        "hides": (300, None),
        "bark": (3, None),
        "share": (75, None),
        "per_sack": (100, "project"),
        "price": (15, "database"),
    }
    assert (landfill.reference.signed_amount, landfill.reference.flow.kind) == (-10, "waste")
    assert tanning.exchange("Glue").group == "avoided product"


def test_distributions_and_pedigree(tannery):
    spread = {e.flow.label.split(",")[0]: e.uncertainty for e in tannery[0].exchanges}
    assert spread["Electricity"].distribution.log_variance == pytest.approx(math.log(1.1) ** 2)
    assert spread["Methane"].distribution.variance == 400
    triangle = spread["Water"].distribution
    assert (triangle.minimum, triangle.mode, triangle.maximum) == (1, 1.5, 2.5)
    assert spread["Bark"].pedigree == (2, 3, 1, 1, 4)


def test_documentation(tannery):
    tanning = tannery[0]
    assert (tanning.label, tanning.location, tanning.type) == ("tanning", "IT", "unit process")
    assert tanning.comment == {"en": "Vegetable tanning; no chrome.\nCafé style."}
    assert (tanning.time.start, tanning.time.comment) == (None, {"en": "Time period: 2015-2019"})
    assert tanning.administration.created.startswith("2021-04-03")
    assert tanning.classifications[0].levels == ["processing", "Hides", "Finished"]
    assert tanning.citations[0].source.citation == "Invented, 2020."
    assert tanning.exchange("Methane").flow.cas == "74-82-8"


def resaved(separator, decimal=".", pad=False, quoting=csv.QUOTE_MINIMAL, stated=None):
    out = io.StringIO()
    writer = csv.writer(out, delimiter=separator, quoting=quoting, lineterminator="\n")
    name = stated or {";": "Semicolon", ",": "Comma", "\t": "Tab"}[separator]
    text = TANNERY.replace("Semicolon", name).replace("Decimal separator: .", f"Decimal separator: {decimal}")
    for row in csv.reader(io.StringIO(text), delimiter=";"):
        if decimal == ",":
            row = [c.replace(",", ";") if c.startswith("iff") else c for c in row]
            row = [c.replace(".", ",") if c.replace(".", "").isdigit() else c for c in row]
        writer.writerow(row + [""] * (12 - len(row)) if pad else row)
    return out.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        resaved(","),
        resaved("\t"),
        resaved(";", ","),
        resaved(",", ",", pad=True),
        resaved(";", pad=True, quoting=csv.QUOTE_ALL),
        resaved(",", pad=True, stated="Semicolon"),
        TANNERY.replace("\n", ",,,\n").replace('.",,,', '."'),
        TANNERY.encode("utf-8-sig"),
        TANNERY.encode("utf-16"),
        TANNERY.replace(f"Glue;kg;4;{NONE}", f'"Glue;kg;4;{NONE}"'),
        TANNERY.replace("\n", "\r").encode("cp1252"),
        TANNERY.replace("{processes}", "{processus}").partition("\n")[2],
        TANNERY.replace("\n\nEnd\n", "\n"),
        TANNERY.replace("\nEnd\n", "\nEnd\n\nEnd\n"),
        TANNERY.replace("Undefined", "undefined").replace("Emissions to air", "EMISSIONS TO AIR"),
        TANNERY.replace("\n\nResources", "\nResources"),
        TANNERY.replace("\x7f", "\n"),
        TANNERY.replace("Weighed.", '"Weighed, 5 inch'),
        TANNERY.replace("Weighed.", "End").replace("Data desk", "Products"),
    ],
    ids=range(19),
)
@pytest.mark.parametrize("in_pieces", [False, True])
def test_the_way_of_saving_does_not_matter(tmp_path, monkeypatch, tannery, content, in_pieces):
    if in_pieces:
        monkeypatch.setattr(simapro, "SPLIT_ABOVE", 0)
        monkeypatch.setattr(splitting, "PIECE_BYTES", 97)
    inventory = read(tmp_path, content)
    assert list(map(amounts, inventory.processes)) == list(map(amounts, tannery))
    assert inventory.processes[0].comment == tannery[0].comment
    assert not messages(inventory.report, "failed")


@pytest.mark.parametrize(
    ("text", "pattern", "day"),
    [
        ("3/4/2021", "M/d/yyyy", "2021-03-04"),
        ("03.04.21", "dd.MM.yy", "2021-04-03"),
        ("2021. 04. 03.", "yyyy. MM. dd.", "2021-04-03"),
        ("03-Apr-21", "dd-MMM-yy", "2021-04-03"),
        ("2021-04-03", "dd/MM/yyyy", "2021-04-03"),
        ("4/23/2021", "dd/MM/yyyy", "2021-04-23"),
        ("3/4/2021", "", "None"),
    ],
)
def test_dates(text, pattern, day):
    assert str(read_date(text, pattern)) == day


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Steel {RER}| market for steel | Cut-off, U", ("Steel", "RER", "market for steel")),
        ("Steel, hot {GLO}| market for | APOS, S", ("Steel, hot", "GLO", "market for steel, hot")),
        ("Wire, thin {CH}| production | Conseq, U", ("Wire, thin", "CH", "wire production, thin")),
        ("cider {DE} | cider making", ("cider", "DE", "cider making")),
        ("Lorry, 40t/RER/I U", ("Lorry, 40t", "RER", None)),
        ("PC/ABS", None),
    ],
)
def test_place_and_activity_in_names(name, parts):
    found = product_names.parse(name)
    assert (found and found[:3]) == parts


@pytest.mark.parametrize("formula", ["missing*2", "1/0", "ring", "2 +", "guess(3)", "1e999"])
def test_a_formula_that_fails_gives_no_number(tmp_path, formula):
    text = HEADER + process(
        "Soap", Emissions_to_air=f"Ozone;;kg;{formula};{NONE}", Calculated_parameters="ring;ring+1;"
    )
    inventory = read(tmp_path, text)
    ozone = inventory.processes[0].exchange("Ozone")
    assert ozone.unknown
    assert math.isnan(ozone.amount)
    line = text.split("\n").index(f"Ozone;;kg;{formula};{NONE}") + 1
    assert any(f"line {line}" in said and formula in said for said in messages(inventory.report, "assumed"))


def test_a_global_formula_does_not_see_what_a_process_hides(tmp_path):
    text = HEADER + process(
        "Soap", Resources=f"Salt;;kg;Twice+rate;{NONE}", Input_parameters=f"RATE;100;{NONE}No;"
    )
    text += listing("Database Input parameters", f"rate;3;{NONE}No;")
    text += listing("Project Calculated parameters", "twice;2*rate;")
    inventory = read(tmp_path, text)
    assert inventory.processes[0].exchange("Salt").amount == 106
    assert not messages(inventory.report, "repaired")


def test_a_long_chain_of_parameters(tmp_path):
    chain = "\n".join(f"p{n};p{n + 1}+1;" for n in range(1500)) + "\np1500;0;"
    text = HEADER + process("Soap", Resources=f"Salt;;kg;p0;{NONE}", Calculated_parameters=chain)
    assert read(tmp_path, text).processes[0].exchange("Salt").amount == 1500


def test_the_files_own_size_of_a_unit_wins_and_is_reported(tmp_path):
    text = HEADER + process("Soap", Resources=f"Salt;;g;3;{NONE}\nCoal;;Btu;1000;{NONE}")
    inventory = read(tmp_path, text + listing("Units", "g;Mass;1;kg"))
    assert amounts(inventory.processes[0])["Salt"] == (-3, "kg")
    assert amounts(inventory.processes[0])["Coal"] == (pytest.approx(-1.055696), "MJ")
    assert "1 g = 1 kg" in messages(inventory.report, "assumed")[0]


@pytest.mark.parametrize(
    ("row", "word"),
    [
        ({"Resources": f'Salt;;kg;"1,500";{NONE}'}, "thousands"),
        ({"Emission_to_air": f"Ozone;;kg;1;{NONE}"}, "Ozone"),
        ({"Separated_waste": "Burning;Paper;40;"}, "Burning"),
    ],
)
def test_what_can_change_a_result_is_reported(tmp_path, row, word):
    assert word in messages(read(tmp_path, HEADER + process("Soap", **row)).report, "assumed")[0]


def test_a_product_stage(tmp_path):
    stage = block(
        "Product stage",
        Category_type="assembly",
        Products="Kettle;p;1;Kitchen;",
        Materials__assemblies=f"Steel;kg;2;{NONE}",
        Processes=f"Rolling;kg;3;{NONE}",
    )
    (kettle,) = read(tmp_path, HEADER + stage).processes
    assert amounts(kettle) == {"Kettle": (1, "unit"), "Steel": (-2, "kg"), "Rolling": (-3, "kg")}


@pytest.mark.parametrize("in_pieces", [False, True])
def test_a_broken_block_is_named_and_the_rest_is_read(tmp_path, monkeypatch, in_pieces):
    monkeypatch.setattr(simapro, "SPLIT_ABOVE", 0 if in_pieces else 10**6)
    monkeypatch.setattr(splitting, "PIECE_BYTES", 200)
    text = HEADER + process("A") * 3 + process("B", Resources="Salt;in ground") + process("C")
    inventory = read(tmp_path, text)
    assert [item.label for item in inventory.processes] == ["A", "A", "A", "C"]
    (failure,) = messages(inventory.report, "failed")
    assert f"line {text.splitlines().index('Salt;in ground') + 1}, Resources" in failure


def test_the_spreadsheet_layout_is_refused_by_name(tmp_path):
    with pytest.raises(lcaconv.InputError, match=r"spreadsheet layout.*'SimaPro CSV'"):
        lcaconv.read(saved(tmp_path, "SimaPro 9.1.0.7;process;Date:;01.02.2020\nProject;Soap\n"))


def test_methods_are_not_converted(tmp_path):
    with pytest.raises(lcaconv.InputError, match="impact methods"):
        read(tmp_path, HEADER.replace("processes", "methods") + block("Method", Name="Heat"))


def damaged(rng):
    lines = TANNERY.split("\n")
    for _ in range(rng.randint(1, 5)):
        at = rng.randrange(7, len(lines))
        cells = lines[at].split(";")
        cells[rng.randrange(len(cells))] = rng.choice(
            ["", '"', "End", "-1e400", "0", "=1+1", "a^b^", "\0", "Units"]
        )
        lines[at : at + 1] = rng.choice(
            [[], [";".join(cells)], [lines[at][:9]], [rng.choice(lines), lines[at]]]
        )
    return "\n".join(lines)


def test_damaged_files_raise_nothing_unexpected(tmp_path):
    for seed in range(80):
        path = saved(tmp_path, damaged(random.Random(seed)))
        report = lcaconv.convert(path, tmp_path / f"{seed}.csv", to="simapro", jobs=1)
        assert not [said for said in messages(report, "failed") if "unexpected error" in said], seed
