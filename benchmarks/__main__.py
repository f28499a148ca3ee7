"""Measures every target side by side, and exits with status 1 if one is missed."""

from __future__ import annotations

import argparse
import multiprocessing
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import TypeVar

from benchmarks import batches, buildings, in_process, whole_command

T = TypeVar("T")
Row = tuple[str, float, str, float]
"""What is measured, its value, and the relation and limit of its target."""


def alone(function: Callable[..., T], *arguments: object) -> T:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def rows(folder: Path, batch_size: int) -> Iterator[Row]:
    for option in ("--help", "--version"):
        trace = subprocess.run([sys.executable, "-X", "importtime", "-m", "auditor", option], capture_output=True)
        yield f"Modules of pandas that {option} imports", trace.stderr.count(b" pandas"), "<=", 0

    small = [folder / f"five-{seed}" for seed in range(22)]
    for seed, each in enumerate(small):
        buildings.write(each, seed)
    imports, ratio = whole_command.measure(small[0], rounds=11, formats="html")
    print(f"The imports take {imports:.2f} s.")
    yield "Five storeys, whole command with HTML, over the imports", ratio, "<=", 2.5
    yield ("Five storeys, warm, files to findings, over the imports", alone(in_process.warm_ratio, small), "<=", 1 / 3)

    sizes = {"tenth": (16, 15), "whole": (50, 50)}
    members = [buildings.write(folder / name, 0, bays) for name, bays in sizes.items()]
    tenth, whole = (alone(in_process.of_tables, folder / name) for name in sizes)
    print(f"{members[1]} members give {whole.findings} findings in {whole.seconds:.1f} s.")
    rate, scale = whole.findings / whole.seconds, 10 * members[0] / members[1]
    yield "Checks a second on 50 000 members", rate, ">=", 1e6
    yield "The same over ifctester's rate", rate / alone(in_process.ifctester_rate, folder / "whole"), ">=", 50
    yield "Ten times the members: time", scale * whole.seconds / tenth.seconds, "<=", 11
    yield "Ten times the members: memory", scale * whole.megabytes / max(tenth.megabytes, 1), "<=", 11
    yield "Megabytes at 50 000 members", whole.megabytes, "<=", 1000

    batch = alone(batches.measure, folder / "batch", batch_size)
    print(f"The batch takes {batch.late_megabytes:.0f} MB.")
    yield f"Submissions a second, of {batch_size} to JSON on two cores", batch.rate, ">=", 5
    yield "Memory at the end of that batch over its start", batch.late_megabytes / batch.early_megabytes, "<=", 1.1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--batch", type=int, default=1000, help="how many submissions, at least 10")
    options, missed = parser.parse_args(), False
    with tempfile.TemporaryDirectory() as folder:
        for name, value, relation, limit in rows(Path(folder), max(options.batch, 10)):
            is_met = value >= limit if relation == ">=" else value <= limit
            missed |= not is_met
            print(f"{name:<58}{value:>12.2f}  {relation} {limit:<8.4g} {'met' if is_met else 'MISSED'}", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
