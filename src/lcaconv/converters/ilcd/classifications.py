"""Classifications. ecoinvent states only the narrowest ISIC or CPC class; its code gives the levels above."""

from __future__ import annotations

import re

from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.pivot.flow import Classification

_DEFAULT_SYSTEM = "ILCD"
_MAX_LEVELS = 10
# The sections of ISIC Rev. 4 by their last division, and of CPC 2 (United Nations Statistics Division).
_ISIC_SECTIONS = {
    3: "A:Agriculture, forestry and fishing",
    9: "B:Mining and quarrying",
    33: "C:Manufacturing",
    35: "D:Electricity, gas, steam and air conditioning supply",
    39: "E:Water supply; sewerage, waste management and remediation activities",
    43: "F:Construction",
    47: "G:Wholesale and retail trade; repair of motor vehicles and motorcycles",
    53: "H:Transportation and storage",
    56: "I:Accommodation and food service activities",
    63: "J:Information and communication",
    66: "K:Financial and insurance activities",
    68: "L:Real estate activities",
    75: "M:Professional, scientific and technical activities",
    82: "N:Administrative and support service activities",
    84: "O:Public administration and defence; compulsory social security",
    85: "P:Education",
    88: "Q:Human health and social work activities",
    93: "R:Arts, entertainment and recreation",
    96: "S:Other service activities",
    98: "T:Activities of households as employers",
    99: "U:Activities of extraterritorial organizations and bodies",
}
_CPC_SECTIONS = (
    "0:Agriculture, forestry and fishery products",
    "1:Ores and minerals; electricity, gas and water",
    "2:Food products, beverages and tobacco; textiles, apparel and leather products",
    "3:Other transportable goods, except metal products, machinery and equipment",
    "4:Metal products, machinery and equipment",
    "5:Constructions and construction services",
    "6:Distributive trade, accommodation, food, transport and distribution services",
    "7:Financial and related services; real estate services; rental and leasing services",
    "8:Business and production services",
    "9:Community, social and personal services",
)


def _levels_above(system: str, value: str) -> list[str]:
    found = re.match(r"(\d{2,5})[a-z]?\s*:", value, re.ASCII)
    code, name = found[1] if found else "", system.lower()
    if code and name.startswith("isic") and not re.search(r"rev\.? ?[1235]", name):
        section = next(label for last, label in _ISIC_SECTIONS.items() if int(code[:2]) <= last)
    elif code and name.startswith("cpc"):
        section = _CPC_SECTIONS[int(code[0])]
    else:
        return []
    return [section, *(code[:length] for length in range(2, len(code)))]


def fitted(levels: list[str]) -> list[str]:
    """ILCD numbers levels with one digit."""
    return (
        levels
        if len(levels) <= _MAX_LEVELS
        else [*levels[: _MAX_LEVELS - 1], "/".join(levels[_MAX_LEVELS - 1 :])]
    )


def lower_classifications(items: list[Classification], as_stated: bool) -> list[c.ClassificationType]:
    made = []
    for item in items:
        above = _levels_above(item.system, item.levels[0]) if len(item.levels) == 1 and not as_stated else []
        classes = [c.ClassType(value=name, level=n) for n, name in enumerate(fitted([*above, *item.levels]))]
        for entry in classes if above else ():
            entry.class_id = entry.value.partition(":")[0].strip()
        made.append(
            c.ClassificationType(
                name=None if item.system == _DEFAULT_SYSTEM else item.system, class_value=classes
            )
        )
    return made


def lift_levels(classes: list[c.ClassType] | list[c.CategoryType]) -> list[str]:
    return [name for _, name in sorted((item.level, item.value.strip()) for item in classes) if name]


def lift_classifications(items: list[c.ClassificationType]) -> list[Classification]:
    found = []
    for item in items:
        system = (item.name or _DEFAULT_SYSTEM).strip()
        if levels := lift_levels(item.class_value):
            derived = len(levels) > 1 and levels[:-1] == _levels_above(system, levels[-1])
            found.append(Classification(system=system, levels=levels[-1:] if derived else levels))
    return found
