"""Counts the mutants of the rules that the tests catch: `python -m tests.mutation`."""

import argparse
import sys
import tomllib
from collections import Counter
from pathlib import Path

import pytest

from tests.mutation.hunt import Hunt
from tests.mutation.mutants import mutants

TARGET = 0.98
_HERE = Path(__file__).parent
# The tests of all rules together would take three times as long, and catch nothing more.
_TESTS = [str(_HERE.parent / "rules" / package) for package in ("tbdy2018", "ts500")]


def explanations():
    """Why a mutant survives, by its file and name."""
    tables = (tomllib.loads(path.read_text("utf-8")) for path in sorted(_HERE.glob("survivors/*.toml")))
    return {(file, name): why for table in tables for file, named in table.items() for name, why in named.items()}


def _key(mutant):
    return mutant.origin.file, mutant.name


def _options():
    parser = argparse.ArgumentParser("python -m tests.mutation", description=__doc__)
    parser.add_argument("--rules", nargs="+", default=[""], help="only these files or folders, such as ts500/shear")
    parser.add_argument("--tests", nargs="*", default=_TESTS, help="only these tests")
    parser.add_argument("--resume", type=Path, help="a file that remembers the mutants caught, to leave them out")
    return parser.parse_args()


def _hunt(chosen, tests, memory):
    remembered = set(memory.read_text("utf-8").splitlines()) if memory and memory.exists() else set()

    def remember(mutant):
        if memory:
            with memory.open("a", encoding="utf-8") as file:
                print(*_key(mutant), file=file)

    hunt = Hunt([mutant for mutant in chosen if " ".join(_key(mutant)) not in remembered], remember)
    status = pytest.main(["-q", "--tb=short", "-p", "no:cacheprovider", *tests], plugins=[hunt]) if tests else 0
    return hunt.alive, status


def main():
    options = _options()
    chosen = [mutant for mutant in mutants() if mutant.origin.file.startswith(tuple(options.rules))]
    if not chosen:
        sys.exit(f"No mutant lies in {' '.join(options.rules)}")
    alive, status = _hunt(chosen, options.tests, options.resume)
    explained = {key for key in explanations() if key[0].startswith(tuple(options.rules))}
    unexplained = [mutant for mutant in chosen if mutant in alive and _key(mutant) not in explained]
    for file in dict.fromkeys(mutant.origin.file for mutant in unexplained):
        print(f"\n{file}", *(f"{m.origin.line:>4} {m.name}" for m in unexplained if m.origin.file == file), sep="\n")
    for file, name in sorted(stale := explained - set(map(_key, alive))):
        print(f"Explained, but no survivor: {file} {name}")
    totals, survivors = Counter(m.kind for m in chosen), Counter(m.kind for m in alive)
    for kind, total in (*sorted(totals.items()), ("all", totals.total())):
        caught = total - (survivors[kind] if kind in totals else len(alive))
        print(f"{kind:<12}{caught:>6} of {total:<6}{caught / total:.1%}")
    print(f"{len(unexplained)} of {len(alive)} survivors have no explanation")
    return int(bool(status or unexplained or stale or len(alive) > (1 - TARGET) * len(chosen)))


if __name__ == "__main__":
    sys.exit(main())
