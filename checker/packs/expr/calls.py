"""The node that calls a formula plug-in, converting units on the way in and out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from checker.findings.reasons import (
    AuthorsReason,
)
from checker.formulas.equation import derivation, written
from checker.formulas.formula import Formula, OutOfRangeError, Worked, formula_of
from checker.formulas.maths import Diverges
from checker.packs.expr import tracer
from checker.packs.expr.arithmetic import checked
from checker.packs.expr.context import Context, EvaluationError, Undecided
from checker.packs.expr.node import Node, evaluate_each
from checker.packs.expr.references import FieldReference, Named, PackValue
from checker.result import Step
from checker.spec.block import MissingInputError
from checker.spec.document import FieldPath, dotted
from checker.spec.model import path_of
from checker.spec.quantity import NoNominalError
from checker.spec.shape import Shape
from checker.units.unit import fixed_unit


@dataclass(eq=False)
class Call(Node):
    """A call of a formula. `parameters` holds the shape, and so the unit, that each argument must have."""

    shape: Shape
    label: str = field()
    formula: Formula
    arguments: dict[str, Node]
    parameters: dict[str, Shape]

    def __post_init__(self) -> None:
        self._gives_base = _is_base(self.shape)
        self._to_convert = [(name, shape) for name, shape in self.parameters.items() if not _is_base(shape)]

    def evaluate(self, ctx: Context) -> Any:
        arguments = dict(zip(self.arguments, evaluate_each(ctx, self.arguments.values()), strict=True))
        for name, shape in self._to_convert:
            arguments[name] = _converted(arguments[name], shape, to_base=False)
        try:
            result = self.formula.evaluate(arguments)
            if not (self._gives_base and type(result) is float and result - result == 0):
                result = _converted(result, self.shape, to_base=True)
        except OutOfRangeError as error:
            raise Undecided(reasons=[AuthorsReason(str(error))]) from None
        except MissingInputError as error:
            raise Undecided.lacking((*(path_of(error.block, ctx.component) or ()), error.name), "") from None
        except (Diverges, NoNominalError):
            raise
        except Exception as error:  # a plug-in may raise anything
            raise EvaluationError(
                f"{self.formula.name} failed: {str(error) or type(error).__name__}"
            ) from error
        if ctx.trace is not None:
            _trace_call(ctx, self, arguments, result)
        return result

    def named(self, symbol: str) -> "Call":
        return replace(self, label=symbol)


def _is_base(shape: Shape) -> bool:
    """Return True if this is a number in base units, which needs no conversion."""
    return shape.unit is not None and (shape.unit.factor, shape.unit.offset) == (1, 0)


def _converted(value: Any, shape: Shape, *, to_base: bool) -> Any:
    """Convert a value, and any values inside it, between base units and the units of `shape`."""
    if value is None:
        raise EvaluationError("it returned nothing")
    if shape.form == "number" and shape.unit and not shape.quantity:
        if not to_base:
            return shape.unit.from_base(value)
        number = value if getattr(value, "ndim", 0) else float(value)
        return checked(shape.unit.to_base(number), "its result")
    if shape.form == "flag":
        return bool(value)
    if shape.item and isinstance(value, dict):
        return {key: _converted(item, shape.item, to_base=to_base) for key, item in value.items()}
    if shape.item:
        return [_converted(item, shape.item, to_base=to_base) for item in value]
    if shape.form == "block" and isinstance(value, tuple):
        members = zip(value, shape.fields.values(), strict=True)
        return shape.cls(*(m if m is None else _converted(m, s, to_base=to_base) for m, s in members))
    return value


def _trace_call(ctx: Context, call: Call, arguments: dict[str, Any], result: Any) -> None:
    """Add a formula call to the trace, with one step for each line of its body where possible."""
    formula = call.formula
    symbols = _symbols(call)
    units = _unusual_units({symbols[name]: shape for name, shape in call.parameters.items()})
    lines = derivation(formula, arguments, symbols) if call.shape.form == "number" else None
    if lines is None:
        _trace_stated_call(ctx, call, arguments, result, units)
        return
    *inner, (_, equation, substituted, _) = lines
    for symbol, left, right, value in inner:
        name = f"{formula.name}.{symbol}"
        tracer.add(ctx, Step("formula", name, symbol, value, "", left, right, inside=formula.name))
    step = tracer.step_for(ctx, "formula", formula.name, call.label, result, call.shape)
    step.equation, step.substituted, step.source = equation, substituted, formula.source
    step.about, step.takes = formula.summary, units
    meanings = ((symbols[name], tracer.written_out(ctx, node)) for name, node in call.arguments.items())
    step.bound = tuple((symbol, meaning) for symbol, meaning in meanings if symbol != meaning)
    tracer.add(ctx, step)


def _trace_stated_call(
    ctx: Context, call: Call, arguments: dict[str, Any], result: Any, units: tuple[tuple[str, str], ...]
) -> None:
    """Trace a call whose equations cannot be read from the code: one step, then the result's members."""
    formula = call.formula
    given = ", ".join(
        f"{name}={written(value, call.arguments[name].label)}" for name, value in arguments.items()
    )
    first = tracer.step_for(ctx, "formula", formula.name, call.label, result, call.shape)
    first.equation = formula.equation or f"{formula.name}({', '.join(arguments)})"
    first.substituted, first.stated, first.source = f"{formula.name}({given})", True, formula.source
    first.about, first.takes = formula.summary, units
    lines = _working(formula, arguments)
    is_worked_out = any(line.symbol == formula.symbol for line in lines)
    if is_worked_out and call.shape.form == "number":
        last = lines.pop()
        first.equation, first.substituted, first.stated = last.equation, last.substituted, False
    for step in lines if is_worked_out and call.shape.item else [*lines, first]:
        tracer.add(ctx, step)
    for path, value, shape in list(_members((), result, call.shape))[: tracer.MAX_LISTED]:
        if path:
            name, symbol = dotted((formula.name, *path)), dotted((call.label, *path))
            tracer.add(ctx, tracer.step_for(ctx, "formula", name, symbol, value, shape))


def _working(formula: Formula, arguments: dict[str, Any]) -> list[Step]:
    try:
        return (
            [_worked_step(line, formula) for line in formula.working(**arguments)] if formula.working else []
        )
    except Diverges:
        raise
    except Exception as error:  # a plug-in may raise anything
        raise EvaluationError(f"the working of {formula.name} failed: {error}") from error


def _worked_step(line: Worked, outer: Formula) -> Step:
    """Return the step for one line in the working of the formula `outer`."""
    inner = formula_of(line.formula)
    assert inner is not None
    arguments = dict(zip(inner.parameters, line.arguments.values(), strict=True))
    symbols = dict(zip(inner.parameters, line.arguments, strict=True))
    ((_, equation, substituted, value),) = derivation(inner, arguments, symbols) or []
    unit = inner.hints["return"].__metadata__[0].name
    step = Step("formula", f"{outer.name}.{line.symbol}", line.symbol, value, unit, equation, substituted)
    step.inside, step.entry, step.about, step.shown_unit = outer.name, line.entry, line.words, unit
    return step


def _members(path: FieldPath, value: Any, shape: Shape) -> Iterator[tuple[FieldPath, Any, Shape]]:
    """Yield the path, value and shape of each single value inside a formula's result."""
    if shape.item:
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _members((*path, step), item, shape.item)
    elif isinstance(value, tuple):
        for name, inner in shape.fields.items():
            yield from _members((*path, name), getattr(value, name), inner)
    elif isinstance(value, float | str | bool):
        yield path, value, shape


def _symbols(call: Call) -> dict[str, str]:
    """Return the symbol to print for each parameter of the formula.

    It is the rule's name for the argument where there is one, so that the trace uses one name throughout.
    If two symbols would clash, all parameters keep their own names.
    """
    symbols = {
        name: node.label
        if isinstance(node, Named | PackValue) or (isinstance(node, FieldReference) and node.symbol)
        else name
        for name, node in call.arguments.items()
    }
    taken = [*symbols.values(), *(line.symbol for line in (call.formula.lines or ())[:-1])]
    return symbols if len(set(taken)) == len(taken) else {name: name for name in symbols}


def _unusual_units(shapes: Mapping[str, Shape]) -> tuple[tuple[str, str], ...]:
    """Return (symbol, unit) for each parameter whose unit differs from the fixed unit used in results."""
    units = {
        symbol: shape.unit.name
        for symbol, shape in shapes.items()
        if shape.unit and shape.unit.factor != fixed_unit(shape.unit.dimension, shape.unit.name).factor
    }
    return tuple(units.items())
