"""What users stored with a release opens, whole, in every later one.

Each version has a folder in `stored`, with what lcaconv then made of `stored/sources`. Never change one.
"""

import pytest
from support import ROOT, xml_values

import lcaconv
from lcaconv import Kind
from lcaconv.carry import block
from lcaconv.converters.json import converter as json

STORED = ROOT / "tests" / "stored"
SAMPLES = sorted(STORED.glob("*/*-to-*"))


def test_the_current_versions_have_samples():
    assert {sample.parent.name for sample in SAMPLES} >= {f"carry-{block.VERSION}", f"json-{json.VERSION}"}


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_stored_sample_gives_its_source_back(sample, tmp_path):
    name = sample.name.partition("-to-")[0]
    report = lcaconv.convert(sample, tmp_path / "back", to=name.rpartition("-")[2])
    assert not list(report.entries(Kind.FAILED, Kind.SKIPPED, Kind.LOST))
    source = xml_values(STORED / "sources" / f"{name}.zip")
    assert source
    assert not source - xml_values(tmp_path / "back")
