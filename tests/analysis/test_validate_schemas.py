"""validate's schema verdicts, held to those of the official XSDs."""

import copy
import random
import zipfile

import pytest
from lxml import etree
from support import CORPUS, CORPUS_SETS, ROOT, XML_FORMATS, marked, needs_corpus, schema_errors, trees

import lcaconv

BAKERY = ROOT / "examples" / "bakery"
BAD_VALUES = ("", " ", "abc", "-1", "0", "1.5", "1,5", "999999", "2020-13-45", "TRUE", "1e3", "x" * 600)
KEYS = ("number", "person", "Validator", "referenceTo", "InternalID", "internalReference", "index", "Id")


def official_errors(data):
    root = etree.fromstring(data)
    # The XSD lets anything pass inside a child, so it is asked about the same content as a parent.
    for child in root.iterfind("{*}childActivityDataset"):
        child.tag = child.tag.replace("childA", "a")
    return schema_errors(root)


def rejected(validation):
    return {p.file for p in validation if p.severity == "error" and p.check != "content"}


def drop(element, rng):
    element.getparent().remove(element)


def duplicate(element, rng):
    element.addnext(copy.deepcopy(element))


def reorder(element, rng):
    parent = element.getparent()
    parent.insert(rng.randrange(len(parent)), element)


def break_value(element, rng):
    if element.attrib and (len(element) or rng.random() < 0.7):
        element.set(rng.choice(element.keys()), rng.choice(BAD_VALUES))
    else:
        element.text = rng.choice(BAD_VALUES)


def drop_attribute(element, rng):
    if element.attrib:
        del element.attrib[rng.choice(element.keys())]


def add_space(element, rng):
    element.text = (element.text or "") + "\n "


def add_unknown(element, rng):
    if rng.random() < 0.5:
        element.set(rng.choice(["colour", "{urn:other}colour"]), "red")
    elif rng.random() < 0.5:
        element.addnext(etree.Element(element.tag + "Too"))
    else:
        # At the end only: libxml2, against the standard, lets a repeatable element follow a wildcard.
        element.append(etree.Element("{urn:other}note"))


def change_key(element, rng):
    """A key or a reference takes a value that nothing has, or that something else has."""
    root = element.getroottree().getroot()
    places = [(e, name) for e in root.iter() for name in e.attrib if any(key in name for key in KEYS)]
    places += [(e, None) for e in root.iter() if "referenceTo" in e.tag and (e.text or "").strip()]
    if places:
        target, name = rng.choice(places)
        value = rng.choice(["77", *(e.get(n) if n else e.text for e, n in places if n == name)])
        target.set(name, value) if name else setattr(target, "text", value)


MUTATIONS = (
    drop,
    duplicate,
    reorder,
    break_value,
    break_value,
    drop_attribute,
    add_space,
    add_unknown,
    change_key,
)


def mutants(documents, count, seed):
    rng = random.Random(seed)
    for _ in range(count):
        root = copy.deepcopy(rng.choice(documents))
        element, mutation = rng.choice(list(root.iterdescendants("*"))), rng.choice(MUTATIONS)
        what = f"{mutation.__name__} {etree.QName(element).localname}"
        mutation(element, rng)
        yield what, etree.tostring(root, encoding="utf-8")


def disagreements(documents, folder, count, seed):
    expected = {}
    for number, (what, data) in enumerate(mutants(documents, count, seed)):
        path = folder / f"{number}.xml"
        path.write_bytes(data)
        expected[str(path)] = what, official_errors(data)
    validation = lcaconv.validate(folder, jobs=1)
    found = rejected(validation)
    assert 0.2 * count < len(found) < 0.9 * count
    return [
        (what, errors[:1] or [str(p) for p in validation if p.file == name and p.check != "content"][:1])
        for name, (what, errors) in expected.items()
        if bool(errors) != (name in found)
    ]


@pytest.mark.parametrize("to", XML_FORMATS)
def test_mutated_documents_get_the_official_verdict(to, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "source.zip", to=to, flows="keep", jobs=1)
    documents = [tree for tree in trees(tmp_path / "source.zip") if schema_errors(tree) == []]
    # No official schema describes this block.
    for tree in documents:
        etree.strip_elements(tree, "{*}usedUserMasterData")
    processes = [tree for tree in documents if tree.tag.endswith("processDataSet")]
    (tmp_path / "mutants").mkdir()
    assert disagreements(documents + 8 * processes, tmp_path / "mutants", 800, seed=1) == []


def corpus_documents(path):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            yield from ((f"{path}/{name}", archive.read(name)) for name in archive.namelist())
    else:
        yield from ((str(p), p.read_bytes()) for p in [path, *sorted(path.rglob("*"))] if p.is_file())


@needs_corpus
@pytest.mark.parametrize("name", marked(*CORPUS_SETS))
def test_real_files_get_the_official_verdict(name):
    official = {}
    for file, data in corpus_documents(CORPUS / name):
        is_data = file.lower().endswith((".xml", ".spold")) and "/external_docs/" not in file
        if is_data and (errors := official_errors(data)) is not None:
            official[file] = errors
    found = rejected(lcaconv.validate(CORPUS / name))
    assert official
    assert {file: errors[:1] for file, errors in official.items() if bool(errors) != (file in found)} == {}
    assert found <= official.keys()
