"""Packages reuse ids. A process takes the flow that came with it."""

import shutil

import pytest
from invented import flow, ilcd, quantity, row3, save, uid
from support import SHARED, needs_corpus
from written import convert, every_target

import lcaconv

VOLUME = "93a60a56-a3c8-22da-a746-0800200c9a66"


def package(name, *sand):
    return (
        ilcd(name, row3(name, 1, "Output"), row3("sand", 5, "Input"))
        | flow(name)
        | flow("sand", "Product", *sand)
    )


def units_of(path):
    return {
        p.label: (e.amount, e.unit)
        for p in lcaconv.read(path).processes
        for e in p.exchanges
        if not e.reference
    }


@every_target
def test_each_folder_has_its_own_flow(to, tmp_path):
    for name, sand in (("a", ()), ("b", [(VOLUME, 1)]), ("c", ())):
        save(package(name, *sand), tmp_path / "in" / name)
    assert units_of(convert(tmp_path / "in", to, tmp_path).path) == {
        "a": (5, "kg"),
        "b": (5, "m3"),
        "c": (5, "kg"),
    }


def test_each_archive_has_its_own_unit_group(tmp_path):
    archives = []
    for name, unit in (("a", "kg"), ("b", "t")):
        folder = save(package(name, (uid("load"), 1)) | quantity("load", (unit, 1)), tmp_path / name)
        archives.append(shutil.make_archive(folder, "zip", folder))
    assert units_of(archives) == {"a": (5, "kg"), "b": (5, "t")}
    for to in ("es2", "ilcd"):
        lcaconv.convert(archives, tmp_path / to, to=to, carry=False)
        in_kg = {name: n * {"kg": 1, "t": 1000}[unit] for name, (n, unit) in units_of(tmp_path / to).items()}
        assert in_kg == pytest.approx({"a": 5, "b": 5000})


@needs_corpus
def test_one_flow_with_two_units(tmp_path):
    out = convert(SHARED / "cases" / "one-flow-two-units", "es2", tmp_path).path
    assert sorted(units_of(out).values()) == [(5, "kg"), (5, "m3")]
