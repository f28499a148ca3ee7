"""Audits a reinforced-concrete building against the regulations, clause by clause."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from auditor.version import __version__

if TYPE_CHECKING:
    from auditor.api import audit
    from auditor.engine.result import Result
    from auditor.submission.problems import InputError

__all__ = ["InputError", "Result", "__version__", "audit"]

_HOMES = {"audit": "auditor.api", "Result": "auditor.engine.result", "InputError": "auditor.submission.problems"}


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `auditor --help` does not wait for pandas.
    if name not in _HOMES:
        raise AttributeError(f"module 'auditor' has no attribute '{name}'")
    return getattr(import_module(_HOMES[name]), name)
