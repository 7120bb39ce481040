"""Child data sets that state only how they differ from their parent."""

from __future__ import annotations

import re
from copy import deepcopy

from lcaconv.converter_kit.library import Document, Library
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, local_name, namespace_of, parse_xml
from lcaconv.formats.binder.plan import XML_NAMESPACE
from lcaconv.formats.es2 import NAMESPACE
from lcaconv.reporting.entries import Kind, Log

_FIELD = "activity/@parentActivityId"
_MAX_DEPTH = 8
_KEYS = ("id", "parameterId", "propertyId", "exchangeId", "impactIndicatorId", "reviewerId", "index", "name")
_ALTERNATIVES = ("inputGroup", "outputGroup")
_REPLACED_WHOLE = ("uncertainty", "productionVolumeUncertainty")
_SECTIONS = (
    "geography",
    "technology",
    "timePeriod",
    "macroEconomicScenario",
    "dataEntryBy",
    "fileAttributes",
)


def _is_complete(dataset: Element) -> bool:
    has_product = any((group.text or "").strip() == "0" for group in dataset.iter("{*}outputGroup"))
    return has_product and all(dataset.find(".//{*}" + section) is not None for section in _SECTIONS)


def _flow_of(exchange: Element) -> str | None:
    return exchange.get("intermediateExchangeId") or exchange.get("elementaryExchangeId")


def _activity_in(document: Document | None) -> Element | None:
    if document is None:
        return None
    try:
        root, _ = parse_xml(document.data, document.name)
    except InputError:
        return None
    return next(root.iterchildren("{*}activityDataset", "{*}childActivityDataset"), None)


def inherit(dataset: Element, library: Library, log: Log, depth: int = 0) -> None:
    """Fill a child data set in from its parent."""
    activity = dataset.find("{*}activityDescription/{*}activity")
    parent_id = "" if activity is None else activity.get("parentActivityId", "").strip().lower()
    if not parent_id or local_name(dataset.tag) != "childActivityDataset":
        return
    if not (library.documents and parent_id in library.documents and depth < _MAX_DEPTH):
        message = "the parent data set is not in the input or --lookup; converted as it stands"
        log.add(Kind.UNLINKED, _FIELD, message, parent_id)
        return
    is_complete = _is_complete(dataset)
    # Releases hold children that were filled in, and then linked or allocated under a system model.
    if (
        is_complete
        and (dataset.findtext(".//{*}systemModelName") or "undefined").strip().lower() != "undefined"
    ):
        return
    if (parent := _activity_in(library.documents.get(parent_id))) is None:
        log.add(
            Kind.UNLINKED, _FIELD, "the parent data set cannot be read; converted as it stands", parent_id
        )
        return
    inherit(parent, library, log, depth + 1)
    if is_complete:
        # Such a child may have its parent's exchanges under ids of its own. They must not count twice.
        own = {(_flow_of(e), e.get("id")) for e in dataset.iterfind("{*}flowData/*")}
        flows = {flow for flow, _ in own if flow}
        for data in parent.iterfind("{*}flowData"):
            data[:] = [e for e in data if _flow_of(e) not in flows or (_flow_of(e), e.get("id")) in own]
    _merge(dataset, parent)
    log.add(Kind.FILLED_IN, _FIELD, "filled in from the parent data set", parent_id)


def _identity(element: Element) -> tuple[object, ...]:
    name = local_name(element.tag)
    if name in _ALTERNATIVES:
        return ("group",)
    if name in ("synonym", "tag"):
        return name, element.text
    if name == "classification":
        return name, element.findtext("{*}classificationSystem")
    key = None if name == "activity" else next(filter(None, map(element.get, _KEYS)), None)
    return name, key and key.lower(), element.get(f"{{{XML_NAMESPACE}}}lang", "en")


def _merge(child: Element, parent: Element) -> None:
    if namespace_of(child.tag) == NAMESPACE + "Child":
        child.tag = f"{{{NAMESPACE}}}{local_name(child.tag)}"
    for name in ("mathematicalRelation", "productionVolumeMathematicalRelation"):
        amount = "amount" if name == "mathematicalRelation" else "productionVolumeAmount"
        if (formula := child.get(name)) and (value := parent.get(amount)):
            child.set(name, re.sub("PARENTVALUE", f"({value.replace(chr(92), '')})", formula, flags=re.I))
    # A child that states its own amount has left the parent's formula behind.
    overridden = {"mathematicalRelation", "isCalculatedAmount"} if child.get("amount") else set()
    for key, text in parent.items():
        if (
            child.get(key) is None
            and key not in overridden
            and child.get(f"{key!s}OverwrittenByChild") != "true"
        ):
            child.set(key, text)
    child.text = (child.text or "").replace("{{PARENTTEXT}}", parent.text or "") or parent.text
    own = {_identity(element): element for element in child}
    merged = []
    for element in parent:
        mine = own.pop(_identity(element), None)
        if mine is not None and local_name(mine.tag) not in _REPLACED_WHOLE:
            _merge(mine, element)
        if mine is not None or namespace_of(element.tag) in ("", NAMESPACE, NAMESPACE + "Child"):
            merged.append(deepcopy(element) if mine is None else mine)
    kept = set(map(id, merged))
    merged += [element for element in child if id(element) not in kept]
    order = {name: rank for rank, name in enumerate(dict.fromkeys(local_name(e.tag) for e in merged))}
    child[:] = sorted(merged, key=lambda element: order[local_name(element.tag)])
