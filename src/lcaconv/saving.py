"""Saving a report, and the unmapped flows, as files."""

from __future__ import annotations

import csv
import io
import os
import re
from collections.abc import Iterable
from pathlib import Path

from lcaconv.errors import UsageError
from lcaconv.pipeline.earlier_outputs import companion_of, earlier_files
from lcaconv.pipeline.input_files import real_path
from lcaconv.pipeline.options import PathLike
from lcaconv.pipeline.outputs import folder_beside, leads_to
from lcaconv.pipeline.replacing import backup_of, rename_all
from lcaconv.pivot.flow import Flow
from lcaconv.reporting.report import Report
from lcaconv.reporting.seal import HTML_END, JSON_END, is_sealed, sealed

_REPORTS = (".json", ".html", ".htm")
# Reports that were saved before they had a digest.
_UNSEALED = re.compile(
    rb'\{"version": 1, "target": [^\n]*"unmapped_flows": [^\n]*"entries": \[(\n\{"kind": [^\n]*)*+\n\]\}\n'
    rb"|<!doctype html>\n.{,400}<title>lcaconv report: .*</script>\n</body>\n</html>\n",
    re.S,
)


def check_extra_files(
    report: PathLike | None, unmapped: PathLike | None, inputs: list[Path], output: Path, force: bool = False
) -> None:
    """Refuse, before any work is done, a name that must not be written to."""
    _check_ending(report)
    taken = [real_path(path) for path in (*inputs, output)]
    taken.append(companion_of(taken[-1]) if taken[-1].name else taken[-1])
    for path in (Path(name) for name in (report, unmapped) if name is not None):
        real = real_path(path)
        if any(other.is_relative_to(real) for other in taken):
            raise UsageError(f"{path} is an input, or another output. Choose another name.")
        taken.append(real)
        if _holds_users_work(path):
            if any(leads_to(source, real) for source in inputs):
                raise UsageError(f"{path} is part of the input. Choose another name.")
            _check_outside(path, output)
            if not force:
                raise _refusal(path, ", or replace it with --force")


def _check_ending(report: PathLike | None) -> None:
    if report is not None and Path(report).suffix.lower() not in _REPORTS:
        raise UsageError(f"The report {report} must end in .json or .html.")


def _check_outside(path: Path, output: Path) -> None:
    real, folder = real_path(path), real_path(output)
    if folder in real.parents and real.relative_to(folder).as_posix() in earlier_files(folder):
        raise UsageError(f"{path} is a file of the output. Choose another name.")


def _refusal(path: Path, advice: str = "") -> UsageError:
    return UsageError(f"{path} exists, and was edited or not saved by lcaconv. Choose another name{advice}.")


def _holds_users_work(path: Path) -> bool:
    if not os.path.exists(path):
        return False
    if not path.is_file():
        raise UsageError(f"{path} is a folder, or no ordinary file. Choose another name.")
    try:
        data = path.read_bytes()
    except OSError:
        return True
    is_report = is_sealed(data, JSON_END) or is_sealed(data, HTML_END) or _UNSEALED.fullmatch(data)
    return bool(data) and not is_report and not _is_blank_mapping(data)


def _is_blank_mapping(data: bytes) -> bool:
    """Whether this is a list of unmapped flows, spelled as it was saved and with no target or factor."""
    from lcaconv.flowlists.glad import unmapped_csv

    if not data.startswith(unmapped_csv([])):
        return False
    try:
        header, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""))
    except (UnicodeError, csv.Error):
        return False
    csv.writer(again := io.StringIO()).writerows([header, *rows])
    to_fill = [at for at, column in enumerate(header) if column.startswith(("Target", "Conversion"))]
    return again.getvalue().encode("utf-8-sig") == data and all(
        len(row) == len(header) and not any(row[at] for at in to_fill) for row in rows
    )


def _save(chunks: Iterable[str], path: Path, force: bool) -> None:
    is_users = _holds_users_work(path)
    if is_users and not force:
        raise _refusal(path)
    with folder_beside(path) as work:
        with (work / "new").open("w", encoding="utf-8", newline="") as file:
            file.writelines(chunks)
        real = real_path(path)
        rename_all([(real, backup_of(real))] * is_users + [(work / "new", real)])


def _report_chunks(report: Report, path: PathLike) -> Iterable[str]:
    if Path(path).suffix.lower() == ".json":
        return report.json_chunks()
    from lcaconv.reporting.page import html_chunks

    return sealed(html_chunks(report), HTML_END)


def save_report(report: Report, path: PathLike) -> None:
    """Save a report as JSON or as one HTML page, by the ending of the name.

    It replaces an earlier report that was not edited. For any other file, UsageError is raised.
    """
    _check_ending(path)
    _save(_report_chunks(report, path), Path(path), force=False)


def save_unmapped(report: Report, path: PathLike) -> None:
    """Save the unmapped flows as a mapping CSV, to fill in and pass back as `flows`.

    It replaces an earlier one that was not filled in. For any other file, UsageError is raised.
    """
    _save(_unmapped_chunks(report), Path(path), force=False)


def _unmapped_chunks(report: Report) -> Iterable[str]:
    from lcaconv.flowlists.glad import unmapped_csv

    rows = (
        (
            Flow(id=f.id, name={"en": f.name}, kind="elementary", compartment=list(f.compartment)),
            f.unit,
            f.candidates,
        )
        for f in report.unmapped_flows
    )
    return [unmapped_csv(rows).decode("utf-8")]


def save_extra_files(
    result: Report, report: PathLike | None, unmapped: PathLike | None, force: bool = False
) -> None:
    for path in (report, unmapped):
        if path is not None and result.output:
            _check_outside(Path(path), result.output)
    if report is not None:
        _save(_report_chunks(result, report), Path(report), force)
    if unmapped is not None:
        _save(_unmapped_chunks(result), Path(unmapped), force)
