"""Time whole commands, beside Lavoisier and an earlier release: `make bench`. See docs/performance.md."""

from __future__ import annotations

import argparse
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import workloads
from timing import Run, timed

_LAVOISIER = """
import sys, Lavoisier
Lavoisier.get_converter(("EcoSpold2", "ecoinvent3.7"), ("ILCD1", "EF3.0"), *sys.argv[1:]).convert()
"""
_ROOT = Path(__file__).resolve().parents[1]
_EARLIER = "c4f8857"
_LARGEST = {
    "es1": "es1/uslci-2021.zip",
    "es2": "es2/uslci-2018.zip",
    "ilcd": "ilcd/tiangong.zip",
    "jsonld": "../samples/jsonld/uslci-2017.zip",
    "simapro": "../samples/simapro/olca/uslci-2017.zip",
}


def medians(repeats: int, *commands: Callable[[], Run]) -> list[Run]:
    """The commands take turns, so that a busy moment hits all of them."""
    rounds = [[command() for command in commands] for _ in range(repeats)]
    return [
        max(runs, key=lambda run: run.megabytes)._replace(seconds=statistics.median(r.seconds for r in runs))
        for runs in zip(*rounds, strict=True)
    ]


class Bench:
    def __init__(self, corpus: Path, work: Path, lavoisier: Path | None) -> None:
        self.corpus, self.work, self.python = corpus, work, lavoisier
        self.many = workloads.activities(corpus, work / "500", 500)
        self.one = self.many / "00000.spold"

    def lcaconv(self, source: Path, *options: str, to: str = "ilcd", **variables: str) -> Run:
        arguments = ["--to", to, source, "-o", "out.zip", "--force", *options]
        return timed([sys.executable, "-m", "lcaconv", *arguments], self.work, **variables)

    def lavoisier(self, source: Path) -> Run:
        target = self.work / "lavoisier"
        shutil.rmtree(target, ignore_errors=True)
        target.mkdir()
        run = timed(
            [self.python, "-c", _LAVOISIER, source, target, "to database" if source.is_dir() else "to file"],
            self.work,
        )
        if not any(target.rglob("*.zip")):
            sys.exit(f"Lavoisier wrote nothing:\n{run.output[-2000:]}")
        return run

    def comparison(self) -> None:
        for name, source, repeats in (("one file", self.one, 7), ("500 data sets", self.many, 1)):
            if self.python:
                theirs, *ours = medians(
                    repeats, lambda s=source: self.lavoisier(s), *[lambda s=source: self.lcaconv(s)] * 3
                )
                middle = sorted(ours)[1]
                ratio = theirs.seconds / middle.seconds
                print(f"{name}: lcaconv {middle}; Lavoisier {theirs}; {ratio:.1f} times as fast")

    def earlier(self) -> None:
        archive = self.work / "earlier.zip"
        subprocess.run(["git", "archive", "-o", archive, f"{_EARLIER}:src"], cwd=_ROOT, check=True)
        shutil.unpack_archive(archive, folder := self.work / "earlier")
        old = partial(self.lcaconv, PYTHONPATH=str(folder), LCACONV_CACHE=str(folder / "cache"))
        # It has to compile its modules and build its own index first.
        old(self.one)
        old(self.corpus / "ilcd/jrc-sdk.zip", to="es2")
        for name, source, to in (
            ("100 cumulated data sets", workloads.cumulated(self.corpus, self.work / "lci", 100), "ilcd"),
            ("USLCI 2018", self.corpus / _LARGEST["es2"], "ilcd"),
            ("TianGong", self.corpus / _LARGEST["ilcd"], "es2"),
        ):
            theirs, ours = medians(3, partial(old, source, to=to), partial(self.lcaconv, source, to=to))
            ratio = theirs.seconds / ours.seconds
            print(f"{name} to {to}: lcaconv {ours}; {_EARLIER} {theirs}; {ratio:.1f} times as fast")

    def diff(self) -> None:
        """Each side is converted to ILCD, or to EcoSpold 2 if it is ILCD."""
        source = self.corpus / _LARGEST["es2"]
        for name, options in (("its ILCD", ()), ("its ILCD without a carry", ("--no-carry",))):
            there = self.lcaconv(source, *options)
            other = (self.work / "out.zip").replace(self.work / "other.zip")
            self._diff(name, source, other, there.seconds + self.lcaconv(other, to="es2").seconds)
        other = self.corpus / _LARGEST["es1"]
        self._diff("USLCI 2021", source, other, self.lcaconv(source).seconds + self.lcaconv(other).seconds)

    def _diff(self, name: str, a: Path, b: Path, converting: float) -> None:
        run = timed([sys.executable, "-m", "lcaconv", "diff", a, b], self.work, statuses=(0, 1))
        print(f"diff of USLCI 2018 and {name}: {run}; converting both {converting:.2f} s")

    def mapping(self) -> None:
        mapped, kept = medians(
            11, lambda: self.lcaconv(self.one), lambda: self.lcaconv(self.one, "--flows", "keep")
        )
        added = mapped.seconds / kept.seconds - 1
        print(f"one file: {mapped}; with --flows keep {kept}; mapping adds {added:.0%}")

    def growth(self) -> None:
        corpus, work = self.corpus, self.work
        pairs = {
            "500 and 5,000 data sets": (self.many, workloads.activities(corpus, work / "5000", 5000)),
            "20 and 200 cumulated data sets": [
                workloads.cumulated(corpus, work / f"lci-{n}", n) for n in (20, 200)
            ],
            "one EcoSpold 1 file of 500 and 5,000": [
                workloads.es1_file(corpus, work / f"{n}.xml", n) for n in (500, 5000)
            ],
            "one data set of 216 and 2,160 exchanges": [
                workloads.long_activity(corpus, work / f"{n}.spold", n) for n in (8, 80)
            ],
        }
        for name, sources in pairs.items():
            small, large = map(self.lcaconv, sources)
            slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
            print(f"{name}: {small} and {large}; {slower:.1f} times the time, {larger:.2f} the memory")

    def directions(self) -> None:
        for source, name in _LARGEST.items():
            for target in (target for target in _LARGEST if target != source):
                run = self.lcaconv(self.corpus / name, to=target)
                count = int(re.findall(r"Wrote ([\d,]+)", run.output)[0].replace(",", ""))
                print(f"{source} to {target}, {name}: {count / run.seconds:.0f} data sets a second; {run}")


def main() -> None:
    parts = ["comparison", "earlier", "growth", "diff", "mapping", "directions"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"some of {', '.join(parts)}")
    parser.add_argument("--lavoisier", type=Path, help="a Python that has Lavoisier installed")
    parser.add_argument("--corpus", type=Path, default=_ROOT.parent / "shared" / "corpus")
    options = parser.parse_args()
    if not options.corpus.is_dir():
        sys.exit(f"The benchmarks need the corpus of real files at {options.corpus}, or --corpus.")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with TemporaryDirectory() as work:
        bench = Bench(
            options.corpus.resolve(), Path(work), options.lavoisier and options.lavoisier.absolute()
        )
        # The first run on a machine builds the index of the flow lists.
        for target in _LARGEST:
            bench.lcaconv(
                bench.corpus / ("ilcd/jrc-sdk.zip" if target == "es2" else "es2/pyecospold"), to=target
            )
        for part in options.parts or parts:
            getattr(bench, part)()
            sys.stdout.flush()


if __name__ == "__main__":
    main()
