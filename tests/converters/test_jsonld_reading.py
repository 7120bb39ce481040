"""What the numbers of a JSON-LD package mean."""

import math
import shutil

import pytest
from jsonld_support import (
    ECOINVENT_SYSTEM,
    MASS,
    VOLUME,
    convert,
    factor,
    flow,
    kiln,
    mass_group,
    messages,
    package,
    parameter,
    process,
    ref,
    row,
    uid,
)

import lcaconv
from lcaconv import Kind


def read(folder, *rows, beside=(), **more):
    inventory = lcaconv.read(package(folder, process("kiln", row("jug", 1), *rows, **more), *beside))
    assert inventory.report.ok, inventory.report
    return inventory.processes[0], inventory.report


@pytest.mark.parametrize(
    ("name", "side", "avoided", "signed", "is_product"),
    [
        ("clay", "in", False, -2, False),
        ("clay", "in", True, 2, False),
        ("clay", "out", False, 2, True),
        ("shards", "out", False, 2, False),
        ("shards", "out", True, -2, False),
        ("shards", "in", False, -2, True),
        ("smoke", "in", True, -2, False),
    ],
)
def test_signs(tmp_path, name, side, avoided, signed, is_product):
    exchange = read(tmp_path, row(name, 2, side, isAvoidedProduct=avoided))[0].exchanges[1]
    assert (exchange.signed_amount, exchange.is_product) == (signed, is_product)


def test_a_second_property_converts_amount_formula_and_spread(tmp_path):
    spread = {"distributionType": "UNIFORM_DISTRIBUTION", "minimum": 2, "maximum": 3}
    oil = read(tmp_path, row("oil", 2.5, "in", "l", amountFormula="5 / 2", uncertainty=spread))[0].exchanges[
        1
    ]
    assert (oil.amount, oil.unit, oil.stated_unit) == (pytest.approx(2), "kg", "l")
    assert oil.formula == "5 / 2 * 0.8"
    assert oil.uncertainty.distribution.maximum == pytest.approx(2.4)


def test_the_packages_own_factor_counts(tmp_path):
    rows = row("clay", 2, "in", "t"), row("clay", 2, "in", "sh tn"), row("clay", 2, "in", "sack")
    found, _ = read(tmp_path, *rows, beside=mass_group(kg=1, t=1000, sack=25, **{"sh tn": 900}))
    assert [(e.amount, e.unit) for e in found.exchanges[1:]] == [(2, "t"), (1800, "kg"), (50, "kg")]


def test_a_unit_with_an_unknown_id_is_read_by_its_name(tmp_path):
    found, report = read(tmp_path, row("clay", 2, "in") | {"unit": ref("t")})
    assert (found.exchanges[1].amount, found.exchanges[1].unit) == (2, "t")
    assert "read by its name" in messages(report, Kind.ASSUMED)


def test_a_flow_of_an_absent_library(tmp_path):
    copies = ref("Water") | {
        "flowType": "ELEMENTARY_FLOW",
        "category": "Elementary flows/resource/water",
        "refUnit": "kg",
    }
    found, report = read(
        tmp_path, row("Water", 2, "in", "t", flow=copies), row("Water", 3, "in", "l", flow=copies)
    )
    by_mass, by_volume = found.exchanges[1:]
    assert (by_mass.flow.kind, by_mass.flow.compartment[-1], by_mass.unit) == ("elementary", "water", "t")
    assert (by_volume.amount, by_volume.unit) == (3, "l")
    assert "no known factor" in messages(report, Kind.ASSUMED)


@pytest.mark.parametrize(
    ("formula", "amount"),
    [("-2^2", 4), ("2^3^2", 64), ("sqr(3)", 9), ("log(100)", 2), ("(2>1)*5", 7), ("nothing", 7)],
)
def test_the_formula_counts_unless_openlca_fails_on_it(tmp_path, formula, amount):
    found, report = read(tmp_path, row("smoke", 7, amountFormula=formula))
    assert found.exchanges[1].amount == amount
    assert formula in messages(report, Kind.REPAIRED)


def test_a_process_hides_a_global_parameter_but_not_inside_a_global_formula(tmp_path):
    beside = parameter("base", 2.0), parameter("double", formula="2 * BASE"), parameter("unused", 1.0)
    found, report = read(
        tmp_path,
        row("smoke", 14, amountFormula="base + double"),
        parameters=[parameter("Base", 10.0)],
        beside=beside,
    )
    assert found.exchanges[1].amount == 14
    assert sorted(p.amount for p in found.parameters) == [2, 4, 10]
    assert not messages(report, Kind.REPAIRED)


def test_each_package_has_its_own_global_parameters(tmp_path):
    for name, value in (("kiln", 2.0), ("pit", 3.0)):
        package(
            tmp_path / name,
            process(name, row("jug", 1), row("smoke", 0, amountFormula="g")),
            parameter("g", value),
        )
    found = lcaconv.read([tmp_path / "kiln", tmp_path / "pit"]).processes
    assert [(p.exchanges[1].amount, p.parameters[0].scope) for p in found] == [
        (2, "database"),
        (3, "database"),
    ]


def test_circular_parameters_leave_the_stored_amount(tmp_path):
    circle = [parameter("a", 1.0, "b"), parameter("b", 1.0, "a")]
    assert read(tmp_path, row("smoke", 7, amountFormula="a"), parameters=circle)[0].exchanges[1].amount == 7


def test_distributions(tmp_path):
    spreads = [
        {"distributionType": "LOG_NORMAL_DISTRIBUTION", "geomMean": 1.9, "geomSd": 1.5},
        {"distributionType": "NORMAL_DISTRIBUTION", "mean": 2, "sd": 0.5},
        {"distributionType": "LOG_NORMAL_DISTRIBUTION", "geomMean": 2, "geomSd": 1},
    ]
    lognormal, normal, none = read(tmp_path, *(row("smoke", 2, uncertainty=s) for s in spreads))[0].exchanges[
        1:
    ]
    assert (lognormal.amount, lognormal.uncertainty.distribution.log_variance) == (2, math.log(1.5) ** 2)
    assert (normal.uncertainty.distribution.variance, none.uncertainty) == (0.25, None)


@pytest.mark.parametrize(
    ("system", "pedigree"), [(ECOINVENT_SYSTEM, (1, 2, 3, 4, 5)), (ref("US EPA"), None), (None, None)]
)
def test_only_ecoinvents_system_is_a_pedigree(tmp_path, system, pedigree):
    known = (
        read(tmp_path, row("smoke", 2, dqEntry="(1;2;3;4;5)"), exchangeDqSystem=system)[0]
        .exchanges[1]
        .uncertainty
    )
    assert (known and known.pedigree) == pedigree


def test_the_default_method_gives_the_shares_and_the_others_are_kept(tmp_path):
    found = lcaconv.read(package(tmp_path, *kiln())).get("kiln")
    assert [e.share for e in found.exchanges[:2]] == [75, 25]
    assert [(s.method, s.shares) for s in found.allocation_sets] == [("physical", {"1": 60, "2": 40})]


def test_factors_without_a_default_method_or_a_product_are_not_guessed(tmp_path):
    factors = [factor("PHYSICAL", "jug", 0.6), {"allocationType": "PHYSICAL_ALLOCATION", "value": 0.4}]
    found, report = read(tmp_path, row("plate", 1), row("smoke", 1), allocationFactors=factors)
    assert not any(e.share or e.shares for e in found.exchanges)
    assert all(
        words in messages(report, Kind.REPAIRED) for words in ("stays unallocated", "names no product")
    )


def test_schema_1(tmp_path):
    old = {"flow": ref("clay"), "amount": 2, "input": True, "avoidedProduct": True, "flowProperty": MASS}
    made = process(
        "kiln", category=ref("Firing"), processDocumentation={"reviewDetails": "fine", "copyright": True}
    )
    made["exchanges"] = [{"flow": ref("jug"), "amount": 1, "quantitativeReference": True}, old]
    categories = [
        {"@type": "Category", **ref("Firing"), "category": ref("Pottery")},
        {"@type": "Category", **ref("Pottery")},
    ]
    (found,) = lcaconv.read(package(tmp_path, made, *categories)).processes
    assert [(e.id, e.reference, e.signed_amount, e.group) for e in found.exchanges] == [
        ("1", True, 1, None),
        ("2", False, 2, "avoided product"),
    ]
    assert found.classifications[0].levels == ["Pottery", "Firing"]
    assert (found.reviews[0].details, found.administration.copyright) == ({"en": "fine"}, True)


def test_values_in_quotes_are_read_as_meant(tmp_path):
    quoted = parameter("a", 1.0, "2 * 3", isInputParameter="FALSE")
    found, report = read(tmp_path, row("clay", "2.5", isInput="true"), parameters=[quoted])
    assert (found.exchanges[1].signed_amount, found.parameters[0].amount) == (-2.5, 6)
    assert "'FALSE'" in messages(report, Kind.REPAIRED)


def test_a_zip_with_a_top_folder_and_a_loose_file(tmp_path):
    folder = package(tmp_path / "top" / "export", *kiln())
    archive = shutil.make_archive(tmp_path / "all", "zip", tmp_path / "top")
    expected = lcaconv.read(folder).get("kiln")
    assert lcaconv.read(archive).get("kiln") == expected
    one = folder / "processes" / f"{uid('kiln')}.json"
    assert [e.amount for e in lcaconv.read(one).get("kiln").exchanges] == [
        e.amount for e in expected.exchanges
    ]
    assert (
        lcaconv.read(shutil.copy(one, tmp_path / "top" / "loose.json")).get("kiln").exchanges[2].unit == "t"
    )


def test_what_is_not_converted_is_reported(tmp_path):
    report = convert(
        package(tmp_path / "in", *kiln(), {"@type": "ProductSystem", **ref("all")}), tmp_path / "out", "es2"
    )
    assert "product system is not converted" in messages(report, Kind.SKIPPED)


def test_a_property_of_zero_fails_its_process(tmp_path):
    empty = flow("oil")
    empty["flowProperties"].append({"flowProperty": VOLUME, "conversionFactor": 0})
    inventory = lcaconv.read(package(tmp_path, *kiln(), empty))
    assert [p.label for p in inventory.processes] == ["pit"]
    assert "oil is stated in a property whose factor is 0" in messages(inventory.report, Kind.FAILED)


@pytest.mark.parametrize(
    ("text", "day"),
    [
        ("2011-01-01-05:00", "2011-01-01"),
        ("2023/04/01", "2023-04-01"),
        ("2023", "2023-12-31"),
        ("2023 Q1", None),
    ],
)
def test_a_date_is_taken_as_written(tmp_path, text, day):
    assert read(tmp_path, processDocumentation={"validUntil": text})[0].time.end == day
