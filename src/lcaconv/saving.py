"""Saving a report, and the unmapped flows, as files."""

from __future__ import annotations

from pathlib import Path

from lcaconv.errors import UsageError
from lcaconv.pipeline.options import PathLike
from lcaconv.pipeline.outputs import writing
from lcaconv.pivot.flow import Flow
from lcaconv.reporting.report import Report

_REPORTS = (".json", ".html", ".htm")


def check_extra_files(
    report: PathLike | None, unmapped: PathLike | None, inputs: list[Path], output: Path
) -> None:
    if report is not None and Path(report).suffix.lower() not in _REPORTS:
        raise UsageError(f"The report {report} must end in .json or .html.")
    for path in (Path(name) for name in (report, unmapped) if name is not None):
        if path.is_dir() or any(path.resolve() == other.resolve() for other in (*inputs, output)):
            raise UsageError(f"{path} is a folder, an input or the output. Choose another name.")


def save_report(report: Report, path: PathLike) -> None:
    """Save a report as JSON or as one HTML page, by the ending of the name."""
    check_extra_files(path, None, [], Path())
    if Path(path).suffix.lower() == ".json":
        chunks = report.json_chunks()
    else:
        from lcaconv.reporting.page import html_chunks

        chunks = html_chunks(report)
    with writing(Path(path)) as output:
        output.write(chunks)


def save_unmapped(report: Report, path: PathLike) -> None:
    """Save the unmapped flows as a mapping CSV, to fill in and pass back as `flows`."""
    from lcaconv.flowlists.glad import unmapped_csv

    rows = (
        (
            Flow(id=f.id, name={"en": f.name}, kind="elementary", compartment=list(f.compartment)),
            f.unit,
            f.candidates,
        )
        for f in report.unmapped_flows
    )
    with writing(Path(path)) as output:
        output.write([unmapped_csv(rows).decode("utf-8")])


def save_extra_files(result: Report, report: PathLike | None, unmapped: PathLike | None) -> None:
    if report is not None:
        save_report(result, report)
    if unmapped is not None:
        save_unmapped(result, unmapped)
