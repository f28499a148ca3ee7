"""Uploaded files, packed into one zip. Their names stay inside it, and never become a path."""

from __future__ import annotations

import io
import zipfile
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from werkzeug.datastructures import FileStorage

from auditor.reporting.plain import printable
from auditor.submission.model import Submission
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text
from auditor.web.audits import with_facts

_LONGEST_NAME = 150
_NO_FILE = Text("bir dosya seçin", "choose a file")
_TWICE = Text("bu adla iki dosya seçilmiş", "two files of this name were chosen")
_ZIP_ALONE = Text("zip dosyasını tek başına yükleyin", "upload a zip on its own")


def packed(uploads: Sequence[FileStorage]) -> tuple[bytes, list[str]]:
    named = [
        (printable(each.filename.replace("\\", "/").rpartition("/")[2])[-_LONGEST_NAME:], each)
        for each in uploads
        if each.filename
    ]
    names = [name for name, _ in named]
    if not any(names):
        raise InputError([Problem(Place("upload"), _NO_FILE)])
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(Problem(Place(name), _TWICE) for name in repeated)
    if zips := [(name, each) for name, each in named if name.lower().endswith(".zip")]:
        if len(named) > 1:
            raise InputError([Problem(Place(zips[0][0]), _ZIP_ALONE)])
        return zips[0][1].read(), names
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, each in named:
            archive.writestr(zipfile.ZipInfo(name), each.read(), zipfile.ZIP_DEFLATED, 1)
    return output.getvalue(), names


def validated(content: bytes, facts: Mapping[str, str]) -> Submission:
    """Raises InputError, before anything is stored."""
    with TemporaryDirectory() as folder:
        (file := Path(folder, "upload.zip")).write_bytes(content)
        return with_facts(file, facts)[0]
