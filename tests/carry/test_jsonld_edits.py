"""An edit wins over the carry in otherProperties, and over what a JSON-LD process left in another format."""

import json
import random

import bakery
import pytest
from jsonld_support import MASS, convert, documents, kiln, messages, package, ref, row, uid, unit

import lcaconv
from lcaconv import Kind
from lcaconv.pivot import allocation, units


def edited(folder, change):
    """The kiln, changed as a script would, and written again."""
    inventory = lcaconv.read(package(folder / "in", *kiln()))
    change(inventory.get("kiln"))
    assert lcaconv.write(inventory, folder / "out", to="jsonld").ok
    return next(p for p in documents(folder / "out", "processes") if p["name"] == "kiln")


def test_a_stale_stored_amount_comes_back_only_beside_its_formula(tmp_path):
    assert edited(tmp_path / "a", lambda p: None)["exchanges"][4]["amount"] == 9
    smoke = edited(tmp_path / "b", lambda p: setattr(p.exchanges[4], "amount", 3.0))["exchanges"][4]
    assert (smoke["amount"], smoke.get("amountFormula")) == (3, None)


def test_an_amount_is_restated_in_the_unit_that_it_was_entered_in(tmp_path):
    oil = edited(tmp_path, lambda p: setattr(p.exchanges[3], "amount", 4.0))["exchanges"][3]
    assert (oil["amount"], oil["unit"]["name"], oil["uncertainty"]["mean"]) == (5, "l", 5)


def test_an_edited_share_outdates_the_formula_of_its_factor(tmp_path):
    def change(process):
        process.exchanges[0].share, process.exchanges[1].share = 90.0, 10.0

    factors = edited(tmp_path, change)["allocationFactors"]
    economic = [
        (f["value"], f.get("formula")) for f in factors if f["allocationType"] == "ECONOMIC_ALLOCATION"
    ]
    assert economic == [(0.9, None), (0.1, None)]


def test_an_edited_global_parameter_is_written(tmp_path):
    def change(process):
        next(p for p in process.parameters if p.variable == "soot").amount = 0.8
        process.exchanges[4].amount = 4.0

    assert edited(tmp_path, change)["exchanges"][4]["amountFormula"] == "hours * soot"
    assert {p["name"]: p["value"] for p in documents(tmp_path / "out", "parameters")} == {
        "soot": 0.8,
        "spare": 7,
    }


def test_an_edited_place_link_and_address_stand(tmp_path):
    def change(process):
        process.geography.location, process.exchanges[2].provider.id = "US", uid("other pit")
        process.parties[0].contact.address = {"en": "Elsewhere 2"}

    found = edited(tmp_path, change)
    assert (found["location"]["name"], found["exchanges"][2]["defaultProvider"]["@id"]) == (
        "US",
        uid("other pit"),
    )
    (actor,) = documents(tmp_path / "out", "actors")
    assert (actor["address"], actor.get("city")) == ("Elsewhere 2", None)


def _edit(process, rng):
    rows = process["exchanges"]
    chosen = rng.choice(rows)
    match rng.randrange(8):
        case 0:
            chosen["amount"] *= 3
            chosen.pop("amountFormula", None)
        case 1 if chosen["flowProperty"]["@id"] == MASS["@id"]:
            chosen["unit"] = unit("g")
        case 2:
            chosen["isInput"] = not chosen["isInput"]
        case 3:
            chosen["flow"] = rng.choice(rows)["flow"]
        case 4:
            rows.remove(chosen)
        case 5:
            rows.append(row("sand", 2, "in", internalId=99, flow=ref("sand") | {"flowType": "PRODUCT_FLOW"}))
        case 6 if process.get("allocationFactors"):
            rng.choice(process["allocationFactors"])["value"] = 0.5
        case _:
            for parameter in process.get("parameters", ()):
                parameter["value"] *= 2


def _numbers(path, **options):
    """What decides a result, with amounts in openLCA's reference units."""

    def one(process, exchange):
        measure = units.measure(exchange.unit)
        shares = exchange.shares or ({} if exchange.is_product else allocation.default_shares(process))
        amount = f"{exchange.signed_amount * (measure.factor if measure else 1):.6g}"
        return exchange.flow.label, amount, sorted(round(share, 6) for share in shares.values())

    return sorted(sorted(one(p, e) for e in p.exchanges) for p in lcaconv.read(path, **options).processes)


@pytest.mark.parametrize("seed", range(12))
def test_the_carry_changes_no_result(tmp_path, seed):
    rng = random.Random(seed)
    convert(bakery.BAKERY, tmp_path / "out", "jsonld")
    for path in sorted((tmp_path / "out" / "processes").iterdir()):
        process = json.loads(path.read_text("utf-8"))
        assert "lcaconv" in process["otherProperties"]
        _edit(process, rng)
        path.write_text(json.dumps(process, indent=2, sort_keys=True))
    assert _numbers(tmp_path / "out") == _numbers(tmp_path / "out", ignore_carry=True)


def test_a_damaged_carry_costs_a_warning(tmp_path):
    convert(bakery.BAKERY, tmp_path / "out", "jsonld")
    for path, damage in zip(
        sorted((tmp_path / "out" / "processes").iterdir()), (7, {}, {"packed": "?"}), strict=False
    ):
        path.write_text(
            json.dumps(json.loads(path.read_text("utf-8")) | {"otherProperties": {"lcaconv": damage}})
        )
    inventory = lcaconv.read(tmp_path / "out")
    assert len(inventory.processes) == 5
    assert messages(inventory.report, Kind.SKIPPED).count("it is damaged") == 3


def test_without_the_side_file_that_openlca_drops_the_result_is_the_same(tmp_path):
    lcaconv.convert(bakery.BAKERY, tmp_path / "out", to="jsonld", jobs=1)
    (tmp_path / "out" / "lcaconv.carry").unlink()
    assert convert(tmp_path / "out", tmp_path / "back", "es2").ok
    assert _numbers(tmp_path / "back") == _numbers(bakery.BAKERY)
