"""What a practitioner must check before calculating, in plain words, each with what to do."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from lcaconv.reporting.entries import Kind
from lcaconv.reporting.tables import cut, width
from lcaconv.reporting.topics import FLOW, Reason, Tally, Topic

_NAMES_SHOWN = 3
_NAMES_COLUMNS = 80
_REASONS_SHOWN = 12
_NAME = 50


class Check(NamedTuple):
    kind: Kind
    """Of the entries behind it."""
    finding: str
    advice: str
    items: tuple[str, ...] = ()
    hidden: int = 0
    """How many more items there are."""
    named: str = ""
    """The flows or the process that it concerns most."""
    topic: Topic | None = None

    @property
    def rest(self) -> str:
        return f"{self.named} {self.advice}".strip()


class Remedies(NamedTuple):
    """How the user asks for each."""

    save_unmapped: str
    mapping: str
    providers: str
    lookup: str
    report: str
    flow_list: str = "--flows"


OPTIONS = Remedies("--unmapped FILE.csv", "--flows", "--lookup", "--lookup", "--report FILE.html")
ARGUMENTS = Remedies(
    save_unmapped="lcaconv.save_unmapped()",
    mapping="flows=",
    providers="background=",
    lookup="lookup=",
    report='lcaconv.save_report(report, "FILE.html")',
    flow_list="biosphere=",
)


class Setting(NamedTuple):
    remedies: Remedies
    flow_list: str | None
    flows: int
    """How many elementary flows there are."""
    unmapped: list[str]
    """The name of each that is not on the list."""


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 'es' if noun.endswith('s') else 's'}"


def _agreeing(number: int, one: str, several: str) -> str:
    return f"{number:,} {one if number == 1 else several}"


def _quoted(name: str) -> str:
    return f'"{cut(name, _NAME)}"'


def _example(number: int, name: str) -> str:
    return f"{':' if number == 1 else ', such as'} {_quoted(name)}" if name else ""


def _most_used(names: Counter[str]) -> str:
    shown = [_quoted(name) for name, _ in names.most_common(_NAMES_SHOWN)]
    while len(shown) > 1 and width(", ".join(shown)) > _NAMES_COLUMNS:
        shown.pop()
    return (
        f"{'Most used:' if len(names) > len(shown) else 'This concerns'} {', '.join(shown)}." if shown else ""
    )


def _in_processes(tally: Tally) -> str:
    first = next(iter(tally.reasons.values())).first
    return f"in {counted(tally.datasets, 'process')}{_example(tally.datasets, first.dataset)}"


def _sentence(reason: Reason, with_example: bool = True) -> str:
    first = reason.first
    # openLCA and bw2io keep their spelling.
    word = first.message.partition(" ")[0]
    text = (
        first.message
        if not (word.isalpha() and word.islower())
        else word.title() + first.message[len(word) :]
    )
    name = first.dataset or (first.values[0] if first.values else "")
    noun = "process" if first.kind is Kind.ASSUMED and first.field == FLOW else "data set"
    example = _example(reason.datasets, name) if with_example else ""
    return f"{text} ({counted(reason.datasets, noun)}{example})."


def _listed(tally: Tally, heading: str, advice: str, with_example: bool = True) -> Check:
    reasons = sorted(tally.commonest(), key=lambda reason: list(Kind).index(reason.first.kind))
    sentences = [_sentence(reason, with_example) for reason in reasons]
    kind = reasons[0].first.kind
    if len(sentences) == 1:
        return Check(kind, sentences[0], advice)
    shown = tuple(sentences[:_REASONS_SHOWN])
    return Check(kind, heading, advice, shown, len(sentences) - len(shown))


def _unmapped(tally: Tally, setting: Setting) -> Check:
    known, used = set(setting.unmapped), Counter(dict.fromkeys(setting.unmapped, 0))
    for value, number in tally.names.items():
        # The name, then the compartment in brackets, then the closest flows.
        name = value.partition(" (closest: ")[0]
        used[name if name in known else name.rpartition(" [")[0] or name] += number
    number, remedies = len(setting.unmapped) or len(tally.names), setting.remedies
    where = setting.flow_list or "any flow list"
    finding = (
        f"{number:,} of {max(number, setting.flows):,} emissions and resources "
        f"{'is' if number == 1 else 'are'} not on {where}, and will have no impact."
    )
    advice = f"Save the list with {remedies.save_unmapped}, fill it in and pass it to {remedies.mapping}."
    if not setting.flow_list:
        advice = f"Name the list that your impact methods use with {remedies.flow_list}."
    return Check(Kind.UNMAPPED, finding, advice, named=_most_used(used))


def _no_provider(tally: Tally, setting: Setting) -> Check:
    inputs = _agreeing(tally.occurrences, "input or waste has", "inputs and wastes have")
    advice = f"Add the database that provides them with {setting.remedies.providers}."
    whose = "its" if tally.occurrences == 1 else "their"
    finding = f"{inputs} no provider here, so results lack {whose} burdens."
    return Check(Kind.UNLINKED, finding, advice, named=_most_used(tally.names))


def _undecided(tally: Tally, _: Setting) -> Check:
    inputs = _agreeing(tally.occurrences, "input or waste is", "inputs and wastes are")
    why = max(tally.reasons.values(), key=lambda reason: reason.occurrences).first.message
    finding = f"{inputs} left without a link ({'mostly: ' * (len(tally.reasons) > 1)}{why})."
    return Check(Kind.UNLINKED, finding, "Choose providers after importing.", named=_most_used(tally.names))


def _unsolvable(tally: Tally, _: Setting) -> Check:
    first = tally.commonest()[0].first
    finding = f"{counted(tally.datasets, 'process')} cannot be calculated as the input has "
    finding += "it." if tally.datasets == 1 else "them."
    named = f"{'One is ' * (tally.datasets > 1)}{_quoted(first.dataset)}: {first.message}."
    return Check(Kind.REPAIRED, finding, "Correct the source.", named=named)


def _by_module(tally: Tally, _: Setting) -> Check:
    results = f"{counted(tally.occurrences, 'result')} of {counted(tally.datasets, 'EPD')}"
    finding = f"{results} {'is' if tally.occurrences == 1 else 'are'} declared by module, with no total."
    return Check(
        Kind.ASSUMED, finding, "Software that reads no modules finds 0. See them with lcaconv inspect."
    )


def _unknown_amount(tally: Tally, _: Setting) -> Check:
    amounts = _agreeing(
        tally.occurrences, "amount is not stated and counts", "amounts are not stated and count"
    )
    return Check(Kind.FILLED_IN, f"{amounts} as 0, {_in_processes(tally)}.", "Enter them if you know them.")


def _absent_flow(tally: Tally, setting: Setting) -> Check:
    exchanges = _agreeing(tally.occurrences, "exchange refers to a flow", "exchanges refer to flows")
    finding = f"{exchanges} that the input lacks, so the unit is in doubt."
    return Check(Kind.FILLED_IN, finding, f"Add the flow data sets with {setting.remedies.lookup}.")


def _unknown_unit(tally: Tally, setting: Setting) -> Check:
    exchanges = _agreeing(tally.occurrences, "exchange has", "exchanges have")
    advice = f"Add the flow properties and unit groups with {setting.remedies.lookup}, or correct the source."
    return Check(Kind.FILLED_IN, f"{exchanges} no known unit, {_in_processes(tally)}.", advice)


def _unallocated(tally: Tally, _: Setting) -> Check:
    finding = f"Co-products have no allocation {_in_processes(tally)}."
    return Check(
        Kind.ASSUMED, finding, "One product may bear all burdens. Set shares, or model them as avoided."
    )


def _inferred_link(tally: Tally, _: Setting) -> Check:
    links = _agreeing(tally.occurrences, "link was", "links were")
    finding = f"{links} inferred, as only one process fits."
    return Check(Kind.ASSUMED, finding, "Review the providers in the report.")


def _assumed_flow(tally: Tally, setting: Setting) -> Check:
    advice = f"To choose otherwise, pass a mapping to {setting.remedies.mapping}."
    return _listed(tally, "Some flows rest on an assumption.", advice, with_example=False)


def _near_flow(tally: Tally, _: Setting) -> Check:
    flows = _agreeing(tally.datasets, "flow has", "flows have")
    return Check(
        Kind.CHANGED, f"{flows} a close match, not an exact one.", "Review the matches in the report."
    )


def _contradiction(tally: Tally, _: Setting) -> Check:
    amounts = _agreeing(tally.occurrences, "amount is", "amounts are")
    finding = f"{amounts} stated in two ways that disagree, {_in_processes(tally)}."
    return Check(Kind.REPAIRED, finding, "The resulting amount counts. Compare both in the report.")


def _other(tally: Tally, _: Setting) -> Check:
    return _listed(tally, "More can change a result.", "Review the data sets in the report.")


# The most serious comes first.
_WORDING: dict[Topic, Callable[[Tally, Setting], Check]] = {
    Topic.UNMAPPED: _unmapped,
    Topic.NO_PROVIDER: _no_provider,
    Topic.UNDECIDED: _undecided,
    Topic.UNSOLVABLE: _unsolvable,
    Topic.BY_MODULE: _by_module,
    Topic.UNKNOWN_AMOUNT: _unknown_amount,
    Topic.ABSENT_FLOW: _absent_flow,
    Topic.UNKNOWN_UNIT: _unknown_unit,
    Topic.UNALLOCATED: _unallocated,
    Topic.CONTRADICTION: _contradiction,
    Topic.ASSUMED_FLOW: _assumed_flow,
    Topic.OTHER: _other,
    Topic.INFERRED_LINK: _inferred_link,
    Topic.NEAR_FLOW: _near_flow,
}


def checks_of(tallies: Mapping[Topic, Tally], setting: Setting) -> Iterator[Check]:
    for topic, word in _WORDING.items():
        if topic in tallies or (topic is Topic.UNMAPPED and setting.unmapped):
            yield word(tallies.get(topic, Tally()), setting)._replace(topic=topic)
