"""to_brightway and from_brightway."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from lcaconv.api import _take, progress_of
from lcaconv.errors import UsageError
from lcaconv.inventory import Inventory
from lcaconv.pipeline.input_reader import Progress, input_reader
from lcaconv.pipeline.options import PathLike, Paths, as_paths
from lcaconv.reporting.report import Report

# About how much of the time the first pass takes.
_READING = 0.6


def _require_bw2data() -> None:
    advice = 'Install it in a clone of lcaconv: pip install ".[brightway]"'
    try:
        import bw2data
    except ImportError as error:
        raise UsageError(f"This needs the package bw2data ({error}). {advice}") from None
    if not hasattr(bw2data, "labels"):
        raise UsageError(f"This needs bw2data 4, which is Brightway 2.5. {advice}")


def to_brightway(
    inputs: Paths | Inventory,
    database: str,
    *,
    biosphere: str | None = None,
    background: str | Iterable[str] | None = None,
    force: bool = False,
    flows: PathLike | None = None,
    from_: str | None = None,
    ignore_carry: bool = False,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Report:
    """Write files of any format, or an inventory, as a database of the current Brightway project.

    Elementary flows move to `biosphere`, by default the project's, with the help of a mapping CSV in `flows`.
    Inputs also link into the `background` databases. Only `force` replaces a database. After an exception,
    the project is as it was.
    """
    _require_bw2data()
    from lcaconv.brightway.into import Destination

    names = [background] if isinstance(background, str) else list(dict.fromkeys(background or ()))
    destination = Destination(database, biosphere, names, force)
    options, report = destination.options(flows, ignore_carry), Report("brightway", Path(database))
    with progress_of(progress) as tell, input_reader(options, report, jobs) as reader:
        reader.progress = lambda share: tell(_READING * share)
        if isinstance(inputs, Inventory):
            if lookup is not None:
                reader.read([], as_paths(lookup))
            _take(inputs, reader)
        elif paths := as_paths(inputs):
            reader.read(paths, as_paths(lookup), from_)
        else:
            raise UsageError("Name at least one input.")
        reader.require_data()
        reader.progress = lambda share: tell(_READING + (1 - _READING) * share)
        destination.write(reader)
    return report


def from_brightway(database: str) -> Inventory:
    """Read a database of the current Brightway project into memory, as Brightway calculates it.

    A node that cannot be read is named in the inventory's `report`.
    """
    _require_bw2data()
    from lcaconv.brightway.out_of import read_database

    return read_database(database)
