"""The projects on disk. Each change takes effect by replacing one file, so an interruption leaves the state before it.

FOLDER/<id>/project.json    its name, revisions and the facts that the reviewer filled in
FOLDER/<id>/review.json     the decisions
FOLDER/<id>/<hash>.zip      the files of a revision, as they were uploaded
"""

from __future__ import annotations

import datetime
import hashlib
import json
import re
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from filelock import FileLock

from auditor.files import write_whole
from auditor.review import decisions
from auditor.review.decisions import Decision
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

FORMAT = 1
_ID, _PACKED = re.compile(r"[0-9a-f]{12}"), re.compile(r"[0-9a-f]{16}\.zip")
_DAMAGED = Text(
    "proje dosyası bozuk ya da daha yeni bir sürümle yazılmış", "the project's file is damaged, or of a newer version"
)
_CANNOT_WRITE = Text("kaydedilemedi ({reason})", "could not be saved ({reason})")


class StaleError(Exception):
    """The project has changed since the page that asks for this was shown."""


@dataclass(frozen=True)
class Revision:
    file: str
    date: str
    names: list[str]


@dataclass(frozen=True)
class Project:
    id: str
    name: str
    revisions: list[Revision] = field(default_factory=list)
    facts: dict[str, str] = field(default_factory=dict)
    decisions: list[Decision] = field(default_factory=list)

    @property
    def state(self) -> str:
        return hashlib.sha256(ascii(self).encode()).hexdigest()[:16]


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.absolute()
        with self._writing():
            self.folder.mkdir(parents=True, exist_ok=True)
        # A second server may have been started on the same folder.
        self._lock = FileLock(self.folder / ".lock")

    def projects(self) -> tuple[list[Project], list[Problem]]:
        """The latest first, and why others cannot be read."""
        found, problems = list[Project](), list[Problem]()
        for file in self.folder.glob("*/project.json"):
            try:
                found += filter(None, [self.project(file.parent.name)])
            except InputError as error:
                problems += error.problems
        return sorted(found, key=lambda project: (project.revisions[-1].date, project.name), reverse=True), problems

    def project(self, identity: str) -> Project | None:
        file = self.folder / identity / "project.json"
        if not _ID.fullmatch(identity) or not file.exists():
            return None
        try:
            with self._lock:
                content = json.loads(file.read_bytes())
                revisions = [Revision(**each) for each in content["revisions"]]
                if (
                    content["format"] != FORMAT
                    or not revisions
                    or not all(_PACKED.fullmatch(each.file) for each in revisions)
                ):
                    raise ValueError
                review = file.with_name("review.json")
                made = decisions.read_decisions(review) if review.exists() else []
                return Project(identity, content["name"], revisions, dict(content["facts"]), made)
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise InputError([Problem(Place(str(file)), _DAMAGED)]) from error

    def file_of(self, project: Project, revision: Revision) -> Path:
        return self.folder / project.id / revision.file

    def create(self, name: str, packed: bytes, names: list[str]) -> Project:
        with self._lock, self._writing():
            return self._with_revision(Project(secrets.token_hex(6), name), packed, names)

    def add_revision(self, identity: str, packed: bytes, names: list[str]) -> Project:
        """It overwrites nothing, so it needs no state."""
        with self._lock, self._writing():
            project = self.project(identity)
            if project is None:
                raise StaleError
            return self._with_revision(project, packed, names)

    def set_facts(self, identity: str, state: str, facts: dict[str, str]) -> None:
        with self._changing(identity, state) as project:
            self._save(replace(project, facts=facts))

    def add_decisions(self, identity: str, state: str, made: Sequence[Decision]) -> None:
        with self._changing(identity, state) as project:
            write_whole(
                self.folder / identity / "review.json", decisions.as_bytes([*project.decisions, *made]), durable=True
            )

    def _with_revision(self, project: Project, packed: bytes, names: list[str]) -> Project:
        now = datetime.datetime.now().isoformat(" ", "minutes")
        revision = Revision(f"{hashlib.sha256(packed).hexdigest()[:16]}.zip", now, names)
        (self.folder / project.id).mkdir(exist_ok=True)
        write_whole(self.file_of(project, revision), packed, durable=True)
        project = replace(project, revisions=[*project.revisions, revision])
        self._save(project)
        return project

    def _save(self, project: Project) -> None:
        content = {
            "format": FORMAT,
            "name": project.name,
            "revisions": list(map(asdict, project.revisions)),
            "facts": project.facts,
        }
        write_whole(self.folder / project.id / "project.json", json.dumps(content, indent=1).encode(), durable=True)

    @contextmanager
    def _changing(self, identity: str, state: str) -> Iterator[Project]:
        with self._lock, self._writing():
            project = self.project(identity)
            if project is None or project.state != state:
                raise StaleError
            yield project

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise InputError([Problem(Place(str(self.folder)), _CANNOT_WRITE.format(reason=error.strerror))]) from error
