"""Audits many different five-storey submissions to JSON, as `auditor batch` does, and watches the memory."""

from __future__ import annotations

import time
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks import buildings


class Measured(NamedTuple):
    rate: float
    """Submissions a second, from finding them to writing the table."""
    early_megabytes: float
    """Of all the processes together: the most in the second tenth of the run."""
    late_megabytes: float


def measure(folder: Path, count: int, workers: int = 2) -> Measured:
    from auditor.batch import runner, table

    for seed in range(count):
        buildings.write(folder / "in" / f"{seed:05}", seed)
    start, memory, own = time.perf_counter(), [], psutil.Process()
    batch = runner.Batch(folder / "in", runner.Settings(folder / "out", ("json",), "en", {}))
    for outcome in batch.run(workers):
        # A thousand of them would take 10 GB.
        (name,) = outcome.files
        (folder / "out" / name).unlink()
        if len(batch.done) % 5 == 0:
            memory.append(sum(each.memory_info().rss for each in (own, *own.children())) / 1e6)
    table.write(batch.outcomes(), folder / "out", "en")
    tenth = max(len(memory) // 10, 1)
    return Measured(count / (time.perf_counter() - start), max(memory[tenth : 2 * tenth]), max(memory[-tenth:]))
