"""A user's script that calls the whole public interface. It takes the bakery and a folder to write to."""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import assert_type

import pandas as pd

import lcaconv as lc


def build(baking: lc.Process, digestion: lc.Process) -> lc.Process:
    toasting = lc.Process.create("toasting", product="toast", amount=1, unit="kg", location="RER")
    bread = assert_type(toasting.add_input("bread", 1.2, "kg", provider=baking), lc.Exchange)
    assert isinstance(bread.provider, lc.Provider)
    assert assert_type(bread.signed_amount, float) == -1.2
    toasting.add_waste("stale bread", 0.1, "kg", provider=digestion)
    toasting.add_resource("Oil, crude", 0.01, "kg", compartment="in ground")
    toasting.add_output("crumbs", 0.05, "kg").share = 2
    toast = toasting.exchange("toast", direction="output")
    toast.share = 98
    toast.production_volume = lc.ProductionVolume(amount=900)
    toast.flow.properties.append(lc.Property(id="dry", name={"en": "dry mass"}, amount=0.9, unit="kg"))
    toasting.parameters.append(lc.Parameter(variable="minutes", amount=3))
    for distribution in (
        lc.LogNormal(log_variance=0.01),
        lc.Normal(variance=0.01),
        lc.Triangular(minimum=1, mode=2, maximum=3),
        lc.Uniform(minimum=1, maximum=3),
        lc.Beta(minimum=1, mode=2, maximum=3),
        lc.Gamma(shape=2, scale=1),
        lc.Binomial(n=4, p=0.5),
        lc.Undefined(minimum=1),
    ):
        smoke = toasting.add_emission(f"smoke, {distribution.kind}", 2, "g", compartment="air")
        smoke.uncertainty = lc.Uncertainty(distribution=distribution)
    return toasting


def document(process: lc.Process) -> None:
    process.classifications.append(lc.Classification(system="menu", levels=["breakfast"]))
    process.geography = lc.Geography(location="RER")
    process.time = lc.Period(start="2020", end="2024")
    process.technology = lc.Technology(level="current")
    process.modelling = lc.Modelling(allocation_method="economic")
    process.administration = lc.Administration()
    process.es2 = lc.Es2Part()
    cook = lc.Contact(id="cook", name={"en": "A. Cook"})
    process.reviews.append(lc.Review(parties=[lc.Party(contact=cook, role="reviewer")]))
    process.citations.append(lc.Citation(source=lc.Source(id="notes", title="Kitchen notes")))
    process.impacts.append(lc.ImpactResult(id="warming", name={"en": "warming"}, amount=1.5))
    process.impacts[0].modules.append(lc.ModuleAmount(module="A1-A3", amount=1.5))
    process.modelling.epd_scenarios.append(lc.Scenario(name="composted"))
    assert_type(process.allocation_sets, list[lc.AllocationSet])


def through_brightway(bakery: Path) -> None:
    """Only its types are checked, as it would write into the current project."""
    assert_type(lc.to_brightway(bakery, "bakery", background=["ecoinvent"], force=True), lc.Report)
    assert_type(lc.from_brightway("bakery"), lc.Inventory)


def edit(bakery: Path, folder: Path) -> None:
    inventory = assert_type(lc.read(bakery, from_="es2", jobs=1), lc.Inventory)
    assert_type(inventory.find("wheat", location="RER"), list[lc.Process])
    assert_type(inventory.flows, list[lc.Flow])
    assert_type(inventory.quantities, list[lc.Quantity])
    inventory.unit_groups.append(lc.UnitGroup(id="loaves", units=[lc.Unit(name="loaf", factor=1)]))
    process = build(inventory.get("baking"), inventory.get("digestion"))
    document(process)
    inventory.processes.append(process)
    report = assert_type(lc.write(inventory, folder / "edited.zip", to="es2", split=True), lc.Report)
    assert report.ok
    assert lc.write(process, folder / "one.json", to="json").processes == 1
    assert_type(report.unmapped_flows, list[lc.UnmappedFlow])
    assert_type(list(report.entries(lc.Kind.UNMAPPED, "lost")), list[lc.Entry])
    assert_type(report.count(lc.Kind.FAILED), int)
    report.rename_files(str.upper)
    assert report.summary() + "".join(report.json_chunks())
    lc.save_report(report, folder / "report.html")
    lc.save_unmapped(report, folder / "unmapped.csv")
    difference = lc.diff(bakery, inventory)
    for frame in (inventory.to_pandas(), process.to_pandas(), report.to_pandas(), difference.to_pandas()):
        assert not assert_type(frame, pd.DataFrame).empty


def convert_and_check(bakery: Path, folder: Path) -> None:
    output = folder / "bakery.zip"
    shares: list[float] = []
    progress: lc.Progress = shares.append
    with ThreadPoolExecutor(2) as pool:
        lc.convert([bakery], output, to="ilcd", flows="ef-3.1", executor=pool, progress=progress)
    assert shares == sorted(shares)
    validation = assert_type(lc.validate(output), lc.Validation)
    assert_type(list(validation), list[lc.Problem])
    assert validation.valid, validation.summary(full=True)
    inspection = assert_type(lc.inspect(str(output), process="baking"), lc.Inspection)
    assert_type(inspection.listing, list[lc.ListedProcess])
    assert_type(inspection.unlinked, list[lc.UnlinkedInput])
    diff = assert_type(lc.diff(bakery, output), lc.Diff)
    assert_type(list(diff), list[lc.Difference])
    assert diff.equal, diff.to_json()
    try:
        lc.convert(bakery, output, to="ilcd")
    except (lc.UsageError, lc.InputError, lc.OutputError) as error:
        assert isinstance(error, lc.LcaconvError)
    else:
        raise AssertionError("an existing output was replaced")


for step in (edit, convert_and_check):
    step(Path(sys.argv[1]), Path(sys.argv[2]))
