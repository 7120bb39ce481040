"""The real bw2io imports what the brightway profile writes, and bw2calc finds the expected score."""

import importlib
import math
import zipfile
from collections import Counter
from itertools import count

import pytest
from bakery import BAKERY, EXACT_SHARE, ROUNDED_SHARE, SAME_IN_EF, inventory
from brightway_recipe import brightway_scores, follow_recipe
from invented import es1, es2, row1, row2, save, spread2, uid
from pytest import approx
from support import CORPUS, needs_corpus
from written import both_ecospolds, convert

import lcaconv
from lcaconv.reporting.link_fields import UNSOLVABLE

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
        bw2data.projects.set_current("mine")
        importlib.import_module("bw2io").create_default_biosphere3()
        names = {
            flow.key: SAME_IN_EF.get(flow["name"], flow["name"]) for flow in bw2data.Database("biosphere3")
        }
        bw2data.Method(METHOD).write([(key, WEIGHTS[name]) for key, name in names.items() if name in WEIGHTS])
        yield bw2data


def extract(path, to, **options):
    import bw2io

    if to == "es1":
        return bw2io.SingleOutputEcospold1Importer(str(path), next(_names), use_mp=False)
    return bw2io.SingleOutputEcospold2Importer(str(path / "datasets"), next(_names), use_mp=False, **options)


def imported(path, to, **options):
    importer = extract(path, to, **options)
    importer.apply_strategies()
    return importer


@pytest.fixture(scope="module")
def mapping(tmp_path_factory):
    """No biosphere has the bakery's flour dust, so a user has to say what it is."""
    path = tmp_path_factory.mktemp("mapping") / "dust.csv"
    path.write_text('SourceFlowName,TargetFlowName\nFlour dust,"Particulate Matter, > 10 um"\n')
    return path


@both_ecospolds
@pytest.mark.parametrize("carry", [False, True, None], ids=["from ILCD", "with its carry", "directly"])
def test_the_bakery_has_the_same_score(carry, to, brightway, mapping, tmp_path):
    import bw2calc

    source = BAKERY if carry is None else convert(BAKERY, "ilcd", tmp_path, flows=None, carry=carry)
    result = convert(source, to, tmp_path, flows=mapping, carry=bool(carry), profile="brightway")
    importer = imported(result.path, to)
    exchanges = sum(len(dataset.rows) for dataset in result.datasets)
    assert importer.statistics(print_stats=False)[:3] == (6, exchanges, 0)
    (bread,) = [node for node in importer.write_database() if node["name"] == "bread baking"]
    lca = bw2calc.LCA({bread: 1}, METHOD)
    lca.lci()
    lca.lcia()
    amounts = inventory(ROUNDED_SHARE if carry is False else EXACT_SHARE)
    # bw2data stores amounts as 32-bit numbers.
    assert lca.score == approx(sum(weight * amounts[name] for name, weight in WEIGHTS.items()), rel=1e-6)


@both_ecospolds
def test_output_without_a_profile_imports_with_its_carry(to, brightway, tmp_path):
    in_ilcd = convert(BAKERY, "ilcd", tmp_path, flows=None, carry=True)
    result = convert(in_ilcd, to, tmp_path, flows=None, carry=True, split=True)
    exchanges = sum(len(dataset.rows) for dataset in result.datasets)
    importer = imported(result.path, to, add_product_information=False)
    assert importer.statistics(print_stats=False)[:2] == (6, exchanges)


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


def calculated(source, to, folder, **options):
    """The report, and the score of each process, after the manual's recipe."""
    source = save(source, folder / "source") if isinstance(source, dict) else source
    options = {"jobs": 1, "carry": False} | options
    report = lcaconv.convert(source, folder / "converted", to=to, profile="brightway", **options)
    database = follow_recipe(folder, to)
    scores = brightway_scores(database, METHOD)
    assert report.ok and len(scores) == report.processes
    assert all(math.isfinite(score) for _, score in scores)
    return report, dict(scores)


def emitting(name, *rows, amount=1):
    return es2(name, row2(name, amount, "out0"), row2("Carbon dioxide, fossil", 1, "out4"), *rows)


def use(name, amount, stated=False):
    link = uid(f"activity {name}") if stated else None
    return row2(name, amount, "in5", id=uid(f"use of {name}"), activityLinkId=link)


@both_ecospolds
def test_no_process_spoils_another(to, brightway, tmp_path):
    files = emitting("washing", use("washing", 1)) | emitting("paving", use("washing", 2))
    files |= emitting("stated", use("stated", 1, stated=True))
    files |= emitting("hen", use("egg", 4, stated=True)) | emitting("egg", use("hen", 0.25, stated=True))
    files |= emitting("broken", use("paving", "INF"))
    files |= emitting("idle", amount=0) | emitting("waiting", use("idle", 1, stated=True))
    files |= es1("sorting", row1("sorting", 1, "out0"), row1("sorting", 1, "in5"))
    report, scores = calculated(files, to, tmp_path)
    assert (scores.pop("paving"), scores.pop("sorting"), set(scores.values())) == (3, 0, {1})
    named = {entry.dataset for entry in report if entry.field == UNSOLVABLE}
    assert named == {"washing", "stated", "hen", "egg", "broken", "idle", "sorting"}


@both_ecospolds
def test_by_products_and_wastes_keep_their_effect(to, brightway, tmp_path):
    files = emitting("straw") | emitting("farm", row2("straw", 5, "out2"), row2("husks", 1, "out2"))
    files |= emitting("hens", use("husks", 3))
    files |= emitting("twice", row2("twice", 3, "out2", id=uid("more")))
    files |= emitting("landfill") | emitting("cup", row2("landfill", 0.2, "out3"))
    files |= emitting("ash", amount=-1) | emitting("stove", row2("ash", 0.5, "out2"))
    _, scores = calculated(files, to, tmp_path)
    expected = {"farm": 1, "hens": 1, "twice": 0.25, "cup": 1.2, "stove": 1.5}
    assert {name: scores[name] for name in expected} == approx(expected, rel=1e-6)


def part_of_uslci(folder):
    """Its processes of forestry and wood, which need each other and much that is not there."""
    with zipfile.ZipFile(CORPUS / "es2" / "uslci-2018.zip") as archive:
        for name in archive.namelist():
            data = archive.read(name)
            if b"softwood" in data.partition(b"</activityName>")[0].lower() and len(data) < 30_000:
                archive.extract(name, folder)
    return folder


@needs_corpus
@both_ecospolds
def test_the_recipe_on_real_data(to, brightway, tmp_path):
    names = ["es2/ocelot", "es2/pyecospold", "ilcd/jrc-sdk.zip", "ilcd/loose", "es1/bw2io-uslci"]
    report, scores = calculated(
        [*(CORPUS / name for name in names), part_of_uslci(tmp_path / "uslci")], to, tmp_path
    )
    assert report.count("unmapped") and report.count("unlinked") and any(scores.values())
    products = [len(node.production()) for node in brightway.Database("mine")]
    assert products == [1] * report.processes


@needs_corpus
@pytest.mark.whole
@both_ecospolds
@pytest.mark.parametrize("name", ["es1/uslci-2021.zip", "es2/uslci-2018.zip", "ilcd/tiangong.zip"])
def test_every_process_of_a_whole_database_has_a_finite_score(name, to, brightway, tmp_path):
    _, scores = calculated(CORPUS / name, to, tmp_path)
    assert any(scores.values())
    if "uslci" in name and to == "es2":
        made = [process for process in lcaconv.read(CORPUS / name).processes if process.reference]
        makers = Counter(process.reference.flow.label for process in made)
        links = [
            exchange.provider
            for process in lcaconv.read(tmp_path / "converted").processes
            for exchange in process.exchanges
            if exchange.signed_amount < 0 and exchange.flow.kind == "product"
            if makers[exchange.flow.label] == 1
        ]
        print(f"{name}: {sum(map(bool, links))} of {len(links)} inputs with one maker are linked")
        assert sum(map(bool, links)) >= 0.98 * len(links) > 0
