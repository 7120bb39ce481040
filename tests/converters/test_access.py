"""No conversion lets more users see a data set than its source does."""

import pytest
from invented import es1, es2, flow, ilcd, row1, row2, row3, tag, uid
from support import trees
from written import both_ecospolds, convert

import lcaconv

FREE, FEE = "Free of charge for all users and uses", "License fee"
ONLY_FOR = tag(
    "common:referenceToEntitiesWithExclusiveAccess", refObjectId=uid("office"), type="contact data set"
)


def ecospold(kind, code):
    stated = tag("dataGeneratorAndPublication", accessRestrictedTo=code)
    if kind == "es1":
        ((name, text),) = es1("tile", row1("tile", 1, "out0")).items()
        return {
            name: text.replace(
                "</metaInformation>", tag("administrativeInformation", stated) + "</metaInformation>"
            )
        }
    ((name, text),) = es2("tile", row2("tile", 1, "out0")).items()
    return {name: text.replace("<fileAttributes", stated + "<fileAttributes")}


def ilcd_with(stated):
    ((name, text),) = ilcd("tile", row3("tile", 1, "Output")).items()
    return {name: text.replace("</publicationAndOwnership>", stated + "</publicationAndOwnership>")} | flow(
        "tile"
    )


def code_in(result):
    (root,) = trees(result.path, "ecoSpold")
    return int(root.find(".//{*}dataGeneratorAndPublication").get("accessRestrictedTo", 0))


# By its schema, EcoSpold 1's codes 1 and 2 both show clients the results only, which is EcoSpold 2's code 2.
@pytest.mark.parametrize(("code", "expected"), [(0, 0), (1, 2), (2, 2), (3, 3)])
@pytest.mark.parametrize("through", ["es1", "ilcd"])
def test_from_ecospold_1(code, expected, through, tmp_path):
    assert code_in(convert(convert(ecospold("es1", code), through, tmp_path), "es2", tmp_path)) == expected


@pytest.mark.parametrize("code", range(4))
@pytest.mark.parametrize("through", ["es1", "ilcd"])
def test_from_ecospold_2_and_back(code, through, tmp_path):
    assert code_in(convert(convert(ecospold("es2", code), through, tmp_path), "es2", tmp_path)) >= code
    there = convert(ecospold("es2", code), through, tmp_path, carry=True)
    assert code_in(convert(there, "es2", tmp_path)) == code


@both_ecospolds
@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (tag("common:licenseType", FREE), 0),
        (tag("common:accessRestrictions", "None."), 0),
        (tag("common:licenseType", FEE), 1),
        (tag("common:licenseType", "Free of charge for members only"), 3),
        (tag("common:accessRestrictions", "For internal use only."), 3),
        (tag("common:accessRestrictions", "[Access] results only"), 2),
        (ONLY_FOR + tag("common:licenseType", FREE), 3),
    ],
)
def test_from_ilcd(stated, expected, to, tmp_path):
    same = {1, 2} if to == "es1" and expected in (1, 2) else {expected}
    assert code_in(convert(ilcd_with(stated), to, tmp_path)) in same


def test_a_narrowed_access_outranks_the_licence(tmp_path):
    (process,) = lcaconv.read(
        convert(ilcd_with(tag("common:licenseType", FREE)), "es2", tmp_path).path
    ).processes
    process.administration.access = "restricted"
    lcaconv.write(process, tmp_path / "out", to="ilcd")
    assert trees(tmp_path / "out", "processDataSet")[0].findtext(".//{*}licenseType") == "Other"
