"""Whether a result can be calculated with. The terminal, notebooks and both pages all show this."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple, Protocol

from lcaconv.format_table import FORMATS
from lcaconv.reporting.checks import ARGUMENTS, OPTIONS, Check, Remedies, Setting, checks_of, counted
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.topics import Tally, Topic

HEADING = "Check before you calculate:"
_FILES_SHOWN = 6
_MESSAGE = 500


class _Named(Protocol):
    @property
    def name(self) -> str: ...


class Judged(Protocol):
    """What a verdict needs of a report."""

    target: str | None
    output: Path | None
    processes: int
    mapped_flows: int
    flow_list: str | None

    @property
    def unmapped_flows(self) -> Sequence[_Named]: ...

    @property
    def ok(self) -> bool: ...

    @property
    def _tallies(self) -> Mapping[Topic, Tally]: ...

    def count(self, kind: Kind) -> int: ...

    def entries(self, *kinds: Kind) -> Iterator[Entry]: ...

    def _renamed(self, entry: Entry) -> Entry: ...


class Verdict(NamedTuple):
    tone: Literal["good", "warn", "bad"]
    processes: str
    form: str
    """The format and the flow list. Empty if nothing was written."""
    checks: list[Check]
    all_clear: str
    """What to say in place of the checks."""
    rest: str
    details: str
    """How to get the whole report."""


def verdict_of(report: Judged, remedies: Remedies | None = None) -> Verdict:
    # Only Python reads without writing, or writes to something that is no file.
    remedies = remedies or (OPTIONS if report.target in FORMATS else ARGUMENTS)
    flow_list = report.flow_list or ("the target's list" if report.mapped_flows else None)
    unmapped = [flow.name for flow in report.unmapped_flows]
    setting = Setting(remedies, flow_list, report.mapped_flows + len(unmapped), unmapped)
    checks = [*_files(report), *checks_of(report._tallies, setting)]
    form = ""
    if report.target:
        title = (
            FORMATS[report.target].title if report.target in FORMATS else f"{report.target.title()} database"
        )
        form = f"{title}, flows " + (f"of {flow_list}" if flow_list else "as they were")
    return Verdict(
        "bad" if not report.ok else "warn" if checks else "good",
        counted(report.processes, "process"),
        form,
        checks,
        "" if checks else _all_clear(report),
        _rest(report),
        remedies.report,
    )


def _all_clear(report: Judged) -> str:
    if not report.target:
        return "Flows and links are checked when it is written."
    if report.mapped_flows:
        return "Nothing to check: every flow is on that list, and every input has a provider."
    return "Nothing to check, if your impact methods know these flows. Every input has a provider."


def _files(report: Judged) -> Iterator[Check]:
    if failed := report.count(Kind.FAILED):
        shown = list(islice(report.entries(Kind.FAILED), _FILES_SHOWN))
        finding = f"{counted(failed, 'input')} failed, and {'is' if failed == 1 else 'are'} left out."
        hidden = failed - sum(entry.occurrences for entry in shown)
        yield Check(Kind.FAILED, finding, "Repair or export again.", tuple(map(_told, shown)), hidden)
    if unread := report._tallies.get(Topic.UNREAD):
        shown = [report._renamed(reason.first) for reason in unread.commonest()[:_FILES_SHOWN]]
        number = unread.occurrences
        finding = f"{counted(number, 'file')} that may hold data {'was' if number == 1 else 'were'} skipped."
        yield Check(
            Kind.SKIPPED, finding, "", tuple(map(_told, shown)), number - len(shown), topic=Topic.UNREAD
        )


def _told(entry: Entry) -> str:
    return str(entry._replace(message=entry.message[:_MESSAGE]))


def _rest(report: Judged) -> str:
    def others(kind: Kind) -> int:
        reasons = (reason for tally in report._tallies.values() for reason in tally.reasons.values())
        return report.count(kind) - sum(r.occurrences for r in reasons if r.first.kind is kind)

    lost, repaired, skipped = report.count(Kind.LOST), others(Kind.REPAIRED), others(Kind.SKIPPED)
    parts = [
        f"{counted(lost, 'value')} lost"
        if lost
        else f"Nothing {'else ' * bool(report.count(Kind.FAILED))}lost",
        f"{counted(repaired, 'fault')} of the input repaired" if repaired else "",
        f"{counted(skipped, 'item')} skipped" if skipped else "",
    ]
    return ", ".join(filter(None, parts)) + "."
