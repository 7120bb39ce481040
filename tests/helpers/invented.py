"""Small inputs in each format, as XML text that lcaconv had no part in. Each is a dict of files."""

from uuid import NAMESPACE_URL, uuid5
from xml.sax.saxutils import quoteattr

MASS = "93a60a56-a3c8-11da-a746-0800200b9a66"
ENERGY = "93a60a56-a3c8-11da-a746-0800200c9a66"
VOLUME = "93a60a56-a3c8-22da-a746-0800200c9a66"
OPENLCA = "http://openlca.org/ilcd-extensions"


def uid(name):
    return str(uuid5(NAMESPACE_URL, name))


def tag(element, /, *children, **attributes):
    """An attribute `olca_x` is `x` in openLCA's namespace. None is left out."""
    stated = "".join(
        f" {name.replace('olca_', 'olca:')}={quoteattr(str(value))}"
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{element}{stated}>{''.join(map(str, children))}</{element}>"


def fields(**values):
    return "".join(tag(name, value) for name, value in values.items() if value is not None)


def _group(code):
    """'in5' is inputGroup 5, and 'out0' is outputGroup 0."""
    return tag(f"{code[:-1]}putGroup", code[-1])


def row1(name, amount, group, unit="kg", **attributes):
    where = {"category": "air", "subCategory": "unspecified"}
    if group[-1] != "4":
        where = {"category": "goods", "subCategory": "all", "location": "GLO"}
    return tag("exchange", _group(group), name=name, meanValue=amount, unit=unit, **where | attributes)


def es1(name, *rows, unit="kg", location="GLO", version="1.0", internal="1.0"):
    """Exchanges are numbered from 1."""
    numbered = [row.replace("<exchange", f'<exchange number="{n}"') for n, row in enumerate(rows, 1)]
    information = tag(
        "processInformation",
        tag("referenceFunction", name=name, amount=1, unit=unit, category="goods", subCategory="all"),
        tag("geography", location=location),
        tag("dataSetInformation", type=1, version=version, internalVersion=internal, languageCode="en"),
    )
    dataset = tag("dataset", tag("metaInformation", information), tag("flowData", *numbered), number=1)
    return {f"{name} {location}.xml": tag("ecoSpold", dataset, xmlns="http://www.EcoInvent.org/EcoSpold01")}


def row2(name, amount, group, unit="kg", *children, where=("air", "unspecified"), flow=None, **attributes):
    """Its id is uid('exchange <name>'), and that of its flow uid(name), unless they are given."""
    kind = "elementaryExchange" if group[-1] == "4" else "intermediateExchange"
    if group[-1] == "4":
        children = (*children, tag("compartment", fields(compartment=where[0], subcompartment=where[1])))
    stated = {"id": uid(f"exchange {name}"), f"{kind}Id": flow or uid(name), "amount": amount} | attributes
    return tag(kind, fields(name=name, unitName=unit), *children, _group(group), **stated)


def property2(name, amount, unit="kg", *children, **attributes):
    described = fields(name=name, unitName=unit)
    return tag("property", described, *children, propertyId=uid(name), amount=amount, **attributes)


def parameter2(name, amount, *children, formula=None):
    stated = {"parameterId": uid(name), "variableName": name, "mathematicalRelation": formula}
    return tag("parameter", fields(name=name), *children, amount=amount, **stated)


def spread2(shape, /, *more, element="uncertainty", **values):
    return tag(element, tag(shape, **values), *more)


def es2(name, *rows, location="GLO", comment="", version=(1, 0, 0, 0), **attributes):
    """Its activity id is uid('activity <name>'), unless it is given."""
    stated = {"id": uid(f"activity {name}"), "type": 1} | attributes
    description = tag(
        "activityDescription",
        tag("activity", fields(activityName=name), comment, **stated),
        tag("geography", fields(shortname=location)),
    )
    parts = ("majorRelease", "minorRelease", "majorRevision", "minorRevision")
    about = tag("administrativeInformation", tag("fileAttributes", **dict(zip(parts, version, strict=True))))
    dataset = tag("activityDataset", description, tag("flowData", *rows), about)
    return {f"{name} {location}.spold": tag("ecoSpold", dataset, xmlns="http://www.EcoInvent.org/EcoSpold02")}


def _document(kind, folder, key, *children):
    namespaces = {
        "xmlns": f"http://lca.jrc.it/ILCD/{kind[0].upper()}{kind[1:]}",
        "xmlns:common": "http://lca.jrc.it/ILCD/Common",
        "xmlns:olca": OPENLCA,
    }
    return {f"ILCD/{folder}/{key}.xml": tag(f"{kind}DataSet", *children, version="1.1", **namespaces)}


def _about(key, *children):
    return tag("dataSetInformation", tag("common:UUID", key), *children)


def flow(name, kind="Product", *properties, categories=("Emissions", "Emissions to air")):
    """Each property is an id and a value. The first is the reference, and mass is the default."""
    levels = [tag("common:category", text, level=n) for n, text in enumerate(categories)]
    classes = tag("classificationInformation", tag("common:elementaryFlowCategorization", *levels))
    rows = [
        tag(
            "flowProperty",
            tag("referenceToFlowPropertyDataSet", refObjectId=key, type="flow property data set"),
            fields(meanValue=value),
            dataSetInternalID=number,
        )
        for number, (key, value) in enumerate(properties or [(MASS, 1)])
    ]
    information = tag(
        "flowInformation",
        _about(uid(name), tag("name", fields(baseName=name)), classes if kind == "Elementary" else ""),
        tag("quantitativeReference", fields(referenceToReferenceFlowProperty=0)),
    )
    method = tag("modellingAndValidation", tag("LCIMethod", fields(typeOfDataSet=f"{kind} flow")))
    return _document("flow", "flows", uid(name), information, method, tag("flowProperties", *rows))


def quantity(name, *units):
    """A flow property with the id uid(name), and its unit group. The first unit is the reference."""
    group = uid(f"units of {name}")
    pointer = tag("referenceToReferenceUnitGroup", refObjectId=group, type="unit group data set")
    about = _about(uid(name), tag("common:name", name)), tag("quantitativeReference", pointer)
    own = (
        _about(group, tag("common:name", name)),
        tag("quantitativeReference", fields(referenceToReferenceUnit=0)),
    )
    rows = [tag("unit", fields(name=u, meanValue=k), dataSetInternalID=n) for n, (u, k) in enumerate(units)]
    return _document(
        "flowProperty", "flowproperties", uid(name), tag("flowPropertiesInformation", *about)
    ) | _document("unitGroup", "unitgroups", group, tag("unitGroupInformation", *own), tag("units", *rows))


def row3(name, amount, direction, *children, mean=None, **attributes):
    """`amount` is the resultingAmount, and also the meanAmount unless that is given."""
    pointer = tag(
        "referenceToFlowDataSet",
        tag("common:shortDescription", name),
        refObjectId=uid(name),
        type="flow data set",
    )
    stated = fields(
        exchangeDirection=direction, meanAmount=amount if mean is None else mean, resultingAmount=amount
    )
    return tag("exchange", pointer, stated, *children, **attributes)


def spread3(shape, low=None, high=None, spread=None, bounds="Amount"):
    stated = {f"minimum{bounds}": low, f"maximum{bounds}": high}
    return fields(**stated, uncertaintyDistributionType=shape, relativeStandardDeviation95In=spread)


def variable3(name, value, *children, formula=None):
    return tag("variableParameter", fields(formula=formula, meanValue=value), *children, name=name)


def shares3(shares):
    rows = [tag("allocation", internalReferenceToCoProduct=n, allocatedFraction=s) for n, s in shares.items()]
    return tag("allocations", *rows)


def ilcd(name, *rows, references=(1,), variables=(), version="01.00.000"):
    """Its id is uid('process <name>'). Exchanges are numbered from 1."""
    key = uid(f"process {name}")
    numbered = [
        r.replace("<exchange", f'<exchange dataSetInternalID="{n}"', 1) for n, r in enumerate(rows, 1)
    ]
    pointers = [fields(referenceToReferenceFlow=number) for number in references]
    information = tag(
        "processInformation",
        _about(key, tag("name", fields(baseName=name))),
        tag("quantitativeReference", *pointers, type="Reference flow(s)") if references else "",
        tag("mathematicalRelations", *variables) if variables else "",
    )
    owner = tag("publicationAndOwnership", tag("common:dataSetVersion", version))
    parts = information, tag("administrativeInformation", owner), tag("exchanges", *numbered)
    return _document("process", "processes", key, *parts)


def save(files, folder):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
