"""What a node or an edge says of itself, in the fields that Brightway's tools show."""

from __future__ import annotations

from collections.abc import Iterable

from lcaconv.brightway.vocabulary import Data, location_of
from lcaconv.converter_kit import epd_notes
from lcaconv.converter_kit.notes import Paragraph
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.process import Exchange, Process


def _comment(main: Text, language: str, labelled: Iterable[tuple[str, str | None]]) -> str:
    parts = [plain(main, language), *(f"[{label}] {text}" for label, text in labelled if text)]
    return "\n\n".join(filter(None, parts))


def comment_of_edge(exchange: Exchange, language: str) -> str:
    notes = epd_notes.EXCHANGE if exchange.unknown or exchange.modules else ()
    return _comment(exchange.comment, language, ((n.label, n.show(exchange, language)) for n in notes))


def _comment_of_node(process: Process) -> str:
    code, time = process.language, process.time
    labelled = [
        ("Technology", plain(process.technology.comment, code)),
        ("Included activities", plain(process.technology.included, code)),
        ("Geography", plain(process.geography.comment, code)),
        ("Time period", " to ".join(filter(None, (time.start, time.end)))),
        ("Use advice", plain(process.modelling.use_advice, code)),
        ("Sources", "; ".join(dict.fromkeys(citation.source.label for citation in process.citations))),
    ]
    results = [(n.label, n.show(process, code)) for n in epd_notes.PROCESS if isinstance(n, Paragraph)]
    return _comment(process.comment, code, [*labelled, *results])


def described(process: Process, product: str) -> Data:
    is_part = process.origin is None and process.es2.activity_id is not None
    return {
        # Brightway tells the parts of a split process apart by their reference products.
        "name": process.label.removesuffix(f" | {product}") if is_part else process.label,
        "location": process.location or "GLO",
        "comment": _comment_of_node(process),
        "classifications": [(item.system, "/".join(item.levels)) for item in process.classifications],
        "synonyms": [name for names in process.synonyms.values() for name in names],
    }


def with_edits(process: Process, node: Data, was: Data) -> Process:
    """Take each field of the node that no longer is what `was` written."""
    code = process.language
    edited = {key for key in ("name", "location", "comment") if (node.get(key) or "") != was.get(key, "")}
    edited |= {key for key in ("classifications", "synonyms") if (node.get(key) or []) != was.get(key, [])}
    changes: Data = {}
    if "name" in edited and node.get("name"):
        changes |= {"name": {code: str(node["name"])}, "es2": process.es2._with(name_id=None)}
    if "location" in edited:
        changes["geography"] = process.geography._with(location=location_of(node))
    if "comment" in edited:
        appended = was.get("comment", "").removeprefix(plain(process.comment, code))
        changes["comment"] = text_of(node.get("comment"), code, appended)
    if "synonyms" in edited:
        changes["synonyms"] = {code: list(map(str, node["synonyms"]))} if node.get("synonyms") else {}
    if "classifications" in edited or node.get("categories"):
        changes["classifications"] = _classifications(node)
    return process._with(**changes)


def text_of(comment: object, language: str, appended: str = "") -> Text:
    """Without the paragraphs that only repeat other fields."""
    if isinstance(comment, dict):
        comment = "\n\n".join(f"{label}: {text}" for label, text in comment.items() if text)
    text = str(comment or "").replace(appended, "").strip()
    return {language: text} if text else {}


def _classifications(node: Data) -> list[Classification]:
    stated = node.get("classifications") or []
    pairs = [p for p in (stated.items() if isinstance(stated, dict) else stated) if len(p) == 2]
    found = [Classification(system=str(system), levels=[str(value)]) for system, value in pairs]
    if (levels := node.get("categories")) and isinstance(levels, tuple | list):
        found.insert(0, Classification(system="Brightway", levels=list(map(str, levels))))
    return found
