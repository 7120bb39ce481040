"""validate: what it finds beyond a verdict on the schema, and how it says so."""

import json
import re
import shutil

import pytest
from support import ROOT, XML_FORMATS, run

import lcaconv

BAKERY = ROOT / "examples" / "bakery" / "datasets"


@pytest.fixture
def bakery(tmp_path):
    return shutil.copytree(BAKERY, tmp_path / "bakery")


def edit(path, pattern, replacement, count=1):
    text, found = re.subn(pattern, replacement, path.read_text("utf-8"), count=count, flags=re.S)
    assert found
    path.write_text(text, "utf-8")


def line_of(path, text):
    return next(n for n, line in enumerate(path.read_text("utf-8").splitlines(), 1) if text in line)


def errors(inputs, **options):
    return [problem for problem in lcaconv.validate(inputs, **options) if problem.severity == "error"]


def converted(tmp_path, to, source=BAKERY):
    lcaconv.convert(source, tmp_path / to, to=to, flows="keep")
    return tmp_path / to


@pytest.mark.parametrize("to", [*XML_FORMATS, "json"])
def test_a_conversion_of_a_clean_source_has_no_problems(to, tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "out.zip", to=to)
    result = lcaconv.validate(tmp_path / "out.zip")
    assert (list(result), result.processes) == ([], 5)
    assert result and result.valid and result.ok


@pytest.mark.parametrize("root", ["activityDataset", "childActivityDataset"])
def test_every_violation_has_its_line_field_and_value(root, bakery, tmp_path):
    path = bakery / "baking.spold"
    edit(path, "activityDataset", root, 2)
    edit(path, 'technologyLevel="3"', 'technologyLevel="17"')
    edit(path, 'startDate="2024-01-01"', 'startDate="soon"')
    assert [(p.file, p.line, p.field, p.value, p.check, p.repairable) for p in errors(path)] == [
        (str(path), line_of(path, '="17"'), "technology/@technologyLevel", "17", "schema", True),
        (str(path), line_of(path, "soon"), "timePeriod/@startDate", "soon", "schema", True),
    ]
    assert "lcaconv --to es2" in lcaconv.validate(path).summary()
    assert lcaconv.validate(converted(tmp_path, "es2", path))


@pytest.mark.parametrize(
    ("to", "files", "amount", "other"),
    [
        ("es1", "process_*", 'meanValue="[^"]*', 'impactAssessmentResult="'),
        ("es2", "datasets/*", ' amount="[^"]*', 'technologyLevel="'),
        ("ilcd", "ILCD/processes/*", "<meanAmount>[^<]*", "<exchangeDirection>"),
    ],
)
def test_an_unreadable_amount_does_not_hide_other_violations(to, files, amount, other, tmp_path):
    path = min(converted(tmp_path, to).glob(files))
    edit(path, amount, amount.partition("[")[0] + "lots", 2)
    edit(path, other, other + "x")
    found = errors(path)
    assert [problem.value for problem in found].count("lots") == 2
    assert len(found) == 3
    assert all(problem.line and not problem.repairable for problem in found)


@pytest.mark.parametrize(
    ("file", "pattern", "replacement", "field"),
    [
        ("wheat", "<outputGroup>0", "<outputGroup>2", "exchange.reference"),
        ("baking", 'mathematicalRelation="', 'mathematicalRelation="7 + ', "formula"),
        ("baking", 'minValue="[^"]*"', 'minValue="1000"', "uncertainty"),
    ],
)
def test_errors_that_no_schema_sees(file, pattern, replacement, field, bakery):
    edit(bakery / f"{file}.spold", pattern, replacement)
    (problem,) = errors(bakery)
    assert (problem.check, problem.field, problem.repairable) == ("content", field, False)
    assert problem.file.endswith(f"{file}.spold") and problem.dataset


def test_allocation_must_sum_to_100(tmp_path):
    out = converted(tmp_path, "es1")
    (path,) = [path for path in out.glob("*.xml") if "<allocation " in path.read_text("utf-8")]
    edit(path, 'fraction="[^"]*"', 'fraction="1"')
    assert [problem.field for problem in errors(out)] == ["allocation"]


def test_a_repeated_id_names_both_files(bakery):
    shutil.copy(bakery / "wheat.spold", bakery / "wheat2.spold")
    (problem,) = errors(bakery)
    assert problem.field == "id" and problem.file.endswith("wheat2.spold") and "wheat.spold" in problem.value


def test_absent_providers_are_warnings_that_a_lookup_ends():
    result = lcaconv.validate(BAKERY / "baking.spold")
    assert result.valid and result.warnings == 3
    assert not list(lcaconv.validate(BAKERY / "baking.spold", lookup=BAKERY))


def test_an_absent_flow_is_an_error_but_its_stand_in_is_not(tmp_path):
    out = converted(tmp_path, "ilcd")
    flow = min(out.glob("ILCD/flows/*"))
    flow.unlink()
    found = errors(out)
    assert found and all(p.field == "exchange.flow" and flow.name[:36] in p.value for p in found)
    (tmp_path / "again").mkdir()
    for to in XML_FORMATS:
        assert lcaconv.validate(converted(tmp_path / "again", to, out))


def test_a_fault_that_is_only_carried_does_not_count(bakery, tmp_path):
    edit(bakery / "baking.spold", 'mathematicalRelation="', 'mathematicalRelation="7 + ')
    assert not lcaconv.validate(bakery)
    assert lcaconv.validate(converted(tmp_path, "es1", bakery))


def test_a_carry_in_the_wrong_place_is_a_violation(tmp_path):
    path = min(converted(tmp_path, "es1").glob("process_*"))
    edit(path, r"(<metaInformation>.*)(<((?:\w+:)?carry)\b.*</\3>)", r"\2\1")
    assert {problem.check for problem in errors(path)} == {"schema"}


def test_exit_status(bakery):
    assert run("validate", bakery).returncode == 0
    (bakery / "broken.spold").write_text("<ecoSpold><activityDataset>\n<activity")
    among = run("validate", bakery, "--json")
    result = json.loads(among.stdout)
    assert (among.returncode, result["valid"], result["processes"]) == (1, False, 5)
    assert [(p["check"], p["line"]) for p in result["problems"]] == [("file", 2)]
    alone = run("validate", bakery / "broken.spold")
    assert (alone.returncode, alone.stdout) == (2, "") and "broken.spold" in alone.stderr


def test_repeats_are_grouped_and_text_stays_text(bakery):
    edit(bakery / "wheat.spold", 'startDate="2024-01-01"', 'startDate="&lt;b&gt;\u009b31m"')
    for number in range(60):
        shutil.copy(bakery / "wheat.spold", bakery / f"copy\x1b{number}.spold")
    result = lcaconv.validate(bakery)
    assert len(result.summary().splitlines()) < 15 and "61 times in 61 files" in result.summary()
    assert len(result.summary(full=True).splitlines()) > 120
    assert not re.search("[\x1b\x9b]", result.summary() + result.summary(full=True))
    assert "<b>" not in result._repr_html_() and "&lt;b&gt;" in result._repr_html_()
    assert len(json.loads(result.to_json())["problems"]) == result.errors == 121
    assert "Valid" in lcaconv.validate(BAKERY)._repr_html_()
