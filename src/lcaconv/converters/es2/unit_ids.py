"""The ids of units. Importers go by the id and not by the name, so each id belongs to one name."""

from __future__ import annotations

from functools import lru_cache

from lcaconv.pivot.ids import derive_id

# As in the EcoSpold 2 files of ecoinvent and USLCI. Stored remainders were measured against this very table.
_USUAL = {
    "kg": "487df68b-4994-4027-8fdc-a4dc298257b7",
    "sh tn": "d4922696-9c95-4b5d-a876-425e98276978",
    "MJ": "980b811e-3905-4797-82a5-173f5568bc7e",
    "kWh": "77ae64fa-7e74-4252-9c3b-889c1cd20bfc",
    "MWh": "92e3bd49-8ed5-4885-9db6-fc88c7afcfcb",
    "btu": "55244053-94ba-404e-9172-cb279d905e00",
    "m": "f2aaa4ba-fb58-49a7-a552-e7f64366f379",
    "m2": "1017f68a-f818-4f9d-a34d-a31e7386f628",
    "ha": "86bbe475-8a8f-44d8-914c-e398787e7121",
    "m3": "de5b3c87-0e35-4fb0-9765-4f3ba34c99e5",
    "l": "86b0e4a2-57e5-48b8-a43d-22c7f8490dca",
    "cu ft": "07973a41-56b3-4e1b-a208-fd75a09fbd4b",
    "hour": "e32b56ef-fa80-4487-9796-f3c1476c27b3",
    "unit": "5b972631-34e3-4db7-a615-f6931770a0cb",
    "Bq": "ac324d87-9961-463a-81a1-099bb0f7d89b",
    "kBq": "4923348e-591b-4772-b224-d19df86f04c9",
    "m2*year": "eb955b7c-7bed-401f-9c76-5db716ca3640",
    "m3*year": "481b9712-c417-44f1-bfba-38d58088173c",
    "metric ton*km": "2f4daad7-5331-4f14-930c-d8bca924557d",
    "kg*km": "a40229e6-7275-42e3-a304-23d590044770",
    "person*km": "0e6f38bc-51be-4382-802d-1f389a88e589",
    "kg/m3": "d7b45921-7e7d-4685-8756-4fd8a3e6c669",
    "dimensionless": "577e242a-461f-44a7-922c-d8e1c3d2bf45",
    "EUR2005": "7b75baf0-cbee-45e6-bf66-af119da06553",
}
# From the list of units in ecoinvent's master data.
_ECOINVENT = {
    "km": "ae252091-811b-461b-8e89-8f3075639eb1",
    "mm": "3e2c67b8-bc67-42a5-bc81-00756f0e05bb",
    "m*year": "8266bd67-ebd3-4d31-b972-eee3cf0da36f",
    "km*year": "08bd0c61-0b9a-4280-bc25-3444d52c15bf",
    "kg*day": "241450a3-3497-4648-8c68-e44d04f64ac7",
    "s": "a5d2899a-ea3f-4810-a530-a26fff736aac",
    "day": "05af3809-c874-4611-a6e9-6c296385ec5d",
    "month": "11910f25-70a2-4150-a6a8-37e481c22e12",
    "year": "2cf92850-0f92-4004-9dba-a6ceb6a414c2",
    "kcal": "be283e24-26b9-44df-9596-f1cb9db28a53",
    "kW": "7de7e78f-ccf0-46b4-a549-20b04f4b1421",
    "MW": "9dbdef14-e661-41e7-a878-e1f380b24d5a",
    "K": "f003f001-61c7-4713-9111-1516a6e6f772",
    "kg/m3": "cacb6d36-694d-4e4f-9e79-6c9c73146839",
    "kg/kg": "83ecd334-1b5b-4784-8938-6a0d0a9d8954",
    "kg/m2": "b9c5482c-c0d1-4012-b7ef-84a758d7ad03",
    "kg/unit": "06477fb5-7177-491d-8383-aa6c81614c5c",
    "kg/l": "b06bab82-f0e8-426d-849a-ebdb5b553519",
    "MJ/kg": "34e6691f-4a1b-4c2b-b239-c55b952f0bd3",
    "MJ/m3": "9d26a1d3-0c5c-4bb9-98b1-3125e247bc21",
    "metric ton*day": "07eff02f-075c-4dde-9b6d-348d534877d5",
    "metric ton/ha": "fc5f66f9-d510-4bdb-9ee2-ae54736546ca",
}


@lru_cache(4096)
def _derived(name: str) -> str:
    # In hexadecimal because derive_id ignores case, and mg is not Mg.
    return derive_id("unit", name.encode("utf-8", "replace").hex())


def is_derived(key: str, name: str) -> bool:
    return key == _derived(name)


def unit_id(name: str) -> str:
    """The id that `lower` gives a unit."""
    return _USUAL.get(name) or _derived(name)


def has_real_id(name: str) -> bool:
    return name in _USUAL or name in _ECOINVENT


def best_unit_id(name: str) -> str:
    """ecoinvent's id if it has the unit."""
    return _ECOINVENT.get(name) or unit_id(name)
