"""Real files, judged by tools that share no code with lcaconv."""

import csv
import importlib
import io
import json
import re
import zipfile
from collections import Counter

import openlca_mirror
import pytest
from bakery import BAKERY
from simapro_files import TANNERY, saved
from support import CORPUS, SHARED, needs_corpus
from web_support import Client, folder_files, serving

import lcaconv
from lcaconv.converters.simapro import shortcuts
from lcaconv.formats.simapro import model

SAMPLES = SHARED / "samples"
FILES = [
    *(f"simapro/bw/{name}.csv" for name in ("allocation", "process", "project_params", "stages", "waste")),
    *("simapro/bw/waste_scenario.csv", "simapro/scripts/lcopt.csv", "simapro/scripts/pizzol.csv"),
    "openlca-model-2/simapro.csv",
]
SETS = ["es1/pyecospold", "es2/ocelot", "es2/pyecospold", "ilcd/jrc-sdk.zip", "ilcd/loose"]
HEADINGS = {*model.FIELDS, *model.TABLES, *model.BLOCKS}


@pytest.fixture
def tool(monkeypatch):
    """lcimore keeps the units of each file that it has seen, so they are put back."""
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    monkeypatch.syspath_prepend(SHARED / "tools")
    sizes = importlib.import_module("lcimore").FACTORS
    before = dict(sizes)
    yield importlib.import_module
    sizes.clear()
    sizes.update(before)


@needs_corpus
@pytest.mark.parametrize("name", FILES)
def test_samples_keep_their_amounts(tmp_path, tool, name):
    for to in ("es1", "es2", "ilcd", "jsonld", "simapro"):
        assert lcaconv.convert(SAMPLES / name, tmp_path / to, to=to, flows="keep", jobs=1).ok
        total, faults = tool("lcimore").same(SAMPLES / name, tmp_path / to)
        assert total
        assert not faults, to


def cell_values(path):
    """Each with the first cell of its row. Header, headings, dates and decimal signs are respelled."""
    data = path.read_bytes()
    text = data.decode("utf-8" if "µ".encode() in data else "cp1252")
    found = Counter()
    for row in csv.reader(io.StringIO(text), delimiter="," if "separator: Comma" in text else ";"):
        cells = [" ".join(cell.replace("\x7f", " ").split()) for cell in row]
        if any(cells) and not re.match(r"\{|\d+[/.]\d+[/.]\d+$", cells[0]):
            for cell in filter(None, cells[1:]):
                is_number = re.fullmatch(r"-?\d+([.,]\d*)?([eE][-+]?\d+)?", cell)
                found[cells[0], float(cell.replace(",", ".")) if is_number else cell] += 1
            found[cells[0]] = int(cells[0] not in HEADINGS)
    return found


@needs_corpus
@pytest.mark.parametrize("name", ["simapro/bw/allocation.csv", "simapro/bw/stages.csv", FILES[-1]])
def test_samples_come_back(tmp_path, name):
    wanted = cell_values(SAMPLES / name)
    assert len(wanted) > 50
    for by in ("es1", "es2", "ilcd", "jsonld"):
        lcaconv.convert(SAMPLES / name, tmp_path / by, to=by, jobs=1)
        lcaconv.convert(tmp_path / by, back := tmp_path / f"{by}.csv", to="simapro", jobs=1)
        assert not list(wanted - cell_values(back)), by


@needs_corpus
def test_units_after_a_process_without_an_end():
    (tank,) = lcaconv.read(SAMPLES / "simapro/bw/weird_units.csv").processes
    assert (tank.exchanges[1].amount, tank.exchanges[1].unit) == (pytest.approx(1e-12, rel=1e-9, abs=0), "kg")


@needs_corpus
@pytest.mark.parametrize("name", SETS)
def test_another_reader_finds_every_process_and_provider(tmp_path, tool, monkeypatch, name):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    reader = pytest.importorskip("bw_simapro_csv")
    out = tmp_path / "out.csv"
    report = lcaconv.convert(CORPUS / name, out, to="simapro", flows="keep", jobs=1)
    assert not tool("lcimore").same(CORPUS / name, out)[1]
    blocks = reader.SimaProCSV(out, write_logs=False, stderr_logs=False).blocks
    processes = [block.blocks for block in blocks if type(block).__name__ == "Process"]

    def names(*headings):
        return [row["name"] for p in processes for h in headings if h in p for row in p[h].parsed]

    stand_ins = out.read_bytes().count(b"A stand-in by lcaconv")
    assert len(processes) == report.processes + stand_ins
    products = names("Products", "Waste treatment")
    assert len({name.lower() for name in products}) == len(products)
    assert set(names("Materials/fuels", "Electricity/heat", "Waste to treatment", "Avoided products")) <= set(
        products
    )


@needs_corpus
@pytest.mark.parametrize(
    "name", ["simapro/olca/beef.csv", "openlca-model/simapro.csv", "simapro/olca/process.csv"]
)
def test_the_shortcuts_give_the_same_remainder(monkeypatch, name):
    quick = [item.remainder for item in lcaconv.read(SAMPLES / name, jobs=1).processes]
    monkeypatch.setattr(shortcuts, "lowered_cells", lambda *_: None)
    monkeypatch.setattr(shortcuts, "stands_as_lowered", lambda *_: False)
    assert quick == [item.remainder for item in lcaconv.read(SAMPLES / name, jobs=1).processes]


@needs_corpus
def test_the_cider_has_openlcas_result(tmp_path):
    model = SAMPLES / "openlca-model"
    results = json.loads((model / "results.json").read_text("utf-8"))["results"]
    (wanted,) = [r for r in results if r["process"] == "cider making" and "physical" in r["allocation"]]
    lcaconv.convert(model / "simapro.csv", tmp_path / "out.zip", to="jsonld", flows="keep", jobs=1)
    found = openlca_mirror.inventory(openlca_mirror.imported(tmp_path / "out.zip"), "cider making")
    signs = {"input": -1, "output": 1}
    assert found == pytest.approx(
        {r["flow"]: signs[r["direction"]] * r["amount"] for r in wanted["inventory"]}
    )


def test_a_download_holds_the_side_file_and_an_upload_uses_it(tmp_path):
    with serving() as server:
        client = Client(server.port)
        job = client.start(
            action="convert", input=client.upload(folder_files(BAKERY)), to="simapro", one_file=True
        )
        with zipfile.ZipFile(io.BytesIO(client.download(job, "result"))) as archive:
            files = [(name, archive.read(name)) for name in archive.namelist()]
        assert sorted(name for name, _ in files) == ["lcaconv.carry", "processes.csv"]
        job = client.start(action="convert", input=client.upload(files), to="json", one_file=True)
        back = lcaconv.read(saved(tmp_path, client.download(job, "result"), "back.json"))
        assert {p.id for p in back.processes} == {p.id for p in lcaconv.read(BAKERY).processes}
        upload = client.upload([("tannery.txt", TANNERY.encode())])
        job = client.start(action="convert", input=upload, to="simapro", one_file=True, carry=False)
        assert b"\r\nGlue;kg;4;" in client.download(job, "result")
