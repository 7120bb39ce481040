"""Values that a format has no field for, as labelled paragraphs of a comment, and back.

A paragraph reads ``[Use advice] Only for Europe.`` The label is the title of the pivot's field.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable
from functools import reduce
from itertools import groupby
from operator import itemgetter
from typing import Any, Literal, NamedTuple, TypeAlias, get_args, get_origin

from pydantic import TypeAdapter

from lcaconv.converter_kit.texts import BREAK
from lcaconv.pivot.base import Model, Text
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.uncertainty import Distribution, Uncertainty

Drop: TypeAlias = bool | Callable[[str], bool]
_SAME_AS_MAIN = "The same as at the start of this comment."
_LABEL = re.compile(r"\n\n\[([^\]\n]{2,60})\] ")


class _Note(NamedTuple):
    owners: tuple[str, ...]
    name: str
    parse: Callable[[str], Any]
    shape: Literal["value", "text", "lists"]
    empty: object
    """What the field holds if there is nothing to note."""


class _Section:
    """Notes that follow each other and have one owner. Mostly, none of them has anything to say."""

    def __init__(self, notes: dict[str, _Note]) -> None:
        self.notes = notes
        self.owners = next(iter(notes.values())).owners
        self.values = itemgetter(*(note.name for note in notes.values()))
        self.empty = self.values({note.name: note.empty for note in notes.values()})


class Paragraph(NamedTuple):
    """A note that is more than one field's value. Both functions are also given the language."""

    label: str
    show: Callable[[Any, str], str | None]
    """The text for an item, if it needs one."""
    take: Callable[[Any, str, str], None]
    """Sets an item's fields from the text. ValueError leaves the text in the comment."""


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split("\n" if "\n" in text else "; ") if item.strip()]


def _distribution(text: str) -> object:
    kind, *pairs = text.split()
    return TypeAdapter(Distribution).validate_python({"kind": kind, **dict(p.split("=") for p in pairs)})


def _pedigree(text: str) -> tuple[int, ...]:
    if not re.fullmatch(r"\([1-5](,[1-5]){4}\)", text):
        raise ValueError(text)
    return tuple(map(int, text[1:-1].split(",")))


def _classifications(text: str) -> list[Classification]:
    pairs = [line.split(" > ") for line in _items(text + "\n")]
    return [Classification(system=system, levels=levels) for system, *levels in pairs]


def _parser(name: str, annotation: Any) -> Callable[[str], Any]:
    special = {"distribution": _distribution, "pedigree": _pedigree, "classifications": _classifications}
    if name in special:
        return special[name]
    if get_origin(annotation) is list:
        return _items if get_args(annotation)[0] is str else lambda text: [int(n) for n in text.split(".")]
    kind = next(iter(get_args(annotation)), annotation)
    if get_origin(kind) is Literal:
        return lambda text: get_args(kind)[get_args(kind).index(text)]
    return (lambda text: bool(["no", "yes"].index(text))) if kind is bool else kind


def _show(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return f"({','.join(map(str, value))})"
    if isinstance(value, Model):
        return " ".join(v if k == "kind" else f"{k}={v}" for k, v in value.__dict__.items() if v is not None)
    if not isinstance(value, list):
        return str(value)
    if isinstance(value[0], Classification):
        return "\n".join(" > ".join([item.system, *item.levels]) for item in value)
    if isinstance(value[0], int):
        return ".".join(map(str, value))
    return ("\n" if any(";" in item or len(item) > 60 for item in value) else "; ").join(value)


def _is_sentence(text: str) -> bool:
    return len(text) > 30 and " " in text


def _same_as(label: str) -> str:
    return f'The same as under "{label}".'


def _append(text: Text, code: str, label: str, value: str) -> None:
    text[code] = f"{text[code]}{BREAK}[{label}] {value}" if code in text else f"[{label}] {value}"


class Notes:
    """The fields, by dotted path, that go into one comment."""

    def __init__(self, cls: type[Model], *paths: str | Paragraph) -> None:
        self._paragraphs = {path.label: path for path in paths if isinstance(path, Paragraph)}
        self._notes: dict[str, _Note] = {}
        for path in (path for path in paths if isinstance(path, str)):
            *owners, name = path.split(".")
            owner: Any = cls
            for part in owners:
                annotation = owner.model_fields[part].annotation
                owner = next(iter(get_args(annotation)), annotation)
            field = owner.model_fields[name]
            shape: Any = "value"
            if get_origin(field.annotation) is dict:
                shape = "text" if get_args(field.annotation)[1] is str else "lists"
            containers: dict[object, object] = {dict: {}, list: []}
            empty = containers.get(get_origin(field.annotation), False if field.default is False else None)
            self._notes[field.title] = _Note(
                tuple(owners), name, _parser(name, field.annotation), shape, empty
            )
        # Comments are for readers. Ids ride in the carry, though a note that holds one is still read.
        written = [pair for pair in self._notes.items() if not pair[1].name.endswith("_id")]
        self._sections = [_Section(dict(notes)) for _, notes in groupby(written, lambda pair: pair[1].owners)]

    def fold(self, item: Model, main: Text, language: str, extra: Iterable[tuple[str, str]] = ()) -> Text:
        """The comment, followed by the item's notes, then by paragraphs that only repeat other fields.

        Nothing is said twice: a note points to an equal text above it, and the last ones skip its lines.
        """
        found: list[tuple[str, str, str]] = []
        for section in self._sections:
            owner: Any = item
            for part in section.owners:
                owner = getattr(owner, part)
            if owner is None or section.values(values := owner.__dict__) == section.empty:
                continue
            for label, note in section.notes.items():
                value = values[note.name]
                if not value and (value is None or value is note.empty or value in ("", [], {})):
                    continue
                if note.shape == "value":
                    found.append((language, label, _show(value)))
                else:
                    found += [(code, label, _show(text)) for code, text in value.items() if text]
        for label, show, _ in self._paragraphs.values():
            if shown := show(item, language):
                found.append((language, label, shown))
        if not (found or extra):
            return main
        folded = dict(main)
        said = dict.fromkeys(main.items(), _SAME_AS_MAIN)
        for code, label, text in found:
            if label in self._notes and self._notes[label].shape == "text" and _is_sentence(text):
                own = _same_as(label)
                text = text if (earlier := said.setdefault((code, text), own)) == own else earlier
            _append(folded, code, label, text)
        for label, text in extra:
            above = folded.get(language, "")
            lines = dict.fromkeys(text.split("\n")) if "\n" in text else [text]
            if new := [line for line in lines if not (_is_sentence(line) and line in above)]:
                _append(folded, language, label, "\n".join(new))
        return folded

    def unfold(self, item: Model, text: Text, repeats: Collection[str] = (), drop: Drop = True) -> Text:
        """Set the item's fields from the notes of a comment, and return the rest of it.

        `repeats` label paragraphs that only repeat other fields. They go if `drop`, else they stay.
        A function is asked about each paragraph, with its label.
        """
        rest = {}
        for code, value in text.items():
            if "[" in value:
                value = self._take(item, code, BREAK + value, repeats, drop)
            if value:
                rest[code] = value
        return rest

    def _take(self, item: Model, code: str, value: str, repeats: Collection[str], drop: Drop) -> str:
        starts = [
            m
            for m in _LABEL.finditer(value)
            if m[1] in self._notes or m[1] in self._paragraphs or m[1] in repeats
        ]
        if not starts:
            return value.strip()
        ends = [match.start() for match in starts[1:]]
        kept = [value[: starts[0].start()]]
        seen = set()
        said = {_SAME_AS_MAIN: kept[0].strip()}
        for match, end in zip(starts, [*ends, len(value)], strict=False):
            if match[1] in repeats:
                whole = value[match.start() : end].strip()
                kept.append("" if (drop(whole) if callable(drop) else drop) else whole)
                continue
            try:
                if match[1] in seen:
                    raise ValueError(match[1])
                text = value[match.end() : end].strip()
                text = said[_same_as(match[1])] = said.get(text) or text
                if paragraph := self._paragraphs.get(match[1]):
                    paragraph.take(item, text, code)
                else:
                    self._set(item, self._notes[match[1]], code, text)
                seen.add(match[1])
            except ValueError:
                kept.append(value[match.start() : end].strip())
        return BREAK.join(filter(None, kept)).strip()

    @staticmethod
    def _set(item: Model, note: _Note, code: str, text: str) -> None:
        parsed = note.parse(text) if note.shape == "value" else text if note.shape == "text" else _items(text)
        if note.owners == ("uncertainty",) and item.__dict__["uncertainty"] is None:
            item.__dict__["uncertainty"] = Uncertainty()
        owner = reduce(getattr, note.owners, item)
        if note.shape != "value":
            parsed = {**getattr(owner, note.name), code: parsed}
        owner.__dict__[note.name] = parsed
