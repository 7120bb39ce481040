"""No file of the user's is deleted or replaced, other than an earlier output under --force."""

import json
import os
import shutil
import zipfile
from pathlib import Path

import pytest
from documents import es1, es2, save, uuid
from support import ROOT, contents

import lcaconv
from lcaconv import Kind
from lcaconv.cli import main
from lcaconv.pipeline.earlier_outputs import MANIFEST, SIGNATURE
from lcaconv.pipeline.outputs import check_output, writing

links = pytest.mark.skipif(os.name != "posix", reason="makes symbolic links")
STORED = sorted((ROOT / "tests" / "stored").glob("*-1/*.zip"))
FUME = f"""<elementaryExchange id="{uuid(5)}" elementaryExchangeId="{uuid(6)}" unitId="{uuid(7)}" amount="2">
<name>Kiln fume</name><unitName>kg</unitName><compartment subcompartmentId="{uuid(8)}">
<compartment>air</compartment><subcompartment>unspecified</subcompartment></compartment>
<outputGroup>4</outputGroup></elementaryExchange>"""


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, "in/brick.spold", es2(exchanges=FUME))
    save(tmp_path, "tile.spold", es2("tile firing", uuid(9)))
    return tmp_path


def convert(words):
    return main(["--to", *words.split()])


def assert_refused(words):
    before = contents(".")
    assert convert(words) == 2
    assert contents(".") == before


def labels(path):
    return [process.label for process in lcaconv.read(path).processes]


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd", "json"])
def test_force_replaces_an_earlier_output_and_keeps_the_rest(here, to):
    mine = {"thesis.txt": b"mine", "ILCD/notes.txt": b"mine", "datasets/own.spold": es2().encode()}
    for name, data in mine.items():
        save(here, f"out/{name}", data)
    assert_refused(f"{to} in -o out")
    assert convert("ilcd in -o out --force") == 0
    assert convert(f"{to} tile.spold -o out --force") == convert(f"{to} tile.spold -o fresh") == 0
    assert contents("out") == contents("fresh") | mine
    assert sorted(os.listdir()) == ["fresh", "in", "out", "tile.spold"]


def test_copies_stay_and_edits_are_kept_aside(here):
    convert("es1 in -o out")
    (written,) = Path("out").glob("*.xml")
    original = written.read_bytes()
    copy = save(here, f"out/process_{uuid(3)}.xml", original)
    for backup in ("out.backup", "out.backup-2"):
        written.write_bytes(original + backup.encode())
        assert convert("es1 in -o out --force") == 0
        assert contents(backup) == {written.name: original + backup.encode()}
    assert written.read_bytes() == copy.read_bytes() == original


@pytest.mark.parametrize("name", ["MasterData/Units.xml", "datasets"])
def test_a_file_of_the_users_in_the_way_is_refused(here, name, capsys):
    convert("es1 in -o out")
    save(here, f"out/{name}", "<mine/>")
    assert_refused("es2 in -o out --force")
    assert str(Path(name)) in capsys.readouterr().err


def test_one_file_takes_the_place_only_of_a_folder_that_is_all_output(here):
    convert("ilcd in -o out.xml")
    mine = save(here, "out.xml/ILCD/mine.txt", "mine")
    assert_refused("es1 in -o out.xml --force")
    mine.unlink()
    assert convert("es1 in -o out.xml --force") == 0
    assert Path("out.xml").is_file()


@pytest.mark.parametrize("words", ["es1 -o a.xml", "es2 -o a.spold", "json -o a.json", "ilcd -o a.zip"])
def test_force_replaces_one_file_only_if_lcaconv_wrote_it(here, words):
    name = words.split()[-1]
    with zipfile.ZipFile("own.zip", "w") as archive:
        archive.write("tile.spold")
    for mine in (es1(), es2(), '{"tool": "lcaconv"}', Path("own.zip").read_bytes()):
        save(here, name, mine)
        assert_refused(f"{words} in --force")
    save(here, name, "")
    assert convert(f"{words} in --force --no-carry") == convert(f"{words} in --force") == 0
    assert convert(f"{words} tile.spold --force") == 0
    assert labels(name) == ["tile firing"]


def test_an_archive_that_a_file_was_added_to_is_refused():
    convert("es1 in -o out.zip")
    with zipfile.ZipFile("out.zip", "a") as archive:
        archive.writestr("notes.txt", "mine")
    assert_refused("es1 in -o out.zip --force")


@pytest.mark.parametrize("stored", STORED, ids=lambda path: path.stem)
def test_outputs_from_before_the_manifest_are_replaced(here, stored):
    shutil.unpack_archive(shutil.copy(stored, "old.zip"), "old")
    save(here, "old/MasterData/Mine.xml", es2())
    assert convert("json tile.spold -o old.zip --force") == convert("json tile.spold -o old --force") == 0
    left = {name for name in contents("old") if "external_docs" not in name} - {MANIFEST}
    assert left == {*contents("old.zip"), "MasterData/Mine.xml"}


def test_a_manifest_reaches_nothing_outside_its_folder(here):
    convert("es1 in -o out")
    save(here, f"out/{MANIFEST}", f"0  ../tile.spold\n0  {here / 'tile.spold'}\n")
    assert convert("json in -o out --force") == 0
    assert labels("tile.spold") == ["tile firing"]


def test_a_rename_that_fails_undoes_the_others(here, monkeypatch):
    convert("es1 in -o out")
    save(here, "out/mine.txt", "mine")
    replace = Path.replace

    def locked(source, target):
        if target.suffix == ".spold":
            raise PermissionError(13, "in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    assert_refused("es2 in -o out --force --flows keep")
    assert not Path("out/MasterData").exists()


@pytest.mark.parametrize("name", ["out", "out.zip"])
def test_a_file_can_be_added_in_pieces(here, name):
    for _ in range(2):
        with writing(here / name, name.endswith(".zip")) as output:
            output.add("a/b.txt", iter([b"one ", b"two"]))
    assert (contents(name)["a/b.txt"], Path("out.backup").exists()) == (b"one two", False)


def test_a_companion_comes_and_goes_with_its_file(here):
    path = here / "out" / "a.csv"
    for companion in (b"first", b"second", None, b"third"):
        check_output(path, [], force=True)
        with writing(path) as output:
            output.write([f"{{{SIGNATURE}}}\r\n"])
            if companion:
                output.add_companion(companion)
        assert contents("out").get("a.csv.lcaconv.carry") == companion
    path.unlink()
    with pytest.raises(lcaconv.UsageError, match="carry exists"):
        check_output(path, [], force=False)


@links
def test_a_linked_output_is_written_through_and_a_linked_input_is_safe(here):
    convert("es1 in -o out")
    Path("link").symlink_to("out")
    assert convert("es1 tile.spold -o link --force") == 0
    assert (Path("link").is_symlink(), labels("out")) == (True, ["tile firing"])
    Path("in/more").symlink_to("../out")
    assert_refused("es1 in -o out --force")
    convert("es1 tile.spold -o one.xml")
    os.link("one.xml", "in/same.xml")
    assert_refused("es1 in -o one.xml --force")


def fill_in(data):
    return data.replace(b",kg,,,", b",kg,,Dust,")


@pytest.mark.parametrize(
    ("option", "edit"),
    [
        ("--unmapped a.csv", fill_in),
        ("--report a.html", lambda data: data.replace(b"What needs", b"What still needs")),
        ("--report a.json", lambda data: data.replace(b"Kiln fume", b"Kiln dust")),
        ("--report a.json", lambda data: json.dumps(json.loads(data) | {"checked": True}).encode()),
    ],
)
def test_a_report_replaces_only_its_own_unedited_output(option, edit):
    path = Path(option.split()[1])
    assert convert(f"ilcd in -o 1 {option}") == convert(f"ilcd in -o 2 {option}") == 0
    saved = path.read_bytes()
    path.write_bytes(edit(saved))
    assert_refused(f"ilcd in -o 3 {option}")
    assert convert(f"ilcd in -o 3 {option} --force") == 0
    assert (path.read_bytes(), Path(f"{path}.backup").read_bytes()) == (saved, edit(saved))


def test_the_functions_that_save_spare_the_users_work(here):
    report = lcaconv.convert("in", "out", to="ilcd")
    for _ in range(2):
        lcaconv.save_unmapped(report, "a.csv")
        lcaconv.save_report(report, "a.html")
    filled = save(here, "a.csv", fill_in(Path("a.csv").read_bytes())).read_bytes()
    with pytest.raises(lcaconv.UsageError, match="edited"):
        lcaconv.save_unmapped(report, "a.csv")
    with pytest.raises(lcaconv.UsageError):
        lcaconv.save_report(report, save(here, "mine.json", "{}"))
    assert (Path("a.csv").read_bytes(), Path("mine.json").read_text()) == (filled, "{}")


@links
@pytest.mark.parametrize(
    "option",
    [
        "--report in/data.json",
        "--report soft.json",
        "--report hard.json",
        "--unmapped in/brick.spold",
        "--lookup more --unmapped more/a.spold",
        "--flows a.csv --unmapped a.csv",
        "--report b.json --unmapped b.json",
    ],
)
def test_not_even_force_lets_a_report_replace_an_input(here, option):
    convert("json tile.spold -o in/data.json --unmapped a.csv")
    save(here, "more/a.spold", es2())
    Path("soft.json").symlink_to("in/data.json")
    os.link("in/data.json", "hard.json")
    assert_refused(f"es1 in -o out --force {option}")


def test_a_report_may_lie_in_the_input_or_the_output():
    for _ in range(2):
        assert convert("json in -o out --force --report in/report.json --unmapped out/flows.csv") == 0
    (process,) = Path("out/processes").iterdir()
    assert_refused(f"json in -o out --force --report {process}")


@links
def test_linked_folders_are_read_once_and_loops_end(here):
    save(here, "elsewhere/tile.spold", Path("tile.spold").read_bytes())
    for link, target in (("a", "../elsewhere"), ("b", "../elsewhere"), ("loop", "."), ("up", "..")):
        Path("in", link).symlink_to(target)
    Path("elsewhere/back").symlink_to("../in")
    assert labels("in") == labels(["in", "elsewhere"]) == ["tile firing", "brick firing"]
    assert [Path(entry.file).name for entry in lcaconv.read("in").report.entries(Kind.SKIPPED)] == ["up"]
