"""A part of an output finds what belongs to it."""

from pathlib import Path

import pytest
from documents import es2, save, uuid

import lcaconv
from lcaconv.pipeline.detection import detect
from lcaconv.pipeline.input_files import Files


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, "brick.spold", es2())
    save(tmp_path, "tile.spold", es2("tile firing", uuid(9)))
    return tmp_path


def sides(*paths):
    found = detect([Path(path) for path in paths], [], Files(), Path())
    return [
        (Path(member.name).resolve().relative_to(Path.cwd()).as_posix(), is_lookup)
        for member, is_lookup in found.sides
    ]


def test_one_file_has_its_companion_as_its_own_side_file(here):
    lcaconv.convert("brick.spold", "out", to="es1")
    Path("out/lcaconv.carry").rename("tile.spold.lcaconv.carry")
    assert (
        sides("tile.spold")
        == sides("tile.spold", "tile.spold.lcaconv.carry")
        == [("tile.spold.lcaconv.carry", False)]
    )


def test_each_input_finds_its_side_file_once():
    lcaconv.convert("brick.spold", "a", to="es1")
    lcaconv.convert(["brick.spold", "tile.spold"], "b", to="es1")
    assert sides("a", *Path("b").glob("*.xml")) == [("a/lcaconv.carry", False), ("b/lcaconv.carry", True)]


@pytest.mark.parametrize(("inside", "part"), [(".", "out/ILCD/processes"), ("out/ILCD/processes", "*.xml")])
def test_a_process_finds_the_flows_beside_its_folder(here, monkeypatch, inside, part):
    lcaconv.convert("brick.spold", "out", to="ilcd", carry=False)
    save(here, "out/ILCD/flows/broken.zip", "not an archive")
    monkeypatch.chdir(inside)
    inventory = lcaconv.read(list(Path().glob(part)))
    assert inventory.processes[0].exchange("clay").unit == "kg"
    assert inventory.report.ok
