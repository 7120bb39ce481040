"""The schema violations of a data set that reading gives up on.

An amount is never guessed, so one that cannot be read stops its data set. A user who validates wants to
hear of the other faults too.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from lcaconv.errors import InputError
from lcaconv.formats.binder import Binder, Element, Finding, Reading, local_name, parse_xml


def findings(data: bytes, name: str, line_offset: int) -> list[Finding]:
    """Of the data sets in one document that have such an amount. None, if it is not XML."""
    try:
        root, _ = parse_xml(data, name, line_offset)
    except InputError:
        return []
    binder, repair_keys, parts = _data_sets(root)
    found = []
    for cls, element in parts:
        try:
            Reading(binder, name).read(cls, element)
        except InputError:
            reading = Reading(binder, name, line_offset, forgiving=True)
            repair_keys(reading.read(cls, element), reading.note)
            found += reading.findings
    return found


def _data_sets(root: Element) -> tuple[Binder, Callable[..., None], list[tuple[type[Any], Element]]]:
    from lcaconv.formats import es1, es2, ilcd
    from lcaconv.formats.es1.models.schema import Tdataset
    from lcaconv.formats.es2.models.schema import TactivityDataset

    if cls := ilcd.ROOTS.get(local_name(root.tag)):
        return ilcd.BINDER, ilcd.repair_keys, [(cls, root)]
    if activities := list(root.iterchildren("{*}activityDataset", "{*}childActivityDataset")):
        return es2.BINDER, es2.repair_keys, [(TactivityDataset, element) for element in activities]
    return es1.BINDER, es1.repair_keys, [(Tdataset, element) for element in root.iterchildren("{*}dataset")]
