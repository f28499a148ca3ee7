"""Where in `rules/` each part of a formula is written. Import this before the rules."""

import sys
from pathlib import Path
from typing import NamedTuple

from auditor.engine import Check, Expr, Rule

_ROOT = Path(__file__).resolve().parents[2]
_RULES, _BUILDING = str(_ROOT / "rules"), str(_ROOT / "auditor" / "building")


class Origin(NamedTuple):
    file: str
    line: int
    instruction: int


ORIGINS: dict[object, Origin] = {}


def _noting(build):
    def built(self, *arguments):
        frame = sys._getframe(1)
        while frame and not frame.f_code.co_filename.startswith((_RULES, _BUILDING)):
            frame = frame.f_back
        if frame and (file := frame.f_code.co_filename).startswith(_RULES):
            ORIGINS[self] = Origin(file[len(_RULES) + 1 :].replace("\\", "/"), frame.f_lineno, frame.f_lasti)
        build(self, *arguments)

    return built


Expr.__init__ = _noting(Expr.__init__)
Check.__post_init__ = _noting(Check.__post_init__)
Rule.__post_init__ = _noting(Rule.__post_init__)
