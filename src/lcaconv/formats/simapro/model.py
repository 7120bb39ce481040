"""A file as blocks, sections and rows, and the columns of each kind of row."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple


class Row(NamedTuple):
    cells: list[str]
    """Trimmed. Numbers and formulas have decimal points, and commas between arguments."""
    line: int = 0

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Finding(NamedTuple):
    line: int
    problem: str
    value: str | None = None
    can_mislead: bool = False
    """Another reading is possible, and would give another result."""


@dataclass
class Block:
    kind: str
    sections: dict[str, list[Row]] = field(default_factory=dict)
    """By heading, in its usual spelling. A list such as `Units` is one section, headed like the block."""
    line: int = 0
    findings: list[Finding] = field(default_factory=list)

    def rows(self, heading: str) -> list[Row]:
        return self.sections.get(heading, [])

    def text(self, heading: str) -> str:
        rows = self.sections.get(heading)
        if not rows:
            return ""
        return rows[0].cells[0] if len(rows) == 1 else "\n".join([row.cells[0] for row in rows])


class Columns(NamedTuple):
    """The name is always first."""

    amount: int
    comment: int
    unit: int | None = None
    subcompartment: int | None = None
    distribution: int | None = None
    """Followed by spread, minimum and maximum."""
    share: int | None = None
    category: int | None = None
    label: int | None = None
    """The waste type of a product, or whether a parameter is hidden."""

    @property
    def numbers(self) -> tuple[int, ...]:
        spread = range(self.distribution + 1, self.distribution + 4) if self.distribution else ()
        return (self.amount, *spread, *((self.share,) if self.share else ()))


PRODUCT = Columns(unit=1, amount=2, share=3, label=4, category=5, comment=6)
TREATED = Columns(unit=1, amount=2, label=3, category=4, comment=5)
STAGE_PRODUCT = Columns(unit=1, amount=2, category=3, comment=4)
LINKED = Columns(unit=1, amount=2, distribution=3, comment=7)
ELEMENTARY = Columns(subcompartment=1, unit=2, amount=3, distribution=4, comment=8)
INPUT_PARAMETER = Columns(amount=1, distribution=2, label=6, comment=7)
CALCULATED_PARAMETER = Columns(amount=1, comment=2)

PROCESS, STAGE = "Process", "Product stage"
LITERATURE, SYSTEM = "Literature reference", "System description"

SUBSTANCE_LISTS = {
    "Resources": "Raw materials",
    "Emissions to air": "Airborne emissions",
    "Emissions to water": "Waterborne emissions",
    "Emissions to soil": "Emissions to soil",
    "Final waste flows": "Final waste flows",
    "Non material emissions": "Non material emissions",
    "Social issues": "Social issues",
    "Economic issues": "Economic issues",
}
"""The block that lists the substances of each section."""

EXCHANGES = {
    "Products": PRODUCT,
    "Waste treatment": TREATED,
    "Waste scenario": TREATED,
    "Avoided products": LINKED,
    "Resources": ELEMENTARY,
    "Materials/fuels": LINKED,
    "Electricity/heat": LINKED,
    **dict.fromkeys(SUBSTANCE_LISTS, ELEMENTARY),
    "Waste to treatment": LINKED,
    **dict.fromkeys(("Assembly", "Materials/assemblies", "Processes", "Additional life cycles"), LINKED),
}
"""In the order of a file."""

PARAMETERS = {"Input parameters": INPUT_PARAMETER, "Calculated parameters": CALCULATED_PARAMETER}
GLOBAL_PARAMETERS = {
    f"{level} {heading}": columns
    for level in ("Database", "Project")
    for heading, columns in PARAMETERS.items()
}

SCENARIO_ROWS = {
    **dict.fromkeys(("Separated waste", "Remaining waste"), Columns(amount=2, comment=3)),
    **dict.fromkeys(("Reference assembly", "Waste/Disposal scenario", "Waste scenarios"), LINKED),
    **dict.fromkeys(("Disposal scenarios", "Disassemblies", "Reuses"), LINKED),
}
"""They send parts of a product to treatments, and are no amounts."""

TABLES = {
    **EXCHANGES,
    **PARAMETERS,
    **GLOBAL_PARAMETERS,
    **SCENARIO_ROWS,
    "Units": Columns(amount=2, comment=4),
}

PROSE = ("Record", "Generator", "Collection method", "Data treatment", "Verification", "Comment")
REFERENCES = ("External documents", "Literature references", SYSTEM)
FIELDS = (
    "PlatformId",
    "Category type",
    "Process identifier",
    "Type",
    "Process name",
    "Status",
    "Time period",
    "Geography",
    "Technology",
    "Representativeness",
    "Multiple output allocation",
    "Substitution allocation",
    "Waste treatment allocation",
    "Cut off rules",
    "Capital goods",
    "Boundary with nature",
    "Infrastructure",
    "Date",
    *PROSE[:2],
    *REFERENCES[:2],
    *PROSE[2:],
    "Allocation rules",
    SYSTEM,
)
"""The documentation of a process, in the order of a file."""

LISTS = ("Quantities", "Units", *SUBSTANCE_LISTS.values(), *GLOBAL_PARAMETERS)
SECTIONS = (*FIELDS, *EXCHANGES, *SCENARIO_ROWS, *PARAMETERS)
BLOCKS = (PROCESS, STAGE, "Method", SYSTEM, LITERATURE, *LISTS)


def columns_of(block_kind: str, heading: str) -> Columns:
    return STAGE_PRODUCT if block_kind == STAGE and heading == "Products" else TABLES[heading]
