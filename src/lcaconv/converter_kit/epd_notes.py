"""Values by module, and amounts that nobody stated, as labelled paragraphs for formats without such fields.

Add `EXCHANGE` to the notes of an exchange's comment and `PROCESS` to those of the general comment. A format
that has a field for plain impact results takes `PROCESS_BESIDE_ROWS`, and fills that field from `as_rows`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from lcaconv.converter_kit.notes import Paragraph
from lcaconv.pivot.base import plain
from lcaconv.pivot.epd import ModuleAmount, Scenario
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, ImpactResult, Process

_NOT_DECLARED = "not declared"
_NOT_STATED = "The source states none; 0 only stands in."
_BY_MODULE = "Declared by module, without a total; 0 only stands in."
_VALUE = re.compile(rf"({_NOT_DECLARED}|[-+]?[\d.]+(?:e[-+]?\d+)?|-?inf|nan)(?: (.+))?")
_MODULE = re.compile(rf"([^(:]*?)(?: \((.*)\))?: {_VALUE.pattern}")
_SCENARIO = re.compile(r"(.*?)(?: \(group (.*?)\))?( \(default\))?(?:: (.*))?")


def is_stand_in(item: Exchange | ImpactResult) -> bool:
    """Whether its 0 means nothing. An amount that was filled in later counts."""
    return item.unknown and not item.amount


def _part(text: str) -> str:
    """A text without the characters that divide a paragraph."""
    return " ".join(text.replace(";", ",").replace("|", "/").split())


def _value(amount: float | None, unit: str | None) -> str:
    return _NOT_DECLARED if amount is None else f"{amount!r} {_part(unit or '')}".rstrip()


def _show_modules(modules: Iterable[ModuleAmount]) -> str:
    return "; ".join(f"{_part(item.label)}: {_value(item.amount, item.unit)}" for item in modules)


def _read_modules(text: str) -> list[ModuleAmount]:
    modules = []
    for part in text.split("; "):
        if not (found := _MODULE.fullmatch(part)):
            raise ValueError(part)
        amount = None if found[3] == _NOT_DECLARED else float(found[3])
        modules.append(ModuleAmount(module=found[1], scenario=found[2], amount=amount, unit=found[4]))
    return modules


def _take_modules(item: Exchange, text: str, language: str) -> None:
    item.modules = _read_modules(text)


def _show_unknown(item: Exchange | ImpactResult, language: str) -> str | None:
    return (_BY_MODULE if item.modules else _NOT_STATED) if is_stand_in(item) else None


def _take_unknown(item: Exchange | ImpactResult, text: str, language: str) -> None:
    if text not in (_BY_MODULE, _NOT_STATED):
        raise ValueError(text)
    item.unknown = not item.amount


def _impact_lines(impacts: Iterable[ImpactResult], language: str) -> Iterator[str]:
    """Each reads ``method | category | name | values``, without the first two if they are not known."""
    for item in impacts:
        above = [item.method, item.category] if item.method or item.category else []
        names = [_part(plain(text, language)) or "-" for text in (*above, item.name)]
        total = "" if item.modules and is_stand_in(item) else _total(item)
        yield " | ".join([*names, "; ".join(filter(None, [total, _show_modules(item.modules)]))])


def _total(item: ImpactResult) -> str:
    return _value(None if is_stand_in(item) else item.amount, item.unit)


def _read_impact(line: str, language: str) -> ImpactResult:
    *names, values = line.strip().split(" | ")
    if len(names) not in (1, 3):
        raise ValueError(line)
    *above, name = ({} if text == "-" else {language: text} for text in names)
    item = ImpactResult(id=derive_id("impact", *names), name=name, amount=0.0, unknown=True)
    item.method, item.category = above or ({}, {})
    first, _, rest = values.partition("; ")
    if not _MODULE.fullmatch(first) and (total := _VALUE.fullmatch(first)):
        if total[1] != _NOT_DECLARED:
            item.amount, item.unit, item.unknown = float(total[1]), total[2], False
        values = rest
    item.modules = _read_modules(values) if values else []
    item.unit = item.unit or next((module.unit for module in item.modules if module.unit), None)
    return item


def _needs_note(item: ImpactResult) -> bool:
    return bool(item.modules) or is_stand_in(item)


def as_rows(impacts: Sequence[ImpactResult]) -> list[ImpactResult]:
    """The results for a field that holds one number: one for each declared value, and no stand-in."""
    rows = [item for item in impacts if not _needs_note(item)]
    for number, item in enumerate(filter(_needs_note, impacts)):
        values = [] if is_stand_in(item) else [("", item.amount, item.unit)]
        values += [(f", {m.label}", m.amount, m.unit) for m in item.modules if m.amount is not None]
        rows += [
            ImpactResult(
                id=derive_id("declared result", number, place),
                name={code: name + suffix for code, name in item.name.items()},
                method=item.method,
                category=item.category,
                amount=amount,
                unit=unit,
            )
            for place, (suffix, amount, unit) in enumerate(values)
        ]
    return rows


def _take_impacts(process: Process, text: str, language: str) -> None:
    noted = [_read_impact(line, language) for line in text.splitlines()]
    repeated = {(row.id, row.amount) for row in as_rows(noted)}
    process.impacts = noted + [item for item in process.impacts if (item.id, item.amount) not in repeated]


def _show_scenarios(process: Process, language: str) -> str:
    lines = []
    for item in process.modelling.epd_scenarios:
        head = item.name + (f" (group {item.group})" if item.group else "") + " (default)" * item.default
        lines.append(" ".join(": ".join(filter(None, [head, plain(item.description, language)])).split()))
    return "\n".join(lines)


def _take_scenarios(process: Process, text: str, language: str) -> None:
    process.modelling.epd_scenarios = [
        Scenario(name=m[1], group=m[2], default=bool(m[3]), description={language: m[4]} if m[4] else {})
        for line in text.splitlines()
        if (m := _SCENARIO.fullmatch(line.strip()))
    ]


UNKNOWN = Paragraph("Amount", _show_unknown, _take_unknown)
EXCHANGE = (UNKNOWN, Paragraph("Modules", lambda item, _: _show_modules(item.modules), _take_modules))
_DECLARATION = (
    "modelling.epd",
    "modelling.epd_type",
    Paragraph("Scenarios", _show_scenarios, _take_scenarios),
)
PROCESS = (
    *_DECLARATION,
    Paragraph("Impact results", lambda p, code: "\n".join(_impact_lines(p.impacts, code)), _take_impacts),
)
PROCESS_BESIDE_ROWS = (
    *_DECLARATION,
    Paragraph(
        "Impact results",
        lambda p, code: "\n".join(_impact_lines(filter(_needs_note, p.impacts), code)),
        _take_impacts,
    ),
)
"""Unfold it after the format's own impact results were lifted, so that the repeated ones go."""
