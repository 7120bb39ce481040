"""What a converter says about its format, so that nobody else needs to know the format by name."""

from __future__ import annotations

from dataclasses import dataclass

from lcaconv.pivot.formulas import Dialect


@dataclass(frozen=True)
class Traits:
    flow_list: str | None = None
    """The usual list of elementary flows, by its name for `--flows`. None leaves them as they are."""
    unit_spellings: frozenset[str] = frozenset()
    """Of each unit that has several names, the usual one."""
    dialect: Dialect | None = None
    """None if the format has no formulas."""
    one_reference: bool = False
    """A process has exactly one reference product, where other formats allow none or several."""
    allocates_by_property: bool = False
    """Shares follow from properties of the products, which importers do not read."""
    reminder_flows: bool = False
    """An exchange can be marked as documented but not counted."""
    one_file: tuple[str, ...] = ()
    """The endings of an output that is one file, the usual one first."""
    joined_as: str | None = None
    """The name of the one file that a folder or archive holds, if the format has none for each process."""
    carry_beside: bool = False
    """The format has no room for a carry, so all of it rides in the side file, by each process's id."""
    encoding: str = "utf-8"
    attachments: str | None = None
    """The folder for external documents, if the format has a place for them."""
    holds_everything: bool = False
    """The format is the pivot itself: nothing is lost, so nothing is measured or carried."""
    has_ids: bool = True
    """Without ids, processes and flows are known by their descriptions, and inputs find providers by them."""
    receiver_picks_providers: bool = False
    """The usual receiver links an input without a provider to any maker of its flow."""
    versions_share_id: bool = False
    """Several data sets may have one id, as versions of each other."""
    numbers_data_sets: bool = False
    """A data set that has no registration number is given the next free one."""
    flows_inline: bool = False
    """A process says all of its flows itself, so no other document can change what its amounts mean."""
    units_in_flows: bool = False
    """An exchange names no unit: its flow does, through further data sets."""
