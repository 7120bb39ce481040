"""Values that only mean something together come back together or not at all, from carries of each version."""

import json
import re
import shutil
import zipfile
from uuid import NAMESPACE_URL, uuid5

import pytest
from lxml import etree
from support import ROOT, contents, run

import lcaconv

BAKERY = ROOT / "examples" / "bakery"
NEW_ID = str(uuid5(NAMESPACE_URL, "a copy"))
FOSSIL, BIOGENIC = "349b29d1-3e58-4c66-98b9-9d1a076efd2e", "eba59fd6-f37e-41dc-9ca3-c7ea22d602c7"
OLCA = "{http://openlca.org/ilcd-extensions}"


@pytest.fixture
def convert(tmp_path):
    def to(source, *formats, **options):
        for name in formats:
            out = tmp_path / f"{len(list(tmp_path.iterdir()))}-{name}"
            to.report, source = lcaconv.convert(source, out, to=name, **options), out
        return source

    return to


@pytest.fixture(params=["today", "version 1"])
def bakery_as(request, convert, tmp_path):
    def made(name):
        if request.param == "today":
            return convert(BAKERY, name)
        with zipfile.ZipFile(ROOT / "tests/stored/carry-1" / f"bakery-es2-to-{name}.zip") as archive:
            archive.extractall(tmp_path / "stored")
        return tmp_path / "stored"

    return made


def file_of(folder, name):
    files = (
        path
        for path in folder.rglob("*.*")
        if "process" in str(path.relative_to(folder)) or path.suffix == ".spold"
    )
    pattern = rf'(activityName|baseName)[^>]*>{name}<|referenceFunction[^>]* name="{name}"'
    return next(path for path in sorted(files) if re.search(pattern, path.read_text()))


class editing:
    def __init__(self, folder, name, save_as=None):
        path = file_of(folder, name)
        self.root, self.path = etree.parse(str(path)).getroot(), path.with_stem(save_as) if save_as else path

    def __enter__(self):
        return self.root

    def __exit__(self, *_):
        self.path.write_bytes(etree.tostring(self.root))


def row(root, text):
    rows = root.iter("{*}exchange", "{*}intermediateExchange", "{*}elementaryExchange")
    return next(r for r in rows if "lcaconv" not in r.tag and text in etree.tostring(r, encoding="unicode"))


def standard(folder, name):
    return lcaconv.read(folder, ignore_carry=True).get(name)


def notes(report):
    return [entry for entry in report.entries("skipped") if entry.field == "carry"]


@pytest.mark.parametrize(
    ("flow", "stated", "meant"),
    [("arbon dioxide", (62000, "g"), (62, "kg")), ("electricity", (50, "kWh"), (180, "MJ"))],
)
def test_an_amount_in_another_unit_is_the_same_quantity(convert, flow, stated, meant):
    edited = convert(convert(BAKERY, "ilcd", carry=False), "es2")
    with editing(edited, "wheat growing") as root:
        row(root, flow).set("amount", str(stated[0]))
        row(root, flow).find("{*}unitName").text = stated[1]
    found = standard(convert(edited, "ilcd"), "wheat growing").exchange(flow)
    assert (found.amount, found.unit) == (pytest.approx(meant[0]), meant[1])
    assert notes(convert.report)


def test_a_mapped_amount_in_another_unit_is_the_same_quantity(bakery_as, convert):
    edited = bakery_as("es1")
    with editing(edited, "wheat growing") as root:
        row(root, "Carbon dioxide").attrib.update({"meanValue": "62000", "unit": "g"})
    found = standard(convert(edited, "es2", "ilcd"), "wheat growing").exchange("carbon dioxide")
    assert (found.amount, found.unit) == (pytest.approx(62), "kg")


def providers(folder):
    inventory = lcaconv.read(folder, ignore_carry=True)
    names = {process.es2.activity_id: process.label for process in inventory.processes}
    assert len(names) == 6
    return {
        p.label: [names[e.provider.activity_id] for e in p.exchanges if e.provider]
        for p in inventory.processes
    }


def test_a_copy_with_a_new_uuid_is_another_activity(bakery_as, convert):
    edited = bakery_as("ilcd")
    with editing(edited, "wheat growing", NEW_ID) as root:
        root.find(".//{*}UUID").text, root.find(".//{*}baseName").text = NEW_ID, "organic growing"
    with editing(edited, "wheat milling") as root:
        row(root, "wheat grain").set(OLCA + "defaultProvider", NEW_ID)
    assert providers(convert(edited, "es2"))["wheat milling"][0] == "organic growing"


def test_a_copy_with_a_new_name_is_another_activity(bakery_as, convert):
    edited = bakery_as("es1")
    with editing(edited, "wheat growing", "copy") as root:
        root.find(".//{*}referenceFunction").set("name", "organic growing")
        root.find(".//{*}flowData/*").set("name", "organic growing")
    with editing(edited, "wheat milling") as root:
        row(root, 'name="wheat growing"').set("name", "organic growing")
    assert providers(convert(edited, "es2"))["wheat milling"][0] == "organic growing"


def test_a_link_to_a_copy_holds_on_the_way_back_to_a_format_without_ids(convert):
    edited = convert(convert(BAKERY, "es1", carry=False), "ilcd")
    with editing(edited, "wheat growing", NEW_ID) as root:
        root.find(".//{*}UUID").text, root.find(".//{*}baseName").text = NEW_ID, "organic growing"
    with editing(edited, "wheat milling") as root:
        row(root, "wheat growing").set(OLCA + "defaultProvider", NEW_ID)
    back = convert(convert(edited, "es1", carry=False), "es2")
    assert providers(back)["wheat milling"][0] == "organic growing"


def test_a_mapped_exchange_keeps_the_flow_that_it_is_given(bakery_as, convert):
    edited = bakery_as("ilcd")
    with editing(edited, "wheat growing") as root:
        pointer = "{*}referenceToFlowDataSet"
        row(root, "carbon dioxide").find(pointer).set(
            "refObjectId", row(root, "nitrate").find(pointer).get("refObjectId")
        )
    found = [(e.flow.label, e.amount) for e in standard(convert(edited, "es2"), "wheat growing").exchanges]
    assert ("Nitrate", 62) in found and not [name for name, _ in found if "dioxide" in name]


@pytest.mark.parametrize("name", ["es1", "ilcd"])
def test_a_deleted_allocation_stays_deleted(bakery_as, convert, name):
    edited = bakery_as(name)
    with editing(edited, "wheat milling") as root:
        for element in list(root.iter("{*}allocations" if name == "ilcd" else "{*}allocation")):
            element.getparent().remove(element)
    back = convert(edited, "es2")
    assert not [e for e in standard(back, "wheat milling").exchanges if e.share is not None or e.shares]
    assert notes(convert.report)


@pytest.mark.parametrize("name", ["es1", "ilcd"])
def test_a_production_volume_that_is_edited_in_its_comment_wins(convert, tmp_path, name):
    process = lcaconv.Process.create("churning", product="butter", unit="kg")
    process.exchanges[0].production_volume = lcaconv.ProductionVolume(amount=1234.5)
    lcaconv.write(process, tmp_path / "source", to="es2", carry=False)
    edited = convert(tmp_path / "source", name)
    path = file_of(edited, "churning")
    text, count = re.subn(r"(\[Production volume[^]]*\]) 1234.5", r"\1 777", path.read_text())
    path.write_text(text)
    assert count == 1
    assert standard(convert(edited, "es2"), "churning").exchanges[0].production_volume.amount == 777


def test_an_edited_paragraph_for_people_is_kept_and_reported(convert):
    edited = convert(BAKERY, "es1")
    path = file_of(edited, "bread baking")
    path.write_text(path.read_text().replace("[Parameter] oven_power = 32", "[Parameter] oven_power = 40"))
    assert "oven_power = 40" in standard(convert(edited, "es2"), "bread baking").comment["en"]
    assert any("oven_power = 40" in value for entry in notes(convert.report) for value in entry.values)


@pytest.mark.parametrize("flows", [None, "keep"])
def test_without_its_side_file_ecospold_1_still_reaches_ecoinvent(convert, flows):
    edited = convert(BAKERY, "es1", flows=flows)
    (edited / "lcaconv.carry").unlink()
    assert standard(convert(edited, "es2"), "wheat growing").exchange("Carbon dioxide").flow.id == FOSSIL


def test_a_place_that_is_lifted_in_a_new_way_is_restored_in_an_untouched_file(convert, monkeypatch):
    from lcaconv.converters.ilcd.converter import CONVERTER

    there, lift = convert(BAKERY, "ilcd"), CONVERTER.lift

    def improved(model, context):
        item = lift(model, context)
        return item._with(origin="ILCD 1.1") if isinstance(item, lcaconv.Process) else item

    monkeypatch.setattr(CONVERTER, "lift", improved)
    inventory = lcaconv.read(there)
    assert ({p.origin for p in inventory.processes}, notes(inventory.report)) == ({"es2"}, [])


def test_ignoring_the_carry_is_like_never_having_had_one(convert, tmp_path):
    there = convert(BAKERY, "ilcd")
    assert run("--to", "es2", there, "-o", tmp_path / "ignored", "--ignore-carry").returncode == 0
    assert contents(tmp_path / "ignored") == contents(convert(convert(BAKERY, "ilcd", carry=False), "es2"))


def edit_json(folder, name, change, save_as=None):
    for path in sorted(folder.glob("processes/*")):
        document = json.loads(path.read_bytes())
        if document["processes"][0]["name"]["en"] == name:
            change(document["processes"][0])
            return (path.with_stem(save_as) if save_as else path).write_text(json.dumps(document))
    raise AssertionError(name)


def json_row(process, text):
    return next(e for e in process["exchanges"] if text in e["flow"]["name"]["en"])


@pytest.mark.parametrize("sealed", [True, False])
@pytest.mark.parametrize("back", ["es2", "ilcd"])
def test_another_unit_wins_in_json(convert, back, sealed):
    def change(process):
        exchange = json_row(process, "carbon dioxide")
        exchange.update(amount=62000, unit="g", uncertainty=None)
        exchange["flow"]["unit"] = "g"
        process["seal"] = process["seal"] if sealed else {}

    edited = convert(BAKERY, "json", flows="ef-3.1")
    edit_json(edited, "wheat growing", change)
    found = standard(convert(convert(edited, back), "ilcd"), "wheat growing").exchange("carbon dioxide")
    assert (found.amount, found.unit) == (pytest.approx(62), "kg")


def test_a_copy_is_another_activity_in_json(convert):
    edited = convert(BAKERY, "json")
    edit_json(edited, "wheat growing", lambda p: p.update(id=NEW_ID, name={"en": "organic growing"}), "copy")
    edit_json(edited, "wheat milling", lambda p: json_row(p, "grain")["provider"].update(id=NEW_ID))
    assert providers(convert(edited, "es2"))["wheat milling"][0] == "organic growing"


def test_edits_in_python_win(convert, tmp_path):
    inventory = lcaconv.read(convert(BAKERY, "ilcd"))
    growing, milling = inventory.get("wheat growing"), inventory.get("wheat milling")
    growing.exchange("carbon dioxide").flow = growing.exchange("nitrate").flow
    for exchange in milling.exchanges:
        exchange.share = None
    lcaconv.write(inventory, tmp_path / "back", to="es2")
    found = [(e.flow.label, e.amount) for e in standard(tmp_path / "back", "wheat growing").exchanges]
    assert ("Nitrate", 62) in found
    assert {e.share for e in standard(tmp_path / "back", "wheat milling").exchanges} == {None}


def test_diff_sees_another_unit(convert, tmp_path):
    there = convert(convert(BAKERY, "ilcd", carry=False), "es2")
    with editing(shutil.copytree(there, tmp_path / "edited"), "wheat growing") as root:
        row(root, "Carbon dioxide").find("{*}unitName").text = "t"
    assert [d.ratio for d in lcaconv.diff(there, tmp_path / "edited") if d.ratio] == [pytest.approx(1000)]


def test_diff_sees_the_id_of_another_listed_flow(tmp_path):
    with editing(shutil.copytree(BAKERY, tmp_path / "edited"), "wheat growing") as root:
        row(root, FOSSIL).set("elementaryExchangeId", BIOGENIC)
    found = [(d.topic, d.a, d.b) for d in lcaconv.diff(BAKERY, tmp_path / "edited")]
    assert found == [("exchange", FOSSIL, BIOGENIC)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("carbon dioxide (fossil)", "carbon dioxide (biogenic)"),
        ("Emissions to air, unspecified", "Emissions to air, unspecified (long-term)"),
        ("Waste flow", "Product flow"),
    ],
)
def test_diff_sees_an_edit_in_the_data_set_of_a_flow(bakery_as, tmp_path, old, new):
    there = bakery_as("ilcd")
    for path in (shutil.copytree(there, tmp_path / "edited") / "ILCD/flows").iterdir():
        path.write_text(path.read_text().replace(old, new))
    assert [d for d in lcaconv.diff(there, tmp_path / "edited") if d.topic == "exchange"]
