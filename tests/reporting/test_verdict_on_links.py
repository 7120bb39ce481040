"""What the summary says of a link agrees with what openLCA calculates."""

import shutil

import pytest
from jsonld_support import convert, package, process, ref, row, smoke
from support import needs_corpus

import lcaconv

pytestmark = needs_corpus


def pottery(folder, made=1, taken=3, provider="digging"):
    digging = process("digging", row("clay", made), row("smoke", 2))
    firing = process("firing", row("jug", 1), row("clay", taken, "in", defaultProvider=ref(provider)))
    return package(folder, digging, firing)


def summary(source, out, to):
    return " ".join(convert(source, out, to).summary().split())


@pytest.mark.parametrize("to", ["ilcd", "jsonld"])
def test_an_absent_provider_is_not_said_to_cost_burdens_where_another_maker_is_picked(to, tmp_path):
    said = summary(pottery(tmp_path / "in", provider="elsewhere"), tmp_path / "out.zip", to)
    assert smoke(tmp_path / "out.zip", "firing") == pytest.approx(6)
    assert "will pick a maker" in said and "results lack" not in said


@pytest.mark.parametrize("to", ["ilcd", "jsonld"])
def test_a_product_that_is_made_below_zero_can_be_calculated(to, tmp_path):
    said = summary(pottery(tmp_path / "in", made=-1, taken=-3), tmp_path / "out.zip", to)
    assert smoke(tmp_path / "out.zip", "firing") == pytest.approx(6)
    assert "cannot be calculated" not in said


def test_two_processes_with_one_id_are_named(tmp_path):
    source = pottery(tmp_path / "in")
    first = source / "processes" / f"{ref('digging')['@id']}.json"
    shutil.copy(first, first.with_stem("copy"))
    said = summary(source, tmp_path / "out.zip", "ilcd")
    assert 'has this id and gets its links; a derived id is used (1 data set: "digging")' in said


def test_a_failed_file_does_not_hide_the_way_forward_for_another(tmp_path):
    (tmp_path / "empty.spold").touch()
    (tmp_path / "mine.zolca").write_bytes(b"PK\5\6" + bytes(18))
    with pytest.raises(lcaconv.InputError, match=r"(?s)is empty.*Export > JSON-LD"):
        lcaconv.read(tmp_path)
