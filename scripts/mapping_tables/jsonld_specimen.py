"""A JSON-LD package with every field of the models."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, get_args

from lcaconv.converters.jsonld.reference_data import ECOINVENT_QUALITY_SYSTEM
from lcaconv.formats.jsonld import models as m
from mapping_tables.specimen import Markers, Specimen, Spot, formula

_FOLDERS = {"FlowProperty": "flow_properties", "UnitGroup": "unit_groups", "Currency": "currencies"}
_OTHERS: dict[str, list[Any]] = {
    "version": ["07.08.009"],
    "year": [1999],
    "reviewType": ["Dependent internal review"],
    "processType": ["LCI_RESULT"],
    "flowType": ["WASTE_FLOW"],
    "flowPropertyType": ["ECONOMIC_QUANTITY"],
    "distributionType": [None],
    "dqEntry": ["(5;5;5;5;5)"],
    "defaultAllocationMethod": ["ECONOMIC_ALLOCATION"],
    "allocationType": ["CAUSAL_ALLOCATION"],
    "parameterScope": ["GLOBAL_SCOPE"],
    "category": ["Elementary flows/Emission to soil/agricultural"],
    "@id": ["00002328-aaaa-4bbb-8ccc-dddddddddddd"],
    **{key: ["1999-01-02"] for key in ("validFrom", "validUntil")},
    **{key: ["1999-01-02T03:04:05Z"] for key in ("lastChange", "creationDate")},
}


def _ref(entity: m.Tree) -> m.Tree:
    return {key: entity[key] for key in ("@type", "@id") if key in entity}


class _Package(Markers):
    def __init__(self) -> None:
        super().__init__()
        self.entities: list[m.Tree] = []

    def node(self, cls: type[m.Node], **given: Any) -> m.Tree:
        """Texts, numbers and flags that are not given get a marker."""
        tree = {}
        for name, field in cls.model_fields.items():
            make = {str: self.text, float: self.number, bool: bool}.get(get_args(field.annotation)[0])
            if make and name != "type":
                tree[field.serialization_alias or name] = self.uuid() if name == "id" else make()
        return {key: value for key, value in (tree | given).items() if value is not None}

    def entity(self, cls: type[m.Entity], **given: Any) -> m.Tree:
        usual = {"@type": cls.__name__, "version": "02.03.004", "lastChange": f"{self.day()}T01:02:03Z"}
        usual |= {"tags": [self.text()], "otherProperties": {"key": self.text()}}
        self.entities.append(self.node(cls, **usual | given))
        return self.entities[-1]

    def actor(self) -> m.Tree:
        return _ref(self.entity(m.Actor, country="CH"))

    def source(self) -> m.Tree:
        return _ref(self.entity(m.Source, year=2011, url=f"https://example.org/{self.text()}"))

    def place(self) -> m.Tree:
        return _ref(self.entity(m.Location))

    def quantity(self) -> tuple[m.Tree, list[m.Tree]]:
        units = [self.node(m.Unit, conversionFactor=1.0, isRefUnit=True), self.node(m.Unit)]
        group = _ref(self.entity(m.UnitGroup, units=units))
        quantity = self.entity(m.FlowProperty, flowPropertyType="PHYSICAL_QUANTITY", unitGroup=group)
        return _ref(quantity), [{**_ref(unit), "name": unit["name"]} for unit in units]

    def spreads(self, amount: float) -> list[m.Tree]:
        bounds = {"minimum": amount - 50.125, "maximum": amount + 50.125}
        return [
            {"distributionType": "LOG_NORMAL_DISTRIBUTION", "geomMean": amount, "geomSd": 1.2},
            {"distributionType": "NORMAL_DISTRIBUTION", "mean": amount, "sd": 3.0},
            {"distributionType": "TRIANGLE_DISTRIBUTION", "mode": amount + 1.125, **bounds},
        ]

    def exchanges(self, variable: str) -> list[m.Tree]:
        (quantity, units), (second, _) = self.quantity(), self.quantity()
        currency = self.entity(m.Currency, conversionFactor=1.0)
        currency["refCurrency"] = _ref(currency)
        rows = []
        for number, kind in enumerate(["PRODUCT_FLOW"] * 4 + ["ELEMENTARY_FLOW"] * 2):
            factors = [
                {"flowProperty": dict(quantity), "conversionFactor": 1.0, "isRefFlowProperty": True},
                self.node(m.FlowPropertyFactor, flowProperty=dict(second)),
            ]
            flow = self.entity(m.Flow, flowType=kind, cas=self.cas(), flowProperties=factors)
            if number == 5:
                flow["category"] = "Elementary flows/Emission to air/high population density"
            row = self.node(m.Exchange, internalId=number + 1, flow=_ref(flow), dqEntry="(1;2;3;4;2)")
            row |= {"unit": dict(units[number == 3]), "flowProperty": dict(quantity)}
            row |= {"isQuantitativeReference": number == 0, "isInput": number in (2, 3)}
            row["amountFormula"] = formula(row["amount"], variable, 9100) if number == 2 else None
            row |= {"costFormula": formula(row["costValue"], variable, 9200 + number)}
            row["currency"] = _ref(currency)
            if number == 2:
                row["defaultProvider"] = {"@type": "Process", "@id": self.uuid()}
                flow["location"] = self.place()
            if number == 4:
                row["location"] = self.place()
            if number > 2:
                row["uncertainty"] = self.spreads(row["amount"])[number - 3]
            rows.append(row)
        return rows

    def documentation(self) -> m.Tree:
        people = {key: self.actor() for key in ("dataGenerator", "dataDocumentor", "dataSetOwner")}
        review = self.node(m.Review, reviewers=[self.actor()], report=self.source())
        aspects = [self.node(m.AspectValue)]
        system = {"@type": "Source", "@id": self.uuid(), "name": self.text()}
        return self.node(
            m.Documentation,
            validFrom=self.day(),
            validUntil=self.day(),
            creationDate=f"{self.day()}T01:02:03Z",
            publication=self.source(),
            sources=[self.source()],
            reviews=[review | {"reviewType": "Independent external review"}],
            flowCompleteness=[self.node(m.AspectValue)],
            complianceDeclarations=[self.node(m.ComplianceDeclaration, system=system, aspects=aspects)],
            **people,
        )

    def process(self) -> None:
        plain = {"isInputParameter": True, "formula": None, "category": None, "version": None}
        plain |= {"lastChange": None, "parameterScope": "PROCESS_SCOPE"}
        parameters = [self.node(m.Parameter, **plain) for _ in range(2)]
        first, second = parameters
        first["uncertainty"] = self.spreads(first["value"])[0]
        shared = self.entity(m.Parameter, **plain | {"parameterScope": "GLOBAL_SCOPE"})
        second |= {"isInputParameter": False, "formula": formula(second["value"], shared["name"], 9300)}
        exchanges = self.exchanges(first["name"])
        factors = [
            {"allocationType": kind, "product": dict(row["flow"]), "value": share}
            for kind, shares in (("PHYSICAL_ALLOCATION", (0.25, 0.75)), ("ECONOMIC_ALLOCATION", (0.6, 0.4)))
            for row, share in zip(exchanges, shares, strict=False)
        ]
        factors[0]["formula"] = formula(0.25, first["name"], 9400)
        self.entity(
            m.Process,
            processType="UNIT_PROCESS",
            location=self.place(),
            processDocumentation=self.documentation(),
            parameters=parameters,
            exchanges=exchanges,
            exchangeDqSystem={"@type": "DQSystem", "@id": ECOINVENT_QUALITY_SYSTEM},
            lastInternalId=len(exchanges),
            defaultAllocationMethod="PHYSICAL_ALLOCATION",
            allocationFactors=factors,
            dqEntry="(2;2;2;2;2)",
            socialAspects=[{"comment": self.text()}],
        )

    def save(self, folder: Path) -> None:
        for entity in self.entities:
            kind = entity["@type"]
            place = folder / _FOLDERS.get(kind, "processes" if kind == "Process" else f"{kind.lower()}s")
            place.mkdir(parents=True, exist_ok=True)
            (place / f"{entity['@id']}.json").write_text(json.dumps(entity), encoding="utf-8")
        (folder / "olca-schema.json").write_text('{"version": 2}', encoding="utf-8")


def _spots(node: Any, path: str) -> Iterator[Spot]:
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        here = f"{path}/{key}" if isinstance(key, str) else path
        if isinstance(value, dict | list):
            yield from _spots(value, here)
        elif key != "@type" and value is not None:
            usual = [not value] if type(value) is bool else [value * 1.01] if type(value) is float else []
            yield Spot(here, value, partial(node.__setitem__, key), _OTHERS.get(key, usual or ["q9000q"]))


def jsonld() -> Specimen:
    package = _Package()
    package.process()
    entities = reversed(package.entities)
    return Specimen([spot for entity in entities for spot in _spots(entity, entity["@type"])], package.save)
