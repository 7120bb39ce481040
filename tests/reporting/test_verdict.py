"""The summary says whether to trust a result, in a practitioner's words, and the same wherever it is shown."""

import re
import zipfile
from collections import Counter
from pathlib import Path

import pytest
from lxml import html
from support import CORPUS, ROOT, SHARED, needs_corpus

import lcaconv
from lcaconv import Entry, Kind, Process
from lcaconv.reporting import topics
from lcaconv.reporting.link_fields import NO_PROVIDER
from lcaconv.reporting.tables import width
from lcaconv.reporting.topics import Topic
from lcaconv.reporting.verdict import verdict_of
from lcaconv.web.outcomes import of_conversion

BAKERY = ROOT / "examples" / "bakery"
TARGETS = ("es1", "es2", "ilcd", "jsonld", "simapro")
FIELD_NAME = re.compile(r"\b[a-z]+[._][a-z]+|[a-z]{4}/@?[a-z]{4}|\b(?!openLCA)[a-z]+[A-Z]")
SETS = [
    (CORPUS / "es1/uslci-2021.zip", "ilcd"),
    (CORPUS / "es2/uslci-2018.zip", "simapro"),
    (SHARED / "samples/jsonld/uslci-2025.zip", "es2"),
    (CORPUS / "ilcd/tiangong.zip", "jsonld"),
]


def flowing(text):
    return " ".join(text.split())


def topics_of(report):
    return [check.topic for check in verdict_of(report).checks]


def summary_of(report):
    """Checks the rules that hold for every summary."""
    text, verdict = report.summary(), verdict_of(report)
    lines = text.split("\n")
    assert len(lines) <= (24 if verdict.checks else 5)
    assert max(map(width, lines)) <= 100
    assert lines[0].startswith("Wrote") and "Details: " in flowing(" ".join(lines[-2:]))
    own_words = re.sub(r'"[^"]*"', "", flowing(text).partition(verdict.form)[2])
    assert not FIELD_NAME.findall(own_words)
    assert all(flowing(check.finding)[:60] in flowing(text) for check in verdict.checks)
    assert all(check.advice or check.items for check in verdict.checks)
    return flowing(text)


def kiln():
    process = Process.create("firing", product="brick", unit="kg")
    process.add_emission("Carbon dioxide, fossil", 0.2, "kg")
    return process


def written(tmp_path, *processes, to="ilcd"):
    return lcaconv.write(processes, tmp_path / "out.zip", to=to)


@pytest.mark.parametrize("to", TARGETS)
def test_the_bakery_names_its_one_flow_without_impact(tmp_path, to):
    report = lcaconv.convert(BAKERY, tmp_path / "out.zip", to=to, flows="ecoinvent" if to == "es2" else None)
    summary = summary_of(report)
    assert topics_of(report) == [Topic.UNMAPPED]
    assert re.search(r'1 of 6 emissions .* no impact\. .*"Flour dust".* --unmapped', summary)


@pytest.mark.parametrize("to", TARGETS)
def test_a_clean_conversion_says_so(tmp_path, to):
    report = written(tmp_path, kiln(), to=to)
    assert "Nothing to check" in summary_of(report)
    assert verdict_of(report).tone == "good"


def test_the_most_used_flows_and_inputs_are_named_in_order(tmp_path):
    processes = [Process.create(f"kiln {number}", unit="kg") for number in range(5)]
    for times, name in enumerate(["Aether", "Miasma [old]", "Caloric", "Phlogiston"], 1):
        for process in processes[:times]:
            process.add_emission(name, 1, "kg")
            process.add_input(name.lower(), 1, "kg")
    summary = summary_of(written(tmp_path, *processes))
    assert re.search(
        r'4 of 4 emissions .* Most used: "Phlogiston", "Caloric", "Miasma \[old\]"\. .* --unmapped .*'
        r'10 inputs .* Most used: "phlogiston", "caloric", "miasma \[old\]"\. .* --lookup',
        summary,
    )


def no_product(process):
    process.reference.amount = 0


def co_product(process):
    process.add_output("tile", 1, "kg")


def unknown_amount(process):
    process.exchanges[1].amount, process.exchanges[1].unknown = 0, True


def no_unit(process):
    process.reference.unit = process.reference.flow.unit = None


def plain_carbon(process):
    process.add_emission("Methane", 1, "kg")


@pytest.mark.parametrize(
    ("edit", "topic", "words"),
    [
        (no_product, Topic.UNSOLVABLE, '"firing": the amount of its reference flow is 0'),
        (co_product, Topic.UNALLOCATED, 'no allocation in 1 process: "firing"'),
        (unknown_amount, Topic.UNKNOWN_AMOUNT, "1 amount is not stated"),
        (no_unit, Topic.UNKNOWN_UNIT, "1 exchange has no known unit"),
        (plain_carbon, Topic.ASSUMED_FLOW, "taken to be fossil (1 process)"),
    ],
)
def test_what_can_change_a_result_is_to_be_checked(tmp_path, edit, topic, words):
    edit(process := kiln())
    report = written(tmp_path, process)
    assert words in summary_of(report)
    assert topic in topics_of(report)


def test_an_input_that_several_provide_is_not_sent_to_lookup(tmp_path):
    user = Process.create("walling", unit="m2")
    user.add_input("brick", 50, "kg")
    report = written(tmp_path, user, kiln(), Process.create("pressing", product="brick", unit="kg"))
    assert topics_of(report) == [Topic.UNDECIDED]
    assert "--lookup" not in summary_of(report)


@needs_corpus
@pytest.mark.parametrize("in_memory", [False, True])
def test_an_epd_warns_of_its_modules_and_absent_flows(tmp_path, in_memory):
    epds, output = CORPUS / "ilcd/indata-epd", tmp_path / "out.zip"
    report = (
        lcaconv.write(lcaconv.read(epds), output, to="es2")
        if in_memory
        else lcaconv.convert(epds, output, to="es2")
    )
    assert "91 results of 4 EPDs are declared by module" in summary_of(report)
    assert Topic.ABSENT_FLOW in topics_of(report)


def assert_real_summary(report):
    summary = summary_of(report)
    used = Counter(value.partition(" [")[0] for entry in report.entries("unmapped") for value in entry.values)
    named = re.search(
        rf'calculate: {len(report.unmapped_flows):,} of .*? no impact\. [\w :]+"(.*?)[".]', summary
    )
    assert max(times for name, times in used.items() if name.startswith(named[1])) == max(used.values())
    assert "--unmapped" in summary
    unlinked = re.findall(r"([\d,]+) inputs? (?:and|or) wastes? ", summary)
    assert sum(int(number.replace(",", "")) for number in unlinked) == report.counts["unlinked", NO_PROVIDER]


@needs_corpus
@pytest.mark.parametrize(("source", "to"), SETS)
def test_a_slice_of_a_real_database(tmp_path, source, to):
    with zipfile.ZipFile(source) as archive:
        names = sorted(n for n in archive.namelist() if re.search(r"process.*\.(xml|json)$|\.spold$", n))
        archive.extractall(tmp_path / "in", names[:: len(names) // 6 + 1])
    if len(names) == 1:
        path = tmp_path / "in" / names[0]
        path.write_bytes(b"</dataset>".join([*path.read_bytes().split(b"</dataset>", 6)[:6], b"</ecoSpold>"]))
    assert_real_summary(lcaconv.convert(tmp_path / "in", tmp_path / "out.zip", to=to, jobs=1))


@needs_corpus
@pytest.mark.whole
@pytest.mark.parametrize(("source", "to"), SETS)
def test_a_real_database(tmp_path, source, to):
    report = lcaconv.convert(source, tmp_path / "out.zip", to=to, jobs=1)
    print(report.summary())
    assert_real_summary(report)


def troubled(target="ilcd"):
    """Every topic at once, and failures."""
    report = lcaconv.Report(target, Path("out"), processes=9)
    for number in range(9):
        where = (f"{number}.xml", f"kiln {number} " * 9, str(number))
        rows = [*topics._BY_FIELD, (Kind.FAILED, "")]
        report._add([Entry(kind, *where, name, f"went wrong {number} " * 9, ("x",)) for kind, name in rows])
        report._add([Entry(Kind.UNLINKED, *where, "exchange.provider", topics.NO_MAKER, ("clay",))])
        report._add([Entry(Kind.SKIPPED, *where, "", topics.NOT_READ + f"is odd {number}")])
    return report


def test_no_check_is_crowded_out():
    report = troubled()
    assert len(verdict_of(report).checks) == len(Topic) + 1
    summary_of(report)


def test_every_display_gives_the_same_verdict_without_reading_the_entries(tmp_path):
    report = troubled()
    lcaconv.save_report(report, tmp_path / "report.html")
    page = html.parse(tmp_path / "report.html").xpath("//*[@id='verdict']")[0].text_content()
    notebook = html.fromstring(report._repr_html_()).text_content()
    checks, web = verdict_of(report).checks, of_conversion(report, "ILCD")
    for check in checks:
        assert all(f"{check.finding} {check.rest}".strip() in shown for shown in (page, notebook))
    assert [point["finding"] for point in web["checks"]] == [check.finding for check in checks]
    assert web["tone"] == "bad"
    report._chunks.clear()
    assert verdict_of(report).checks[1:] == checks[1:]


def test_a_database_in_python_is_told_of_arguments_not_options():
    report = lcaconv.Report("brightway", Path("mine"), processes=2, mapped_flows=1, flow_list="biosphere3")
    report.unmapped_flows = [lcaconv.UnmappedFlow("1", "Aether", ("air",), "kg", "no such flow", ())]
    report._add([Entry(Kind.UNLINKED, "", "kiln", "1", "exchange.provider", topics.NO_MAKER, ("clay",))])
    summary = flowing(report.summary())
    assert summary.startswith("Wrote 2 processes to mine (Brightway database, flows of biosphere3).")
    assert ("background=" in summary, "save_unmapped" in summary, "--" in summary) == (True, True, False)
    report.flow_list, report.mapped_flows = None, 0
    assert "biosphere=" in report.summary()


def test_every_field_that_has_a_topic_is_still_reported_under_that_name():
    own = Path(topics.__file__)
    source = "".join(path.read_text("utf-8") for path in own.parents[1].rglob("*.py") if path != own)
    constants = {value for name, value in vars(topics).items() if name.isupper() and isinstance(value, str)}
    assert [name for _, name in topics._BY_FIELD if name not in constants and f'"{name}"' not in source] == []
