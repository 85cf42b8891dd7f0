"""The `formula` decorator."""

import ast
import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, ParamSpec, TypeVar, get_type_hints

from checker.formulas import maths

P = ParamSpec("P")
R = TypeVar("R")


class OutOfRangeError(Exception):
    """Raised by a formula whose method does not hold for its inputs. The check is incomplete."""


@dataclass(frozen=True)
class Line:
    """One equation of a formula's body: `symbol = expression`."""

    symbol: str
    expression: ast.expr


class Worked(NamedTuple):
    """One line in the working of a formula that loops: a call of a one-line formula, in mm, N and MPa.

    `arguments` are in the order of its parameters, each under the symbol to print. `entry` names the item of
    the loop that the line is for. A line with the symbol of the looping formula stands for its result.
    """

    words: str
    symbol: str
    formula: Callable[..., float]
    arguments: Mapping[str, float]
    entry: str = ""


@dataclass(frozen=True, eq=False)
class Formula:
    """A function that rules can call, with the details given to its `formula` decorator."""

    function: Callable[..., Any]
    symbol: str
    source: str
    valid: Mapping[str, str]
    equation: str | None
    working: Callable[..., Iterable[Worked]] | None = None

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def summary(self) -> str:
        """The first paragraph of the function's docstring, on one line."""
        return " ".join((inspect.getdoc(self.function) or "").split("\n\n")[0].split())

    @cached_property
    def hints(self) -> dict[str, Any]:
        return get_type_hints(self.function, include_extras=True)

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        code = self.function.__code__
        return code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]

    @cached_property
    def _conditions(self) -> list[tuple[Any, str]]:
        """The range of validity, as pairs of a compiled comparison and the message for when it is false.

        A chain such as `a < b < c` is split into single comparisons.
        """
        conditions = []
        for text, meaning in self.valid.items():
            chain = ast.parse(text, mode="eval").body
            if not isinstance(chain, ast.Compare):
                raise TypeError(f"valid of {self.name} must be a comparison, not {text!r}")
            for left, op, right in zip(
                [chain.left, *chain.comparators], chain.ops, chain.comparators, strict=False
            ):
                link = ast.unparse(ast.Compare(left, [op], [right]))
                message = f"{meaning} ({self.name} needs {text})" if meaning else f"{self.name} needs {text}"
                conditions.append((compile(link, f"<valid of {self.name}>", "eval"), message))
        return conditions

    def evaluate(self, arguments: dict[str, Any]) -> Any:
        """Call the function. Raise OutOfRangeError if the arguments are outside its range of validity."""
        for code, message in self._conditions:
            if not maths.truth(eval(code, _VALID_NAMES, arguments)):
                raise OutOfRangeError(message)
        return self.function(**arguments)

    @cached_property
    def lines(self) -> tuple[Line, ...] | None:
        """The body as equations, or None if it is more than assignments followed by a return."""
        try:
            body = ast.parse("if 1:\n" + _indented(inspect.getsource(self.function))).body[0]
        except (OSError, SyntaxError):
            return None
        definition: Any = body.body[0]  # type: ignore[attr-defined]
        *steps, last = definition.body[1:] if ast.get_docstring(definition) else definition.body
        lines = []
        for step in steps:
            if not (isinstance(step, ast.Assign) and isinstance(step.targets[0], ast.Name)):
                return None
            lines.append(Line(step.targets[0].id, step.value))
        if not isinstance(last, ast.Return) or last.value is None:
            return None
        return (*lines, Line(self.symbol, last.value))


_VALID_NAMES = dict(vars(maths))


def _indented(source: str) -> str:
    return "".join(f" {line}" for line in source.splitlines(keepends=True))


def formula(
    *,
    symbol: str,
    source: str,
    valid: str | Mapping[str, str] = "",
    equation: str | None = None,
    working: Callable[..., Iterable[Worked]] | None = None,
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Make the decorated function available to rule packs. It can still be called as usual.

    `valid` is the range of validity: a comparison of the parameters, or a mapping from comparisons to the
    explanation shown when one is false. The printed equation is read from the body, which must be
    assignments and a return. Only a formula that loops or solves states `equation` by hand. Its
    `working` takes the same arguments, and yields the lines by which a reader can redo it.
    """
    conditions = ({valid: ""} if valid else {}) if isinstance(valid, str) else valid

    def register(function: Callable[P, R]) -> Callable[P, R]:
        function.__dict__["__formula__"] = Formula(function, symbol, source, conditions, equation, working)
        return function

    return register


def formula_of(member: object) -> Formula | None:
    """Return the Formula that the decorator attached to `member`, or None if there is none."""
    return vars(member).get("__formula__") if inspect.isfunction(member) else None
