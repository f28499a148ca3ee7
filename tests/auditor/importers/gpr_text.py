"""An invented report, stored as the program stores one, for the small model of `st4_text`."""

from tests.auditor.importers.st4_text import import_text, model_text


def row(*cells):
    return "¡" + "¡".join(map(str, cells)) + "¡"


def report_text(*lines):
    """The text of index i is on line 2 i + 4 of the file."""
    placed = (f"130,{200 + 10 * index},0,0,8,1\n{line}" for index, line in enumerate(("STA4-CAD", *lines)))
    return "\n".join([*placed, "0,0,0", ""])


def import_with_report(folder, *lines, model=None):
    (folder / "small.gpr").write_bytes(report_text(*lines).encode("cp1254"))
    return import_text(folder, model or model_text())
