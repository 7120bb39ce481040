"""Data sets that only their own format has a place for."""

from __future__ import annotations

from pydantic import JsonValue

from lcaconv.pivot.base import DataSet, Text, text_field


class NativeDataSet(DataSet):
    """Such as a location with its geometry. Its own format writes it again, and the others carry it."""

    format: str
    kind: str
    name: Text = text_field()
    content: JsonValue = None
