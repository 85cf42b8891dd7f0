"""Nodes that read: fields of the spec, loop variables, limits and named values."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from checker.findings.reasons import (
    MissingUnit,
    NoEntry,
    WrongDimension,
)
from checker.formulas.column import Column
from checker.formulas.maths import truth
from checker.packs.expr import tracer
from checker.packs.expr.context import Assumed, Context, Located, Undecided
from checker.packs.expr.judgement import Judgement
from checker.packs.expr.node import Node
from checker.spec.document import FieldPath, dotted
from checker.spec.model import child
from checker.spec.quantity import Quantity
from checker.spec.shape import Shape
from checker.units.dimension import HARDNESS
from checker.units.unit import hardness_scale

PARTS = {"min": "low", "max": "high", "nominal": "as_drawn"}


@dataclass(eq=False)
class FieldReference(Node):
    """Reads a field of the spec.

    `step` is the field's name or index in `parent`, or in the component if `parent` is None. `part` selects
    what to read of a quantity, such as a limit of its tolerance.
    """

    shape: Shape
    label: str = field()
    parent: Node | None
    step: str | int
    part: str = "value"
    open_unit: bool = False  # the model accepts any unit, so it is checked when the value is read
    symbol: str = ""

    def __post_init__(self) -> None:
        self._name, self._path = str(self.step), (self.step,)
        self._in_model = self.parent is not None and self.parent.shape.is_model
        hardness = self.shape.unit is not None and self.shape.unit.dimension == HARDNESS
        self._plain = self.part == "value" and not self.open_unit and not hardness

    def paths(self) -> list[FieldPath]:
        """Return where in a spec this can point, with "*" for the entry of a loop."""
        return [(self.step,)] if self.parent is None else [(*p, self.step) for p in self.parent.paths()]

    def locate(self, ctx: Context) -> Located:
        if self.parent is None:
            return ctx.component.__dict__[self._name], self._path
        block, path = self.parent.locate(ctx)
        if block is None:
            value = None
        elif self._in_model:
            value = block.__dict__[self._name]
        else:
            value = getattr(block, self._name) if isinstance(block, tuple) else child(block, self.step)
        return value, None if path is None else path + self._path

    def evaluate(self, ctx: Context) -> Any:
        value, path = self.locate(ctx)
        if self._plain and path and ctx.trace is None:  # fast path, taken by nearly every read
            number = value.nominal if type(value) is Quantity else value
            if type(number) is float or type(number) is str or type(number) is Column:
                ctx.inputs[path] = value
                return number
        if value is None:
            raise Undecided.lacking(path, self.label)
        if path is not None:
            ctx.inputs[path] = value
        if self.part == "unit":
            return hardness_scale(value.unit.name)
        if self.open_unit and (due := self.shape.unit):
            if value.unit.dimension != due.dimension:
                raise Undecided(reasons=[WrongDimension(self.label, value.text, str(self.shape))])
            if due.name and not value.unit.name:
                raise Undecided(reasons=[MissingUnit(self.label, value.text, due.name)])
        read: Any
        if type(value) is list and self.shape.item and self.shape.item.quantity:
            read = [_number(ctx, item, "value", path, self.label) for item in value]
        elif type(value) is Quantity:
            read = _number(ctx, value, self.part, path, self.label)
        else:
            read = float(value) if type(value) is int else value
        if ctx.trace is not None and path is not None:
            tracer.field(ctx, path, value, self.part, self.symbol)
        return read

    def named(self, symbol: str) -> "FieldReference":
        return replace(self, label=symbol, symbol=symbol)


def _number(
    ctx: Context, quantity: Quantity[Any] | None, part: str, path: FieldPath | None, label: str
) -> Any:
    """Return one part of a quantity and record any hardness scale. Raise Undecided if it is missing."""
    if quantity is None:
        raise Undecided.lacking(path, label)
    number = getattr(quantity, part)
    if type(number) is not float and truth(number != number):  # NaN marks an empty cell of a sheet
        raise Undecided.lacking(path, label)
    if quantity.unit.dimension.exponents == HARDNESS.exponents:
        ctx.on_scale(quantity.unit.name)
    return number


@dataclass(eq=False)
class Variable(FieldReference):
    """A loop variable. It reads the loop's current entry."""

    entries: Sequence[FieldPath] = ()

    def paths(self) -> list[FieldPath]:
        return list(self.entries)

    def locate(self, ctx: Context) -> Located:
        if self.step not in ctx.variables:
            raise Undecided(reasons=[NoEntry(self.label)])
        return ctx.variables[str(self.step)]


@dataclass(eq=False)
class Literal(Node):
    shape: Shape
    value: Any
    label: str = field()

    def evaluate(self, ctx: Context) -> Any:
        return self.value


@dataclass(eq=False)
class Unknown(Node):
    """What no spec can tell, such as the tolerance of a value that was worked out."""

    shape: Shape
    label: str = field()

    def evaluate(self, ctx: Context) -> Any:
        raise Undecided.lacking(None, self.label)


@dataclass(eq=False)
class PackValue(Node):
    """A limit or a constant of the pack."""

    shape: Shape
    label: str = field()
    quantity: Quantity[Any]
    part: str = "value"
    note: str = ""

    def evaluate(self, ctx: Context) -> Any:
        number = _number(ctx, self.quantity, self.part, None, self.label)
        ctx.limit_read = True
        if ctx.trace is not None:
            tracer.pack_value(ctx, self.label, self.quantity, number, self.note)
        return number


@dataclass(eq=False)
class Named(Node):
    """A `let`. It is evaluated on first use, so the inputs of a branch that is not taken are not needed."""

    label: str = field()
    node: Node
    has_own_line: bool
    meaning: str  # a cache key, equal for lets that compute the same thing in any rule
    per_case: bool  # it depends on a for_each variable

    def __post_init__(self) -> None:
        self.shape = self.node.shape

    def evaluate(self, ctx: Context) -> Any:
        if ctx.shared is None or (self.per_case and ctx.case is None):
            return self._evaluate_unshared(ctx)
        # Reuse the value if another check of this component computed it, and count its inputs as read.
        key = (self.meaning, ctx.case) if self.per_case else self.meaning
        known = ctx.shared.get(key) or ctx.memo.get(key)
        if known is None:
            known = self._evaluate_with_reads(ctx)
            (ctx.memo if ctx.scale else ctx.shared)[key] = known  # a hardness depends on the check's scale
        value, read, assumed, unverified, limit_read = known
        if assumed:
            ctx.assumed.update(assumed)
        ctx.inputs.update(read)
        if unverified or limit_read:
            ctx.unverified |= unverified
            ctx.limit_read |= limit_read
        if type(value) is Undecided:
            raise value.copy()
        return value

    def _evaluate_unshared(self, ctx: Context) -> Any:
        """Evaluate the let and cache it for this check only."""
        value = ctx.memo.get(self)
        if value is None:
            traced = len(ctx.trace or ())
            try:
                value = self.node.evaluate(ctx)
            except Undecided as cause:
                value = cause
            else:
                if ctx.trace is not None and not self.has_own_line:
                    tracer.calculation(ctx, self.label, self.node, value)
            if ctx.trace is not None:
                tracer.assign(ctx, traced, self.label, per_case=self.per_case)
            ctx.memo[self] = value
        if type(value) is Undecided:
            raise value
        return value

    def _evaluate_with_reads(self, ctx: Context) -> tuple[Any, dict[FieldPath, Any], Assumed, bool, bool]:
        """Evaluate the let, and return its value with what the evaluation recorded in the context.

        The tuple is (value or Undecided, inputs, assumed, unverified, limit_read), for this let alone.
        A check that reuses the value copies the last four into its own context.
        """
        before = ctx.inputs, ctx.assumed, ctx.unverified, ctx.limit_read
        ctx.inputs, ctx.assumed, ctx.unverified, ctx.limit_read = {}, {}, False, False
        try:
            return self.node.evaluate(ctx), ctx.inputs, ctx.assumed, ctx.unverified, ctx.limit_read
        except Undecided as cause:
            return cause.copy(), ctx.inputs, ctx.assumed, ctx.unverified, ctx.limit_read
        finally:
            before[0].update(ctx.inputs)
            ctx.inputs, ctx.assumed, ctx.unverified, ctx.limit_read = before

    def judge(self, ctx: Context) -> Judgement:
        judgement: Judgement | Undecided
        if (self, "judged") not in ctx.memo:
            outer, ctx.inputs = ctx.inputs, {}
            try:
                judgement = self.node.judge(ctx)
            except Undecided as cause:
                judgement = cause
            finally:
                read, ctx.inputs = ctx.inputs, outer
                outer.update(read)
            ctx.memo[self, "judged"] = judgement, read
        known: tuple[Judgement | Undecided, dict[FieldPath, Any]] = ctx.memo[self, "judged"]
        judgement, read = known
        ctx.inputs.update(read)  # a let that reuses the judgement rests on them too
        if isinstance(judgement, Undecided):
            raise judgement
        return judgement


@dataclass(eq=False)
class Given(Node):
    """`given(field)`: whether the spec gives the field."""

    shape: Shape
    reference: Node

    def __post_init__(self) -> None:
        self.label = f"given({self.reference.label})"

    def evaluate(self, ctx: Context) -> bool:
        given = is_given(ctx, self.reference)
        if ctx.trace is not None:
            tracer.fact(ctx, self.label, given)
        return given


def is_given(ctx: Context, reference: Node) -> bool:
    """Return True if the spec gives the field. An empty list, map or sheet cell counts as not given."""
    value, path = reference.locate(ctx)
    if type(value) is Quantity and value.nominal is not None and path is not None:
        ctx.inputs.setdefault(path, value)
        return truth(value.nominal == value.nominal)
    return value is not None and not (isinstance(value, list | dict) and not value)


@dataclass(eq=False)
class Default(Node):
    """`default(field, fallback)`: the spec's value, or else the fallback, traced as an assumption."""

    shape: Shape
    reference: FieldReference
    fallback: Node
    label: str = field()

    def evaluate(self, ctx: Context) -> Any:
        if is_given(ctx, self.reference):
            return self.reference.evaluate(ctx)
        name = dotted(self.reference.locate(ctx)[1] or (self.label,))
        try:
            value = self.fallback.evaluate(ctx)
        except Undecided as cause:
            raise Undecided(missing=[name, *cause.missing], reasons=cause.reasons) from None
        ctx.assumed[name] = value, self.shape
        if ctx.trace is not None:
            tracer.assumption(ctx, name, self.label, self.fallback, value)
        return value

    def named(self, symbol: str) -> "Default":
        return replace(self, reference=self.reference.named(symbol), label=symbol)
