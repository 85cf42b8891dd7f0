"""Converts one column of a lot's sheet into the values of one field."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import ConfigDict, TypeAdapter, ValidationError

from checker.problems import InputError, suggest
from checker.sheets.cells import Floats, Marks, read_numbers
from checker.sheets.fields import Target
from checker.sheets.grid import BLANK, UNSAVED, is_formula
from checker.sheets.headings import fold
from checker.sheets.sheet import Column, Sheet
from checker.sheets.vocabulary import vocabulary
from checker.spec.files import beside
from checker.spec.quantity import Quantity
from checker.units.dimension import TEMPERATURE
from checker.units.unit import Unit, unit

# "OK" is not accepted as yes or no: under a heading such as "broken" it could mean either.
_FLAGS = {
    "true": True,
    "yes": True,
    "y": True,
    "1": True,
    "false": False,
    "no": False,
    "n": False,
    "0": False,
}
_OUTCOMES = {"ok": "pass", "passed": "pass", "nok": "fail", "notok": "fail", "failed": "fail"}
_ABSOLUTE_ZERO = unit("K").to_base(-273.15)


@dataclass(frozen=True, eq=False)
class Measured:
    """A column of quantities, in base units. An empty cell is NaN."""

    target: Target
    column: Column
    values: Floats
    unit: Unit

    @property
    def filled(self) -> NDArray[np.bool_]:
        return ~np.isnan(self.values)

    def at(self, row: int, note: str = "") -> Quantity[Any] | None:
        value = float(self.values[row])
        return None if np.isnan(value) else Quantity(value, value, value, self.unit, "", note).at(value)

    def only(self, rows: Sequence[int], column: Column) -> "Measured":
        return replace(self, column=column, values=self.values[list(rows)])

    def completed(self) -> "Measured":
        """Return a copy in which every empty cell holds the column's first reading."""
        return replace(self, values=np.where(self.filled, self.values, self.values[self.filled.argmax()]))


@dataclass(frozen=True, eq=False)
class Stated:
    """A column of flags, keywords or files.

    `codes` holds each row's index into `choices`. The first choice is None, for an empty cell.
    """

    target: Target
    column: Column
    codes: NDArray[np.intp]
    choices: list[Any]

    @property
    def filled(self) -> NDArray[np.bool_]:
        return self.codes > 0

    def at(self, row: int, note: str = "") -> Any:
        return self.choices[self.codes[row]]

    def only(self, rows: Sequence[int], column: Column) -> "Stated":
        return replace(self, column=column, codes=self.codes[list(rows)])

    def completed(self) -> "Stated":
        """Return a copy in which every empty cell holds the column's first value."""
        return replace(self, codes=np.where(self.filled, self.codes, self.codes[self.filled.argmax()]))


Reading = Measured | Stated


def rows_alike(keys: Sequence[NDArray[np.intp]], count: int) -> list[NDArray[np.intp]]:
    """Group the row indices so that the rows of a group have the same value in every array of `keys`."""
    keys = [key for key in keys if (key != key[0]).any()]
    if not keys:
        return [np.arange(count)]
    order = np.lexsort(keys)
    changes = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    return np.split(order, np.flatnonzero(changes) + 1)


def read_measured(sheet: Sheet, column: Column, target: Target, marks: Marks) -> Measured:
    """Read a column of quantities. Raise InputError for a value that is impossible for its field."""
    values, typed = read_numbers(sheet, column, target.shape.unit, marks)
    reading = Measured(target, column, values, typed or target.shape.unit or unit(""))
    demands = [(bound.holds, bound.demand) for bound in target.bounds]
    if reading.unit.dimension == TEMPERATURE:
        demands.append((lambda value: value >= _ABSOLUTE_ZERO, "above absolute zero"))
    distinct = np.unique(values[reading.filled]).tolist()
    for holds, demand in demands:
        if impossible := [value for value in distinct if not holds(value)]:
            cells = [column.cells[row] for row in np.flatnonzero(np.isin(values, impossible)).tolist()]
            raise sheet.refuse(
                column, {c: f'"{c.strip()}" is impossible. It must be {demand}.' for c in cells}
            )
    return reading


def read_stated(sheet: Sheet, column: Column, target: Target) -> Stated:
    """Read a column of flags, keywords or files. Raise InputError for a cell that is not valid."""
    choices: list[Any] = [None]
    codes: dict[str, int] = {}
    faults: dict[str, str] = {}
    for cell in dict.fromkeys(column.cells):
        try:
            value = _parse_stated(cell.strip(), target, sheet)
        except ValueError as error:
            faults[cell] = str(error)
            continue
        few = value is None or target.shape.form == "flag" or bool(target.shape.choices)
        if few and value in choices:
            codes[cell] = choices.index(value)
        else:
            codes[cell] = len(choices)
            choices.append(value)
    if faults:
        raise sheet.refuse(column, faults)
    return Stated(target, column, np.array([codes[cell] for cell in column.cells]), choices)


def says_failed(text: str) -> bool:
    """Return True for a cell such as NOK or n.i.O."""
    return text[:1].isalpha() and "fail" in (fold(text), _OUTCOMES.get(fold(text)), vocabulary().word(text))


def _parse_stated(text: str, target: Target, sheet: Sheet) -> Any:
    """Return the value of one cell, or None if it is blank. Raise ValueError if it is not valid."""
    if is_formula(text):
        raise ValueError(UNSAVED)
    shape = target.shape
    words: dict[str, Any] = _FLAGS if shape.form == "flag" else {fold(str(c)): c for c in shape.choices}
    if set(shape.choices) == {"pass", "fail"}:
        words |= _OUTCOMES
    word = fold(text) if text[:1].isalnum() and text[-1:].isalnum() else text  # "OK?" is not "OK"
    if word in words:
        return words[word]
    if text.casefold() in BLANK:
        return None
    if words and (english := vocabulary().word(text)) in words:
        return words[english]
    if words:
        raise ValueError(
            f'"{text[:40]}" is not known here. {suggest("", map(str, shape.choices or ("yes", "no")))}'
        )
    return text if shape.form == "text" and not shape.from_file else _validated(text, target, sheet)


def _validated(text: str, target: Target, sheet: Sheet) -> Any:
    """Return the cell's plain number, or the content of the file it names, validated as in a spec."""
    source = target.shape.from_file
    listed = isinstance(target.path[-1], int)
    try:
        raw = source.read(beside(sheet.path.parent, text)) if source else text
        adapter = TypeAdapter(list[target.annotation], config=ConfigDict(arbitrary_types_allowed=True))  # type: ignore[name-defined]
        value: Any = adapter.validate_python([[raw] if listed else raw])[0]
    except InputError as error:
        raise ValueError(str(error.problems[0])) from None
    except ValidationError as error:
        raise ValueError(f'"{text[:40]}" cannot be used: {error.errors()[0]["msg"]}.') from None
    return value[0] if listed else value
