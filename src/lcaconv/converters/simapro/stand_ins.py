"""Empty processes for inputs that have no provider, without which SimaPro does not import a file."""

from __future__ import annotations

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.pivot.ids import derive_id

_COMMENT = "A stand-in by lcaconv for an input that has no provider. It has no burdens."
_CATEGORY = "No provider"


def identifier(key: str) -> str:
    """A `Process identifier` has eight characters and fifteen digits."""
    return f"lcaconvX{int(derive_id(key).replace('-', ''), 16) % 10**15:015}"


def provider(name: str, unit: str, is_waste: bool) -> Block:
    texts = {
        "Category type": "waste treatment" if is_waste else "material",
        "Process identifier": identifier(name),
        "Type": "Unit process",
        "Process name": name,
        "Comment": _COMMENT,
    }
    sections = {heading: [Row([text])] for heading, text in texts.items()}
    if is_waste:
        sections["Waste treatment"] = [Row([name, unit, "1", "All waste types", _CATEGORY, ""])]
    else:
        sections["Products"] = [Row([name, unit, "1", "100", "not defined", _CATEGORY, ""])]
    return Block(m.PROCESS, sections)


def is_stand_in(block: Block) -> bool:
    """One that somebody has filled in is a process like any other."""
    return block.text("Comment") == _COMMENT and sum(len(block.rows(heading)) for heading in m.TABLES) == 1
