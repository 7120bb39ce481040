"""Small inputs on which mapping once lost or changed a score. The scores are those of an independent tool."""

from collections import Counter

import pytest
from pytest import approx
from support import SHARED, lcicheck

import lcaconv

CASES = SHARED / "cases"
pytestmark = pytest.mark.skipif(not CASES.is_dir(), reason="the cases are not here")
CLIMATE, FOSSIL, WATER = "climate change", "fossil resources", "water use"


class Converted:
    def __init__(self, case, to, folder, scorer, **options):
        self.report = lcaconv.convert(CASES / case, folder / "out", to=to, jobs=1, **options)
        self.before, self.after = scorer.scores(CASES / case), scorer.scores(folder / "out")
        self.processes = {p.label: p for p in lcaconv.read(folder / "out", ignore_carry=True).processes}
        self.assumed = " ".join(entry.message for entry in self.report.entries("assumed"))

    def rows(self, name=None):
        (process,) = [self.processes[name]] if name else self.processes.values()
        return [e for e in process.exchanges if not e.reference]

    def keeps(self, name):
        return dict(self.after[name]) == approx(dict(self.before[name]), rel=0.01)


@pytest.fixture
def convert(tmp_path, scorer):
    return lambda case, to, **options: Converted(case, to, tmp_path, scorer, **options)


def test_older_ilcd_carbon(convert):
    result = convert("older-ilcd-carbon", "es2")
    assert result.after[""][CLIMATE] == approx(2 + 0.01 * 29.8)
    assert result.keeps("")
    assert "fossil" in result.assumed


def test_federal_list(convert):
    scores = convert("federal-list", "ilcd").after
    assert scores["boiler"][CLIMATE] == approx(2.298)
    assert (scores["lignite pit"][FOSSIL], scores["oil well"][FOSSIL]) == approx((9.41, 43.4))
    assert scores["intake"][WATER] == approx(42.95)
    assert scores["outfall"]["eutrophication, marine"] == approx(14.007 / 17.031, rel=0.01)
    assert scores["dust"]["particulate matter"] > 0


def test_water_by_mass(convert):
    result = convert("water-by-mass", "es2")
    rows = [(e.flow.label, e.flow.compartment[0], e.amount, e.unit) for e in result.rows()]
    assert rows == [("Water, river", "natural resource", 3, "m3"), ("Water", "air", 3, "m3")]
    assert "1,000 kg/m3" in result.assumed


def test_simapro_names(convert):
    result = convert("simapro-names", "ilcd")
    rows = {
        name: (e.flow.label, e.amount, e.unit, e.location)
        for name in result.processes
        for e in result.rows(name)
    }
    assert rows == {
        "regional ammonia": ("ammonia", 1, "kg", "FR"),
        "regional water": ("river water", 1, "m3", "ES"),
        "gas by volume": ("natural gas", 36, "MJ", None),
        "coal by energy": ("hard coal", 10, "MJ", None),
        "rated oil": ("crude oil", 41, "MJ", None),
        "nitrogen dioxide": ("nitrogen dioxide", 1, "kg", None),
        "CFC-14": ("FC-14", 1, "kg", None),
    }
    assert all(result.after[name] for name in rows)


def test_regional_water(convert):
    result = convert("regional-water", "ilcd")
    assert [(e.flow.label, e.location) for e in result.rows()] == [("river water", "FI"), ("Water", "FI")]
    assert 0 < result.after[""][WATER] < 0.001 * 42.95


@pytest.mark.parametrize("to", ["es2", "ilcd"])
def test_openlca_compartments(to, convert):
    result = convert("openlca-compartments", to)
    assert (result.report.mapped_flows, result.report.unmapped_flows) == (3, [])
    assert result.after[""][CLIMATE] == approx(0.07)
    assert result.after[""]["eutrophication, marine"] == approx(0.002 * 14.007 / 62.004, rel=0.01)


def test_ecoinvent_wrong_target(convert):
    result = convert("ecoinvent-wrong-target", "ilcd")
    for name in ("peat", "soil carbon", "trichloroethane", "phosphorus", "2,4-D"):
        assert result.before[name] and result.keeps(name)
    (peat,) = result.rows("peat")
    assert (peat.flow.id, peat.amount) == ("e2fba107-6555-11dd-ad8b-0800200c9a66", 9.76)
    # ecoinvent 3.9 has no factor for the first two, and lends the third that of all chromium.
    targets = {"perfluoropentane": "PFC-41-12", "lithium": "lithium", "chromium III": "chromium (iii)"}
    for name, target in targets.items():
        assert result.rows(name)[0].flow.label == target
        assert result.after[name]


def test_ef_wrong_target(convert):
    result = convert("ef-wrong-target", "es2")
    for name in ("peat cutting", "degreasing", "soil carbon uptake"):
        assert result.before[name] and result.keeps(name)
    assert result.after["carbon dioxide to soil"] == Counter()
    assert result.rows("metiram spraying")[0].flow.label == "metiram"


def test_ef_only_flows(convert):
    result = convert("ef-only-flows", "es2")
    assert not result.report.unmapped_flows
    for name in set(result.processes) - {"freshwater", "ammonia to water"}:
        assert result.before[name] and result.keeps(name)
    assert result.rows("freshwater")[0].flow.label == "Water, unspecified natural origin"
    nitrogen = [side["ammonia to water"]["eutrophication, marine"] for side in (result.before, result.after)]
    assert nitrogen[1] == approx(nitrogen[0], rel=0.001)


@pytest.mark.parametrize("profile", [None, "brightway"])
def test_land_direction(profile, convert, tmp_path):
    result = convert("land-direction", "es2", profile=profile, carry=False)
    assert [(e.direction, e.amount) for e in result.rows()] == [("input", 2), ("input", 2)]
    assert result.keeps("")
    lcaconv.convert(tmp_path / "out", tmp_path / "back", to="ilcd")
    _, before, after = lcaconv.read(tmp_path / "back", ignore_carry=True).processes[0].exchanges
    assert [(e.direction, e.amount) for e in (before, after)] == [("input", 2), ("output", 2)]
    assert after.flow.label == "to arable"


@pytest.mark.parametrize("profile", [None, "brightway", "openlca"])
def test_emission_as_input(profile, convert):
    (row,) = convert("emission-as-input", "es2", profile=profile).rows()
    assert (row.flow.label, row.direction, row.amount) == ("Carbon dioxide, fossil", "output", -0.25)


@pytest.mark.parametrize("flows", [None, "keep"])
def test_process_without_flows(flows, convert):
    rows = convert("process-without-flows", "es2", flows=flows).rows()
    assert [(e.flow.kind, *e.flow.compartment) for e in rows] == [
        ("elementary", "air", "unspecified"),
        ("elementary", "water", "surface water"),
        ("elementary", "natural resource", "in ground"),
    ]


@pytest.mark.parametrize("back", [None, "keep"])
def test_kept_flows_come_back_as_they_were(back, tmp_path):
    source = CASES / "process-without-flows"
    lcaconv.convert(source, tmp_path / "there", to="es2", flows="keep")
    lcaconv.convert(tmp_path / "there", tmp_path / "back", to="ilcd", flows=back)
    assert not lcaconv.diff(source, tmp_path / "back").differences


def test_resource_in_group_5(convert):
    result = convert("resource-in-group-5", "es2")
    assert [e.flow.kind for e in result.rows()] == ["elementary"] * 2
    assert (result.after[""][FOSSIL], result.after[""]["land use"]) == approx((0.03 * 43.4, 0.02 * 139.1))


def test_gas_two_masses(convert):
    result = convert("gas-two-masses", "es2")
    assert result.after[""][FOSSIL] == approx(40)
    assert any("UUID is in MJ" in entry.message for entry in result.report.entries("repaired"))


def test_elementary_reference(convert):
    reference = convert("elementary-reference", "es2").processes["oil settling"].reference
    assert (reference.flow.label, reference.signed_amount, reference.unit) == ("crude oil", -1000, "MJ")


@pytest.mark.parametrize(
    ("case", "there", "back"),
    [
        *((case, "ilcd", "es1") for case in ("simapro-names", "regional-water", "federal-list")),
        ("ecoinvent-wrong-target", "ilcd", "es2"),
        *((case, "es2", "ilcd") for case in ("land-direction", "ef-wrong-target", "gas-two-masses")),
        *((case, "es1", "ilcd") for case in ("process-without-flows", "emission-as-input", "water-by-mass")),
    ],
)
def test_the_way_back_gives_every_value_back(case, there, back, tmp_path):
    lcaconv.convert(CASES / case, tmp_path / "there", to=there)
    lcaconv.convert(tmp_path / "there", tmp_path / "back", to=back)
    checked, missing = lcicheck().facts(CASES / case, tmp_path / "back")
    assert checked
    # The schema wants leading zeros, which these inputs lack.
    assert not [path for path in missing if not path.endswith("CASNumber")]
