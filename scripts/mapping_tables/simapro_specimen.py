"""A SimaPro file with every field of a process, and every column of each kind of row."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.writing import write_block
from mapping_tables.places import cell_path
from mapping_tables.specimen import Markers, Specimen, Spot, formula

_HEADER = (
    "{SimaPro 9.5.0.0}\r\n{processes}\r\n{CSV Format version: 9.0.0}\r\n{CSV separator: Semicolon}\r\n"
    "{Decimal separator: .}\r\n{Date separator: -}\r\n{Short date format: yyyy-MM-dd}\r\n\r\n"
)
# Each value with the one that it is changed to.
_CHOICES = {
    "Category type": ("material", "energy"),
    "Type": ("Unit process", "System"),
    "Status": ("Finished", "Draft"),
    "Infrastructure": ("No", "Yes"),
    "Date": ("2011-03-04", "1999-01-02"),
}
_OTHERS = dict(_CHOICES.values()) | {"high. pop.": "low. pop.", "Lognormal": "Undefined"}
_OTHERS |= {"Triangle": "Undefined", "Undefined": "Undefined"}


def _blocks() -> list[m.Block]:
    mark = Markers()
    text = mark.text
    unit, small, quantity, variable, shared, of_products, of_substances = (text() for _ in range(7))

    def amount(kind: int) -> list[object]:
        value = mark.number()
        return [
            [value, "Lognormal", 1.44, "0", "0"],
            [value, "Triangle", "0", value - 50.125, value + 50.125],
            [formula(value, variable, 9000 + int(value)), "Undefined", "0", "0", "0"],
        ][kind]

    def linked(kind: int) -> list[object]:
        return [text(), small if kind == 1 else unit, *amount(kind), text()]

    def substance(kind: int) -> list[object]:
        return [text(), "high. pop.", of_substances, *amount(kind), text(), mark.uuid()]

    process: dict[str, list[list[object]]] = {
        heading: [[_CHOICES[heading][0] if heading in _CHOICES else text()]] for heading in m.FIELDS
    }
    process["PlatformId"] = [[mark.uuid()]]
    for heading in m.REFERENCES:
        process[heading][0].append(text())
    process |= {
        "Products": [
            [text(), of_products, mark.number(), share, text(), text(), text()] for share in (25.0, 75.0)
        ],
        "Avoided products": [linked(0)],
        "Materials/fuels": [linked(kind) for kind in range(3)],
        "Waste to treatment": [linked(0)],
        "Emissions to air": [substance(kind) for kind in range(3)],
        "Input parameters": [[variable, *amount(0), "No", text()], [text(), *amount(1), "No", text()]],
        "Calculated parameters": [[text(), formula(2.0, shared, 9900), text()]],
    }
    treatment = {
        "Category type": [["waste treatment"]],
        "Waste treatment": [[text(), text(), mark.number(), text(), text(), text()]],
    }
    documents = [
        (kind, {"Name": [process[heading][0][:1]], **{name: [[text()]] for name in names}})
        for kind, heading, names in (
            (m.LITERATURE, "Literature references", ("Documentation link", "Category", "Description")),
            (m.SYSTEM, m.SYSTEM, ("Category", "Description")),
        )
    ]
    lists = {
        "Quantities": [[quantity, "Yes"]],
        "Units": [[unit, quantity, "1", unit], [small, quantity, mark.number(), unit]],
        "Airborne emissions": [[process["Emissions to air"][0][0], of_substances, mark.cas(), text()]],
        "Project Input parameters": [[shared, *amount(0), "No", text()]],
    }
    blocks = [(m.PROCESS, process), (m.PROCESS, treatment), *documents]
    return [
        m.Block(
            kind, {name: [m.Row([str(cell) for cell in row]) for row in rows] for name, rows in parts.items()}
        )
        for kind, parts in (*blocks, *((name, {name: rows}) for name, rows in lists.items()))
    ]


def _other(cell: str) -> str:
    try:
        return str(float(cell) * 1.01)
    except ValueError:
        return _OTHERS.get(cell, "q9000q")


def simapro() -> Specimen:
    blocks = _blocks()
    spots = [
        Spot(
            cell_path(block.kind, heading, column, cell),
            cell,
            partial(cells.__setitem__, column),
            [_other(cell)],
        )
        for block in blocks
        for heading, rows in block.sections.items()
        for cells, _ in rows
        for column, cell in enumerate(cells)
        if cell not in ("0", "1", "Undefined", "waste treatment")
    ]

    def save(folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "marked.csv").write_bytes((_HEADER + "".join(map(write_block, blocks))).encode("cp1252"))

    return Specimen(spots, save)
