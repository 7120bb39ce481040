"""From an input that has been read to its output: one package, or an archive for each process."""

from __future__ import annotations

from pathlib import Path

from lcaconv.format_table import Format
from lcaconv.pipeline.input_reader import InputReader
from lcaconv.pipeline.output_writer import OutputWriter
from lcaconv.pipeline.salt import SaltedLinker
from lcaconv.pipeline.separate_archives import write_archives
from lcaconv.pipeline.system_check import checked_linker, receiver_of


def write_output(reader: InputReader, target: Format, path: Path) -> None:
    options = reader.options
    linker = checked_linker(reader.roster, reader.catalogue, receiver_of(options), reader.report)
    heads = reader.roster.all_heads()
    if options.salt:
        linker = SaltedLinker(linker, reader.heads, options.salt)
        heads = linker.heads(heads)
    if options.separate:
        write_archives(reader, target, path, linker, heads)
    else:
        OutputWriter(reader, target, path).run(linker, heads)
