"""Write the data sets of examples/bakery. All figures are invented, and lcaconv takes no part."""

import math
from pathlib import Path
from uuid import NAMESPACE_URL, uuid5

from lxml import etree
from lxml.builder import ElementMaker

NAMESPACE = "http://www.EcoInvent.org/EcoSpold02"
USED_NAMESPACE = "http://www.EcoInvent.org/UsedUserMasterData"
FOLDER = Path(__file__).with_name("bakery") / "datasets"


def uuid(*parts):
    return str(uuid5(NAMESPACE_URL, "/".join(("lcaconv-bakery", *parts))))


def element(tag, /, *children, namespace=NAMESPACE, **attributes):
    stated = {name: str(value) for name, value in attributes.items() if value is not None}
    make = ElementMaker(namespace=namespace, nsmap={None: namespace})
    return make(tag, *(child for child in children if child is not None), stated)


def text(tag, value, namespace=NAMESPACE, **attributes):
    made = element(tag, value, namespace=namespace, **attributes)
    made.set("{http://www.w3.org/XML/1998/namespace}lang", "en")
    return made


def paragraph(tag, value):
    return element(tag, text("text", value, index=1))


URBAN = ("e8d7772c-55ca-4dd7-b605-fee5ae764578", "air", "urban air close to ground")
AIR = ("7011f0aa-f5f9-4901-8c10-884ad8296812", "air", "unspecified")
RIVER = ("963f8022-3e2e-4be9-ad4d-b3b7a2282099", "water", "surface water")
LAND = ("7d704b6f-d455-4f41-9c28-50b4f372f315", "natural resource", "land")
GROUND = ("6a098164-9f04-4f65-8104-ffab7f2677f3", "natural resource", "in ground")
# ecoinvent's ids, but for the last flow, which no list has.
ELEMENTARY = {
    "Carbon dioxide, fossil": ("349b29d1-3e58-4c66-98b9-9d1a076efd2e", "kg", AIR),
    "Methane, non-fossil": ("da1157e2-7593-4dfd-80dd-a3449b37a4d8", "kg", AIR),
    "Nitrate": ("7ce56135-2ca5-4fba-ad52-d62a34bfeb35", "kg", RIVER),
    "Occupation, annual crop": ("c5aafa60-495c-461c-a1d4-b262a34c45b9", "m2*year", LAND),
    "Oil, crude": ("88d06db9-59a1-4719-9174-afeb1fa4026a", "kg", GROUND),
    "Flour dust": (uuid("Flour dust"), "kg", URBAN),
}
# ecoinvent's ids. Importers go by them, and it has none for the gram or the tonne.
UNITS = {
    "kg": "487df68b-4994-4027-8fdc-a4dc298257b7",
    "kWh": "77ae64fa-7e74-4252-9c3b-889c1cd20bfc",
    "MJ": "980b811e-3905-4797-82a5-173f5568bc7e",
    "m2*year": "eb955b7c-7bed-401f-9c76-5db716ca3640",
}
PROVIDERS = {
    "wheat grain": "wheat growing",
    "wheat flour": "wheat milling",
    "wheat bran": "wheat milling",
    "electricity": "electricity production, oil and bran",
    "stale bread": "treatment of stale bread, digestion",
}
PRICE = uuid("price")
SOURCE = {"sourceId": uuid("ledger"), "sourceFirstAuthor": "Crumb, B.", "sourceYear": 2024}
PERSON = {"personId": uuid("person"), "personName": "Bea Crumb", "personEmail": "bea@example.org"}
SCORES = (
    "reliability",
    "completeness",
    "temporalCorrelation",
    "geographicalCorrelation",
    "furtherTechnologyCorrelation",
)


def lognormal(amount, basic):
    """The scores (2, 3, 1, 1, 2) add 0.0018 to the variance."""
    shape = element(
        "lognormal",
        meanValue=amount,
        mu=round(math.log(abs(amount)), 6),
        variance=basic,
        varianceWithPedigreeUncertainty=round(basic + 0.0018, 6),
    )
    scores = dict(zip(SCORES, (2, 3, 1, 1, 2), strict=True))
    return element("uncertainty", shape, element("pedigreeMatrix", **scores))


def spread(shape, **values):
    return element("uncertainty", element(shape, **values))


def described(name, unit, comment=None):
    return text("name", name), text("unitName", unit), text("comment", comment) if comment else None


def product(name, amount, unit, group, *, comment=None, uncertainty=None, price=None, **attributes):
    """Group 5 is an input, which is linked; 0 and 2 are outputs."""
    return element(
        "intermediateExchange",
        *described(name, unit, comment),
        uncertainty,
        price and element("property", *described("price", "EUR2005"), propertyId=PRICE, amount=price),
        element("inputGroup" if group == 5 else "outputGroup", str(group)),
        unitId=UNITS[unit],
        amount=amount,
        intermediateExchangeId=uuid("product", name),
        activityLinkId=uuid("activity", PROVIDERS[name]) if group == 5 else None,
        **attributes,
    )


def elementary(name, amount, *, uncertainty=None, **attributes):
    key, unit, (place, compartment, subcompartment) = ELEMENTARY[name]
    where = text("compartment", compartment), text("subcompartment", subcompartment)
    return element(
        "elementaryExchange",
        *described(name, unit),
        uncertainty,
        element("compartment", *where, subcompartmentId=place),
        element("inputGroup" if compartment == "natural resource" else "outputGroup", "4"),
        unitId=UNITS[unit],
        amount=amount,
        elementaryExchangeId=key,
        **attributes,
    )


def parameter(variable, amount, unit, name, uncertainty=None):
    return element(
        "parameter",
        text("name", name),
        text("unitName", unit),
        uncertainty,
        parameterId=uuid("parameter", variable),
        variableName=variable,
        amount=amount,
    )


def computed(formula):
    return {"mathematicalRelation": formula, "isCalculatedAmount": "true"}


def used_master_data():
    source = element(
        "source",
        namespace=USED_NAMESPACE,
        id=SOURCE["sourceId"],
        sourceType=3,
        title="Ledger of an imaginary bakery",
        firstAuthor=SOURCE["sourceFirstAuthor"],
        year=SOURCE["sourceYear"],
        placeOfPublications="Nowhere",
    )
    return element("usedUserMasterData", source, namespace=USED_NAMESPACE)


def write(file, name, comment, technology, rows, allocation=None):
    for number, row in enumerate(rows):
        if row.tag.endswith("Exchange"):
            row.set("id", uuid("exchange", name, str(number)))
    activity = element(
        "activity",
        text("activityName", name),
        paragraph("generalComment", f"{comment} The figures are invented."),
        id=uuid("activity", name),
        activityNameId=uuid("name", name),
        type=1,
        specialActivityType=0,
        masterAllocationPropertyId=allocation,
    )
    description = element(
        "activityDescription",
        activity,
        element("geography", text("shortname", "RER"), geographyId="0723d252-7e2a-11de-9820-0019e336be3a"),
        element("technology", paragraph("comment", technology), technologyLevel=3),
        element(
            "timePeriod", startDate="2024-01-01", endDate="2024-12-31", isDataValidForEntirePeriod="true"
        ),
        element(
            "macroEconomicScenario",
            text("name", "Business-as-Usual"),
            macroEconomicScenarioId="d9f57f0a-a01f-42eb-a57b-8f18d6635801",
        ),
    )
    administration = element(
        "administrativeInformation",
        element("dataEntryBy", **PERSON),
        element("dataGeneratorAndPublication", **PERSON, isCopyrightProtected="false", accessRestrictedTo=0),
        element(
            "fileAttributes",
            majorRelease=1,
            minorRelease=0,
            majorRevision=0,
            minorRevision=0,
            defaultLanguage="en",
            creationTimestamp="2025-01-15T09:00:00",
        ),
    )
    data = description, element("flowData", *rows), element("modellingAndValidation"), administration
    cites = any(row.get("sourceId") for row in rows)
    root = element("ecoSpold", element("activityDataset", *data), used_master_data() if cites else None)
    etree.ElementTree(root).write(
        FOLDER / f"{file}.spold", encoding="UTF-8", xml_declaration=True, pretty_print=True
    )


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    write(
        "baking",
        "bread baking",
        "From flour at the door to bread on the shelf. What is not sold goes to digestion.",
        "An electric deck oven, and an oil burner for steam.",
        [
            product("bread", 1, "kg", 0, variableName="bread", productionVolumeAmount=90000),
            product("wheat flour", 0.65, "kg", 5, uncertainty=lognormal(0.65, 0.0006), **SOURCE),
            product("electricity", 0.6, "kWh", 5, **computed("oven_power * baking_time / 40")),
            product(
                "stale bread",
                -0.04,
                "kg",
                5,
                comment="A negative input is a waste that is sent to treatment.",
                uncertainty=spread("triangular", minValue=-0.08, mostLikelyValue=-0.04, maxValue=-0.01),
                **computed("-bread * 4%"),
            ),
            elementary("Oil, crude", 0.01, variableName="oil", uncertainty=lognormal(0.01, 0.0006)),
            elementary("Carbon dioxide, fossil", 0.031, **computed("oil * 3.1")),
            elementary("Flour dust", 0.0002),
            parameter("oven_power", 32, "kW", "power of the oven"),
            parameter(
                "baking_time",
                0.75,
                "hour",
                "time for a batch of 40 kg",
                spread("uniform", minValue=0.6, maxValue=0.9),
            ),
        ],
    )
    write(
        "milling",
        PROVIDERS["wheat flour"],
        "Flour and bran share the burdens by their revenue.",
        "A roller mill.",
        [
            product("wheat flour", 780, "kg", 0, price=0.5),
            product("wheat bran", 220, "kg", 2, price=0.15),
            product("wheat grain", 1000, "kg", 5),
            product(
                "electricity",
                288,
                "MJ",
                5,
                uncertainty=spread("normal", meanValue=288, varianceWithPedigreeUncertainty=81),
                **computed("UnitConversion(80, 'kWh', 'MJ')"),
            ),
            elementary("Flour dust", 0.3),
        ],
        allocation=PRICE,
    )
    write(
        "wheat",
        PROVIDERS["wheat grain"],
        "From sowing to dried grain at the farm gate.",
        "Rain-fed, with an electric dryer.",
        [
            product("wheat grain", 1000, "kg", 0),
            product("electricity", 50, "kWh", 5),
            elementary("Occupation, annual crop", 1250, **computed("10000 / crop_yield")),
            elementary("Oil, crude", 20),
            elementary("Carbon dioxide, fossil", 62),
            elementary("Nitrate", 4, uncertainty=lognormal(4, 0.04)),
            parameter("crop_yield", 8, "t/ha", "yield of grain"),
        ],
    )
    write(
        "electricity",
        PROVIDERS["electricity"],
        "The plant uses some of its own output, and burns bran from the mill that it supplies.",
        "A steam turbine.",
        [
            product("electricity", 1, "kWh", 0),
            product("electricity", 0.05, "kWh", 5, comment="Own use."),
            product("wheat bran", 0.1, "kg", 5),
            elementary("Oil, crude", 0.2),
            elementary("Carbon dioxide, fossil", 0.62, uncertainty=lognormal(0.62, 0.0006)),
        ],
    )
    write(
        "digestion",
        PROVIDERS["stale bread"],
        "The biogas is burnt for electricity, which replaces that of the power plant.",
        "A wet digester with a gas engine.",
        [
            product("stale bread", -1, "kg", 0),
            product("electricity", -0.3, "kWh", 5, comment="An avoided product."),
            elementary("Methane, non-fossil", 0.002),
        ],
    )


if __name__ == "__main__":
    main()
