"""Reminder flows: amounts that a data set only documents, because its inventory already accounts for them."""

from __future__ import annotations

from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate


def reminders(process: Process) -> list[Exchange]:
    """Those that would change a result if they were counted."""
    return [e for e in process.exchanges if e.reminder and e.amount and not e.reference]


def uncounted(process: Process) -> Process:
    """For a receiver that counts every exchange: a reminder flow is 0, and its comment tells the amount."""
    stated = {exchange.id: exchange for exchange in reminders(process)}
    if not stated:
        return process
    zeroed = restate(process, {key: Restatement(0.0, e.unit, e.direction) for key, e in stated.items()})
    return zeroed._with(
        exchanges=[
            _documented(stated[e.id], e, process.language) if e.id in stated else e for e in zeroed.exchanges
        ]
    )


def _documented(stated: Exchange, zeroed: Exchange, language: str) -> Exchange:
    amount = f"{stated.amount!r} {stated.unit or ''}".rstrip()
    text = f"A reminder flow of {amount}, which is not counted.\n\n{stated.comment.get(language, '')}"
    return zeroed._with(formula=None, uncertainty=None, comment=stated.comment | {language: text.strip()})
