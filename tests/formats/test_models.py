"""The generated models, and the binder against xsdata's own parser and serializer."""

import dataclasses
from enum import Enum

import generate
import pytest
from lxml import etree
from markers import marked_documents
from support import ROOT, XML_FORMATS
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.serializers import XmlSerializer

from lcaconv.formats.binder import Reading, Writing, parse_xml


@pytest.mark.parametrize("name", XML_FORMATS)
def test_committed_models_are_current(name, tmp_path):
    generate.generate(name, tmp_path)
    committed = ROOT / "src" / "lcaconv" / "formats" / name
    fresh, kept = (
        {p.name: p.read_text() for p in (f / "models").glob("*.py")} for f in (tmp_path, committed)
    )
    assert fresh == kept, "run `make models`"


def plain(value):
    """A model without its foreign elements, which xsdata keeps as objects and the binder as text."""
    if dataclasses.is_dataclass(value):
        fields = (f for f in dataclasses.fields(value) if f.metadata.get("type") != "Wildcard")
        return {field.name: plain(getattr(value, field.name)) for field in fields}
    if isinstance(value, list):
        return [plain(item) for item in value]
    return value.value if isinstance(value, Enum) else value


def shape(text):
    return [(e.tag, dict(e.attrib), (e.text or "").strip()) for e in etree.fromstring(text.encode()).iter()]


@pytest.mark.parametrize("name", XML_FORMATS)
def test_binder_agrees_with_xsdata(name):
    marked = marked_documents(name)
    for root, model, namespaces in marked.documents:
        text = Writing(marked.binder).write(model, root, namespaces)
        reading = Reading(marked.binder, root)
        ours = reading.read(type(model), parse_xml(text.encode(), root)[0])
        theirs = XmlParser().from_string(text, type(model))
        assert not reading.findings
        assert plain(ours) == plain(theirs)
        assert shape(Writing(marked.binder).write(ours, root, namespaces)) == shape(
            XmlSerializer().render(theirs)
        )
