"""A large EcoSpold 1 file as small ones, so that memory does not follow its size and workers can share it."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator

from lcaconv import limits
from lcaconv.converter_kit.samples import Piece, Sample
from lcaconv.converter_kit.xml_carry import NAMESPACE
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import wide_encoding

_PIECE = 512 * 1024
# Comments and CDATA are matched only to be passed over.
_TOKEN = re.compile(rb"<(?:(!--|!\[CDATA\[)|(/?)(?:[\w.-]+:)?dataset(?:\s*>|\s))")
_CLOSERS = {b"!--": b"-->", b"![CDATA[": b"]]>"}
_SIDE = re.compile(rb"<((?:[\w.-]+:)?shared)\s[^>]*" + NAMESPACE.encode() + rb".*</\1\s*>", re.S)


def _chunks(sample: Sample) -> Iterator[bytes]:
    with sample.open() as file:
        chunk = file.read(_PIECE)
        codec = wide_encoding(chunk)
        decoder = codecs.getincrementaldecoder(codec)("replace") if codec else None
        while chunk:
            yield decoder.decode(chunk).encode() if decoder else chunk
            chunk = file.read(_PIECE)


def _parts(sample: Sample) -> Iterator[bytes]:
    """What precedes the first data set, then each data set, then what follows the last."""
    buffer, position, started = bytearray(), 0, False
    for chunk in _chunks(sample):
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


def split(sample: Sample) -> Iterator[Piece]:
    """The pieces, which keep their line numbers, and the carry's shared block if the file has one."""
    parts = _parts(sample)
    header = next(parts)
    root = re.findall(rb"<((?:[\w.-]+:)?ecoSpold)[\s>]", header)
    closing = b"</" + (root[-1] if root else b"ecoSpold") + b">"
    lines = 0

    def piece(body: bytes, end: bytes) -> Piece:
        nonlocal lines
        offset, lines = lines, lines + body.count(b"\n")
        return Piece(header + body + end, offset)

    body, last = b"", next(parts, None)
    if last is None:
        return
    for part in parts:
        if len(body) > _PIECE:
            yield piece(body, closing)
            body = b""
        body, last = body + last, part
    if last.rstrip().endswith(closing) and not _TOKEN.search(last.replace(b"<!--", b"")):
        yield piece(body, _SIDE.sub(b"", last))
    else:
        # The file is cut or broken here. The data sets before it are whole.
        if body:
            yield piece(body, closing)
        yield piece(last, b"")
    if side := _SIDE.search(last):
        yield Piece(side[0], is_side_file=True)
