"""An XML tree to dataclasses, whatever its faults. Each departure from the schema is a finding."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, NamedTuple, TypeVar

from lxml import etree

from lcaconv import limits
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import Element, canonical, local_name, namespace_of
from lcaconv.formats.binder.plan import XML_NAMESPACE, Binder, Finding, Plan, Slot, merge_languages
from lcaconv.formats.binder.stencils import Stencil, emptied
from lcaconv.memo import NO_MEMO, Memo, Table

T = TypeVar("T")
_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_LANG = f"{{{XML_NAMESPACE}}}lang"
_LAST = 1 << 30
_LONGEST_ROW = 8000
_MANY_ROWS = 1000
"""Only a cumulated data set has more, and the next one will have the same flows."""
_new = object.__new__


class _Known(NamedTuple):
    """A row that was read before. Without a stencil, its like must be read by themselves."""

    stencil: Stencil | None = None
    findings: tuple[tuple[int, Finding], ...] = ()
    """Each with the number of its element within the row."""
    misnamed: frozenset[str] = frozenset()
    """Its wrong namespaces. Each is a finding only once in a document."""


class _Trace(NamedTuple):
    """Of a row that is read for its stencil."""

    faulty: list[Element]
    """The element of each finding."""
    misnamed: set[str]


class Reading:
    """Reads one document.

    A required value that is missing is None in the result, whatever the annotation says. A value
    that only breaks a facet stays as it is: the writer makes it fit.
    """

    def __init__(
        self,
        binder: Binder,
        file: str,
        line_offset: int = 0,
        *,
        forgiving: bool = False,
        memo: Memo = NO_MEMO,
    ) -> None:
        self.binder = binder
        self.file = file
        self.findings: list[Finding] = []
        self.unplaced: list[tuple[str, str]] = []
        """Field and text of what the dataclasses have no place for."""
        self._offset = line_offset
        self._forgiving = forgiving
        self._lines: dict[int, int] = {}
        self._plan = binder.plan
        self._misnamed: set[str] = set()
        self._unknown = 0
        self._top: Element | None = None
        self._apart: Collection[Element] = ()
        self._rows: Table[_Known] | None = memo.table("rows", binder, forgiving) if memo else None
        self._trace: _Trace | None = None

    def read(self, cls: type[T], element: Element, apart: Collection[Element] = ()) -> T:
        """`apart` are read by themselves, as if they had no parent. Taking them out would be slow."""
        self._top, self._apart = element, apart
        plan = self._plan(cls)
        if namespace_of(element.tag) != plan.namespace:
            self._wrong_namespace(element, plan.namespace)
        result: T = self._object(plan, element)
        return result

    def line(self, item: object) -> int | None:
        """Where an object stood in the file."""
        line = self._lines.get(id(item))
        return None if line is None else line + self._offset

    def note(self, item: object, field: str, value: object, problem: str) -> None:
        """Record a finding about an object that was read."""
        self.findings.append(Finding(self.line(item), field, None if value is None else str(value), problem))

    def _object(self, plan: Plan, element: Any) -> Any:
        values: dict[str, Any] = {}
        by_attribute = plan.by_attribute
        for key, text in element.items():
            slot = by_attribute.get(key)
            if slot is None:
                self._other_attribute(plan, element, key, text, values)
                continue
            try:
                value = slot.read(text)
            except ValueError:
                value = None
            values[slot.attribute] = self._value(slot, text, element) if value is None else value
        text = element.text
        if plan.text is not None:
            value = self._value(plan.text, text or "", element)
            values[plan.text.attribute] = "" if value is None and plan.text.scalar.kind is str else value
        elif text is not None and (text.strip() or not plan.allows_space):
            self._stray_text(element, text)
        if len(element):
            self._children(plan, element, values)
        elif plan.needs_content:
            self._find(element, "", None, "must not be empty")
        if not values.keys() >= plan.required_names:
            self._missing(plan, element, values)
        for required, names in plan.choices:
            count = len(values.keys() & names)
            if count > 1 or (required and not count):
                labels = ", ".join(slot.name for slot in plan.elements if slot.attribute in names)
                self._find(element, "", None, f"expected exactly one of {labels}")
        made = plan.cls(**values)
        if plan.text is None:
            self._lines[id(made)] = element.sourceline
        return made

    def _children(self, plan: Plan, element: Any, values: dict[str, Any]) -> None:
        by_tag = plan.by_tag
        last = 0
        repeated = []
        children = element[:]
        if element is self._top:
            children = [child for child in children if child not in self._apart]
        for child in children:
            if (tail := child.tail) is not None and tail.strip():
                self._stray_text(element, tail)
            slot = by_tag.get(child.tag) or self._other_element(plan, child, values)
            if slot is None:
                last = _LAST if plan.ordered and plan.wildcard and plan.wildcard in values else last
                continue
            if slot.order < last:
                self._find(child, "", None, "stands in the wrong order")
            last = slot.order
            name = slot.attribute
            if name in values and not slot.is_list:
                self._set_aside(child, "", canonical(child), "may occur only once")
                continue
            if (
                slot.text_limit > 0
                and len(stated := child.items()) == 1
                and stated[0][0] == _LANG
                and len(text := child.text or "") <= slot.text_limit
                and not len(child)
                and ((lang := stated[0][1]) == "en" or _is_valid_text(slot.plan, text, lang))
            ):
                value = _new(slot.cls)
                value.value, value.lang = text, lang
            elif slot.holes and self._rows is not None:
                value = self._row(slot, child, self._rows, len(children) > _MANY_ROWS)
            elif slot.cls is not None:
                value = self._object(slot.plan, child)
            else:
                value = self._value(slot, child.text or "", child)
                if len(child) or child.keys():
                    self._decorated(child)
            if not slot.is_list:
                values[name] = value
            elif value is None:
                continue
            elif name not in values:
                values[name] = [value]
            else:
                values[name].append(value)
                if len(values[name]) == 2 and slot.one_per_language:
                    repeated.append((slot, child))
                elif len(values[name]) == slot.max_occurs + 1:
                    self._find(child, "", None, f"may occur at most {slot.max_occurs} times")
        for slot, child in repeated:
            merged = merge_languages(values[slot.attribute])
            if len(merged) < len(values[slot.attribute]):
                self._find(child, "", child.text, "occurs twice in one language; the texts were joined")
                values[slot.attribute] = merged

    def _row(self, slot: Slot, element: Any, rows: Table[_Known], will_recur: bool) -> Any:
        """A row whose XML was seen before, but for its holes, is not read again."""
        xml = etree.tostring(element, encoding="unicode", with_tail=False)
        found = emptied(xml, slot.marks) if len(xml) <= _LONGEST_ROW else None
        if found is None:
            return self._object(slot.plan, element)
        key, texts = found
        known = rows[key]
        if (known is None and not (will_recur or rows.recurs(key))) or (
            values := _hole_values(slot, texts)
        ) is None:
            return self._object(slot.plan, element)
        if known is None:
            return self._learn(slot, element, key, rows)
        if known.stencil is None or (known.misnamed and not known.misnamed <= self._misnamed):
            return self._object(slot.plan, element)
        for number, (_, field, value, problem) in known.findings:
            at = list(element.iter())[number] if number else element
            self.findings.append(Finding(self._line(at), field, value, problem))
        row = known.stencil.stamp(*values)
        self._lines[id(row)] = element.sourceline
        return row

    def _learn(self, slot: Slot, element: Any, xml: str, rows: Table[_Known]) -> Any:
        start, unknown, misnamed = len(self.findings), self._unknown, len(self._misnamed)
        self._trace = trace = _Trace([], set())
        row = self._object(slot.plan, element)
        self._trace = None
        assert slot.holes is not None
        if len(self._misnamed) > misnamed:
            return row
        if (
            self._unknown > unknown
            or any(word in xml for word in slot.holes.unless)
            or not _owns_holes(slot, element)
        ):
            rows.keep(xml, _Known())
            return row
        numbers = map(list(element.iter()).index, trace.faulty) if trace.faulty else ()
        findings = tuple(zip(numbers, self.findings[start:], strict=True))
        rows.keep(xml, _Known(stencil := self.binder.stencil(row), findings, frozenset(trace.misnamed)))
        row = stencil.stamp(*(getattr(row, name) for name in stencil.holes))
        self._lines[id(row)] = element.sourceline
        return row

    def _value(self, slot: Slot, text: str, element: Element) -> Any:
        scalar = slot.scalar
        try:
            if (value := slot.read(text)) is not None:
                return value
            value = scalar.parse(text)
        except ValueError:
            problem = None
        else:
            if (scalar.is_free and scalar.kind is not str) or (problem := scalar.problem(value)) is None:
                return value
        label = slot.label if slot.is_attribute else ""
        try:
            value = scalar.respell(text)
        except ValueError as error:
            if slot.name in self.binder.amounts and text.strip() and not self._forgiving:
                where = f"{self.file}, line {self._line(element)}, {self._field(element, label)}"
                raise InputError(f"{where}: cannot read {text[:80]!r}: {error}") from None
            self._set_aside(element, label, text, str(error))
            return None
        remaining = scalar.problem(value)
        if remaining is None:
            self._find(element, label, text, f"{problem or 'not spelled as the schema wants'}; repaired")
        elif scalar.is_too_long(value):
            self._find(element, label, text, remaining)
        else:
            self._set_aside(element, label, text, remaining)
        return value

    def _missing(self, plan: Plan, element: Element, values: dict[str, Any]) -> None:
        for slot in plan.required:
            if slot.attribute not in values:
                self._find(element, slot.label, None, "is required but missing")
                if not slot.is_list:
                    values[slot.attribute] = self.binder.blank(slot.cls) if slot.cls else None

    def _other_attribute(self, plan: Plan, element: Element, key: str, text: str, values: Any) -> None:
        if key.startswith(_XSI):
            return
        namespace = namespace_of(key)
        foreign = namespace and namespace != namespace_of(element.tag)
        if plan.any_attributes and (plan.admits_anything or foreign):
            values.setdefault(plan.any_attributes, {})[key] = text
        elif key == "lang" and f"{{{XML_NAMESPACE}}}lang" in plan.by_attribute:
            self._find(element, "@lang", text, "expected xml:lang; repaired")
            values.setdefault("lang", text)
        else:
            self._set_aside(element, "@" + local_name(key), text, "is not allowed here")

    def _other_element(self, plan: Plan, child: Element, values: dict[str, Any]) -> Slot | None:
        namespace = namespace_of(child.tag)
        slot = plan.by_name.get(local_name(child.tag))
        if slot and (not namespace or namespace in self.binder.namespaces):
            self._wrong_namespace(child, namespace_of(slot.tag))
            return slot
        if plan.wildcard and (plan.admits_anything or namespace not in ("", plan.namespace)):
            self._count_unknown(child)
            values.setdefault(plan.wildcard, []).append(canonical(child))
        else:
            self._set_aside(child, "", canonical(child), "is not allowed here")
        return None

    def _wrong_namespace(self, element: Element, expected: str) -> None:
        found = namespace_of(element.tag)
        if self._trace:
            self._trace.misnamed.add(found)
        if found not in self._misnamed:
            self._misnamed.add(found)
            self._find(element, "", found or None, f"expected the namespace {expected}")

    def _decorated(self, element: Element) -> None:
        if len(element) or not all(key.startswith(_XSI) for key in map(str, element.keys())):
            self._set_aside(element, "", canonical(element), "may hold only a value")

    def _stray_text(self, element: Element, text: str) -> None:
        self._set_aside(element, "", text, "may not hold text")

    def _set_aside(self, element: Element, label: str, text: str, problem: str) -> None:
        self._count_unknown(element)
        self._find(element, label, text, problem)
        if text.strip():
            self.unplaced.append((self._field(element, label), text))

    def _count_unknown(self, element: Element) -> None:
        self._unknown += 1
        if self._unknown > limits.UNKNOWN_PARTS:
            raise InputError(
                f"{self.file}, line {self._line(element)}, {self._field(element, '')}: more than the limit "
                f"of {limits.UNKNOWN_PARTS:,} elements, attributes or texts that the schema does not know"
            )

    def _find(self, element: Element, label: str, value: str | None, problem: str) -> None:
        if self._trace:
            self._trace.faulty.append(element)
        self.findings.append(Finding(self._line(element), self._field(element, label), value, problem))

    def _line(self, element: Any) -> int:
        return int(element.sourceline or 1) + self._offset

    def _field(self, element: Element, label: str) -> str:
        if label:
            return f"{local_name(element.tag)}/{label}"
        parent = None if element in self._apart else element.getparent()
        return ("" if parent is None else local_name(parent.tag) + "/") + local_name(element.tag)


def _is_valid_text(plan: Plan, text: str, lang: str) -> bool:
    return bool(plan.text and plan.text.read(text) is not None and plan.attributes[0].read(lang))


def _hole_values(slot: Slot, texts: list[str]) -> list[Any] | None:
    """None unless all are valid as they stand."""
    values = []
    try:
        for hole, text in zip(slot.hole_slots, texts):  # noqa: B905
            if "&" in text or (value := hole.read(text)) is None:
                return None
            values.append(value)
    except ValueError:
        return None
    return values


def _owns_holes(slot: Slot, row: Element) -> bool:
    """Whether the first mark of each hole in the row's XML is the row's own, and not a child's."""
    for hole in slot.hole_slots:
        if hole.is_attribute:
            if row.get(hole.tag) is None:
                return False
        elif [(e.tag, e.getparent(), len(e)) for e in row.iter("{*}" + hole.name)] != [(hole.tag, row, 0)]:
            return False
    return True
