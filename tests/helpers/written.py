"""Converting, and reading the standard fields of the result as other software would, without lcaconv."""

import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import invented
import pytest
import support

import lcaconv

every_target = pytest.mark.parametrize("to", support.XML_FORMATS)
both_ecospolds = pytest.mark.parametrize("to", ["es1", "es2"])


def text(element, path):
    return element.findtext("/".join("{*}" + step for step in path.split("/")))


def number(element, path):
    found = text(element, path)
    return None if found is None else float(found)


def numbers(element, *names):
    return tuple(None if element.get(name) is None else float(element.get(name)) for name in names)


def extension(element, name):
    return element.get(f"{{{invented.OPENLCA}}}{name}")


@dataclass
class Row:
    xml: object
    id: str
    name: str
    amount: float
    unit: str
    group: str
    """'in5' or 'out0' in EcoSpold; direction and flow type, such as 'Input Waste', in ILCD."""
    flow: object
    """What identifies the flow in its format."""
    reference: bool
    link: str | None = None
    flow_xml: object = None

    @property
    def signed(self):
        return -self.amount if self.group.lower().startswith("in") else self.amount

    @property
    def elementary(self):
        return self.group.endswith(("4", "Elementary"))


@dataclass
class Dataset:
    xml: object
    id: object
    name: str
    rows: list[Row]

    def __getitem__(self, name):
        (found,) = [row for row in self.rows if row.name == name]
        return found

    @property
    def reference(self):
        (found,) = [row for row in self.rows if row.reference]
        return found

    def all(self, element):
        return self.xml.findall(".//{*}" + element)

    def shares(self, row):
        """The percentage of an exchange that each product bears, by the id of the product's exchange."""
        if self.all("referenceFunction"):
            return {
                item.get("referenceToCoProduct"): float(item.get("fraction"))
                for item in self.all("allocation")
                if row.id in [listed.text for listed in item]
            }
        if activity := self.all("activity"):
            key = row.xml.get("specificAllocationPropertyId") or activity[0].get("masterAllocationPropertyId")
            weights = {
                product.id: product.amount * float(item.get("amount"))
                for product in self.rows
                for item in product.xml.iterfind("{*}property")
                if product.group in ("out0", "out2") and item.get("propertyId") == key
            }
            return {key: 100 * weight / sum(weights.values()) for key, weight in weights.items()}
        return {
            item.get("internalReferenceToCoProduct"): float(item.get("allocatedFraction"))
            for item in row.xml.iterfind(".//{*}allocation")
        }


def _group(x):
    return f"in{text(x, 'inputGroup')}" if text(x, "inputGroup") else f"out{text(x, 'outputGroup')}"


def _key(x, location):
    return x.get("name"), location, x.get("unit"), x.get("category"), x.get("subCategory")


def _es1(root):
    rows = [
        Row(
            x,
            x.get("number"),
            x.get("name"),
            float(x.get("meanValue")),
            x.get("unit"),
            _group(x),
            _key(x, x.get("location")),
            _group(x) == "out0",
        )
        for x in root.iterfind(".//{*}flowData/{*}exchange")
    ]
    function = root.find(".//{*}referenceFunction")
    return Dataset(
        root, _key(function, root.find(".//{*}geography").get("location")), function.get("name"), rows
    )


def _es2(root):
    rows = [
        Row(
            x,
            x.get("id"),
            text(x, "name"),
            float(x.get("amount")),
            text(x, "unitName"),
            _group(x),
            x.get("intermediateExchangeId") or x.get("elementaryExchangeId"),
            _group(x) == "out0",
            x.get("activityLinkId"),
        )
        for x in root.find(".//{*}flowData").iterchildren("{*}intermediateExchange", "{*}elementaryExchange")
    ]
    activity = root.find(".//{*}activity")
    return Dataset(root, activity.get("id"), text(activity, "activityName"), rows)


def _pointed_at(root, pointer, element):
    wanted = root.findtext(".//{*}" + pointer)
    return next(x for x in root.iterfind(".//{*}" + element) if x.get("dataSetInternalID") == wanted)


def _follow(x, pointer, documents):
    return documents[x.find(".//{*}" + pointer).get("refObjectId")]


def _ilcd(root, documents):
    references = [x.text for x in root.iterfind(".//{*}referenceToReferenceFlow")]
    rows = []
    for x in root.iterfind("{*}exchanges/{*}exchange"):
        flow = _follow(x, "referenceToFlowDataSet", documents)
        measure = _pointed_at(flow, "referenceToReferenceFlowProperty", "flowProperty")
        quantity = _follow(measure, "referenceToFlowPropertyDataSet", documents)
        group = _follow(quantity, "referenceToReferenceUnitGroup", documents)
        rows.append(
            Row(
                x,
                x.get("dataSetInternalID"),
                flow.findtext(".//{*}baseName"),
                number(x, "resultingAmount"),
                text(_pointed_at(group, "referenceToReferenceUnit", "unit"), "name"),
                f"{text(x, 'exchangeDirection')} {flow.findtext('.//{*}typeOfDataSet').split()[0]}",
                flow.findtext(".//{*}UUID"),
                x.get("dataSetInternalID") in references,
                extension(x, "defaultProvider"),
                flow,
            )
        )
    return Dataset(root, root.findtext(".//{*}UUID"), root.findtext(".//{*}baseName"), rows)


def datasets(path):
    if processes := support.trees(path, "processDataSet"):
        documents = {root.findtext(".//{*}UUID"): root for root in support.trees(path)}
        return [_ilcd(root, documents) for root in processes]
    return [_es2(root) if "02" in root.tag else _es1(root) for root in support.trees(path, "ecoSpold")]


@dataclass
class Result:
    path: Path
    report: lcaconv.Report
    datasets: list[Dataset] = field(repr=False)

    def __getitem__(self, name):
        (found,) = [dataset for dataset in self.datasets if dataset.name == name]
        return found

    @property
    def only(self):
        (found,) = self.datasets
        return found

    def said(self, kind, about):
        """Whether the report has an entry of a kind for a field whose name holds the word."""
        return any(about in entry.field for entry in self.report.entries(kind))


def convert(source, to, folder, **options):
    """Files, a path or an earlier result, to valid output. By default without carry and flow mapping."""
    scratch = Path(tempfile.mkdtemp(dir=folder))
    if isinstance(source, dict):
        source = invented.save(source, scratch / "in")
    out = scratch / "out"
    stated = {"carry": False, "flows": "keep", "jobs": 1} | options
    report = lcaconv.convert(getattr(source, "path", source), out, to=to, **stated)
    assert report.ok, report
    support.assert_valid(out)
    return Result(out, report, datasets(out))


def _evaluate(formula, values, refs):
    """Python's arithmetic on the formula. It knows only the syntax that the tests use."""
    code = re.sub(r"([\w.]+)%", r"(\1/100)", formula.lower()).replace("^", "**").replace(";", ",")
    functions = {
        "when": lambda test, then, otherwise: then if test else otherwise,
        "ref": lambda *key: refs[key],
        "unitconversion": lambda x, *pair: (
            x * {("kwh", "mj"): 3.6, ("pound avoirdupois", "kg"): 0.45359237}[pair]
        ),
        "sum": lambda *terms: sum(terms),
        **dict.fromkeys(("average", "avg"), lambda *terms: sum(terms) / len(terms)),
    }
    return eval(re.sub(r"\bif\(", "when(", code), functions | values)


def assert_formulas_hold(dataset, at_least=1):
    """Each formula gives the amount that is stored beside it, and names are unique without regard to case."""
    named, computed, refs = [], [], {}
    for x in dataset.all("variableParameter"):
        named.append((x.get("name"), number(x, "meanValue")))
        computed.append((text(x, "formula"), number(x, "meanValue")))
    for row in dataset.rows:
        if name := text(row.xml, "referenceToVariable"):
            computed.append((f"{name} * {text(row.xml, 'meanAmount')}", row.amount))
    for x in dataset.xml.iterfind(".//{*}flowData//*[@amount]"):
        amount, volume = numbers(x, "amount", "productionVolumeAmount")
        own = x.get("id") or x.get("parameterId")
        refs[(own,) if own else (x.getparent().get("id"), x.get("propertyId"))] = amount
        refs[own, "productionvolume"] = volume
        named += [(x.get("variableName"), amount), (x.get("productionVolumeVariableName"), volume)]
        computed.append((x.get("mathematicalRelation"), amount))
        computed.append((x.get("productionVolumeMathematicalRelation"), volume))
    values = {name.lower(): value for name, value in named if name}
    assert len(values) == sum(1 for name, _ in named if name)
    computed = [(formula, amount) for formula, amount in computed if formula]
    assert len(computed) >= at_least
    for formula, amount in computed:
        assert _evaluate(formula, values, refs) == pytest.approx(amount, rel=1e-12), formula
