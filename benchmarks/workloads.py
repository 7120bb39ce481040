"""Inputs of any size, made from real files. No two data sets share an id, a name or an amount."""

from __future__ import annotations

import random
import re
import uuid
import zipfile
from pathlib import Path

_EXCHANGE = re.compile(r"<elementaryExchange .*</elementaryExchange>", re.S)


def _distinct(text: str, number: int) -> str:
    rng = random.Random(number)

    def new_id(found: re.Match[str]) -> str:
        return f"{found[1]}{uuid.UUID(int=rng.getrandbits(128), version=4)}"

    def new_amount(found: re.Match[str]) -> str:
        return f'{found[1]}{float(found[2]) * rng.uniform(0.9, 1.1):.8g}"'

    text = re.sub(r'(<(?:activity|elementaryExchange)\s(?:[^>]*?\s)?id=")[^"]+', new_id, text)
    text = re.sub(
        r'(<elementaryExchange\s(?![^>]*(?:mathematicalRelation|variableName)="[^"])[^>]*?\samount=")([^"]+)"',
        new_amount,
        text,
    )
    text = re.sub(r"(<activityName[^>]*>)", rf"\g<1>{number} ", text, count=1)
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
