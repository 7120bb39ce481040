"""Every id that an EcoSpold 2 output uses is listed in --lookup or declared, and MasterData/ is valid."""

import zipfile
from functools import cache

import pytest
from bakery import BAKERY
from invented import es1, es2, fields, parameter2, property2, row1, row2, save, tag, uid
from lxml import etree
from support import CORPUS, SHARED, contents, needs_corpus, trees
from written import assert_formulas_hold, convert, text

import lcaconv
from lcaconv import Process

NAMESPACE = "http://www.EcoInvent.org/EcoSpold02"
ECOINVENT = SHARED / "samples" / "ecoinvent-master-data.zip"
ID_OF = {
    "geographyId": "geography",
    "classificationId": "classificationValue",
    "propertyId": "property",
    "parameterId": "parameter",
    "unitId": "unit",
    "systemModelId": "systemModel",
    "macroEconomicScenarioId": "macroEconomicScenario",
    "subcompartmentId": "subcompartment",
}


@pytest.fixture(scope="module")
def master_errors(tmp_path_factory):
    folder = tmp_path_factory.mktemp("schemas")
    with zipfile.ZipFile(SHARED / "samples" / "es2-master-data-schemas.zip") as archive:
        archive.extractall(folder)
    for path in folder.rglob("*.xsd"):
        # libxml2 fails on a default for xml:lang under xs:unique.
        path.write_bytes(path.read_bytes().replace(b'"xml:lang" default="en"', b'"xml:lang"'))

    @cache
    def schema(name):
        return etree.XMLSchema(file=str(folder / "schemas" / "MasterData" / f"EcoSpold02{name}.xsd"))

    def errors(out):
        files = {name: data for name, data in contents(out).items() if name.startswith("MasterData/")}
        assert "MasterData/IntermediateExchanges.xml" in files
        found = []
        for name, data in files.items():
            rules = schema(name.removeprefix("MasterData/").removesuffix(".xml"))
            rules.validate(etree.fromstring(data))
            found += [error.message for error in rules.error_log]
        return found

    return errors


def undeclared(root):
    """The ids that a document's data set uses and its usedUserMasterData lacks."""
    used = root.find("{*}usedUserMasterData")
    declared = {(etree.QName(x).localname, x.get("id")) for x in used.iter("*")}
    rows = root.find("{*}activityDataset").iter("*")
    return {(ID_OF[name], key) for x in rows for name, key in x.items() if name in ID_OF} - declared


def listed(name, *entries):
    return {f"{name}.xml": tag(f"valid{name}", *entries, xmlns=NAMESPACE)}


def entry(kind, name, *more, **values):
    return tag(kind, fields(name=name, **values), *more, id=uid(f"listed {name}"))


def sawing():
    classed = tag("classification", fields(classificationSystem="Trades", classificationValue="Wood"))
    plank = row2("plank", 2, "out0", "bundle", property2("price", 3, "CHF"), classed)
    dust = row2("dust", 1, "out2", "kg", property2("price", 2, "CHF"))
    formula = f"Ref('{uid('exchange plank')}', '{uid('price')}') * Ref('{uid('wear')}')"
    rows = plank, dust, row2("blade", 1.5, "in5", mathematicalRelation=formula), parameter2("wear", 0.5)
    smoke = row2("smoke", 1, "out4", where=("air", "in the shed"))
    return es2("sawing", *rows, smoke, location="CH", masterAllocationPropertyId=uid("price"))


@pytest.mark.parametrize("through", ["es2", "es1", "ilcd"])
def test_without_a_lookup_every_id_is_declared(through, tmp_path):
    result = convert(convert(sawing(), through, tmp_path), "es2", tmp_path)
    assert not undeclared(result.only.xml)
    again = convert(result, "es2", tmp_path).only.xml.find("{*}usedUserMasterData")
    assert len(again) == len(result.only.xml.find("{*}usedUserMasterData"))


def test_ids_come_from_the_lookup_and_what_refers_to_them_follows(tmp_path):
    lists = listed("Geographies", entry("geography", "Switzerland", shortname="CH"))
    lists |= listed("Units", entry("unit", "bundle"), entry("unit", "chf"))
    lists |= listed("Properties", entry("property", "Price", unitName="CHF"))
    lists |= listed("Parameters", entry("parameter", "wear"))
    lists |= listed(
        "ClassificationSystems", entry("classificationSystem", "Trades", entry("classificationValue", "Wood"))
    )
    found = convert(sawing(), "es2", tmp_path, lookup=save(lists, tmp_path / "lists")).only
    names = {
        "geography": "Switzerland",
        "unit": "bundle",
        "property": "Price",
        "parameter": "wear",
        "classificationValue": "Wood",
    }
    assert undeclared(found.xml) == {(kind, uid(f"listed {name}")) for kind, name in names.items()}
    assert found.shares(found["blade"]) == {found["plank"].id: 75, found["dust"].id: 25}
    assert_formulas_hold(found)


@needs_corpus
def test_ecoinvents_own_lists_give_the_ids(tmp_path, master_errors):
    with zipfile.ZipFile(ECOINVENT) as archive:
        names = [name for name in archive.namelist() if "Elementary" not in name]
        archive.extractall(tmp_path / "lists", names)
        lists = b"".join(map(archive.read, names)).decode()
    result = convert(SHARED / "cases" / "master-data", "es2", tmp_path, lookup=tmp_path / "lists")
    used = undeclared(result.only.xml)
    assert {kind for kind, _ in used} >= {"geography", "classificationValue", "unit", "systemModel"}
    assert all(f'<{kind} id="{key}"' in lists for kind, key in used)
    assert not master_errors(result.path)
    for root in trees(BAKERY):
        assert all(f'<unit id="{x.get("unitId")}"' in lists for x in root.iterfind(".//*[@unitId]"))


@needs_corpus
@pytest.mark.parametrize(
    "name", ["es1/pyecospold", "es2/olca", "es2/ecospold2matrix", "ilcd/jrc-sdk.zip", "ilcd/indata-epd"]
)
def test_the_master_data_of_real_files_is_valid(name, tmp_path, master_errors):
    result = convert(CORPUS / name, "es2", tmp_path)
    assert not master_errors(result.path)
    assert not [key for dataset in result.datasets for key in undeclared(dataset.xml)]


@needs_corpus
def test_master_data_is_valid_where_names_repeat_or_are_too_long(tmp_path, master_errors):
    processes = [Process.create("x" * 200, unit=unit, location=unit) for unit in ("kg", "m3", "a" * 50)]
    for number, process in enumerate(processes):
        flow = process.exchanges[0].flow
        flow.id, flow.name["de"], flow.chemical_formula = f"flow {number}", flow.label, "H2O"
        flow.cas = "1315501-18-8"
        source = {"id": f"source {number}", "title": "Notes", "volume": "IV", "journal": "j" * 50}
        contact = {"id": f"contact {number}", "is_organisation": number > 0, "company": "Far too long"}
        more = {"citations": [{"source": source}], "parties": [{"contact": contact}]}
        processes[number] = Process.model_validate(process.model_dump() | more)
    lcaconv.write(processes, tmp_path / "out", to="es2")
    assert not master_errors(tmp_path / "out")


def planks(*children, **attributes):
    plank = tag(
        "intermediateExchange", fields(name="plank", unitName="kg"), *children, id=uid("plank"), **attributes
    )
    return es2("sawing", row2("plank", 1, "out0")) | listed("IntermediateExchanges", plank)


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd"])
def test_product_information_is_the_description_of_the_flow(to, tmp_path):
    result = convert(planks(tag("productInformation", tag("text", "Sawn and dried.", index=0))), to, tmp_path)
    assert lcaconv.read(result.path).processes[0].reference.flow.comment == {"en": "Sawn and dried."}
    if to == "ilcd":
        assert result.only.reference.flow_xml.findtext(".//{*}generalComment") == "Sawn and dried."


def test_loss_in_master_data_is_reported_and_carried(tmp_path):
    source = planks(defaultVariableName="planks_sawn")
    assert convert(source, "ilcd", tmp_path).said("lost", "defaultVariableName")
    back = convert(convert(source, "ilcd", tmp_path, carry=True), "es2", tmp_path)
    assert b'defaultVariableName="planks_sawn"' in contents(back.path)["MasterData/IntermediateExchanges.xml"]
    described = source | listed("Properties", entry("property", "price", comment="At the gate."))
    assert convert(described, "es2", tmp_path).said("lost", "property")


def test_units_have_ecoinvents_ids_without_a_lookup(tmp_path):
    found = convert(es1("p", row1("p", 1, "out0", "km"), row1("x", 1, "in5", "a")), "es2", tmp_path).only
    assert [(text(row.xml, "unitName"), row.xml.get("unitId")) for row in found.rows] == [
        ("km", "ae252091-811b-461b-8e89-8f3075639eb1"),
        ("year", "2cf92850-0f92-4004-9dba-a6ceb6a414c2"),
    ]


def test_for_bw2io_the_list_of_products_holds_nothing_else(tmp_path):
    (root,) = trees(
        convert(planks(), "es2", tmp_path, profile="brightway").path, "validIntermediateExchanges"
    )
    assert [text(child, "name") for child in root] == ["plank"]
