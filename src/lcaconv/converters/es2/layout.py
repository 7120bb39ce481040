"""What is decided once for all activities of an output."""

from __future__ import annotations

from dataclasses import dataclass, field

from lcaconv.converter_kit.ecospold_sides import FlowUnits
from lcaconv.converter_kit.layout import Layout
from lcaconv.converters.es2.foreign_prose import Described


@dataclass
class Es2Layout(Layout):
    described: dict[str, Described] = field(default_factory=dict)
    flow_units: FlowUnits = field(default_factory=dict)
