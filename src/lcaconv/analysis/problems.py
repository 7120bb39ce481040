"""What `validate` returns."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from shlex import quote
from typing import Literal, NamedTuple

from lcaconv.analysis.wording import as_text, counted, files_by_format
from lcaconv.reporting.tables import cut, html_table, plain

_GROUPS_SHOWN = 10
_EXAMPLES = 2
_HEADINGS = ("Cannot be read", "Schema violations", "Errors beyond the schema", "Warnings")


class Problem(NamedTuple):
    """One thing that is wrong, in one place."""

    severity: Literal["error", "warning"]
    """Only errors make the input invalid."""
    check: Literal["file", "schema", "content"]
    """A file that cannot be read, a schema violation, or something that no schema can see."""
    file: str
    line: int | None
    dataset: str
    field: str
    value: str | None
    message: str
    repairable: bool
    """Converting the file to its own format removes it."""

    def __str__(self) -> str:
        return as_text([f"{_place(self)}: {self.severity}: {_what(self)}{_value(self, ' (', ')')}"])


def _what(problem: Problem) -> str:
    """Beyond the schema, the field is one of the pivot's, and most messages say enough without it."""
    named = problem.check == "schema" or problem.field in ("uncertainty", "allocation")
    return f"{problem.field}: {problem.message}" if named and problem.field else problem.message


def _place(problem: Problem, path: str | None = None) -> str:
    file = problem.file.removeprefix(f"{path}/") if path else problem.file
    within = f"line {problem.line}" if problem.line else cut(problem.dataset, 60)
    return ", ".join(filter(None, [file, within]))


def _value(problem: Problem, before: str, after: str = "") -> str:
    return "" if problem.value is None else f'{before}"{cut(problem.value, 100)}"{after}'


@dataclass
class _Group:
    examples: list[Problem] = field(default_factory=list)
    count: int = 0
    files: set[str] = field(default_factory=set)


class Validation:
    """The verdict on an input: true if it is valid. Iterate over it for the problems."""

    def __init__(
        self,
        formats: dict[str, int],
        processes: int,
        problems: Callable[[], Iterable[Problem]],
        path: str | None,
    ) -> None:
        self.formats = formats
        """The number of files of each format."""
        self.processes = processes
        self.errors = 0
        self.warnings = 0
        self.repairable = 0
        """How many of the errors a conversion to the same format removes."""
        self._problems = problems
        self._path = path
        self._sections: list[dict[tuple[str, str], _Group]] = [{} for _ in _HEADINGS]
        for problem in self:
            is_error = problem.severity == "error"
            self.errors += is_error
            self.warnings += not is_error
            self.repairable += problem.repairable
            section = self._sections[("file", "schema", "content").index(problem.check) if is_error else -1]
            group = section.setdefault((problem.field, problem.message), _Group())
            group.count += 1
            group.files.add(problem.file)
            if len(group.examples) < _EXAMPLES:
                group.examples.append(problem)

    @property
    def valid(self) -> bool:
        """There is no error. There may be warnings."""
        return not self.errors

    @property
    def ok(self) -> bool:
        """The same as `valid`, under the name that a Report has for it."""
        return self.valid

    def __bool__(self) -> bool:
        return self.valid

    def __iter__(self) -> Iterator[Problem]:
        return iter(self._problems())

    def summary(self, full: bool = False) -> str:
        """Repeats are grouped, and only the commonest are shown. With `full`, a line for each problem."""
        return "\n".join(self._lines(full))

    def _lines(self, full: bool) -> Iterator[str]:
        if full:
            yield from map(str, self)
        for heading, groups in () if full else self._ranked():
            yield f"{heading} ({sum(group.count for group in groups):,})"
            for group in groups[:_GROUPS_SHOWN]:
                yield as_text(_group_lines(group, self._path))
            if hidden := groups[_GROUPS_SHOWN:]:
                more = counted(len(hidden), "other kind")
                yield f"  and {sum(group.count for group in hidden):,} of {more}; --all lists every one"
            yield ""
        yield from self._verdict()

    def _ranked(self) -> Iterator[tuple[str, list[_Group]]]:
        for heading, section in zip(_HEADINGS, self._sections, strict=True):
            if section:
                yield heading, sorted(section.values(), key=lambda group: -group.count)

    def _verdict(self) -> list[str]:
        found = [counted(n, noun) for n, noun in ((self.errors, "error"), (self.warnings, "warning")) if n]
        lines = [
            f"{'Valid' if self.valid else 'Invalid'}: {' and '.join(found) or 'no problems'}"
            f" in {files_by_format(self.formats)} with {counted(self.processes, 'process')}."
        ]
        if self.repairable:
            name = next(iter(self.formats)) if len(self.formats) == 1 else "FORMAT"
            which = "it" if self.repairable == self.errors else f"{self.repairable:,} of the errors"
            command = f"lcaconv --to {name} {quote(self._path) if self._path else 'INPUT'}"
            lines.append(plain(f"Converting it to its own format repairs {which}: {command}"))
        return lines

    def _json_chunks(self) -> Iterator[str]:
        names = ("valid", "formats", "processes", "errors", "warnings", "repairable")
        yield json.dumps({name: getattr(self, name) for name in names})[:-1] + ', "problems": ['
        for number, problem in enumerate(self):
            yield (",\n" if number else "\n") + json.dumps(problem._asdict())
        yield "\n]}"

    def to_json(self) -> str:
        """One object, with every problem."""
        return "".join(self._json_chunks())

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        rows = [
            (heading, first.field, first.message, group.count, _place(first, self._path), first.value)
            for heading, groups in self._ranked()
            for group in groups
            for first in group.examples[:1]
        ]
        header = ("Kind", "Field", "Problem", "Times", "First in", "Value") if rows else ()
        return html_table(header, rows, " ".join(self._verdict()))


def _group_lines(group: _Group, path: str | None) -> Iterator[str]:
    first = group.examples[0]
    times = f" ({group.count:,} times in {counted(len(group.files), 'file')})"
    yield f"  {cut(_what(first), 240)}{times if group.count > len(group.examples) else ''}"
    for problem in group.examples:
        yield f"      {_place(problem, path)}{_value(problem, ': ')}"
