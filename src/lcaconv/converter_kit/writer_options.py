"""The ways in which a profile can ask a writer to bend its format. A writer heeds those that concern it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class WriterOptions:
    for_importer: bool = False
    """Even data from the same format is arranged for an importer, and not written as it was."""
    technosphere_as_inputs: bool = False
    """All but the product is an input, and an elementary flow stands on the side of its compartment."""
    plain_flow_data: bool = False
    """No impact results, foreign content or rare distributions among the exchanges."""
    without_remainder: bool = False
    """Where the input's own bookkeeping could break links, only what the pivot holds is written."""
    exact_link_keys: bool = False
    """A format that links by description repeats the provider's description in every input."""
    ecoinvent_3_compartments: bool = False
    without_mode: bool = False
    """Leave out a triangular mode that the importer would take for the amount."""
    one_deviation: bool = False
    """A spread is one standard deviation, where the standard has two."""
    openlca_formulas: bool = False
    """Formulas are in openLCA's dialect, where the format has another."""
    short_texts: bool = False
    """The lengths of the format's oldest version."""
