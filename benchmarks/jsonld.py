"""CPU time and memory of converting USLCI from JSON-LD, beside EcoSpold 2. See docs/jsonld.md."""

from __future__ import annotations

import argparse
import json
import sys
import uuid
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import timed


def measured(source: Path, target: str, work: Path) -> tuple[float, float]:
    """CPU seconds and peak megabytes of one command in one process."""
    command = ["-m", "lcaconv", "--to", target, source, "-o", work / "out.zip", "--force", "--jobs", "1"]
    _, seconds, megabytes, _ = timed([sys.executable, *command], work)
    print(f"{source.name} to {target}: {seconds:.1f} CPU seconds, {megabytes:.0f} MB", flush=True)
    return seconds, megabytes


def multiplied(source: Path, path: Path, times: int) -> Path:
    """The package with each process several times, under ids and names of their own."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            data = old.read(name)
            new.writestr(name, data)
            for number in range(1, times) if name.startswith("processes/") and data else ():
                process = json.loads(data)
                process["@id"] = str(uuid.uuid5(uuid.UUID(process["@id"]), str(number)))
                process["name"] = f"{number} {process['name']}"
                new.writestr(f"processes/{process['@id']}.json", json.dumps(process))
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["speed", "growth"], help="speed, growth or both")
    parser.add_argument("--to", default="ilcd")
    parser.add_argument("--shared", type=Path, default=Path(__file__).resolve().parents[2] / "shared")
    options = parser.parse_args()
    package = options.shared / "samples" / "jsonld" / "uslci-2017.zip"
    if not package.is_file():
        sys.exit(f"The benchmark needs the real files at {options.shared}, or --shared.")
    with TemporaryDirectory() as folder:
        work = Path(folder)
        # The first run on a machine builds the index of the flow lists.
        measured(package.parent / "bw2io" / "wood.zip", options.to, work)
        seconds, megabytes = measured(package, options.to, work)
        if "speed" in options.parts:
            other, _ = measured(options.shared / "corpus" / "es2" / "uslci-2018.zip", options.to, work)
            print(f"JSON-LD takes {seconds / other:.2f} of the time of EcoSpold 2")
        if "growth" in options.parts:
            slower, larger = measured(multiplied(package, work / "tenfold.zip", 10), options.to, work)
            print(f"ten times as large: {slower / seconds:.1f} the time, {larger / megabytes:.2f} the memory")


if __name__ == "__main__":
    main()
