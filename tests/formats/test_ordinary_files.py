"""Files as people and programs save them give the clean file's result, or a message that says where to look."""

import math

import documents
import pytest
from documents import save
from support import assert_valid

import lcaconv
from lcaconv import Kind

CLEAN = documents.es2()


def meaning(path):
    (process,) = lcaconv.read(path).processes
    return process.model_dump(exclude={"remainder", "unplaced"})


def declared(encoding):
    return CLEAN.replace("UTF-8", encoding)


VARIANTS = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": declared("UTF-16").encode("utf-16"),
    "utf-16 declared as utf-8": CLEAN.encode("utf-16"),
    "utf-16 without a mark": declared("UTF-16").encode("utf-16-be"),
    "utf-8 declared as utf-16": declared("UTF-16").encode(),
    "windows-1252": declared("windows-1252").encode("cp1252"),
    "windows-1252 declared as utf-8": CLEAN.encode("cp1252"),
    "utf-8 declared as latin-1": declared("ISO-8859-1").encode(),
    "an unknown encoding": declared("ANSI").encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "blank lines first": "\n \n" + CLEAN,
    "a comment first": CLEAN.replace("<ecoSpold", "<!--" + "long " * 2000 + "--><ecoSpold"),
    "control characters": CLEAN.replace("brick firing", "brick\x01 fir&#x1B;ing"),
    "upper-case ids": CLEAN.replace("abcd", "ABCD"),
    "decimal commas": CLEAN.replace('"1.25"', '"1,25"').replace('"0.5"', '"0,500"'),
    "padded numbers": CLEAN.replace('"1.25"', '" 1.25E0 "'),
    "True": CLEAN.replace('"true"', '"True"').replace('"false"', '"FALSE"'),
    "a date with a time": CLEAN.replace("2020-04-23", "2020-04-23T00:00:00"),
    "a day-first date": CLEAN.replace("2020-04-23", "23.04.2020"),
    "a month-first date": CLEAN.replace("2020-04-23", "04/23/2020"),
    "a named month": CLEAN.replace("2020-04-23", "23 April 2020"),
    "no namespace": CLEAN.replace(' xmlns="http://www.EcoInvent.org/EcoSpold02"', ""),
    "a child data set": CLEAN.replace("activityDataset", "childActivityDataset"),
    "another order": CLEAN.replace('<technology technologyLevel="3"/>', "").replace(
        "<geography", '<technology technologyLevel="3"/><geography'
    ),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_variant_gives_the_clean_result(name, tmp_path):
    variant = save(tmp_path, "VARIANT.SPOLD", VARIANTS[name])
    assert meaning(variant) == meaning(save(tmp_path, "clean.spold", CLEAN))
    lcaconv.convert(variant, tmp_path / "out", to="es2")
    assert_valid(tmp_path / "out")


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


@pytest.mark.parametrize("amount", ["1,234", "about 3", "1_000"])
def test_an_amount_is_never_guessed(amount, tmp_path):
    text = CLEAN.replace('"1.25"', f'"{amount}"')
    save(tmp_path / "in", "bad.spold", text)
    save(tmp_path / "in", "good.spold", CLEAN)
    report = lcaconv.convert(tmp_path / "in", tmp_path / "out", to="ilcd")
    (failure,) = report.entries(Kind.FAILED)
    assert report.processes == 1
    for part in ("bad.spold", f"line {line_of(text, amount)}", "intermediateExchange/@amount", amount):
        assert part in str(failure)


def test_an_ambiguous_date_is_named_and_kept_aside(tmp_path):
    text = CLEAN.replace("2020-04-23", "03/04/2020")
    inventory = lcaconv.read(save(tmp_path, "a.spold", text))
    (entry,) = inventory.report.entries(Kind.REPAIRED)
    assert (entry.field, entry.values, entry.lines) == (
        "timePeriod/@startDate",
        ("03/04/2020",),
        (line_of(text, "03/04"),),
    )
    assert inventory.processes[0].time.start is None
    assert inventory.processes[0].unplaced[0].xml == "03/04/2020"


def test_a_missing_amount_is_not_silently_zero(tmp_path):
    report = lcaconv.read(save(tmp_path, "a.spold", CLEAN.replace('amount="1.25"', ""))).report
    assert [entry.values for entry in report.entries(Kind.FILLED_IN)] == [("clay",)]


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd", "json"])
def test_nan_stays_nan_and_is_reported(to, tmp_path):
    report = lcaconv.convert(save(tmp_path, "a.spold", CLEAN.replace("1.25", "nan")), tmp_path / "out", to=to)
    assert "exchange/@amount" in {entry.field for entry in report.entries(Kind.REPAIRED)}
    back = lcaconv.read(tmp_path / "out")
    assert math.isnan(back.processes[0].exchanges[1].amount)
    assert not list(back.report.entries(Kind.SKIPPED))


def test_xml_that_the_schema_allows_nowhere_is_carried(tmp_path):
    source = save(
        tmp_path, "a.spold", CLEAN.replace("<geography", "<kiln type='ring'>Hoffmann</kiln><geography")
    )
    lcaconv.convert(source, tmp_path / "out", to="ilcd")
    assert_valid(tmp_path / "out")
    assert "Hoffmann" in lcaconv.read(tmp_path / "out").processes[0].unplaced[0].xml


@pytest.fixture
def as_json(tmp_path):
    lcaconv.convert(save(tmp_path, "a.spold", CLEAN), tmp_path / "a.json", to="json")
    return (tmp_path / "a.json").read_text("utf-8")


def test_json_in_a_code_page_is_refused(as_json, tmp_path):
    with pytest.raises(lcaconv.InputError, match="UTF-8"):
        lcaconv.read(save(tmp_path, "b.json", as_json.replace("clay", "глина").encode("cp1251")))


def test_a_date_in_json_that_is_not_iso_is_reported(as_json, tmp_path):
    report = lcaconv.read(save(tmp_path, "b.json", as_json.replace("2020-04-23", "23/04/2020"))).report
    assert [(e.field, e.values) for e in report.entries(Kind.REPAIRED)] == [("time.start", ("23/04/2020",))]


def test_json_of_a_later_version_says_so(as_json, tmp_path):
    with pytest.raises(lcaconv.InputError, match="upgrade"):
        lcaconv.read(save(tmp_path, "b.json", as_json.replace('"version": 1', '"version": 2')))
