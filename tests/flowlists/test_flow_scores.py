"""Mapping keeps the EF 3.1 scores: of each flow that has a factor, and of real data sets."""

import re
from collections import Counter
from zipfile import ZipFile

import pytest
from lxml import etree
from support import CORPUS

from lcaconv.flowlists import Match, Translator
from lcaconv.pivot.flow import Flow


def test_each_flow_of_ecoinvent_keeps_its_scores_in_ef(measuring):
    units = list(measuring.units_of("es2", "ef-3.1"))
    assert len(units) > 3000
    assert [unit[:2] for unit in units if measuring.unexplained(unit)] == []


def test_each_flow_of_ef_that_ecoinvent_has_keeps_its_scores(measuring):
    mapped = [u for u in measuring.units_of("ilcd", "ecoinvent-3.9", measuring.AGREED) if u.is_mapped]
    assert len(mapped) > 950
    # EF does not count indoor air for ozone, and ecoinvent has only outdoor air.
    outdoors = [unit for unit in mapped if unit.compartment != "air, indoor"]
    changed = {u.name for u in outdoors if measuring.changed(u.before, u.after) & measuring.AGREED}
    assert changed == {
        # Twins of which EF gives only one all factors
        *("1,1,1-trichloroethane", "Methyl bromide"),
        # Without a factor in ecoinvent 3.9, at least in one compartment
        *("PFC-41-12", "HCFC-31", "chloroethane"),
        # EF rounds its 0.0163 to 0.016
        "phosphate",
        # No class of ecoinvent is rated alike
        *("unspecified, used", "from unspecified, used", "to unspecified, used"),
    }


@pytest.mark.parametrize(
    ("name", "to"),
    [
        ("ilcd/loose", "es2"),
        ("ilcd/jrc-sdk.zip", "es2"),
        ("es2/ocelot", "ilcd"),
        ("es2/pyecospold", "ilcd"),
        ("es1/pyecospold", "ilcd"),
    ],
)
def test_real_data_sets_keep_their_scores(name, to, measuring):
    count, differences = measuring.differences(CORPUS / name, to)
    assert count
    assert differences == []


@pytest.mark.usefixtures("measuring")
def test_uslci_reaches_ef():
    # Read without lcaconv, which would take ten times as long.
    with ZipFile(CORPUS / "es1" / "uslci-2021.zip") as archive:
        (name,) = (name for name in archive.namelist() if "processes" in name)
        rows = Counter(
            (*map(row.get, ("name", "category", "subCategory", "unit", "CASNumber")), "input" in group.tag)
            for row in etree.fromstring(archive.read(name)).iter("{*}exchange")
            for group in row
            if group.text == "4"
        )
    translator, unmapped = Translator("ef-3.1"), Counter()
    for (name, *levels, unit, cas, is_input), count in rows.items():
        flow = Flow(id=name, name={"en": name}, compartment=list(filter(None, levels)), unit=unit, cas=cas)
        if not isinstance(translator.match(flow, unit, is_input), Match):
            unmapped[name] += count
    assert unmapped.total() < 0.1 * rows.total()
    assert not [name for name in unmapped if re.match(r"Carbon dioxide|Methane(, \w+)?$", name)]
