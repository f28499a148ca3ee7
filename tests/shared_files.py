"""Sample files that may not be distributed, read in place from `shared` beside the repository."""

import os
from pathlib import Path

import pytest

_SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared(relative_path: str | Path) -> Path:
    """Skips the test if the file is absent, but fails it in CI, where a skip would go unseen."""
    path = _SHARED / relative_path
    if not path.exists():
        reason = f"needs ../shared/{Path(relative_path).as_posix()}, which is not part of the repository"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return path
