"""A damaged JSON-LD document is named, and the rest is converted."""

import json
import random

import pytest
from jsonld_support import convert, kiln, mass_group, messages, package, uid

import lcaconv
from lcaconv import Kind, limits

KILN = f"processes/{uid('kiln')}.json"


def with_text(folder, change):
    path = package(folder, *kiln()) / KILN
    text = change(path.read_text())
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return lcaconv.read(folder)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda text: text.replace('"name": "kiln",', '"name": "kiln"'), "line 5: is damaged JSON"),
        (lambda text: "\n".join(text.splitlines()[:20]), "line 20: is damaged JSON"),
        (lambda text: "", "is empty"),
        (lambda text: "[]", "expected a JSON object"),
        (
            lambda text: text.replace('"amount": 2,', '"amount": "1,234",'),
            'line 14, exchanges/amount: cannot be understood ("1,234")',
        ),
        (lambda text: text.replace('"blue"', "[" * 300 + "]" * 300), "nested more than 256 levels"),
        (lambda text: text.replace("blue", "x" * 10_000_001), "a text above 10 MB"),
    ],
)
def test_it_is_named_and_the_rest_is_read(tmp_path, change, words):
    inventory = with_text(tmp_path, change)
    (failure,) = inventory.report.entries(Kind.FAILED)
    assert failure.file.endswith(KILN) and words in failure.message
    assert [process.label for process in inventory.processes] == ["pit"]


def test_too_many_values(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_ELEMENTS", 500)
    assert with_text(tmp_path / "a", lambda text: text.replace("blue", "," * 600)).report.ok
    inventory = with_text(tmp_path / "b", lambda text: text.replace('"blue"', str([0] * 600)))
    assert "more than 500 values" in messages(inventory.report, Kind.FAILED)


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_a_line_break_in_a_text(tmp_path, codec):
    inventory = with_text(tmp_path, lambda text: text.replace("dug nearby", "dug\nnear Köln").encode(codec))
    assert inventory.get("kiln").exchanges[2].comment == {"en": "dug\nnear Köln"}


def _places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from _places(node[key])


ODD = (
    None,
    "",
    " ",
    "x",
    "0",
    0,
    -1,
    1e308,
    10**30,
    2.5,
    True,
    [],
    [None],
    [[]],
    {},
    {"@id": 5},
    {"@id": ""},
    "\ud800",
    "a/../b",
)


def fuzz(folder, seed):
    rng = random.Random(seed)
    source = package(folder / "in", *kiln(), *mass_group(kg=1, t=1000))
    paths = sorted(source.rglob("*.json"))
    for path in (*rng.sample(paths, 4), source / KILN):
        tree = json.loads(path.read_text())
        for node, key in rng.choices(list(_places(tree)), k=2):
            node[key] = rng.choice(ODD)
        path.write_text(json.dumps(tree))
    report = convert(source, folder / "out", rng.choice(["jsonld", "jsonld", "es2", "ilcd"]))
    assert "unexpected" not in messages(report, Kind.FAILED)
    assert report.processes == 2 or not report.ok or messages(report, Kind.SKIPPED)
    assert lcaconv.read(folder / "out").report.ok


@pytest.mark.parametrize("seed", range(25))
def test_odd_values_anywhere_give_a_result_or_a_clear_error(tmp_path, seed):
    fuzz(tmp_path, seed)


@pytest.mark.parametrize("folder", ["flows", "locations", "processes"])
@pytest.mark.parametrize("target", ["jsonld", "es2", "json"])
def test_nesting_just_within_the_limit_stops_no_conversion(tmp_path, folder, target):
    source = package(tmp_path / "in", *kiln())
    path = min((source / folder).iterdir())
    path.write_text(path.read_text().replace("{", '{"deep": ' + "[" * 254 + "]" * 254 + ",", 1))
    assert convert(source, tmp_path / "out", target).processes == 2
    assert len(lcaconv.read(tmp_path / "out").processes) == 2


@pytest.mark.parametrize(
    ("name", "target"), [("results/a.csv", "simapro"), ("processes/openlca.json", "json")]
)
def test_other_formats_are_not_claimed_by_their_folder_or_name(tmp_path, name, target):
    (tmp_path / name).parent.mkdir()
    convert(package(tmp_path / "in", *kiln()), tmp_path / name, target, carry=False)
    assert {"clay", "jug"} <= {
        process.reference.flow.label.split(" {")[0] for process in lcaconv.read(tmp_path / name).processes
    }
