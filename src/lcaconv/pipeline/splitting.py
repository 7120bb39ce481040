"""A large EcoSpold 1 file as small ones, so that memory does not follow its size and workers can share it."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from tempfile import mkdtemp

from lcaconv import limits
from lcaconv.converter_kit.interface import CARRY_NAMESPACE
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import wide_encoding
from lcaconv.pipeline.input_files import Files, Member

SPLIT_ABOVE = 2 * 1024**2
_PIECE = 512 * 1024
# Comments and CDATA are matched only to be passed over.
_TOKEN = re.compile(rb"<(?:(!--|!\[CDATA\[)|(/?)(?:[\w.-]+:)?dataset(?:\s*>|\s))")
_CLOSERS = {b"!--": b"-->", b"![CDATA[": b"]]>"}
_SIDE = re.compile(rb"<((?:[\w.-]+:)?shared)\s[^>]*" + CARRY_NAMESPACE.encode() + rb".*</\1\s*>", re.S)


def _chunks(member: Member, files: Files) -> Iterator[bytes]:
    with files.open(member) as file:
        chunk = file.read(_PIECE)
        codec = wide_encoding(chunk)
        decoder = codecs.getincrementaldecoder(codec)("replace") if codec else None
        while chunk:
            yield decoder.decode(chunk).encode() if decoder else chunk
            chunk = file.read(_PIECE)


def _parts(member: Member, files: Files) -> Iterator[bytes]:
    """What precedes the first data set, then each data set, then what follows the last."""
    buffer, position, started = bytearray(), 0, False
    for chunk in _chunks(member, files):
        buffer += chunk
        if len(buffer) > limits.DOCUMENT_BYTES:
            raise InputError(f"a data set is larger than the limit of {limits.DOCUMENT_BYTES // 1024**2} MB")
        while token := _TOKEN.search(buffer, position):
            opener, is_end, start, end = token[1], token[2], token.start(), token.end()
            if opener:
                position = buffer.find(_CLOSERS[bytes(opener)], end)
                if position < 0:
                    position = start
                    break
            elif is_end or not started:
                cut = end if is_end else start
                yield bytes(buffer[:cut])
                del buffer[:cut]
                position, started = end - cut, True
            else:
                position = end
        else:
            position = max(position, len(buffer) - 200)
    yield bytes(buffer)


def split(member: Member, files: Files, scratch: Path) -> tuple[list[Member], list[Member]]:
    """The pieces, which keep their line numbers, and the carry's shared block if the file has one."""
    folder = Path(mkdtemp(dir=scratch))
    parts = _parts(member, files)
    header = next(parts)
    root = re.findall(rb"<((?:[\w.-]+:)?ecoSpold)[\s>]", header)
    closing = b"</" + (root[-1] if root else b"ecoSpold") + b">"
    pieces: list[Member] = []
    lines = 0

    def store(name: str, data: bytes) -> Member:
        (folder / name).write_bytes(data)
        return member._replace(path=str(folder / name), inner=None, size=len(data), line_offset=lines)

    def add(body: bytes, end: bytes) -> None:
        nonlocal lines
        pieces.append(store(str(len(pieces)), header + body + end))
        lines += body.count(b"\n")

    body, last = b"", next(parts, None)
    if last is None:
        return [member], []
    for part in parts:
        if len(body) > _PIECE:
            add(body, closing)
            body = b""
        body, last = body + last, part
    side = _SIDE.search(last)
    if last.rstrip().endswith(closing) and not _TOKEN.search(last.replace(b"<!--", b"")):
        add(body, _SIDE.sub(b"", last))
    else:
        # The file is cut or broken here. The data sets before it are whole.
        if body:
            add(body, closing)
        add(last, b"")
    return pieces, [store("side", side[0])] if side else []
