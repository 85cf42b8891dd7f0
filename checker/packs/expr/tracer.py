"""Writes the trace of an evaluation: every input, assumption, limit and equation, in order."""

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from checker.findings.steps import StepKind
from checker.formulas.equation import written
from checker.packs.expr.context import Context
from checker.packs.expr.node import Node, result_unit
from checker.result import Step
from checker.spec.block import Model
from checker.spec.document import FieldPath, dotted
from checker.spec.model import described, value_at, walk
from checker.spec.quantity import Quantity
from checker.spec.shape import Shape
from checker.spec.table import Table
from checker.units.dimension import HARDNESS
from checker.units.numbers import write_number, write_operand
from checker.units.unit import fixed_unit, si_unit

MAX_LISTED = 24  # a block with more values than this is one line of the trace


def add(ctx: Context, step: Step) -> None:
    """Add a step to the trace, unless the same step is already there.

    Equal cells in two rows of a table are two steps. A cell that a guard has read is traced again when the
    requirement reads it, so that a report can tell which row the result rests on.
    """
    assert ctx.trace is not None
    key: tuple[object, ...] = (step.kind, step.name, step.symbol, step.substituted, step.value, step.row)
    while step.row and key in ctx.trace and ctx.trace[key].guard:
        key = (*key, "again")
    ctx.trace.setdefault(key, step)


def assign(ctx: Context, first: int, let: str, *, per_case: bool) -> None:
    """Record that the steps from number `first` on work out this let, unless they work out an inner one."""
    assert ctx.trace is not None
    for step in islice(ctx.trace.values(), first, None):
        if not step.part_of:
            step.part_of, step.per_case = let, per_case


def mark_entry(ctx: Context, first: int, entry: str) -> None:
    """Record that the steps from number `first` on are for this entry of the innermost loop."""
    assert ctx.trace is not None
    for step in islice(ctx.trace.values(), first, None):
        step.entry = step.entry or entry


def mark_guards(ctx: Context, first: int) -> None:
    """Record that the steps from number `first` on were taken for a condition other than the requirement."""
    assert ctx.trace is not None
    for step in islice(ctx.trace.values(), first, None):
        step.guard = True


def written_out(ctx: Context, node: Node) -> str:
    """Return the expression in symbols, with only the branch that was taken."""
    with _untraced(ctx):
        return ast.unparse(node.render(ctx, None))


def step_for(ctx: Context, kind: StepKind, name: str, symbol: str, value: Any, shape: Shape) -> Step:
    """Return a step for `value`, converted from base units to the unit used in results."""
    unit = result_unit(shape, ctx.scale)
    if unit and shape.unit:
        hint = unit.name if unit.dimension == HARDNESS else shape.unit.name
        return Step(kind, name, symbol, float(unit.from_base(value)), unit.name, shown_unit=hint)
    return Step(kind, name, symbol, value if isinstance(value, str | bool) else None)


def field(ctx: Context, path: FieldPath, value: Any, part: str, symbol: str) -> None:
    """Trace a field that was read: as an input, or as an assumption if it has the model's default."""
    assert ctx.trace is not None
    if isinstance(value, Model | list | dict):
        leaves = [(p, v) for p, v in walk(value, path) if not isinstance(v, Model | list | dict)]
        if len(leaves) > MAX_LISTED:
            add(ctx, Step("input", dotted(path), symbol, None, about=f"{len(leaves)} values"))
            return
        for inner, leaf in leaves:
            if inner[len(path) :] not in _IDENTITY:
                field(ctx, inner, leaf, "nominal", "")
        return
    name = dotted(path) + {"low": ".min", "high": ".max", "as_drawn": ".nominal"}.get(part, "")
    if name in ctx.trace:
        ctx.trace[name].symbol = ctx.trace[name].symbol or symbol
        return
    parent = value_at(ctx.component, path[:-1])
    assumed = isinstance(parent, Model) and path[-1] not in parent.model_fields_set
    step = Step("assumption" if assumed else "input", name, symbol, None)
    if isinstance(value, Quantity):
        unit, number = fixed_unit(value.unit.dimension, value.unit.name), getattr(value, part)
        step.value, step.unit = None if number is None else unit.from_base(number), unit.name
        step.typed, step.shown_unit, step.about = value.text, value.unit.name, value.note
    elif isinstance(value, str | bool | int | float):
        step.value = float(value) if type(value) is int else value
    else:
        step.about = described(value)
    ctx.trace[name] = step


def pack_value(ctx: Context, name: str, quantity: Quantity[Any], number: float, note: str) -> None:
    step = step_for(ctx, "limit", name, name, number, Shape("number", quantity.unit))
    step.typed, step.about = quantity.text, note
    add(ctx, step)


def assumption(ctx: Context, name: str, symbol: str, fallback: Node, value: Any) -> None:
    """Trace the fallback that `default(…)` used for the missing field `name`."""
    step = step_for(ctx, "assumption", name, symbol, value, fallback.shape)
    if fallback.shape.form == "number" and not fallback.label:
        _equation(ctx, step, fallback)
    add(ctx, step)


def fact(ctx: Context, text: str, holds: bool) -> None:
    """Trace a condition that has no equation, such as `given(…)`."""
    add(ctx, Step("condition", text, "", holds))


def table(ctx: Context, table: Table) -> None:
    add(ctx, Step("table", table.name, "", None, about=table.title, source=table.source))


def calculation(ctx: Context, symbol: str, node: Node, value: Any) -> None:
    """Trace a computed value, with its equation if it is a number. Lists and blocks are skipped."""
    if node.shape.form not in ("number", "text", "flag"):
        return
    step = step_for(ctx, "calculation", symbol, symbol, value, node.shape)
    if node.shape.form == "number":
        _equation(ctx, step, node)
    step.name = symbol or step.equation or ""
    add(ctx, step)


def _equation(ctx: Context, step: Step, node: Node) -> None:
    """Fill in the step's equation, once with symbols and once with values.

    The values are in mm, N and MPa where these suffice, and otherwise in SI units.
    """
    assert node.shape.unit is not None
    dimensions = {node.shape.unit.dimension}

    def in_base(value: Any, shape: Shape) -> str:
        dimensions.update([shape.unit.dimension] if shape.unit else [])
        return operand(value)

    def in_si(value: Any, shape: Shape) -> str:
        return operand(si_unit(shape.unit.dimension).from_base(value) if shape.unit else value)

    with _untraced(ctx):
        step.equation = ast.unparse(node.render(ctx, None))
        step.substituted = ast.unparse(node.render(ctx, in_base))
        step.shown_unit = step.unit
        if any(fixed_unit(dimension).factor != 1 for dimension in dimensions):
            step.substituted = ast.unparse(node.render(ctx, in_si))
            step.shown_unit, step.in_si = si_unit(node.shape.unit.dimension).name, True


def condition(ctx: Context, node: Node, holds: bool, measured: Shape | None = None) -> None:
    """Trace a comparison, with its equation, its substituted values and whether it holds."""
    with _untraced(ctx):
        equation = ast.unparse(node.render(ctx, None))
        for digits in range(6, 18):  # as many as it takes to tell different numbers apart
            seen: list[tuple[str, Any]] = []

            def write(value: Any, shape: Shape, digits: int = digits, seen: Any = seen) -> str:
                unit = result_unit(shape, ctx.scale)
                seen.append((write_number(unit.from_base(value), digits) if unit else operand(value), value))
                return str(seen[-1][0])

            substituted = ast.unparse(node.render(ctx, write))
            apart = len({text for text, _ in seen}) == len(seen)
            if apart or digits >= 11 or measured is None:
                break
    unit = result_unit(measured, ctx.scale) if measured else None
    compared_in = unit.name if unit else ""
    add(ctx, Step("condition", equation, "", holds, "", equation, substituted, compared_in=compared_in))


_IDENTITY = {(name,) for name in ("kind", "title", "source", "drawing", "revision", "stage")}


def operand(value: Any) -> str:
    """Return a value as text for a substituted equation. A negative number is put in brackets."""
    if isinstance(value, bool | str):
        return written(value, "")
    return f"({write_operand(value)})" if value < 0 else write_operand(value)


@contextmanager
def _untraced(ctx: Context) -> Iterator[None]:
    """Suspend tracing and the count of iterations, because rendering evaluates the leaves again."""
    steps, iterations, ctx.trace = ctx.trace, ctx.iterations, None
    ctx.iterations = -(10**9)
    try:
        yield
    finally:
        ctx.trace, ctx.iterations = steps, iterations
