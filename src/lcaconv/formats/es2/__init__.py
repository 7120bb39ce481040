"""EcoSpold 2.0.14: its models, and the rules of its schema that they do not hold."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.formats.binder import Binder, Holes
from lcaconv.formats.binder.keys import Note, first_of_each
from lcaconv.formats.es2.models import schema as m

NAMESPACE = "http://www.EcoInvent.org/EcoSpold02"
USED_NAMESPACE = "http://www.EcoInvent.org/UsedUserMasterData"
DISTRIBUTIONS = ("undefined", "lognormal", "normal", "triangular", "uniform", "beta", "gamma", "binomial")
_GROUPS = [(True, ("input_group", "output_group"))]
_EXCHANGE = Holes(("id", "amount"), unless=("ariableName=", "ncertainty>"))
_MASTER = (m.MasterName, m.MasterCompany, m.MasterPerson, m.MasterSource, m.MasterProperty, m.MasterFlow)

BINDER = Binder(
    namespaces=(NAMESPACE, USED_NAMESPACE, NAMESPACE + "Child"),
    choices={
        m.TintermediateExchange: _GROUPS,
        m.TelementaryExchange: _GROUPS,
        m.Tuncertainty: [(True, DISTRIBUTIONS)],
    },
    unordered=(m.TtextAndImage, m.MasterData),
    may_hold_space=(m.TdataEntryBy, m.Tuncertainty.Lognormal, m.Tuncertainty.Normal),
    repeatable=(
        *("synonym", "text", "variable", "shortname", "compartment", "subcompartment"),
        *("requiredContextName", m.TimpactIndicatorResult, m.MasterFlowProperty, *_MASTER),
    ),
    amounts=("amount",),
    holes={m.TintermediateExchange: _EXCHANGE, m.TelementaryExchange: _EXCHANGE, m.MasterFlow: Holes(())},
)


def _comments(dataset: m.TactivityDataset) -> Iterator[tuple[m.TtextAndImage | None, bool]]:
    """Each comment, and whether its indexes must be unique across languages."""
    about = dataset.activity_description
    yield about.activity.general_comment, True
    for comment in (
        about.activity.allocation_comment,
        about.geography.comment,
        about.technology.comment,
        about.time_period.comment,
        *(review.details for review in dataset.modelling_and_validation.review),
    ):
        yield comment, False


def repair_keys(dataset: m.TactivityDataset, note: Note) -> None:
    """Make indexes, variable names and classifications unique, and put paragraphs in their order."""
    for comment, across_languages in _comments(dataset):
        if comment is None:
            continue
        comment.text.sort(key=lambda text: text.index or 0)
        parts: list[m.TindexedString32000 | m.TtextAndImage.ImageUrl] = [*comment.text, *comment.image_url]
        keys = [(p.index, "" if across_languages else getattr(p, "lang", None)) for p in parts]
        stated = [key for key in keys if None not in key]
        clash = len(set(stated)) < len(stated)
        if clash:
            note(comment, "text/@index", None, "is not unique; renumbered")
        if clash or any(part.index is None for part in parts):
            for index, part in enumerate(parts, 1):
                part.index = index
        comment.variable = first_of_each(comment.variable, lambda v: v.name, "variable/@name", note)
    about = dataset.activity_description
    field = "classification/@classificationId"
    about.classification = first_of_each(about.classification, lambda c: c.classification_id, field, note)
    data = dataset.flow_data
    exchanges: list[m.TcustomExchange] = [*data.intermediate_exchange, *data.elementary_exchange]
    named: list[m.Tparameter | m.TcustomExchange | m.Tproperty] = [*data.parameter, *exchanges]
    seen = set()
    for item in named + [p for exchange in exchanges for p in exchange.property]:
        if item.variable_name in seen:
            note(item, "@variableName", item.variable_name, "is not unique; left out")
            item.variable_name = None
        elif item.variable_name is not None:
            seen.add(item.variable_name)
