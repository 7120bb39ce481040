import json
import shutil

import pytest
from support import ROOT, XML_FORMATS, run

import lcaconv

BAKERY = ROOT / "examples" / "bakery" / "datasets"


def test_counts():
    found = lcaconv.inspect(BAKERY)
    assert (found.formats, found.processes, found.exchanges) == ({"es2": 5}, 5, 26)
    assert (found.products, found.elementary_flows, found.locations) == (6, 6, {"RER": 5})
    assert (found.unlinked, found.failed, found.process) == ([], [], None)
    assert "wheat milling" in found.summary() and "wheat milling" in found._repr_html_()


@pytest.mark.parametrize("carry", [True, False])
@pytest.mark.parametrize("to", XML_FORMATS)
def test_the_flow_list_is_that_of_the_files(to, carry, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "out.zip", to=to, carry=carry)
    found = lcaconv.inspect(tmp_path / "out.zip")
    assert found.flow_list == ("ef-3.1" if to == "ilcd" else "ecoinvent-3.12")
    assert (found.flow_lists[found.flow_list], found.unlinked) == (5, [])


def test_one_process_shows_its_exchanges_and_unlinked_inputs():
    found = lcaconv.inspect(BAKERY / "baking.spold")
    assert {item.name for item in found.unlinked} == {"wheat flour", "electricity", "stale bread"}
    assert ["input", "wheat", "flour", "0.65", "kg", "lognormal"] in map(
        str.split, found.summary().splitlines()
    )
    assert not lcaconv.inspect(BAKERY / "baking.spold", lookup=BAKERY).unlinked


def test_a_process_is_picked_by_name_or_id():
    milling = lcaconv.inspect(BAKERY, process="MILL").process
    assert milling.label == "wheat milling"
    assert lcaconv.inspect(BAKERY, process=milling.id).process.id == milling.id
    with pytest.raises(lcaconv.UsageError, match=milling.id):
        lcaconv.inspect(BAKERY, process="wheat")
    with pytest.raises(lcaconv.UsageError, match="No process"):
        lcaconv.inspect(BAKERY, process="brewing")


def test_the_command_prints_one_object_and_names_what_failed(tmp_path):
    shutil.copy(BAKERY / "baking.spold", tmp_path)
    (tmp_path / "broken.spold").write_text("<ecoSpold><activityDataset>")
    done = run("inspect", tmp_path, "--json")
    found = json.loads(done.stdout)
    assert (done.returncode, len(found["failed"]), len(found["process"]["exchanges"])) == (1, 1, 7)


def test_text_stays_text(tmp_path):
    inventory = lcaconv.read(BAKERY / "baking.spold")
    (process,) = inventory.processes
    process.name = process.exchanges[1].flow.name = {"en": "<b>\x1b[2J"}
    process.geography.location = "\x1b[2J"
    lcaconv.write(inventory, tmp_path / "odd.json", to="json")
    found = lcaconv.inspect(tmp_path / "odd.json")
    assert "\x1b" not in found.summary() + found.to_json() and "<b>" not in found._repr_html_()
