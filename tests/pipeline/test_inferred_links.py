"""A link is inferred where it is certain, and nowhere else. A stated one is checked."""

import pytest
from invented import es1, es2, flow, ilcd, property2, row1, row2, row3, save, shares3, uid
from openlca_mirror import imported, inventory
from pytest import approx
from support import SHARED, XML_FORMATS, needs_corpus
from written import convert, every_target

import lcaconv
from lcaconv import Kind
from lcaconv.reporting.link_fields import INFERRED_LINK, NO_PROVIDER, STATED_LINK

CASES = SHARED / "cases"


def links(result, name):
    """The name of the provider of each of a data set's inputs and wastes, as an importer finds it."""
    rows = [row for row in result[name].rows if not (row.reference or row.elementary)]
    return [
        next((d.name for d in result.datasets if row.link == d.id or row.flow == d.id), None) for row in rows
    ]


def said(result, kind, field):
    return [value for entry in result.report.entries(kind) if entry.field == field for value in entry.values]


def smoke(result, name):
    return sum(inventory(imported(result), name).values())


def numbered(files, *numbers):
    """EcoSpold 1 whose exchanges have other numbers than 1, 2 and so on."""
    ((name, text),) = files.items()
    for old, new in enumerate(numbers, 1):
        text = text.replace(f'<exchange number="{old}"', f'<exchange number="{new}"')
    return {name: text}


ROD = numbered(es1("rod", row1("rod", 1, "out0", location="RER"), location="RER"), 501)


@needs_corpus
@pytest.mark.parametrize("to", ["es2", "ilcd"])
def test_loose_descriptions(to, tmp_path):
    result = convert(CASES / "es1-loose-links", to, tmp_path)
    assert links(result, "fence") == ["rod"] * 4 + [None, None]
    assert [row.amount for row in result["fence"].rows[1:]] == [2, 3, 4, 5, 6, 7]
    assert {row.flow for row in result["fence"].rows[1:5]} == {result["rod"].reference.flow}
    assert said(result, Kind.ASSUMED, INFERRED_LINK) == ["rod"] * 4
    assert said(result, Kind.UNLINKED, NO_PROVIDER) == ["paint", "wire"]


@needs_corpus
@pytest.mark.parametrize(
    ("case", "user", "providers", "emitted"),
    [
        ("link-to-consumer", "hen keeping", [None], 0.5),
        ("self-supply", "washing", [None], 0),
        ("provider-other-dimension", "joinery", ["pressing"], 2),
        ("provider-lacks-product", "joinery", ["glue cooking"], 0),
        ("process-versions", "drying", ["boiler"], 2 * 0.06),
        ("waste-to-positive-treatment", "cup", ["landfilling"], 0.2),
    ],
)
def test_cases_from_real_files(case, user, providers, emitted, tmp_path):
    assert links(convert(CASES / case, "es2", tmp_path), user) == providers
    assert smoke(convert(CASES / case, "ilcd", tmp_path), user) == approx(emitted)


@pytest.mark.parametrize(
    ("name", "stated", "number", "linked"),
    [
        ("ROD ", {"location": None, "category": "other"}, 70, True),
        ("rod", {"location": "CN"}, 501, True),
        ("rod", {"location": "CN"}, 70, False),
        ("rod", {"location": None, "unit": "m"}, 501, False),
    ],
)
def test_what_a_description_needs(name, stated, number, linked, tmp_path):
    user = numbered(es1("p", row1("p", 1, "out0"), row1(name, 2, "in5", **stated)), 60, number)
    assert links(convert(user | ROD, "es2", tmp_path), "p") == ["rod" if linked else None]


def test_a_loose_description_comes_back_as_it_was(tmp_path):
    user = es1("p", row1("p", 1, "out0"), row1("rod", 2, "in5", "t", location=None))
    for to in ("es2", "ilcd"):
        row = convert(convert(user | ROD, to, tmp_path, carry=True), "es1", tmp_path)["p"]["rod"]
        assert (row.amount, row.flow) == (2, ("rod", None, "t", "goods", "all"))


def test_the_parts_of_a_split_process_link_by_description(tmp_path):
    rows = row1("p", 1, "out0"), row1("q", 1, "out2"), row1("rod", 2, "in5", location=None)
    mill = lcaconv.read(save(es1("p", *rows) | ROD, tmp_path / "in"))
    (shared,) = [process for process in mill.processes if process.label == "p"]
    shared.exchanges[0].share, shared.exchanges[1].share = 75, 25
    lcaconv.write(mill, tmp_path / "shared", to="es1")
    result = convert(tmp_path / "shared", "es2", tmp_path, split=True)
    assert (links(result, "p | q"), result["p | q"]["rod"].amount) == (["rod"], 0.5)


@pytest.mark.parametrize("to", ["es2", "ilcd"])
@pytest.mark.parametrize("name", ["lime", "market for lime", "Lime {GLO}| market for | Cut-off, U"])
@pytest.mark.parametrize("source", ["es1", "ilcd"])
def test_a_background_in_another_format(source, name, to, tmp_path):
    files = es2("market for lime", row2("lime", 1, "out0", "t", flow=uid("their lime")))
    files |= (
        es2("lime production", row2("lime", 1, "out0", "t", flow=uid("their lime"))) if "{" in name else {}
    )
    background = save(files, tmp_path / "background")
    user = {
        "es1": es1("p", row1("p", 1, "out0"), row1(name, 2, "in5")),
        "ilcd": ilcd("p", row3("p", 1, "Output"), row3(name, 2, "Input")) | flow("p") | flow(name),
    }
    result = convert(user[source], to, tmp_path, lookup=background)
    row, market = result.only.rows[1], convert(background, to, tmp_path)["market for lime"]
    assert (row.link, row.flow, row.unit) == (market.id, market.reference.flow, market.reference.unit)
    assert row.amount == approx({"es2": 0.002, "ilcd": 2}[to])
    assert said(result, Kind.ASSUMED, INFERRED_LINK) == [name]


def test_flows_of_one_name_with_different_ids_are_different(tmp_path):
    user = es2("p", row2("p", 1, "out0"), row2("x", 2, "in5", flow=uid("another x")))
    assert links(convert(user | es2("x", row2("x", 1, "out0")), "es2", tmp_path), "p") == [None]


def eggs(provider=None):
    used = row3("beans", 2, "Input", olca_defaultProvider=provider and uid(f"process {provider}"))
    return ilcd("hens", row3("eggs", 1, "Output"), used) | flow("eggs") | flow("beans")


@every_target
@pytest.mark.parametrize("provider", [None, "roasting"])
def test_a_process_that_takes_its_reference_in_supplies_none(provider, to, tmp_path):
    result = convert(eggs(provider) | ilcd("roasting", row3("beans", 100, "Input")), to, tmp_path)
    assert links(result, "hens") == [None]
    assert said(result, Kind.UNLINKED, NO_PROVIDER) == ["beans"]
    assert links(convert(result, "es2", tmp_path), "hens") == [None]


def farm(share=None):
    shares = [shares3({1: 100 - share}), shares3({2: share})] if share else ["", ""]
    rows = row3("straw", 1, "Output", shares[0]), row3("beans", 4, "Output", shares[1])
    return ilcd("farm", *rows) | flow("straw")


@pytest.mark.parametrize("to", ["es2", "ilcd"])
@pytest.mark.parametrize("share", [None, 30])
def test_a_by_product_provides_only_if_it_is_allocated(share, to, tmp_path):
    result = convert(eggs() | farm(share), to, tmp_path)
    assert links(result, "hens") == ["farm" if share else None]
    warned = any("by itself" in entry.message for entry in result.report.entries(Kind.UNLINKED))
    assert warned == (to == "ilcd" and not share)


def test_a_by_product_is_no_rival_of_a_maker(tmp_path):
    source = eggs() | farm() | ilcd("field", row3("beans", 1, "Output"))
    assert links(convert(source, "es2", tmp_path), "hens") == ["field"]


def test_a_stated_link_to_a_by_product_stays_and_is_reported(tmp_path):
    result = convert(eggs("farm") | farm(), "es2", tmp_path)
    assert (links(result, "hens"), said(result, Kind.ASSUMED, STATED_LINK)) == (["farm"], ["beans"])


@every_target
@pytest.mark.parametrize("makers", [[], ["field"], ["field", "garden"]])
def test_a_provider_that_lacks_the_product(makers, to, tmp_path):
    source = eggs("mill") | ilcd("mill", row3("straw", 1, "Output")) | flow("straw")
    for name in makers:
        source |= ilcd(name, row3("beans", 1, "Output"))
    result, mended = convert(source, to, tmp_path), len(makers) == 1
    assert links(result, "hens") == ["field" if mended else None]
    assert said(result, *((Kind.REPAIRED, STATED_LINK) if mended else (Kind.UNLINKED, NO_PROVIDER))) == [
        "beans"
    ]
    (problem,) = [p for p in lcaconv.validate(save(source, tmp_path / "source")) if "provider" in p.field]
    assert (problem.severity, problem.dataset) == ("warning", "hens")


@pytest.mark.parametrize("to", ["es2", "ilcd"])
@pytest.mark.parametrize("stated", [False, True])
@pytest.mark.parametrize(
    ("of_maker", "of_user", "converts"),
    [
        ([property2("dry mass", 500), property2("wet mass", 650)], [], True),
        ([property2("density", 0.65, "kg/l")], [], True),
        ([], [property2("volume", 1 / 650, "m3")], True),
        ([property2("dry mass", 500)], [], False),
        ([property2("mass", 700), property2("wet mass", 650)], [], False),
    ],
)
def test_a_provider_in_another_dimension(of_maker, of_user, converts, stated, to, tmp_path):
    link = uid("activity press") if stated else None
    user = es2("p", row2("p", 1, "out0"), row2("board", 2, "in5", "kg", *of_user, activityLinkId=link))
    result = convert(user | es2("press", row2("board", 1, "out0", "m3", *of_maker)), to, tmp_path)
    row = result["p"]["board"]
    assert (links(result, "p"), row.amount, row.unit) == (
        (["press"], approx(2 / 650), "m3") if converts else ([None], 2, "kg")
    )
    assert said(result, Kind.UNLINKED, NO_PROVIDER) == ["board"] * (not converts)
    assert not converts or row.flow == result["press"].reference.flow


@every_target
def test_a_link_that_was_left_out_comes_back_only_to_its_first_format(to, tmp_path):
    user = es2("p", row2("p", 1, "out0"), row2("board", 2, "in5", activityLinkId=uid("activity press")))
    there = convert(user | es2("press", row2("board", 1, "out0", "m3")), to, tmp_path, carry=True)
    assert links(there, "p") == links(convert(there, "es2", tmp_path, profile="brightway"), "p") == [None]
    assert links(convert(there, "es2", tmp_path), "p") == ["press"]


def boilers(source, versions):
    files = {}
    for n, version in enumerate(versions):
        if source == "ilcd":
            made = ilcd("boiler", row3("heat", version, "Output"), version=f"{version:02}.00.000")
        else:
            made = es2("boiler", row2("heat", version, "out0"), version=(version, 0, 0, 0))
        files |= {name.replace(".", f"_{n}."): text for name, text in made.items()}
    return files


@pytest.mark.parametrize("to", ["es2", "ilcd"])
@pytest.mark.parametrize("versions", [(1, 2, 10), (2, 10, 1)])
@pytest.mark.parametrize("stated", [False, True])
@pytest.mark.parametrize("source", ["es2", "ilcd"])
def test_links_reach_the_newest_version(source, stated, versions, to, tmp_path, monkeypatch):
    # So that the versions come in different batches.
    monkeypatch.setattr("lcaconv.pipeline.input_reader.BATCH_FILES", 1 + stated)
    if source == "ilcd":
        used = row3("heat", 2, "Input", olca_defaultProvider=uid("process boiler") if stated else None)
        user = ilcd("p", row3("p", 1, "Output"), used) | flow("p") | flow("heat")
    else:
        used = row2("heat", 2, "in5", activityLinkId=uid("activity boiler") if stated else None)
        user = es2("p", row2("p", 1, "out0"), used)
    result = convert(user | boilers(source, versions), to, tmp_path)
    link = result["p"]["heat"].link
    assert [found.reference.amount for found in result.datasets if found.id == link] == [10]
    assert len({found.id for found in result.datasets}) == 4
    assert link == convert(boilers(source, [10]), to, tmp_path).only.id


def test_the_newest_version_in_a_lookup_counts(tmp_path):
    old = ilcd("boiler", row3("steam", 1, "Output"), version="00.01.000") | flow("steam")
    background = save(old, tmp_path / "background")
    save(boilers("ilcd", [2]) | flow("heat"), background / "newer")
    user = ilcd("p", row3("p", 1, "Output"), row3("heat", 2, "Input")) | flow("p") | flow("heat")
    assert convert(user, "es2", tmp_path, lookup=background).only["heat"].link == uid("process boiler")


def landfill(source, amount=0.2):
    if source == "es1":
        treatment = es1("landfill", row1("landfill", 1, "out0"), row1("smoke", 1, "out4"))
        return treatment | es1("cup", row1("cup", 1, "out0"), row1("landfill", amount, "out3"))
    treatment = es2("landfill", row2("landfill", 1, "out0"), row2("smoke", 1, "out4"))
    return treatment | es2("cup", row2("cup", 1, "out0"), row2("landfill", amount, "out3"))


@needs_corpus
@pytest.mark.parametrize("amount", [0.2, -0.2])
@pytest.mark.parametrize("carry", [False, True])
@pytest.mark.parametrize(("source", "to"), [(a, b) for a in ("es1", "es2") for b in XML_FORMATS if a != b])
def test_waste_sent_to_a_service_is_a_burden(source, to, carry, amount, tmp_path):
    result = convert(landfill(source, amount), to, tmp_path, carry=carry)
    assert (links(result, "cup"), result["cup"]["landfill"].signed) == (["landfill"], -amount)
    assert smoke(convert(result, "ilcd", tmp_path), "cup") == approx(amount)
    if carry:
        row = convert(result, source, tmp_path)["cup"]["landfill"]
        assert (row.group, row.amount) == ("out3", amount)


def test_a_process_that_gives_off_a_waste_does_not_treat_it(tmp_path):
    source = ilcd("p", row3("p", 1, "Output"), row3("ash", 2, "Output")) | ilcd(
        "stove", row3("ash", 1, "Output")
    )
    assert links(convert(source | flow("p") | flow("ash", "Waste"), "es2", tmp_path), "p") == [None]


@pytest.mark.parametrize("group", [None, "avoided product"])
def test_an_input_of_a_waste_is_a_credit_only_if_it_is_marked_as_avoided(group, tmp_path):
    treatment = lcaconv.Process.create("ash", unit="kg", amount=-1)
    user = lcaconv.Process.create("p", unit="kg")
    used = user.add_input("ash", 2, "kg")
    used.group, used.flow.kind, treatment.reference.flow.kind = group, "waste", "waste"
    lcaconv.write([user, treatment], tmp_path / "out.json", to="json")
    provider = lcaconv.read(tmp_path / "out.json").processes[0].exchange("ash").provider
    assert (provider and provider.id) == (group and treatment.id)
