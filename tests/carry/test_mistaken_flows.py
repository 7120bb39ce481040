"""Two elementary flows under one id."""

import pytest
from invented import es2, row2, save, uid

import lcaconv
from lcaconv.pivot.compartments import _KNOWN

TARGETS = ("es1", "es2", "ilcd", "jsonld", "simapro")
WARNING = "elementary flows have one id"


def convert(rows, to, folder):
    files = {}
    for n, (name, where) in enumerate(rows):
        emission = row2(name, n + 1, "out4", where=where, flow=uid("one"))
        files |= es2(f"kiln {n}", row2(f"clinker {n}", 1, "out0"), emission)
    report = lcaconv.convert(save(files, folder / "in"), folder / "out.zip", to=to, flows="keep")
    return report, [(e.dataset, *e.values) for e in report if WARNING in e.message]


@pytest.mark.parametrize("to", TARGETS)
@pytest.mark.parametrize(
    "other",
    [
        ("Methane", ("air", "unspecified")),
        ("Dust", ("water", "surface water")),
        ("Dust", ("air", "low population density, long-term")),
    ],
)
def test_the_summary_says_where_the_target_takes_one_for_the_other(other, to, tmp_path):
    report, named = convert([("Dust", ("air", "unspecified"))] * 2 + [other] * 4, to, tmp_path)
    merges = to in ("ilcd", "jsonld")
    assert [dataset for dataset, _ in named] == [f"kiln {n}" for n in range(2, 6) if merges]
    assert all(text.startswith(f"{other[0]} [{other[1][0]}/") and "-> Dust [" in text for _, text in named)
    assert (WARNING in " ".join(report.summary().split())) == merges


@pytest.mark.parametrize("to", TARGETS)
def test_spellings_of_one_name_are_one_flow(to, tmp_path):
    names = ["Fine dust", "fine  dust", " FINE\tDUST"]
    assert not convert([(name, ("air", "unspecified")) for name in names], to, tmp_path)[1]


@pytest.mark.parametrize("to", TARGETS)
def test_what_a_format_does_to_names_and_compartments_is_no_mistake(to, tmp_path):
    rows = [
        row2(
            f"{n} " + "dust " * (n % 3 * 70),
            1,
            "in4" if place[0] == "natural resource" else "out4",
            where=place,
        )
        for n, place in enumerate(sorted({known.es2 for known in _KNOWN.values()}))
    ]
    source = save(es2("kiln", row2("clinker", 1, "out0"), *rows), tmp_path / "in")
    report = lcaconv.convert(source, tmp_path / "out.zip", to=to, flows="keep")
    assert report.ok
    assert not [entry for entry in report if WARNING in entry.message]
