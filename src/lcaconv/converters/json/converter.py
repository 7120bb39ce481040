"""The pivot as JSON. It is its own model, so lifting and lowering change nothing."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Literal

from pydantic import ValidationError

from lcaconv.converter_kit.interface import (
    Block,
    Content,
    Converter,
    File,
    Lifting,
    Lowered,
    Lowering,
    Parsed,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import decode
from lcaconv.pivot.base import DataSet, Model, list_field
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Log

VERSION = 1
_HEAD = f'{{"format": "lcaconv", "version": {VERSION},\n'
_OPEN = '"processes": [\n'
_CLOSE = "\n]}\n"


class PivotDocument(Model):
    """Processes hold their own flows, sources and contacts. The other lists hold the rest."""

    format: Literal["lcaconv"]
    version: Literal[1]
    processes: list[Process] = list_field()
    flows: list[Flow] = list_field()
    sources: list[Source] = list_field()
    contacts: list[Contact] = list_field()
    quantities: list[Quantity] = list_field()
    unit_groups: list[UnitGroup] = list_field()
    natives: list[NativeDataSet] = list_field()


_LISTS = {
    Flow: "flows",
    Source: "sources",
    Contact: "contacts",
    Quantity: "quantities",
    UnitGroup: "unit_groups",
    NativeDataSet: "natives",
}


def _parse(document: Document) -> PivotDocument:
    text, codec = decode(document.data)
    if codec in ("cp1252", "latin-1"):
        # JSON cannot declare a code page, so reading one would be a guess.
        raise InputError(f"{document.name}: is not in UTF-8; save it as UTF-8")
    try:
        return PivotDocument.model_validate_json(text)
    except ValidationError as error:
        problems = error.errors(include_url=False)
        if newer := next(
            (p for p in problems if p["loc"] == ("version",) and p["type"] == "literal_error"), None
        ):
            message = f"version: {newer['input']!r} is not a version that this lcaconv reads; upgrade it"
        elif line := re.search(r" at line (\d+)", problems[0]["msg"]):
            message = f"line {line[1]}: {problems[0]['msg'].replace(line[0], ',')}"
        else:
            field = ".".join(map(str, problems[0]["loc"]))
            message = f"{field}: {problems[0]['msg']} ({str(problems[0]['input'])[:80]!r})"
        raise InputError(f"{document.name}, {message}") from None


def _dump(item: DataSet) -> str:
    return item.model_dump_json(exclude_defaults=True)


class JsonConverter(Converter[DataSet, Layout]):
    def read(self, document: Document, library: Library) -> Iterator[Content[DataSet]]:
        parsed = _parse(document)
        for name in ("processes", *_LISTS.values()):
            yield from (Parsed(item, Log(document.name)) for item in getattr(parsed, name))

    def lift(self, model: DataSet, context: Lifting) -> DataSet:
        return model

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[Layout, list[File]]:
        lists: dict[str, list[str]] = {}
        for item in unused:
            lists.setdefault(_LISTS[type(item)], []).append(_dump(item))
        body = ",\n".join(f'"{name}": [\n' + ",\n".join(items) + "\n]" for name, items in lists.items())
        return layout, [File("shared.json", f"{_HEAD}{body}}}\n")] if lists else []

    def lower(self, process: Process, context: Lowering[Layout]) -> Lowered[DataSet]:
        return Lowered(process, {})

    def write(self, model: DataSet, process: Process, context: Lowering[Layout]) -> File:
        return File(f"processes/{as_uuid(process.id)}.json", _HEAD + _OPEN + _dump(model) + _CLOSE)

    def join(
        self, texts: Iterable[str], shared: list[str], side: Callable[[], Block | None]
    ) -> Iterator[str]:
        yield _HEAD + "".join(text.removeprefix(_HEAD).removesuffix("}\n") + ",\n" for text in shared) + _OPEN
        for number, text in enumerate(texts):
            yield (",\n" if number else "") + text.removeprefix(_HEAD + _OPEN).removesuffix(_CLOSE)
        yield _CLOSE


CONVERTER = JsonConverter()
