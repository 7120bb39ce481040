"""Lifts and lowers a tally. The carry rides in a comment."""

import json

from lcaconv import Exchange, Flow, Process
from lcaconv.converter_kit.interface import Block, Converter, File, Lowered, Parsed
from lcaconv.pivot.ids import derive_id
from lcaconv.reporting.entries import Log
from tally import model

SIDES = {
    "makes": ("output", "product"),
    "gives": ("output", "product"),
    "uses": ("input", "product"),
    "emits": ("output", "elementary"),
    "takes": ("input", "elementary"),
}


def side_of(exchange):
    if exchange.reference:
        return "makes"
    if exchange.flow.kind == "elementary":
        return "emits" if exchange.direction == "output" else "takes"
    return "gives" if exchange.direction == "output" else "uses"


class TallyConverter(Converter):
    def read(self, document, library):
        tally = model.parse(document.data.decode())
        carry = Block(*json.loads(tally.comments[0])) if tally.comments else None
        yield Parsed(tally, Log(document.name), carry)

    def lift(self, tally, context):
        process = Process(id=derive_id(tally.name), name={"en": tally.name}, origin="tally")
        for number, row in enumerate(tally.rows):
            direction, kind = SIDES[row.side]
            flow = Flow(id=derive_id(row.name), name={"en": row.name}, kind=kind, unit=row.unit)
            stated = {"amount": row.amount, "unit": row.unit, "reference": row.side == "makes"}
            process.exchanges.append(Exchange(id=str(number), flow=flow, direction=direction, **stated))
        return process

    def lay_out(self, used, unused, layout, log):
        return layout, []

    def lower(self, process, context):
        rows = [model.Row(side_of(e), e.amount, e.unit, e.flow.label) for e in process.exchanges]
        numbers = {e.id: str(number) for number, e in enumerate(process.exchanges)}
        return Lowered(model.Tally(process.label, rows), numbers)

    def write(self, tally, process, context):
        return File(f"{process.id}.tally", model.show(tally))

    def with_carry(self, text, carry):
        return f"{text}#{json.dumps(carry)}\n"


CONVERTER = TallyConverter()
