"""The real bw2io imports what the brightway profile writes, and bw2calc finds the expected score."""

import importlib
from itertools import count

import pytest
from bakery import BAKERY, EXACT_SHARE, ROUNDED_SHARE, SAME_IN_EF, inventory
from invented import es2, row2, spread2
from pytest import approx
from support import CORPUS, needs_corpus
from written import both_ecospolds, convert

import lcaconv

pytestmark = pytest.mark.filterwarnings("ignore")
# An invented method, with a weight for each flow so that no error can hide.
WEIGHTS = {
    "Oil, crude": 3,
    "Carbon dioxide, fossil": 1,
    "Methane, non-fossil": 2700,
    "Nitrate": 50,
    "Occupation, annual crop": 0.7,
}
METHOD = ("invented",)
_names = (f"import {number}" for number in count())


@pytest.fixture(scope="module")
def brightway(tmp_path_factory):
    """bw2data, in a project of its own with the biosphere that comes with bw2io."""
    with pytest.MonkeyPatch.context() as patch:
        # bw2data reads this when it is imported.
        patch.setenv("BRIGHTWAY2_DIR", str(tmp_path_factory.mktemp("brightway")))
        bw2data = importlib.import_module("bw2data")
        bw2data.projects.set_current("lcaconv")
        importlib.import_module("bw2io").create_default_biosphere3()
        names = {
            flow.key: SAME_IN_EF.get(flow["name"], flow["name"]) for flow in bw2data.Database("biosphere3")
        }
        bw2data.Method(METHOD).write([(key, WEIGHTS[name]) for key, name in names.items() if name in WEIGHTS])
        yield bw2data


def extract(path, to):
    import bw2io

    if to == "es1":
        return bw2io.SingleOutputEcospold1Importer(str(path), next(_names), use_mp=False)
    return bw2io.SingleOutputEcospold2Importer(str(path / "datasets"), next(_names), use_mp=False)


def imported(path, to):
    importer = extract(path, to)
    importer.apply_strategies()
    return importer


@pytest.fixture(scope="module")
def mapping(tmp_path_factory):
    """No biosphere has the bakery's flour dust, so a user has to say what it is."""
    path = tmp_path_factory.mktemp("mapping") / "dust.csv"
    path.write_text('SourceFlowName,TargetFlowName\nFlour dust,"Particulate Matter, > 10 um"\n')
    return path


@both_ecospolds
@pytest.mark.parametrize("carry", [False, True])
def test_the_bakery_from_ilcd_has_the_same_score(carry, to, brightway, mapping, tmp_path):
    import bw2calc

    in_ilcd = convert(BAKERY, "ilcd", tmp_path, flows=None, carry=carry)
    result = convert(in_ilcd, to, tmp_path, flows=mapping, carry=carry, profile="brightway")
    importer = imported(result.path, to)
    exchanges = sum(len(dataset.rows) for dataset in result.datasets)
    assert importer.statistics(print_stats=False)[:3] == (6, exchanges, 0)
    (bread,) = [node for node in importer.write_database() if node["name"] == "bread baking"]
    lca = bw2calc.LCA({bread: 1}, METHOD)
    lca.lci()
    lca.lcia()
    amounts = inventory(EXACT_SHARE if carry else ROUNDED_SHARE)
    # bw2data stores amounts as 32-bit numbers.
    assert lca.score == approx(sum(weight * amounts[name] for name, weight in WEIGHTS.items()), rel=1e-6)


@both_ecospolds
def test_output_without_a_profile_imports_with_its_carry(to, brightway, tmp_path):
    in_ilcd = convert(BAKERY, "ilcd", tmp_path, flows=None, carry=True)
    result = convert(in_ilcd, to, tmp_path, flows=None, carry=True, split=True)
    exchanges = sum(len(dataset.rows) for dataset in result.datasets)
    assert imported(result.path, to).statistics(print_stats=False)[:2] == (6, exchanges)


@both_ecospolds
def test_distributions_never_make_it_raise_or_change_an_amount(to, brightway, tmp_path):
    spreads = [
        spread2("triangular", minValue=1, mostLikelyValue=1.5, maxValue=4),
        spread2("beta", minValue=1, mostFrequentValue=1.5, maxValue=4),
        spread2("gamma", shape=3, scale=0.5, minValue=0),
        spread2("binomial", n=8, p=0.25),
        spread2("lognormal", meanValue=2, mu="NaN", varianceWithPedigreeUncertainty="Infinity"),
    ]
    rows = [row2(f"x{number}", 2, "out4", "kg", spread) for number, spread in enumerate(spreads)]
    result = convert(es2("p", row2("p", 2, "out0"), *rows), to, tmp_path, profile="brightway")
    (dataset,) = imported(result.path, to).data
    assert [exchange["amount"] for exchange in dataset["exchanges"]] == [2] * 6


@both_ecospolds
@pytest.mark.parametrize(("by_products", "expected"), [((), 1), ((2,), 2), ((0, 2, 3), 2)])
def test_a_reference_of_amount_zero_gives_way(by_products, expected, to, brightway, tmp_path):
    rows = [row2(f"x{amount}", amount, "out2") for amount in by_products]
    source = es2("p", row2("p", 0, "out0"), row2("y", 5, "out4"), *rows)
    result = convert(source, to, tmp_path, profile="brightway")
    (dataset,) = imported(result.path, to).data
    assert [e["amount"] for e in dataset["exchanges"] if e["type"] == "production"] == [expected]
    assert result.said("changed", "reference") or result.said("changed", "process")


@needs_corpus
@both_ecospolds
@pytest.mark.parametrize(
    "name", ["es2/ocelot", "es2/pyecospold", "ilcd/jrc-sdk.zip", "ilcd/loose", "es1/bw2io-uslci"]
)
def test_real_data_imports_with_one_product_for_each_process(name, to, brightway, tmp_path):
    report = lcaconv.convert(CORPUS / name, tmp_path / "out", to=to, profile="brightway", jobs=1)
    data = imported(tmp_path / "out", to).data
    products = [sum(exchange["type"] == "production" for exchange in found["exchanges"]) for found in data]
    assert products == [1] * report.processes
