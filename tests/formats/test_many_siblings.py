"""The work does not grow with the square of what a file holds, and past a limit it stops."""

from types import SimpleNamespace

import pytest
from documents import es1, es2, save
from lxml import etree
from support import contents

import lcaconv
from lcaconv import Kind, limits
from lcaconv.formats.binder import detach, parsing, reading
from lcaconv.formats.binder.plan import merge_languages

FOREIGN = '<x:a xmlns:x="urn:x"/>'


def ilcd(folder):
    lcaconv.convert(save(folder, "a.spold", es2()), folder / "ilcd", to="ilcd", carry=False)
    (text,) = (data for name, data in contents(folder / "ilcd").items() if "/processes/" in name)
    return text.decode()


@pytest.mark.parametrize("sibling", ["<a/>", FOREIGN])
@pytest.mark.parametrize(
    ("document", "before"),
    [
        (lambda _: es1(), "</flowData>"),
        (lambda _: es1(), "</ecoSpold>"),
        (lambda _: es2(), "</activityDataset>"),
        (lambda _: es2(), "</ecoSpold>"),
        (ilcd, "</exchanges>"),
    ],
)
def test_reading_stops_at_the_limit_of_unknown_elements(document, before, sibling, tmp_path, monkeypatch):
    save(tmp_path, "in/bad.xml", document(tmp_path).replace(before, sibling * 1000 + before))
    save(tmp_path, "in/good.xml", es1())
    kept = []
    monkeypatch.setattr(limits, "UNKNOWN_PARTS", 100)
    monkeypatch.setattr(reading, "canonical", lambda element: kept.append(1) or parsing.canonical(element))
    report = lcaconv.read(tmp_path / "in").report
    (failure,) = report.entries(Kind.FAILED)
    assert (failure.file[-7:], "limit of 100 " in failure.message, report.processes) == ("bad.xml", True, 1)
    assert len(kept) <= 101


def test_too_many_attributes_are_refused(tmp_path):
    attributes = " ".join(f'a{n}="1"' for n in range(limits.ATTRIBUTES + 1))
    with pytest.raises(lcaconv.InputError, match="1,000 attributes"):
        lcaconv.read(save(tmp_path, "a.spold", es2(attributes=attributes)))


@pytest.mark.parametrize(("blank_lines", "count"), [(0, 3), (0, 20_000), (70_000, 20_000)])
def test_a_detached_element_is_whole_and_keeps_its_lines(blank_lines, count):
    text = '<r xmlns="urn:r">' + "\n" * blank_lines + "<d>" + "\n<a>t</a>" * count + "</d><e/></r>"
    root, _ = parsing.parse_xml(text.encode(), "a.xml")
    taken = detach(root[0])
    assert etree.tostring(root).replace(b"\n", b"") == b'<r xmlns="urn:r"><e/></r>'
    assert (taken.getparent(), len(taken), taken[-1].tag) == (None, count, "{urn:r}a")
    assert taken[-1].sourceline == 1 + blank_lines + count


def test_many_texts_of_one_language_are_all_joined():
    texts = [f"{n:04} " + "x" * 995 for n in range(300)]
    (merged,) = merge_languages([SimpleNamespace(lang="en", value=text) for text in texts])
    assert merged.value == "\n".join(texts)
