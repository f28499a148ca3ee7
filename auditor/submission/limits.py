"""How much input is read. Each limit is far above any real building, and is tested before the work that it guards."""

from pathlib import Path

from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

MEGABYTE = 1_000_000
FILE_BYTES = 100 * MEGABYTE
IFC_BYTES = 500 * MEGABYTE
UNPACKED_BYTES = 300 * MEGABYTE
PACKED_FILES = 2000
ROWS = 1_000_000
CELLS_IN_A_ROW = 1000
CELLS = 20_000_000
STOREYS = 200
MEMBERS = 200_000
"""In one table, once ranges of storeys are expanded. A table of forces may expand to `ROWS`."""

_TOO_LARGE = Text("dosya {size} MB; en çok {most} MB okunur", "the file has {size} MB; at most {most} MB is read")
_UNPACKS = Text(
    "açıldığında {size} MB tutuyor; en çok {most} MB okunur", "it unpacks to {size} MB; at most {most} MB is read"
)
_TOO_MANY = Text("çok fazla {what}; en çok {most} okunur", "too many {what}; at most {most} are read")
OF_FILES, OF_ROWS, OF_COLUMNS = Text("dosya", "files"), Text("satır", "rows"), Text("sütun", "columns")
OF_CELLS, OF_STOREYS = Text("hücre", "cells"), Text("kat", "storeys")
OF_PIECES = Text("eleman", "members")
OF_MEMBERS = Text("eleman (kat aralıkları açıldığında)", "members, once ranges of storeys are expanded")


def check_size(path: Path, most: int = FILE_BYTES) -> None:
    if (size := path.stat().st_size) > most:
        raise InputError(
            [Problem(Place(path.name), _TOO_LARGE.format(size=-(-size // MEGABYTE), most=most // MEGABYTE))]
        )


def read_bytes(path: Path) -> bytes:
    check_size(path)
    return path.read_bytes()


def check_unpacked(size: int, place: Place) -> None:
    if size > UNPACKED_BYTES:
        raise InputError([Problem(place, _UNPACKS.format(size=-(-size // MEGABYTE), most=UNPACKED_BYTES // MEGABYTE))])


def check_count(count: int, most: int, what: Text, place: Place) -> None:
    if count > most:
        raise InputError([Problem(place, _TOO_MANY.format(what=what, most=most))])
