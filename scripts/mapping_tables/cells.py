"""Choose, of all the places that a field was traced to, those that a table names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable

from mapping_tables.fields import row_of
from mapping_tables.places import Place

CARRY_ONLY = "carry only"
_DISTRIBUTION = r"uncertaintyType|[dD]istribution(Type)?$|/uncertainty$"
_REPEATS = re.compile(r"^master|referenceToReferenceUnitGroup$")
_FLOW_NAME = r"exchanges/flow$|ToFlowDataSet$|xchange/@?(name|localName)$|(row|Products)/name|^[fF]low/name"
# A change can have many effects. Those on a field of the same kind are the ones to name.
_KINDS = (
    r"putGroup|Direction|isInput$|isAvoided|/section|flowType|^flow/typeOfDataSet",
    r"ReferenceFlow$|isQuantitativeReference|outputGroup|^Products/name",
    _DISTRIBUTION,
    r"Deviation95|/@variance|/spread$|/(geomS|s)d$",
    r"/@?min",
    r"/@?max",
    r"(normal/@meanValue|/geomMean|uncertainty/mean)$",
    _FLOW_NAME,
    r"([eE]xchanges?|row|Products|treatment|Function)/@?(amount|meanValue|meanAmount|resultingAmount)$",
    r"/@?unit(Name)?$|[uU]nits?/name$|/reference unit$|ReferenceUnit|ReferenceFlowProperty|/isRef",
    r"EnteringTheData|dataEntryBy/@person(Name)?$|Documentor|^Record$",
    r"GeneratingTheDataSet|Publication/@person(Name)?$|dataGenerator$|^Generator$",
    r"OfReviewer|/reviewers|@reviewerName|Validator",
    r"Owner|person/@name",
    r"ToSource$|ToPublishedSource|ublication$|/sources$|irstAuthor$|ToDataSource$|^External documents/name",
    r"creationDate|^Date$|[tT]ime[sS]tamp|lastChange|LastRevision",
    r"(?<![a-z])location$|geography/shortname|locationOfSupply",
    r"^activity/@id$|^process/UUID$|^Process/@id$|^dataset/@number$|^Process identifier$",
    r"@activityLinkId|defaultProvider",
)


def quoted(fields: Iterable[str]) -> str:
    return ", ".join(field if field.startswith("the ") else f"`{field}`" for field in fields)


def _commonest(places: Iterable[Place]) -> list[str]:
    return [field for field, _ in Counter(place.field for place in places).most_common()]


def _telling(field: str, places: list[Place]) -> list[Place]:
    if re.search(_DISTRIBUTION, field):
        # EcoSpold 2 states the kind of distribution by an element's name.
        places = [p._replace(field=re.sub(r"(?<=/uncertainty)/\w+/@.*", "", p.field)) for p in places]
    if field.endswith("ncertainty"):
        places = [place._replace(field=row_of(place.field)) for place in places]
    # In EcoSpold 1, the local name of a product is the one place for its own name.
    if "/@local" not in field and not re.search(_FLOW_NAME, field):
        places = [place for place in places if "/@local" not in place.field] or places
    kind = next((kind for kind in _KINDS if re.search(kind, field)), None)
    kind = None if field.endswith("@personName") else kind
    places = [place for place in places if kind and re.search(kind, place.field)] or places
    return [place for place in places if not _REPEATS.search(place.field)] or places


def cell(field: str, places: list[Place]) -> str:
    """A field of its own says more than a reference that repeats it, and that more than a note."""
    if standard := _telling(field, [place for place in places if not place.is_note]):
        own = _commonest(place for place in standard if not place.is_copy)
        copies = _commonest(place for place in standard if place.is_copy)
        return quoted(list(dict.fromkeys(own + copies))[:2])
    return f"note in `{_commonest(places)[0]}`" if places else CARRY_ONLY
