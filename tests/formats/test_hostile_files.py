"""Files that try to reach outside, or to use up memory, are refused. The others are still converted."""

import os
import random
import socket
import zipfile

import py7zr
import pytest
from documents import es1, es2, es2_input, save
from markers import marked_documents
from support import XML_FORMATS, assert_valid, contents, run

import lcaconv
from lcaconv import Kind, limits
from lcaconv.pipeline.outputs import safe_path


def with_doctype(declarations, name="&x;"):
    return es2(name).replace("<ecoSpold", f"<!DOCTYPE ecoSpold {declarations}>\n<ecoSpold")


def test_no_external_entity_is_read(tmp_path):
    secret = save(tmp_path, "secret.txt", "the secret")
    save(tmp_path, "in/bad.spold", with_doctype(f'[<!ENTITY x SYSTEM "{secret.as_uri()}">]'))
    save(tmp_path, "in/good.spold", with_doctype('[<!ENTITY x "inner name">]'))
    report = lcaconv.convert(tmp_path / "in", tmp_path / "out", to="ilcd")
    assert [entry.file[-9:] for entry in report.entries(Kind.FAILED)] == ["bad.spold"]
    everything = b"".join(contents(tmp_path / "out").values())
    assert (b"the secret" in everything, b"inner name" in everything) == (False, True)


def test_no_external_doctype_is_read(tmp_path):
    definitions = save(tmp_path, "secret.dtd", '<!ENTITY x "the secret">')
    with pytest.raises(lcaconv.InputError):
        lcaconv.read(save(tmp_path, "a.spold", with_doctype(f'SYSTEM "{definitions.as_uri()}"')))


def test_no_address_is_fetched(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/a"
        save(tmp_path, "in/dtd.spold", with_doctype(f'SYSTEM "{address}"', "brick"))
        save(tmp_path, "in/entity.spold", with_doctype(f'[<!ENTITY % p SYSTEM "{address}"> %p;]', "brick"))
        save(tmp_path, "in/image.spold", es2(attributes=f'datasetIcon="{address}"'))
        assert lcaconv.convert(tmp_path / "in", tmp_path / "out", to="ilcd").processes >= 2
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize("to", [*XML_FORMATS, "json"])
def test_no_name_leads_outside_the_output(to, tmp_path):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("../../a.spold", es2("../../name", "../" * 12))
        archive.writestr("ILCD/external_docs/../../../../escaped.txt", "x")
        archive.writestr("ILCD/external_docs/CON.txt", "x")
    lcaconv.convert(tmp_path / "in.zip", tmp_path / "a" / "b" / "out", to=to)
    written = [name for name in contents(tmp_path) if name != "in.zip"]
    assert all(name.startswith("a/b/out/") for name in written)
    assert {"escaped.txt", "_CON.txt"} <= {name.rpartition("/")[2] for name in written}


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("../a", "a"),
        ("/etc/a", "etc/a"),
        ("C:\\a?.txt", "C_/a_.txt"),
        ("nul", "_nul"),
        ("a. /b.", "a/b"),
        ("..", "_"),
    ],
)
def test_file_names_are_valid_on_windows(name, safe):
    assert safe_path(name) == safe


def test_a_7z_with_a_link_is_not_unpacked(tmp_path):
    save(tmp_path, "in/a.spold", es2())
    (tmp_path / "in" / "link.spold").symlink_to(save(tmp_path, "outside.spold", es2()))
    with py7zr.SevenZipFile(tmp_path / "in.7z", "w") as archive:
        archive.writeall(tmp_path / "in", "in")
    with pytest.raises(lcaconv.InputError, match="leads outside"):
        lcaconv.read(tmp_path / "in.7z")


def laughs(folder):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return save(folder, "bad.spold", with_doctype(f'[<!ENTITY e0 "ha">{entities}]', "&e10;"))


def deep(folder):
    return save(folder, "bad.spold", es2(about="<a>" * 100_000 + "</a>" * 100_000))


def crowded(folder):
    return save(folder, "bad.spold", es2(about="<a/>" * (2 * limits.DOCUMENT_ELEMENTS)))


def huge(folder):
    path = save(folder, "bad.spold", es2())
    os.truncate(path, limits.DOCUMENT_BYTES + 1)
    return path


def bomb(folder):
    with (
        zipfile.ZipFile(folder / "bad.zip", "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("a.xml", "w") as file,
    ):
        file.write(es1().encode())
        for _ in range(limits.DOCUMENT_BYTES // 2**20 + 1):
            file.write(b" " * 2**20)
    return folder / "bad.zip"


def deep_json(folder):
    return save(folder, "bad.json", '{"format": "lcaconv", "version": 1, "processes": ' + "[" * 100_000)


def under_a_cap(*arguments):
    import resource

    cap = 700 * 2**20
    return run(
        *arguments,
        "--jobs",
        1,
        "--flows",
        "keep",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)),
    )


@pytest.mark.skipif(os.name != "posix", reason="uses POSIX limits")
@pytest.mark.parametrize("make", [laughs, deep, crowded, huge, bomb, deep_json])
def test_past_a_limit_a_file_is_refused_under_a_memory_cap(make, tmp_path):
    result = under_a_cap(
        "--to", "ilcd", make(tmp_path), save(tmp_path, "good.spold", es2()), "-o", tmp_path / "out"
    )
    assert (result.returncode, "Wrote 1 process" in result.stderr, "bad." in result.stderr) == (1, True, True)
    assert not [word for word in ("Traceback", "unexpected", "Memory") if word in result.stderr]


@pytest.mark.parametrize(
    "formula",
    ["(" * 10_000 + "1" + ")" * 10_000, "1+" * 20_000 + "1", "9^9^9^9"],
    ids=["deep", "long", "huge"],
)
def test_a_formula_past_a_limit_keeps_its_amount(formula, tmp_path):
    source = save(
        tmp_path,
        "a.spold",
        es2(exchanges=es2_input(2, "clay", 1.25, attributes=f'mathematicalRelation="{formula}"')),
    )
    report = lcaconv.convert(source, tmp_path / "out", to="ilcd")
    assert "formula" in {entry.field for entry in report.entries(Kind.REPAIRED)}
    assert lcaconv.read(tmp_path / "out").processes[0].exchanges[1].amount == 1.25


JUNK = [
    "",
    " ",
    "-1",
    "0",
    "1e999",
    "NaN",
    "x" * 700,
    "9" * 30,
    "2020-13-45",
    "true",
    "%",
    "a b",
    "../a",
    "𝔞",
    "٣",
    "1e-320",
]


def mutate(root, rng):
    elements = list(root.iter("*"))[1:]
    for element in rng.sample(elements, max(1, len(elements) // 25)):
        action, parent = rng.randrange(6), element.getparent()
        if action == 0 and parent is not None:
            parent.remove(element)
        elif action == 1 and parent is not None:
            parent.insert(0, element.__copy__())
        elif action == 2:
            element.text = rng.choice(JUNK)
        elif names := [name for name in element.attrib if name not in ("amount", "meanValue", "fraction")]:
            if action == 3:
                del element.attrib[rng.choice(names)]
            else:
                element.set(rng.choice(names), rng.choice(JUNK))


@pytest.mark.parametrize("source", XML_FORMATS)
def test_mutated_documents_give_valid_output_or_our_own_errors(source, tmp_path):
    from lxml import etree

    texts = [text for _, text in marked_documents(source).texts()]
    written = 0
    for seed in range(int(os.environ.get("LCACONV_FUZZ", "12"))):
        rng, folder = random.Random(seed), tmp_path / str(seed)
        for number, text in enumerate(texts):
            mutate(root := etree.fromstring(text.encode()), rng)
            save(folder, f"in/{number}.xml", etree.tostring(root))
        try:
            report = lcaconv.convert(folder / "in", folder / "out", to=XML_FORMATS[seed % 3])
        except lcaconv.InputError as error:
            assert "unexpected" not in str(error), seed
            continue
        assert not [entry for entry in report.entries(Kind.FAILED) if "unexpected" in entry.message], seed
        if report.processes:
            assert_valid(folder / "out")
            written += 1
    assert written
