"""The web page and the HTML report, in headless Chromium."""

import re
import shutil

import pytest
from selenium.webdriver import ActionChains, Keys
from support import run
from web_support import BAKERY, chromium, find, serving, text_of, wait_for, wait_for_text

import lcaconv
from lcaconv import Entry, Kind
from lcaconv.format_table import FORMATS

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def downloads(tmp_path_factory):
    return tmp_path_factory.mktemp("downloads")


@pytest.fixture(scope="module")
def browser(downloads):
    with chromium(downloads) as driver:
        yield driver


@pytest.fixture(scope="module")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def page(browser, server):
    browser.get(server.url)
    find(browser, "[name=target]")
    yield browser
    assert browser.get_log("browser") == []


def choose(page, *paths, picker="#first"):
    kind = "webkitdirectory" if paths[0].is_dir() else "multiple"
    find(page, f"{picker} [{kind}]").send_keys("\n".join(map(str, paths)))


def click(page, *selectors):
    for selector in selectors:
        find(page, selector).click()


def download(page, key, path):
    click(page, f"#download-{key}")
    return wait_for(lambda: path.exists() and path.read_bytes())


def test_the_download_equals_the_output_of_the_command(page, downloads, tmp_path):
    choose(page, BAKERY)
    wait_for_text(page, "#first .good", "EcoSpold 2 (5 files), 5 processes")
    click(page, "[value=openlca]", "#go")
    own, unmapped = tmp_path / "own.zip", tmp_path / "own.csv"
    done = run("--to", "jsonld", BAKERY, "-o", own, "--unmapped", unmapped)
    assert done.returncode == 0
    assert download(page, "result", downloads / "bakery-jsonld.zip") == own.read_bytes()
    assert download(page, "unmapped", downloads / "bakery-jsonld-unmapped.csv") == unmapped.read_bytes()
    assert b"What needs attention" in download(page, "report", downloads / "bakery-jsonld-report.html")
    assert "Flour dust" in text_of(page, "#result .warn #checks")
    assert f"calculate:\n  {text_of(page, '#checks b')}\n" in done.stderr
    page.switch_to.frame(find(page, "iframe"))
    wait_for_text(page, "#unmapped tbody", "Flour dust")
    wait_for_text(page, "#entries tbody", "bakery/datasets/baking.spold")
    assert "lcaconv-web-" not in text_of(page, "main")
    page.switch_to.default_content()


def test_each_format_is_written_and_read_again(page, downloads, tmp_path):
    source = shutil.copy(BAKERY / "datasets" / "baking.spold", tmp_path / "chain.spold")
    for to in ("ilcd", "simapro", "es1", "jsonld", "es2"):
        choose(page, source)
        wait_for_text(page, "#first .good", source.name)
        page.execute_script("document.querySelector(arguments[0]).click()", f"#formats [value={to}]")
        click(page, "#go")
        wait_for_text(page, "#result .note", f"1 process to {FORMATS[to].title}.")
        own, result = tmp_path / f"{to}.zip", downloads / f"{source.stem}-{to}.zip"
        lcaconv.convert(source, own, to=to)
        assert download(page, "result", result) == own.read_bytes()
        source = result
    (before,), (after,) = (lcaconv.read(path).processes for path in (tmp_path / "chain.spold", source))
    assert (after.label, len(after.exchanges)) == (before.label, len(before.exchanges))


@pytest.mark.parametrize(
    ("name", "advice"), [("mine.zolca", "Export > JSON-LD"), ("folder/mine.bw2package", "from_brightway")]
)
def test_a_file_that_is_not_read_gets_the_way_forward(page, tmp_path, name, advice):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_bytes(b"\0\1\2")
    choose(page, tmp_path / name.partition("/")[0])
    wait_for_text(page, "#first .bad li", advice)
    assert text_of(page, "#first .bad li").startswith(name)


def test_a_broken_file_is_explained_and_the_rest_is_converted(page, downloads, tmp_path):
    good, broken = BAKERY / "datasets" / "baking.spold", tmp_path / f"cut {MARKUP}.spold"
    broken.write_bytes(good.read_bytes()[:900])
    choose(page, broken)
    wait_for_text(page, "#first .bad li", broken.name)
    click(page, "[value=es1]", "#go")
    wait_for_text(page, "#result .bad", "Nothing was converted.")
    assert re.search(rf"{re.escape(broken.name)}.* line \d+", text_of(page, "#result"))

    choose(page, good, broken)
    wait_for_text(page, "#first .warn li", broken.name)
    click(page, "summary", "#one-file", "#carry", "#go")
    assert run("--to", "es1", "--no-carry", good, broken, "-o", tmp_path / "own.xml").returncode == 1
    assert download(page, "result", downloads / "baking-es1.xml") == (tmp_path / "own.xml").read_bytes()
    assert "1 input failed" in text_of(page, "#result")
    assert not page.find_elements("css selector", "form img, #result img")


def test_validating_and_comparing_in_a_narrow_window(page, tmp_path):
    edited = shutil.copytree(BAKERY, tmp_path / "edited")
    path = edited / "datasets" / "baking.spold"
    path.write_text(path.read_text().replace('amount="0.031"', 'amount="0.032" casNumber="plenty"'))
    size = {"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    choose(page, edited)
    click(page, "[value=validate]", "#go")
    wait_for_text(page, "#result", "Not valid.")
    assert re.search(r"(?s)edited/datasets/baking.spold, line \d+.*plenty", text_of(page, "#result table"))
    click(page, "[value=diff]")
    choose(page, BAKERY, picker="#second")
    click(page, "#go")
    wait_for_text(page, "#result table", "Carbon dioxide, fossil")
    assert page.execute_script("return document.documentElement.scrollWidth") <= 360
    page.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_dropping_then_converting_and_cancelling_by_keyboard(page, monkeypatch):
    cancelled = []

    def convert(*_, progress, **__):
        try:
            wait_for(lambda: progress(0.25))
        finally:
            cancelled.append(True)

    monkeypatch.setattr(lcaconv, "convert", convert)
    place = find(page, "#first .drop").rect
    data = {"items": [], "files": [str(BAKERY)], "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        event = {"type": kind, "x": place["x"] + 20, "y": place["y"] + 20, "data": data}
        page.execute_cdp_cmd("Input.dispatchDragEvent", event)
    wait_for_text(page, "#first .good", "5 processes")
    ActionChains(page).send_keys(Keys.TAB * 4, Keys.SPACE, Keys.TAB * 2, Keys.ENTER).perform()
    wait_for(lambda: find(page, "#progress").get_property("value") == 0.25)
    ActionChains(page).send_keys(Keys.TAB, Keys.ENTER).perform()
    wait_for_text(page, "#status", "Cancelled.")
    wait_for(lambda: cancelled)


def test_the_report_pages_and_filters_and_keeps_text_as_text(browser, tmp_path):
    text = f"</script>{MARKUP} $title 水"
    report = lcaconv.Report("ilcd", processes=1000, values=40_000, values_outside=4000)
    report.unmapped_flows = [
        lcaconv.UnmappedFlow("1", text, ("air",), "kg", "no such flow", ("Soot [air] in kg, 2",))
    ]
    for number in range(1000):
        where = (f"{number}.spold", f"kiln {number:04}", str(number))
        entries = [
            Entry(Kind.CARRIED_ONLY, *where, f"field{n}", "no field", (f"v{number}",)) for n in range(4)
        ]
        report._add([*entries, Entry(Kind.UNLINKED, *where, "exchange.provider", "no provider", (text,))])
    where = ("loop.spold", "loop", "loop")
    report._add([Entry(Kind.REPAIRED, *where, field, f"about {field}") for field in ("system", "date")])
    report._add([Entry(Kind.FAILED, text, text, "", text, text, (text,))])
    lcaconv.save_report(report, tmp_path / "report.html")
    browser.get((tmp_path / "report.html").as_uri())
    wait_for_text(browser, "#entries nav", "1 to 20 of 5,003")
    for part in (
        ".attention > :first-child",
        "#unmapped tbody",
        "#unlinked tbody",
        "#entries tbody > :first-child",
    ):
        assert text in text_of(browser, part)
    assert "Soot" in text_of(browser, "#unmapped")
    assert "1,000 times" in text_of(browser, "#unlinked")
    assert not browser.find_elements("css selector", "img")
    click(browser, "#entries button:last-child")
    wait_for_text(browser, "#entries nav", "21 to 40")
    click(browser, ".attention > :last-child a")
    wait_for_text(browser, "#entries nav", "1 to 1 of 1")
    wait_for_text(browser, "#entries tbody", "about system")
    click(browser, "#kinds [data-kind='carried only']")
    wait_for_text(browser, "#entries nav", "1 to 20 of 4,000")
    find(browser, "#dataset").send_keys("KILN 0987")
    wait_for_text(browser, "#entries nav", "1 to 4 of 4")
    assert text_of(browser, "#entries tbody").count("v987") == 4
    assert browser.get_log("browser") == []
