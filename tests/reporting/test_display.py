"""Tables, the summary, and what a notebook shows."""

import sys
from pathlib import Path

import pytest
from lxml import html

import lcaconv
from lcaconv import Entry, Kind, Process
from lcaconv.reporting.tables import html_table, text_table, width

MARKUP = "<img src=x onerror=alert(1)> & $a$"


def test_text_table_aligns_numbers_and_wide_characters():
    assert text_table(["flow", "amount"], [("水泥", 1.5), ("a\x1b\nb", 12000), ("c", None)]).splitlines() == [
        "flow  amount",
        "----  ------",
        "水泥     1.5",
        "a b   12,000",
        "c",
    ]


def test_tables_cut_long_cells_and_count_hidden_rows():
    lines = text_table(["name"], (["水" * 500] for _ in range(5)), max_rows=2).splitlines()
    assert max(map(width, lines)) <= 48
    assert lines[-1] == "3 more rows are not shown"
    table = html.fromstring(html_table([MARKUP], [[MARKUP]] * 21, MARKUP))
    assert table.xpath("//caption/text() | //th/text() | //tbody//td/text()") == [MARKUP] * 22
    assert table.xpath("//tfoot//text()") == ["1 more row is not shown"]


@pytest.mark.parametrize("failures", [1, 6, 500])
def test_the_summary_fits_one_screen_and_cannot_steer_the_terminal(failures):
    report = lcaconv.Report("es1", Path("deep/" * 40 + "out\x1b[2J.zip"), processes=25_000, mapped_flows=3)
    path = "folder/" * 30 + "水\x07泥.xml"
    report._add([Entry(Kind.FAILED, path, "", "", "", "is cut short\n\x9b " * 200)] * failures)
    report._add([Entry(k, "", "", "", f"{n}\r" + "字" * 90, "") for k in list(Kind)[1:] for n in range(9)])
    lines = report.summary().split("\n")
    assert len(lines) <= 24
    assert max(map(width, lines)) <= 100
    assert all(line.isprintable() for line in lines)
    assert f"{failures} input" in lines[3]
    assert "水泥.xml" in lines[4]
    assert "is cut short" in lines[5]
    named = sum("水泥.xml" in line for line in lines)
    assert (f"    and {failures - named} more" in lines) == (failures > 1)


def test_notebook_tables_are_short_and_keep_text_as_text():
    process = Process.create(MARKUP, unit="kg", location="NO")
    for number in range(100):
        process.add_input(f"part {number}", number, "kg")
    report = lcaconv.Report()
    report._add([Entry(Kind.FAILED, "a.xml", "", "", "", MARKUP)] * 100)
    for item in (process, lcaconv.Inventory([process] * 100), report):
        page = html.fromstring(item._repr_html_())
        assert MARKUP in page.text_content()
        assert not page.xpath("//img")
        assert len(page.xpath("//tr")) <= 22
        assert len(repr(item)) < 500


def test_pandas():
    process = Process.create("smelting", product="tin", unit="kg")
    process.add_resource("Tin", 1.1, "kg")
    frame = lcaconv.Inventory([process, process]).to_pandas()
    assert list(frame.signed_amount) == [1, -1.1] * 2
    assert frame.head(2).equals(process.to_pandas())
    report = lcaconv.Report()
    assert "kind" in report.to_pandas()
    report._add([Entry(Kind.LOST, "a.xml", "tin", "1", "tags", "no field", ("x", "y"))])
    assert report.to_pandas()[["kind", "field", "occurrences"]].values.tolist() == [["lost", "tags", 2]]


def test_without_pandas_the_error_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(lcaconv.LcaconvError, match="pip install pandas"):
        lcaconv.Inventory().to_pandas()
