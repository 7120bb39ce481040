"""The files that users bring and no converter reads, each with the way forward."""

from __future__ import annotations

import re
import zlib
from collections.abc import Sequence
from typing import NamedTuple

START_BYTES = 4096
_TAR_BYTES = 64 * 1024

_BRIGHTWAY = "then in Python: lcaconv.write(lcaconv.from_brightway(NAME), OUT, to=FORMAT)"
_TABLE = (
    "Import it into the program that it was made for, such as openLCA, SimaPro or Brightway, and export "
    "JSON-LD or SimaPro CSV there. Or build the processes in Python, with lcaconv.Process.create"
)
_FROM_NODE = "Download the data set from the node as XML, or better as a zip with its flows and units"


class Foreign(NamedTuple):
    told: str
    """What it is and what to do, to follow the file's name."""
    endings: tuple[str, ...] = ()
    start: bytes = b""
    """A pattern for its first bytes."""
    inside: str = ""
    """A pattern for a member, if it is a zip archive."""
    likely_data: bool = True
    """False where such a file mostly lies beside the data, so that passing over it is no cause for alarm."""


_BACKUP = Foreign(
    f"is a backup of a Brightway project. Restore it with bw2io.restore_project_directory, {_BRIGHTWAY}"
)
_NODE_JSON = Foreign(
    f"is ILCD data written as JSON, as a node gives it. {_FROM_NODE}",
    start=rb'\W*\{\s*"((process|flow|flowProperty|unitGroup|source|contact)DataSet'
    rb'|(process|flow|flowProperties|unitGroup|source|contact)Information)"\s*:',
)
_KINDS = (
    Foreign(
        "is an openLCA database. In openLCA, restore and open it, choose File > Export > JSON-LD, "
        "and convert that zip",
        (".zolca", "/service.properties"),
        inside=r"service\.properties",
    ),
    Foreign(
        "is a SimaPro database or its backup. Open it in SimaPro, choose File > Export, and there the "
        "data format SimaPro CSV",
        (".nx1", ".spbackup"),
    ),
    Foreign(
        "is from GaBi (LCA for Experts). Open it there, and export the processes as ILCD",
        (".gabidb", ".gabi", ".gbx"),
    ),
    Foreign(
        f"is a Brightway package. Import it with bw2io.BW2Package.import_file, {_BRIGHTWAY}", (".bw2package",)
    ),
    Foreign(
        f"is the database file of a Brightway project. Set that project as current, {_BRIGHTWAY}",
        ("/databases.db",),
    ),
    Foreign(
        f"is a Brightway data package, of matrices only. Open the project that made it, {_BRIGHTWAY}",
        inside=r".*\.indices\.(npy|parquet)",
    ),
    Foreign(
        "is an openLCA library, which holds matrices. Export JSON-LD from the database that it was made of",
        inside=r"A\.np[yz]",
    ),
    Foreign(
        f"is a spreadsheet. {_TABLE}",
        (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
        inside=r"xl/workbook\.(xml|bin)",
    ),
    _NODE_JSON,
    _NODE_JSON._replace(start=rb'\W*\{.*"(processInformation|flowInformation|modellingAndValidation)"\s*:'),
    Foreign(
        f"is a node's list of data sets, without their content. {_FROM_NODE}",
        start=rb'.*(<(\w+:)?dataSetList\b|"startIndex"\s*:.*"data"\s*:)',
        likely_data=False,
    ),
    Foreign(
        "is a kind of archive that is not opened. Unpack it, and convert the folder",
        (".rar", ".tar", ".tgz", ".gz", ".bz2", ".xz", ".zst"),
        rb"Rar!\x1a|\x1f\x8b|BZh\d1AY|\xfd7zXZ|.{257}ustar",
    ),
    Foreign(f"is a table, but no SimaPro CSV. {_TABLE}", (".csv", ".tsv"), likely_data=False),
    Foreign(
        "is a PDF. If it is an EPD, get its ILCD+EPD zip from the programme operator",
        (".pdf",),
        b"%PDF",
        likely_data=False,
    ),
    Foreign(
        f"is a web page. If it shows a data set of an ILCD node: {_FROM_NODE.replace('D', 'd', 1)}",
        start=rb"(?i:\W*<!DOCTYPE html)",
        likely_data=False,
    ),
)


def foreign_file(name: str, start: bytes) -> Foreign | None:
    """By its ending or its first bytes."""
    if _is_project_backup(start):
        return _BACKUP
    name = "/" + name.lower().replace("\\", "/")
    by_start = (kind for kind in _KINDS if kind.start and re.match(kind.start, start, re.S))
    return next((kind for kind in _KINDS if name.endswith(kind.endings)), None) or next(by_start, None)


def foreign_zip(name: str, members: Sequence[str]) -> Foreign | None:
    """Spreadsheets and openLCA's databases are zip archives, but none to look for data in."""
    if any(member.endswith(".spold") or "processes/" in member for member in members):
        return None
    inside = (k for k in _KINDS if k.inside and any(map(re.compile(k.inside).fullmatch, members)))
    return next(inside, None) or foreign_file(name, b"")


def node_json(head: str) -> Foreign | None:
    """It may lie in a folder `processes`, where it would be taken for damaged JSON-LD."""
    return _NODE_JSON if re.match(_NODE_JSON.start, head[:100].encode()) else None


def _is_project_backup(start: bytes) -> bool:
    try:
        tar = zlib.decompressobj(zlib.MAX_WBITS | 16).decompress(start, _TAR_BYTES)
    except zlib.error:
        return False
    return any(name in tar for name in (b".project-name.json", b"/databases.json", b"lci/databases.db"))
