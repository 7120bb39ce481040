"""The commands and examples of the manual work, and its links lead somewhere."""

import re
import shlex
import shutil
import tomllib
from itertools import pairwise
from pathlib import Path

import bw_projects
import pytest
from bakery import BAKERY
from support import ROOT

import lcaconv
from lcaconv import Kind, limits
from lcaconv.cli import main, serve
from lcaconv.pivot import formulas

PAGES = [
    "README.md",
    *sorted(page.relative_to(ROOT).as_posix() for page in (ROOT / "docs").rglob("*.md")),
]
# The names that the manual gives to a reader's own data, and the format in which the bakery plays each.
OWN_DATA = {
    "es2": ["data", "data.zip", "mine", "ecoinvent", "ecoinvent-3.10-cutoff"],
    "ilcd": ["ilcd.zip"],
    "jsonld": ["export.zip"],
    "simapro": ["agribalyse.csv"],
}


def text(name):
    return (ROOT / name).read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", text(name), re.S)


def commands(name):
    """The lines of its `sh` blocks, and the whole commands in cells of tables, in order."""
    found = re.findall(r"```sh\n((?s:.*?))```|^\|.*\| (`lcaconv .*`) \|$", text(name), re.M)
    lines = [line for block, cell in found for line in block.splitlines() or re.findall("`(.*?)`", cell)]
    return [words for line in lines if (words := shlex.split(line, comments=True))]


@pytest.fixture(scope="module")
def own_data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    for to, names in OWN_DATA.items():
        for name in names:
            lcaconv.convert(BAKERY, folder / name, to=to, carry=False)
    baking = BAKERY / "datasets" / "baking.spold"
    lcaconv.convert(baking, folder / "mine.csv", to="simapro", lookup=BAKERY, carry=False)
    return folder


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def supply(words, own_data):
    """Put the reader's own data that these words name into the current folder."""
    for name in {word.split("/")[0] for word in words} - {""}:
        if (own_data / name).exists() and not Path(name).exists():
            (shutil.copytree if (own_data / name).is_dir() else shutil.copy)(own_data / name, name)


def run(words, own_data):
    """Run a command as it is typed. One that would install or not return is only checked."""
    match words:
        case ["lcaconv", "serve", *options]:
            serve._parser().parse_args(options)
        case ["lcaconv", *arguments]:
            supply([word for before, word in pairwise(words) if before != "-o"], own_data)
            assert main(arguments) == 0, words
        case ["pip", "install", what]:
            extras = tomllib.loads(text("pyproject.toml"))["project"]["optional-dependencies"]
            assert set(re.fullmatch(r"\.\[(.*)\]", what)[1].split(",")) <= set(extras)
        case ["python", script, *_] if script.startswith("benchmarks/"):
            assert (ROOT / script).exists()
        case _:
            pytest.fail(f"No test runs {words}")


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)])
def test_commands(page, clone, own_data):
    for words in commands(page):
        run(words, own_data)


def test_the_summary_is_the_real_one(clone, capsys):
    assert main(commands("README.md")[1][1:]) == 0
    summary = capsys.readouterr().err
    assert summary in blocks("README.md", "text")
    assert summary in blocks("docs/command-line.md", "text")


def test_a_foreground_links_into_a_background_that_was_converted_apart(clone, own_data):
    for words in commands("docs/journeys.md")[:2]:
        run(words, own_data)
    assert len(list(lcaconv.validate("mine.zip"))) == 3
    assert list(lcaconv.validate("mine.zip", lookup="background.zip")) == []


def test_an_edit_is_the_only_difference_after_the_way_back(clone):
    there, back, compare = (words[1:] for words in commands("docs/journeys.md")[-3:])
    assert main(there) == 0
    # The bakery takes 0.6 kWh, which ILCD states in MJ.
    (file,) = [f for f in clone.glob("to-edit/ILCD/processes/*") if b">2.16<" in f.read_bytes()]
    file.write_bytes(file.read_bytes().replace(b">2.16<", b">1.8<"))
    assert (main(back), main(compare)) == (0, 1)
    changes = lcaconv.diff("examples/bakery", "edited")
    assert {(change.process.split(" [")[0], change.exchange.split(" (")[0]) for change in changes} == {
        ("bread baking", "electricity")
    }
    power = lcaconv.read("edited").get("bread baking").exchange("electricity")
    assert (power.amount, power.unit) == (pytest.approx(0.5), "kWh")


@pytest.mark.parametrize("page", PAGES)
def test_what_a_page_tells_to_run_exists(page, own_data):
    for line in re.findall(r"`(pip install [^`]*)`", text(page)):
        run(shlex.split(line), own_data)
    for target in re.findall(r"`make ([\w-]+)`", text(page)):
        assert f"\n{target}:" in text("Makefile")
    for path in re.findall(r"(?<![\w/])(?:tests|benchmarks|scripts)/[\w/]+(?:\.py)?", text(page)):
        assert (ROOT / path).exists(), path


def test_the_readme_lists_every_page():
    assert [page for page in PAGES if page.count("/") == 1 and f"]({page}) |" not in text("README.md")] == []


def test_the_demo(clone):
    recipe = re.search(r"^demo:.*?\n\n", (ROOT / "Makefile").read_text(), re.S | re.M)[0]
    assert [main(shlex.split(line)) for line in re.findall(r"/lcaconv (.*)", recipe)] == [0, 0, 0]


# The code of python.md and importers.md has tests of its own.
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("page", ["README.md", "docs/journeys.md", "docs/brightway.md"])
def test_python(page, clone, own_data, capsys):
    bw_projects.small_project()
    code = "".join(blocks(page, "python"))
    supply(re.findall(r'to_brightway\("(.*?)"', code), own_data)
    exec(code, {})
    assert "Wrote 6 processes" in capsys.readouterr().out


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


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    page = ROOT / page
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings], anchor
