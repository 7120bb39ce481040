"""Shared objects that the catalogue holds compressed are the same as those that it holds as they are."""

import pytest
from bakery import BAKERY

import lcaconv
from lcaconv import Process
from lcaconv.pipeline import catalogue, input_reader
from lcaconv.pipeline.catalogue import Catalogue


def catalogue_of(process):
    made = Catalogue()
    made.add(process)
    return made


def test_a_later_producer_describes_a_packed_flow(monkeypatch):
    monkeypatch.setattr(catalogue, "PACKED_ABOVE", -1)
    soap, lye = Process.create("soap", unit="kg"), Process.create("lye", unit="kg")
    soap.add_input("lye", 2, "kg").flow = lye.reference.flow.model_copy(update={"name": {"en": "caustic"}})
    whole = Catalogue()
    whole.merge(catalogue_of(soap))
    assert [flow.label for flow in whole.objects()] == ["soap", "caustic"]
    whole.merge(catalogue_of(lye))
    whole.merge(catalogue_of(soap))
    assert all(isinstance(item, bytes) for item in whole.shared.values())
    assert [flow.label for flow in whole.objects()] == ["soap", "lye"]


@pytest.mark.parametrize("to", ["ilcd", "simapro"])
def test_packing_changes_no_byte_of_the_output(tmp_path, monkeypatch, to):
    monkeypatch.setattr(input_reader, "BATCH_FILES", 1)
    lcaconv.convert(BAKERY, tmp_path / "plain.zip", to=to, flows="keep", jobs=1)
    monkeypatch.setattr(catalogue, "PACKED_ABOVE", -1)
    lcaconv.convert(BAKERY, tmp_path / "packed.zip", to=to, flows="keep", jobs=1)
    assert (tmp_path / "packed.zip").read_bytes() == (tmp_path / "plain.zip").read_bytes()
