"""Each reader, on the encodings that editors leave behind."""

import documents
import pytest
from documents import save
from support import contents

import lcaconv

NAME = "Ziegelöfen à 950 °C"


@pytest.fixture(params=["es1", "es2", "ilcd", "json"])
def clean(request, tmp_path):
    """The name and text of a file that holds one process."""
    source = save(tmp_path, "source.spold", documents.es2(name=NAME))
    lcaconv.convert(source, tmp_path / "out", to=request.param, carry=False)
    files = contents(tmp_path / "out")
    name = next(n for n in files if request.param == "es1" or "processes/" in n or "datasets/" in n)
    return name.rpartition("/")[2], files[name].decode()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_marked_encoding_is_read(clean, encoding, tmp_path):
    name, text = clean
    (process,) = lcaconv.read(save(tmp_path, name, text.replace("\n", "\r\n").encode(encoding))).processes
    assert process.label == NAME


def test_a_stray_byte_does_not_garble_the_rest(clean, tmp_path):
    name, text = clean
    expected = lcaconv.read(save(tmp_path, name, text)).processes
    data = text.encode().replace("à".encode(), "à".encode("cp1252"), 1)
    assert data != text.encode()
    assert lcaconv.read(save(tmp_path, name, data)).processes == expected


def test_a_stray_byte_is_reported_with_its_line(tmp_path):
    text = documents.es2(name=NAME)
    source = save(tmp_path, "stray.spold", text.encode().replace("à".encode(), b"\xe0"))
    (entry,) = lcaconv.convert(source, tmp_path / "out", to="json").entries("repaired")
    assert "single bytes" in entry.message
    assert entry.lines == (text[: text.index("à")].count("\n") + 1,)
