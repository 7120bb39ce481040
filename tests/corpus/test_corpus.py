"""Real files, judged by the corpus's own checker. A large set is converted only once to each format."""

import json
import re
import zipfile
from functools import cache

import pytest
import sentences
from lxml import etree
from support import CORPUS, CORPUS_SETS, LARGE_SETS, XML_FORMATS, lcicheck, marked, needs_corpus

import lcaconv

pytestmark = needs_corpus

WITHOUT_PROCESSES = ("es1/impact-categories.xml", "ilcd/reference-data.zip")
SMALL = [name for name in CORPUS_SETS if name not in LARGE_SETS + WITHOUT_PROCESSES]
DOCUMENTED = {"ilcd": 0.95, "es2": 0.90}


def roots(path):
    return (root for _, root in lcicheck().documents(path))


@cache
def sentences_of(name):
    """What the file format's own citation says is no documentation of the data."""
    documents = list(roots(CORPUS / name))
    by_id = {lcicheck().uuid_of(root): root for root in documents if root.tag.endswith("DataSet")}
    about_format = [x for root in documents for x in root.iter("{*}referenceToDataSetFormat")]
    for element in about_format:
        keys = (x.get("refObjectId", "").lower() for x in element.iter("*"))
        about_format += filter(lambda root: root is not None, (by_id.pop(key, None) for key in keys if key))
    left_out = sentences.sentences(about_format)
    return {text: field for text, field in sentences.sentences(documents).items() if text not in left_out}


def documented(wanted, out):
    return 1 - len(sentences.missing(wanted, roots(out))) / len(wanted)


def convert(source, out, to, **options):
    report = lcaconv.convert(source, out, to=to, jobs=1, **options)
    assert not list(report.entries("failed"))
    return report


def assert_valid(out):
    checked, faults = lcicheck().valid(out)
    assert checked and not faults


def assert_valid_and_same(source, out):
    assert_valid(out)
    checked, faults = lcicheck().same(source, out)
    assert checked and not faults


@pytest.mark.parametrize("to", XML_FORMATS)
@pytest.mark.parametrize("name", marked(*LARGE_SETS))
def test_a_large_set_is_valid_the_same_and_documented(name, to, tmp_path, record_property):
    convert(CORPUS / name, tmp_path / "out", to, flows="keep", carry=False)
    assert_valid_and_same(CORPUS / name, tmp_path / "out")
    if to in DOCUMENTED:
        share = documented(sentences_of(name), tmp_path / "out")
        record_property("documented", share)
        assert share >= DOCUMENTED[to]


@pytest.mark.parametrize("carry", [True, False])
@pytest.mark.parametrize("to", XML_FORMATS)
@pytest.mark.parametrize("name", SMALL)
def test_a_small_set_is_valid_and_the_same(name, to, carry, tmp_path):
    convert(CORPUS / name, tmp_path / "out", to, flows="keep", carry=carry)
    assert_valid_and_same(CORPUS / name, tmp_path / "out")


SHORTFALLS = {
    ("ilcd/jrc-sdk.zip", "es2"): "texts of unit groups, and of sources and contacts that no process cites",
    ("es2/olca", "ilcd"): "one of its three sentences is a path of classes, which ILCD splits into levels",
}


@pytest.mark.parametrize("carry", [True, False])
@pytest.mark.parametrize("to", DOCUMENTED)
@pytest.mark.parametrize("name", [*SMALL, "es2/pyecospold/v2_1.xml"])
def test_a_small_set_is_documented(name, to, carry, tmp_path, request, record_property):
    convert(CORPUS / name, tmp_path / "out", to, flows="keep", carry=carry)
    share = documented(sentences_of(name), tmp_path / "out")
    record_property("documented", share)
    if reason := SHORTFALLS.get((name, to)):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    assert share >= DOCUMENTED[to]


def test_the_processes_of_the_jrc_sample_are_documented_in_es2(tmp_path):
    source = CORPUS / "ilcd/jrc-sdk.zip"
    convert(source, tmp_path / "out", "es2", flows="keep", carry=False)
    wanted = sentences.sentences(root for root in roots(source) if root.tag.endswith("processDataSet"))
    assert documented(wanted, tmp_path / "out") >= DOCUMENTED["es2"]


def spread(items, size):
    return items[:: max(len(items) // size, 1)][:size]


def cut(name, folder, size=25):
    """Some data sets from all over a large set, with everything that they refer to."""
    with zipfile.ZipFile(CORPUS / name) as archive:
        files = sorted(file for file in archive.namelist() if file.lower().endswith((".xml", ".spold")))
        if name.startswith("es1"):
            root = etree.fromstring(archive.read(files[0]))
            root[:] = spread(root.findall("{*}dataset"), size)
            (folder / "slice.xml").write_bytes(etree.tostring(root))
            return folder
        by_id = {file.rpartition("/")[2][:36].lower(): file for file in files if "processes/" not in file}
        chosen = spread([file for file in files if "processes/" in file or file.endswith(".spold")], size)
        for number, file in enumerate(chosen):
            data = archive.read(file)
            (folder / f"{number}.xml").write_bytes(data)
            keys = re.findall(r'refObjectId="([^"]*)"', data.decode(errors="replace"))
            chosen.extend(filter(None, (by_id.pop(key.lower(), None) for key in keys)))
    return folder


SLICES = [f"{name}:8" for name in LARGE_SETS]
SLICES += [pytest.param(f"{name}:25", marks=pytest.mark.whole) for name in LARGE_SETS]


@pytest.fixture(scope="module", params=[*SMALL, *SLICES])
def sample(request, tmp_path_factory):
    """The format and path of a small set, or of a slice of a large one."""
    name, _, size = request.param.partition(":")
    path = cut(name, tmp_path_factory.mktemp("slice"), int(size)) if size else CORPUS / name
    return name.partition("/")[0], path


@pytest.mark.parametrize("through", [*XML_FORMATS, "simapro", "json"])
def test_only_repaired_values_fail_to_come_back(sample, through, tmp_path):
    origin, source = sample
    report = convert(source, tmp_path / "there", through)
    convert(tmp_path / "there", tmp_path / "back", origin)
    if through in XML_FORMATS:
        assert_valid(tmp_path / "there")
    assert_valid(tmp_path / "back")
    checked, missing = lcicheck().facts(source, tmp_path / "back")
    breaks_schema = any("refers to absent" not in fault for fault in lcicheck().valid(source)[1])
    repaired = {entry.field for entry in report.entries("repaired") if entry.field and breaks_schema}
    assert checked
    assert not {path: n for path, n in missing.items() if not any(f"/{f}/" in f"{path}/" for f in repaired)}


def count_exchanges(path):
    tags = ("{*}exchanges/{*}exchange", "*/{*}flowData/{*}exchange")
    tags += tuple(f"*/{{*}}flowData/{{*}}{kind}Exchange" for kind in ("intermediate", "elementary"))
    return sum(len(root.findall(tag)) for root in roots(path) for tag in tags)


@pytest.mark.parametrize("name", ["es1/pyecospold", "es2/pyecospold", "es2/ocelot"])
def test_ecoinvent_flows_reach_ef(name, tmp_path):
    report = convert(CORPUS / name, tmp_path / "out", "ilcd")
    assert report.mapped_flows / (report.mapped_flows + len(report.unmapped_flows)) >= 0.98
    assert count_exchanges(tmp_path / "out") == count_exchanges(CORPUS / name) > 0


def elementary_flows(path):
    """The ids of those in use, told by the flow's data set or, without one, by the exchange's description."""
    kinds, described = {}, {}
    for root in roots(path):
        if root.tag.endswith("flowDataSet"):
            kinds[lcicheck().uuid_of(root)] = root.findtext(".//{*}typeOfDataSet")
        for link in root.iterfind("{*}exchanges/*/{*}referenceToFlowDataSet"):
            described[lcicheck().target_of(link)] = "".join(link.itertext())
    return {
        key
        for key, text in described.items()
        if (
            kinds[key] == "Elementary flow"
            if key in kinds
            else re.search("Emissions to|Resources from", text)
        )
    }


@pytest.mark.parametrize("name", marked("ilcd/jrc-sdk.zip", "ilcd/loose/process.xml", "ilcd/tiangong.zip"))
def test_ilcd_flows_reach_ecoinvent(name, tmp_path, record_property):
    source = CORPUS / name
    if name in LARGE_SETS:
        # Mapping is a step on the pivot, and JSON is the quickest to write.
        report = convert(source, tmp_path / "out.json", "json", flows="ecoinvent")
        written = sum(
            len(p["exchanges"])
            for p in json.loads((tmp_path / "out.json").read_bytes())["processes"]
            if "exchanges" in p
        )
    else:
        report = convert(source, tmp_path / "out", "es2")
        written = count_exchanges(tmp_path / "out")
    flows = elementary_flows(source)
    reached = flows - {flow.id for flow in report.unmapped_flows}
    record_property("reached", f"{len(reached)}/{len(flows)}")
    assert report.mapped_flows >= len(reached) >= 0.8 * len(flows) > 0
    assert written == count_exchanges(source)
