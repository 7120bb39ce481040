"""The HTML report as a file. What its script does is in test_browser.py."""

import subprocess
import sys

import pytest
from lxml import html
from support import ROOT, run

import lcaconv
from lcaconv import Entry, Kind

BAKERY = ROOT / "examples" / "bakery"


def test_the_same_input_gives_the_same_page_and_it_loads_nothing(tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "a.zip", to="ilcd", report=tmp_path / "a.html")
    assert run("--to", "ilcd", BAKERY, "-o", tmp_path / "b", "--report", tmp_path / "b.html").returncode == 0
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()
    page = html.parse(tmp_path / "a.html")
    assert all(address.startswith("#") for address in page.xpath("//@href | //@src"))
    assert page.xpath("//meta/@content")[0].startswith("default-src 'none'")
    assert page.xpath("//section[1]//strong/text()") == [
        "1 of 6 emissions and resources is not on EF 3.1, and will have no impact."
    ]


@pytest.mark.parametrize("carry", [True, False])
def test_the_chart_accounts_for_every_value(tmp_path, carry):
    report = lcaconv.convert(BAKERY, tmp_path / "a.zip", to="es1", carry=carry, report=tmp_path / "a.html")
    page = html.parse(tmp_path / "a.html")
    counts = [
        int(text.strip("()").replace(",", "")) for text in page.xpath("//*[@class='legend']//span/text()")
    ]
    outside = report.values_outside
    assert outside
    assert counts == [report.values - outside, *((outside, 0) if carry else (0, outside))]
    assert sum(float(width[:-1]) for width in page.xpath("//rect/@width")) == pytest.approx(100, abs=0.02)


def test_entries_take_few_bytes_and_any_text_can_be_saved(tmp_path):
    report = lcaconv.Report()
    for number in range(500):
        where = (f"caf\udce9/{number}.spold", f"kiln {number}", str(number))
        report._add(
            [Entry(Kind.FAILED, *where, f"field{n}", "no field", (f"{number * n}",)) for n in range(60)]
        )
    lcaconv.save_report(report, tmp_path / "a.html")
    assert (tmp_path / "a.html").stat().st_size < 20 * 500 * 60


def test_a_plain_conversion_imports_none_of_this(tmp_path):
    code = "import sys, lcaconv; lcaconv.convert(*sys.argv[1:], to='es1'); print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", code, BAKERY, tmp_path / "a"], capture_output=True, check=True
    )
    assert not {b"pandas", b"starlette", b"lcaconv.web", b"lcaconv.reporting.page"} & set(done.stdout.split())
