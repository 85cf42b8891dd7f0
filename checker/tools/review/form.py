"""Reads the rows of a filled-in review workbook, however they were sorted, and whatever saved them."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from checker.problems import InputError, Location, Problem
from checker.result.review import BY, CLAUSE, CODE, DATE, DECISION, EDITION, LIMIT, OURS, RULE, YOURS
from checker.sheets.dates import parsed_date
from checker.sheets.formats import read_grids
from checker.sheets.grid import UNSAVED, Grid, Row, Stored, is_formula
from checker.spec.table import fold

ENTRIES = (DECISION, YOURS, CLAUSE, BY, DATE)
_NEEDED = (RULE, LIMIT, OURS, CODE, *ENTRIES)
_HEADINGS = {fold(heading): heading for heading in (*_NEEDED, EDITION)}
_SERIAL_DAYS = range(30_000, 80_000)  # a date whose cell has lost its format, from 1982 on
_DAY_ZERO = datetime.date(1899, 12, 30)
_MONTHS = "january february march april may june july august september october november december"
_SPREADSHEET_ERROR = re.compile(r"#[A-Z/0]+[!?]?$|Err:\d+")


@dataclass(frozen=True)
class FormRow:
    """One row, with the text of each cell by its heading."""

    path: Path
    sheet: str
    line: int
    cells: Mapping[str, str]

    def __getitem__(self, heading: str) -> str:
        return self.cells.get(heading, "")

    @property
    def digest(self) -> str:
        return self[CODE].partition(" ")[0].removeprefix("v").casefold()

    @property
    def prefilled(self) -> str:
        """The project's correction, which the workbook had under Your value when it was written."""
        return self[CODE].partition(" ")[2]

    @property
    def filled(self) -> list[str]:
        """The headings of the cells that someone has filled in."""
        return [h for h in ENTRIES if self[h] and not (h == YOURS and self[h] == self.prefilled)]

    @property
    def place(self) -> str:
        return f'sheet "{self.sheet}", row {self.line}' if self.sheet else f"row {self.line}"

    def refusal(self, heading: str, message: str) -> InputError:
        where = ", ".join(filter(None, [self.place, heading]))
        return InputError(Problem(Location(str(self.path), self.line), f"{where}: {message}"))

    def text(self, heading: str) -> str:
        """Return what was typed in a cell, and refuse what a spreadsheet has made of it."""
        if is_formula(text := self[heading]):
            raise self.refusal(heading, UNSAVED if text == "=" else "is a formula. Type the entry itself.")
        if _SPREADSHEET_ERROR.match(text):
            raise self.refusal(heading, f"holds the error {text}. Type the entry itself.")
        if heading != DATE and re.fullmatch(r"(\d{4}-\d\d-\d\d )?\d\d:\d\d:\d\d", text):
            remedy = "Format the cell as text, and type it again."
            raise self.refusal(heading, f"the spreadsheet has turned this into a date or a time. {remedy}")
        return text

    def date(self) -> datetime.date:
        text = self.text(DATE)
        if text.isdecimal() and int(text) in _SERIAL_DAYS:
            return _DAY_ZERO + datetime.timedelta(days=int(text))
        readings = sorted(
            set(filter(None, (parsed_date(_in_figures(text), first) for first in (True, False))))
        )
        if len(readings) == 1:
            return readings[0]
        if readings:
            raise self.refusal(DATE, f'"{text}" may be {readings[0]} or {readings[1]}. Write one of these.')
        raise self.refusal(DATE, f'"{text}" is not a date. Write it as in 2026-03-31.')


def _in_figures(text: str) -> str:
    """Rewrite a date such as 2 March 2026, Mar 2, 2026 or 20260302 as 2026-03-02."""
    if re.fullmatch(r"20\d{6}", text):
        return f"{text[:4]}-{text[4:6]}-{text[6:]}"
    words, numbers = re.findall(r"[^\W\d]{3,}", text.casefold()), sorted(re.findall(r"\d+", text), key=len)
    months = [n for n, name in enumerate(_MONTHS.split(), 1) if len(words) == 1 and name.startswith(words[0])]
    return f"{numbers[1]}-{months[0]}-{numbers[0]}" if months and len(numbers) == 2 else text


def _known_headings(row: Row) -> int:
    return sum(fold(cell) in _HEADINGS for cell in row)


def read_form(path: Path) -> list[FormRow]:
    """Return the rows of each sheet that has the workbook's headings."""
    rows, found = list[FormRow](), False
    for grid in read_grids(path, _known_headings):
        header = next((at for at, row in enumerate(grid.rows) if _known_headings(row) > len(ENTRIES)), None)
        if header is not None:
            rows, found = [*rows, *_rows(path, grid, header)], True
    if not found:
        message = "This is not a review workbook, as no sheet has its headings. Write one with rules review."
        raise InputError.at(path, None, message)
    return rows


def _rows(path: Path, grid: Grid, header: int) -> list[FormRow]:
    headings = [_HEADINGS.get(fold(cell), "") for cell in grid.rows[header]]
    top = FormRow(path, grid.name, grid.lines[header], {})
    for heading in _HEADINGS.values():
        if headings.count(heading) > 1:
            raise top.refusal("", f'two columns are headed "{heading}". Rename one.')
        if heading in _NEEDED and heading not in headings:
            raise top.refusal("", f'the column "{heading}" is missing. Put it back, or write a new workbook.')
    return [
        FormRow(path, grid.name, line, {h: _typed(cell) for h, cell in zip(headings, row, strict=False) if h})
        for line, row in zip(grid.lines[header + 1 :], grid.rows[header + 1 :], strict=True)
        if _known_headings(row) <= len(ENTRIES)  # the header may be repeated
    ]


def _typed(cell: str) -> str:
    if isinstance(cell, Stored):  # without the zero that it may have been padded with
        return re.sub(r"(\.\d*[1-9])0+\b", r"\1", cell)
    return " ".join(cell.replace("\u200b", "").split())
