"""The flow lists that can be asked for by name."""

EF = "ef-3.1"
SIMAPRO = "simapro"

FLOW_LISTS = {
    EF: "Environmental Footprint 3.1, the usual list for ILCD",
    "ecoinvent": "the newest ecoinvent list, 3.12",
    "ecoinvent-3.12": "ecoinvent 3.12",
    "ecoinvent-3.11": "ecoinvent 3.11",
    "ecoinvent-3.10": "ecoinvent 3.10 and 3.10.1",
    "ecoinvent-3.9": "ecoinvent 3.9 and 3.9.1, the biosphere that comes with Brightway",
    SIMAPRO: "ecoinvent 3.12 under SimaPro's names",
}

RELEASES = {
    EF: EF,
    # The tables record no flow that was renamed or replaced between 3.11 and 3.12.
    "ecoinvent": "3.11",
    "ecoinvent-3.12": "3.11",
    "ecoinvent-3.11": "3.11",
    "ecoinvent-3.10": "3.10.1",
    "ecoinvent-3.9": "3.9.1",
    SIMAPRO: "3.11",
}
"""The release that the tables describe each list by."""


def title_of(name: str) -> str:
    """With its version, for the report."""
    if name == EF:
        return "EF 3.1"
    if name == SIMAPRO:
        return FLOW_LISTS[name]
    return "ecoinvent 3.12" if name == "ecoinvent" else name.replace("ecoinvent-", "ecoinvent ")
