"""diff: a source equals its conversion, and a real edit shows."""

import json
import shutil

import pytest
from support import CORPUS, ROOT, XML_FORMATS, needs_corpus, run

import lcaconv

BAKERY = ROOT / "examples" / "bakery" / "datasets"
OPTIONS = [{}, {"flows": "keep"}, {"carry": False}, {"carry": False, "flows": "keep"}]
SMALL_SETS = (
    *("es1/olca", "es1/pyecospold", "es2/bw2io", "es2/ecospold2matrix", "es2/ocelot", "es2/olca"),
    *("es2/pyecospold", "ilcd/indata-epd", "ilcd/loose"),
)


def assert_equals_its_conversion(source, folder, to, options):
    lcaconv.convert(source, folder / "out.zip", to=to, jobs=1, force=True, **options)
    result = lcaconv.diff(source, folder / "out.zip", jobs=1)
    assert result.equal, result
    # With a carry, nothing may need the allowance for what a format cannot hold.
    assert result.compared_as is None or "carry" in options


@pytest.mark.parametrize("options", [*OPTIONS, {"carry": False, "flows": "ecoinvent-3.9"}], ids=str)
@pytest.mark.parametrize("to", [*XML_FORMATS, "json"])
def test_a_source_equals_its_conversion(to, options, tmp_path):
    assert_equals_its_conversion(BAKERY, tmp_path, to, options)
    assert lcaconv.diff(tmp_path / "out.zip", BAKERY).equal


@pytest.mark.parametrize("carry", [True, False])
@pytest.mark.parametrize("to", ["es1", "es2"])
def test_a_source_equals_its_conversion_to_one_file(to, carry, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "out.xml", to=to, carry=carry)
    assert lcaconv.diff(BAKERY, tmp_path / "out.xml").equal


@pytest.mark.parametrize("options", OPTIONS[::2], ids=str)
@pytest.mark.parametrize("to", XML_FORMATS)
def test_processes_with_one_id_find_their_own_partners(to, options, tmp_path):
    source = shutil.copytree(BAKERY, tmp_path / "source")
    text = (source / "wheat.spold").read_text("utf-8")
    (source / "wheat2.spold").write_text(text.replace("are invented", "are made up"), "utf-8")
    assert_equals_its_conversion(source, tmp_path, to, options)


@needs_corpus
@pytest.mark.parametrize("to", XML_FORMATS)
@pytest.mark.parametrize("name", SMALL_SETS)
@pytest.mark.parametrize(
    "options", [pytest.param(o, marks=[pytest.mark.whole] * ("flows" in o)) for o in OPTIONS], ids=str
)
def test_real_files_equal_their_conversions(name, to, options, tmp_path):
    assert_equals_its_conversion(CORPUS / name, tmp_path, to, options)


def baking(inventory):
    return next(process for process in inventory.processes if process.label == "bread baking")


def exchange(process, name):
    return next(e for e in process.exchanges if e.flow.label == name)


def setting(name, field, value):
    return lambda process: setattr(exchange(process, name), field, value)


def other_unit(process):
    power = exchange(process, "electricity")
    power.unit = power.flow.unit = "MJ"


def add(process):
    flow = lcaconv.Flow(id="0c5e1f0a-5d0e-4b55-9a0c-6f3a2f1d7e11", name={"en": "salt"}, unit="kg")
    process.exchanges.append(lcaconv.Exchange(id="99", flow=flow, direction="input", amount=2, unit="kg"))


def other_compartment(process):
    flow = exchange(process, "Flour dust").flow
    flow.id, flow.compartment = "0c5e1f0a-5d0e-4b55-9a0c-6f3a2f1d7e12", ["water", "surface water"]


def wider_spread(process):
    exchange(process, "wheat flour").uncertainty.distribution.log_variance *= 4


EDITS = {
    "amount": (setting("Flour dust", "amount", 0.0003), "exchange", "changed", "amount"),
    "tiny": (setting("Flour dust", "amount", 0.00020001), "exchange", "changed", "amount"),
    "direction": (setting("Flour dust", "direction", "input"), "exchange", "changed", "direction"),
    "unit": (other_unit, "exchange", "changed", None),
    "deleted": (lambda p: p.exchanges.remove(exchange(p, "Flour dust")), "exchange", "removed", None),
    "added": (add, "exchange", "added", None),
    "compartment": (other_compartment, "exchange", "changed", "flow.compartment"),
    "spread": (wider_spread, "modelling", "changed", None),
    "name": (lambda p: setattr(p, "name", {"en": "loaf making"}), "process", "changed", "name"),
    "location": (lambda p: setattr(p.geography, "location", "CH"), "process", "changed", "location"),
    "comment": (lambda p: setattr(p, "comment", {"en": "New."}), "documentation", "changed", "comment"),
}


@pytest.mark.parametrize("carry", [True, False])
@pytest.mark.parametrize("to", XML_FORMATS)
@pytest.mark.parametrize("name", EDITS)
def test_an_edit_shows_across_formats(name, to, carry, tmp_path):
    change, topic, how, field = EDITS[name]
    if (name, to, carry) == ("direction", "es1", False):
        # An emission that is taken in is written as a negative one.
        field = "amount"
    inventory = lcaconv.read(BAKERY)
    change(baking(inventory))
    lcaconv.write(inventory, tmp_path / "out.zip", to=to, carry=carry)
    result = lcaconv.diff(BAKERY, tmp_path / "out.zip")
    first = result.differences[0]
    assert (first.topic, first.change, first.process) == (topic, how, "bread baking [RER]"), result
    assert field in (None, first.field)
    assert len(result.differences) <= 4, result


def test_another_way_to_state_the_same_is_no_difference():
    a, b = lcaconv.read(BAKERY), lcaconv.read(BAKERY)
    dust = exchange(baking(b), "Flour dust")
    dust.amount, dust.unit, dust.direction, dust.id = -0.2, "g", "input", "other"
    exchange(baking(b), "electricity").provider = None
    baking(b).exchanges.reverse()
    baking(b).remainder, baking(b).origin = {}, None
    b.processes.reverse()
    assert lcaconv.diff(a, b).equal


def test_another_provider_and_formula_show():
    a, b = lcaconv.read(BAKERY), lcaconv.read(BAKERY)
    power = exchange(baking(b), "electricity")
    power.provider, power.formula = exchange(baking(b), "wheat flour").provider, "0.3 + 0.3"
    found = {(item.topic, item.field): item.b for item in lcaconv.diff(a, b)}
    assert found == {("modelling", "provider"): "wheat milling [RER]", ("modelling", "formula"): "0.3 + 0.3"}


def test_an_edit_that_the_format_cannot_hold_shows_between_equals():
    a, b = lcaconv.read(BAKERY), lcaconv.read(BAKERY)
    baking(b).exchanges[0].flow.infrastructure = True
    baking(b).administration.saved = "2030-01-01T00:00:00"
    result = lcaconv.diff(a, b)
    assert (len(result.differences), result.compared_as) == (2, None)


@pytest.mark.parametrize("to", XML_FORMATS)
def test_flows_that_were_mapped_within_one_format_are_no_difference(to, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "source.zip", to=to, carry=False, flows="keep")
    assert_equals_its_conversion(tmp_path / "source.zip", tmp_path, to, {"carry": False, "flows": "ef-3.1"})


def test_inputs_without_processes_are_compared_too():
    a, b = (lcaconv.Inventory(flows=lcaconv.read(BAKERY).flows) for _ in range(2))
    assert lcaconv.diff(a, b).equal
    b.flows[0].cas = "7732-18-5"
    del b.flows[1]
    assert sorted(item.change for item in lcaconv.diff(a, b)) == ["added", "removed"]


def test_ways_to_show_it():
    a, b = lcaconv.read(BAKERY), lcaconv.read(BAKERY)
    exchange(baking(b), "electricity").amount *= 1.5
    baking(b).comment = {"en": "<b>\x1b[2J"}
    result = lcaconv.diff(a, b)
    assert "electricity: 0.6 kWh in -> 0.9 kWh in (+50%)" in result.summary()
    assert "\x1b" not in result.summary() and "<b>" not in result._repr_html_()
    with pytest.raises(TypeError):
        bool(result)
    pytest.importorskip("pandas")
    assert result.to_pandas().ratio[0] == pytest.approx(1.5)


def test_exit_status(tmp_path):
    other = shutil.copytree(BAKERY, tmp_path / "other")
    assert run("diff", BAKERY, other).returncode == 0
    (other / "wheat.spold").write_text("<ecoSpold><activityDataset>")
    done = run("diff", BAKERY, other, "--json")
    found = json.loads(done.stdout)
    assert (done.returncode, found["equal"], len(found["failed"])) == (1, False, 1)
    assert [(item["change"], item["process"]) for item in found["differences"]] == [
        ("removed", "wheat growing [RER]")
    ]
    assert run("diff", BAKERY, other / "wheat.spold").returncode == 2
