"""One archive for each process, and a salt for ids."""

import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from invented import es2, row2, save, uid
from support import CORPUS, ROOT, assert_valid, contents, lcicheck, needs_corpus, trees, xml_values
from written import every_target

import lcaconv
from lcaconv import Kind
from lcaconv.cli import main
from lcaconv.pipeline import workers

BAKERY = ROOT / "examples" / "bakery"


def links(paths):
    """By name: the id of each process, and those of its providers."""
    processes = lcaconv.read(paths, ignore_carry=True).processes
    providers = ([e.provider for e in p.exchanges if e.provider] for p in processes)
    return {
        p.label: (p.es2.activity_id or p.id, {link.activity_id or link.id for link in found})
        for p, found in zip(processes, providers, strict=True)
    }


def by_name(found):
    names = {key: name for name, (key, _) in found.items()}
    return {name: {names[key] for key in providers} for name, (_, providers) in found.items()}


@every_target
def test_the_archives_together_are_the_whole(to, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "whole", to=to)
    report = lcaconv.convert(BAKERY, tmp_path / "each", to=to, separate=True, strict=True)
    archives = sorted((tmp_path / "each").glob("*.zip"))
    assert report.ok
    assert len(archives) == report.processes == 5
    for archive in archives:
        assert_valid(archive)
        (process,) = lcaconv.read(archive).processes
        assert all(e.unit and not e.flow.absent for e in process.exchanges)
    assert links(archives) == links(tmp_path / "whole")
    assert not lcaconv.diff(tmp_path / "each", tmp_path / "whole").differences
    lcaconv.convert(tmp_path / "each", tmp_path / "back", to="es2")
    assert not xml_values(BAKERY) - xml_values(tmp_path / "back")


@needs_corpus
def test_an_ilcd_archive_holds_what_it_refers_to_and_no_more(tmp_path):
    source = CORPUS / "ilcd" / "jrc-sdk.zip"
    report = lcaconv.convert(source, tmp_path / "each", to="ilcd", separate=True, jobs=1)
    given = {tree.findtext(".//{*}UUID") for tree in trees(source) if "process" not in tree.tag} - {None}
    for archive in (tmp_path / "each").glob("*.zip"):
        assert not lcicheck().valid(archive)[1]
        present = {tree.findtext(".//{*}UUID") for tree in trees(archive) if "process" not in tree.tag}
        wanted = {key for tree in trees(archive) for key in tree.xpath("//@refObjectId")}
        assert wanted & given == present & given
    assert report.processes == 7
    assert any("none of the archives" in entry.message for entry in report.entries(Kind.LOST))


def test_each_archive_takes_its_own_documents(tmp_path):
    processes = [lcaconv.Process.create(name, unit="kg") for name in ("tile", "brick")]
    plan = lcaconv.Source(id=uid("plan"), name={"en": "plan"}, files=["../external_docs/the%20plan.txt"])
    processes[0].citations = [lcaconv.Citation(source=plan)]
    inventory = lcaconv.Inventory(processes, attachments={"the plan.txt": b"kiln", "plan.txt": b"other"})
    report = lcaconv.write(inventory, tmp_path / "out", to="ilcd", separate=True)
    held = {p.name[:4]: [n for n in contents(p) if "external" in n] for p in (tmp_path / "out").glob("*.zip")}
    assert held == {"tile": ["ILCD/external_docs/the plan.txt"], "bric": []}
    assert [entry.values for entry in report.entries(Kind.LOST)] == [("plan.txt",)]


@pytest.mark.parametrize("to", ["es2", "ilcd", "json"])
def test_a_salt_changes_every_process_id_and_no_link(to, tmp_path):
    found = []
    for number, salt in enumerate([None, "a", "A"]):
        assert lcaconv.convert(BAKERY, tmp_path / str(number), to=to, salt=salt).ok
        found.append(links(tmp_path / str(number)))
    assert len({key for variant in found for key, _ in variant.values()}) == 15
    assert by_name(found[0]) == by_name(found[1]) == by_name(found[2])
    assert any(by_name(found[0]).values())


@pytest.mark.parametrize("to", ["es2", "ilcd"])
def test_links_to_the_lookup_keep_their_ids(to, tmp_path):
    clay = row2("clay", 2, "in5", activityLinkId=uid("activity pit"))
    mine = save(es2("kiln", row2("tile", 1, "out0"), clay), tmp_path / "mine")
    background = save(es2("pit", row2("clay", 1, "out0")), tmp_path / "background")
    lcaconv.convert(background, tmp_path / "b", to=to)
    lcaconv.convert(mine, tmp_path / "m", to=to, lookup=background, salt="x")
    assert by_name(links([tmp_path / "b", tmp_path / "m"])) == {"pit": set(), "kiln": {"pit"}}


def test_the_same_bytes_in_threads_and_workers(tmp_path, monkeypatch):
    def run(name, salt, **options):
        lcaconv.convert(BAKERY, tmp_path / name, to="ilcd", flows="keep", salt=salt, separate=True, **options)
        return contents(tmp_path / name)

    with ThreadPoolExecutor(2) as threads:
        first, second = threads.map(run, "ab", "ab")
    assert len(first.keys() | second.keys()) == 10
    monkeypatch.setattr(workers, "WORKERS_ABOVE", 0)
    assert run("workers", "a", jobs=2) == first


def test_the_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(BAKERY, "bakery")
    assert main(["--to", "ilcd", "bakery", "--separate", "--salt", "2030"]) == 0
    assert len(list((tmp_path / "bakery-ilcd").glob("*.zip"))) == 5
    assert main(["--to", "ilcd", "bakery", "--separate", "-o", "all.zip"]) == 2
    assert main(["--to", "ilcd", "bakery", "--salt", ""]) == 2
    assert main(["--to", "es1", "bakery", "--salt", "x"]) == 2
    assert "a salt changes nothing" in capsys.readouterr().err
