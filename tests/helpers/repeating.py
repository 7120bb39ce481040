"""Seeded databases whose rows recur, often with one thing changed: what a memo could take for the same."""

import random

from invented import (
    ENERGY,
    MASS,
    es1,
    es2,
    fields,
    flow,
    ilcd,
    parameter2,
    property2,
    row1,
    row2,
    row3,
    shares3,
    spread2,
    spread3,
    tag,
    uid,
    variable3,
)

EMISSIONS = ("Carbon dioxide, fossil", "Methane, fossil", "Zinc", "Water", "Radon-222", "Gloop")
GOODS = ("clinker", "steam", "slag", "sand &amp; gravel", "x" * 130, "y" * 520)
PROCESSES, ROWS, KINDS = 7, 16, 7
_ODD_AMOUNTS = ("0", "-0.0", "1", "-1", "1E-320", "1e300", " 2.50 ", "1,5", "NaN", "0.30000000000000004")


def _amount(rng):
    if rng.random() < 0.15:
        return rng.choice(_ODD_AMOUNTS)
    return repr(rng.choice((1, 1, 1, -1)) * 10 ** rng.uniform(-12, 6))


def _kinds(rng, choices):
    """Each name has some rows: one of the first choices, and others with one or two choices changed."""
    kinds = []
    for _ in range(KINDS):
        kind = {name: values[0] for name, values in choices.items()} | {"name": rng.choice(EMISSIONS + GOODS)}
        for _ in range(3):
            kinds.append(kind)
            kind = kind | {name: rng.choice(choices[name]) for name in rng.sample(sorted(choices), 2)}
    return kinds


_ES2 = {
    "unit": ("kg", "g", "m3", "kBq", "MJ", "bushel"),
    "side": ("out", "in"),
    "group": ("in5", "in2", "out2", "out3", "out1"),
    "where": (("air", "unspecified"), ("water", "ground-"), ("natural resource", "in water")),
    "flow": (None, uid("Zinc"), uid("steam"), uid("another")),
    "casNumber": (None, "000124-38-9", "74-82-8", "none"),
    "activityLinkId": (None, uid("activity kiln 0"), uid("activity kiln 1"), uid("absent")),
    "mathematicalRelation": (None, "2 * rate", f"Ref('{uid('exchange own')}', '{uid('dry mass')}')"),
    "productionVolumeAmount": (None, "12.5"),
    "sourceYear": (None, "2001"),
    "spare": (None, "not in the schema"),
    "inside": (
        "",
        tag("comment", "Weighed."),
        tag("comment", "Gewogen.", **{"xml:lang": "de"}),
        tag("comment", "Long. " * 120),
        tag("synonym", "other name"),
        property2("dry mass", 0.5),
        property2("dry mass", 0.75),
        property2("price", 3, "EUR2005"),
        property2("price", 3, "EUR2005", variableName="price"),
        spread2("lognormal", meanValue=1, variance=0.01, varianceWithPedigreeUncertainty=0.02),
        spread2("uniform", minValue=0.5, maxValue=2),
        tag("x:note", "foreign", **{"xmlns:x": "urn:x"}),
    ),
}


def _es2_row(rng, kind):
    stated = dict(kind)
    name, unit, side, group, inside = map(stated.pop, ("name", "unit", "side", "group", "inside"))
    if name in EMISSIONS:
        group, stated["activityLinkId"], stated["productionVolumeAmount"] = f"{side}4", None, None
    key = uid(str(rng.random())) if rng.random() < 0.95 else rng.choice((uid("twice"), "7", None))
    return row2(name, _amount(rng), group, unit, inside, id=key, **stated)


def es2_database(seed):
    rng, files = random.Random(seed), {}
    kinds = _kinds(rng, _ES2)
    for n in range(PROCESSES):
        product = row2(
            GOODS[n % 3],
            rng.choice((1, 1, 2.5, -1)),
            "out0",
            "kg",
            property2("dry mass", 0.5),
            id=uid("exchange own"),
        )
        rows = [_es2_row(rng, kind) for kind in rng.choices(kinds, k=ROWS)]
        rows.sort(key=lambda row: row.startswith("<elementary"))
        files |= es2(f"kiln {n}", product, *rows, parameter2("rate", n + 0.5))
    return files


_ILCD = {
    "direction": ("Output", "Input"),
    "mean": (None, "3"),
    "olca_amount": (None, "4", "own"),
    "olca_unitId": (None, "20aadc24-a391-41cf-b340-3e4529f44bde", "e1317ffc-7f83-4a85-bc65-4fb229a25cf8"),
    "olca_propertyId": (None, MASS),
    "olca_avoidedProduct": (None, "true"),
    "olca_defaultProvider": (None, uid("process kiln 0"), uid("absent")),
    "inside": (
        "",
        fields(location="DE"),
        fields(generalComment="Weighed."),
        fields(generalComment="Long. " * 120),
        fields(dataDerivationTypeStatus="Measured"),
        fields(dataDerivationTypeStatus="guessed"),
        fields(referenceToVariable="rate"),
        spread3("log-normal", spread=20),
        spread3("uniform", 0.5, 2),
        shares3({1: 100}),
    ),
}


def _ilcd_row(rng, kind):
    stated, amount = dict(kind), _amount(rng)
    name, direction, inside = map(stated.pop, ("name", "direction", "inside"))
    if stated["olca_amount"] == "own":
        stated["olca_amount"] = amount
    return row3(name, amount, direction, inside, **stated)


def ilcd_database(seed):
    rng, files = random.Random(seed), {}
    kinds = _kinds(rng, _ILCD)
    # The last of each kind has no data set.
    for name in EMISSIONS[:-1]:
        files |= flow(name, "Elementary")
    for name in GOODS[:-1]:
        quantities = rng.choice(([(MASS, 1)], [(MASS, 2)], [(ENERGY, 1), (MASS, 0.04)]))
        files |= flow(name, rng.choice(("Product", "Product", "Waste")), *quantities)
    for n in range(PROCESSES):
        rows = [_ilcd_row(rng, kind) for kind in rng.choices(kinds, k=ROWS)]
        files |= ilcd(
            f"kiln {n}",
            row3(GOODS[n % 3], 1, rng.choice(("Output", "Output", "Input"))),
            *rows,
            references=rng.choice(((1,), (1,), (1, 2))),
            variables=[variable3("rate", n + 0.5)],
        )
    return files


_ES1 = {
    "unit": ("kg", "g", "m3", "kBq", "MJ", "bushel"),
    "side": ("out", "in"),
    "group": ("in5", "in2", "out2", "out3", "out1"),
    "CASNumber": (None, "000124-38-9"),
    "generalComment": (None, "Weighed.", "(1,2,3,4,5,na)"),
    "uncertaintyType": (None, "1"),
    "standardDeviation95": (None, "1.5"),
}


def _es1_row(rng, kind):
    stated = dict(kind)
    name, unit, side, group = map(stated.pop, ("name", "unit", "side", "group"))
    return row1(name, _amount(rng), f"{side}4" if name in EMISSIONS else group, unit, **stated)


def es1_database(seed):
    rng, files = random.Random(seed), {}
    kinds = _kinds(rng, _ES1)
    for n in range(PROCESSES):
        rows = [_es1_row(rng, kind) for kind in rng.choices(kinds, k=ROWS)]
        files |= es1(f"kiln {n}", row1(GOODS[n % 3], 1, "out0"), *rows)
    return files


DATABASES = {"es1": es1_database, "es2": es2_database, "ilcd": ilcd_database}
