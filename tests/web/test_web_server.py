"""The server behind the web page, as its own client sees it."""

import json
import os
import re
import signal
import subprocess
import sys
import threading

import pytest
from web_support import BAKERY, Client, folder_files, serving, upload_body, wait_for

import lcaconv
from lcaconv.cli import main

FILES = folder_files(BAKERY)
ONE = FILES[0][1]


@pytest.fixture(scope="module")
def server():
    with serving(upload_bytes=1024**2) as running:
        yield running


@pytest.fixture
def client(server):
    return Client(server.port)


def stored(server):
    return set(server.store.folder.rglob("*"))


@pytest.fixture
def endless(monkeypatch):
    """Conversions go on until they are cancelled. The event tells that one has begun."""
    begun = threading.Event()

    def convert(*_, progress, **__):
        begun.set()
        wait_for(lambda: progress(0.5))

    monkeypatch.setattr(lcaconv, "convert", convert)
    return begun


def test_only_its_own_page_is_answered(server, client):
    assert server._socket.getsockname()[0] == "127.0.0.1"
    own = f"localhost:{server.port}"
    assert client.send("GET", "/", Host=own, Origin=f"http://{own}")[0] == 200
    assert "default-src 'self'" in client.headers["Content-Security-Policy"]
    before = stored(server)
    for host in ("other.example", f"other.example:{server.port}", "127.0.0.1:1", ""):
        assert client.send("GET", "/", Host=host)[0] == 403
    for origin in ("http://other.example", "null", "http://127.0.0.1:1"):
        assert client.send("POST", "/uploads", upload_body([("a.xml", b"a")]), Origin=origin)[0] == 403
    assert stored(server) == before


def test_the_size_limit_holds_however_the_size_is_stated(server, client):
    before = stored(server)
    answers = [
        client.send("POST", "/uploads", **{"Content-Length": str(1024**2 + 1)}),
        client.send("POST", "/uploads", b'[["big.xml", 2000000]]\n'),
        client.send("POST", "/uploads", iter([b" " * (1024**2 + 1)])),
    ]
    for status, answer in answers:
        assert status == 413
        assert "limit of 1 MB" in answer["error"]
    assert stored(server) == before


def test_uploaded_names_are_never_paths(server, client, tmp_path):
    names = ["../../up.spold", str(tmp_path / "absolute.spold"), "..\\back.spold", "CON", 'a"; b=<i>.spold']
    before = stored(server)
    upload = client.upload([(name, ONE) for name in names])
    assert all(re.fullmatch(r"[0-9a-f]+(\.(zip|spold|bin))?", path.name) for path in stored(server) - before)
    assert not list(tmp_path.iterdir())
    state = client.finish(client.start(action="inspect", input=upload))
    assert state["result"]["text"].startswith("5 processes")
    client.download(
        client.start(action="convert", input=client.upload([(names[-1], ONE)]), to="json"), "result"
    )
    assert not re.search("[<>]|; b", client.headers["Content-Disposition"])


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b"", "list of file names"),
        (b"<ecoSpold/>", "list of file names"),
        (b'[["a.xml", -1]]\n', "list of file names"),
        (b"[]\n", "no files"),
        (b'[["f/a.xml", 10]]\nshort', "f/a.xml did not arrive whole"),
        (b'[["a.xml", 1]]\nlong', "more than its list"),
        (b'[["f/a.xml", 0], ["f/a.xml", 0]]\n', "chosen twice"),
    ],
)
def test_a_bad_upload_is_explained_and_leaves_nothing(server, client, body, words):
    before = stored(server)
    status, answer = client.send("POST", "/uploads", body)
    assert (status, stored(server)) == (400, before)
    assert words in answer["error"]


@pytest.mark.parametrize("name", ["notes.docx", "half.zip", "folder/cut.spold", "folder/half.zip"])
@pytest.mark.parametrize("action", ["inspect", "convert"])
def test_an_unreadable_file_is_called_by_its_own_name(server, client, name, action):
    upload = client.upload([(name, b"PK\x03\x04" if name.endswith(".zip") else b"<cut")])
    state = client.finish(client.start(action=action, input=upload, to="es1"))
    assert state["state"] == "failed"
    assert f"\n  {name}" in state["error"]
    assert server.store.folder.name not in state["error"]


def test_an_order_cannot_name_a_path(client, tmp_path):
    upload = client.upload(FILES)
    for wrong, status in [
        ({"input": str(BAKERY)}, 404),
        ({"lookup": str(BAKERY)}, 404),
        ({"flows": str(tmp_path / "map.csv")}, 400),
        ({"output": str(tmp_path / "out")}, 400),
        ({"action": "diff"}, 400),
    ]:
        order = {"action": "convert", "input": upload, "to": "es1", **wrong}
        assert client.send("POST", "/jobs", json.dumps(order))[0] == status
    assert client.send("POST", "/jobs", "{")[0] == 400
    for path in ("/jobs/1", f"/jobs/{upload}", "/static/routes.py"):
        assert client.send("GET", path)[0] == 404


def test_conversions_at_once_do_not_mix(client, tmp_path):
    inputs = zip(
        (BAKERY, *sorted(BAKERY.rglob("*.spold"))), ("ilcd", "es1", "ilcd", "es2", "json"), strict=False
    )
    jobs = []
    for path, to in inputs:
        upload = client.upload(FILES if path.is_dir() else [("same.spold", path.read_bytes())])
        jobs.append((path, to, client.start(action="convert", input=upload, to=to)))
    for path, to, job in jobs:
        lcaconv.convert(path, tmp_path / "own.zip", to=to, force=True)
        assert client.download(job, "result") == (tmp_path / "own.zip").read_bytes()


def test_an_ilcd_folder_and_a_mapping_give_what_the_library_gives(client, tmp_path):
    folder, mapping = tmp_path / "export", tmp_path / "map.csv"
    lcaconv.convert(BAKERY, folder, to="ilcd", unmapped=mapping)
    (folder / "ILCD" / "external_docs").mkdir()
    (folder / "ILCD" / "external_docs" / "photos.zip").write_bytes(b"not data")
    lcaconv.convert(folder, tmp_path / "own.zip", to="es1", flows=mapping, split=True)
    uploads = {"input": folder_files(folder), "mapping": [("map.csv", mapping.read_bytes())]}
    job = client.start(
        action="convert", to="es1", split=True, **{k: client.upload(v) for k, v in uploads.items()}
    )
    assert client.download(job, "result") == (tmp_path / "own.zip").read_bytes()
    assert b"Flour dust" in client.download(job, "unmapped")


def test_cancelling_removes_the_result(server, client, endless):
    upload = client.upload(FILES)
    before = stored(server)
    job = client.start(action="convert", input=upload, to="es1")
    wait_for(lambda: client.send("GET", job)[1]["progress"] == 0.5)
    client.send("DELETE", job)
    assert client.finish(job)["state"] == "cancelled"
    assert (client.send("GET", f"{job}/result")[0], stored(server)) == (404, before)


def test_files_expire_unless_a_job_reads_them(endless):
    with serving(keep_seconds=0.5) as server:
        client = Client(server.port)
        job = client.start(action="convert", input=client.upload(FILES), to="es1")
        in_use = stored(server)
        idle = client.upload(FILES)
        wait_for(lambda: sorted(server.store.folder.iterdir()) == sorted(p for p in in_use if p.is_dir()))
        status, answer = client.send("POST", "/jobs", json.dumps({"action": "inspect", "input": idle}))
        assert (status, stored(server)) == (404, in_use)
        assert "Choose them again" in answer["error"]
        client.send("DELETE", job)
        wait_for(lambda: not os.listdir(server.store.folder))
        assert client.send("GET", job)[0] == 404


def test_stopping_cancels_jobs_and_removes_everything(endless):
    with serving() as server:
        client = Client(server.port)
        client.start(action="convert", input=client.upload(FILES), to="es1")
        assert endless.wait(30)
    assert not server.store.folder.exists()


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_the_command_cleans_up_when_it_is_stopped(tmp_path, name):
    command = [sys.executable, "-m", "lcaconv", "serve", "--no-browser"]
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        try:
            Client(int(re.search(r"127\.0\.0\.1:(\d+)", process.stderr.readline())[1])).upload(FILES)
            assert list(tmp_path.iterdir())
            process.send_signal(getattr(signal, name))
            assert (process.wait(30), process.stderr.read()) == (0, "")
        finally:
            process.kill()
    assert not list(tmp_path.iterdir())


def test_a_port_that_is_taken_is_explained(server, capsys):
    assert main(["serve", "--no-browser", "--port", str(server.port)]) == 2
    assert "in use" in capsys.readouterr().err


def test_without_the_extra_the_command_says_how_to_install_it(monkeypatch, capsys):
    monkeypatch.delitem(sys.modules, "lcaconv.web.server")
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert main(["serve"]) == 2
    assert "[web]" in capsys.readouterr().err
