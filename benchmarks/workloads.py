"""Inputs of any size, made from real files.

Data sets share flows, but no id, name, comment, amount or spread.
"""

from __future__ import annotations

import random
import re
import uuid
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

_EXCHANGE = re.compile(r"<elementaryExchange .*</elementaryExchange>", re.S)
_INPUT = re.compile(
    r"<intermediateExchange (?:(?!</intermediateExchange>).)*</inputGroup>\s*</intermediateExchange>", re.S
)
_CUMULATED = """
      <elementaryExchange id="{id}" unitId="{unit_id}"{cas} amount="{amount:.15g}"
          elementaryExchangeId="{flow.id}">
        <name xml:lang="en">{name}</name>
        <unitName xml:lang="en">{flow.unit}</unitName>
        <compartment subcompartmentId="{place}">
          <compartment xml:lang="en">{flow.context[0]}</compartment>
          <subcompartment xml:lang="en">{flow.context[1]}</subcompartment>
        </compartment>
        <{side}Group>4</{side}Group>
      </elementaryExchange>"""


def _distinct(text: str, number: int) -> str:
    rng = random.Random(number)

    def new_id(found: re.Match[str]) -> str:
        return f"{found[1]}{uuid.UUID(int=rng.getrandbits(128), version=4)}"

    def scaled(names: str, xml: str, factor: float) -> str:
        return re.sub(rf'(\s(?:{names})=")([^"]+)', lambda f: f"{f[1]}{float(f[2]) * factor:.8g}", xml)

    def new_numbers(found: re.Match[str]) -> str:
        head, body = found[1], scaled("variance|varianceWith[A-Za-z]+", found[3], rng.uniform(0.9, 1.1))
        if re.search(r'(mathematicalRelation|variableName)="[^"]', head) or "<outputGroup>0" in body:
            return head + body
        factor, (own, mark, properties) = rng.uniform(0.9, 1.1), body.partition("<property ")
        return scaled("amount", head, factor) + scaled("meanValue", own, factor) + mark + properties

    text = re.sub(r'(<(?:activity|\w+Exchange)\s(?:[^>]*?\s)?id=")[^"]+', new_id, text)
    text = re.sub(r"(<(\w+Exchange)\s[^>]*>)(.*?</\2>)", new_numbers, text, flags=re.S)
    text = re.sub(r"(<activityName[^>]*>)", rf"\g<1>{number} ", text, count=1)
    text = re.sub(r"(<(?:text|comment|productionVolumeComment)\b[^>]*>)(?=[^<])", rf"\g<1>{number}. ", text)
    # Lavoisier stops at any other system model.
    return re.sub(r"(<systemModelName[^>]*>)[^<]*", r"\g<1>Undefined", text)


def _originals(corpus: Path) -> list[str]:
    return [
        path.read_text("utf-8-sig")
        for path in sorted((corpus / "es2" / "pyecospold").iterdir(), reverse=True)
    ]


def activities(corpus: Path, folder: Path, count: int) -> Path:
    """Copies of the two ecoinvent data sets, in turn, the larger one first."""
    folder.mkdir()
    originals = _originals(corpus)
    for number in range(count):
        (folder / f"{number:05}.spold").write_text(_distinct(originals[number % 2], number), "utf-8")
    return folder


def linked(corpus: Path, folder: Path, count: int) -> Path:
    """A closed system, as a release of ecoinvent is: each input of a copy is the product of another one."""
    import lcaconv

    rng, inventory = random.Random(0), lcaconv.read(activities(corpus, folder, count))
    for process in inventory.processes:
        for exchange in process.exchanges:
            if exchange.flow.kind != "elementary" and not exchange.is_product:
                maker = rng.choice(inventory.processes)
                exchange.flow, exchange.unit = maker.reference.flow, maker.reference.unit
                exchange.provider = lcaconv.Provider(id=maker.id, activity_id=maker.es2.activity_id)
                exchange.amount, exchange.formula = rng.uniform(1e-4, 1e-2), None
    lcaconv.write(inventory, path := folder.with_suffix(".zip"), to="json")
    return path


def cumulated(corpus: Path, folder: Path, count: int) -> Path:
    """Results with about 1,700 elementary exchanges each, drawn from 2,000 flows of ecoinvent's list."""
    from lcaconv.flowlists.tables import read_tables
    from lcaconv.pivot.compartments import to_es2

    listed = random.Random(0).sample(sorted(read_tables().releases["3.11"].values()), 2000)
    folder.mkdir()
    for number in range(count):
        rng, rows = random.Random(number), []
        for flow in sorted(rng.sample(listed, rng.randint(1600, 1800)), key=lambda flow: flow.name):
            side = "input" if flow.context[0] == "natural resource" else "output"
            rows.append(
                _CUMULATED.format(
                    id=uuid.UUID(int=rng.getrandbits(128), version=4),
                    unit_id=uuid.uuid5(uuid.NAMESPACE_URL, flow.unit),
                    amount=10 ** rng.uniform(-15, 1),
                    cas=f' casNumber="{flow.cas:0>11}"' if flow.cas else "",
                    flow=flow,
                    name=escape(flow.name),
                    place=to_es2(flow.context)[2],
                    side=side,
                )
            )
        text = _distinct(_originals(corpus)[1], number)
        text = _EXCHANGE.sub("\0", _INPUT.sub("", text)).replace("\0", "".join(rows))
        (folder / f"{number:05}.spold").write_text(
            re.sub(r'(<activity\s[^>]*\stype=")1', r"\g<1>2", text), "utf-8"
        )
    return folder


def long_activity(corpus: Path, path: Path, times: int) -> Path:
    """One data set with its elementary exchanges repeated."""
    text = _originals(corpus)[1]
    path.write_text(_distinct(_EXCHANGE.sub(lambda found: found[0] * times, text), times), "utf-8")
    return path


def es1_file(corpus: Path, path: Path, count: int) -> Path:
    """One EcoSpold 1 file with USLCI's first hundred data sets, in turn."""
    with zipfile.ZipFile(corpus / "es1" / "uslci-2021.zip") as archive:
        text = archive.read(max(archive.infolist(), key=lambda info: info.file_size)).decode("utf-8")
    datasets = re.findall(r"<dataset .*?</dataset>", text, re.S)[:100]
    with path.open("w", encoding="utf-8") as file:
        file.write(text[: text.index("<dataset ")])
        for number in range(count):
            dataset = re.sub(r'number="\d+"', f'number="{number + 1}"', datasets[number % 100], count=1)
            file.write(re.sub(r'(<referenceFunction [^>]*? name=")', rf"\g<1>{number} ", dataset) + "\n")
        file.write("</ecoSpold>\n")
    return path
