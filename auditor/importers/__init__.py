"""Model files of analysis programs, read into the tables of a submission. Each importer loads when it is needed."""

import re
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from auditor.submission import archive, readers, workbooks
from auditor.submission.cells import shown
from auditor.submission.glossary import table_named
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission
from auditor.text import Text

_IMPORTERS = {".st4": "sta4cad", ".e2k": "etabs", ".$et": "etabs", ".ifc": "ifc"}
_REPORT = ".gpr"

_NOT_A_MODEL = Text(
    "Model dosyası değil. Okunabilen modeller: STA4CAD (.st4), ETABS (.e2k, .$et) ve IFC (.ifc).",
    "Not a model file. The models that can be read are STA4CAD (.st4), ETABS (.e2k, .$et) and IFC (.ifc).",
)
_AS_IFC = Text(
    "Bu biçim okunmaz. Modeli IFC olarak dışa aktarıp gönderin veya `auditor template` ile yazılan tabloları doldurun.",
    "This format is not read. Export the model as IFC, or fill in the tables that `auditor template` writes.",
)
_DRAWING = Text(
    "Çizim ve belgeler okunmaz. Hesap modelini (.st4, .e2k, .ifc) gönderin veya `auditor template` ile yazılan "
    "tabloları doldurun.",
    "Drawings and documents are not read. Send the model (.st4, .e2k, .ifc), or fill in the tables that "
    "`auditor template` writes.",
)
_INSTEAD = {
    r"\.(edb|ebk)": Text(
        "ETABS'ın ikili dosyası okunmaz. Yanındaki .$et dosyasını gönderin veya modeli .e2k olarak dışa aktarın.",
        "The binary file of ETABS is not read. Send the .$et file that lies beside it, or export the model as .e2k.",
    ),
    r"\.(s2k|\$2k|sdb|rvt|ide[0-9]*|ifczip|ifcxml)": _AS_IFC,
    r"\.(dwg|dxf|pdf|docx?)": _DRAWING,
    r"\.gpr": Text(
        "Bu bir STA4CAD hesap raporu. Modeli (.st4) verin; aynı klasördeki aynı adlı rapor onunla birlikte okunur.",
        "This is a STA4CAD report. Give the model (.st4); the report of its name beside it is read with it.",
    ),
    r"\.(rar|7z)": Text(
        "Bu arşiv türü okunmaz. Açın veya .zip yapın.", "This archive is not read. Unpack it, or zip it."
    ),
}
_NOTHING_PACKED = Text(
    "arşivde CSV tabloları, bir çalışma kitabı veya bir model bekleniyor",
    "expected CSV tables, a workbook or a model in the archive",
)
_SEVERAL_PACKED = Text(
    "arşivde birden çok proje var ({names}); arşivi açıp birini verin",
    "the archive holds several projects ({names}); unpack it and give one",
)


def read_submission(path: Path) -> RawSubmission:
    """From a folder, a zip, a workbook or a model."""
    if path.is_file():
        if path.suffix.lower() == ".zip":
            return _read_zip(path)
        if is_model(path) or _advice(path):
            return import_model(path)
    return readers.read_path(path) if (only := _only_project(path)) is None else read_submission(only)


def is_submission(path: Path) -> bool:
    """Also one in a format that is refused, so that a batch says so. A report or a drawing only accompanies one."""
    if path.name.startswith((".", "~$")):
        return False
    is_known = path.suffix.lower() in (".zip", *workbooks.SUFFIXES, *_IMPORTERS)
    return path.is_dir() or is_known or (_advice(path) not in (None, _DRAWING) and path.suffix.lower() != _REPORT)


def _only_project(folder: Path) -> Path | None:
    """The one workbook or model of a folder that holds no CSV table."""
    try:
        files = [file for file in folder.iterdir() if file.is_file() and not file.name.startswith((".", "~$"))]
    except OSError:
        return None
    projects = [file for file in files if file.suffix.lower() in (*workbooks.SUFFIXES, *_IMPORTERS)]
    has_tables = any(table_named(file.stem) for file in files)
    return projects[0] if len(projects) == 1 and not has_tables else None


def is_model(path: Path) -> bool:
    return path.suffix.lower() in _IMPORTERS


def import_model(path: Path) -> RawSubmission:
    """Raises InputError if the file is not a whole model."""
    if not is_model(path):
        raise InputError([Problem(Place(path.name), _advice(path) or _NOT_A_MODEL)])
    try:
        raw: RawSubmission = import_module(f"{__name__}.{_IMPORTERS[path.suffix.lower()]}.tables").import_file(path)
    except OSError as error:
        raise InputError([readers.cannot_open(Place(Path(error.filename or path).name), error)]) from error
    return raw


def _advice(path: Path) -> Text | None:
    return next((text for suffix, text in _INSTEAD.items() if re.fullmatch(suffix, path.suffix.lower())), None)


def _read_zip(path: Path) -> RawSubmission:
    place = Place(shown(path.name))
    try:
        files, others = archive.files_in(path, (*readers.TABULAR, *_IMPORTERS, _REPORT))
    except OSError as error:
        raise InputError([readers.cannot_open(place, error)]) from error
    if any(name.lower().endswith(".csv") and table_named(name[:-4]) for name, _ in files):
        return readers.read_files([(name, lambda data=data: data) for name, data in files])  # type: ignore[misc]
    projects = [(name, data) for name, data in files if name.lower().endswith((*workbooks.SUFFIXES, *_IMPORTERS))]
    advised = ((name, _advice(Path(name))) for name in (*others, *dict(files)))
    if not projects and (problems := [Problem(Place(shown(name)), advice) for name, advice in advised if advice]):
        raise InputError(problems[:5])
    if len(projects) != 1:
        names = ", ".join(shown(name) for name, _ in projects[:5])
        raise InputError([Problem(place, _SEVERAL_PACKED.format(names=names) if projects else _NOTHING_PACKED)])
    ((name, data),) = projects
    if not is_model(Path(name)):
        return readers.read_workbook(shown(name), data)
    stem, _, suffix = name.rpartition(".")
    reports = [data for other, data in files if other.casefold() == f"{stem}{_REPORT}".casefold()]
    # Only letters and digits of the packed name reach the disk, behind a prefix that no device of Windows has.
    safe = re.sub(r"^(?=(con|prn|aux|nul|com.|lpt.)$)|[^\w-]+", "_", stem, flags=re.IGNORECASE)[:60]
    with TemporaryDirectory() as folder:
        for report in reports[:1]:
            Path(folder, safe + _REPORT).write_bytes(report)
        (model := Path(folder, f"{safe}.{suffix}")).write_bytes(data)
        return import_model(model)
