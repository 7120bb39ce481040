"""Convert whole databases for Brightway and openLCA, and calculate every process as each of them does.

python benchmarks/solve.py ../shared/corpus
"""

from __future__ import annotations

import contextlib
import io
import math
import os
import sys
import tempfile
from collections import Counter
from pathlib import Path

import lcaconv
from lcaconv import Kind
from lcaconv.reporting.link_fields import INFERRED_LINK, NO_PROVIDER, UNSOLVABLE

sys.path.append(str(Path(__file__).parents[1] / "tests" / "helpers"))
import receivers

DATABASES = ("es1/uslci-2021.zip", "es2/uslci-2018.zip", "ilcd/tiangong.zip")
ROUTES = (("es2", "brightway"), ("es1", "brightway"), ("ilcd", "openlca"))


def in_brightway(folder: Path, to: str) -> str:
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        database = receivers.follow_recipe(folder, to)
        import bw2data

        bw2data.Method(("all",)).write([(flow.key, 1) for flow in bw2data.Database("biosphere3")])
        scores = receivers.brightway_scores(database, ("all",))
    return f"{sum(math.isfinite(score) for _, score in scores)} finite"


def in_openlca(folder: Path, report: lcaconv.Report) -> str:
    unsolved = receivers.unsolved_in_openlca(folder / "converted")
    named = {entry.dataset_id for entry in report if entry.field == UNSOLVABLE}
    return f"{report.processes - len(unsolved)} finite, {len(unsolved - named)} of the others not named"


def share_linked(source: Path, output: Path) -> str:
    """Of the inputs whose name is that of one process's reference product, and of no other."""
    processes = lcaconv.read(source).processes
    makers = Counter(p.reference.flow.label for p in processes if p.reference)
    inputs = [
        exchange
        for process in lcaconv.read(output, ignore_carry=True).processes
        for exchange in process.exchanges
        if exchange.signed_amount < 0 and exchange.flow.kind == "product" and makers[exchange.flow.label] == 1
    ]
    return f"{sum(1 for e in inputs if e.provider)} of {len(inputs)} inputs with one maker are linked"


def main(corpus: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ["BRIGHTWAY2_DIR"] = scratch
        for name in DATABASES:
            for to, profile in ROUTES:
                output = folder / "converted"
                report = lcaconv.convert(corpus / name, output, to=to, profile=profile, force=True)
                solved = in_openlca(folder, report) if profile == "openlca" else in_brightway(folder, to)
                inferred, unlinked = (
                    report.counts[Kind.ASSUMED, INFERRED_LINK],
                    report.counts[Kind.UNLINKED, NO_PROVIDER],
                )
                print(f"{name} to {to}: {report.processes} processes, {solved}", end="; ")
                print(f"{inferred} links inferred, {unlinked} inputs unlinked", flush=True)
                if to == "es2":
                    print(f"  {share_linked(corpus / name, output)}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
