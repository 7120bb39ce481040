"""What the readers of all formats have to say in the same words."""

from __future__ import annotations

from lcaconv.errors import InputError
from lcaconv.reporting.entries import Kind, Log


def failure(file: str, error: InputError) -> Log:
    log = Log(file)
    log.add(Kind.FAILED, "", str(error).removeprefix(file).lstrip(",: "))
    return log


def skipped(file: str, reason: str, name: str = "") -> Log:
    log = Log(file, name)
    log.add(Kind.SKIPPED, "", reason, name or None)
    return log


def amount_or_zero(value: float | None, field: str, name: str, line: int | None, log: Log) -> float:
    if value is None:
        log.add(Kind.FILLED_IN, field, "the input states no amount, so 0 stands in", name, line)
    elif value - value:
        log.add(
            Kind.REPAIRED, field, "the amount is not a finite number; it was kept", f"{name}: {value}", line
        )
    return value or 0.0
