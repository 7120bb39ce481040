"""What tests share: the official schemas, the corpus and its checker, and the command."""

import importlib.util
import subprocess
import sys
import zipfile
from collections import Counter
from copy import deepcopy
from functools import cache
from pathlib import Path

import generate
import pytest
from lxml import etree

import lcaconv
from lcaconv.pipeline.earlier_outputs import MANIFEST

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"
CORPUS = SHARED / "corpus"
# Named one by one, so that a set that is added to the corpus cannot break a test.
CORPUS_SETS = (
    "es1/antelope-uslci.zip",
    "es1/bw2io-export",
    "es1/bw2io-uslci",
    "es1/impact-categories.xml",
    "es1/olca",
    "es1/pyecospold",
    "es1/uslci-2021.zip",
    "es2/bw2io",
    "es2/ecospold2matrix",
    "es2/ocelot",
    "es2/olca",
    "es2/pyecospold",
    "es2/spold2",
    "es2/tidas",
    "es2/uslci-2018.zip",
    "es2/volca",
    "ilcd/indata-epd",
    "ilcd/jrc-sdk.zip",
    "ilcd/loose",
    "ilcd/reference-data.zip",
    "ilcd/tiangong.zip",
)
LARGE_SETS = ("es1/uslci-2021.zip", "es2/uslci-2018.zip", "ilcd/tiangong.zip")
XML_FORMATS = ("es1", "es2", "ilcd")
needs_corpus = pytest.mark.skipif(not CORPUS.is_dir(), reason="the corpus of real files is not here")


def marked(*names):
    """Sets of the corpus as parameters, of which the large ones run only with `-m whole`."""
    return [pytest.param(name, marks=[pytest.mark.whole] * (name in LARGE_SETS)) for name in names]


_LANGUAGE_OR_EMPTY = """><xs:simpleType><xs:union memberTypes="xs:language"><xs:simpleType>
<xs:restriction base="xs:string"><xs:length value="0"/></xs:restriction>
</xs:simpleType></xs:union></xs:simpleType></xs:attribute>"""
_ILCD = {f"{kind[0].lower()}{kind[1:]}DataSet": kind for kind in generate.ILCD_KINDS}


@cache
def lcicheck():
    """The checker that comes with the corpus. It shares no code with lcaconv."""
    spec = importlib.util.spec_from_file_location("lcicheck", SHARED / "tools" / "lcicheck.py")
    module = sys.modules["lcicheck"] = importlib.util.module_from_spec(spec)
    exec(compile(Path(spec.origin).read_text(), spec.origin, "exec"), module.__dict__)
    module.SCHEMAS = generate.fetch()
    return module


class _Offline(etree.Resolver):
    def resolve(self, url, _, context):
        if url.startswith("http"):
            # As in the W3C's own schema, xml:lang may be empty.
            text = (
                (generate.HERE / "xml.xsd").read_text().replace(' type="xs:language"/>', _LANGUAGE_OR_EMPTY)
            )
            return self.resolve_string(text.encode(), context)
        # libxml2 fails on a default for xml:lang under xs:unique.
        text = Path(url).read_bytes().replace(b'"xml:lang" default="en"', b'"xml:lang"')
        return self.resolve_string(text, context, base_url=url)


@cache
def _schema(relative):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Offline())
    return etree.XMLSchema(etree.parse(str(generate.fetch() / relative), parser))


def schema_errors(root):
    """What the official schema says against a document, or None if there is no schema for it."""
    name = etree.QName(root)
    if name.localname in _ILCD:
        if root.find(".//{*}typeOfDataSet[.='EPD']") is not None:
            # ILCD+EPD adds this one value to the types of a process.
            root = deepcopy(root)
            root.find(".//{*}typeOfDataSet").text = "LCI result"
        schema = _schema(f"pyilcd/schemas/ILCD_{_ILCD[name.localname]}DataSet.xsd")
    elif name.localname == "ecoSpold":
        is_es2 = "02" in (name.namespace or "")
        schema = _schema(
            "pyecospold/schemas/" + ("v2/EcoSpold02.xsd" if is_es2 else "v1/EcoSpold01Dataset.xsd")
        )
    else:
        return None
    schema.validate(root)
    return [error.message for error in schema.error_log]


def contents(path):
    """The bytes of each file of an output, by its name there."""
    path = Path(path)
    if path.is_dir():
        files = (p for p in sorted(path.rglob("*")) if p.is_file() and p.name != MANIFEST)
        return {p.relative_to(path).as_posix(): p.read_bytes() for p in files}
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}
    return {path.name: path.read_bytes()}


def trees(path, root=None):
    """The XML documents of an output, or those with one root element."""
    found = [
        etree.fromstring(data) for name, data in contents(path).items() if name.endswith((".xml", ".spold"))
    ]
    return [tree for tree in found if root in (None, etree.QName(tree).localname)]


def assert_valid(path):
    verdicts = [errors for tree in trees(path) if (errors := schema_errors(tree)) is not None]
    assert verdicts
    assert not [error for errors in verdicts for error in errors]


def write_read(processes, folder, to, **options):
    """Write, check the output and that writing left its argument alone, and read back."""
    before = [process.model_dump_json() for process in processes]
    out = Path(folder) / f"written-{to}"
    report = lcaconv.write(processes, out, to=to, force=True, **{"flows": "keep", **options})
    assert report.ok, report
    assert [process.model_dump_json() for process in processes] == before
    if to != "json":
        assert_valid(out)
    return lcaconv.read(out), report


def run(*arguments, **options):
    """The command, in a process of its own."""
    command = [sys.executable, "-m", "lcaconv", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=300, **options)


def _normal(text):
    text = " ".join(text.split())
    try:
        return f"{float({'true': '1', 'false': '0'}.get(text, text)):.12g}"
    except ValueError:
        return text


def xml_values(path):
    """Every value of the data sets under a path, with the names that lead to it. The carry is left out."""
    values = Counter()

    def walk(element, above):
        name = etree.QName(element)
        if not (name.namespace or "").startswith("urn:lcaconv:carry"):
            here = f"{above}/{name.localname}"
            texts = [(f"{here}/@{etree.QName(key).localname}", text) for key, text in element.items()]
            values.update(
                (field, _normal(text)) for field, text in (*texts, (here, element.text or "")) if text.strip()
            )
            for child in element.iterchildren("*"):
                walk(child, here)

    for tree in trees(path):
        if not etree.QName(tree).localname.startswith(("valid", "CategorySystem", "ILCDLocations")):
            walk(tree, "")
    # The address of a neighbouring file follows from the layout, and a root's attributes stand once per file.
    return Counter(
        {
            key: n
            for key, n in values.items()
            if not key[0].endswith("/@uri") and not key[0].startswith("/ecoSpold/@")
        }
    )
