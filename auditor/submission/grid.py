"""The filled rows of a sheet or a CSV file, gathered within the limits."""

from dataclasses import dataclass, field

from auditor.submission import limits
from auditor.submission.problems import Place
from auditor.submission.raw import Rejected
from auditor.text import Text

NO_VALUE = Text(
    "formülün kayıtlı sonucu yok; dosyayı Excel'de açıp kaydedin veya değeri yazın",
    "the formula has no stored value; open and save the workbook in Excel, or type the value",
)
_MERGED = Text(
    "birkaç sütuna yayılan birleştirilmiş hücre; hücreleri ayırıp değeri her birine yazın",
    "a merged cell that spans several columns; unmerge the cells and type the value in each",
)


@dataclass
class Grid:
    place: Place
    rows: dict[int, list[object]] = field(default_factory=dict)
    """By the spreadsheet's row number."""
    decimal_mark: str | None = None
    """What the kind of file implies."""
    _cells: int = 0

    def add(self, number: int, row: list[object], trim: bool = True) -> None:
        filled = len(row)
        while filled and ((cell := row[filled - 1]) is None or (isinstance(cell, str) and not cell.strip())):
            filled -= 1
        if filled:
            self.rows[number] = row = row[: filled if trim else max(filled, limits.CELLS_IN_A_ROW)]
            self._count(len(row), len(row))

    def merge(self, rows: range, columns: range) -> None:
        """A value that is merged downwards holds for each row. Rows count from 1, and columns from 0."""
        first = self.rows.get(rows.start, [])
        if len(first) <= columns.start or (value := first[columns.start]) in (None, ""):
            return
        for number in rows if len(rows) <= len(self.rows) else [each for each in self.rows if each in rows]:
            row = self.rows.get(number)
            # A lone cell across the page is a title.
            if row is None or (len(columns) > 1 and sum(cell not in (None, "") for cell in row) < 2):
                continue
            self._count(columns.stop, len(columns))
            row.extend([None] * (columns.stop - len(row)))
            for position in columns[number == rows.start :]:
                row[position] = value if len(columns) == 1 else Rejected(str(value), _MERGED)

    def _count(self, width: int, cells: int) -> None:
        self._cells += cells
        if width > limits.CELLS_IN_A_ROW or len(self.rows) > limits.ROWS or self._cells > limits.CELLS:
            limits.check_count(width, limits.CELLS_IN_A_ROW, limits.OF_COLUMNS, self.place)
            limits.check_count(len(self.rows), limits.ROWS, limits.OF_ROWS, self.place)
            limits.check_count(self._cells, limits.CELLS, limits.OF_CELLS, self.place)
