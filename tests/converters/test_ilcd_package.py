"""What ILCD's receivers demand beyond the schema: class and location files, versions and provenance."""

import posixpath

import pytest
from invented import es1, es2, flow, ilcd, row1, row2, row3, tag
from lxml import etree
from support import CORPUS, SHARED, _schema, contents, needs_corpus, trees
from written import convert

import lcaconv
from lcaconv import Kind

USUAL = {
    "classification": "../ILCDClassification.xml",
    "elementaryFlowCategorization": "../ILCDFlowCategorization.xml",
}
PLACES = "//*[local-name()='geography']//@*[name()='location' or name()='subLocation'] | //*[local-name()='location']/text()"


def assert_listed(path):
    """Each class and place of each data set is in the file that it refers to. Returns how many there are."""
    files = {name: etree.fromstring(data) for name, data in contents(path).items() if name.endswith(".xml")}
    count = 0
    for name, root in files.items():
        kind = etree.QName(root).localname
        if not kind.endswith("DataSet"):
            assert _schema(
                f"pyilcd/schemas/ILCD_{'Locations' if 'Loc' in kind else 'Categories'}.xsd"
            ).validate(root)
            continue

        def beside(address, name=name):
            return files[posixpath.normpath(posixpath.join(posixpath.dirname(name), address))]

        for system in root.iter(*("{*}" + usual for usual in USUAL)):
            node = beside(
                system.get("classes") or system.get("categories") or USUAL[etree.QName(system).localname]
            )
            (node,) = [e for e in node if f"{e.get('dataType')}DataSet".lower() == kind.lower()]
            for level in system:
                (node,) = [e for e in node if e.get("name") == level.text]
                count += 1
        listed = {e.get("value") for e in beside(root.get("locations", "../ILCDLocations.xml"))}
        assert set(root.xpath(PLACES)) <= listed
        count += len(root.xpath(PLACES))
    return count


def references(root, name):
    return [e.findtext("{*}shortDescription") for e in root.iter("{*}" + name)]


def test_classes_and_places_are_listed(tmp_path):
    rows = row1("tile", 1, "out0", category='clay & "tiles"', location="R&D"), row1("dust", 2, "out4")
    result = convert(es1("tile", *rows, location="R&D"), "ilcd", tmp_path)
    assert assert_listed(result.path) > 8
    assert not list(lcaconv.read(result.path).report.entries(Kind.SKIPPED))


@needs_corpus
@pytest.mark.parametrize("name", ["ilcd/jrc-sdk.zip", "es2/pyecospold"])
def test_classes_and_places_of_real_files_are_listed(name, tmp_path):
    lcaconv.convert(CORPUS / name, tmp_path / "out.zip", to="ilcd", jobs=1)
    assert assert_listed(tmp_path / "out.zip") > 100


def with_model(name):
    ((file, text),) = es2("tile", row2("tile", 1, "out0")).items()
    model = tag("modellingAndValidation", tag("representativeness", tag("systemModelName", name)))
    return {file: text.replace("</flowData>", "</flowData>" + model)}


@pytest.mark.parametrize(
    ("model", "is_cited"),
    [("Allocation, cut-off by classification", True), ("Undefined", False), ("Ours", False)],
)
def test_the_standing_sources_are_those_that_are_true(model, is_cited, tmp_path):
    out = convert(with_model(model), "ilcd", tmp_path).path
    (root,) = trees(out, "processDataSet")
    assert references(root, "referenceToDataSetFormat") == ["ILCD format", "EcoSpold 2 format"]
    assert references(root, "referenceToConvertedOriginalDataSetFrom") == ["Original data set in EcoSpold 2"]
    assert len(references(root, "referenceToLCAMethodDetails")) == is_cited
    assert (b"Overview and methodology" in b"".join(contents(out).values())) == is_cited
    present = {tree.findtext(".//{*}UUID") for tree in trees(out)}
    assert {key for tree in trees(out) for key in tree.xpath("//@refObjectId")} <= present


def test_the_standing_sources_do_not_travel_back(tmp_path):
    there = convert(with_model("Allocation, cut-off by classification"), "ilcd", tmp_path, carry=True)
    text = b"".join(contents(convert(there, "es2", tmp_path, carry=True).path).values())
    assert not [words for words in (b"ILCD format", b"Original data set", b"Overview") if words in text]


@needs_corpus
def test_a_converted_data_set_has_published_versions_and_keeps_what_its_flows_were(tmp_path):
    out = convert(SHARED / "cases" / "rows-es2", "ilcd", tmp_path, flows=None).path
    assert_listed(out)
    published, written = (
        {
            t.findtext(".//{*}UUID"): t.findtext(".//{*}dataSetVersion")
            for t in trees(path)
            if t.find(".//{*}UUID") is not None
        }
        for path in (CORPUS / "ilcd" / "reference-data.zip", out)
    )
    shared = written.keys() & published.keys()
    assert len(shared) >= 7
    assert {key: written[key] for key in shared} == {key: published[key] for key in shared}
    (gas,) = [t for t in trees(out, "flowDataSet") if t.findtext(".//{*}CASNumber") == "000124-38-9"]
    assert gas.findtext(".//{*}sumFormula") == "CO2"
    assert {"carbonic gas", "Carbon dioxide, fossil"} <= set(gas.findtext(".//{*}synonyms").split("; "))
    assert gas.find(".//{*}referenceToFlowPropertyDataSet").get("version") == "02.00.000"


@needs_corpus
def test_a_statistical_classification_becomes_a_class(tmp_path):
    out = convert(SHARED / "cases" / "rows-es1", "ilcd", tmp_path).path
    (root,) = trees(out, "processDataSet")
    assert "2392" in [e.text for e in root.iter("{*}class")]
    assert root.findtext(".//{*}licenseType") == "Other"
    assert root.findtext(".//{*}accessRestrictions") == "[Access] results only"


def test_a_flow_keeps_its_reference_to_a_property_with_an_ambiguous_unit(tmp_path):
    money = "fdfecf14-ff8a-4e17-b2b2-f938c4b5cc27"
    ((name, text),) = flow("trade", "Product", (money, 1)).items()
    text = text.replace(
        "</referenceToFlowP", tag("common:shortDescription", "Our money") + "</referenceToFlowP", 1
    )
    out = convert(ilcd("shop", row3("trade", 1, "Output")) | {name: text}, "ilcd", tmp_path).path
    (root,) = trees(out, "flowDataSet")
    assert references(root, "referenceToFlowPropertyDataSet") == ["Our money"]
    assert root.find(".//{*}referenceToFlowPropertyDataSet").get("refObjectId") == money
