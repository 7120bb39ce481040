"""What is written for SimaPro, and what comes back."""

import pytest
from bakery import BAKERY
from simapro_files import (
    HEADER,
    NONE,
    TANNERY,
    amounts,
    listing,
    messages,
    process,
    read,
    rows,
    saved,
    under,
)
from support import xml_values

import lcaconv
from lcaconv import Process


def written(folder, processes, **options):
    path = folder / "out.csv"
    report = lcaconv.write(processes, path, to="simapro", force=True, **{"flows": "keep", **options})
    assert report.ok, report
    return path, report


def values(path):
    return {tuple(filter(None, row)) for row in rows(path) if row and not row[0].startswith("{")}


@pytest.mark.parametrize("by", ["simapro", "es1", "es2", "ilcd", "jsonld", "json"])
def test_every_row_comes_back(tmp_path, by):
    source = saved(tmp_path, TANNERY)
    lcaconv.convert(source, tmp_path / "there", to=by, jobs=1)
    lcaconv.convert(tmp_path / "there", tmp_path / "back.csv", to="simapro", jobs=1)
    assert values(source) - values(tmp_path / "back.csv") == {("03/04/2021",)}
    assert under(tmp_path / "back.csv", "Date") == [["03.04.2021"]]


def test_the_bakery_comes_back_with_the_side_file(tmp_path):
    lcaconv.convert(BAKERY, tmp_path / "bakery.csv", to="simapro", jobs=1)
    assert (tmp_path / "bakery.csv.lcaconv.carry").is_file()
    lcaconv.convert(tmp_path / "bakery.csv", tmp_path / "back", to="es2", jobs=1)
    assert not xml_values(BAKERY) - xml_values(tmp_path / "back")


def test_an_edit_in_the_csv_wins_over_the_carry(tmp_path):
    soap = Process.create("soap", unit="kg", location="FR")
    soap.add_emission("Ozone", 2, "btu")
    path, _ = written(tmp_path, [soap])
    amount = under(path, "Emissions to air")[0][3]
    path.write_bytes(path.read_bytes().replace(f"Ozone;;MJ;{amount}".encode(), b"Argon;;kg;5"))
    assert amounts(lcaconv.read(path).processes[0]) == {"soap": (1, "kg"), "Argon": (5, "kg")}


def test_the_remainder_brings_back_nothing_that_was_edited(tmp_path):
    inventory = read(tmp_path, TANNERY)
    tanning = inventory.processes[0]
    bark = tanning.exchange("Bark")
    bark.amount, bark.formula = 10, None
    tanning.exchanges[0].share, tanning.exchanges[1].share = 60, 40
    next(p for p in tanning.parameters if p.variable == "price").amount = 16
    tanning.time.comment = {}
    path, _ = written(tmp_path, inventory.processes)
    assert under(path, "Materials/fuels")[0][:3] == ["Bark", "kg", "10"]
    assert [row[3:5] for row in under(path, "Products")[:2]] == [["60", "Textile"], ["40", "not defined"]]
    assert ["price", "16"] in [row[:2] for row in under(path, "Database Input parameters")]
    assert under(path, "Time period")[0] == ["Unspecified"]


def test_names_are_unique_and_inputs_repeat_them(tmp_path):
    names = ["steel", "STEEL", "钢", "刚", "steel α", "steel a"]
    makers = [Process.create(name, unit="kg", location="CN") for name in names]
    makers[1].id = "another"
    user = Process.create("bridge", unit="m")
    for amount, maker in enumerate(makers, 1):
        user.add_input(maker.label, amount, "kg", provider=maker)
    user.add_emission("α-Pinene", 1, "kg")
    user.add_emission("a-Pinene", 2, "kg")
    path, _ = written(tmp_path, [*makers, user])
    products = [row[0] for row in under(path, "Products")]
    assert len({name.lower() for name in products}) == len(products) == 7
    assert [row[0] for row in under(path, "Materials/fuels")] == products[:6]
    assert len({row[0].lower() for row in under(path, "Airborne emissions")}) == 2
    assert [item.label for item in lcaconv.read(path).processes] == [*names, "bridge"]


def test_ecoinvents_pattern_there_and_back_through_a_lookup(tmp_path):
    market = Process.create("market for flax, raw", product="flax, raw", unit="kg", location="GLO")
    farm = Process.create("flax production, raw", product="flax, raw", unit="kg", location="GLO")
    for item in (market, farm):
        item.modelling.system_model = {"en": "Allocation, cut-off by classification"}
    lcaconv.write([market, farm], tmp_path / "release", to="es2")
    rope = Process.create("rope", unit="kg")
    rope.add_input("flax, raw", 2, "kg", provider=market)
    path, _ = written(tmp_path, [rope], lookup=tmp_path / "release", carry=False)
    assert under(path, "Materials/fuels")[0][0] == "Flax, raw {GLO}| market for flax, raw | Cut-off, U"
    assert len(under(path, "Products")) == 1

    for activity, provider in [
        ("market for flax, raw", market),
        ("market for", market),
        ("production", farm),
    ]:
        text = HEADER + process(
            "Rope", Materials__fuels=f"Flax, raw {{GLO}}| {activity} | Cut-off, U;kg;2;{NONE}"
        )
        out = tmp_path / "linked"
        lcaconv.convert(saved(tmp_path, text), out, to="es2", lookup=tmp_path / "release", force=True)
        flax = lcaconv.read(out, ignore_carry=True).processes[0].exchanges[1]
        assert (flax.provider.activity_id, flax.flow.id) == (provider.id, provider.reference.flow.id)


def test_an_input_without_provider_gets_an_empty_process_that_does_not_come_back(tmp_path):
    soap = Process.create("soap", unit="kg")
    soap.add_input("lye", 2, "kg")
    soap.add_waste("scum", 3, "kg")
    path, _ = written(tmp_path, [soap], carry=False)
    assert [row[0] for row in under(path, "Products")] == ["soap", "lye"]
    assert [row[0] for row in under(path, "Waste treatment")] == ["scum"]
    assert list(map(amounts, lcaconv.read(path).processes)) == [amounts(soap)]
    assert not lcaconv.read(path).report.count("skipped")


def test_the_section_fixes_the_sign(tmp_path):
    kiln = Process.create("kiln", product="ash", unit="kg", amount=-1)
    kiln.add_emission("Oxygen", 3, "kg").direction = "input"
    kiln.add_resource("Sand", 2, "kg").direction = "output"
    stove = Process.create("stove", unit="MJ")
    stove.add_input("ash", -4, "kg", provider=kiln)
    path, _ = written(tmp_path, [kiln, stove])
    assert under(path, "Waste treatment")[0][:4] == ["ash", "kg", "1", "All waste types"]
    assert (under(path, "Emissions to air")[0][3], under(path, "Resources")[0][3]) == ("-3", "-2")
    assert under(path, "Waste to treatment")[0][:3] == ["ash", "kg", "4"]


def test_units_are_simapros_and_a_substance_has_one_quantity(tmp_path):
    mill = Process.create("mill", unit="Mg")
    mill.add_emission("Heat, waste", 1000, "btu")
    mill.add_emission("Water", 2, "m3")
    mill.add_emission("Water", 3, "kg")
    path, _ = written(tmp_path, [mill])
    assert under(path, "Products")[0][1] == "ton"
    assert [(row[0], row[2], float(row[3])) for row in under(path, "Emissions to air")] == [
        ("Heat, waste", "MJ", pytest.approx(1.055056)),
        ("Water/m3", "m3", 2),
        ("Water", "kg", 3),
    ]
    assert ["ton", "Mass", "1000", "kg"] in under(path, "Units")


def test_substances_get_simapros_names(tmp_path):
    fire = Process.create("fire", unit="MJ")
    fire.add_emission("Carbon dioxide, non-fossil", 1, "kg", compartment="air/urban air close to ground")
    fire.add_emission("Cadmium II", 2, "kg", compartment="water/ground-, long-term")
    fire.add_resource("Water, river", 3, "m3", compartment="in water").location = "BR"
    path, _ = written(tmp_path, [fire], flows=None)
    assert under(path, "Emissions to air")[0][:2] == ["Carbon dioxide, biogenic", "high. pop."]
    assert under(path, "Emissions to water")[0][:2] == ["Cadmium (II)", "groundwater, long-term"]
    assert under(path, "Resources")[0][:2] == ["Water, river, BR", "in water"]


@pytest.mark.parametrize(
    ("formula", "amount", "cell"),
    [
        ("if(x >= 2; 5; 1)", 5, "iff(x < 2, 1, 5)"),
        ("-x^2", -16, "(-(x^2))"),
        ("sqrt(x)", 2, "x^0.5"),
        ("round(x / 3)", 1, "1"),
        ("x * 2", 9, "9"),
    ],
)
def test_a_formula_is_written_only_if_it_gives_the_amount(tmp_path, formula, amount, cell):
    soap = Process.create("soap", unit="kg")
    soap.add_resource("Salt", 4, "kg").variable = "x"
    soap.add_emission("Ozone", amount, "kg").formula = formula
    path, _ = written(tmp_path, [soap], carry=False)
    assert under(path, "Emissions to air")[0][3] == cell
    assert amounts(lcaconv.read(path).processes[0]) == amounts(soap)


def test_text_stays_text_in_a_spreadsheet(tmp_path):
    soap = Process.create("=1+1", unit="kg")
    soap.comment = {"en": '@home; "quoted"\nEnd'}
    soap.add_emission("+cmd", -2, "kg").comment = {"en": "-x"}
    path, _ = written(tmp_path, [soap], carry=False)
    assert [cell for row in rows(path) for cell in row if cell.startswith(tuple("=+-@"))] == ["-2"]
    (back,) = lcaconv.read(path).processes
    assert (back.label, back.comment, amounts(back)) == (soap.label, soap.comment, amounts(soap))


def test_files_that_give_one_name_two_meanings_are_joined_rightly(tmp_path):
    for name, size, rate in [("a", 25, 2), ("b", 50, 3)]:
        text = HEADER + process(name, Resources=f"Salt;;sack;rate;{NONE}")
        text += listing("Units", f"sack;Mass;{size};kg")
        saved(tmp_path, text + listing("Project Input parameters", f"rate;{rate};{NONE}No;"), f"{name}.csv")
    out = tmp_path / "both.csv"
    lcaconv.convert([tmp_path / "a.csv", tmp_path / "b.csv"], out, to="simapro", jobs=1)
    assert [amounts(item)["Salt"] for item in lcaconv.read(out).processes] == [(-50, "kg"), (-150, "kg")]


def test_allocation_that_simapro_cannot_state_is_reported(tmp_path):
    dairy = Process.create("dairy", product="cream", unit="kg")
    whey = dairy.add_output("whey", 9, "kg")
    path, report = written(tmp_path, [dairy])
    assert [row[3] for row in under(path, "Products")] == ["100", "0"]
    assert "bears all" in "".join(messages(report, "assumed"))
    dairy.add_emission("Ozone", 1, "kg").shares = {"1": 20, whey.id: 80}
    dairy.add_emission("Argon", 1, "kg").shares = {"1": 40, whey.id: 60}
    assert "--split" in "".join(messages(written(tmp_path, [dairy])[1], "assumed"))


def test_rounded_shares_sum_to_100(tmp_path):
    mill = Process.create("mill", product="flour", unit="kg")
    for product in (mill.reference, mill.add_output("bran", 1, "kg"), mill.add_output("germ", 1, "kg")):
        product.share = 33.333
    path, _ = written(tmp_path, [mill])
    assert [float(row[3]) for row in under(path, "Products")] == pytest.approx([100 / 3] * 3, rel=1e-12)


def test_a_treatments_co_product_gives_no_credit_and_no_dangling_name(tmp_path):
    burner = Process.create("burner", product="refuse", unit="kg", amount=-1)
    burner.add_output("heat", 2, "MJ")
    house = Process.create("house", unit="m2")
    house.add_input("heat", 5, "MJ", provider=burner)
    path, report = written(tmp_path, [burner, house])
    stand_in = under(path, "Products")[1][0]
    assert [under(path, heading)[0][0] for heading in ("Avoided products", "Materials/fuels")] == [
        stand_in
    ] * 2
    assert "no co-products" in "".join(messages(report, "assumed"))


def test_flows_that_are_one_substance_get_their_own_details_back(tmp_path):
    plants = [Process.create(name, unit="kg") for name in ("north", "south")]
    for plant, place, cas in zip(plants, ("water/ocean", "water/lake"), ("7440-66-6", None), strict=True):
        zinc = plant.add_emission("Zinc", 1, "kg", compartment=place).flow
        zinc.cas, zinc.comment = cas, {"en": plant.label}
    back = lcaconv.read(written(tmp_path, plants)[0]).processes
    assert [item.exchange("Zinc").flow for item in back] == [item.exchange("Zinc").flow for item in plants]


def test_an_unknown_amount_is_no_number_in_any_format(tmp_path):
    source = saved(tmp_path, HEADER + process("Soap", Resources=f"Salt;;kg;missing*2;{NONE}"))
    for to in ("simapro", "es1", "es2", "ilcd", "jsonld"):
        report = lcaconv.convert(source, tmp_path / to, to=to, flows="keep", jobs=1)
        assert "missing*2" in "".join(messages(report, "assumed"))
        salt = lcaconv.read(tmp_path / to, ignore_carry=True).processes[0].exchange("Salt")
        assert salt.amount != salt.amount or salt.unknown, to


def test_the_other_commands(tmp_path):
    source = saved(tmp_path, TANNERY)
    assert "SimaPro CSV" in str(lcaconv.inspect(source))
    assert not lcaconv.validate(source).errors
    other = saved(tmp_path, TANNERY.replace("Glue;kg;4", "Glue;kg;5"), "other.csv")
    assert "Glue" in lcaconv.diff(source, other).summary(full=True)
    lcaconv.convert(source, tmp_path / "es2", to="es2", jobs=1)
    assert lcaconv.diff(source, tmp_path / "es2").equal


def test_a_unit_with_a_garbled_letter_is_not_written_as_another(tmp_path):
    text = HEADER + process("Ink", Emissions_to_air=f"Ozone;;\x8dg;3;{NONE}")
    source = tmp_path / "ink.csv"
    source.write_bytes((text + listing("Units", "kg;Mass;1;kg", "\x8dg;Mass;1E-9;kg")).encode("utf-8"))
    lcaconv.convert(source, out := tmp_path / "out.csv", to="simapro", flows="keep", jobs=1)
    unit, amount = under(out, "Emissions to air")[0][2:4]
    assert (unit, float(amount)) == ("kg", pytest.approx(3e-9, rel=1e-9, abs=0))
    assert [row[0] for row in under(out, "Units")] == ["kg"]


def test_each_unit_of_a_product_on_two_rows_bears_the_same(tmp_path):
    soap = Process.create("soap", unit="kg")
    more = soap.reference.model_copy(update={"id": "more", "amount": 3.0, "reference": False})
    soap.exchanges.append(more)
    path, _ = written(tmp_path, [soap])
    assert [row[2:4] for row in under(path, "Products")] == [["1", "25"], ["3", "75"]]
