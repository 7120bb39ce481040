"""One tolerant reader and one strict writer for all formats, driven by the models' xsdata metadata."""

from lcaconv.formats.binder.parsing import Element, detach, local_name, namespace_of, parse_xml
from lcaconv.formats.binder.plan import Binder, Finding, Plan, Slot
from lcaconv.formats.binder.reading import Reading
from lcaconv.formats.binder.stencils import Holes, Stamped, Stencil
from lcaconv.formats.binder.writing import Writing

__all__ = [
    "Binder",
    "Element",
    "Finding",
    "Holes",
    "Plan",
    "Reading",
    "Slot",
    "Stamped",
    "Stencil",
    "Writing",
    "detach",
    "local_name",
    "namespace_of",
    "parse_xml",
]
