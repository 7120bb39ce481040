"""The syntax of "tally", an invented format: a heading, a line for each exchange, and comments."""

from dataclasses import dataclass, field

MAGIC = "TALLY 1"


@dataclass
class Row:
    side: str
    amount: float
    unit: str
    name: str


@dataclass
class Tally:
    name: str
    rows: list[Row] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)


def parse(text):
    _, name, *lines = text.splitlines()
    cells = [line.split("\t") for line in lines if not line.startswith("#")]
    rows = [Row(side, float(amount), unit, label) for side, amount, unit, label in cells]
    return Tally(name, rows, [line[1:] for line in lines if line.startswith("#")])


def show(tally):
    rows = [f"{row.side}\t{row.amount!r}\t{row.unit}\t{row.name}" for row in tally.rows]
    return "".join(f"{line}\n" for line in (MAGIC, tally.name, *rows))
