"""What a file says beyond the pivot's typed fields: context ids, numbering, foreign XML, spellings.

It is measured, not listed by hand: lower what was lifted, and compare that with what was read.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from decimal import Decimal
from functools import cache
from operator import attrgetter
from typing import Any, TypeVar

from lcaconv.formats.binder import Binder, Plan, Slot, Stamped
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import apply, fingerprint, key_of, step

T = TypeVar("T")
FOREIGN = "foreign XML"
FOREIGN_ATTRIBUTES = "foreign attributes"


@cache
def _getter(plan: Plan) -> Callable[[object], tuple[Any, ...]]:
    """Fetches the values of all slots at once. The last two names only make sure that it gives a tuple."""
    return attrgetter(*(slot.attribute for slot in plan.slots), "__class__", "__class__")


def _in_order(slot: Slot, value: Any) -> Any:
    """The order of a text's languages means nothing, and other formats do not keep it."""
    if slot.one_per_language and len(value) > 1:
        return sorted(value, key=lambda text: "" if text.lang in (None, "en") else text.lang)
    return value


def _by_key(items: list[Any], key: str) -> dict[str, Any]:
    """An id that repeats gets a name that no item has, so its item is added again. A language does not."""
    found: dict[str, Any] = {}
    for index, item in enumerate(items):
        value = getattr(item, key)
        name = key_of(value or "en" if key == "lang" else value)
        found[f"{name}~{index}" if name in found and key == "id" else name] = item
    return found


def additions(changes: list[Change]) -> list[Change]:
    """Of a data set that lcaconv converted into its format, only what others have added counts."""
    return [change for change in changes if not change.was]


class Remainder:
    """Measures and restores the remainder of one format. Its paths use the names in the XML."""

    def __init__(self, binder: Binder, keys: Mapping[type, str], whole: Collection[type] = ()) -> None:
        """`keys` names the field that identifies an item of a list; `whole` are never taken apart."""
        self._binder = binder
        self._keys = keys
        self._whole = whole

    def measure(self, lowered: object, read: object, root: str) -> list[Change]:
        changes: list[Change] = []
        self._compare(lowered, read, root, changes)
        return changes

    def restore(self, lowered: T, changes: list[Change], root: str) -> T:
        changes = [change for change in changes if change.path.startswith(root + "/")]
        if not changes:
            return lowered
        tree = {root: self._plain(lowered)}
        try:
            apply(tree, changes)
            restored: T = self._model(type(lowered), tree[root])
        except (TypeError, ValueError, AttributeError, LookupError, ArithmeticError):
            # A remainder comes from files too. A damaged one costs only itself.
            return lowered
        return restored

    def _compare(self, old: Any, new: Any, path: str, out: list[Change]) -> None:
        plan = self._binder.plan(type(new))
        values = _getter(plan)
        for slot, a, b in zip(plan.slots, values(old), values(new), strict=False):
            if a is b or a == b:
                continue
            here = f"{path}/{slot.label}"
            if slot.is_list:
                if b or not slot.required:
                    self._compare_lists(slot, a, b, here, out)
            elif b is None:
                if not slot.required and slot.name != "refObjectId":
                    out.append(Change(here, fingerprint(self._plain(a)), None))
            elif slot.cls is None:
                if self._is_worth_keeping(slot, a, b):
                    out.append(Change(here, fingerprint(self._plain(a)), self._plain(b)))
            elif a is None or slot.cls in self._whole:
                out.append(Change(here, fingerprint(self._plain(a)), self._plain(b)))
            else:
                self._compare(a, b, here, out)
        if plan.wildcard and (foreign := getattr(new, plan.wildcard)):
            out.append(Change(f"{path}/{FOREIGN}", "", foreign))
        if plan.any_attributes:
            a, b = getattr(old, plan.any_attributes), getattr(new, plan.any_attributes)
            for key in (key for key in a | b if a.get(key) != b.get(key)):
                out.append(
                    Change(f"{path}/{FOREIGN_ATTRIBUTES}/{step(key)}", fingerprint(a.get(key)), b.get(key))
                )

    def _compare_items(self, old: Any, new: Any, path: str, out: list[Change]) -> None:
        if not (isinstance(new, Stamped) and isinstance(old, Stamped) and new.fills_holes_like(old)):
            if old != new:
                self._compare(old, new, path, out)
            return
        known = new.stencil.known.get(self)
        if known is None or known[0] is not old.stencil:
            known = new.stencil.known[self] = old.stencil, []
            if old != new:
                self._compare(old, new, "", known[1])
        for within, was, value in known[1]:
            out.append(Change(path + within, was, value))

    @staticmethod
    def _is_worth_keeping(slot: Slot, old: Any, new: Any) -> bool:
        if type(new) is str:
            if (old or "").strip() == new.strip() or (
                slot.required and not new.strip() and slot.name == "value"
            ):
                return False
            # The address of a neighbouring file follows from the layout of the output.
            if slot.name == "uri" and old and old.startswith("../") and "://" not in new:
                return False
        elif old != old and new != new:
            return False
        return slot.scalar.problem(new) is None

    def _compare_lists(
        self, slot: Slot, old: list[Any], new: list[Any], path: str, out: list[Change]
    ) -> None:
        old, new = _in_order(slot, old), _in_order(slot, new)
        key = self._keys.get(slot.cls or object) or ("lang" if slot.one_per_language else None)
        if key and slot.cls:
            before, after = _by_key(old, key), _by_key(new, key)
            if len(before) == len(old) and len(after) == len(new):
                label = next(s.label for s in self._binder.plan(slot.cls).slots if s.attribute == key)
                # Items whose key was invalid have got another one, and are told by their place instead.
                if not any("~" in name for name in before) and (
                    before.keys() == after.keys() or len(old) != len(new)
                ):
                    for name, item in after.items():
                        here = f"{path}/{label}={step(name)}"
                        if name not in before:
                            out.append(Change(here, "", self._plain(item)))
                        else:
                            self._compare_items(before[name], item, here, out)
                    for name in (name for name in before if name not in after):
                        out.append(
                            Change(
                                f"{path}/{label}={step(name)}", fingerprint(self._plain(before[name])), None
                            )
                        )
                    return
        if slot.cls and len(old) == len(new):
            for index, (a, b) in enumerate(zip(old, new, strict=True)):
                self._compare_items(a, b, f"{path}/#{index}:{len(old)}", out)
        else:
            out.append(Change(path, fingerprint(self._plain(old) or None), self._plain(new) or None))

    def _plain(self, value: Any) -> Any:
        if value is None or isinstance(value, str | float | int):
            return value
        if isinstance(value, list):
            return [self._plain(item) for item in value]
        if isinstance(value, Decimal):
            return f"{value:f}"
        plan = self._binder.plan(type(value))
        tree = {
            slot.label: self._plain(_in_order(slot, item))
            for slot in plan.slots
            if (item := getattr(value, slot.attribute)) is not None and item != []
        }
        for name, label in ((plan.wildcard, FOREIGN), (plan.any_attributes, FOREIGN_ATTRIBUTES)):
            if name and (foreign := getattr(value, name)):
                tree[label] = foreign.copy()
        return tree

    def _model(self, cls: type, tree: dict[str, Any]) -> Any:
        plan = self._binder.plan(cls)
        made = self._binder.blank(cls)
        for slot in plan.slots:
            if (value := tree.get(slot.label)) is not None:
                items = [self._item(slot, item) for item in (value if slot.is_list else [value])]
                setattr(made, slot.attribute, items if slot.is_list else items[0])
        if plan.wildcard and FOREIGN in tree:
            setattr(made, plan.wildcard, [str(xml) for xml in tree[FOREIGN]])
        if plan.any_attributes and FOREIGN_ATTRIBUTES in tree:
            setattr(made, plan.any_attributes, {str(k): str(v) for k, v in tree[FOREIGN_ATTRIBUTES].items()})
        return made

    def _item(self, slot: Slot, value: Any) -> Any:
        if slot.cls:
            return self._model(slot.cls, value)
        made = slot.scalar.kind(value)
        if isinstance(made, Decimal) and not made.is_finite():
            raise ValueError(value)
        return made
