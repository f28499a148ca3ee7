"""Times the whole `auditor check` against importing the libraries that it stands on.

python -m benchmarks.whole_command SUBMISSION [--rounds N] [--format html,json]
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

IMPORTS = "import pandas, pandera, networkx, jinja2"
# An installed package is compiled once, as the libraries are.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


def _seconds(arguments: list[str], statuses: tuple[int, ...]) -> float:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, env=ENVIRONMENT)
    if done.returncode not in statuses:
        sys.exit(f"{' '.join(arguments)} ended with status {done.returncode}:\n{done.stderr.decode(errors='replace')}")
    return time.perf_counter() - start


def import_seconds() -> float:
    return _seconds(["-c", IMPORTS], (0,))


def peak_megabytes(of_children: bool) -> float:
    """Windows does not report it, and gives 0."""
    if sys.platform == "win32":
        return 0
    import resource

    usage = resource.getrusage(resource.RUSAGE_CHILDREN if of_children else resource.RUSAGE_SELF)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def measure(submission: Path, rounds: int, formats: str) -> tuple[float, float]:
    """The seconds of the imports and the command's ratio to them, as medians."""
    with tempfile.TemporaryDirectory() as folder:
        check = ["-m", "auditor", "check", str(submission), "--out", folder, "--format", formats]
        # In turns, so that a busy machine slows both alike. The first round only fills the caches.
        _, *timed = ((import_seconds(), _seconds(check, (0, 1, 3))) for _ in range(rounds + 1))
    return median(imports for imports, _ in timed), median(audit / imports for imports, audit in timed)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("submission", type=Path)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--format", default="html,json")
    options = parser.parse_args()
    imports, ratio = measure(options.submission, max(options.rounds, 1), options.format)
    print(f"Imports {imports:.2f} s; the command {ratio:.2f} times that, in {peak_megabytes(of_children=True):.0f} MB.")


if __name__ == "__main__":
    main()
