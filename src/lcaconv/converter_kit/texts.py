"""Multilingual text between the formats' lists of elements and the pivot."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar

from lcaconv.formats.binder import Stamped
from lcaconv.formats.binder.scalars import TAG_LENGTH, shorten
from lcaconv.pivot.base import Text, plain

T = TypeVar("T")
BREAK = "\n\n"
# Texts are searched with a break before them: a pattern that starts with a literal is many times faster.
_FULL_TEXT = re.compile(r"\n\n\[Full text (#\w{5})\] ")
_TAGGED = re.compile(r"#\w{5}['\"]")
_LANGUAGE = re.compile(r"\n\n\[Language ([A-Za-z0-9-]+)\] ")


def stripped(value: str | None) -> str | None:
    return (value.strip() or None) if value else None


def lift_text(elements: Iterable[Any], language: str = "en") -> Text:
    text: Text = {}
    for element in elements:
        if value := element.value.strip():
            code = element.lang or language
            text[code] = f"{text[code]}\n{value}" if code in text else value
    return text


def lower_text(cls: Callable[..., T], text: Text) -> list[T]:
    return [cls(value=value, lang=code) for code, value in text.items()] if text else []


def first_text(elements: list[Any], language: str = "en") -> str | None:
    if len(elements) == 1:
        return elements[0].value.strip() or None
    return plain(lift_text(elements, language), language) or None


def flatten(text: Text, language: str) -> str | None:
    """All languages in one string, for fields that have no language."""
    others = [f"[Language {code}] {value}" for code, value in text.items() if code != language]
    return BREAK.join([text[language], *others] if language in text else others) or None


def unflatten(value: str | None, language: str) -> Text:
    if not value:
        return {}
    main, *rest = _LANGUAGE.split(BREAK + value.strip())
    text = {language: main.strip(), **dict(zip(rest[::2], map(str.strip, rest[1::2]), strict=True))}
    return {code: part for code, part in text.items() if part}


def full_texts(shortened: dict[str, str]) -> list[str]:
    """Paragraphs that give in full what had to be shortened. The tag ties the two together."""
    return [f"[Full text {short[-TAG_LENGTH:]}] {full}" for short, full in shortened.items()]


def take_full_texts(comment: str, model: object) -> str:
    """Undo `full_texts`: put each back into the model, and return what remains of the comment."""
    main, *rest = _FULL_TEXT.split(BREAK + comment)
    known = dict(zip(rest[::2], map(str.strip, rest[1::2]), strict=True))
    used: set[str] = set()
    _expand(model, known, used)
    unclaimed = [f"[Full text {tag}] {full}" for tag, full in known.items() if tag not in used]
    return BREAK.join(filter(None, [main.removeprefix(BREAK), *unclaimed]))


@cache
def _fields(cls: Any) -> tuple[str, ...]:
    """The fields of a model's class that can hold text, or other models."""
    numbers = re.compile(r"(float|int|bool|Decimal|dict)\b")
    return tuple(f.name for f in fields(cls) if not numbers.match(str(f.type))) if is_dataclass(cls) else ()


def _may_be_shortened(row: Stamped) -> bool:
    known = row.stencil.known
    if _TAGGED not in known:
        known[_TAGGED] = _TAGGED.search(repr(row.stencil.model)) is not None
    return bool(known[_TAGGED])


def _expand(model: object, known: dict[str, str], used: set[str]) -> None:
    def full(text: str) -> str:
        found = known.get(tag := text[-TAG_LENGTH:])
        if found is None or shorten(found, len(text)) != text:
            return text
        used.add(tag)
        return found

    waiting: list[Any] = [model]
    while waiting and known:
        node = waiting.pop()
        if isinstance(node, Stamped):
            if not _may_be_shortened(node):
                continue
            node.unshare()
            node = node.stencil.model
        for name in _fields(node.__class__):
            if not (value := getattr(node, name)):
                continue
            if type(value) is str:
                if value[-TAG_LENGTH:] in known:
                    setattr(node, name, full(value))
            elif type(value) is not list:
                waiting.append(value)
            elif type(value[0]) is str:
                value[:] = map(full, value)
            else:
                waiting += value


def lift_cas(text: str | None) -> str | None:
    found = re.fullmatch(r"\s*0*(\d{2,7}-\d\d-\d)\s*", text, re.ASCII) if text else None
    return found[1] if found else None


def lift_version(numbers: Iterable[int | str | None]) -> list[int]:
    version = [
        n if type(n) is int else int(n[:9]) if type(n) is str and n.isdecimal() else 0 for n in numbers
    ]
    while version and not version[-1]:
        version.pop()
    return version


def padded(version: list[int], length: int) -> list[int]:
    return [*version, *[0] * length][:length]
