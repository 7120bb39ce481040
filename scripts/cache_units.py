"""Work out the size of every listed unit with pint, so that a conversion need not import it."""

import json
import tomllib

from lcaconv.pivot import units

# Ratios that ecoinvent's properties and parameters use.
RATIOS = [
    *("kg/kg", "g/kg", "mg/kg", "kg/m3", "kg/l", "kg/m2", "kg/m", "kg/ha", "kg/unit", "kg/MJ", "kg/kWh"),
    *("kg/year", "kg/day", "kg/hour", "MJ/kg", "MJ/m3", "MJ/kWh", "kWh/kg", "kWh/m3"),
    *("m3/kg", "m3/m3", "m3/kWh", "m3/ha", "m3/year", "m2/year", "km/year"),
]


def cache_text() -> str:
    listed = tomllib.loads(units.CACHE.with_name("units_spellings.toml").read_text(encoding="utf-8"))
    expressions: dict[str, str] = {}
    for expression, names in listed.items():
        for name in names:
            if expressions.setdefault(name, expression) != expression:
                raise ValueError(f"{name!r} is listed for two units")
    sizes = {name: units.size_by_pint([expression]) for name, expression in expressions.items()}
    for name in RATIOS:
        above, below = name.split("/")
        sizes[name] = units.size_by_pint([expressions[above]], [expressions[below]])
    lines = [
        f"{json.dumps(name)}: {json.dumps([*size, expressions.get(name)])}" for name, size in sizes.items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"


if __name__ == "__main__":
    units.CACHE.write_text(cache_text(), encoding="utf-8", newline="\n")
