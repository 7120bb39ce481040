"""The lines in braces that start a file, and how they say that numbers and dates are written."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import NamedTuple

SEPARATOR = re.compile(r"^[ \"]*\{\s*CSV separator\s*:\s*([^}\n]*)\}\"?[ ]*([;,\t]?)", re.I | re.M)
_DECIMAL = re.compile(r"\{\s*Decimal separator\s*:[\s\";]*,", re.I)
_DATE = re.compile(r"\{\s*Short date format\s*:([^}\n]*)", re.I)
_FIRST_TABLE_ROW = re.compile(
    r"^\"?(?:Products|Waste treatment|Waste scenario|Units|[\w ]+ parameters)\"?[;,\t ]*\n([^;,\t\n].*)",
    re.I | re.M,
)
_SEPARATORS = {"semicolon": ";", "comma": ",", "tab": "\t", ";": ";", ",": ","}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
HEAD = 16 * 1024
"""Characters within which the header ends."""


class Header(NamedTuple):
    separator: str = ";"
    padding: str = ""
    """What a spreadsheet has filled the rows up with, if that is not the separator."""
    decimal_comma: bool = False
    date_format: str = ""


def read_header(text: str) -> Header:
    """The rows count for more than the header, which a spreadsheet leaves stale."""
    head = text[:HEAD]
    stated, dates = SEPARATOR.search(head), _DATE.search(head)
    separator = _SEPARATORS.get(stated[1].strip().lower(), ";") if stated else ";"
    padding = stated[2] if stated else ""
    if row := _FIRST_TABLE_ROW.search(text):
        bare = re.sub(r'"[^"]*"(?=.)', "x", row[1])
        candidates = (c for c in (separator, padding, "\t", ";", ",") if c)
        separator = next((c for c in candidates if bare.rstrip(c).count(c) >= 2), separator)
        if padding and not bare.count(separator):
            separator = padding
    return Header(
        separator, padding.strip(separator), bool(_DECIMAL.search(head)), dates[1].strip() if dates else ""
    )


@lru_cache(1024)
def read_date(text: str, date_format: str) -> date | None:
    """None if it is no date, or if nothing tells day from month."""
    numbers = re.findall(r"[0-9]{1,4}", text)
    order = "".join(dict.fromkeys(re.findall("[dmy]", re.sub("d{3,}", "", date_format.lower()))))
    if month := next((n for n, name in enumerate(_MONTHS, 1) if name in text.lower()), None):
        numbers.insert(1, str(month))
        order = "ymd" if order.startswith("y") else "dmy"
    if len(numbers) < 3:
        return None
    if len(numbers[0]) == 4:
        order = "ymd"
    elif len(numbers[2]) == 4 and not order.endswith("y"):
        order = ""
    if len(order) == 3 and (stated := _date(numbers, order)):
        return stated
    possible = {_date(numbers, "dmy"), _date(numbers, "mdy")} - {None}
    return possible.pop() if len(possible) == 1 else None


def _date(numbers: list[str], order: str) -> date | None:
    parts = dict(zip(order, map(int, numbers), strict=False))
    year = parts["y"] + (0 if parts["y"] >= 100 else 1900 if parts["y"] >= 70 else 2000)
    with suppress(ValueError):
        return date(year, parts["m"], parts["d"])
    return None


def write_date(day: date) -> str:
    return f"{day.day:02}.{day.month:02}.{day.year:04}"


def write_header(has_stages: bool) -> str:
    lines = (
        "SimaPro 9.0.0.0",
        "product stages" if has_stages else "processes",
        "Project: lcaconv",
        "CSV Format version: 9.0.0",
        "CSV separator: Semicolon",
        "Decimal separator: .",
        "Date separator: .",
        "Short date format: dd.MM.yyyy",
        "Written by lcaconv",
    )
    return "".join(f"{{{line}}}\r\n" for line in lines) + "\r\n"
