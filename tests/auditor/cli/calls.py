"""Runs the command line on small buildings."""

import os
import subprocess
import sys

from tests.buildings import grid

SIZES = ("--only", "17.4.1.1")
SOUND = grid(storeys="Z")
# 250 mm is under the 300 mm of 17.4.1.1.
THIN = SOUND.changing("columns", "A1", bx_mm=250, by_mm=400)


def written(building, folder):
    folder.mkdir(parents=True)
    for name, frame in building.frames().items():
        frame.to_csv(folder / f"{name}.csv", index=False)
    return str(folder)


def in_process_of_its_own(*arguments, before=("-m", "auditor"), stdout=subprocess.PIPE, **variables):
    command = [sys.executable, *before, *arguments]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | variables)
