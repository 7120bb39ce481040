"""An XML tree to dataclasses, whatever its faults. Each departure from the schema is a finding."""

from __future__ import annotations

from typing import Any, TypeVar

from lcaconv import limits
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import Element, canonical, local_name, namespace_of
from lcaconv.formats.binder.plan import XML_NAMESPACE, Binder, Finding, Plan, Slot, merge_languages

T = TypeVar("T")
_XSI = "{http://www.w3.org/2001/XMLSchema-instance}"
_ENGLISH = [(f"{{{XML_NAMESPACE}}}lang", "en")]
_LAST = 1 << 30


class Reading:
    """Reads one document.

    A required value that is missing is None in the result, whatever the annotation says. A value
    that only breaks a facet stays as it is: the writer makes it fit.
    """

    def __init__(self, binder: Binder, file: str, line_offset: int = 0, *, forgiving: bool = False) -> None:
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

    def read(self, cls: type[T], element: Element) -> T:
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
            scalar = slot.scalar
            if scalar.is_free_text and scalar.min_length <= len(text) <= scalar.max_length:
                values[slot.attribute] = text
            else:
                values[slot.attribute] = self._value(slot, text, element)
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
            count = sum([name in values for name in names])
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
        for child in element:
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
                and child.items() == _ENGLISH
                and len(text := child.text or "") <= slot.text_limit
                and not len(child)
            ):
                value = slot.cls(value=text, lang="en")
            elif slot.cls is not None:
                value = self._object(self._plan(slot.cls), child)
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

    def _value(self, slot: Slot, text: str, element: Element) -> Any:
        scalar = slot.scalar
        try:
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
        self.findings.append(Finding(self._line(element), self._field(element, label), value, problem))

    def _line(self, element: Any) -> int:
        return int(element.sourceline or 1) + self._offset

    @staticmethod
    def _field(element: Element, label: str) -> str:
        if label:
            return f"{local_name(element.tag)}/{label}"
        parent = element.getparent()
        return ("" if parent is None else local_name(parent.tag) + "/") + local_name(element.tag)
