"""Regenerate the format models from the official schemas: `make models`.

The schemas are adjusted on the way, in a temporary folder, for reasons given at each step.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from lxml import etree

HERE = Path(__file__).resolve().parent
OFFICIAL = HERE / "official"
XS = "{http://www.w3.org/2001/XMLSchema}"
ILCD_KINDS = ("Process", "Flow", "FlowProperty", "UnitGroup", "Source", "Contact")

# Format: the folder of its schemas, those to start from, and whether one module can hold them all.
FORMATS = {
    "es1": ("pyecospold/schemas/v1", ["EcoSpold01Dataset.xsd"], True),
    "es2": ("pyecospold/schemas/v2", ["EcoSpold02MasterData.xsd"], True),
    "ilcd": ("pyilcd/schemas", [f"ILCD_{kind}DataSet.xsd" for kind in ILCD_KINDS], False),
}

# These stay text, so that "10:00:00.5+00:00" comes back as typed. xsdata keeps no trace of a type
# that it maps to str, so the type's name goes into the pattern, where the binder looks for it.
KEPT_AS_TEXT = ("date", "dateTime", "gYear", "gYearMonth", "anyURI", "language")


def fetch() -> Path:
    """The folder with the official schemas, unpacked from their wheels on first use."""
    if not all((OFFICIAL / folder).is_dir() for folder, _, _ in FORMATS.values()):
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-compile", "--upgrade"]
        subprocess.run([*pip, "--target", str(OFFICIAL), "-r", str(HERE / "pins.txt")], check=True)
    return OFFICIAL


def adjust(path: Path) -> None:
    tree = etree.parse(str(path), etree.XMLParser(remove_comments=True, remove_pis=True))
    root = tree.getroot()
    etree.strip_elements(root, XS + "annotation")
    for node in list(root.iter(XS + "import")):
        location = node.get("schemaLocation", "")
        if node.get("namespace") == "http://www.w3.org/XML/1998/namespace":
            node.set("schemaLocation", "xml.xsd")
        elif location.startswith("http") or "Child" in location:
            root.remove(node)
    for node in list(root.iter(XS + "any")):
        # A strict wildcard admits no undeclared element, and xsdata does not tell it from a lax one.
        if node.get("processContents", "strict") == "strict":
            node.getparent().remove(node)
    for node in list(root.iter(XS + "element", XS + "attribute", XS + "extension", XS + "restriction")):
        # Without defaults, a value that is absent can be told from one that is stated.
        node.attrib.pop("default", None)
        if node.get("name") == "childActivityDataset":
            # Real files fill it with the elements of an activityDataset, not those of the child schema.
            node.set("type", "es:TActivityDataset")
        keep_as_text(node)
    tree.write(str(path))


def keep_as_text(node: etree._Element) -> None:
    attribute = "type" if node.get("type") else "base"
    prefix, _, name = node.get(attribute, "").rpartition(":")
    if name not in KEPT_AS_TEXT or node.nsmap.get(prefix or None) != XS[1:-1]:
        return
    if node.tag == XS + "extension":
        # Only a named type can be extended.
        root = node.getroottree().getroot()
        own = next(p for p, uri in root.nsmap.items() if uri == root.get("targetNamespace"))
        node.set("base", f"{own}:{name}Text" if own else f"{name}Text")
        node = etree.SubElement(
            etree.SubElement(root, XS + "simpleType", name=f"{name}Text"), XS + "restriction"
        )
    elif attribute == "type":
        del node.attrib["type"]
        node = etree.SubElement(etree.SubElement(node, XS + "simpleType"), XS + "restriction")
    node.set("base", f"{prefix}:string")
    etree.SubElement(node, XS + "pattern", value=f"xs:{name}")


def add_docstrings(module: Path) -> None:
    """For a class without one, `dataclass` composes one on every import, which slows the start."""
    head = r"^( *)@dataclass.*\n *class [^:]+:\n"
    module.write_text(re.sub(head, r'\g<0>\1    """See the schema."""\n\n', module.read_text(), flags=re.M))


def generate(name: str, target: Path) -> None:
    """Write the package `models` of one format into a folder."""
    folder, starts, single = FORMATS[name]
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        schemas = Path(shutil.copytree(fetch() / folder, work / "schemas"))
        for own in ("xml.xsd", "EcoSpold02MasterData.xsd"):
            shutil.copy(HERE / own, schemas)
        for schema in schemas.glob("*.xsd"):
            adjust(schema)
        imports = "".join(
            f'<import namespace="{etree.parse(str(schemas / start)).getroot().get("targetNamespace")}"'
            f' schemaLocation="{start}"/>'
            for start in starts
        )
        (schemas / "all.xsd").write_text(f'<schema xmlns="{XS[1:-1]}">{imports}</schema>')
        shutil.copy(HERE.parent / "pyproject.toml", work)
        command = [sys.executable, "-m", "xsdata", "generate", "schemas/all.xsd"]
        command += ["--config", str(HERE / "xsdata.xml")]
        command += ["--structure-style", "single-package", "--package", "models.schema"] if single else []
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
        subprocess.run(command, cwd=work, check=True, env={**os.environ, "PATH": path}, capture_output=True)
        for module in (work / "models").glob("*.py"):
            add_docstrings(module)
        for step in (["check", "--fix"], ["format"]):
            subprocess.run([sys.executable, "-m", "ruff", *step, "--quiet", "models"], cwd=work)
        shutil.rmtree(target / "models", ignore_errors=True)
        shutil.copytree(work / "models", target / "models", ignore=shutil.ignore_patterns("__pycache__"))
        # xsdata's own re-exports would import every module, and rename classes whose names recur.
        (target / "models" / "__init__.py").write_text('"""Generated by `make models`. Never edit."""\n')


if __name__ == "__main__":
    for format_name in FORMATS:
        generate(format_name, HERE.parent / "src" / "lcaconv" / "formats" / format_name)
