"""Audits the submissions of a folder in several processes, and keeps a journal from which a run continues."""

from __future__ import annotations

import gc
import hashlib
import json
import multiprocessing
import os
import signal
import sys
import threading
from collections import Counter, deque
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path

from auditor.api import audit
from auditor.engine.registry import installed
from auditor.importers import is_submission
from auditor.reporting import files
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.readers import cannot_open
from auditor.text import Language, Text
from auditor.version import __version__

JOURNAL, TABLE = "batch.jsonl", "batch.xlsx"
_VERDICTS = ("pass", "fail", "incomplete")
# Windows waits on no more handles than this.
_MOST_WORKERS = 60

_NOTHING = Text("klasörde proje yok", "the folder holds no submission")
_SAME_FOLDER = Text("sonuçlar için başka bir klasör seçin", "choose another folder for the results")
_CRASHED = Text("denetleyen işlem beklenmedik biçimde sona erdi", "the process that audited it ended unexpectedly")
_CANNOT_WRITE = Text("klasöre yazılamıyor ({reason})", "cannot write to this folder ({reason})")


@dataclass(frozen=True)
class Settings:
    out: Path
    formats: tuple[str, ...]
    language: Language
    overrides: dict[str, str]


@dataclass(frozen=True)
class Outcome:
    name: str
    stamp: str
    """Of the submission's files, the settings and the version."""
    verdict: str
    """An audit's own; or `unreadable`; or `error`, which is the program's fault."""
    project: str = ""
    counts: dict[str, int] = field(default_factory=dict)
    violated: dict[str, int] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    problem: str = ""


@dataclass(frozen=True)
class _Job:
    path: Path
    stem: str
    stamp: str
    settings: Settings


class Batch:
    def __init__(self, folder: Path, settings: Settings) -> None:
        self.settings = settings
        if folder.resolve() == settings.out.resolve():
            raise InputError([Problem(Place("--out"), _SAME_FOLDER)])
        try:
            entries = sorted(
                path for path in folder.iterdir() if not settings.out.resolve().is_relative_to(path.resolve())
            )
        except OSError as error:
            raise InputError([cannot_open(Place(str(folder)), error)]) from error
        self.submissions = [path for path in entries if is_submission(path)]
        if not self.submissions:
            raise InputError([Problem(Place(str(folder)), _NOTHING)])
        self._jobs = _jobs(self.submissions, settings)
        stamps = {job.path.name: job.stamp for job in self._jobs}
        self.done = {
            outcome.name: outcome
            for outcome in self._journal()
            if stamps.get(outcome.name) == outcome.stamp
            and outcome.verdict in _VERDICTS
            and all((settings.out / name).exists() for name in outcome.files)
        }

    def _journal(self) -> Iterator[Outcome]:
        with suppress(OSError), (self.settings.out / JOURNAL).open("rb") as lines:
            for line in lines:
                # An interruption may have cut a line short.
                with suppress(ValueError, TypeError):
                    yield Outcome(**json.loads(line))

    def run(self, workers: int | None) -> Iterator[Outcome]:
        """Each outcome once it is in the journal."""
        waiting = deque(job for job in self._jobs if job.path.name not in self.done)
        cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
        try:
            self.settings.out.mkdir(parents=True, exist_ok=True)
            journal = (self.settings.out / JOURNAL).open("a", encoding="utf-8")
        except OSError as error:
            raise InputError(
                [Problem(Place(str(self.settings.out)), _CANNOT_WRITE.format(reason=error.strerror))]
            ) from error
        with journal:
            journal.write("\n" if journal.tell() else "")
            for outcome in _outcomes(waiting, min(workers or cores, _MOST_WORKERS)):
                journal.write(json.dumps(asdict(outcome)) + "\n")
                journal.flush()
                self.done[outcome.name] = outcome
                yield outcome

    def outcomes(self) -> list[Outcome]:
        return [self.done[path.name] for path in self.submissions]


def _jobs(submissions: list[Path], settings: Settings) -> list[_Job]:
    stems = {path: files.safe_name(path) for path in submissions}
    uses = Counter([Path(TABLE).stem, *(stem.casefold() for stem in stems.values())])
    jobs = []
    for path, stem in stems.items():
        own = f"-{hashlib.sha256(os.fsencode(path.name)).hexdigest()[:6]}" if uses[stem.casefold()] > 1 else ""
        jobs.append(_Job(path, stem + own, _stamp(path, settings), settings))
    return jobs


def _stamp(path: Path, settings: Settings) -> str:
    hashed = hashlib.sha256(
        repr((__version__, list(installed().rules), settings.formats, settings.language, settings.overrides)).encode()
    )
    with suppress(OSError):
        # A model's report lies beside it.
        for file in (
            sorted(path.iterdir()) if path.is_dir() else (path, path.with_suffix(".gpr"), path.with_suffix(".GPR"))
        ):
            if file.is_file():
                with file.open("rb") as stream:
                    hashed.update(os.fsencode(file.name) + hashlib.file_digest(stream, "sha256").digest())
    return hashed.hexdigest()[:16]


def _outcomes(waiting: deque[_Job], workers: int) -> Iterator[Outcome]:
    """A process that dies takes its pool with it. Its jobs are then tried one by one, to find the one at fault."""
    while waiting:
        suspects: list[_Job] = []
        yield from _in_one_pool(waiting, workers, suspects)
        for job in suspects:
            crashed: list[_Job] = []
            yield from _in_one_pool(deque([job]), 1, crashed)
            yield from (
                Outcome(job.path.name, job.stamp, "error", problem=_CRASHED[job.settings.language]) for _ in crashed
            )


def _in_one_pool(waiting: deque[_Job], workers: int, broken: list[_Job]) -> Iterator[Outcome]:
    running: dict[Future[Outcome], _Job] = {}
    pool = ProcessPoolExecutor(min(workers, len(waiting)), multiprocessing.get_context("spawn"), _prepare)
    try:
        while running or (waiting and not broken):
            with suppress(BrokenProcessPool):
                while waiting and not broken and len(running) <= workers:
                    future = pool.submit(_audited, waiting[0])
                    running[future] = waiting.popleft()
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job = running.pop(future)
                if isinstance(future.exception(), BrokenProcessPool):
                    broken.append(job)
                else:
                    yield future.result()
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare() -> None:
    """Ctrl+C is for the main process; a worker ends with it. Garbage is collected between audits, not during them."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()
    installed()
    gc.freeze()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _audited(job: _Job) -> Outcome:
    try:
        return _outcome(job)
    except InputError as error:
        return Outcome(job.path.name, job.stamp, "unreadable", problem=error.describe(job.settings.language)[:2000])
    except Exception as error:
        return Outcome(job.path.name, job.stamp, "error", problem=f"{type(error).__name__}: {error}")
    finally:
        gc.collect()
        # What outlives an audit is the libraries' and the rules' own, and need not be searched again.
        gc.freeze()


def _outcome(job: _Job) -> Outcome:
    settings = job.settings
    result = audit(job.path, overrides=settings.overrides)
    documents = {
        job.stem + files.FORMATS[name].ending: partial(files.render, name, result, settings.language)
        for name in settings.formats
    }
    written, problems = files.save(documents, settings.out, lambda *_: None)
    if problems:
        raise InputError(problems)
    violated = Counter(result.findings["rule"].to_numpy()[result.findings["status"].to_numpy() == "fail"])
    return Outcome(
        job.path.name,
        job.stamp,
        result.verdict,
        result.project,
        result.counts,
        dict(violated),
        [file.name for file in written],
    )
