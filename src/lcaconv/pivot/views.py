"""The pivot does not know how it is shown. The package tells it whom to ask."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

VIEWS: dict[str, Callable[[Any], Any]] = {}
"""Of a process: "table" gives HTML, and "frame" a pandas DataFrame."""
