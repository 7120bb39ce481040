"""Reading SimaPro CSV, side by side with bw_simapro_csv, and memory at ten times the size.

    python benchmarks/simapro.py ../shared/samples/simapro/olca/uslci-2017.zip

It measures the CPU time of whole programs on one core, start-up included. See docs/simapro.md.
"""

from __future__ import annotations

import argparse
import re
import statistics
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import timed

_READERS = {
    "lcaconv.read": "import sys, lcaconv; lcaconv.read(sys.argv[1], jobs=1)",
    "bw_simapro_csv": "import sys, pathlib, bw_simapro_csv as b\n"
    "b.SimaProCSV(pathlib.Path(sys.argv[1]), write_logs=False, stderr_logs=False)",
}
_NAMED_ROW = re.compile(rb"^(?=[^;\r\n]*\{[^;\r\n]*;)(\"?)", re.M)


def measured(work: Path, *arguments: object) -> tuple[float, float]:
    """CPU seconds and peak megabytes."""
    # Both programs keep compiled modules and logs there, so that they start alike.
    run = timed([sys.executable, *arguments], work, XDG_STATE_HOME=str(work), PYTHONPYCACHEPREFIX=str(work))
    return run.cpu_seconds, run.megabytes


def enlarged(data: bytes, times: int, path: Path) -> Path:
    """Each copy of the processes has products of its own, and links among them."""
    start, end = re.search(rb"^Process\r?$", data, re.M), re.search(rb"^Quantities\r?$", data, re.M)
    assert start and end
    with path.open("wb") as file:
        file.write(data[: start.start()])
        for copy in range(times):
            file.write(_NAMED_ROW.sub(rb"\g<1>%d " % copy, data[start.start() : end.start()]))
        file.write(data[end.start() :])
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path, help="a zip archive that holds one SimaPro CSV")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--times", type=int, default=10, help="the size of the large file; 0 leaves it out")
    parser.add_argument("--to", default="json", help="the format that it is converted to")
    options = parser.parse_args()
    with zipfile.ZipFile(options.archive) as archive:
        data = archive.read(archive.namelist()[0])
    with TemporaryDirectory() as folder:
        work = Path(folder)
        # bw_simapro_csv raises on a log-normal spread of 0, so both read the file without those.
        (path := work / "one.csv").write_bytes(re.sub(rb"Lognormal;0(\.0)?;", b"Undefined;0;", data))
        for code in _READERS.values():
            measured(work, "-c", code, path)
        rounds = [
            [measured(work, "-c", code, path) for code in _READERS.values()] for _ in range(options.repeats)
        ]
        for name, runs in zip(_READERS, zip(*rounds, strict=True), strict=False):
            print(
                f"{name}: {statistics.median(s for s, _ in runs):.2f} s, {max(mb for _, mb in runs):.0f} MB"
            )
        for times in (1, options.times) if options.times else ():
            (inputs := work / str(times)).mkdir()
            source = enlarged(data, times, inputs / "processes.csv")
            seconds, peak = measured(
                work, "-m", "lcaconv", "--jobs", 1, "--to", options.to, inputs, "-o", f"{times}.zip"
            )
            print(
                f"{source.stat().st_size / 1e6:.0f} MB to {options.to}: {seconds:.0f} s, {peak:.0f} MB",
                flush=True,
            )


if __name__ == "__main__":
    main()
