"""Reads a zip, and the workbooks that are zips, in memory and within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from auditor.submission import limits
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

_IS_UTF8 = 0x800
_DAMAGED = Text(
    "arşiv okunamıyor; sağlam ve parolasız bir .zip dosyası bekleniyor",
    "the archive cannot be read; expected an undamaged .zip file with no password",
)


@contextmanager
def opened(data: bytes, place: Place) -> Iterator[zipfile.ZipFile]:
    """No entry is read beyond the size that it declares, so the sum of those bounds the memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries = archive.infolist()
        limits.check_count(len(entries), limits.PACKED_FILES, limits.OF_FILES, place)
        limits.check_unpacked(sum(entry.file_size for entry in entries), place)
        # The other methods unpack a whole block at once, however large.
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise zipfile.BadZipFile
        yield archive


def read_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    with archive.open(entry) as stream:
        return stream.read(entry.file_size + 1)


def files_in(path: Path, suffixes: tuple[str, ...]) -> tuple[list[tuple[str, bytes]], list[str]]:
    """Those with one of the suffixes, and the names of the others. No folder in the archive is ever used as a path."""
    place = Place(path.name)
    try:
        with opened(limits.read_bytes(path), place) as archive:
            named = sorted(
                ((_name(entry), entry) for entry in archive.infolist() if not entry.is_dir()), key=lambda each: each[0]
            )
            named = [(name, entry) for name, entry in named if not name.startswith((".", "~$"))]
            files = [(name, read_entry(archive, entry)) for name, entry in named if name.lower().endswith(suffixes)]
            return files, [name for name, _ in named if not name.lower().endswith(suffixes)]
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError) as error:
        raise InputError([Problem(place, _DAMAGED)]) from error


def _name(entry: zipfile.ZipInfo) -> str:
    name = entry.filename
    if not entry.flag_bits & _IS_UTF8:
        # Turkish Windows packs names in code page 857, which Python takes for 437.
        with suppress(UnicodeError):
            packed = name.encode("cp437")
            name = packed.decode("cp857", "replace")
            name = packed.decode("utf-8")
    return name.replace("\\", "/").rpartition("/")[2]
