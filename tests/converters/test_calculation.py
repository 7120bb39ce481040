"""The bakery has the same inventory in each format, solved from the XML without lcaconv."""

from collections import Counter

import numpy as np
import pytest
from bakery import BAKERY, EXACT_SHARE, ROUNDED_SHARE, SAME_IN_EF, inventory
from openlca_mirror import imported, needs_mirror, notes
from openlca_mirror import inventory as inventory_in_openlca
from pytest import approx
from support import XML_FORMATS
from written import assert_formulas_hold, convert, datasets, every_target

IN_BASE_UNITS = {"kg": 1, "g": 1e-3, "t": 1e3, "MJ": 1, "kWh": 3.6, "m2*year": 1, "m2*a": 1, "m2a": 1}
RESOURCES = ("Oil, crude", "Occupation, annual crop")


def is_product(row):
    return row.reference or row.group in ("out2", "Output Product")


def solve(system):
    """The signed elementary flows for 1 kg of bread, with one column for each product of each data set."""
    columns = [(dataset, row) for dataset in system for row in dataset.rows if is_product(row)]
    technosphere = np.zeros((len(columns), len(columns)))
    biosphere = []
    for j, (dataset, product) in enumerate(columns):
        technosphere[j, j] += product.signed * IN_BASE_UNITS[product.unit]
        for row in dataset.rows:
            if is_product(row):
                continue
            share = dataset.shares(row).get(product.id, 100) / 100
            amount = row.signed * IN_BASE_UNITS[row.unit] * share
            if row.elementary:
                biosphere.append((row.name, j, amount))
                continue
            # In EcoSpold 1 the flow's key is the whole link.
            (i,) = [
                i
                for i, (maker, made) in enumerate(columns)
                if made.flow == row.flow and (isinstance(row.flow, tuple) or maker.id == row.link)
            ]
            technosphere[i, j] += amount
    demand = [float(dataset.name == "bread baking") for dataset, _ in columns]
    runs = np.linalg.solve(technosphere, demand)
    totals = Counter()
    for name, j, amount in biosphere:
        totals[SAME_IN_EF.get(name, name)] += amount * runs[j]
    return dict(totals)


def expected(*route):
    amounts = inventory(ROUNDED_SHARE if "ilcd" in route else EXACT_SHARE)
    return approx({name: -a if name in RESOURCES else a for name, a in amounts.items()}, rel=1e-9, abs=0)


def test_the_example_itself():
    assert solve(datasets(BAKERY)) == expected()


@every_target
@pytest.mark.parametrize("first", XML_FORMATS)
def test_after_each_conversion(first, to, tmp_path):
    there = convert(BAKERY, first, tmp_path)
    assert solve(there.datasets) == expected(first)
    further = convert(there, to, tmp_path)
    assert solve(further.datasets) == expected(first, to)
    assert not further.report.count("unlinked")
    for dataset in further.datasets:
        assert_formulas_hold(dataset, 3 if dataset.name == "bread baking" and "es1" not in (first, to) else 0)


@every_target
@pytest.mark.parametrize("first", XML_FORMATS)
@pytest.mark.parametrize("carry", [False, True])
def test_after_a_split(carry, first, to, tmp_path):
    result = convert(convert(BAKERY, first, tmp_path, carry=carry), to, tmp_path, split=True)
    assert len(result.datasets) == 6
    assert solve(result.datasets) == (expected() if carry else expected(first))


@pytest.mark.parametrize("to", ["es1", "es2"])
@pytest.mark.parametrize("carry", [False, True])
def test_through_the_ef_flow_list_and_back(carry, to, tmp_path):
    there = convert(BAKERY, "ilcd", tmp_path, flows=None, carry=carry)
    assert solve(convert(there, to, tmp_path, flows=None).datasets) == (
        expected() if carry else expected("ilcd")
    )


@needs_mirror
@pytest.mark.parametrize("options", [{}, {"profile": "openlca"}, {"split": True}], ids=str)
def test_as_openlca_calculates_it(options, tmp_path):
    model = imported(convert(BAKERY, "ilcd", tmp_path, **options))
    assert not notes(model, "tie", "cut-off", "unallocated", "unit", "formula", "differs")
    assert inventory_in_openlca(model, "bread baking") == (
        expected() if "split" in options else expected("ilcd")
    )
