"""Dates, spreads, access codes and comments of EcoSpold, as databases write them and as readers need them."""

import math
import re

import documents
import pytest
from documents import save
from invented import es1, es2, flow, ilcd, row1, row2, row3, spread2
from support import SHARED, needs_corpus
from written import convert, every_target, numbers, text

import lcaconv
from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.mending import mended

PERIOD = "<startYear>2019</startYear><endYear>2021</endYear>"


def mortar(folder, old, new):
    assert old in documents.es1()
    return save(folder, "mortar.xml", documents.es1().replace(old, new))


def period_of(result):
    (period,) = result.only.all("timePeriod")
    return period.get("startDate"), period.get("endDate")


@pytest.mark.parametrize(
    ("element", "start", "end", "expected"),
    [
        ("Date", "1998-04", "2003-09", ("1998-04-01", "2003-09-30")),
        ("Date", "1998", "2003", ("1998-01-01", "2003-12-31")),
        ("Date", " 4/1998 ", "02.2004", ("1998-04-01", "2004-02-29")),
        ("Year", "1998-04", "2003-9", ("1998-04-01", "2003-09-30")),
        ("YearMonth", "1998", "2003", ("1998-01-01", "2003-12-31")),
        ("Date", "", "2003", ("2003-01-01", "2003-12-31")),
    ],
)
def test_a_month_or_a_year_alone(element, start, end, expected, tmp_path):
    stated = f"<start{element}>{start}</start{element}><end{element}>{end}</end{element}>"
    assert period_of(convert(mortar(tmp_path, PERIOD, stated), "es2", tmp_path)) == expected
    brick = documents.es2().replace("2020-04-23", start).replace("2022-12-31", end)
    assert period_of(convert(save(tmp_path, "brick.spold", brick), "es2", tmp_path)) == expected


@pytest.mark.parametrize("stated", ["", "<startDate/><endDate> </endDate>", "<startYear>soon</startYear>"])
def test_an_empty_period_is_the_year_of_the_timestamp(stated, tmp_path):
    (period,) = convert(mortar(tmp_path, PERIOD, stated), "es1", tmp_path).only.all("timePeriod")
    assert [x.text for x in period] == ["2021", "2021"]


@pytest.mark.parametrize(
    ("old", "new", "value"),
    [
        (PERIOD, "<startDate>03/04/2020</startDate><endYear>2021</endYear>", "03/04/2020"),
        ('meanValue="0.25"', 'meanValue="0.25" standardDeviation95="1,234"', "1,234"),
    ],
)
def test_an_ambiguous_value_is_named(old, new, value, tmp_path):
    report = convert(mortar(tmp_path, old, new), "es2", tmp_path).report
    assert any(value in str(entry) and "could be" in entry.message for entry in report.entries("repaired"))


@pytest.mark.parametrize("scores", ["2,3,1,4,2,5,BU:1.05", "2,3,1,4,2,BU:1.05", "2; 3; 1; 4; 2; na; bu=1,05"])
def test_pedigree_scores_beside_a_basic_uncertainty(scores, tmp_path):
    row = row1(
        "x", 2, "in5", uncertaintyType=1, standardDeviation95=1.25, generalComment=f"({scores}); weighed"
    )
    source = es1("p", row1("p", 1, "out0"), row)
    found = convert(source, "es2", tmp_path).only
    assert list(found.all("pedigreeMatrix")[0].attrib.values()) == list("23142")
    variances = numbers(found.all("lognormal")[0], "variance", "varianceWithPedigreeUncertainty")
    assert variances == pytest.approx([(math.log(1.05) / 2) ** 2, (math.log(1.25) / 2) ** 2])
    assert convert(source, "es1", tmp_path).only["x"].xml.get("generalComment") == f"({scores}); weighed"


@pytest.mark.parametrize(("shape", "spread"), [("normal", 3), ("lognormal", math.exp(3))])
def test_a_total_variance_of_zero_yields_to_the_basic_one(shape, spread, tmp_path):
    stated = spread2(shape, meanValue=18, variance=2.25, varianceWithPedigreeUncertainty=0)
    found = convert(es2("p", row2("p", 1, "out0"), row2("x", 18, "out4", "kg", stated)), "es1", tmp_path)
    assert numbers(found.only["x"].xml, "standardDeviation95") == pytest.approx((spread,))


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (u.Uniform(minimum=3, maximum=1), u.Uniform(minimum=1, maximum=3)),
        (u.Uniform(minimum=2, maximum=2), None),
        (u.Uniform(minimum=9, maximum=7), None),
        (u.Triangular(minimum=3, mode=2, maximum=1), u.Triangular(minimum=1, mode=2, maximum=3)),
        (u.Triangular(minimum=1, mode=5, maximum=3), u.Triangular(minimum=1, mode=3, maximum=3)),
        (u.Beta(minimum=1, mode=2, maximum=1.5), None),
        (u.Normal(variance=0), None),
        (u.Normal(variance=math.inf), None),
    ],
)
def test_a_distribution_that_cannot_be_sampled_is_mended(stated, expected):
    found, note = mended(stated, 2)
    assert (found, bool(note)) == (expected, True)


@every_target
def test_impossible_bounds_reach_no_importer_and_come_back(to, tmp_path):
    swapped = row1("swapped", 2, "out4", uncertaintyType=4, minValue=3, maxValue=1)
    missed = row1("missed", 2, "out4", uncertaintyType=3, minValue=1, maxValue=1.5, mostLikelyValue=2)
    source = es1("p", row1("p", 1, "out0"), swapped, missed)
    result = convert(source, to, tmp_path, profile="openlca" if to == "es1" else None, carry=True)
    assert result.said("changed", "uncertainty")
    (seen,) = lcaconv.read(result.path, ignore_carry=True).processes
    assert seen.exchange("swapped").uncertainty.distribution == u.Uniform(minimum=1, maximum=3)
    assert seen.exchange("missed").uncertainty is None
    (carried,) = lcaconv.read(result.path).processes
    assert carried.exchange("swapped").uncertainty.distribution == u.Uniform(minimum=3, maximum=1)


def test_brightway_gets_no_triangle_that_misses_the_amount(tmp_path):
    row = row1("x", 2, "out4", uncertaintyType=3, minValue=1, maxValue=1.5, mostLikelyValue=1.2)
    found = convert(es1("p", row1("p", 1, "out0"), row), "es1", tmp_path, profile="brightway").only
    assert found["x"].xml.get("uncertaintyType") == "0"


def access(result):
    return int(result.only.all("dataGeneratorAndPublication")[0].get("accessRestrictedTo"))


@pytest.mark.parametrize(("code", "expected"), [(0, 0), (1, 2), (2, 2), (3, 3)])
def test_access_is_never_widened_and_comes_back(code, expected, tmp_path):
    old = mortar(tmp_path, 'copyright="false"', f'copyright="false" accessRestrictedTo="{code}"')
    brick = documents.es2().replace("isCopyright", f'accessRestrictedTo="{code}" isCopyright')
    for source, origin, to in ((old, "es1", "es2"), (save(tmp_path, "b.spold", brick), "es2", "es1")):
        result = convert(source, to, tmp_path, carry=True)
        assert (access(result), access(convert(result, origin, tmp_path))) == (expected, code)


def test_the_statistical_classification_is_a_class(tmp_path):
    source = mortar(tmp_path, "generalComment=", 'statisticalClassification="2392" generalComment=')
    result = convert(source, "es2", tmp_path)
    assert ("NACE", "2392") in [tuple(x.text for x in found) for found in result.only.all("classification")]
    assert (
        convert(result, "es1", tmp_path).only.all("referenceFunction")[0].get("statisticalClassification")
        == "2392"
    )


@needs_corpus
def test_the_annual_volume_and_the_electricity_group_reach_their_fields(tmp_path):
    result = convert(SHARED / "cases" / "rows-ilcd", "es2", tmp_path)
    assert text(result.only.reference.xml, "productionVolumeComment") == "volume words"
    assert [row.group for row in result.only.rows if row.group.startswith("in")].count("in2") == 1
    assert result.only["power"].group == "in2"
    assert not result.said("lost", "production_volume")


def test_the_production_volume_of_an_es1_comment_is_read(tmp_path):
    product = row1(
        "p", 1, "out0", location=None, generalComment="Fine.\n\n[Production volume] 1.2 t a year. In 2020."
    )
    found = convert(es1("p", product), "es2", tmp_path).only.reference.xml
    assert numbers(found, "productionVolumeAmount") == (1200,)
    assert (text(found, "comment"), text(found, "productionVolumeComment")) == ("Fine.", "In 2020.")


@pytest.mark.parametrize("to", ["es1", "es2"])
def test_an_amount_that_is_not_stated_is_no_silent_zero(to, tmp_path):
    source = ilcd("p", row3("p", 1, "Output"), row3("x", None, "Input")) | flow("p") | flow("x")
    result = convert(source, to, tmp_path)
    row = result.only["x"].xml
    assert "stands in" in (row.get("generalComment") or text(row, "comment"))
    assert lcaconv.read(result.path).processes[0].exchange("x").unknown


@needs_corpus
@pytest.mark.parametrize("to", ["es1", "es2"])
@pytest.mark.parametrize("name", ["cases/master-data", "cases/rows-es2", "corpus/es2/ecospold2matrix"])
def test_comments_hold_no_id_and_do_not_cite_the_file_format(name, to, tmp_path):
    for dataset in convert(SHARED / name, to, tmp_path).datasets:
        comments = [x.text for x in dataset.all("text")] + dataset.xml.xpath("//@generalComment")
        assert not re.search(r"[0-9a-f]{8}-[0-9a-f]{4}-|ILCD format|file format", " ".join(comments))
