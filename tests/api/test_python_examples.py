"""The Python page of the manual, the notebook, and a user's typed script."""

import json
import re
import shutil
import subprocess
import sys

from support import ROOT

import lcaconv

PAGE = (ROOT / "docs" / "python.md").read_text("utf-8")
SCRIPT = ROOT / "tests" / "helpers" / "typed_user_script.py"
_RUN_CELLS = """
import json, sys, tempfile
from IPython.core.interactiveshell import InteractiveShell

tempfile.tempdir = sys.argv[1]
shell = InteractiveShell.instance()
for source in json.load(sys.stdin):
    outcome = shell.run_cell(source)
    outcome.raise_error()
    assert isinstance(outcome.result, list) or "<table" in outcome.result._repr_html_(), source
score, chart = shell.user_ns["lca"].score, shell.user_ns["chart"]
assert score > 0 and abs(chart["kg CO2 eq"].sum() - score) < 1e-9
assert len(sys.modules["matplotlib.pyplot"].gca().patches) == len(chart)
"""


def python(*arguments, **options):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def test_the_code_of_the_page_runs(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", PAGE, re.S)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_page_and_the_script_cover_every_public_name():
    script = SCRIPT.read_text("utf-8")
    assert [name for name in lcaconv.__all__ if not re.search(rf"[`.]{name}\b", PAGE)] == []
    assert [name for name in lcaconv.__all__ if not re.search(rf"\blc\.{name}\b", script)] == []
    assert [kind for kind in lcaconv.Kind if f"| `{kind.name}` | {kind.meaning} |" not in PAGE] == []


def test_the_notebook_runs_and_stores_no_output(tmp_path, monkeypatch):
    notebook = json.loads((ROOT / "examples" / "tour.ipynb").read_text("utf-8"))
    cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    assert not any(cell["outputs"] for cell in cells)
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.setenv("BRIGHTWAY2_DIR", str(tmp_path))
    monkeypatch.setenv("MPLBACKEND", "agg")
    monkeypatch.setenv("MPLCONFIGDIR", str(tmp_path))
    sources = json.dumps(["".join(cell["source"]) for cell in cells])
    python("-c", _RUN_CELLS, tmp_path, input=sources, cwd=ROOT / "examples")


def test_the_script_runs_and_the_library_prints_nothing(tmp_path):
    done = python(SCRIPT, ROOT / "examples" / "bakery", tmp_path)
    assert done.stdout + done.stderr == ""


def test_the_script_passes_mypy():
    # As for any installed package, errors inside lcaconv are not the script's.
    cache = ROOT / ".mypy_cache" / "user"
    python("-m", "mypy", "--strict", "--follow-imports=silent", "--cache-dir", cache, SCRIPT, cwd=ROOT)
