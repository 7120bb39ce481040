"""Checksums of the facts that decide a result. They tell later whether one of those facts was edited.

They are stored in carries and in JSON, so what goes into each must never change.
"""

from __future__ import annotations

from collections.abc import Mapping

from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Exchange, Process


def of_quantity(exchange: Exchange) -> str:
    """What an exchange is an amount of, in which unit and in which role."""
    flow = exchange.flow
    return fingerprint(
        f"{flow.id}|{flow.label}|{flow.kind}|{'/'.join(flow.compartment)}|{flow.location}|{flow.quantity}|"
        f"{flow.declared_amount:.9g}|{flow.unit}|{exchange.unit}|{exchange.direction}|{exchange.reference}|"
        f"{exchange.group}|{exchange.location}|{exchange.reminder}"
    )


def of_shares(process: Process, ids: Mapping[str, str]) -> str:
    """`ids` gives the id that an exchange was written with, where a tool has renumbered it."""
    rows = [
        f"{ids.get(e.id, e.id)}>{ids.get(key, key)}={share:.6g}"
        for e in process.exchanges
        if e.shares or e.share is not None
        for key, share in (*e.shares.items(), ("", e.share))
        if share is not None
    ]
    return fingerprint(" ".join(sorted(rows))) if rows else ""
