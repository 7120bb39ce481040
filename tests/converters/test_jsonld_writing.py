"""What openLCA finds in a JSON-LD package that lcaconv wrote."""

import json
import math
import shutil
from concurrent.futures import ThreadPoolExecutor

import bakery
import olca_schema
import openlca_unit_ids
import pytest
from jsonld_support import (
    convert,
    documents,
    factor,
    flow,
    json_values,
    kiln,
    mass_group,
    messages,
    needs_samples,
    package,
    parameter,
    process,
    ref,
    row,
    smoke,
    tool,
    unit,
)
from olca_schema import units as olca_units
from olca_schema import zipio
from support import contents

import lcaconv
from lcaconv import Kind, Process
from lcaconv.converters.jsonld import carry_property, reference_data
from lcaconv.pivot import units


def written(processes, folder, **options):
    report = lcaconv.write(processes, folder / "out", to="jsonld", flows="keep", force=True, **options)
    assert report.ok, report
    return {p["name"]: p for p in documents(folder / "out", "processes")}, report


def test_olca_schema_reads_the_output(tmp_path):
    convert(bakery.BAKERY, tmp_path / "out.zip", "jsonld")
    with zipio.ZipReader(tmp_path / "out.zip") as reader:
        processes = {p.name: p for p in reader.read_each(olca_schema.Process)}
        baking = processes["bread baking"]
        (bread,) = (e for e in baking.exchanges if e.is_quantitative_reference)
        flour = next(e for e in baking.exchanges if "flour" in e.flow.name and e.is_input)
        assert (len(processes), bread.is_input, bread.amount, flour.amount) == (5, False, 1, 0.65)
        assert reader.read_process(flour.default_provider.id).default_allocation_method
        for exchange in (e for p in processes.values() for e in p.exchanges):
            assert exchange.unit.id == olca_units.unit_ref(exchange.unit.name).id
            properties = [f.flow_property.id for f in reader.read_flow(exchange.flow.id).flow_properties]
            assert exchange.flow_property.id in properties
            group = reader.read_unit_group(reader.read_flow_property(exchange.flow_property.id).unit_group.id)
            assert exchange.unit.id in [known.id for known in group.units]


@needs_samples
def test_the_bakery_gives_the_result_on_paper(tmp_path):
    convert(bakery.BAKERY, tmp_path / "out", "jsonld")
    found = {
        name: abs(amount)
        for (name, _), amount in tool("lcisolve").inventory(tmp_path / "out", "baking").items()
    }
    assert found == pytest.approx(bakery.inventory(bakery.EXACT_SHARE), rel=1e-9)


def test_the_table_of_unit_ids_is_current():
    assert reference_data.UNIT_IDS.read_text("utf-8") == openlca_unit_ids.table()


@needs_samples
def test_the_reference_data_is_what_openlca_has():
    database = tool("olcadata").Database()
    for group in reference_data.GROUPS:
        known = database.groups[group.id]
        ids = reference_data.unit_ids(group.id) or {"USD": reference_data.DOLLAR_UNIT}
        assert all(database.properties[key] is known for key in group.properties)
        assert set(ids.values()) <= set(known.factors)
        for name in group.units:
            stated = known.factors[ids[name]] / known.factors[ids[group.units[0]]]
            assert stated == pytest.approx(units.factor(name, group.units[0]), rel=1e-8), name


@pytest.mark.parametrize(
    ("stated", "name", "amount"),
    [
        ("metric ton", "t", 2),
        ("hour", "h", 2),
        ("tkm", "t*km", 2),
        ("sh tn", "kg", 1814.36948),
        ("btu", "MJ", 0.0021101117),
    ],
)
def test_a_unit_has_openlcas_id_or_becomes_the_reference_unit(tmp_path, stated, name, amount):
    (made,) = written([Process.create("jug", unit=stated, amount=2)], tmp_path)[0]["jug"]["exchanges"]
    assert (made["unit"]["@id"], made["amount"]) == (unit(name)["@id"], pytest.approx(amount))


def test_any_other_unit_has_a_group_of_its_own(tmp_path):
    written([Process.create("jug", unit="crate", amount=2, location="US")], tmp_path)
    (group,) = documents(tmp_path / "out", "unit_groups")
    assert [(u["name"], u["conversionFactor"], u["isRefUnit"]) for u in group["units"]] == [
        ("crate", 1, True)
    ]
    assert group["@id"] not in reference_data.GROUPS_BY_ID
    assert documents(tmp_path / "out", "locations")[0]["@id"] == "0b3b97fa-6688-3c56-88ee-4ae80ec0c3c2"


@needs_samples
@pytest.mark.parametrize(("name", "size"), [("t", 1000), ("sack", 25)])
def test_a_packages_own_unit_id_does_not_reach_openlca(tmp_path, name, size):
    group = mass_group(kg=1)
    group[0]["units"].append(ref(name) | {"conversionFactor": size})
    source = package(
        tmp_path / "in", process("kiln", row("jug", 1), row("smoke", 2) | {"unit": ref(name)}), *group
    )
    convert(source, tmp_path / "out", "jsonld")
    assert (smoke(source, "kiln"), smoke(tmp_path / "out", "kiln")) == (2, 2 * size)


@needs_samples
@pytest.mark.parametrize("through", ["jsonld", "es1", "es2", "ilcd"])
def test_credits_and_treatments_count_without_the_carry(tmp_path, through):
    rows = (
        row("clay", 2, "in", isAvoidedProduct=True),
        row("shards", 3),
        row("shards", 1, isAvoidedProduct=True),
    )
    source = package(
        tmp_path / "in",
        process("kiln", row("jug", 1), row("smoke", 100), *rows),
        process("pit", row("clay", 1), row("smoke", 10)),
        process("dump", row("shards", 1, "in"), row("smoke", 1)),
    )
    convert(source, tmp_path / "mid", through, carry=False)
    convert(tmp_path / "mid", tmp_path / "out", "jsonld")
    assert smoke(tmp_path / "out", "kiln") == pytest.approx(100 - 20 + 3 - 1)


@needs_samples
@pytest.mark.parametrize("through", ["jsonld", "es1", "es2", "ilcd"])
def test_a_treatment_of_two_wastes_is_allocated(tmp_path, through):
    factors = [factor("PHYSICAL", "shards", 0.8), factor("PHYSICAL", "ash", 0.2)]
    dump = process(
        "dump",
        row("shards", 1, "in"),
        row("ash", 2, "in"),
        row("smoke", 10),
        allocationFactors=factors,
        defaultAllocationMethod="PHYSICAL_ALLOCATION",
    )
    user = process("kiln", row("jug", 1), row("shards", 1), row("ash", 1, defaultProvider=ref("dump")))
    convert(
        package(tmp_path / "in", dump, user, flow("ash", "WASTE")), tmp_path / "mid", through, carry=False
    )
    convert(tmp_path / "mid", tmp_path / "out", "jsonld")
    assert smoke(tmp_path / "out", "kiln") == pytest.approx(8 + 1)


def test_only_a_formula_that_gives_the_amount_is_written(tmp_path):
    made = Process.create("jug", unit="kg")
    for amount, formula in ((4, "average(2; 6)"), (-4, "-2^2"), (5, "2 * 2"), (600, "+".join(["1"] * 600))):
        made.add_emission("smoke", amount, "kg").formula = formula
    rows = written([made], tmp_path)[0]["jug"]["exchanges"][1:]
    assert [e.get("amountFormula") for e in rows] == ["avg(2; 6)", "-(2^2)", None, None]
    assert rows[2]["description"] == "[Formula] 2 * 2"


@needs_samples
def test_global_parameters_that_differ_stay_apart(tmp_path):
    for name, value in (("kiln", 2.0), ("pit", 3.0)):
        made = process(name, row("jug", 1), row("smoke", 2 * value, amountFormula="twice"))
        package(tmp_path / name, made, parameter("g", value), parameter("twice", formula="2 * g"))
    convert([tmp_path / "kiln", tmp_path / "pit"], tmp_path / "out", "jsonld")
    assert [smoke(tmp_path / "out", name) for name in ("kiln", "pit")] == [4, 6]
    assert len(documents(tmp_path / "out", "parameters")) == 2


def test_a_pedigree_comes_with_its_system(tmp_path):
    made = Process.create("jug", unit="kg")
    spread = lcaconv.LogNormal(log_variance=math.log(1.5) ** 2)
    made.add_emission("smoke", 2, "kg").uncertainty = lcaconv.Uncertainty(
        distribution=spread, pedigree=(1, 2, 3, 4, 5)
    )
    found = written([made], tmp_path)[0]["jug"]
    (system,) = documents(tmp_path / "out", "dq_systems")
    assert found["exchangeDqSystem"]["@id"] == system["@id"] == "e7ac7cf6-5457-453e-99f9-d889826fffe8"
    assert (found["exchanges"][1]["dqEntry"], found["exchanges"][1]["uncertainty"]["geomSd"]) == (
        "(1;2;3;4;5)",
        1.5,
    )


def test_no_value_is_long_enough_to_stop_an_import(tmp_path):
    made = Process.create("n" * 3000, unit="kg", product="jug")
    made.comment, made.tags = {"en": "\U0001f3fa" * 40_000}, [f"tag, {n}" for n in range(100)]
    processes, report = written([made], tmp_path)
    (found,) = processes.values()
    assert len(found["name"]) == 2048
    assert len(found["description"].encode("utf-16-le")) <= 2 * 65_535
    assert len(",".join(found["tags"])) <= 255 and "," not in found["tags"][0]
    assert "2,048 characters" in messages(report, Kind.CHANGED)
    (back,) = lcaconv.read(tmp_path / "out").processes
    assert (back.name, back.comment, back.tags) == (made.name, made.comment, made.tags)


def test_a_large_carry_is_packed(tmp_path, monkeypatch):
    monkeypatch.setattr(carry_property, "OTHER_PROPERTIES_BYTES", 2000)
    made = Process.create("n" * 9000, unit="kg", product="jug")
    (found,) = written([made], tmp_path)[0].values()
    assert len(json.dumps(found["otherProperties"])) < 2000
    assert lcaconv.read(tmp_path / "out").processes[0].name == made.name


@pytest.mark.parametrize("through", ["jsonld", "es1", "es2", "ilcd", "simapro", "json"])
def test_every_value_comes_back(tmp_path, through):
    source = package(tmp_path / "in", *kiln())
    lcaconv.convert(source, tmp_path / "mid", to=through, jobs=1)
    lcaconv.convert(tmp_path / "mid", tmp_path / "back", to="jsonld", jobs=1)
    assert not json_values(source) - json_values(tmp_path / "back")


def test_a_split_process_has_no_factors_and_its_share_of_the_costs(tmp_path):
    source = kiln()
    source[0]["exchanges"][2] |= {"costValue": 8.0, "currency": ref("Euro")}
    convert(package(tmp_path / "in", *source), tmp_path / "out", "jsonld", split=True)
    parts = {p["name"]: p for p in documents(tmp_path / "out", "processes")}
    clay, oil = parts["kiln | plate"]["exchanges"][1:3]
    assert "allocationFactors" not in parts["kiln | plate"]
    assert (clay["amount"], clay["costValue"], oil["amount"], oil["unit"]["name"]) == (0.001, 2, 0.625, "l")


def test_the_bytes_do_not_depend_on_the_workers(tmp_path):
    source = package(tmp_path / "in", *kiln())
    lcaconv.convert(source, tmp_path / "one", to="jsonld", jobs=1)
    with ThreadPoolExecutor(2) as executor:
        lcaconv.convert(source, tmp_path / "two", to="jsonld", executor=executor)
    assert contents(tmp_path / "one") == contents(tmp_path / "two")


@needs_samples
def test_a_flow_of_the_lookup_is_counted_in_its_own_unit(tmp_path):
    """The database has the lookup's unit group, in which openLCA's id of the tonne means nothing."""
    units = [ref("kg") | {"conversionFactor": 1, "isRefUnit": True}, ref("t") | {"conversionFactor": 1000}]
    heap = flow("clay") | {"flowProperties": [{"flowProperty": ref("Weight"), "isRefFlowProperty": True}]}
    own = {"flowProperty": ref("Weight"), "unit": ref("kg")}
    background = package(
        tmp_path / "database",
        {"@type": "UnitGroup", **ref("Weights"), "units": units},
        {"@type": "FlowProperty", **ref("Weight"), "unitGroup": ref("Weights")},
        heap,
        process("pit", row("clay", 1) | own, row("smoke", 0.5)),
    )
    made = process("kiln", row("jug", 1), row("clay", 2, "in") | own | {"unit": ref("t")})
    (tmp_path / "kiln.json").write_text(json.dumps(made))
    convert(tmp_path / "kiln.json", tmp_path / "out", "jsonld", lookup=[background])
    shutil.copytree(background, tmp_path / "out", dirs_exist_ok=True)
    assert smoke(tmp_path / "out", "kiln") == 1000
