"""The command line: exit codes, outputs, and what it shows."""

import json
import os
import subprocess
import sys

import pytest
from documents import es1, es2, save, uuid
from support import assert_valid, contents, run

import lcaconv
from lcaconv.cli import main


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(tmp_path, "in/brick.spold", es2())
    return tmp_path


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_the_default_output_and_the_summary(here, capsys):
    assert main(["--from", "es2", "--to", "ilcd", "in"]) == 0
    assert_valid(here / "in-ilcd.zip")
    shown = capsys.readouterr()
    assert (shown.out, "1 process" in shown.err, "in-ilcd.zip" in shown.err) == ("", True, True)
    assert main(["--to", "es1", "in/brick.spold", "--quiet"]) == 0
    assert (names(here), capsys.readouterr().err) == (["brick-es1.zip", "in", "in-ilcd.zip"], "")


def test_the_word_convert_changes_nothing(here):
    assert main(["convert", "--to", "ilcd", "in", "-o", "a.zip"]) == 0
    assert main(["--to", "ilcd", "in", "-o", "b.zip"]) == 0
    assert (here / "a.zip").read_bytes() == (here / "b.zip").read_bytes()


@pytest.mark.parametrize(
    ("to", "name", "is_file"),
    [
        ("es1", "a.xml", True),
        ("es2", "a.SPOLD", True),
        ("json", "a.json", True),
        ("ilcd", "a.xml", False),
        ("es2", "new/a", False),
    ],
)
def test_the_name_decides_the_kind_of_output(here, to, name, is_file):
    assert main(["--to", to, "in", "-o", name]) == 0
    assert (here / name).is_file() == is_file
    assert lcaconv.read(here / name).processes[0].label == "brick firing"


@pytest.mark.parametrize("name", ["ecospold2", "EcoSpold02", "EcoSpold 2", "ES2"])
def test_other_names_of_a_format(here, name):
    assert main(["--from", name, "--to", "ILCD", "in"]) == 0


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        (["--to", "iclb", "in"], "Did you mean 'ilcd'"),
        (["--from", "es1", "--to", "ilcd", "in"], "is EcoSpold 2, not EcoSpold 1"),
        (["--to", "ilcd", "nowhere"], "does not exist"),
        (["--to", "ilcd", "in", "--flows", "ef3.1"], "Did you mean 'ef-3.1'"),
        (["--to", "ilcd", "in", "--profile", "brigthway"], "Did you mean 'brightway'"),
        (["--to", "ilcd", "in", "--jobs", "0"], "1 or more"),
        (["--to", "ilcd", "in", "--report", "r.txt"], ".json or .html"),
        (["--to", "ilcd", "in", "--lookup", "nowhere"], "does not exist"),
        (["--to", "es2", "in", "-o", "in", "--force"], "replace the input"),
        (["--to", "es2", "in/brick.spold", "-o", ".", "--force"], "replace the input"),
        (["--to", "es2", "in", "-o", "in/brick.spold", "--force"], "part of the input"),
    ],
)
def test_wrong_usage_writes_nothing(here, capsys, words, hint):
    before = contents(here)
    assert main(words) == 2
    assert hint in capsys.readouterr().err
    assert (contents(here), names(here)) == (before, ["in"])


@pytest.mark.parametrize("command", [["--to", "es1", "-o", "out", "--force"], ["validate"], ["inspect"]])
def test_wildcards_are_expanded(here, capsys, command):
    save(here, "in [2]/a.spold", es2("tile firing", uuid(7)))
    save(here, "in [2]/b.spold", es2("pipe firing", uuid(8)))
    save(here, "in [2]/cut.xml", es1()[:500])
    assert main([*command, "in [2]/*.spold", "i?/*"]) == 0
    assert "3 " in "".join(capsys.readouterr())
    assert main([*command, "in/*.zip"]) == 2
    assert "*.zip: does not exist" in "".join(capsys.readouterr())


@pytest.mark.parametrize("lookup", [["--lookup", "more/*.spold"], ["--lookup=more/*.spold"]])
def test_what_a_lookup_pattern_matches_is_not_converted(here, lookup):
    save(here, "more/a.spold", es2("tile firing", uuid(7)))
    save(here, "more/b.spold", es2("pipe firing", uuid(8)))
    assert main(["--to", "es1", *lookup, "in", "-o", "out"]) == 0
    assert [process.label for process in lcaconv.read("out").processes] == ["brick firing"]
    assert main(["diff", "in/*.spold", "ou?", *lookup]) == 0


@pytest.mark.skipif(os.name != "posix", reason="Windows allows no * in a name")
def test_an_output_and_a_name_that_exists_are_no_patterns(here):
    save(here, "in/*.spold", es2("tile firing", uuid(7)))
    assert main(["--to", "es1", "in/*.spold", "-o", "i*"]) == 0
    assert [process.label for process in lcaconv.read("i*").processes] == ["tile firing"]


def test_bad_files_are_named_and_the_rest_is_written(here):
    save(here, "in/cut.spold", es2()[:900])
    save(here, "in/empty.xml", "")
    save(here, "in/damaged.zip", b"PK\x03\x04" + b"\x00" * 50)
    save(here, "page.xml", "<html><body/></html>")
    result = run("--to", "ilcd", "in", "page.xml", "-o", "out.zip")
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    for part in (
        "cut.spold: line ",
        "empty.xml: is empty",
        "damaged.zip: the archive is damaged",
        "page.xml: is not EcoSpold",
    ):
        assert part in result.stderr
    assert len(lcaconv.read(here / "out.zip").processes) == 1


def test_nothing_readable_is_exit_2(here, capsys):
    save(here, "cut.xml", es1()[:500])
    assert main(["--to", "ilcd", "cut.xml"]) == 2
    assert "cut.xml" in capsys.readouterr().err
    assert names(here) == ["cut.xml", "in"]


def test_strict_fails_only_for_what_is_lost(here):
    assert main(["--to", "ilcd", "in", "-o", "a.zip", "--strict"]) == 0
    assert main(["--to", "ilcd", "in", "-o", "b.zip", "--strict", "--no-carry", "--report", "r.json"]) == 1
    assert not any(b"lcaconv:carry" in data for data in contents(here / "b.zip").values())
    lost = [
        entry for entry in json.loads((here / "r.json").read_text())["entries"] if entry["kind"] == "lost"
    ]
    assert [(e["dataset"], e["values"]) for e in lost if e["field"] == "version"] == [
        ("brick firing", ["[3, 1, 4, 7]"])
    ]


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(here):
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    subprocess.run([sys.executable, "-m", "lcaconv", "--to", "ilcd", "in"], stderr=theirs, check=True)
    assert b"0%|" in os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)
    assert "%|" not in run("--to", "es1", "in").stderr


def imported(*words):
    code = "import sys, atexit, lcaconv.cli; atexit.register(lambda: print(*sys.modules)); lcaconv.cli.main(sys.argv[1:])"
    return subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True).stdout.split()


def test_help_imports_nothing_heavy():
    words = imported("--help")
    assert {"examples:", "ef-3.1", "lcaconv.cli"} <= set(words)
    assert not [
        name for name in words if name.startswith(("pint", "numpy", "pydantic", "lxml", "lcaconv.formats"))
    ]


def test_a_conversion_imports_only_its_formats(here):
    words = imported("--to", "ilcd", "in")
    assert "lcaconv.formats.ilcd" in words
    assert not [name for name in words if name.startswith(("pint", "numpy", "loky", "lcaconv.formats.es1"))]
