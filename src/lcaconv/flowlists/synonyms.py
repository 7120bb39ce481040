"""Names that other lists and programs give to flows, and the flows that stand for those a list lacks."""

from typing import NamedTuple


class Synonym(NamedTuple):
    name: str
    """As ecoinvent or EF has it."""
    where: str = ""
    """The start of the compartments in which it holds."""
    factor: float = 1.0
    note: str = ""
    """Why it stands for the flow, if it is not the very same."""
    assumed: str = ""


def _all(synonym: Synonym | str, *names: str) -> dict[str, Synonym]:
    return dict.fromkeys(names, Synonym(synonym) if isinstance(synonym, str) else synonym)


_FOSSIL = "carbon dioxide, carbon monoxide and methane of no stated origin are taken to be fossil"

PLAIN_CARBON = {
    **_all("Carbon dioxide, fossil", "carbon dioxide", "carbon dioxide, unspecified", "co2"),
    **_all("Carbon monoxide, fossil", "carbon monoxide", "carbon monoxide, unspecified"),
    **_all("Methane, fossil", "methane", "methane, unspecified", "ch4"),
}
PLAIN_CARBON = {name: found._replace(where="air", assumed=_FOSSIL) for name, found in PLAIN_CARBON.items()}
"""These replace the name: a list's own plain flow has no effect on the climate."""

_FINE = "Particulate Matter, < 2.5 um"
_COARSE = "Particulate Matter, > 2.5 um and < 10um"
_WITHDRAWN = "Water, unspecified natural origin"

SYNONYMS = {
    **_all("Chromium VI", "chromium, hexavalent", "hexavalent chromium", "chromium 6+", "chromium, vi"),
    # Gases
    **{
        f"{gas.lower()}, {denial}{denied}": Synonym(f"{gas}, {meant}")
        for gas in ("Carbon dioxide", "Carbon monoxide", "Methane")
        for denial in ("non-", "non ", "non", "not ")
        for denied, meant in (("biogenic", "fossil"), ("fossil", "non-fossil"))
    },
    **_all("Methane, bromo-, Halon 1001", "methyl bromide"),
    **_all("Ethane, 1,1,1-trichloro-, HCFC-140", "methyl chloroform"),
    **_all("Methane, dichloro-, HCC-30", "methylene chloride"),
    **_all("Perfluoropentane", "pentane, perfluoro-", "pentane, dodecafluoro-"),
    **_all("1,1,1,3,3-pentafluoropropane", "hfc-245fa"),
    **_all("1,1,1,2,3,3,3-heptafluoropropane", "hfc-227ea"),
    **_all("Bromopropane", "1-bromopropane", "propane, 1-bromo-"),
    **_all("Methane, from soil or biomass stock", "methane, land transformation", "methane, peat oxidation"),
    **_all("Carbon dioxide, from soil or biomass stock", "carbon dioxide, peat oxidation"),
    **_all("Carbon monoxide, from soil or biomass stock", "carbon monoxide, land transformation"),
    **_all("Dinitrogen monoxide", "dinitrogen monoxide, peat oxidation", "n2o"),
    **_all(Synonym("Carbon dioxide, in air", "resource/in air"), "carbon dioxide"),
    **_all("Nitrogen oxides", "nox"),
    **_all(Synonym("Nitrogen oxides", note="nitrogen oxides are counted as NO2"), "nitrogen dioxide"),
    **_all(Synonym("Sulfur dioxide", note="sulfur oxides are counted as SO2"), "sulfur oxides"),
    **_all("VOC, volatile organic compounds", "volatile organic compounds", "voc"),
    **_all("NMVOC, non-methane volatile organic compounds", "nmvoc"),
    **_all("Butanol", "1-butanol"),
    **_all("Propanol", "1-propanol"),
    **_all("Benz(a)anthracene", "benzo(a)anthracene"),
    # Pesticides and other chemicals, as SimaPro has them
    **_all("2,4-D dimethylamine salt", "2,4-d, dimethylamine salt"),
    **_all("2,4-DB", "butyric acid, 4-(2,4-dichlorophenoxy)-"),
    **_all("Dithianon", "dithianone"),
    **_all("EPTC", "dipropylthiocarbamic acid s-ethyl ester"),
    **_all("Ethylene glycol monoethyl ether", "ethanol, 2-ethoxy-"),
    **_all("Lauric acid", "dodecanoic acid"),
    **_all("MCPA", "2-methyl-4-chlorophenoxyacetic acid"),
    **_all("MSMA", "monosodium acid methanearsonate"),
    **_all("Metaldehyde", "metaldehyde (tetramer)"),
    **_all(
        Synonym("Metam-sodium", "", 129.18 / 165.21, "it is the dihydrate's salt"), "metam-sodium dihydrate"
    ),
    **_all("Methyl parathion", "parathion, methyl"),
    **_all("Monochloroethane", "ethane, chloro-"),
    **_all("Oxydemeton-methyl", "oxydemeton methyl"),
    **_all("Quintozene", "benzene, pentachloronitro-"),
    **_all("TCMTB", "thiazole, 2-(thiocyanatemethylthio)benzo-"),
    **_all("o-Chlorotoluene", "toluene, 2-chloro-"),
    **_all("o-Nitrotoluene", "benzene, 1-methyl-2-nitro-"),
    **_all("dinitrogen", "nitrogen, atmospheric"),
    # Nutrients. The factors are ratios of molar masses.
    **_all(Synonym("Ammonium", "water", 18.039 / 17.031, "in water, ammonia is ammonium"), "ammonia"),
    **_all(
        Synonym("Phosphorus", "soil", 30.974 / 94.971, "in soil, only its phosphorus is listed"), "phosphate"
    ),
    **_all("Phosphate", "orthophosphate"),
    **_all("Phosphorus", "phosphorus, total", "total phosphorus"),
    **_all(Synonym("nitrogen, total (excluding N2)", "water"), "nitrogen, total", "total nitrogen"),
    # Dust
    **_all(_FINE, "particulate matter, ≤ 2.5um", "pm2.5"),
    **_all(
        Synonym(_FINE, note="it is a part of the particles below 2.5 um"),
        *("particles (pm0.2)", "particles (pm0.2 - pm2.5)", "particulates, < 0.2 um"),
    ),
    **_all(_COARSE, "particulate matter, > 2.5um and ≤ 10um"),
    **_all("particles (PM10)", "particulate matter, ≤ 10um", "particulates, < 10 um", "pm10"),
    **_all("particles (PM10)", "particulates, < 10 um (mobile)", "particulates, < 10 um (stationary)"),
    **_all(Synonym(_COARSE, note="ecoinvent's methods count this flow as PM10"), "particles (pm10)"),
    **_all("Particulate Matter, > 10 um", "particulate matter, > 10um"),
    # Sums
    **_all("AOX, Adsorbable Organic Halogen", "adsorbable organic halides"),
    **_all("BOD5, Biological Oxygen Demand", "biochemical oxygen demand", "bod5 (biological oxygen demand)"),
    **_all("COD, Chemical Oxygen Demand", "cod (chemical oxygen demand)"),
    **_all("DOC, Dissolved Organic Carbon", "dissolved organic carbon"),
    **_all("Chlorinated solvents, unspecified", "solvents, chlorinated"),
    **_all("Dissolved solids", "total dissolved solids"),
    **_all("Suspended solids, unspecified", "total suspended solids", "suspended solids, inorganic"),
    **_all("Hydrocarbons, aromatic", "aromatic hydrocarbons", "aromatics"),
    **_all("hydrocarbons (unspecified)", "hydrocarbons", "hydrocarbons, unspecified"),
    **_all("Oils, unspecified", "oil and grease, unspecified", "oils and greases"),
    **_all("Radioactive species, Nuclides, unspecified", "radionuclides"),
    **_all(
        "Dioxins, measured as 2,3,7,8-tetrachlorodibenzo-p-dioxin", "dioxin, 2,3,7,8 tetrachlorodibenzo-p-"
    ),
    # Water
    **_all(Synonym(_WITHDRAWN, "resource"), "freshwater", "water (fresh water)", "surface water"),
    **_all(Synonym(_WITHDRAWN, "resource"), "water, surface", "water, process, unspecified natural origin"),
    **_all(Synonym("Water, well, in ground", "resource"), "water, ground", "water, process, well"),
    **_all(Synonym("Water, salt, sole", "resource"), "water, saline"),
    **_all(
        "Water", "water, fresh", "water vapour", "water vapor", "water from cooling", "water from turbine"
    ),
    **_all(Synonym("Water, well, in ground", "resource"), "water, shallow well", "water, cooling, well"),
    **_all(Synonym("Water, cooling, unspecified natural origin", "resource"), "water, cooling, surface"),
    **_all(Synonym("Water", "water"), "cooling water", "turbined water"),
    # Energy
    **_all("Energy, geothermal, converted", "primary energy from geothermics", "energy, geothermal"),
    **_all("Energy, solar, converted", "primary energy from solar energy", "energy, solar"),
    **_all(
        "Energy, potential (in hydropower reservoir), converted",
        *("primary energy from hydro power", "energy, hydro", "energy, from hydro power"),
        "energy, potential, stock, in barrage water",
    ),
    **_all(
        "Energy, kinetic (in wind), converted",
        *("primary energy from wind power", "energy, wind", "energy, kinetic, flow, in wind"),
    ),
    **_all(
        Synonym("Energy, gross calorific value, in biomass", "resource"),
        *("energy, from biomass", "energy, from wood", "wood", "softwood", "hardwood"),
    ),
    **_all("Heat, waste", "energy, heat"),
    # Minerals
    **_all(Synonym("Fluorspar", "resource"), "fluorite"),
    **_all(Synonym("Feldspar", "resource"), "feldspar group"),
    **_all(Synonym("Barite", "resource"), "barium sulfate"),
    **_all(Synonym("Kaolinite", "resource"), "kaolin"),
    **_all(Synonym("Sand, unspecified", "resource"), "quartz sand", "quartz, sand"),
    **_all(Synonym("Gravel", "resource"), "natural aggregate", "aggregate"),
    **_all(Synonym("inert rock", "resource"), "rock", "rock, inert"),
}
"""By name key. The list's own flow of that name comes first. One synonym may lead to another."""

_COAL = ("hard coal", "Coal, hard, unspecified")
_LIGNITE = ("brown coal", "Coal, brown")
_OIL = ("crude oil", "Oil, crude")
GAS = ("natural gas", "Gas, natural")

FUELS = {
    **dict.fromkeys(("hard coal", "coal, hard", "coal", "coal, bituminous", "coal, anthracite"), _COAL),
    **dict.fromkeys(("coal, hard, unspecified", "coal, unprocessed bituminous", "coal, feedstock"), _COAL),
    **dict.fromkeys(("coal, sub-bituminous", "anthracite"), _COAL),
    **dict.fromkeys(("brown coal", "coal, brown", "coal, lignite", "lignite"), _LIGNITE),
    **dict.fromkeys(("crude oil", "oil, crude", "oil", "oil, crude, feedstock"), _OIL),
    **dict.fromkeys(("natural gas", "gas, natural", "gas, natural, feedstock", "gas, petroleum"), GAS),
    **dict.fromkeys(("methane", "pit methane", "gas, mine, off-gas, process, coal mining"), GAS),
    "gas, off-gas, oil production": GAS,
    **dict.fromkeys(("uranium", "uranium natural"), ("uranium", "Uranium")),
    # The mass of these is not that of their uranium.
    **dict.fromkeys(("uranium oxide", "uranium ore"), ("uranium", "")),
    "peat": ("peat", "Peat"),
}
"""Resources that EF counts by their energy and ecoinvent by mass or volume, with their name on each list."""

GAS_MJ_PER_KG = {"methane": 50.0, "pit methane": 50.0, "natural gas": 44.1, "gas, natural": 44.1}
"""Net calorific values, for gas that is given by mass."""

LAND = {
    "agriculture": "heterogeneous, agricultural",
    "annual crop, fallow": "cropland fallow (non-use)",
    "artificial areas": "industrial area",
    "construction site": "mineral extraction site",
    "forest, natural": "forest, primary (non-use)",
    "forest, used": "forest, intensive",
    "grassland": "grassland, natural (non-use)",
    "grassland/pasture/meadow": "grassland, natural (non-use)",
    "traffic area": "traffic area, rail network",
    "unspecified, used": "unspecified",
    "urban": "industrial area",
    "wetland": "wetland, inland (non-use)",
    "wetlands": "wetland, inland (non-use)",
}
"""EF's broad classes of land, each with the narrower one of ecoinvent whose soil is rated alike."""

FEDERAL_LAND = {
    "agricultural": "agriculture",
    "industrial": "industrial area",
    "commercial": "urban",
    "residential": "urban",
    "urban": "urban",
    "forest": "forest",
    "grassland": "grassland",
    "shrubland": "shrub land",
    "wetland": "wetlands",
}
"""The US Federal list has one flow for land, and the class is its compartment."""

FEDERAL_WATER = {"river": "Water, river", "lake": "Water, lake", "subterranean": "Water, well, in ground"}
"""So it is with the source of water."""
