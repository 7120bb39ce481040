"""The time in which a folder of EcoSpold 2 files becomes a Brightway database, by lcaconv and by bw2io.

python benchmarks/into_brightway.py ../shared/corpus [RUNS [WORKLOAD]]

bw2io raises on most real files, so both get them as `--profile brightway` writes them, without a carry.
"""

from __future__ import annotations

import contextlib
import io
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import workloads

import lcaconv


def by_lcaconv(folder: Path, name: str) -> None:
    lcaconv.to_brightway(folder, name)


def by_bw2io(folder: Path, name: str) -> None:
    import bw2io

    importer = bw2io.SingleOutputEcospold2Importer(str(folder), name)
    importer.apply_strategies()
    importer.drop_unlinked(i_am_reckless=True)
    importer.write_database()


ROUTES = {"lcaconv": by_lcaconv, "bw2io": by_bw2io}


def measure(route: str, folder: Path) -> None:
    """In a process and a project of its own. Making the biosphere is not timed."""
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        import bw2data
        import bw2io

        bw2data.projects.set_current(f"run {os.getpid()}")
        bw2io.create_default_biosphere3()
        start = time.perf_counter()
        ROUTES[route](folder, "timed")
        seconds = time.perf_counter() - start
    print(
        seconds, sum(len(node.exchanges()) for node in bw2data.Database("timed") if not node.get("cut-off"))
    )


def main(corpus: Path, runs: int, workload: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        source = corpus / "es2" / "uslci-2018.zip"
        if workload == "ecoinvent":
            source = workloads.linked(corpus, Path(scratch) / "copies", 1000)
        output = Path(scratch) / "converted"
        report = lcaconv.convert(source, output, to="es2", profile="brightway", carry=False)
        times: dict[str, list[float]] = {route: [] for route in ROUTES}
        edges = {}
        for route in [*ROUTES] * runs:
            command = [sys.executable, __file__, "--measure", route, str(output / "datasets")]
            printed = subprocess.check_output(
                command, text=True, env=os.environ | {"BRIGHTWAY2_DIR": scratch}
            )
            seconds, edges[route] = printed.split()[-2:]
            times[route].append(float(seconds))
        for route, values in times.items():
            median = statistics.median(values)
            print(f"{workload} ({report.processes}) by {route}: {median:.1f} s, {edges[route]} exchanges")


if __name__ == "__main__":
    if sys.argv[1] == "--measure":
        measure(sys.argv[2], Path(sys.argv[3]))
    else:
        for name in sys.argv[3:] or ("ecoinvent", "uslci"):
            main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 3, name)
