"""Values as people and programs spell them, put into the spelling that XML Schema wants."""

from __future__ import annotations

import re
from datetime import date, datetime
from functools import cache, lru_cache
from urllib.parse import quote

from lxml import etree


class AmbiguousError(ValueError):
    """A value can be read in two ways."""


_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_SPECIAL = {"inf": "inf", "infinity": "inf", "∞": "inf", "nan": "nan"}
_BOOLEANS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


def number(text: str) -> float:
    text = text.strip().replace("\u2212", "-")
    sign, rest = (text[0], text[1:]) if text[:1] in ("+", "-") else ("", text)
    if special := _SPECIAL.get(rest.lower()):
        return float(sign + special)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", rest):
        raise AmbiguousError("the comma could be a decimal mark or separate thousands; write it with a point")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", rest):
        rest = rest.replace(",", "")
    elif re.fullmatch(r"[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})", rest):
        rest = rest.replace(".", "")
    elif re.fullmatch("[1-9]\\d{0,2}([ '\u00a0\u202f\u2019]\\d{3})+([.,]\\d*)?", rest):
        rest = re.sub(r"[^\d.,]", "", rest)
    rest = rest.replace(",", ".")
    if not _PLAIN.fullmatch(sign + rest):
        raise ValueError("expected a number")
    return float(sign + rest)


def boolean(text: str) -> bool:
    try:
        return _BOOLEANS[text.strip().lower()]
    except KeyError:
        raise ValueError("expected true or false") from None


@cache
def _schema(builtin: str) -> etree.XMLSchema:
    xsd = f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="v" type="{builtin}"/>'
    return etree.XMLSchema(etree.fromstring(xsd + "</xs:schema>"))


_EASY_URI = re.compile(r"(https?://[a-z0-9.-]+/)?[\w.-][\w./-]*", re.ASCII)


@lru_cache(maxsize=4096)
def is_builtin(builtin: str, text: str) -> bool:
    """Whether a text is a valid xs:date, xs:anyURI or the like. libxml2 knows their corners."""
    if builtin == "xs:anyURI" and _EASY_URI.fullmatch(text):
        return True
    element = etree.Element("v")
    try:
        element.text = text
    except ValueError:
        return False
    return (builtin == "xs:language" and not text) or _schema(builtin).validate(element)


_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_CLOCK = re.compile(
    r"[T ]+(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)?\s*([ap]m)?\s*(Z|UTC|[+-]\d\d:?\d\d)?$", re.I
)


def _day(text: str) -> date:
    words = re.findall(r"\d+|[^\W\d]{3,}", re.sub(r"(Z|[+-]\d\d:\d\d)$", "", text))
    if len(words) == 1 and len(words[0]) == 8:
        words = [words[0][:4], words[0][4:6], words[0][6:]]
    numbers = [int(word) for word in words if word.isdigit()]
    months = [_MONTHS.index(word[:3].lower()) + 1 for word in words if word[:3].lower() in _MONTHS]
    if months and len(numbers) == 2 and max(numbers) > 31:
        return date(max(numbers), months[0], min(numbers))
    if len(numbers) == 3 and len(words[0]) == 4:
        return date(*numbers)
    if len(numbers) == 3 and len(words[-1]) == 4:
        first, second, year = numbers
        # Only day-first dates are written with points.
        if first > 12 or first == second or "." in text:
            return date(year, second, first)
        if second > 12:
            return date(year, first, second)
        raise AmbiguousError("day and month could be in either order; write it as YYYY-MM-DD")
    raise ValueError


def _moment(builtin: str, text: str) -> str:
    if builtin == "xs:gYearMonth" and (found := re.fullmatch(r"(\d{4})[-/.](\d\d?)", text)):
        return f"{found[1]}-{int(found[2]):02}"
    if builtin == "xs:gYear" and len(years := re.findall(r"(?<!\d)\d{4}(?!\d)", text)) == 1:
        return str(years[0])
    clock = _CLOCK.search(text)
    day = _day(text[: clock.start()] if clock else text)
    if builtin != "xs:dateTime":
        return day.isoformat()[: {"xs:date": 10, "xs:gYearMonth": 7, "xs:gYear": 4}[builtin]]
    if not clock:
        return f"{day}T00:00:00"
    hour = int(clock[1]) % 12 + 12 * (clock[5].lower() == "pm") if clock[5] else int(clock[1])
    moment = datetime(day.year, day.month, day.day, hour, int(clock[2]), int(clock[3] or 0))
    zone = re.sub(r"(\d\d):?(\d\d)", r"\1:\2", (clock[6] or "").upper().replace("UTC", "Z"))
    return moment.isoformat() + (clock[4] or "").replace(",", ".") + zone


def builtin_value(builtin: str, text: str) -> str:
    """A valid spelling of a date, address or language code."""
    text = text.strip()
    try:
        if builtin == "xs:anyURI":
            text = text if is_builtin(builtin, text) else quote(text, safe="/", errors="replace")
        elif builtin == "xs:language":
            text = re.sub(r"[_ ]", "-", text)
        else:
            text = _moment(builtin, text)
        if is_builtin(builtin, text):
            return text
    except AmbiguousError:
        raise
    except (ValueError, OverflowError):
        pass
    raise ValueError(f"expected a valid {builtin[3:]}")
