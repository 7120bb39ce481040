"""The flow lists that can be asked for by name."""

EF = "ef-3.1"

FLOW_LISTS = {
    EF: "Environmental Footprint 3.1, the usual list for ILCD",
    "ecoinvent": "the newest ecoinvent list, 3.12",
    "ecoinvent-3.12": "ecoinvent 3.12",
    "ecoinvent-3.11": "ecoinvent 3.11",
    "ecoinvent-3.10": "ecoinvent 3.10 and 3.10.1",
    "ecoinvent-3.9": "ecoinvent 3.9 and 3.9.1, the biosphere that comes with Brightway",
}

DEFAULT_LISTS = {"ilcd": EF, "es2": "ecoinvent", "es1": "ecoinvent"}
"""By target format."""

RELEASES = {
    EF: EF,
    # The tables record no flow that was renamed or replaced between 3.11 and 3.12.
    "ecoinvent": "3.11",
    "ecoinvent-3.12": "3.11",
    "ecoinvent-3.11": "3.11",
    "ecoinvent-3.10": "3.10.1",
    "ecoinvent-3.9": "3.9.1",
}
"""The release that the tables describe each list by."""
