"""Which fields share a row, which are bookkeeping, and the subject of each."""

from __future__ import annotations

import re

from mapping_tables.places import short

# Parts that are converted or kept as a whole.
_WHOLES = re.compile(
    r"^(Process/exchanges/unit|exchange/transferCoefficient|impactIndicator|fileAttributes/requiredContext"
    r"|(?:exchange/property|parameter|Process/parameters)/uncertainty|\w+/productionVolumeUncertainty"
    r"|exchange/uncertainty/(?:pedigreeMatrix|beta|gamma|binomial|undefined)"
    r"|\w+/otherProperties|Process/socialAspects|Process/complianceDeclarations|Process/flowCompleteness"
    r"|process/review/(?:scope|dataQualityIndicator)|process/completenessElementaryFlows|\w+/compliance"
    r"|.*[cC]omment(?=/variable)|review/details(?=/variable))/"
)
_JSON_REFERENCE = re.compile(r"^(\w+/.+)(?<!units)(?<!parameters)/@id$")

BOOKKEEPING = {
    "numbers of rows and levels": r"/@(dataSetInternalID|index|level)$|[iI]nternalId$"
    r"|(source|person|exchange)/@number$|Exchange/@id$",
    "ids of contexts": r"[cC]ontext(Id|Name)$|requiredContext$",
    "ids in a master list, whose names are converted": (
        r"/@(unit|geography|classification|activityName|systemModel|macroEconomicScenario|subcompartment|class"
        r"|cat|company|parameter)Id$|^(Location|Currency|Parameter|Process/parameters|UnitGroup/units)/@id$"
    ),
    "marks of what a child data set overwrites": r"OverwrittenByChild$",
    "addresses of lists": r"/@(valid[A-Z]\w+|classes|categories|locations)$",
    "schema versions and validation stamps": (
        r"@internalSchemaVersion$|@validation(Id|Status)$|^[a-z]\w+/@version$(?<!Information/@version)"
        r"|referenceToDataSetFormat$"
    ),
    "versions, dates, addresses and filing of supporting data sets": (
        r"^(flow|flowProperty|unitGroup|source|contact)/(timeStamp|dataSetVersion|permanentDataSetURI"
        r"|referenceToPrecedingDataSetVersion)$|^(flowProperty|unitGroup|source|contact)/classification/"
        r"|^(?!Process/)[A-Z]\w+/(version|lastChange)$"
        r"|^(Actor|Source|Location|Currency|UnitGroup|FlowProperty)/(category|tags)$| block/Category$"
    ),
}

SUBJECTS = (
    "Identity",
    "Amounts and units",
    "Links",
    "Flows",
    "Allocation",
    "Uncertainty",
    "Formulas and parameters",
    "Properties, costs and production volumes",
    "Place, time and technology",
    "Documentation",
    "Sources",
    "People, review and publication",
)
# The first that matches counts.
_RULES = (
    ("Links", r"activityLinkId|defaultProvider|referenceToIncludedProcesses|referenceToComplementing"),
    ("Sources", r"[sS]ource(Id|Year|FirstAuthor)$|^[sS]ource/|ToDataSource|pageNumbers|ToSource|/sources$"),
    ("Sources", r"^(Literature|External doc|System desc)|Process/publication|PublishedSource"),
    ("Sources", r"subReference|ExternalDocumentation|MethodDetails|HandlingPrinciples|Pictogramme|OrPicture"),
    ("Sources", r"imageUrl|datasetIcon|Republication"),
    ("Documentation", r"systemModel|macroEconomic"),
    ("Allocation", r"[aA]llocat(ion|ed)(?!.*Compliance)|LCIMethodApproaches"),
    ("Uncertainty", r"[uU]ncertainty|Deviation95|m(in|ax)(imum)?(Value|Amount)|mostLikely|dqEntry"),
    ("Uncertainty", r"/(distribution|spread|minimum|maximum)$"),
    ("Formulas and parameters", r"[pP]arameter|[vV]ariable|athematicalRelation|amountFormula|isCalculated"),
    ("Formulas and parameters", r"row/formula|modelDescription"),
    ("Properties, costs and production volumes", r"/property/|roductionVolume|transferCo|/cost|[cC]urrency"),
    (
        "Properties, costs and production volumes",
        r"^flow/flowProperty/|Flow/flowProperties|LCIAResult|^impact",
    ),
    ("Amounts and units", r"[aA]mount$|@meanValue|/@?unit(Name|Id)?$|putGroup|Direction|functionType"),
    ("Amounts and units", r"^([uU]nitGroup|[fF]lowProperty|Units|Quantities)/|quantitativeRef"),
    ("Amounts and units", r"exchanges/(is[A-Z]|flowProperty)"),
    ("Documentation", r"([eE]xchanges?|row|Products|treatment)/(@?generalComment|comment|description|data)"),
    ("Flows", r"^[fF]low/|[eE]xchanges?/|row/|^Products/|^Waste treatment/|^substance|CASNumber|@formula"),
    ("Place, time and technology", r"[gG]eography|[lL]ocation(?!Types)|[tT]echnolog|[tT]ime(?![sS]tamp)"),
    ("Place, time and technology", r"referenceYear|[vV]alid(Until|From)|included(Activities|Processes)"),
    ("People, review and publication", r"^(person|contact|Actor|validation|dataEntryBy|dataGen|fileAttr)"),
    ("People, review and publication", r"[rR]eview|[cC]ompliance|[cC]opyright|[rR]estrictions|licen|Owner"),
    ("People, review and publication", r"Person|Entities|[rR]egistration|Commissioner|[pP]ublication|stamp"),
    ("People, review and publication", r"Stamp|Revision|Generator|Documentor|lastChange|creationDate"),
    ("People, review and publication", r"^(Record|Verification|Status|Date)$|@generator"),
    ("Identity", r"(UUID|/@id|@number|[nN]ame|[vV]ersion|@type|processType|typeOfDataSet|[iI]dentifier)$"),
    ("Identity", r"/name/|[sS]ynonym|[cC]lassification|[cC]ategory|/tags?$|^Type$|PlatformId|ActivityType"),
    ("Identity", r"[iI]nfrastructure(Process)?$|parentActivity|inheritance|SubDataSet|URI$"),
)


def row_of(path: str) -> str:
    field = short(path)
    if field.endswith("/subReference") and not re.search(
        r"exchange/referenceToDataSource|Republication", field
    ):
        return "subReference of any other reference"
    whole = _WHOLES.match(field) or _JSON_REFERENCE.match(field)
    return whole[1] if whole else field


def bookkeeping(field: str) -> str | None:
    """The kind of bookkeeping that a field is, if it says nothing about the process."""
    return next((kind for kind, pattern in BOOKKEEPING.items() if re.search(pattern, field)), None)


def subject_of(field: str) -> str:
    return next((subject for subject, pattern in _RULES if re.search(pattern, field)), "Documentation")
