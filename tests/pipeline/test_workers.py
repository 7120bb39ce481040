"""Workers give the same bytes, and a run that is stopped leaves nothing behind."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from distributed import Client, LocalCluster
from documents import es2, es2_input, save, uuid
from support import ROOT, contents, run

import lcaconv
from lcaconv.converters.ilcd.converter import CONVERTER
from lcaconv.pipeline.workers import WORKERS_ABOVE

posix = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and limits")


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    """Large enough for workers, with shared flows that data sets describe differently, and a repeated id."""
    folder = tmp_path_factory.mktemp("database")
    for n in range(40):
        rows = "".join(
            es2_input(k, f"part {k} of {n % 3}", k + n, "kWh" if n % 2 else "MJ") for k in range(2, 6)
        )
        save(
            folder, f"{n:02}.spold", es2(f"kiln {n}", uuid(1000 + n % 39), rows) + " " * (WORKERS_ABOVE // 30)
        )
    return folder


@pytest.fixture(scope="module")
def expected(database, tmp_path_factory):
    out = tmp_path_factory.mktemp("expected") / "out.zip"
    report = lcaconv.convert([database, ROOT / "examples" / "bakery"], out, to="ilcd", jobs=1)
    return out.read_bytes(), list(report)


def converted(database, folder, **options):
    report = lcaconv.convert(
        [database, ROOT / "examples" / "bakery"], folder / "out.zip", to="ilcd", **options
    )
    return (folder / "out.zip").read_bytes(), list(report)


def test_worker_processes_give_the_same_bytes(database, expected, tmp_path):
    assert converted(database, tmp_path, jobs=3) == expected


def test_threads_give_the_same_bytes(database, expected, tmp_path):
    with ThreadPoolExecutor(3) as executor:
        assert converted(database, tmp_path, executor=executor) == expected


def test_a_dask_cluster_gives_the_same_bytes(database, expected, tmp_path):
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        assert converted(database, tmp_path, executor=client.get_executor()) == expected


def test_a_script_without_a_main_guard_runs_once(database, tmp_path):
    script = f"""import multiprocessing, lcaconv
multiprocessing.set_start_method("spawn")
print(lcaconv.convert({str(database)!r}, "out.zip", to="es1", jobs=2).processes)"""
    result = subprocess.run(
        [sys.executable, save(tmp_path, "script.py", script)], cwd=tmp_path, capture_output=True, text=True
    )
    assert (result.stdout, result.stderr) == ("40\n", "")


def test_a_workers_error_is_that_files_error(database, tmp_path, monkeypatch):
    lower = CONVERTER.lower
    monkeypatch.setattr(
        CONVERTER,
        "lower",
        lambda process, *rest: 1 / 0 if process.label == "kiln 7" else lower(process, *rest),
    )
    with ThreadPoolExecutor(2) as executor:
        report = lcaconv.convert(database, tmp_path / "out", to="ilcd", executor=executor)
    (failure,) = report.entries("failed")
    assert (failure.file[-8:], failure.dataset, report.processes) == ("07.spold", "kiln 7", 39)


@pytest.fixture
def old_output(tmp_path):
    """Whatever happens, this stays as it is and nothing appears beside it or in the temporary folder."""
    lcaconv.convert(save(tmp_path, "old.spold", es2()), tmp_path / "place" / "out", to="json")
    save(tmp_path, "place/out/old.txt", "old")
    before = contents(tmp_path / "place")
    (tmp_path / "temp").mkdir()
    yield tmp_path / "place" / "out"
    assert contents(tmp_path / "place") == before
    assert [path.name for path in (tmp_path / "place").iterdir()] == ["out"]
    assert not list((tmp_path / "temp").iterdir())


def test_an_interruption_while_writing_leaves_the_old_output(database, old_output):
    def stop(share):
        if share > 0.7:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        lcaconv.convert(database, old_output, to="ilcd", force=True, jobs=1, progress=stop)


SLIM = "import sys; sys.modules['psutil'] = None; from lcaconv.cli import main; sys.exit(main())"


def started(database, output):
    """The command on a system with neither psutil nor pgrep, and one of its workers as soon as there is one."""
    command = [sys.executable, "-c", SLIM, "--to", "ilcd", database, "-o", output, "--force", "--jobs", "2"]
    environment = os.environ | {"TMPDIR": str(output.parents[1] / "temp"), "PATH": ""}
    child = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        env=environment,
        start_new_session=True,
        # A shell starts a background job with SIGINT ignored, and its children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while child.poll() is None:
        for process in psutil.Process(child.pid).children():
            # On Linux the workers are forks. Elsewhere, the command has other children too.
            if sys.platform == "linux" or "--process-name" in process.cmdline():
                return child, process
        time.sleep(0.005)
    raise AssertionError("no worker was started")


@posix
def test_the_command_ends_without_pgrep(database, tmp_path):
    child, _ = started(database, tmp_path / "place" / "out")
    message = child.communicate(timeout=60)[1]
    assert (child.returncode, "Wrote 40" in message, "Traceback" in message) == (0, True, False)


@posix
def test_workers_end_with_a_killed_command(database, tmp_path):
    (tmp_path / "temp").mkdir()
    child, _ = started(database, tmp_path / "place" / "out")
    while child.poll() is None and not any((tmp_path / "place").glob(".lcaconv-*")):
        time.sleep(0.005)
    child.kill()
    try:
        # Workers share the command's standard error, which ends only when the last of them has.
        child.communicate(timeout=60)
    except subprocess.TimeoutExpired:
        os.killpg(child.pid, signal.SIGKILL)
        raise
    assert child.returncode == -signal.SIGKILL


@posix
def test_ctrl_c_leaves_the_old_output(database, old_output):
    child, _ = started(database, old_output)
    os.killpg(child.pid, signal.SIGINT)
    assert (child.communicate(timeout=60)[1], child.returncode) == ("lcaconv: interrupted.\n", 130)


@posix
def test_a_killed_worker_leaves_the_old_output(database, old_output):
    child, worker = started(database, old_output)
    worker.kill()
    message = child.communicate(timeout=60)[1]
    assert (child.returncode, "worker" in message, "Traceback" in message) == (2, True, False)


@posix
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_full_disk_leaves_the_old_output(database, old_output, jobs):
    import resource

    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    source = database if jobs > 1 else database / "00.spold"
    options = ["--force", "--flows", "keep", "--jobs", jobs]
    result = run(
        "--to",
        "ilcd",
        source,
        "-o",
        old_output,
        *options,
        preexec_fn=small_files,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
    )
    assert (result.returncode, "cannot be written" in result.stderr, "Traceback" in result.stderr) == (
        2,
        True,
        False,
    )
