"""Identities, and links from an input to its provider."""

import pytest
from invented import es1, es2, flow, ilcd, row1, row2, row3, save, uid
from support import XML_FORMATS
from written import convert, every_target

every_source = pytest.mark.parametrize("source", XML_FORMATS)


def provider(result, row):
    """The data sets that an importer would link the exchange to."""
    if row.xml.get("meanValue"):
        return [found for found in result.datasets if found.id == row.flow]
    return [d for d in result.datasets if d.id == row.link and row.flow in [r.flow for r in d.rows]]


def maker(source, place, amount):
    """One of several processes that make x. Its amount tells it from the others."""
    if source == "es1":
        return es1("x", row1("x", amount, "out0", location=place), location=place)
    if source == "es2":
        return es2("x", row2("x", amount, "out0"), location=place, id=uid(place))
    return ilcd(f"x {place}", row3("x", amount, "Output")) | flow("x")


def user(source, place=None):
    if source == "es1":
        return es1("p", row1("p", 1, "out0"), row1("x", 2, "in5", location=place or "DE"))
    if source == "es2":
        return es2("p", row2("p", 1, "out0"), row2("x", 2, "in5", activityLinkId=place and uid(place)))
    used = row3("x", 2, "Input", olca_defaultProvider=place and uid(f"process x {place}"))
    return ilcd("p", row3("p", 1, "Output"), used) | flow("p") | flow("x")


def the_input(result):
    (found,) = [row for row in result["p"].rows if not row.reference]
    return found


def provided(result):
    return [found.reference.amount for found in provider(result, the_input(result))]


@every_target
@every_source
def test_a_stated_link_picks_one_of_several_makers(source, to, tmp_path):
    result = convert(user(source, "FR") | maker(source, "DE", 3) | maker(source, "FR", 5), to, tmp_path)
    assert provided(result) == [5]
    assert not result.report.count("unlinked")


@every_target
@every_source
def test_an_input_with_one_maker_is_linked(source, to, tmp_path):
    assert provided(convert(user(source) | maker(source, "DE", 3), to, tmp_path)) == [3]


@every_target
@pytest.mark.parametrize("source", ["es2", "ilcd"])
@pytest.mark.parametrize("places", [(), ("DE", "FR")])
def test_an_input_with_no_maker_or_several_stays_unlinked(places, source, to, tmp_path):
    files = user(source)
    for place in places:
        files |= maker(source, place, 3)
    result = convert(files, to, tmp_path)
    assert (provided(result), the_input(result).link, the_input(result).amount) == ([], None, 2)
    assert result.report.count("unlinked") == 1


@every_target
@every_source
def test_a_provider_in_the_lookup_is_linked_but_not_written(source, to, tmp_path):
    background = save(maker(source, "DE", 3), tmp_path / "background")
    result = convert(user(source), to, tmp_path, lookup=background)
    assert len(result.datasets) == 1
    assert not result.report.count("unlinked")
    apart = convert(background, to, tmp_path)
    assert provider(apart, the_input(result)) == [apart.only]


@pytest.mark.parametrize(("source", "to"), [("es2", "ilcd"), ("ilcd", "es2")])
def test_a_link_to_an_absent_provider_fits_its_later_conversion(source, to, tmp_path):
    result, apart = convert(user(source, "DE"), to, tmp_path), convert(maker(source, "DE", 3), to, tmp_path)
    assert provider(apart, the_input(result)) == [apart.only]
    assert result.report.count("unlinked") == 1


@every_target
@every_source
def test_a_process_that_consumes_its_own_product(source, to, tmp_path):
    files = {
        "es1": es1("p", row1("p", 1, "out0"), row1("p", 0.1, "in5")),
        "es2": es2("p", row2("p", 1, "out0"), row2("p", 0.1, "in5", id=uid("own use"))),
        "ilcd": ilcd("p", row3("p", 1, "Output"), row3("p", 0.1, "Input")) | flow("p"),
    }
    result = convert(files[source], to, tmp_path)
    assert [row.signed for row in result.only.rows] == [1, -0.1]
    assert provided(result) == [1]


@pytest.mark.parametrize("to", ["es1", "es2"])
def test_makers_that_share_name_and_place_stay_apart(to, tmp_path):
    twins = {
        f"{n}.spold": es2("x", row2("x", n, "out0"), id=uid(name))["x GLO.spold"]
        for n, name in ((3, "A"), (5, "B"))
    }
    assert provided(convert(user("es2", "B") | twins, to, tmp_path)) == [5]


def test_an_es1_input_takes_the_unit_of_its_provider(tmp_path):
    result = convert(user("es2") | es2("x", row2("x", 3, "out0", "t")), "es1", tmp_path)
    assert (provided(result), the_input(result).amount, the_input(result).unit) == ([3], 0.002, "t")


@every_target
@pytest.mark.parametrize("group", ["out2", "out3"])
def test_a_waste_is_linked_to_its_treatment_and_not_to_its_makers(group, to, tmp_path):
    source = es2("p", row2("p", 1, "out0"), row2("x", 2, group)) | es2("treatment", row2("x", -3, "out0"))
    result = convert(source, to, tmp_path)
    assert [found.name for found in provider(result, the_input(result))] == ["treatment"]


def test_an_es1_exchange_number_links_nothing(tmp_path):
    files = es1("p", row1("x", 2, "in5", location="XX"), row1("p", 1, "out0")) | maker("es1", "DE", 3)
    assert the_input(convert(files, "es2", tmp_path)).link is None


ACTIVITY, PRODUCT = "11111111-2222-3333-4444-555555555555", "66666666-7777-8888-9999-000000000000"


def test_the_ilcd_id_is_derived_as_openlca_does_and_the_carry_undoes_it(tmp_path):
    result = convert(es2("p", row2("p", 1, "out0", flow=PRODUCT), id=ACTIVITY), "ilcd", tmp_path, carry=True)
    assert (result.only.id, result.only["p"].flow) == ("be3c616d-b5b4-3ba7-bec2-b5b68b9f9766", PRODUCT)
    back = convert(result, "es2", tmp_path)
    assert [path.name for path in back.path.rglob("*.spold")] == [f"{ACTIVITY}_{PRODUCT}.spold"]


def test_data_sets_of_one_activity_get_ids_of_their_own(tmp_path):
    files = es2("x", row2("x", 3, "out0"), id=uid("DE")) | es2("y", row2("y", 5, "out0"), id=uid("DE"))
    result = convert(user("es2", "DE") | files, "ilcd", tmp_path)
    assert result["x"].id != result["y"].id
    assert provided(result) == [3]


def test_the_ilcd_id_is_the_activity_id(tmp_path):
    assert convert(maker("ilcd", "DE", 1), "es2", tmp_path).only.id == uid("process x DE")


def test_es1_ids_follow_the_keys_and_not_the_amounts(tmp_path):
    a, b, c = (
        convert(maker("es1", *case), "ilcd", tmp_path).only for case in (("DE", 1), ("DE", 2), ("FR", 1))
    )
    assert a.id == b.id != c.id
    assert a.reference.flow == b.reference.flow != c.reference.flow


def version(dataset):
    if found := dataset.all("dataSetVersion"):
        return found[0].text
    if found := dataset.all("fileAttributes"):
        return ".".join(found[0].get(a + b) for b in ("Release", "Revision") for a in ("major", "minor"))
    return "{version} {internalVersion}".format(**dataset.all("dataSetInformation")[0].attrib)


def test_versions(tmp_path):
    source = es2("p", row2("p", 1, "out0"), version=(3, 1, 27, 4))
    in_es1, in_ilcd = convert(source, "es1", tmp_path), convert(source, "ilcd", tmp_path)
    assert (version(in_es1.only), version(in_ilcd.only)) == ("3.1 27.4", "03.01.027")
    assert version(convert(in_es1, "es2", tmp_path).only) == "3.1.27.4"
    assert version(convert(in_ilcd, "es1", tmp_path).only) == "3.1 27.0"
    assert version(convert(convert(source, "ilcd", tmp_path, carry=True), "es2", tmp_path).only) == "3.1.27.4"


def test_a_version_that_overflows_is_clamped_and_reported(tmp_path):
    result = convert(es2("p", row2("p", 1, "out0"), version=(100, 1, 2000, 0)), "ilcd", tmp_path)
    assert version(result.only) == "99.01.999"
    assert any("version" in entry.field for entry in result.report)
