"""The package as a user gets it: built, installed outside the checkout, and run from there."""

import ast
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from support import ROOT, assert_valid

PACKAGE = ROOT / "src" / "lcaconv"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))


def call(*command, cwd, **variables):
    environment = {key: value for key, value in os.environ.items() if not re.match("PYTHONPATH|GIT_", key)}
    done = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env=environment | variables,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(*arguments, cwd, **variables):
    return call(sys.executable, "-m", "pip", "--disable-pip-version-check", *arguments, cwd=cwd, **variables)


class Installation:
    """A new environment that holds only lcaconv, and borrows the dependencies of this one."""

    def __init__(self, folder, requirement):
        self.folder = folder
        home = folder / "environment"
        venv.create(home, symlinks=os.name != "nt")
        paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
        self.scripts, self.package = Path(paths["scripts"]), Path(paths["purelib"]) / "lcaconv"
        python = shutil.which("python", path=self.scripts)
        pip("--python", python, "install", "--no-deps", "--no-compile", requirement, cwd=folder)
        # Python does not follow the .pth files of a folder named this way, so the editable lcaconv stays out.
        borrowed = {sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}
        (self.package.parent / "borrowed.pth").write_text("\n".join(borrowed))
        shutil.copytree(ROOT / "examples" / "bakery", folder / "bakery")

    def run(self, program, *arguments):
        return call(shutil.which(program, path=self.scripts), *arguments, cwd=self.folder)

    def assert_converts(self):
        origin, *search_path = self.run(
            "python", "-c", "import lcaconv, sys; print(lcaconv.__file__, *sys.path, sep='\\n')"
        ).splitlines()
        assert Path(origin).parent.samefile(self.package)
        assert str(PACKAGE.parent) not in search_path
        self.run("lcaconv", "--to", "ilcd", "bakery", "-o", "out.zip", "--report", "report.html")
        assert_valid(self.folder / "out.zip")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """A copy of what the build needs, with changes that are not committed yet."""
    folder = tmp_path_factory.mktemp("project")
    shutil.copytree(PACKAGE, folder / "src" / "lcaconv", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def files_of(folder):
    found = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(folder).as_posix() for path in found}


def test_from_a_wheel(project, tmp_path):
    pip("wheel", "--no-deps", "--wheel-dir", tmp_path, project, cwd=tmp_path)
    installed = Installation(tmp_path, *tmp_path.glob("lcaconv-*.whl"))
    assert files_of(installed.package) == files_of(project / "src" / "lcaconv")
    assert files_of(installed.package) >= {"py.typed", "web/static/index.html", "web/static/main.js"}
    installed.assert_converts()
    assert "<script" in (tmp_path / "report.html").read_text(encoding="utf-8")
    # Each of these exits with 0 only for a valid output that equals its source.
    installed.run("lcaconv", "validate", "out.zip")
    installed.run("lcaconv", "diff", "bakery", "out.zip")
    assert "baking" in installed.run("lcaconv", "inspect", "out.zip", "--json")
    installed.run(
        "python", shutil.copy(ROOT / "tests" / "helpers" / "typed_user_script.py", tmp_path), "bakery", "."
    )
    assert_valid(tmp_path / "edited.zip")


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_from_a_git_url(project, tmp_path):
    identity = ("-c", "user.name=Baker", "-c", "user.email=baker@example.org", "-c", "commit.gpgsign=false")
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Copy the project"]):
        call("git", *arguments, cwd=project)
    Installation(tmp_path, f"git+{project.as_uri()}").assert_converts()


def distribution(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def test_every_import_is_a_declared_dependency():
    """The installations above borrow all of this environment, so they would not miss one."""
    extras = PROJECT["project"]["optional-dependencies"]
    wanted = PROJECT["project"]["dependencies"] + [
        r for name in extras.keys() - {"dev"} for r in extras[name]
    ]
    declared, providers = set(map(distribution, wanted)), packages_distributions()
    # pydantic pins its core exactly, so declaring that too could only conflict.
    providers = {**providers, "pydantic_core": ["pydantic"]}
    modules = {name for path in PACKAGE.rglob("*.py") for name in imported_by(path)}
    modules -= {"lcaconv", *sys.stdlib_module_names}
    assert "lxml" in modules
    assert not {name for name in modules if declared.isdisjoint(map(distribution, providers.get(name, ())))}
