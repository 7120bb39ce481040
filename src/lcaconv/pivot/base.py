"""What all pivot objects have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, Field, JsonValue

Text: TypeAlias = dict[str, str]
"""One text in several languages, by language code: ``{"en": "steel", "de": "Stahl"}``."""


def plain(text: Text, language: str = "en") -> str:
    """The text in the wanted language, else in the first one that it has."""
    return text.get(language) or next(iter(text.values()), "")


def text_field(title: str | None = None) -> Any:
    """A text that is empty by default. Its title is its label where it has to go into a comment."""
    return Field(default_factory=dict, title=title)


def list_field(title: str | None = None) -> Any:
    """A list that is empty by default."""
    return Field(default_factory=list, title=title)


class Model(BaseModel):
    """The base of the pivot's classes."""

    model_config = ConfigDict(
        extra="forbid",
        ser_json_inf_nan="strings",
    )

    def _with(self, **changes: object) -> Self:
        """A shallow copy with some fields changed. Pipeline steps never change their argument."""
        values = self.__dict__.copy()
        values.update(changes)
        return assemble(type(self), values)  # type: ignore[no-any-return]

    if not TYPE_CHECKING:

        def __setattr__(self, name: str, value: object) -> None:
            if (stated := self.__pydantic_fields_set__) is _NONE_STATED:
                _SET_STATED(self, stated := set())
                _SET_PRIVATE(self, None)
            if name in (values := self.__dict__):
                values[name] = value
                stated.add(name)
            else:
                super().__setattr__(name, value)

    def __eq__(self, other: object) -> bool:
        # Every exchange is compared with its written form, and pydantic's own way checks much else.
        return type(self) is type(other) and self.__dict__ == other.__dict__

    def __reduce__(self) -> tuple[Any, ...]:
        # Every data set is pickled between the two passes; pydantic's own way is slower.
        return assemble, (type(self), self.__dict__)


_SET_VALUES, _SET_STATED, _SET_EXTRA, _SET_PRIVATE = (
    vars(BaseModel)[name].__set__
    for name in ("__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")
)
_NONE_STATED: set[str] = set()
"""Shared until a field is assigned to, as an empty set is a sixth of an exchange."""


def assemble(cls: type[Model], values: dict[str, object], shape: object = None) -> Any:
    """Without validation. An exchange has its `shape` until it is changed; see `shapes`."""
    made = object.__new__(cls)
    _SET_VALUES(made, values)
    _SET_STATED(made, _NONE_STATED)
    _SET_EXTRA(made, None)
    _SET_PRIVATE(made, shape)
    return made


# Pickles of earlier releases name it so.
_assemble = assemble


class Change(NamedTuple):
    """One value to put back, as long as the place still holds what it held when this was noted."""

    path: str
    """Steps joined by ``/``: a field, ``key=value`` for a list item, or ``#index:length``."""
    was: str
    """A fingerprint of what the place held; empty if it held nothing."""
    value: JsonValue
    """The value to put there; None to remove what is there."""


class Unplaced(Model):
    """XML that its schema allows nowhere, or a value that could not be understood."""

    path: str
    xml: str


class DataSet(Model):
    """An object with an identity of its own: a process, flow, source, contact, quantity or unit group."""

    id: str
    version: list[int] = Field(default_factory=list, title="Version")
    """Most significant number first, without trailing zeros."""
    remainder: dict[str, list[Change]] = Field(default_factory=dict, repr=False)
    """By format: bookkeeping and spellings of the file that writing the typed fields would not give."""
    unplaced: list[Unplaced] = Field(default_factory=list, repr=False)
