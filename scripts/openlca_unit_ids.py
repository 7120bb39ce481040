"""Writes the ids of openLCA's reference units, from the package olca-schema (CC0)."""

import csv
from importlib.resources import files

from lcaconv.converters.jsonld.reference_data import GROUPS, UNIT_IDS

# An ordinary database no longer has it.
WITHDRAWN = ("Nm3",)


def table() -> str:
    """A line for each unit: the reference unit of its group, its id, and its names."""
    references = {group.id: group.units[0] for group in GROUPS}
    names: dict[tuple[str, str], list[str]] = {}
    text = (files("olca_schema") / "units" / "units.csv").read_text(encoding="utf-8")
    for name, unit_id, group_name, group_id, *_ in csv.reader(text.splitlines()):
        if group_id in references and "currency" not in group_name:
            names.setdefault((references[group_id], unit_id), []).append(name)
    rows = sorted((*key, *sorted(known)) for key, known in names.items() if not set(known) & set(WITHDRAWN))
    return "".join("|".join(row) + "\n" for row in rows)


if __name__ == "__main__":
    UNIT_IDS.write_text(table(), encoding="utf-8")
