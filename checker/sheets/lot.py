"""Reads a lot's sheet of measurements, one row per part, into the fields of its component's model."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.findings.files import FileRead
from checker.problems import InputError, Location, Problem
from checker.sheets.accounts import give_account_of, require_units
from checker.sheets.cells import number_marks
from checker.sheets.consistency import inconsistent_rows
from checker.sheets.dates import date_column, read_dates, rows_by_part
from checker.sheets.fields import Target, field_names, find_field, grafted
from checker.sheets.grid import BLANK
from checker.sheets.matching import NOTES, REMARKS, is_read, match_columns, outermost_list
from checker.sheets.names import Names
from checker.sheets.readings import (
    Measured,
    Reading,
    Stated,
    read_measured,
    read_stated,
    rows_alike,
    says_failed,
)
from checker.sheets.serials import SERIALS, read_serials, serial_columns, summary_rows
from checker.sheets.sheet import MAX_PROBLEMS, Column, Sheet
from checker.sheets.table import read_sheet
from checker.spec.document import FieldPath
from checker.spec.mapping import columns_mapped_for
from checker.spec.model import Component, value_at
from checker.spec.reading import collecting_accounts
from checker.spec.shape import Shape


@dataclass(frozen=True)
class Lot:
    """A batch of parts made to one spec, with the serial and the readings of each."""

    spec: Component
    sheet: Sheet
    serials: Sequence[str]
    readings: Sequence[Reading]
    summaries: Sequence[str] = ()  # the labels of the summary rows that were skipped, such as Mean
    files_read: Sequence[FileRead] = ()  # the sheet, and then the files that it names
    dates: Sequence[date] = ()  # of each row, if a part has several
    history: "Lot | None" = None  # every row, where this lot holds only the latest of each part

    def locate(self, row: int) -> Location:
        return Location(str(self.sheet.path), self.sheet.lines[row])

    @cached_property
    def sample(self) -> Component:
        """The component filled in with each column's first reading, as a template for every part."""
        component, shape = self.spec, Shape("block", cls=type(self.spec))
        for reading in self.readings:
            component = grafted(
                component, shape, reading.target.path, reading.at(int(reading.filled.argmax()))
            )
        return component.in_lot({r.target.path: int(r.filled.sum()) for r in self.readings})

    @cached_property
    def alike(self) -> list[NDArray[np.intp]]:
        """The row indices, grouped so that the rows of a group have the same flags, keywords and files."""
        codes = [reading.codes for reading in self.readings if isinstance(reading, Stated)]
        return rows_alike(codes, len(self.serials))

    def part(self, row: int) -> Component:
        """Return the component with the readings of one row filled in."""
        note = f"serial {self.serials[row]}, row {self.sheet.lines[row]} of {self.sheet.path.name}"
        return self.sample.with_values({r.target.path: r.at(row, note) for r in self.readings})

    @cached_property
    def remarks(self) -> dict[str, list[str]]:
        """The sheet's remarks on each part, by serial. In a history, each has its date."""
        whole = self.history or self
        found: dict[str, list[str]] = {}
        for column in whole.sheet.columns:
            for row, text in _remarks_in(column):
                dated = f"{whole.dates[row]}: {text}" if whole.dates else text
                found.setdefault(whole.serials[row], []).append(dated)
        return found

    def latest(self) -> "Lot":
        """Return the lot with only the latest row of each part, and all the rows as its history."""
        kept = sorted(rows[-1] for rows in rows_by_part(self.serials, self.dates))
        earlier = sorted(set(range(len(self.serials))) - set(kept))
        sheet = self.sheet.without(dict.fromkeys(earlier), "earlier")
        columns = {column.position: column for column in sheet.columns}
        readings = [reading.only(kept, columns[reading.column.position]) for reading in self.readings]
        serials = [self.serials[row] for row in kept]
        return replace(self, sheet=sheet, serials=serials, readings=readings, dates=(), history=self)


class Content(NamedTuple):
    """What a sheet of readings holds. `summaries` are the labels of the rows that were left out."""

    sheet: Sheet
    serials: list[str]
    readings: list[Reading]
    summaries: list[str]
    dates: list[date]


def typed_readings(component: Component) -> list[str]:
    """Return the names of the readings that are typed in the spec itself."""
    block = getattr(component, str(component.readings_block))
    return [name for name, _ in block or () if name in block.model_fields_set]


def read_lot(path: Path, component: Component) -> Lot:
    """Read a sheet of measurements for the component.

    A bad sheet raises InputError. It lists every fault in the header or, if the header is sound, the first
    few faults in each column.
    """
    name = str(component.readings_block)
    if typed_readings(component) and not component.shares_readings:
        cause = f"one {component.kind}'s readings cannot stand for each part of a sheet."
        raise InputError(
            component.document.problem((name,), f"{cause} Move them to the sheet, or remove them.")
        )
    with columns_mapped_for(component.document), collecting_accounts() as accounts:
        table = read_table(
            path, type(component), lambda field: _is_given_in_spec(component, field), component.stage
        )
    lot = Lot(
        component,
        table.sheet,
        table.serials,
        table.readings,
        table.summaries,
        tuple(accounts.values()),
        table.dates,
    )
    if problems := list(_inconsistencies(lot)):
        raise InputError(*sorted(problems, key=lambda problem: problem.location.line or 0))
    return lot.latest() if lot.dates else lot


def read_table(
    path: Path,
    model: type[Component],
    is_given: Callable[[FieldPath], bool] = lambda path: False,
    stage: str = "service",
) -> Content:
    """Return the content of a sheet of one kind's readings.

    `is_given` says whether the spec already gives a field.
    """
    name = str(model.readings_block)
    block = Shape("block", cls=model).fields[name]

    def field(key: str) -> Target | None:
        return find_field(key, block, (name,))

    names = Names(
        lambda key: key in SERIALS or field(key) is not None,
        f"serial and the readings, such as {next(field_names(block))}",
        takes_unit=lambda key: bool((target := field(key)) and target.shape.form == "number"),
        notes=NOTES,
    )
    sheet = read_sheet(path, names)
    if summaries := summary_rows(sheet):
        sheet = sheet.without(summaries, "summary")
    fields = {
        c.position: _written(t.path[1:]) for c in sheet.columns if (t := field(c.heading.key)) and is_read(c)
    }
    fields |= {column.position: "serial" for column in serial_columns(sheet)[:1]}
    choices = ["serial", *field_names(block)]
    give_account_of(sheet, fields, choices)
    targets = match_columns(sheet, block, field, names, is_given)
    if not sheet.lines:
        raise InputError.at(
            path, sheet.header_line, "The sheet has summaries alone. Add a row for each part."
        )
    require_units(sheet, [(c, _written(t.path[1:]), t.shape.unit) for c, t in targets if t.shape.quantity])
    marks = number_marks(sheet, [column for column, target in targets if target.shape.quantity])
    used = {column.position for column, _ in targets}
    dated = date_column(sheet) if model.measured_over_time and stage == "service" else None
    notes = [column for column in sheet.columns if column.position not in used]
    serials, problems = read_serials(sheet, notes, repeats=dated is not None)
    dates = read_dates(sheet, dated, serials) if dated and not problems else []
    problems += islice(_split_numbers(sheet, targets), MAX_PROBLEMS)
    problems += islice(_shared_files(sheet, targets), MAX_PROBLEMS)
    readings: list[Reading] = []
    for column, target in targets:
        try:
            if target.shape.quantity:
                readings.append(read_measured(sheet, column, target, marks))
            else:
                readings.append(read_stated(sheet, column, target))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.location.line or 0))
    numbers = {r.column.position: (r.values, r.unit) for r in readings if isinstance(r, Measured)}
    fields |= {dated.position: "date"} if dated else {}
    give_account_of(sheet, fields, choices, numbers, marks)
    return Content(sheet, serials, readings, list(summaries.values()), dates)


def _written(path: FieldPath) -> str:
    """Return a field as a heading names it, with the readings of a list counted from 1."""
    return "".join(f" {step + 1}" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")


def _is_given_in_spec(component: Component, path: FieldPath) -> bool:
    """Return True if the spec already sets this field, or the list that contains it."""
    whole = outermost_list(path)
    block = value_at(component, whole[:-1])
    return block is not None and whole[-1] in block.model_fields_set


def _remarks_in(column: Column) -> Iterator[tuple[int, str]]:
    """Yield each remark with its row. A column that is left out gives those of its cells that say failed."""
    if not is_read(column):
        failed, name = set(filter(says_failed, set(column.cells))), column.heading.name.lstrip("# ")
        yield from ((row, f"{name}: {cell}") for row, cell in enumerate(column.cells) if cell in failed)
    elif column.heading.key in REMARKS:
        texts = enumerate(" ".join(cell.split()) for cell in column.cells)
        yield from ((row, text) for row, text in texts if text.casefold() not in BLANK)


def _split_numbers(sheet: Sheet, targets: Sequence[tuple[Column, Target]]) -> Iterator[Problem]:
    """Yield a problem for each number that a decimal comma may have split across two cells.

    In a comma-separated row, 7,9 can put 7 in its own column and 9 in an unused column of remarks.
    """
    numeric = {column.position: column for column, target in targets if target.shape.quantity}
    for remarks in sheet.columns if sheet.separator == "," else ():
        if remarks.heading.key in REMARKS and (column := numeric.get(remarks.position - 1)):
            for row, (whole, rest) in enumerate(zip(column.cells, remarks.cells, strict=True)):
                if rest.isdigit() and whole.lstrip("-").isdigit():
                    cause = f'"{whole},{rest}" may be one number that its comma has split.'
                    yield sheet.problem(column, row, f"{cause} Use a point, or put a word in the remark.")


def _shared_files(sheet: Sheet, targets: Sequence[tuple[Column, Target]]) -> Iterator[Problem]:
    """Yield a problem for each row that names a file which another row also names."""
    first: dict[Path, int] = {}
    for column in (column for column, target in targets if target.shape.from_file):
        for row, name in enumerate(map(str.strip, column.cells)):
            if name.casefold() not in BLANK and (other := first.setdefault(Path(name), row)) != row:
                cause = f'"{name}" is also the record of row {sheet.lines[other]}.'
                yield sheet.problem(column, row, f"{cause} Give each part its own.")


def _inconsistencies(lot: Lot) -> Iterator[Problem]:
    """Yield one problem for each field with an impossible combination of values, citing one such row."""
    columns = {outermost_list(r.target.path): r.column for r in reversed(lot.readings)}
    seen = set()
    for row, found in inconsistent_rows(lot.sample, lot.readings):
        for blamed, message in found:
            if blamed not in seen:
                seen.add(blamed)
                column = columns.get(outermost_list(blamed))
                in_spec = lot.spec.document.problem(blamed, message)
                yield lot.sheet.problem(column, row, message) if column else in_spec
