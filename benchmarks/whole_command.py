"""Times the whole `auditor check`, with both reports, against importing the libraries that it stands on.

python benchmarks/whole_command.py [SUBMISSION] [--rounds N] [--target RATIO] [--megabytes MOST]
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

EXAMPLE = Path(__file__).resolve().parents[1] / "data" / "apartment"
IMPORTS = "import pandas, pandera, networkx, jinja2"
# An installed package is compiled once, as the libraries are.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}


def timed(arguments: list[str], statuses: tuple[int, ...]) -> tuple[float, float]:
    """Seconds on the clock and of the processor. Windows does not report the latter, and gives 0."""
    before, start = os.times(), time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, env=ENVIRONMENT)
    elapsed, after = time.perf_counter() - start, os.times()
    if done.returncode not in statuses:
        sys.exit(f"{' '.join(arguments)} ended with status {done.returncode}:\n{done.stderr.decode(errors='replace')}")
    return elapsed, after.children_user + after.children_system - before.children_user - before.children_system


def peak_megabytes() -> float:
    """Of the largest process that has run. Windows does not report it, and gives 0."""
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("submission", nargs="?", type=Path, default=EXAMPLE)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--target", type=float, default=2.5)
    parser.add_argument("--megabytes", type=float, default=500)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        check = ["-m", "auditor", "check", str(options.submission), "--out", folder]
        # In turns, so that a busy machine slows both alike. The first round only fills the caches.
        rounds = [(timed(["-c", IMPORTS], (0,)), timed(check, (0, 1, 3))) for _ in range(max(options.rounds, 1) + 1)][
            1:
        ]
    print(f"{'median':<10}{'imports':>9}{'check':>9}{'ratio':>7}  range of the ratio")
    ratio = 0.0
    for clock, name in enumerate(("elapsed", "processor")):
        imports, audits = ([pair[side][clock] for pair in rounds] for side in (0, 1))
        if all(imports):
            ratios = [audit / base for base, audit in zip(imports, audits, strict=True)]
            ratio, spread = median(ratios), f"{min(ratios):.2f} to {max(ratios):.2f}"
            print(f"{name:<10}{median(imports):>8.2f}s{median(audits):>8.2f}s{ratio:>7.2f}  {spread}")
    print(f"The target of {options.target:g} is {'met' if ratio <= options.target else 'missed'}.")
    if peak := peak_megabytes():
        print(f"Peak memory: {peak:.0f} MB, of at most {options.megabytes:g} MB.")
    return int(ratio > options.target or peak > options.megabytes)


if __name__ == "__main__":
    sys.exit(main())
