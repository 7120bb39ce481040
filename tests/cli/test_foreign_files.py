"""A file that no converter reads is told what it is, and what to do."""

import bz2
import io
import shutil
import tarfile
import zipfile

import pytest
from support import ROOT

import lcaconv
from lcaconv.cli import main

BAKING = ROOT / "examples" / "bakery" / "datasets" / "baking.spold"


def zipped(*names):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name in names:
            archive.writestr(name, "<a/>")
    return data.getvalue()


def tarred(*names):
    with tarfile.open(fileobj=(data := io.BytesIO()), mode="w:gz") as archive:
        for name in names:
            archive.addfile(tarfile.TarInfo(name))
    return data.getvalue()


DERBY = zipped("service.properties", "seg0/c10.dat", "log/log.ctrl")
WORKBOOK = zipped("[Content_Types].xml", "xl/workbook.xml")
FILES = {
    "mine.zolca": (DERBY, "Export > JSON-LD"),
    "cut.zolca": (DERBY[:40], "Export > JSON-LD"),
    "renamed-zolca.zip": (DERBY, "Export > JSON-LD"),
    "inventory.xlsx": (WORKBOOK, "is a spreadsheet. Import it"),
    "inventory.xls": (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "is a spreadsheet. Import it"),
    "inventory.ods": (zipped("mimetype", "content.xml"), "is a spreadsheet. Import it"),
    "mine.bw2package": (bz2.compress(b"[]"), "BW2Package.import_file"),
    "backup.tar.gz": (tarred("mine.1a2b/.project-name.json"), "restore_project_directory"),
    "databases.db": (b"SQLite format 3\0", "from_brightway"),
    "matrices.zip": (zipped("datapackage.json", "a_matrix.indices.npy"), "from_brightway"),
    "node.json": (b'{"processInformation": {"dataSetInformation": {}}}', "from the node as XML"),
    "wrapped.json": (b'{\n "processDataSet": {"@version": "1.1"}}', "from the node as XML"),
    "later.json": (b'{"version": "1.1", "processInformation": {}}', "from the node as XML"),
    "PROCESS.NX1": (b"\0\1\2", "SimaPro CSV"),
    "mine.GaBiDB": (b"\0\1\2", "as ILCD"),
    "data.rar": (b"Rar!\x1a\x07\x00", "Unpack it"),
    "data.tar.gz": (tarred("a.spold"), "Unpack it"),
}
BESIDE_DATA = {
    "table.csv": (b"name,amount\nsteel,2\n", "no SimaPro CSV"),
    "epd.pdf": (b"%PDF-1.7", "ILCD+EPD"),
    "list.json": (b'{"startIndex": 0, "pageSize": 500, "data": []}', "from the node as XML"),
}


@pytest.mark.parametrize("name", FILES | BESIDE_DATA)
@pytest.mark.parametrize("given", ["file", "folder", "archive"])
def test_alone_it_gets_the_way_forward(tmp_path, capsys, name, given):
    data, advice = (FILES | BESIDE_DATA)[name]
    (tmp_path / "in").mkdir()
    (path := tmp_path / "in" / name).write_bytes(data)
    if given == "archive":
        path = shutil.make_archive(tmp_path / "outer", "zip", path.parent)
        advice = "Unpack the outer one" if name.endswith(".zip") else advice
    source = path.parent if given == "folder" else path
    assert main(["--to", "ilcd", str(source), "-o", str(tmp_path / "out")]) == 2
    shown = capsys.readouterr().err
    assert (name in shown, advice in shown, len(shown.splitlines())) == (True, True, 2)


def test_beside_data_it_fails_only_if_named_and_is_never_passed_over_in_silence(tmp_path):
    (folder := tmp_path / "in").mkdir()
    shutil.copy(BAKING, folder)
    (zolca := folder / "mine.zolca").write_bytes(DERBY)
    (folder / "table.csv").write_bytes(BESIDE_DATA["table.csv"][0])
    for inputs, lookup, ok in ((folder, None, True), ([BAKING, zolca], None, False), (BAKING, zolca, True)):
        report = lcaconv.convert(inputs, tmp_path / "out.zip", to="es2", lookup=lookup, force=True)
        summary = " ".join(report.summary().split())
        assert (report.ok, report.processes) == (ok, 1)
        assert "mine.zolca" in summary and "Export > JSON-LD" in summary
        assert "table.csv" not in summary


def test_the_folder_of_a_database_is_told_among_its_many_files(tmp_path):
    zipfile.ZipFile(
        io.BytesIO(zipped("service.properties", *(f"seg0/c{n}.dat" for n in range(20))))
    ).extractall(tmp_path)
    with pytest.raises(lcaconv.InputError, match="Export > JSON-LD"):
        lcaconv.read(tmp_path)


def test_a_nodes_json_is_not_taken_for_json_ld_in_a_folder_of_that_name(tmp_path):
    (tmp_path / "processes").mkdir()
    (tmp_path / "processes" / "a.json").write_bytes(FILES["wrapped.json"][0])
    with pytest.raises(lcaconv.InputError, match="from the node as XML"):
        lcaconv.read(tmp_path)
