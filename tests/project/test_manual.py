"""The commands and examples of the manual work, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest
from support import ROOT

import lcaconv
from lcaconv import Kind, limits
from lcaconv.cli import main
from lcaconv.pivot import formulas

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / name).read_text("utf-8"), re.S)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copytree(ROOT / "examples" / "bakery", tmp_path / "data")
    shutil.make_archive(tmp_path / "data", "zip", tmp_path / "data")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", ["README.md", "docs/command-line.md", "docs/importers.md"])
def test_commands(page, clone):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    commands = [
        shlex.split(line)[1:] for line in lines if line.startswith("lcaconv ") and "serve" not in line
    ]
    assert commands
    for words in commands:
        assert main(words + ["--force"] * ("--to" in words)) == 0, words


def test_the_demo(clone):
    recipe = re.search(r"^demo:.*?\n\n", (ROOT / "Makefile").read_text(), re.S | re.M)[0]
    assert [main(shlex.split(line)) for line in re.findall(r"/lcaconv (.*)", recipe)] == [0, 0, 0]


@pytest.mark.parametrize("page", ["README.md", "docs/checking.md"])
def test_python(page, clone, capsys):
    exec("".join(blocks(page, "python")), {})
    assert capsys.readouterr().out


def test_the_json_example(clone):
    (clone / "a.json").write_text(blocks("docs/formats.md", "json")[0])
    assert lcaconv.read(clone / "a.json").processes[0].reference.flow.label == "brick"


def test_kinds_and_limits_are_the_real_ones():
    assert all(f"| {kind} |" in (ROOT / "docs" / "command-line.md").read_text("utf-8") for kind in Kind)
    stated = (ROOT / "docs" / "limits.md").read_text("utf-8")
    for figure in (
        f"{limits.DOCUMENT_BYTES // 2**20} MB and about {limits.DOCUMENT_ELEMENTS:,} elements",
        f"{limits.ARCHIVE_MEMBERS:,} files and {limits.ARCHIVE_BYTES // 2**30} GB",
        f"{limits.ARCHIVE_RATIO:,} times",
        f"{formulas.MAX_LENGTH:,} characters and {formulas.MAX_DEPTH} levels",
    ):
        assert figure in stated


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings], anchor
