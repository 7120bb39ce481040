"""Prose in ILCD's extensions stands in the general comment of EcoSpold 2, and does not pile up."""

import documents
from documents import save
from support import assert_valid, contents, trees

import lcaconv

PROSE = "The bricks travel to the site by barge."
EXTENSION = (
    f'<common:other><x:scenario xmlns:x="urn:example"><x:route>{PROSE}</x:route></x:scenario></common:other>'
)


def test_prose_in_an_extension_is_shown_and_comes_back_once(tmp_path):
    lcaconv.convert(save(tmp_path, "brick.spold", documents.es2()), tmp_path / "ilcd", to="ilcd", carry=False)
    (path,) = (tmp_path / "ilcd").glob("ILCD/processes/*")
    end = b"</dataSetInformation>"
    path.write_bytes(path.read_bytes().replace(end, EXTENSION.encode() + end))

    lcaconv.convert(tmp_path / "ilcd", tmp_path / "es2", to="es2")
    assert_valid(tmp_path / "es2")
    (tree,) = trees(tmp_path / "es2", "ecoSpold")
    assert f"route: {PROSE}" in "".join(tree.find(".//{*}generalComment").itertext())

    lcaconv.convert(tmp_path / "es2", tmp_path / "back", to="ilcd")
    back = b"".join(contents(tmp_path / "back").values()).decode()
    assert back.count(PROSE) == 1
    assert "Further documentation" not in back
