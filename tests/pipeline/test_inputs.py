"""The layouts that each format comes in."""

import sys
import zipfile

import documents
import py7zr
import pytest
from documents import KG, PRODUCT, es1, es1_dataset, es2, es2_input, save, uuid
from support import assert_valid, contents, trees, xml_values

import lcaconv
from lcaconv import Kind
from lcaconv.converters.es1 import SPLIT_ABOVE


def amounts(process):
    return {exchange.flow.label: exchange.amount for exchange in process.exchanges}


def test_es1_with_many_data_sets_and_no_namespace(tmp_path):
    text = es1(es1_dataset(1), es1_dataset(2, "lime plaster"), namespace="")
    first, second = lcaconv.read(save(tmp_path, "process_1.xml", text)).processes
    assert second.name == {"en": "lime plaster", "de": "Kalkmörtel 2"}
    assert first.exchanges[1].citations[0].source.title == "Delivery notes"
    assert [(party.role, party.contact.label) for party in first.parties] == [
        ("data entry", "Site office"),
        ("generator", "Site office"),
    ]


@pytest.mark.parametrize("through", ["es1", "es2", "ilcd", "json"])
def test_es1_elementary_data_set_is_a_flow_and_comes_back(through, tmp_path):
    source = save(tmp_path, "a.xml", es1(es1_dataset(1), es1_dataset(2, "Lime dust", kind=3)))
    inventory = lcaconv.read(source)
    assert len(inventory.processes) == 1
    assert [(f.label, f.compartment) for f in inventory.flows if f.kind == "elementary"] == [
        ("Lime dust", ["air", "unspecified"])
    ]
    lcaconv.convert(source, tmp_path / "b", to=through)
    lcaconv.convert(tmp_path / "b", tmp_path / "back", to="es1")
    assert_valid(tmp_path / "back")
    assert not xml_values(source) - xml_values(tmp_path / "back")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_large_es1_file_is_read_in_pieces_with_true_lines(encoding, tmp_path):
    padding = "<!-- </dataset> " + "x" * 40_000 + " -->\n"
    datasets = [
        padding + es1_dataset(n, f"mortar {n}", amount="1,234" if n == 50 else "2") for n in range(1, 61)
    ]
    text = es1(*datasets)[:-300]
    assert len(text) > SPLIT_ABOVE
    inventory = lcaconv.read(save(tmp_path, "cut.xml", text.encode(encoding)), jobs=1)
    assert [p.label for p in inventory.processes] == [f"mortar {n}" for n in range(1, 60) if n != 50]
    ambiguous, cut = inventory.report.entries(Kind.FAILED)
    assert f"line {text[: text.index('1,234')].count(chr(10)) + 1}," in ambiguous.message
    assert "broken XML" in cut.message


def master(name, body):
    return f'<valid{name} xmlns="http://www.EcoInvent.org/EcoSpold02">{body}</valid{name}>'


@pytest.fixture
def release(tmp_path):
    folder = tmp_path / "release"
    save(
        folder,
        "datasets/a.spold",
        es2(exchanges=es2_input(2, "clay", 2, attributes=f'sourceId="{uuid(70)}"')),
    )
    lists = {
        "Sources": f'<source id="{uuid(70)}" firstAuthor="Pit office" year="2019" title="Clay survey"/>'
        f'<source id="{uuid(71)}" firstAuthor="Nobody cites this" year="2001" title="Old survey"/>',
        "Persons": f'<person id="{uuid(93)}" name="Kiln office" address="Kiln lane 1" email="kiln@example.org"/>',
        "Properties": f'<property id="{uuid(80)}"><name>dry mass</name><unitName>kg</unitName></property>',
        "IntermediateExchanges": f'<intermediateExchange id="{uuid(502)}" unitId="{KG}" casNumber="1332-58-7">'
        f'<name>clay</name><unitName>kg</unitName><property propertyId="{uuid(80)}" amount="0.8"/></intermediateExchange>',
    }
    for name, body in lists.items():
        save(folder, f"MasterData/{name}.xml", master(name, body))
    return folder


@pytest.mark.parametrize("as_lookup", [False, True])
def test_master_data_completes_a_data_set(release, as_lookup):
    inventory = (
        lcaconv.read(release / "datasets", lookup=release / "MasterData")
        if as_lookup
        else lcaconv.read(release)
    )
    (process,) = inventory.processes
    clay = process.exchanges[1]
    assert clay.citations[0].source.title == "Clay survey"
    assert (clay.flow.cas, [(p.name, p.amount, p.unit) for p in clay.flow.properties]) == (
        "1332-58-7",
        [({"en": "dry mass"}, 0.8, "kg")],
    )
    assert process.parties[0].contact.address == {"en": "Kiln lane 1"}
    assert len(inventory.sources) == (1 if as_lookup else 2)


def test_master_data_still_completes_a_release_that_was_written_without_a_carry(release, tmp_path):
    lcaconv.convert(release, tmp_path / "out", to="es2", carry=False)
    assert [p.amount for p in lcaconv.read(tmp_path / "out").processes[0].exchanges[1].flow.properties] == [
        0.8
    ]


def test_used_master_data_completes_a_data_set_and_adds_no_exchange(tmp_path):
    used = f"""<usedUserMasterData xmlns="http://www.EcoInvent.org/UsedUserMasterData">
      <person id="{uuid(93)}" name="Kiln office" telephone="123"/>
      <intermediateExchange id="{PRODUCT}"><name>brick</name><unitName>kg</unitName></intermediateExchange>
    </usedUserMasterData>"""
    (process,) = lcaconv.read(save(tmp_path, "a.spold", es2(after=used))).processes
    assert (len(process.exchanges), process.parties[0].contact.telephone) == (3, "123")


def test_es2_is_written_as_a_release_that_declares_its_master_data(release, tmp_path):
    lcaconv.convert(release, tmp_path / "ilcd", to="ilcd", carry=False)
    lcaconv.convert(tmp_path / "ilcd", tmp_path / "out", to="es2", carry=False)
    (name,) = [name for name in contents(tmp_path / "out") if not name.startswith("MasterData/")]
    assert name.startswith("datasets/")
    assert name.endswith(f"_{PRODUCT}.spold")
    (products,) = trees(tmp_path / "out", "validIntermediateExchanges")
    assert PRODUCT in [entry.get("id") for entry in products]
    used = trees(tmp_path / "out", "ecoSpold")[0].find("{http://www.EcoInvent.org/UsedUserMasterData}*")
    assert {entry.tag.partition("}")[2] for entry in used} >= {
        "unit",
        "activityName",
        "person",
        "source",
        "intermediateExchange",
        "activityIndexEntry",
    }


CHILD = f"""<ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold02"><childActivityDataset>
  <activityDescription xmlns="http://www.EcoInvent.org/EcoSpold02Child">
    <activity id="{uuid(40)}" parentActivityId="{documents.ACTIVITY}" inheritanceDepth="1"/>
    <geography geographyId="{uuid(41)}"><shortname xml:lang="en">DE</shortname></geography>
  </activityDescription>
  <flowData xmlns="http://www.EcoInvent.org/EcoSpold02Child">
    <intermediateExchange id="{uuid(2)}" amount="2.5" mathematicalRelation="PARENTVALUE * 2"/>
  </flowData>
</childActivityDataset></ecoSpold>"""


def test_a_child_is_filled_in_from_its_parent(tmp_path):
    inventory = lcaconv.read(
        save(tmp_path, "child.spold", CHILD), lookup=save(tmp_path, "parent.spold", es2())
    )
    (child,) = inventory.processes
    assert (child.label, child.location, child.time.start) == ("brick firing", "DE", "2020-04-23")
    assert amounts(child) == {"brick, fired at 950 °C": 1, "clay": 2.5, "electricity": 0.5}
    assert not list(inventory.report.entries(Kind.REPAIRED))


def test_a_child_without_its_parent_is_converted_as_it_stands(tmp_path):
    report = lcaconv.convert(save(tmp_path, "child.spold", CHILD), tmp_path / "out", to="es2")
    assert (documents.ACTIVITY,) in [entry.values for entry in report.entries(Kind.UNLINKED)]
    assert_valid(tmp_path / "out")


def test_a_complete_child_does_not_get_its_parents_exchanges_twice(tmp_path):
    child = es2(activity=uuid(40), attributes=f'parentActivityId="{documents.ACTIVITY}"')
    child = child.replace("activityDataset", "childActivityDataset").replace(
        f'id="{uuid(2)}"', f'id="{uuid(42)}"'
    )
    (process,) = lcaconv.read(
        save(tmp_path, "child.spold", child), lookup=save(tmp_path, "parent.spold", es2())
    ).processes
    assert len(process.exchanges) == 3


@pytest.fixture
def ilcd_files(tmp_path):
    lcaconv.convert(save(tmp_path, "a.spold", es2()), tmp_path / "ilcd", to="ilcd", carry=False)
    return contents(tmp_path / "ilcd")


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return path


EXPECTED = {"brick, fired at 950 °C": 1, "clay": 1.25, "electricity": 1.8}


def test_ilcd_under_any_names_beside_anything(ilcd_files, tmp_path):
    files = {f"export/{number}.dat": data for number, data in enumerate(ilcd_files.values())}
    files |= {
        "__MACOSX/export/._0.xml": b"\x00\x05",
        "stylesheets/process.xsl": b"<stylesheet/>",
        "schemas/process.xsd": b"<schema/>",
        "method.xml": b'<LCIAMethodDataSet xmlns="http://lca.jrc.it/ILCD/LCIAMethod"/>',
        "model.xml": b"<lifeCycleModelDataSet/>",
    }
    inventory = lcaconv.read(zipped(tmp_path / "a.zip", files))
    assert amounts(inventory.processes[0]) == EXPECTED
    assert [(entry.kind, entry.file[-9:]) for entry in inventory.report] == [
        (Kind.SKIPPED, "ethod.xml"),
        (Kind.SKIPPED, "model.xml"),
    ]


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd"])
def test_an_absent_flow_has_no_unit_and_stops_nothing(ilcd_files, to, tmp_path):
    source = zipped(
        tmp_path / "a.zip", {name: data for name, data in ilcd_files.items() if "/processes/" in name}
    )
    lcaconv.convert(source, tmp_path / "out", to=to, carry=False)
    assert_valid(tmp_path / "out")
    (process,) = lcaconv.read(tmp_path / "out").processes
    assert [(e.amount, e.unit) for e in process.exchanges] == [(1, None), (1.25, None), (1.8, None)]


def test_the_version_of_a_flow_that_is_asked_for_counts(ilcd_files, tmp_path):
    name = f"ILCD/flows/{uuid(502)}.xml"
    newer = ilcd_files[name].replace(b"00.00.000", b"02.00.000").replace(b">clay<", b">washed clay<")
    older = ilcd_files[name].replace(b"00.00.000", b"01.00.000")
    files = ilcd_files | {name: older, "ILCD/flows/newer.xml": newer}
    assert "washed clay" in amounts(lcaconv.read(zipped(tmp_path / "a.zip", files)).processes[0])
    pointer = f'refObjectId="{uuid(502)}"'.encode()
    files = {n: data.replace(pointer, pointer + b' version="01.00.000"') for n, data in files.items()}
    assert amounts(lcaconv.read(zipped(tmp_path / "b.zip", files)).processes[0]) == EXPECTED
    lcaconv.convert(tmp_path / "b.zip", tmp_path / "out", to="ilcd")
    assert len(trees(tmp_path / "out", "flowDataSet")) == 4


@pytest.mark.parametrize("through", ["es1", "es2", "ilcd", "json"])
def test_external_documents_and_data_sets_without_a_process_come_back(ilcd_files, through, tmp_path):
    files = {name: data for name, data in ilcd_files.items() if "/processes/" not in name}
    source = zipped(tmp_path / "a.zip", files | {"ILCD/external_docs/kiln.pdf": b"%PDF"})
    lcaconv.convert(source, tmp_path / "b.zip", to=through)
    lcaconv.convert(tmp_path / "b.zip", tmp_path / "back.zip", to="ilcd")
    assert contents(tmp_path / "back.zip")["ILCD/external_docs/kiln.pdf"] == b"%PDF"
    assert xml_values(tmp_path / "back.zip") == xml_values(source)


@pytest.fixture
def seven_zip(release, tmp_path):
    with py7zr.SevenZipFile(tmp_path / "release.7z", "w") as archive:
        archive.writeall(release, "release")
    return tmp_path / "release.7z"


def test_7z(seven_zip, release):
    assert lcaconv.read(seven_zip).processes == lcaconv.read(release).processes


def test_7z_without_the_extra_says_how_to_install_it(seven_zip, monkeypatch):
    monkeypatch.setitem(sys.modules, "py7zr", None)
    with pytest.raises(lcaconv.UsageError, match=r"pip install .*\[7z\]"):
        lcaconv.read(seven_zip)


def test_inputs_of_several_formats_mix(tmp_path):
    inputs = [save(tmp_path, "a.spold", es2()), save(tmp_path, "b.xml", es1())]
    assert lcaconv.convert(inputs, tmp_path / "out", to="ilcd").processes == 2
    assert_valid(tmp_path / "out")
