"""What `diff` returns."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from lcaconv.analysis.wording import as_text, counted
from lcaconv.format_table import FORMATS
from lcaconv.reporting.frames import data_frame
from lcaconv.reporting.tables import cut, html_table

if TYPE_CHECKING:
    import pandas as pd

Topic: TypeAlias = Literal["process", "exchange", "modelling", "documentation"]
TOPICS: dict[Topic, str] = {
    "process": "Processes",
    "exchange": "Exchanges",
    "modelling": "Uncertainty, formulas, allocation and providers",
    "documentation": "Documentation",
}
_SHOWN = 15
_WIDEST = 50
_MARKS = {"added": "+", "removed": "-", "changed": "~"}


class Difference(NamedTuple):
    """One thing that B has in another way than A."""

    topic: Topic
    change: Literal["added", "removed", "changed"]
    process: str
    """Its name and location, as in A if it is there."""
    exchange: str | None = None
    field: str | None = None
    """None if the whole process or exchange was added or removed."""
    a: str | None = None
    b: str | None = None
    ratio: float | None = None
    """Of a changed amount: B's signed amount divided by A's, in one unit."""

    def __str__(self) -> str:
        return as_text([": ".join(filter(None, [f"{_MARKS[self.change]} {self.process}", _what(self)]))])


def _sides(item: Difference) -> tuple[str | None, str | None]:
    """Long texts are shown from shortly before where they part."""
    a, b = item.a, item.b
    if a and b and max(len(a), len(b)) > _WIDEST:
        same = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
        a, b = ("..." + a[same - 20 :], "..." + b[same - 20 :]) if same > 25 else (a, b)
    return a and cut(a, _WIDEST), b and cut(b, _WIDEST)


def _what(item: Difference) -> str:
    a, b = _sides(item)
    values = f"{a} -> {b}" if item.change == "changed" else a or b
    if item.ratio is not None and item.ratio > 0:
        values = (
            f"{values} ({100 * (item.ratio - 1):+.3g}%)"
            if item.ratio < 10
            else f"{values} (x {item.ratio:.4g})"
        )
    name = None if item.field == "amount" else item.field
    return ": ".join(filter(None, [item.exchange, name, values]))


@dataclass(frozen=True, repr=False)
class Diff:
    """How B differs from A. Iterate over it for the differences, the weightiest topic first."""

    differences: list[Difference]
    processes: tuple[int, int]
    """How many A and B have."""
    failed: list[str] = field(default_factory=list)
    """What could not be read, and so not compared."""
    compared_as: str | None = None
    """The format that one side was brought into, if only what that format holds could be compared."""

    @property
    def equal(self) -> bool:
        return not (self.differences or self.failed)

    def __iter__(self) -> Iterator[Difference]:
        return iter(self.differences)

    def __bool__(self) -> bool:
        # Either answer would mislead half of those who write `if diff(a, b)`.
        raise TypeError("A Diff is neither true nor false: ask for its `equal`.")

    def summary(self, full: bool = False) -> str:
        """The first differences of each topic, or with `full` all of them, and the verdict."""
        limit = None if full else _SHOWN
        lines = []
        if self.failed:
            lines += [f"Cannot be read ({len(self.failed):,})", *(f"  {f}" for f in self.failed[:limit]), ""]
        for topic, heading in TOPICS.items():
            if items := [item for item in self.differences if item.topic == topic]:
                lines += [f"{heading} ({_tally(items)})", *_section(items, limit), ""]
        return as_text([*lines, *self._verdict()])

    def _verdict(self) -> list[str]:
        a, b = self.processes
        if self.equal:
            lines = [f"Equal: {counted(a, 'process')} with the same meaning." if a else "Equal."]
        else:
            found = counted(len(self.differences), "difference")
            found += f", and {len(self.failed):,} unreadable" if self.failed else ""
            lines = [f"Different: {found}. A has {counted(a, 'process')}, B has {b:,}."]
            if a and not self.failed and all(item.topic == "documentation" for item in self.differences):
                lines.append("Only documentation differs: the exchanges and their amounts are the same.")
        if self.compared_as:
            title = FORMATS[self.compared_as].title
            lines.append(f"Compared as {title} without a carry: what that cannot hold is left out.")
        return lines

    def to_json(self) -> str:
        """One object, with every difference."""
        rows = [item._asdict() for item in self.differences]
        return json.dumps({"equal": self.equal, **vars(self), "differences": rows}, indent=1)

    def to_pandas(self) -> pd.DataFrame:
        """A row for each difference."""
        return data_frame(Difference._fields, self.differences)

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        rows: list[tuple[object, ...]] = [("unreadable", text, "", "", "", "") for text in self.failed]
        rows += [(item.change, item.process, item.exchange, item.field, *_sides(item)) for item in self]
        header = ("Change", "Process", "Exchange", "Field", "A", "B") if rows else ()
        return html_table(header, rows, " ".join(self._verdict()))


def _tally(items: list[Difference]) -> str:
    counts = Counter(item.change for item in items)
    return ", ".join(f"{number:,} {change}" for change, number in sorted(counts.items()))


def _section(items: list[Difference], limit: int | None) -> Iterator[str]:
    for process, group in groupby(items[:limit], lambda item: item.process):
        if items[0].topic == "process":
            yield from (f"  {item}" for item in group)
        else:
            yield f"  {process}"
            yield from (f"    {_MARKS[item.change]} {_what(item)}" for item in group)
    if limit is not None and (hidden := items[limit:]):
        processes = counted(len({item.process for item in hidden}), "process")
        yield f"  and {len(hidden):,} more in {processes}; --all lists every one"
