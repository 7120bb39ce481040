"""What the schema allows in flowData, and bw2io raises on."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.formats.es2.models import schema as m
from lcaconv.reporting.entries import Kind, Log


def _uncertainties(
    dataset: m.TactivityDataset,
) -> Iterator[tuple[m.TcustomExchange | m.Tparameter, m.Tuncertainty]]:
    data = dataset.flow_data
    items: list[m.TcustomExchange | m.Tparameter] = [
        *data.intermediate_exchange,
        *data.elementary_exchange,
        *data.parameter,
    ]
    return ((item, x) for item in items if (x := item.uncertainty) and (x.beta or x.gamma or x.binomial))


def what_is_not_plain(dataset: m.TactivityDataset) -> list[str]:
    data = dataset.flow_data
    found = {
        "impact indicators": data.impact_indicator,
        "foreign XML": data.other_element,
        "beta, gamma or binomial distributions": list(_uncertainties(dataset)),
    }
    return [name for name, present in found.items() if present]


def make_plain(dataset: m.TactivityDataset, log: Log) -> None:
    data = dataset.flow_data
    for item, x in list(_uncertainties(dataset)):
        low, high = (x.beta.min_value, x.beta.max_value) if x.beta else (item.amount, item.amount)
        x.beta = x.gamma = x.binomial = None
        x.undefined = m.Tuncertainty.Undefined(min_value=low, max_value=high, standard_deviation95=0.0)
    rows: list[m.TflowData | m.TintermediateExchange | m.TelementaryExchange] = [data]
    for row in (*rows, *data.intermediate_exchange, *data.elementary_exchange):
        for xml in row.other_element:
            log.add(Kind.LOST, "foreign XML", "left out, as bw2io raises on it", xml)
        row.other_element = []
    data.impact_indicator = []
