"""Dataclasses to XML that is valid by construction. What had to be changed for that is a finding."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from lxml import etree

from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import namespace_of, parse_xml
from lcaconv.formats.binder.plan import XML_NAMESPACE, Binder, Finding, Plan, Slot, merge_languages
from lcaconv.formats.binder.scalars import clean, escape_attribute, escape_text
from lcaconv.formats.binder.stencils import GAP, Stamped, emptied

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_KNOWN_PREFIXES = {"http://openlca.org/ilcd-extensions": "olca", XML_NAMESPACE: "xml"}
_MOST_LANGUAGES = 50


@lru_cache(256)
def _attribute_name(key: str) -> etree.QName | None:
    try:
        name = etree.QName(key)
        etree.Element("e", nsmap={"p": name.namespace or "urn:none"})
    except ValueError:
        return None
    return name


def _opening(slot: Slot, lang: str | None) -> str | None:
    language = slot.plan.attributes[0]
    if not lang or language.write(lang) != lang or language.scalar.fit(lang) != lang:
        return None
    opening = f'<{slot.written} {language.written}="{lang}">'
    if len(slot.openings) < _MOST_LANGUAGES:
        slot.openings[lang] = opening
    return opening


class Writing:
    """Writes one document, and changes the model to what it wrote."""

    def __init__(self, binder: Binder) -> None:
        self.binder = binder
        self.findings: list[Finding] = []
        self.shortened: dict[str, str] = {}
        """The full texts, by what was written for them."""
        self._out: list[str] = []
        self._late: object = None
        self._late_at: tuple[int, int, str, str] | None = None

    def write(
        self,
        model: object,
        tag: str,
        namespaces: Mapping[str, str],
        *,
        indent: str = "",
        late: tuple[object, Callable[[dict[str, str]], None]] | None = None,
    ) -> str:
        """The model as an element, which declares the given namespaces by prefix.

        `late` is a part of the model, and a function that adds the shortened texts to it.
        """
        self._out, self._late_at = [], None
        self._late = late[0] if late else None
        declared = "".join(
            f' xmlns{":" if prefix else ""}{prefix}="{uri}"' for prefix, uri in namespaces.items()
        )
        self._object(model, tag, indent, False, declared)
        out = self._out
        if late and self.shortened and self._late_at:
            start, end, late_tag, late_indent = self._late_at
            late[1](dict(self.shortened))
            self._out = []
            self._object(late[0], late_tag, late_indent, False)
            out[start:end] = self._out
        return "".join(out)

    def _object(self, model: Any, tag: str, indent: str, optional: bool, declared: str = "") -> bool:
        plan = self.binder.plan(type(model))
        out = self._out
        start = len(out)
        head = f"{indent}<{tag}{declared}"
        for slot in plan.attributes:
            value = getattr(model, slot.attribute)
            if value is None:
                if not slot.required:
                    continue
                if optional and self._is_blank(plan, model):
                    return False
            elif (text := slot.write(value)) is not None:
                head += f' {slot.written}="{text}"'
                continue
            if (text := self._text(model, slot, value, tag)) is not None:
                text = escape_attribute(text) if slot.scalar.kind is str else text
                head += f' {slot.written}="{text}"'
        if plan.any_attributes and (extra := getattr(model, plan.any_attributes)):
            head += self._other_attributes(plan, extra)
        if plan.text is not None:
            value = getattr(model, plan.text.attribute)
            if value is None or (text := plan.text.write(value)) is None:
                if (text := self._text(model, plan.text, value, tag, optional)) is None:
                    return False
                text = escape_text(text)
            out.append(f"{head}>{text}</{tag}>\n")
            return True
        out.append(head + ">\n")
        inner = indent + " "
        for required, names in plan.choices:
            if not self._choose(plan, model, required, names, tag, optional):
                del out[start:]
                return False
        for slot in plan.elements:
            value = getattr(model, slot.attribute)
            if not (value or slot.required) and (value is None or slot.is_list):
                continue
            if slot.is_list:
                if value and not (slot.text_limit > 0 and self._texts(slot, value, inner)):
                    self._list(model, slot, value, tag, inner)
                if not slot.required or getattr(model, slot.attribute):
                    continue
            elif value is not None:
                if slot.cls is None and (text := slot.write(value)) is not None:
                    out.append(f"{inner}<{slot.written}>{text}</{slot.written}>\n")
                elif not self._child(model, slot, value, tag, inner, not slot.required):
                    setattr(model, slot.attribute, None)
                continue
            if optional and self._is_blank(plan, model):
                del out[start:]
                return False
            self._fill(model, slot, tag, inner)
        if plan.wildcard and (foreign := getattr(model, plan.wildcard)):
            out.extend(f"{inner}{xml}\n" for xml in map(self._foreign, foreign, [plan] * len(foreign)) if xml)
        if len(out) > start + 1:
            out.append(f"{indent}</{tag}>\n")
        elif plan.needs_content:
            del out[start:]
            return False
        else:
            out[start] = head + "/>\n"
        if model is self._late:
            self._late_at = (start, len(out), tag, indent)
        return True

    def _texts(self, slot: Slot, items: list[Any], indent: str) -> bool:
        """Most elements are texts with a language. False if one of them needs more than escaping."""
        if len(items) > 1 and (
            len(items) > slot.max_occurs
            or (slot.one_per_language and len({item.lang for item in items}) < len(items))
        ):
            return False
        content: Any = slot.plan.text
        xml = ""
        for item in items:
            opening = slot.openings.get(item.lang) or _opening(slot, item.lang)
            if not opening or item.value is None or (text := content.write(item.value)) is None:
                return False
            xml += f"{indent}{opening}{text}</{slot.written}>\n"
        self._out.append(xml)
        return True

    def _stamped(self, slot: Slot, row: Any, indent: str) -> bool:
        """False if the row is not valid as it stands."""
        known = row.stencil.known
        if (parts := known.get(indent)) is None:
            parts = known[indent] = self._around_holes(slot, row, indent)
        if not parts:
            return False
        xml = parts[0]
        for number, hole in enumerate(slot.hole_slots, 1):
            if (value := getattr(row, hole.attribute)) is None or (text := hole.write(value)) is None:
                return False
            xml += text + parts[number]
        self._out.append(xml)
        return True

    def _around_holes(self, slot: Slot, row: Any, indent: str) -> list[str]:
        trial, model = Writing(self.binder), row.plain()
        trial._object(model, slot.written, indent, True)
        found = emptied("".join(trial._out), slot.marks)
        if (
            trial.findings
            or not found
            or model != row
            or None in map(model.__getattribute__, row.stencil.holes)
        ):
            return []
        return found[0].split(GAP)

    def _list(self, model: object, slot: Slot, items: list[Any], tag: str, indent: str) -> None:
        if slot.one_per_language and len(items) > 1:
            for item in items:
                item.lang = item.lang and self.binder.plan(type(item)).attributes[0].scalar.fit(item.lang)
            items = merge_languages(items)
        if len(items) == 1 and slot.text_limit > 0 and items[0].lang == "en":
            text = items[0].value
            if len(text) <= slot.text_limit and text.isprintable():
                self._out.append(
                    f'{indent}<{slot.written} xml:lang="en">{escape_text(text)}</{slot.written}>\n'
                )
                return
        kept = []
        if slot.cls is not None:
            for item in items[: slot.max_occurs]:
                if slot.holes and isinstance(item, Stamped):
                    if self._stamped(slot, item, indent):
                        kept.append(item)
                        continue
                    item = item.plain()
                if self._object(item, slot.written, indent, True):
                    kept.append(item)
        else:
            for item in items[: slot.max_occurs]:
                if (value := self._fit(slot, item, tag)) is not None:
                    text = escape_text(slot.scalar.format(value))
                    self._out.append(f"{indent}<{slot.written}>{text}</{slot.written}>\n")
                    kept.append(value)
        setattr(model, slot.attribute, kept)

    def _child(self, model: object, slot: Slot, value: Any, tag: str, indent: str, optional: bool) -> bool:
        if slot.cls is not None:
            return self._object(value, slot.written, indent, optional)
        text = self._text(model, slot, value, tag)
        if text is not None:
            self._out.append(f"{indent}<{slot.written}>{escape_text(text)}</{slot.written}>\n")
        return text is not None

    def _text(self, model: object, slot: Slot, value: Any, tag: str, optional: bool = False) -> str | None:
        scalar = slot.scalar
        if value is not None:
            is_clean = scalar.kind is not str or value.isprintable()
            if is_clean and ((scalar.is_free and not scalar.is_free_text) or scalar.problem(value) is None):
                return scalar.format(value)
            value = self._fit(slot, value, tag)
        if value is None and slot.required and not optional:
            value = scalar.filler()
            self.findings.append(Finding(None, f"{tag}/{slot.label}", scalar.format(value), "filled in"))
        setattr(model, slot.attribute, value)
        return None if value is None else scalar.format(value)

    def _fit(self, slot: Slot, value: Any, tag: str) -> Any:
        scalar = slot.scalar
        if scalar.kind is str:
            value = clean(value)
        if (problem := scalar.problem(value)) is None:
            return value
        if scalar.is_too_long(value):
            value = value.strip()
        fitted = scalar.fit(value)
        if scalar.is_too_long(value):
            self.shortened[fitted] = value
            problem = f"shortened to {scalar.max_length} characters"
        field = tag if slot.attribute == "value" else f"{tag}/{slot.label}"
        self.findings.append(Finding(None, field, str(value), problem))
        return fitted

    def _fill(self, model: object, slot: Slot, tag: str, indent: str) -> None:
        value = self.binder.blank(slot.cls) if slot.cls else slot.scalar.filler()
        if slot.cls and (text := self.binder.plan(slot.cls).text):
            setattr(value, text.attribute, text.scalar.filler())
        self.findings.append(Finding(None, f"{tag}/{slot.label}", None, "filled in"))
        self._child(model, slot, value, tag, indent, False)
        setattr(model, slot.attribute, [value] if slot.is_list else value)

    def _choose(
        self, plan: Plan, model: object, required: bool, names: Any, tag: str, optional: bool
    ) -> bool:
        """Leave one of the alternatives. False if there is none and the element can go."""
        chosen = None
        for name in names:
            if (value := getattr(model, name)) is not None:
                slot = next(slot for slot in plan.elements if slot.attribute == name)
                usable = chosen is None and (slot.cls is not None or slot.scalar.problem(value) is None)
                if usable:
                    chosen = name
                else:
                    self.findings.append(Finding(None, f"{tag}/{slot.label}", str(value), "left out"))
                    setattr(model, name, None)
        if chosen is None and required:
            if optional and not plan.attributes:
                return False
            slot = next(slot for slot in plan.elements if slot.attribute == names[0])
            setattr(model, names[0], self.binder.blank(slot.cls) if slot.cls else slot.scalar.filler())
            self.findings.append(Finding(None, f"{tag}/{slot.label}", None, "filled in"))
        return True

    def _is_blank(self, plan: Plan, model: object) -> bool:
        values = [getattr(model, slot.attribute) for slot in plan.slots]
        return all(
            value in (None, "", [])
            or (slot.cls and not slot.is_list and self._is_blank(self.binder.plan(slot.cls), value))
            for slot, value in zip(plan.slots, values, strict=True)
        )

    def _other_attributes(self, plan: Plan, attributes: Mapping[str, str]) -> str:
        prefixes: dict[str, str] = {}
        written = ""
        for key, value in attributes.items():
            if (name := _attribute_name(key)) is None:
                continue
            if name.namespace:
                prefix = _KNOWN_PREFIXES.get(name.namespace, f"x{len(prefixes)}")
                key = f"{prefixes.setdefault(name.namespace, prefix)}:{name.localname}"
            elif not plan.admits_anything or key in plan.by_attribute or key == "xmlns":
                continue
            written += f' {key}="{escape_attribute(clean(value))}"'
        prefixes.pop(XML_NAMESPACE, None)
        return "".join(f' xmlns:{p}="{escape_attribute(uri)}"' for uri, p in prefixes.items()) + written

    def _foreign(self, xml: object, plan: Plan) -> str | None:
        """Foreign XML comes from files, so it is parsed again and not pasted."""
        try:
            element, _ = parse_xml(str(xml).encode("utf-8", "replace"), "foreign XML")
        except InputError:
            element = None
        if element is None or not (
            plan.admits_anything or namespace_of(element.tag) not in ("", plan.namespace)
        ):
            self.findings.append(Finding(None, "foreign XML", str(xml), "left out"))
            return None
        text = etree.tostring(element, encoding="unicode")
        if None not in element.nsmap:
            # Children without a namespace must not fall into the document's.
            text = re.sub(r"^<[^\s/>]+", r'\g<0> xmlns=""', text)
        return text
