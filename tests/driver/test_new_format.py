"""A format needs its syntax, its converter and one row. All the rest then works for it."""

import pytest
import tally
from support import ROOT, XML_FORMATS, assert_valid, contents, xml_values

import lcaconv
from lcaconv.format_table import FORMATS

BAKERY = ROOT / "examples" / "bakery"
CHURNING = "TALLY 1\nchurning\nmakes\t1.0\tkg\tbutter\nuses\t21.5\tkg\tmilk\nemits\t0.25\tkg\tsteam\n"


@pytest.fixture(autouse=True)
def row(monkeypatch):
    monkeypatch.setitem(FORMATS, "tally", tally.ROW)


@pytest.fixture
def churning(tmp_path):
    (tmp_path / "churning.tally").write_text(CHURNING)
    return tmp_path / "churning.tally"


def tallies(path):
    return [data.decode() for name, data in contents(path).items() if name.endswith(".tally")]


@pytest.mark.parametrize("to", XML_FORMATS)
def test_it_converts_to_the_other_formats_and_back(churning, to, tmp_path):
    lcaconv.convert(churning, tmp_path / "there", to=to, from_="tally")
    assert_valid(tmp_path / "there")
    (process,) = lcaconv.read(tmp_path / "there").processes
    assert [e.signed_amount for e in process.exchanges] == [1, -21.5, 0.25]
    lcaconv.convert(tmp_path / "there", tmp_path / "back", to="tally", carry=False)
    assert tallies(tmp_path / "back") == [CHURNING]


def test_what_it_cannot_hold_is_reported_as_lost(tmp_path):
    report = lcaconv.convert(BAKERY, tmp_path / "out", to="tally", carry=False, strict=True)
    assert (report.processes, report.ok) == (5, False)
    lost = {entry.field for entry in report.entries("lost")}
    assert "geography.location" in lost
    assert not lost & {"exchange.amount", "exchange.unit", "name"}


def test_the_carry_brings_everything_back(tmp_path):
    report = lcaconv.convert(BAKERY, tmp_path / "out", to="tally")
    assert report.count("carried only") and not report.count("lost")
    lcaconv.convert(tmp_path / "out", tmp_path / "back", to="es2")
    assert not xml_values(BAKERY) - xml_values(tmp_path / "back")


@pytest.mark.parametrize("carry", [True, False])
def test_diff_finds_a_conversion_equal_until_it_is_edited(carry, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "out", to="tally", carry=carry)
    assert lcaconv.diff(BAKERY, tmp_path / "out").equal
    path = next(
        p for p in (tmp_path / "out").glob("*.tally") if p.read_text().split("\n")[1] == "bread baking"
    )
    path.write_text(path.read_text().replace("makes\t1.0", "makes\t2.0"))
    changed = [(d.field, d.ratio) for d in lcaconv.diff(BAKERY, tmp_path / "out") if d.topic == "exchange"]
    assert changed == [("amount", 2)]
