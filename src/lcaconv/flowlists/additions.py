"""Flows of the ILCD and EF lists that the published tables lack.

Whoever changes these raises ``index.FORMAT``.
"""

from typing import NamedTuple

AIR, WATER, SOIL = "air/unspecified", "water/unspecified", "soil/unspecified"
URBAN, RURAL = "air/high population density", "air/low population density"
AIR_LATER, STRATOSPHERE = "air/low population density, long-term", "air/stratosphere"
FRESH, SEA, WATER_LATER = "water/river", "water/ocean", "water/ground-, long-term"
FIELD, OTHER_SOIL = "soil/agricultural", "soil/industrial"
FUEL = "Resources/Resources from ground/Non-renewable energy resources from ground"
FROM_AIR = "Resources/Resources from air/Renewable material resources from air"
FROM_WATER = "Resources/Resources from water/Renewable material resources from water"


class Addition(NamedTuple):
    name: str
    cas: str | None
    ids: dict[str, str]
    """By compartment."""
    unit: str = "kg"


EF_FLOWS = (
    # Where corrected rows lead
    Addition("peat", None, {FUEL: "e2fba107-6555-11dd-ad8b-0800200c9a66"}, "MJ"),
    Addition(
        "Carbon dioxide (land use change)", "124-38-9", {FROM_AIR: "b3d7c693-6465-4aec-86cb-68b4e457fc98"}
    ),
    Addition(
        "HCFC-140",
        "71-55-6",
        {
            AIR: "d86cafdf-6555-11dd-ad8b-0800200c9a66",
            URBAN: "4d9a8790-3ddd-11dd-925b-0050c2490048",
            RURAL: "4d9a8790-3ddd-11dd-925c-0050c2490048",
            AIR_LATER: "4d9a8790-3ddd-11dd-925a-0050c2490048",
            STRATOSPHERE: "d86cafe1-6555-11dd-ad8b-0800200c9a66",
        },
    ),
    Addition("PFC-41-12", "678-26-2", {AIR: "a19c0cee-e251-11e6-bf01-fe55135034f3"}),
    Addition("Phosphorus", "7723-14-0", {OTHER_SOIL: "63bdc31c-8ddf-4b10-bbe1-e27b57b9858b"}),
    Addition(
        "lithium",
        "7439-93-2",
        {
            WATER: "fe0acd60-3ddc-11dd-a860-0050c2490048",
            FRESH: "fe0acd60-3ddc-11dd-a85e-0050c2490048",
            SEA: "fe0acd60-3ddc-11dd-a862-0050c2490048",
        },
    ),
    Addition(
        "chromium (iii)",
        "16065-83-1",
        {
            AIR: "08a91e70-3ddc-11dd-9f7b-0050c2490048",
            URBAN: "4d9a8790-3ddd-11dd-8fce-0050c2490048",
            RURAL: "4d9a8790-3ddd-11dd-8fcf-0050c2490048",
            STRATOSPHERE: "3e4c8d2d-6556-11dd-ad8b-0800200c9a66",
            SOIL: "08a91e70-3ddc-11dd-9f7a-0050c2490048",
            FIELD: "08a91e70-3ddc-11dd-9f79-0050c2490048",
            OTHER_SOIL: "4d9a8790-3ddd-11dd-8fd3-0050c2490048",
        },
    ),
    Addition(
        "(2,4-dichlorophenoxy)acetic acid",
        "94-75-7",
        {
            AIR: "fe0acd60-3ddc-11dd-a835-0050c2490048",
            WATER: "fe0acd60-3ddc-11dd-a83b-0050c2490048",
            FRESH: "fe0acd60-3ddc-11dd-a839-0050c2490048",
            SOIL: "fe0acd60-3ddc-11dd-a834-0050c2490048",
            OTHER_SOIL: "fe0acd60-3ddc-11dd-a83c-0050c2490048",
        },
    ),
    Addition(
        "haloxyfop ethoxyethyl ester",
        "87237-48-7",
        {
            AIR: "64b1a730-6556-11dd-ad8b-0800200c9a66",
            RURAL: "64b1a733-6556-11dd-ad8b-0800200c9a66",
            WATER: "fe0acd60-3ddc-11dd-9ee7-0050c2490048",
            FRESH: "08a91e70-3ddc-11dd-9452-0050c2490048",
        },
    ),
    Addition("copper (ii) oxide", "1317-38-0", {FIELD: "d9125df5-d3cb-492b-a878-217c26c5179c"}),
    Addition(
        "metiram",
        "9006-42-2",
        {AIR: "c962acdf-c2e0-4fea-a159-d0c04db671ff", FIELD: "d9870081-955d-4395-90b3-105da0195477"},
    ),
    # Common in inventories, though ecoinvent does not have them
    Addition(
        "ammonia",
        "7664-41-7",
        {
            WATER: "08a91e70-3ddc-11dd-954a-0050c2490048",
            FRESH: "08a91e70-3ddc-11dd-96b0-0050c2490048",
            SEA: "08a91e70-3ddc-11dd-954c-0050c2490048",
            WATER_LATER: "08a91e70-3ddc-11dd-96b1-0050c2490048",
        },
    ),
    Addition(
        "nitrogen dioxide",
        "10102-44-0",
        {
            AIR: "08a91e70-3ddc-11dd-96e5-0050c2490048",
            URBAN: "08a91e70-3ddc-11dd-96e7-0050c2490048",
            RURAL: "08a91e70-3ddc-11dd-96e8-0050c2490048",
            AIR_LATER: "08a91e70-3ddc-11dd-96e6-0050c2490048",
            STRATOSPHERE: "08a91e70-3ddc-11dd-96e9-0050c2490048",
        },
    ),
    Addition(
        "particles (PM10)",
        None,
        {
            AIR: "08a91e70-3ddc-11dd-91be-0050c2490048",
            URBAN: "08a91e70-3ddc-11dd-91c0-0050c2490048",
            RURAL: "08a91e70-3ddc-11dd-91c1-0050c2490048",
            AIR_LATER: "08a91e70-3ddc-11dd-91bf-0050c2490048",
        },
    ),
    Addition("freshwater", "7732-18-5", {FROM_WATER: "5fdac403-9f2c-4a10-b8d6-5367cc9d2d9b"}, "m3"),
    Addition("phosphate", "14265-44-2", {SOIL: "32ccd36e-6556-11dd-ad8b-0800200c9a66"}),
    Addition("hydrocarbons (unspecified)", None, {AIR: "d86b9e8a-6555-11dd-ad8b-0800200c9a66"}),
    Addition("fluoride", "16984-48-8", {AIR: "08a91e70-3ddc-11dd-93f7-0050c2490048"}),
    Addition("chloride", "16887-00-6", {AIR: "4d9a8790-3ddd-11dd-9444-0050c2490048"}),
    Addition("1-butene", "106-98-9", {AIR: "4d9a8790-3ddd-11dd-9b1e-0050c2490048"}),
    Addition("isobutane", "75-28-5", {AIR: "4d9a8790-3ddd-11dd-9355-0050c2490048"}),
    Addition("isopentane", "78-78-4", {AIR: "08a91e70-3ddc-11dd-95b1-0050c2490048"}),
    Addition("octane", "111-65-9", {AIR: "08a91e70-3ddc-11dd-9734-0050c2490048"}),
    Addition("p-xylene", "106-42-3", {AIR: "fe0acd60-3ddc-11dd-ab7b-0050c2490048"}),
    Addition("ethylene glycol", "107-21-1", {AIR: "08a91e70-3ddc-11dd-938a-0050c2490048"}),
    Addition("methyl methacrylate", "80-62-6", {AIR: "fe0acd60-3ddc-11dd-a9a5-0050c2490048"}),
    Addition("chlorobenzene", "108-90-7", {AIR: "fe0acd60-3ddc-11dd-a2e0-0050c2490048"}),
    Addition("bromoform", "75-25-2", {AIR: "fe0acd60-3ddc-11dd-b187-0050c2490048"}),
    Addition("1,1,1,3,3-pentafluoropropane", "460-73-1", {AIR: "4925e4e2-fa55-4401-b263-7e0766956bf0"}),
    Addition("1,1,1,2,3,3,3-heptafluoropropane", "431-89-0", {AIR: "0dcda8b9-78e6-4648-9ab2-c51e3d4c1f34"}),
    Addition(
        "fluoranthene",
        "206-44-0",
        {WATER: "fe0acd60-3ddc-11dd-a5e1-0050c2490048", SEA: "fe0acd60-3ddc-11dd-a5e3-0050c2490048"},
    ),
    Addition(
        "chrysene",
        "218-01-9",
        {WATER: "fe0acd60-3ddc-11dd-a7b7-0050c2490048", SEA: "fe0acd60-3ddc-11dd-a7b9-0050c2490048"},
    ),
    Addition(
        "benzo[a]anthracene",
        "56-55-3",
        {WATER: "fe0acd60-3ddc-11dd-a2b6-0050c2490048", SEA: "fe0acd60-3ddc-11dd-a2b8-0050c2490048"},
    ),
    Addition(
        "naphthalene",
        "91-20-3",
        {WATER: "fe0acd60-3ddc-11dd-a9e3-0050c2490048", SEA: "fe0acd60-3ddc-11dd-a9e5-0050c2490048"},
    ),
)

OLDER_FLOWS = (
    Addition("carbon dioxide", "124-38-9", {AIR: "fe0acd60-3ddc-11dd-af54-0050c2490048"}),
    Addition("methane", "74-82-8", {AIR: "08a91e70-3ddc-11dd-960b-0050c2490048"}),
    Addition(
        "water vapour",
        "7732-18-5",
        {AIR: "fe0acd60-3ddc-11dd-ac04-0050c2490048", RURAL: "fe0acd60-3ddc-11dd-ac07-0050c2490048"},
    ),
    Addition("river water", "7732-18-5", {FROM_WATER: "1729ef88-6556-11dd-ad8b-0800200c9a66"}),
)
"""Of the ILCD list before EF. They say what a UUID without a data set is, and nothing is moved to them."""
