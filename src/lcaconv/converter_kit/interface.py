"""The steps that a converter offers. The driver calls them in their order; see docs/architecture.md.

A converter's package has `TRAITS` and `recognise`, which load quickly, and `converter.CONVERTER`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Aside, Document, Library
from lcaconv.converter_kit.samples import Piece, Sample
from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.pivot.base import Change, DataSet, Unplaced
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.flow import Property
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log
from lcaconv.reporting.topics import SCHEMA as SCHEMA

M = TypeVar("M")
"""The format's model of one data set."""
L = TypeVar("L", bound=Layout, covariant=True)


class Block(NamedTuple):
    """A carry as a converter handles it: texts to store and give back, without looking into them."""

    version: str
    origin: str | None
    """The format that the data set was first read from."""
    entries: Sequence[tuple[str, str, str]]
    """Name, key and text. The texts are JSON in ASCII."""
    digest: str | None = None
    """On reading: `Converter.digest` of the data set as it is now. It is not stored."""


class Parsed(NamedTuple, Generic[M]):
    """One data set as the format's model."""

    model: M
    log: Log
    carry: Block | None = None
    faults: Log | None = None
    """Where it breaks the format's rules."""
    unplaced: Sequence[Unplaced] = ()


class Lifted(NamedTuple):
    item: DataSet | Property | Aside
    log: Log


class Lowered(NamedTuple, Generic[M]):
    model: M
    exchange_ids: Mapping[str, str]
    """The id that a reader will find, by the id in the pivot."""


class File(NamedTuple):
    path: str
    text: str


Content: TypeAlias = Parsed[M] | Lifted | Block | Log
"""A data set; an object that needs no lifting; the side file of a one-file output; or a word on the file."""


@dataclass
class Lifting:
    """The circumstances of lifting one data set."""

    library: Library
    log: Log
    native: bool = True
    """The data set is in its first format, and was not converted into this one."""
    carry_version: int | None = None
    """Of the data set's carry, if it has one. It tells which release wrote the standard fields."""
    written_repeats: Collection[str] | None = None
    """The fingerprints that `repeats` had when the data set was written, if they are known."""
    repeats: list[str] = field(default_factory=list)
    edited_repeats: list[str] = field(default_factory=list)

    def is_repeat(self, paragraph: str) -> bool:
        """Whether a paragraph for people only repeats what the carry brings back, and so can go."""
        if self.native:
            return False
        self.repeats.append(mark := fingerprint(paragraph))
        if self.written_repeats is None or mark in self.written_repeats:
            return True
        self.edited_repeats.append(paragraph)
        return False


@dataclass
class Lowering(Generic[L]):
    """The circumstances of lowering and writing one data set."""

    layout: L
    log: Log
    native: bool = True
    """The data set was first read from the format that is being written."""

    @property
    def options(self) -> WriterOptions:
        return self.layout.options

    @property
    def as_it_was(self) -> bool:
        """Whether the input's own way to state things stays."""
        return self.native and not self.options.for_importer

    @property
    def repeats_in_full(self) -> bool:
        """Whether the comment takes shortened texts. In a data set's own format, the carry alone does."""
        return not (self.native and self.layout.carry)


class Converter(ABC, Generic[M, L]):
    """It keeps no state. Only the abstract steps are needed."""

    def pieces(self, sample: Sample) -> Iterator[Piece]:
        """A file that was claimed `in_pieces`. Without any piece, it is read whole."""
        return iter(())

    @abstractmethod
    def read(self, document: Document, library: Library) -> Iterator[Content[M]]:
        """Bytes to models. InputError fails the rest of the document."""

    def all_faults(self, document: Document) -> Log:
        """For `validate`: every fault of the data sets that `read` gave up on."""
        return Log(document.name)

    @abstractmethod
    def lift(self, model: M, context: Lifting) -> DataSet:
        """What the standard fields say. InputError fails this data set."""

    def remainder(self, model: M, item: DataSet, found: DataSet, context: Lifting) -> list[Change] | None:
        """What the model holds beyond lowering `item` again. `found` is what `lift` made of the model."""
        return None

    def complete(self, process: Process, context: Lowering[Layout]) -> Process:
        """Add the exchange that the format cannot do without. Only the layout's options are known yet."""
        return process

    def shared_parts(self, process: Process) -> Iterable[Aside]:
        """What `lay_out` must know of a process beyond its head. The first of each kind and key counts."""
        return ()

    @abstractmethod
    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[L, list[File]]:
        """The layout for the processes, and the documents beside them: flows, sources and the like."""

    @abstractmethod
    def lower(self, process: Process, context: Lowering[L]) -> Lowered[M]:
        """The process in standard fields."""

    def with_remainder(self, model: M, changes: list[Change], process: Process, context: Lowering[L]) -> M:
        """Undo `remainder`."""
        return model

    @abstractmethod
    def write(self, model: M, process: Process, context: Lowering[L]) -> File:
        """A model to text."""

    def read_back(self, model: M, document: Document, library: Library) -> M:
        """The model that a reader will find in what `write` gave."""
        models: Iterator[M] = (x.model for x in self.read(document, library) if isinstance(x, Parsed))
        return next(models)

    def digest(self, text: str) -> str | None:
        """A checksum of what `write` gave, whatever its white space. It tells that nothing was edited."""
        return None

    def with_carry(self, text: str, carry: Block) -> str:
        """A written process with the carry where it rides. `read` takes it out again."""
        return text

    def package(self, files: Iterable[tuple[str, bytes]]) -> Iterable[tuple[str, bytes]]:
        """The files of a folder or archive, followed by those that only list what they hold."""
        return files

    def join(
        self, texts: Iterable[str], shared: list[str], side: Callable[[], Block | None]
    ) -> Iterator[str]:
        """Written processes and shared documents as one file. `side` is known once `texts` is used up."""
        raise NotImplementedError("a format that has the trait one_file joins its documents")
