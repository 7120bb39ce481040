"""Which of the things that reading reports are problems, and how serious each is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

from lcaconv.analysis.problems import Problem
from lcaconv.converter_kit.interface import SCHEMA
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.link_fields import STATED_LINK, UNSOLVABLE

ERROR, WARNING = "error: ", "warning: "
"""Start the messages of validate's own checks, which wait in a report like those of reading."""

# What reading did about a problem is not part of the problem.
_OUTCOME = re.compile(
    r"; (repaired|renumbered|(the link was )?left out|derived|the texts were joined"
    r"|(it was|they are) kept|kept as it is"
    r"|(its text and|treated as|taken as|read as|converted as|it has no shape) .*)$"
    r"|, so (0 stands in|the reference function became one)$"
)
_DECLARATIONS = re.compile(r' xmlns(:\w+)?="[^"]*"')
_LINE = re.compile(r"line (\d+)[:,] ")
# Real databases are full of these, and they leave every amount usable: a spread that is missing or has no
# effect, and a formula that uses something from outside its data set.
_HARMLESS = re.compile(
    "needs a spread|cannot be 0|lacks its values|value is missing|cannot be evaluated|openLCA"
)
# Where reading has to make something up that decides a result.
_ESSENTIAL = ("exchange.flow", "exchange.reference", "exchange.direction", "exchange/meanAmount")
# The data set is sound in itself, and other providers can mend these.
_OF_THE_SYSTEM = (STATED_LINK, UNSOLVABLE)


def _severity(entry: Entry) -> Literal["error", "warning"] | None:
    if entry.kind is Kind.FAILED or entry.message.startswith((SCHEMA, ERROR)):
        return "error"
    if entry.message.startswith(WARNING) or entry.kind is Kind.UNLINKED or entry.field in _OF_THE_SYSTEM:
        return "warning"
    if entry.kind is Kind.REPAIRED:
        return "warning" if _HARMLESS.search(entry.message) else "error"
    if entry.kind is Kind.FILLED_IN and entry.field in _ESSENTIAL:
        return "error"
    return "warning" if entry.kind is Kind.SKIPPED and entry.field != "carry" else None


def problems_of(entry: Entry, repairable: bool = True) -> Iterator[Problem]:
    severity = _severity(entry)
    if severity is None:
        return
    check: Literal["file", "schema", "content"] = "schema" if entry.message.startswith(SCHEMA) else "content"
    message = _OUTCOME.sub("", entry.message.removeprefix(SCHEMA).removeprefix(ERROR).removeprefix(WARNING))
    lines = entry.lines
    if entry.kind in (Kind.FAILED, Kind.SKIPPED):
        check = "file"
        if found := _LINE.match(message):
            message, lines = message[found.end() :], (int(found[1]),)
        # Of an EcoSpold 1 impact category, the schema is checked all the same.
        if entry.kind is Kind.SKIPPED and "impact category" not in message:
            message = "not checked: " + message.replace(" is not converted", "").removeprefix("is ")
    # Without its detail, the message is the same for all such formulas, and they can be grouped.
    message, _, detail = message.partition(": ") if entry.field == "formula" else (message, "", "")
    message = re.sub("^its provider", "the provider of an exchange", message)
    count = entry.occurrences
    for index in range(count):
        # The shorter list does not say which occurrences it belongs to.
        line = lines[index] if len(lines) == count else None
        value = entry.values[index] if len(entry.values) == count else None
        value = f"{value} ({detail})" if detail else value and _DECLARATIONS.sub("", value)
        fixed = repairable and check == "schema"
        yield Problem(severity, check, entry.file, line, entry.dataset, entry.field, value, message, fixed)
