"""The mapping pages against the mapping documents of openLCA and Lavoisier."""

import re

import pytest
from mapping_pages import CARRY_ONLY, carried, table
from support import SHARED

DOCUMENTS = SHARED / "mappings"
pytestmark = pytest.mark.skipif(not DOCUMENTS.is_dir(), reason="the mapping documents are not here")

LIKE_TO_LIKE = "a comment stays a comment on the same subject; openLCA puts it under applicability"
GARBLED = "the copy of this row is misspelt or cut off"
SAME_PLACE = "the page names other fields of the same place, as it names two at most"
# For each document: source, target, and where lcaconv differs, by reason.
EXCEPTIONS = {
    ("lavoisier-es2-to-ilcd.md", "es2", "ilcd"): {
        "a comment links nothing, so openLCA's extension is written": "exchange/@activityLinkId",
        "a named production volume is a variable, which formulas can use": "exchange/@productionVolumeAmount exchange/productionVolumeUncertainty",
        "ILCD has a field for the part of a source": "@pageNumbers",
        "it is about the data set, not the person": "@isActiveAuthor",
        "comments are for readers, so ids stay in the carry": "activity/@parentActivityId",
        "the page names the data set that is referred to, and the document the reference": "@sourceYear activity/@datasetIcon",
        SAME_PLACE: "exchange/compartment/subcompartment uncertainty/undefined/@standardDeviation95",
    },
    ("openlca-es1-to-ilcd.txt", "es1", "ilcd"): {
        LIKE_TO_LIKE: "@generalComment @text",
        "the row is that of a source's number, which is bookkeeping": "@number",
        GARBLED: "@type @version @percent @productionVolume @samplingProcedure @extrapolations",
    },
    ("openlca-es2-to-ilcd.txt", "es2", "ilcd"): {
        LIKE_TO_LIKE: "generalComment comment",
        GARBLED: "includedActivitiesStart",
        SAME_PLACE: "uncertainty",
    },
    ("openlca-ilcd-to-es2.txt", "ilcd", "es2"): {
        "the document describes a beta of EcoSpold 2, whose fields are gone": "dateOfLastRevision dataSetVersion",
        "a review's indicators rate the data set, not an exchange, on another scale": "@name",
        "the master list of places is ecoinvent's, so coordinates are a note": "@latitudeAndLongitude",
        "the factors say how it is allocated, and the approach is a note": "LCIMethodApproaches",
        "the exchange gets the formula, so the dependency survives": "referenceToVariable",
        "it is the amount where there is no resulting amount": "meanAmount",
        "words decide the code only where there is no licence": "accessRestrictions",
        "the row is that of a flow's time stamp, which is bookkeeping": "timeStamp",
        SAME_PLACE: "referenceToDataSource referenceToFlowDataSet",
        GARBLED: "Flow",
    },
}


def lavoisier_rows(text):
    for field, body in re.findall(
        r"^\s*- `?\.\./([\w/@]+) \\?\{(.*?)(?=^\s*- `?\.\./|^#|\Z)", text, re.S | re.M
    ):
        if targets := re.findall(r"^\s*- `?(\w+/[\w/@:]+)", body.partition("Obs")[0], re.M):
            # The document gives the bounds of an exchange the names of those of a variable.
            path = re.sub(r"(exchange/m..imum)Value", r"\1Amount", " ".join(targets))
            yield re.sub(r"(?<=\w)@", "/@", field), path


def openlca_rows(text):
    """The tables were read from a PDF: a path goes on in the first word of the next lines."""
    lines = [line.split() for line in text.splitlines() if line.strip()]
    for number, words in enumerate(lines):
        if len(words) > 1 and re.fullmatch(r"@?[A-Za-z]+", words[0]) and re.match(r"\w+/", words[1]):
            path = words[1] + "".join(line[0] for line in lines[number + 1 : number + 7])
            yield words[0], re.sub(r"[|\]]", "", path)


def agrees(cell, path):
    names = [place.rpartition("/")[2].lstrip("@") for place in cell.split("`")[1::2]]
    return any(name.lower() in path.lower() for name in names)


@pytest.mark.parametrize(("name", "source", "target"), EXCEPTIONS)
def test_rows_agree_or_differ_for_a_reason(name, source, target):
    cells = {field: row[target] for field, row in table(source).items()} | dict.fromkeys(
        carried(source), CARRY_ONLY
    )
    text = (DOCUMENTS / name).read_text("utf-8")
    agreeing, differing = 0, {}
    for field, path in (lavoisier_rows if name.endswith(".md") else openlca_rows)(text):
        ending = re.sub(r"(undefined|pedigreeMatrix)/.*", r"\1", field).lower()
        ours = [cell for own, cell in cells.items() if own.lower().endswith(ending)]
        if any(agrees(cell, path) for cell in ours):
            agreeing += 1
        elif ours:
            differing[field] = (path, ours[:3])
    excepted = {field for fields in EXCEPTIONS[name, source, target].values() for field in fields.split()}
    assert {field: differing[field] for field in differing.keys() - excepted} == {}
    assert excepted <= differing.keys(), "these agree now"
    assert agreeing > len(differing)
