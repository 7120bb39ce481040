"""Measures whether flow mapping keeps the EF 3.1 scores. The figures of docs/flow-lists.md come from here.

    python benchmarks/flow_scores.py units          one unit of each flow that has a factor, both ways
    python benchmarks/flow_scores.py TO INPUT...    the processes of real data sets
    python benchmarks/flow_scores.py reach INPUT    the share of elementary exchanges that reach EF

It needs the factors and the scorer of ../shared, which are no part of the project.
"""

from __future__ import annotations

import math
import re
import sys
from collections import Counter
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import lcaconv
from lcaconv.flowlists import Match, Translator
from lcaconv.pivot.flow import Flow

TOOLS = Path(__file__).resolve().parents[2] / "shared" / "tools"
AGREED = {
    *("climate change", "ozone depletion", "ionising radiation", "photochemical ozone", "acidification"),
    *("eutrophication, freshwater", "eutrophication, marine", "eutrophication, terrestrial"),
    *("land use", "fossil resources"),
}
"""The categories for which ecoinvent's factors are the JRC's."""

# Where ecoinvent's implementation departs from the JRC's, by the name of the flow.
_TOXICITY = {"ecotoxicity", "toxicity, cancer", "toxicity, non-cancer"}
_WITH_A_GROUPS_FACTOR = "Abamectin|Chlorimuron-ethyl|Trifloxystrobin|Fluopyram|2,4-D ester"
_MINERALS = (
    "Anhydrite|Borax|Carnallite|Chrysotile|Colemanite|Diatomite|Dolomite|Gypsum|Pyrite|Spodumene|Talc|Ulexite"
    "|Kaolinite|Kieserite|Magnesite|Sylvite|Sodium (chloride|nitrate|sulphate.*)"
)
_DIFFERENCES = {
    "Water": {"water use"},
    "Particulate Matter, > 2.5 um and < 10um": {"particulate matter"},
    f"Chromium III|{_WITH_A_GROUPS_FACTOR}": _TOXICITY,
    _MINERALS: {"minerals and metals"},
}


class Unit(NamedTuple):
    """One unit of a flow, before and after."""

    name: str
    compartment: str
    is_mapped: bool
    before: Counter[str]
    after: Counter[str]


def scorer() -> Any:
    if str(TOOLS) not in sys.path:
        sys.path.append(str(TOOLS))
    return import_module("lciscore")


def changed(before: Counter[str], after: Counter[str]) -> set[str]:
    return {key for key in {*before, *after} if not math.isclose(before[key], after[key], rel_tol=0.01)}


def _levels(compartment: str) -> list[str]:
    """EF's factors give only the last level."""
    if compartment.startswith("Land"):
        return ["Land use", compartment]
    if "resources from" in compartment:
        return ["Resources", f"Resources from {compartment.split()[-1]}", compartment]
    medium = next((word for word in ("water", "soil") if word in compartment), "air")
    return ["Emissions", f"Emissions to {medium}", f"Emissions to {compartment}"]


def units_of(source: str, to: str, categories: set[str] | None = None) -> Iterator[Unit]:
    """For the flows with a factor in one of the categories. `source` is the scorer's es2 or ilcd."""
    translator, score = Translator(to), scorer().score
    for key, factors in list(scorer().factors().items()):
        if key[0] != source or not key[1] or not (categories is None or categories & factors.keys()):
            continue
        row = next(iter(next(iter(factors.values())).values()))
        name, unit, is_input = row["name"], row["unit"], row["direction"] == "input"
        levels = row["compartment"].split("/") if source == "es2" else _levels(row["compartment"])
        flow = Flow(id=key[1], name={"en": name}, kind="elementary", unit=unit, compartment=levels)
        found = translator.match(flow, unit, is_input)
        after = Counter[str]()
        if isinstance(found, Match):
            target = "ilcd" if source == "es2" else "es2", found.flow.id
            after = score([(target, found.factor, found.unit, "", is_input != found.turned)])
        before = score([(key, 1, unit, "", is_input)])
        yield Unit(name, row["compartment"], isinstance(found, Match), before, after)


def unexplained(unit: Unit) -> set[str]:
    """The categories in which a flow of ecoinvent changes its score, the known differences aside."""
    known = (categories for names, categories in _DIFFERENCES.items() if re.fullmatch(names, unit.name))
    return changed(unit.before, unit.after).difference(*known)


def measure_units() -> None:
    there = list(units_of("es2", "ef-3.1"))
    wrong = [unit for unit in there if unexplained(unit)]
    same = sum(not changed(unit.before, unit.after) for unit in there)
    print(f"ecoinvent 3.9 to EF: {len(there)} flows, {same} keep all scores, {len(wrong)} change unexplained")
    for to in ("ecoinvent-3.9", "ecoinvent"):
        back = list(units_of("ilcd", to, AGREED))
        mapped = [unit for unit in back if unit.is_mapped]
        off = [unit for unit in mapped if changed(unit.before, unit.after) & AGREED]
        print(f"EF to {to}: {len(back)} flows, {len(mapped)} mapped, {len(off)} of these change a score")
        wrong += off
    for name, places in _grouped(wrong).items():
        print(f"  {name}: {'; '.join(places)}")


def _grouped(units: list[Unit]) -> dict[str, dict[str, None]]:
    groups: dict[str, dict[str, None]] = {}
    for unit in units:
        groups.setdefault(unit.name, {})[unit.compartment] = None
    return groups


def differences(path: Path, to: str) -> tuple[int, list[tuple[str, str, float, float]]]:
    """How many process names have a score, and each score that changes by more than 1%."""
    with TemporaryDirectory() as folder:
        lcaconv.convert(path, Path(folder, "out"), to=to, carry=False, jobs=1)
        before, after = scorer().scores(path), scorer().scores(Path(folder, "out"))
    names = [name for name in before if name and name in after and AGREED & {*before[name], *after[name]}]
    # Where the target composes other names, the sum of all processes is compared.
    names = names or [""]
    return len(names), [
        (name, category, before[name][category], after[name][category])
        for name in names
        for category in sorted(changed(before[name], after[name]) & AGREED)
    ]


def measure_reach(path: Path) -> None:
    translator, counts, carbon = Translator("ef-3.1"), Counter[bool](), Counter[bool]()
    for process in lcaconv.read(path, jobs=1).processes:
        for e in process.exchanges:
            if e.flow.kind == "elementary" and not e.reference:
                is_mapped = isinstance(translator.match(e.flow, e.unit, e.direction == "input"), Match)
                counts[is_mapped] += 1
                carbon[is_mapped] += bool(re.match(r"Carbon dioxide|Methane(, \w+)?$", e.flow.label))
    print(
        f"{counts[True]} of {counts.total()} exchanges, {carbon[True]} of {carbon.total()} of CO2 and methane"
    )


def main(task: str, *paths: str) -> None:
    if task == "units":
        measure_units()
    for path in map(Path, paths):
        if task == "reach":
            measure_reach(path)
            continue
        count, found = differences(path, task)
        print(f"{path.name}: {count - len({row[0] for row in found})} of {count} keep their scores")
        for name, category, before, after in found:
            print(f"  {name[:60]}, {category}: {before:.5g} -> {after:.5g}")


if __name__ == "__main__":
    main(*sys.argv[1:]) if sys.argv[1:] else sys.exit(__doc__)
