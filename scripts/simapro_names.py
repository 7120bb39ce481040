"""Prints flowlists/simapro_names.tsv: SimaPro's name for each substance of ecoinvent that has another there.

    python scripts/simapro_names.py > src/lcaconv/flowlists/simapro_names.tsv

The tables of randonneur-data (CC-BY-4.0) lead from SimaPro to ecoinvent, and hold proxies. A name is taken
only if lcaconv's own matching leads from it straight back to the flow.
"""

from __future__ import annotations

import re
from collections import defaultdict

import randonneur_data

from lcaconv.flowlists.names import RELEASES
from lcaconv.flowlists.results import Match
from lcaconv.flowlists.tables import Entry, read_tables
from lcaconv.flowlists.translator import Translator
from lcaconv.pivot.compartments import medium
from lcaconv.pivot.flow import Flow

TITLE = "# By scripts/simapro_names.py from randonneur-data (CC-BY-4.0). Medium, ecoinvent, SimaPro."
# The newest first.
TABLES = (
    "simapro-2025-biosphere-ef-3.1-biosphere-ecoinvent-3.12-biosphere-transitive",
    "simapro-2024-biosphere-ecoinvent-3.10-biosphere",
    "SimaPro-9-ecoinvent-3.9-biosphere",
)
# Where the tables' first name is a proxy, or where SimaPro has ecoinvent's name for the substance by mass.
CHOSEN = {
    "Particulate Matter, < 2.5 um": "Particulates, < 2.5 um",
    "Particulate Matter, > 2.5 um and < 10um": "Particulates, > 2.5 um, and < 10um",
    "Gas, natural": "Gas, natural/m3",
    "Water": "Water/m3",
    "Water, well, in ground": "Water, well",
}
# The tables give only proxies for these, as SimaPro has them under ecoinvent's names.
KEPT = ("Occupation", "Transformation", "Diphenylether", "Helium", "Isohexane")
ION = re.compile(r"\([IV]+\)$|, ion$")


def candidates() -> dict[str, list[tuple[int, str]]]:
    """SimaPro's names with the rank of their table, by an ecoinvent UUID or name in lower case."""
    registry, found = randonneur_data.Registry(), defaultdict(list)
    for rank, table in enumerate(TABLES):
        for row in registry.get_file(table)["update"]:
            if "location" not in row and (
                key := row["target"].get("identifier") or row["target"].get("name")
            ):
                found[key.lower()].append((rank, row["source"]["name"]))
    return found


def leads_back(name: str, entry: Entry, translator: Translator) -> bool:
    flow = Flow(
        id=name, name={"en": name}, kind="elementary", compartment=list(entry.context), unit=entry.unit
    )
    found = translator.match(flow, entry.unit)
    return isinstance(found, Match) and (found.flow.id, found.factor, found.place) == (entry.id, 1, None)


def main() -> None:
    translator, known = Translator("ecoinvent"), candidates()
    substances = defaultdict(list)
    for entry in read_tables().releases[RELEASES["ecoinvent"]].values():
        substances[medium(entry.context) or "", entry.name].append(entry)
    print(TITLE)
    for (place, own), entries in sorted(substances.items()):
        names = sorted({pair for key in (own.lower(), *(e.id for e in entries)) for pair in known[key]})
        if own in CHOSEN:
            names = [(0, CHOSEN[own])]
        if own.startswith(KEPT) or any(name.lower() == own.lower() for _, name in names):
            continue
        names.sort(key=lambda pair: (not ION.search(pair[1]), pair[0], len(pair[1])))
        fitting = (
            n for _, n in names if " per " not in n and all(leads_back(n, e, translator) for e in entries)
        )
        if name := next(fitting, None):
            print(place, own, name, sep="\t")


if __name__ == "__main__":
    main()
