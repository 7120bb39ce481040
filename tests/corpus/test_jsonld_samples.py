"""Real JSON-LD packages, judged by tools that share no code with lcaconv."""

import json
from collections import Counter

import pytest
from jsonld_support import SAMPLES, convert, json_values, needs_samples, tool
from support import CORPUS, CORPUS_SETS

pytestmark = needs_samples
MODELS = ("openlca-model", "openlca-model-2")
SMALL = ("jsonld/bottle.zip", "jsonld/bw2io/beef.zip", "jsonld/bw2io/wood.zip", "openlca-model-2/json-ld.zip")
OTHERS = ("jsonld/olca/beef-schema5.zip", "jsonld/olca/wood-schema5.zip", "openlca-model/json-ld.zip")
OTHERS += ("jsonld/uslci-2025.zip", "jsonld/uslci-2017.zip")
TARGETS = ("jsonld", "es1", "es2", "ilcd", "simapro")


def whole(values):
    return [pytest.param(value, marks=pytest.mark.whole) for value in values]


def assert_same(source, out, monkeypatch):
    checker = tool("lcimore")
    # It learns the units of each package that it reads.
    known = dict(checker.FACTORS)
    monkeypatch.setattr(checker, "FACTORS", known)
    monkeypatch.setattr(checker.lcicheck, "FACTORS", known)
    assert checker.same(source, out)[1] == []


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("way", ["json-ld jsonld", "json-ld ilcd", "json-ld es2 jsonld", "ilcd jsonld"])
def test_openlca_calculates_what_it_did_from_the_model(tmp_path, model, way):
    first, *targets = way.split()
    path = SAMPLES / model / f"{first}.zip"
    for target in targets:
        assert convert(path, tmp_path / target, target, carry=len(targets) == 1).ok
        path = tmp_path / target
    solver = tool("lcisolve").Model(path)
    results = json.loads((SAMPLES / model / "results.json").read_text("utf-8"))["results"]
    for result in (r for r in results if r["allocation"] == "as defined in processes"):
        expected, found = Counter(), Counter()
        for row in result["inventory"]:
            expected[row["flow"]] += row["amount"] if row["direction"] == "output" else -row["amount"]
        for (name, _), amount in solver.inventory(solver.find(result["process"])).items():
            found[name] += amount
        assert {name: found[name] for name in expected | found} == pytest.approx(
            {name: expected[name] for name in expected | found}, rel=1e-4
        )


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("name", [*SMALL, *whole(OTHERS)])
def test_a_sample_keeps_its_amounts(tmp_path, monkeypatch, name, target):
    assert convert(SAMPLES / name, tmp_path / "out.zip", target).ok
    assert_same(SAMPLES / name, tmp_path / "out.zip", monkeypatch)


@pytest.mark.parametrize(
    "name", ["es1/olca", "es2/pyecospold", *whole(s for s in CORPUS_SETS if "impact" not in s)]
)
def test_the_corpus_keeps_its_amounts(tmp_path, monkeypatch, name):
    assert convert(CORPUS / name, tmp_path / "out.zip", "jsonld").ok
    assert_same(CORPUS / name, tmp_path / "out.zip", monkeypatch)


@pytest.mark.parametrize("target", ["es2", "ilcd"])
@pytest.mark.parametrize("model", MODELS)
def test_a_model_comes_back_whole(tmp_path, model, target):
    source = SAMPLES / model / "json-ld.zip"
    convert(source, tmp_path / "mid.zip", target, flows=None)
    convert(tmp_path / "mid.zip", tmp_path / "back.zip", "jsonld", flows=None)
    assert not json_values(source) - json_values(tmp_path / "back.zip")


@pytest.mark.parametrize("name", ["es1/pyecospold", "es2/pyecospold", "ilcd/loose"])
def test_xml_comes_back_whole(tmp_path, name):
    convert(CORPUS / name, tmp_path / "mid.zip", "jsonld", flows=None)
    convert(tmp_path / "mid.zip", tmp_path / "back.zip", name.partition("/")[0], flows=None)
    assert not tool("lcicheck").facts(CORPUS / name, tmp_path / "back.zip")[1]
