"""Reading quantities and tolerances: 31 mm, 52 ± 0.2 mm, 242 +1/-3 mm, 0.215 .. 0.275 mm, 229 H7."""

import re
from collections.abc import Callable
from typing import NamedTuple

from checker.units import dimension as dim
from checker.units.numbers import NUMBER, plain_signs, read_number
from checker.units.unit import ATOMS, Unit, UnitError, unit

MAX_LENGTH = 120
_AMOUNT = re.compile(rf"({NUMBER})(?![0-9]|[.,])\s*(.*)", re.DOTALL)
_RANGE = re.compile(r"\s*(?:\.{2,3}|…)\s*")
_PLUS_MINUS = re.compile(r"\s*(?:±|\+\s?/\s?-|\+-)\s*")
_BETWEEN_DEVIATIONS = r"(?:\s*/\s*|\s+(?=[+-]|0(?![0-9.,])))"
_DEVIATIONS = re.compile(
    rf"(.+?)\s*((?<![eE])(?=[+-]){NUMBER}|(?<=\s)0){_BETWEEN_DEVIATIONS}({NUMBER})\s*(.*)"
)
_CLASS = r"(?i:[a-z]|cd|ef|fg|js|z[abc])[0-9]{1,2}"
_CLASSED = re.compile(
    rf"(?P<size>[0-9][0-9 .,]*?)\s*(?:(?P<unit>mm|cm|m|in)\s+)?(?P<name>{_CLASS})"
    rf"(?P<mate>\s*/\s*{_CLASS})?(?(unit)|(?P<last>\s+mm)?)"
)
_SPACED_CLASS = re.compile(r"([0-9][0-9.,]*(?:\s*mm)?)\s+((?i:[a-z]|cd|ef|fg|js|z[abc]))\s+([0-9]{1,2})")
_PLAIN = r"[0-9][0-9.,]*"
_ONE_SIGN = re.compile(
    rf"({_PLAIN})(\s*(?:[a-zA-Zµ]+\s*)?)(?<![0-9][eE])([+-])\s*({_PLAIN})\s*([^0-9/±+.\s-].*|)"
)
# Much of Europe writes 90 000 as 90.000, which as a load or a mass would pass a thousand times too small.
_THOUSANDS = re.compile(
    r"(?<![0-9.,])(?<![0-9] )([1-9][0-9]{0,2})\.([0-9]{3})(?=\s*(?:(?:Nm?|kg)\b|\.\.|[…±+/-]))"
)
_DIAMETER_SIGNS = "Øø⌀∅"
_ABSOLUTE_ZERO = -273.15


# Takes a size and a class such as H7. Returns the lower and upper deviation, and a note on their source.
ToleranceClasses = Callable[[float, str], tuple[float, float, str]]


class Notation(NamedTuple):
    """A parsed quantity, with its numbers in base units. A range has no nominal value."""

    nominal: float | None
    low: float
    high: float
    unit: Unit
    text: str
    note: str = ""


def read_notation(
    raw: object, expected: Unit | None = None, classes: ToleranceClasses | None = None
) -> Notation:
    """Parse `raw` as a quantity. Raise UnitError if it is not one, or lacks the expected dimension."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise UnitError(f"needs a single value. {_remedy(expected)}")
    typed = str(raw).strip()
    text = plain_signs(typed).lstrip(f"{_DIAMETER_SIGNS} ")
    if len(text) > MAX_LENGTH:
        raise UnitError(f"is longer than {MAX_LENGTH} characters. {_remedy(expected)}")
    _refuse_lookalikes(text, typed, expected)
    quantity = _Reader(typed, expected, classes).read(text)
    name = quantity.unit.name
    if name in ("N", "kg", "Nm", "N*m", "N·m") and (found := _THOUSANDS.search(text)):
        decimal = found[0].rstrip("0").rstrip(".") if found[0].endswith("0") else f"{found[0]}0"
        remedy = f"Write {found[1]}{found[2]} {name} or {decimal} {name}."
        raise UnitError(f'"{typed}" is ambiguous, as the point may mark thousands. {remedy}')
    if quantity.unit.dimension == dim.TEMPERATURE and quantity.low < _ABSOLUTE_ZERO:
        raise UnitError(f'"{typed}" is below absolute zero. Check its sign and unit.')
    return quantity


def _refuse_lookalikes(text: str, typed: str, expected: Unit | None) -> None:
    """Raise UnitError for spellings from drawings that are almost a class, a tolerance or a range.

    Examples are "229 H 7", "242 +1 mm" and "10-12 mm".
    """
    if (found := _SPACED_CLASS.fullmatch(text)) and (expected is None or expected.dimension == dim.LENGTH):
        raise UnitError(f'"{typed}" has a space in its class. Write "{found[1]} {found[2]}{found[3]}".')
    if not (found := _ONE_SIGN.fullmatch(text)):
        return
    first, between, sign, second, last = found.groups()
    name = last or between.strip()
    tolerance = f"{first} +{second}/0 {name}" if sign == "+" else f"{first} 0/-{second} {name}"
    if sign == "-" and read_number(first) < read_number(second):
        span = f"{first} .. {second} {name}"
        raise UnitError(f'"{typed}" joins two numbers with a dash. For a range, write "{span.strip()}".')
    raise UnitError(f'"{typed}" has only one deviation. Give both, as in "{tolerance.strip()}".')


def fitted_unit(found: Unit, expected: Unit | None, typed: str) -> Unit:
    """Check that the unit `found` measures the same as `expected`, and return it.

    K and °C are read as a temperature or as a difference, whichever is expected. `typed` is the user's
    text, which is quoted in the error.
    """
    if expected is None or (found.dimension == expected.dimension and (found.name or not expected.name)):
        return found
    if (found.dimension, expected.dimension) == (dim.WARMING, dim.TEMPERATURE):
        return Unit(found.name, found.factor, dim.TEMPERATURE, _ABSOLUTE_ZERO)
    if (found.dimension, expected.dimension) == (dim.TEMPERATURE, dim.WARMING):
        return Unit(found.name, found.factor, dim.WARMING)
    if not found.name:
        raise UnitError(f'"{typed}" has no unit. {_remedy(expected, typed)}')
    remedy = _remedy(expected)
    if (found.dimension, expected.dimension) == (dim.MASS, dim.FORCE):
        remedy = "Write a force: for the weight of that mass, use kgf or tf."
    raise UnitError(f'"{typed}" is {dim.describe(found.dimension)}. {remedy}')


def _remedy(expected: Unit | None, number: str = "12") -> str:
    """Return the sentence of an error message that shows how to write the expected quantity."""
    if expected is None:
        return 'Write a number and its unit, such as "31 mm".'
    what = "a percentage" if expected.name == "%" else dim.describe(expected.dimension)
    return f'Write {what}, such as "{f"{number} {expected.name}".strip()}".'


class _Reader:
    """Parses one quantity. `typed` is the user's original text, which is quoted in errors."""

    def __init__(self, typed: str, expected: Unit | None, classes: ToleranceClasses | None) -> None:
        self.typed, self.expected, self.classes = typed, expected, classes

    def read(self, text: str) -> Notation:
        if self.classes and (classed := _CLASSED.fullmatch(text)) and self.means_class(classed):
            return self.classed(classed, self.classes)
        if len(sides := _RANGE.split(text)) == 2:
            return self.range(*sides)
        if len(sides := _PLUS_MINUS.split(text)) == 2:
            spread, name = self.amount(sides[1])
            if spread < 0:
                raise UnitError(f'"{self.typed}" has a negative tolerance. Remove the minus sign.')
            return self.deviations(sides[0], -spread, spread, name)
        if ("/" in text or "+" in text or " -" in text) and (found := _DEVIATIONS.fullmatch(text)):
            first, second = read_number(found[2]), read_number(found[3])
            if second and found[3][0] not in "+-":
                raise UnitError(f'"{self.typed}" has a deviation with no sign. Write it as in 242 +1/-3 mm.')
            return self.deviations(found[1], min(first, second), max(first, second), found[4])
        number, name = self.amount(text)
        fitted = self.unit(name)
        value = fitted.to_base(number)
        return Notation(value, value, value, fitted, self.typed)

    def means_class(self, found: re.Match[str]) -> bool:
        """Return True if the match is an ISO 286 class, and not a unit (3 m2) or an exponent (1e3)."""
        if self.expected and self.expected.dimension != dim.LENGTH:
            return False
        name, closed = found["name"], found["mate"] or found["last"]
        if found["unit"] or (self.typed[0] in _DIAMETER_SIGNS and not found["last"]):
            return True
        if name[0] in "eE" and name[1].isdigit() and found.start("name") == found.end("size"):
            cause = "has no unit"
        elif name[:-1] not in ATOMS or name[-1] not in "1234":
            return True
        elif name[0] == "m":
            cause = "is ambiguous" if name == "m1" else f"is {dim.describe(unit(name).dimension)}"
        else:
            return self.expected is not None
        if closed or self.expected is None:
            return False
        remedy = f'For the ISO 286 class, write "{found["size"]} mm {name}".'
        raise UnitError(f'"{self.typed}" {cause}. {_remedy(self.expected)} {remedy}')

    def classed(self, found: re.Match[str], classes: ToleranceClasses) -> Notation:
        """Read a size with an ISO 286 class, such as 229 H7."""
        if found["mate"]:
            remedy = f'Write one class, as in "{found["size"]} {found["name"]}".'
            raise UnitError(f'"{self.typed}" is a fit of two parts, not one size. {remedy}')
        main = unit(found["unit"] or "mm")
        size = main.to_base(read_number(found["size"]))
        lower, upper, note = classes(size, found["name"])
        return Notation(size, size + lower, size + upper, main, self.typed, note)

    def amount(self, text: str) -> tuple[float, str]:
        """Split text such as "31 mm" into its number and the name of its unit."""
        found = _AMOUNT.fullmatch(text)
        if not found:
            raise UnitError(f'"{self.typed}" is not a finite number. {_remedy(self.expected)}')
        return read_number(found[1]), found[2]

    def unit(self, name: str) -> Unit:
        return fitted_unit(unit(name), self.expected, self.typed)

    def agree(self, first: Unit, second: Unit) -> None:
        """Raise UnitError if the two units differ in dimension or in hardness scale."""
        scales = first.dimension == dim.HARDNESS and first.name != second.name
        if scales or first.dimension != second.dimension:
            raise UnitError(f'"{self.typed}" mixes {first.name} and {second.name}. Use one unit.')

    def range(self, left: str, right: str) -> Notation:
        (start, first), (end, second) = self.amount(left), self.amount(right)
        lower, upper = self.unit(first or second), self.unit(second or first)
        self.agree(lower, upper)
        low, high = lower.to_base(start), upper.to_base(end)
        if low > high:
            raise UnitError(f'"{self.typed}" runs downward. Write the smaller end first.')
        return Notation(low if low == high else None, low, high, upper, self.typed)

    def deviations(self, left: str, down: float, up: float, name: str) -> Notation:
        """Read the nominal value in `left`, and apply the deviations `down` and `up`, in the unit `name`."""
        number, own = self.amount(left)
        main = self.unit(own or name)
        nominal = main.to_base(number)
        if name == "%" and own and own != "%":
            step = abs(number) * main.factor / 100
        else:
            other = fitted_unit(unit(name or own), main, self.typed)
            self.agree(main, other)
            step = other.factor
        return Notation(nominal, nominal + down * step, nominal + up * step, main, self.typed)
