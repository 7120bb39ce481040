"""Convert life cycle inventory data between EcoSpold 1, EcoSpold 2 and ILCD.

The names exported here are the public interface. Every module below is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from lcaconv.errors import InputError, LcaconvError, OutputError, UsageError
from lcaconv.pivot import views as _views

if TYPE_CHECKING:
    from lcaconv.analysis.comparison import diff
    from lcaconv.analysis.contents import Inspection, ListedProcess, UnlinkedInput
    from lcaconv.analysis.differences import Diff, Difference
    from lcaconv.analysis.inspection import inspect
    from lcaconv.analysis.problems import Problem, Validation
    from lcaconv.analysis.validation import validate
    from lcaconv.api import convert, read, write
    from lcaconv.brightway.calls import from_brightway, to_brightway
    from lcaconv.inventory import Inventory
    from lcaconv.pipeline.input_reader import Progress
    from lcaconv.pivot.allocation_sets import AllocationSet
    from lcaconv.pivot.documentation import (
        Administration,
        Es2Part,
        Geography,
        Modelling,
        Period,
        Review,
        Technology,
    )
    from lcaconv.pivot.epd import ModuleAmount, Scenario
    from lcaconv.pivot.flow import Classification, Flow, Property, Quantity, Unit, UnitGroup
    from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process, ProductionVolume, Provider
    from lcaconv.pivot.references import Citation, Contact, Party, Source
    from lcaconv.pivot.uncertainty import (
        Beta,
        Binomial,
        Gamma,
        LogNormal,
        Normal,
        Triangular,
        Uncertainty,
        Undefined,
        Uniform,
    )
    from lcaconv.reporting.entries import Entry, Kind
    from lcaconv.reporting.report import Report, UnmappedFlow
    from lcaconv.saving import save_report, save_unmapped

__version__ = "0.1.0"

# Imported on first use, so that `lcaconv --help` starts at once.
_HOMES = {
    "analysis.comparison": "diff",
    "analysis.contents": "Inspection ListedProcess UnlinkedInput",
    "analysis.differences": "Diff Difference",
    "analysis.inspection": "inspect",
    "analysis.problems": "Problem Validation",
    "analysis.validation": "validate",
    "api": "convert read write",
    "brightway.calls": "from_brightway to_brightway",
    "inventory": "Inventory",
    "pipeline.input_reader": "Progress",
    "pivot.allocation_sets": "AllocationSet",
    "pivot.documentation": "Administration Es2Part Geography Modelling Period Review Technology",
    "pivot.epd": "ModuleAmount Scenario",
    "pivot.flow": "Classification Flow Property Quantity Unit UnitGroup",
    "pivot.process": "Exchange ImpactResult Parameter Process ProductionVolume Provider",
    "pivot.references": "Citation Contact Party Source",
    "pivot.uncertainty": "Beta Binomial Gamma LogNormal Normal Triangular Uncertainty Undefined Uniform",
    "reporting.entries": "Entry Kind",
    "reporting.report": "Report UnmappedFlow",
    "saving": "save_report save_unmapped",
}

_views.VIEWS.update(
    table=lambda process: import_module("lcaconv.reporting.exchanges").exchange_table(process),
    frame=lambda process: import_module("lcaconv.reporting.exchanges").exchange_frame([process]),
)

__all__ = [
    "Administration",
    "AllocationSet",
    "Beta",
    "Binomial",
    "Citation",
    "Classification",
    "Contact",
    "Diff",
    "Difference",
    "Entry",
    "Es2Part",
    "Exchange",
    "Flow",
    "Gamma",
    "Geography",
    "ImpactResult",
    "InputError",
    "Inspection",
    "Inventory",
    "Kind",
    "LcaconvError",
    "ListedProcess",
    "LogNormal",
    "Modelling",
    "ModuleAmount",
    "Normal",
    "OutputError",
    "Parameter",
    "Party",
    "Period",
    "Problem",
    "Process",
    "ProductionVolume",
    "Progress",
    "Property",
    "Provider",
    "Quantity",
    "Report",
    "Review",
    "Scenario",
    "Source",
    "Technology",
    "Triangular",
    "Uncertainty",
    "Undefined",
    "Uniform",
    "Unit",
    "UnitGroup",
    "UnlinkedInput",
    "UnmappedFlow",
    "UsageError",
    "Validation",
    "convert",
    "diff",
    "from_brightway",
    "inspect",
    "read",
    "save_report",
    "save_unmapped",
    "to_brightway",
    "validate",
    "write",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"lcaconv.{home}"), name)
        raise AttributeError(f"module 'lcaconv' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
