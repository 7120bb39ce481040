"""Documentation lands in standard fields, and what a target requires is filled in plainly."""

import pytest
from documents import es2, save, uuid
from support import assert_valid, trees, write_read

import lcaconv
from lcaconv import Citation, Exchange, Flow, Kind, Parameter, Process, Source

ABOUT = """<activityName xml:lang="de">Ziegelbrand</activityName>
<synonym xml:lang="en">brick burning</synonym><synonym xml:lang="en">kilning</synonym>
<includedActivitiesStart xml:lang="en">From the clay pit.</includedActivitiesStart>
<includedActivitiesEnd xml:lang="en">To the gate.</includedActivitiesEnd>
<allocationComment><text xml:lang="en" index="1">One product only.</text></allocationComment>
<generalComment>
  <text xml:lang="en" index="2">Second, {{unknown}}.</text><text xml:lang="en" index="1">First, in {{place}}.</text>
  <imageUrl index="3">https://example.org/kiln.png</imageUrl><variable xml:lang="en" name="place">Chur</variable>
</generalComment><tag>ceramics</tag>"""


def classification(system, value):
    return f"""<classification classificationId="{uuid(60)}"><classificationSystem xml:lang="en">{system}</classificationSystem>
      <classificationValue xml:lang="en">{value}</classificationValue></classification>"""


MODELLING = f"""<modellingAndValidation>
  <representativeness percent="42.5" systemModelId="{uuid(61)}">
    <systemModelName xml:lang="en">Allocation, cut-off by classification</systemModelName>
    <samplingProcedure xml:lang="en">Meter readings.</samplingProcedure>
    <extrapolations xml:lang="en">From one kiln.</extrapolations></representativeness>
  <review reviewerId="{uuid(62)}" reviewerName="Review desk" reviewerEmail="desk@example.org" reviewDate="2023-02-03"
    reviewedMajorRelease="3" reviewedMinorRelease="1" reviewedMajorRevision="2" reviewedMinorRevision="0">
    <details><text xml:lang="en" index="1">Balances hold.</text></details></review>
</modellingAndValidation>"""

RICH = (
    es2(about=ABOUT)
    .replace(
        "<geography", classification("ISIC rev.4 ecoinvent", "2392:Clay building materials") + "<geography"
    )
    .replace("<modellingAndValidation/>", MODELLING)
    .replace('amount="1">', 'amount="1" productionVolumeAmount="5000">')
    .replace(
        "<outputGroup>0",
        '<productionVolumeComment xml:lang="en">One kiln.</productionVolumeComment>'
        + classification("CPC", "37350: Bricks")
        + "<outputGroup>0",
    )
    .replace(
        'isCopyrightProtected="false"',
        f'isCopyrightProtected="true" dataPublishedIn="2" accessRestrictedTo="1" companyId="{uuid(63)}" companyCode="KILN" '
        f'publishedSourceId="{uuid(64)}" publishedSourceYear="2021" publishedSourceFirstAuthor="Kiln office" pageNumbers="7-9"',
    )
)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rich")
    lcaconv.convert(save(folder, "a.spold", RICH), folder / "out", to="ilcd", carry=False)
    assert_valid(folder / "out")
    return folder / "out"


def texts(archive, root, path):
    path, _, attribute = path.partition("/@")
    found = [e for tree in trees(archive, root) for e in tree.iterfind(".//{*}" + path.replace("/", "/{*}"))]
    return [element.get(attribute) if attribute else element.text for element in found]


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        # The MD5 of "<activity>/<product>" with the bits of a version-3 UUID.
        ("dataSetInformation/UUID", ["be3c616d-b5b4-3ba7-bec2-b5b68b9f9766"]),
        ("baseName", ["brick firing", "Ziegelbrand"]),
        ("synonyms", ["brick burning; kilning"]),
        ("class", ["C:Manufacturing", "23", "239", "2392:Clay building materials"]),
        ("locationOfOperationSupplyOrProduction/@location", ["CH"]),
        ("referenceYear", ["2020"]),
        ("dataSetValidUntil", ["2022"]),
        ("typeOfDataSet", ["Unit process, black box"]),
        ("LCIMethodPrinciple", ["Attributional"]),
        ("LCIMethodApproaches", ["Allocation - 100% to main function"]),
        ("deviationsFromLCIMethodApproaches", ["One product only."]),
        ("percentageSupplyOrProductionCovered", ["42.5"]),
        ("samplingProcedure", ["Meter readings."]),
        ("dataTreatmentAndExtrapolationsPrinciples", ["From one kiln."]),
        ("referenceToNameOfReviewerAndInstitution/@refObjectId", [uuid(62)]),
        ("referenceToPersonOrEntityEnteringTheData/@refObjectId", [uuid(93)]),
        ("referenceToEntitiesWithExclusiveAccess/shortDescription", ["KILN"]),
        ("referenceToUnchangedRepublication/shortDescription", ["Kiln office (2021)"]),
        ("referenceToUnchangedRepublication/subReference", ["7-9"]),
        ("dataSetVersion", ["03.01.004"]),
        ("dateOfLastRevision", ["2023-02-03T00:00:00"]),
        ("workflowAndPublicationStatus", ["Data set finalised; entirely published"]),
        ("copyright", ["true"]),
        ("licenseType", ["License fee"]),
    ],
)
def test_field_of_the_process(archive, path, expected):
    assert texts(archive, "processDataSet", path) == expected


@pytest.mark.parametrize(
    ("path", "parts"),
    [
        (
            "dataSetInformation/generalComment",
            ["First, in Chur.\n\nSecond, {{unknown}}.", "ceramics", "Business-as-Usual"],
        ),
        ("technologyDescriptionAndIncludedProcesses", ["From the clay pit.", "To the gate.", "current"]),
        ("timeRepresentativenessDescription", ["2020-04-23", "2022-12-31"]),
        ("deviationsFromLCIMethodPrinciple", ["Allocation, cut-off by classification"]),
        ("annualSupplyOrProductionVolume", ["5000.0 kg", "One kiln."]),
        ("reviewDetails", ["Balances hold.", "2023-02-03", "3.1.2"]),
    ],
)
def test_comment_of_the_process(archive, path, parts):
    (text,) = texts(archive, "processDataSet", path)
    assert [part for part in parts if part not in text] == []


def test_the_archive_holds_all_that_it_refers_to(archive):
    present = set(texts(archive, None, "dataSetInformation/UUID"))
    assert {
        e.get("refObjectId") for tree in trees(archive) for e in tree.iterfind(".//*[@refObjectId]")
    } <= present
    assert {"93a60a56-a3c8-11da-a746-0800200b9a66", "93a60a57-a4c8-11da-a746-0800200c9a66"} <= present
    assert texts(archive, "sourceDataSet", "referenceToDigitalFile/@uri") == ["https://example.org/kiln.png"]
    assert "desk@example.org" in texts(archive, "contactDataSet", "email")
    assert texts(archive, "flowDataSet", "class/@classId") == ["3", "37", "373", "3735", "37350"]


def bare(name, key="a"):
    flow = Flow(id=key, name={"en": name}, unit="kg")
    product = Exchange(id="1", flow=flow, direction="output", amount=1, unit="kg", reference=True)
    return Process(id=key, name={"en": name}, exchanges=[product])


@pytest.mark.parametrize("to", ["es1", "es2"])
def test_stand_ins_are_marked_reported_and_go_away(to, tmp_path):
    process = Process(id=uuid(1), name={"en": "nothing stated"})
    back, report = write_read([process], tmp_path, to)
    filled = {entry.field for entry in report.entries(Kind.FILLED_IN)}
    assert {"parties", "exchange.reference", "time.start", "geography.location"} <= filled
    (tree,) = trees(tmp_path / f"written-{to}", "ecoSpold")
    assert any("stand-in" in value for element in tree.iter() for value in element.values())
    assert back.processes == [process]


@pytest.mark.parametrize(
    ("to", "field", "limit"),
    [("es1", "referenceFunction/@name", 255), ("es2", "activityName", 120), ("ilcd", "baseName", 500)],
)
def test_shortened_names_stay_distinct_and_stand_in_full_in_the_comment(to, field, limit, tmp_path):
    processes = [bare("brick " * 100 + ending, ending) for ending in ("red", "yellow")]
    back, _ = write_read(processes, tmp_path, to, carry=False)
    written = texts(tmp_path / f"written-{to}", "processDataSet" if to == "ilcd" else "ecoSpold", field)
    written = [name for name in written if name and name.strip()]
    assert [len(name) for name in set(written)] == [limit, limit]
    assert sorted(process.label for process in back.processes) == [process.label for process in processes]


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd"])
def test_two_processes_with_one_identity_are_both_written(to, tmp_path):
    for name in ("first", "second"):
        save(tmp_path / "in", f"{name}.spold", es2(name))
    report = lcaconv.convert(tmp_path / "in", tmp_path / "out", to=to, carry=False)
    assert [entry.dataset for entry in report.entries(Kind.CHANGED) if entry.field == "id"] == ["second"]
    assert len({process.id for process in lcaconv.read(tmp_path / "out").processes}) == 2


@pytest.mark.parametrize(("to", "paragraph"), [("es1", "[Parameter] heat"), ("es2", "[Source] Kiln survey")])
def test_a_paragraph_for_people_does_not_become_part_of_the_field_before_it(to, paragraph, tmp_path):
    process = bare("brick", "red")
    process.modelling.use_advice = {"en": "Only for Europe."}
    process.parameters = [Parameter(variable="heat", amount=3)]
    process.citations = [Citation(source=Source(id=uuid(1), title="Kiln survey"))]
    (back,) = write_read([process], tmp_path, to, carry=False)[0].processes
    assert back.modelling.use_advice == {"en": "Only for Europe."}
    assert paragraph in back.comment["en"]
