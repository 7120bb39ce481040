"""How other programs and lists spell the compartments."""

# First levels: BAFU, openLCA and SimaPro write the long ones.
MEDIA = {
    **{medium: medium for medium in ("air", "water", "soil")},
    **{f"emissions to {medium}": medium for medium in ("air", "water", "soil")},
    **{f"emission to {medium}": medium for medium in ("air", "water", "soil")},
    "airborne emissions": "air",
    "waterborne emissions": "water",
    **dict.fromkeys(("resource", "resources", "natural resource", "raw", "raw materials"), "resource"),
}

# Other spellings, each with the EcoSpold 1 compartment that it means.
SPELLINGS = {
    # BAFU and SimaPro
    "air/high. pop.": "air/high population density",
    "air/low. pop.": "air/low population density",
    "air/low. pop., long-term": "air/low population density, long-term",
    "air/stratosphere + troposphere": "air/lower stratosphere + upper troposphere",
    "water/groundwater": "water/ground-",
    "water/groundwater, long-term": "water/ground-, long-term",
    "water/fossilwater": "water/fossil-",
    "soil/urban, non industrial": "soil/industrial",
    # openLCA
    "water/ground water": "water/ground-",
    "water/ground water, long-term": "water/ground-, long-term",
    "water/fresh water": "water/river",
    "water/fresh water, long-term": "water/river, long-term",
    "water/sea water": "water/ocean",
    "air/high population density, long-term": "air/low population density, long-term",
    # EF 3.1 has a few flows outside the ILCD categories.
    "emissions to industrial soil/other emissions to industrial soil": "soil/industrial",
    # Early USLCI
    "resource/ground-": "resource/in ground",
    "resource/fossil-": "resource/in ground",
    # USLCI 2021 keeps the last two levels of a path of the Federal Elementary Flow List.
    "emission/air": "air/unspecified",
    "emission/water": "water/unspecified",
    "emission/ground": "soil/unspecified",
    "resource/air": "resource/in air",
    "resource/water": "resource/in water",
    "resource/ground": "resource/in ground",
    "ground/subterranean": "resource/in ground",
    "air/subterranean": "resource/in ground",
    "air/troposphere": "air/unspecified",
    "air/stratosphere": "air/lower stratosphere + upper troposphere",
    "troposphere/very high": "air/lower stratosphere + upper troposphere",
    "troposphere/high": "air/low population density",
    "troposphere/low": "air/unspecified",
    "troposphere/ground-level": "air/unspecified",
    "troposphere/rural": "air/low population density",
    "troposphere/urban": "air/high population density",
    "rural/ground-level": "air/low population density",
    "rural/low": "air/low population density",
    "rural/high": "air/low population density",
    "urban/ground-level": "air/high population density",
    "urban/high": "air/low population density",
    "urban/low": "air/high population density",
    "water/fresh water body": "water/river",
    "fresh water body/river": "water/river",
    "fresh water body/lake": "water/lake",
    "water/saline water body": "water/ocean",
    "saline water body/ocean": "water/ocean",
    "water/subterranean": "water/ground-",
    "subterranean/fresh water body": "water/ground-",
    "ground/human-dominated": "soil/unspecified",
    "human-dominated/agricultural": "soil/agricultural",
    "human-dominated/industrial": "soil/industrial",
    "human-dominated/commercial": "soil/industrial",
    "human-dominated/urban": "soil/industrial",
    "human-dominated/residential": "soil/industrial",
    "human-dominated/rural": "soil/unspecified",
    "terrestrial/forest": "soil/forestry",
    "terrestrial/grassland": "soil/unspecified",
    "terrestrial/shrubland": "soil/unspecified",
}

# EF tells stack heights apart. ecoinvent has one compartment for non-urban air and all high stacks.
STACKS = {
    "non-urban air close to ground": "air/low population density",
    "non-urban air low stack": "air/low population density",
    "non-urban air high stack": "air/low population density",
    "non-urban air very high stack": "air/low population density",
    "urban air low stack": "air/high population density",
    "urban air high stack": "air/low population density",
    "urban air very high stack": "air/low population density",
}
