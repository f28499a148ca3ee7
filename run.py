"""Runs the auditor from a fresh clone, with nothing installed but Python.

python run.py check data/apartment    any arguments go to the auditor
python run.py test                    the tests; further arguments go to pytest
"""

# Standard library only, and no new syntax: an old Python must get as far as being told that it is too old.
from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)
SETUP_FAILED = 69  # 0, 1 and 3 are verdicts, and 2 is unreadable input.
INTERRUPTED = 130

TOO_OLD = """Python 3.11 veya daha yenisi gerekli; bu sürüm {version}. Yenisini python.org adresinden kurun.
Python 3.11 or newer is needed; this is {version}. Install a newer one from python.org."""
INSTALLING = """Gerekli paketler .venv klasörüne kuruluyor; birkaç dakika sürebilir.
Installing the required packages into .venv; this may take a few minutes."""
FAILED = """Kurulum tamamlanamadı; denetim yapılmadı. İnternet bağlantısını kontrol edip yeniden deneyin.
Sorun sürerse .venv klasörünü silin.
Set-up failed, so nothing was audited. Check the internet connection and try again.
If it keeps failing, delete the .venv folder.
({cause})"""


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < OLDEST_PYTHON:
        print(TOO_OLD.format(version=sys.version.split()[0]), file=sys.stderr)
        return SETUP_FAILED
    testing = arguments[:1] == ["test"]
    try:
        python = str(prepare(".[test]" if testing else "."))
        if testing:
            status = subprocess.call([python, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
        else:
            status = subprocess.call([python, "-m", "auditor", *arguments])
    except (OSError, subprocess.CalledProcessError) as error:
        print(FAILED.format(cause=error), file=sys.stderr)
        return SETUP_FAILED
    except KeyboardInterrupt:
        return INTERRUPTED
    return status if status >= 0 else 128 - status  # Killed by a signal: say so as a shell would.


def prepare(target: str) -> Path:
    """The Python of an environment in which `target` is installed."""
    environment = ROOT / ".venv"
    python = environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = environment / "installed.txt"
    # An editable install points at this folder, so a moved clone needs a new one.
    fingerprint = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    installed = stamp.read_bytes() if stamp.exists() and python.exists() else b""
    if installed in (f"{fingerprint} {each}\n".encode() for each in (target, ".[test]")):
        return python
    print(INSTALLING, file=sys.stderr, flush=True)
    stamp.unlink(missing_ok=True)  # Written last, so that an interrupted install is never taken for a whole one.
    if not python.exists() or subprocess.run([str(python), "-m", "pip", "--version"], capture_output=True).returncode:
        run_step(sys.executable, "-m", "venv", str(environment))
    run_step(str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target)
    stamp.write_bytes(f"{fingerprint} {target}\n".encode())
    return python


def run_step(*command: str) -> None:
    # Standard output is kept for the auditor, whose JSON may be piped to another program.
    subprocess.run(command, cwd=ROOT, stdout=sys.stderr, check=True)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
