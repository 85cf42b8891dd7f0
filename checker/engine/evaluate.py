"""Evaluates rules against components: the verdict of each case, and what it rests on."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from checker.findings.note import Note
from checker.findings.reasons import (
    AuthorsReason,
    CannotEvaluate,
    ConditionFalse,
    Needs,
    NotCompared,
    OtherStage,
    OutOfScope,
    RangeNotTried,
)
from checker.findings.verdicts import OPEN, ORDER
from checker.formulas.maths import Diverges, truth
from checker.packs.expr import tracer
from checker.packs.expr.context import MAX_ITERATIONS, Assumed, Context, EvaluationError, Located, Undecided
from checker.packs.expr.judgement import Judgement
from checker.packs.expr.node import Node
from checker.packs.expr.references import is_given
from checker.packs.rule import Rule
from checker.result import Step, Verdict
from checker.spec.document import FieldPath, dotted
from checker.spec.model import Component, path_of
from checker.spec.quantity import NoNominalError, Quantity
from checker.spec.shape import Shape

LetCache = dict[object, Any]  # the lets that the checks of one component have worked out so far
MAX_RANGES = 10  # each doubles the work
_ERROR_TEXTS: dict[type, str] = {
    ZeroDivisionError: "division by zero",
    OverflowError: "a number grows beyond any size",
    ValueError: "a root, logarithm or power of a number that has none",
}
_EVALUATION_FAILURES = (Undecided, EvaluationError, ArithmeticError, ValueError, RecursionError)


@dataclass(slots=True, eq=False)
class RuleCase:
    """One rule for one component in one case, such as a load case.

    `keys` picks the entry of each `for_each` by position, so it holds for any values of the inputs.
    """

    rule: Rule
    component: Component
    case: str | None = None
    keys: tuple[int, ...] = ()

    def with_values(self, values: dict[FieldPath, Any]) -> "RuleCase":
        return replace(self, component=self.component.with_values(values))


@dataclass(slots=True)
class Outcome:
    """The result of evaluating one case: its verdict, the reasons, and the inputs that it read."""

    verdict: Verdict
    judgement: Judgement | None = None
    reasons: Sequence[Note] = ()
    missing: Sequence[str] = ()
    inputs: Mapping[FieldPath, Any] = field(default_factory=dict)  # the fields and blocks that were read
    assumed: Assumed = field(default_factory=dict)
    subject: FieldPath = ()  # the field to point at
    unverified: bool = False  # it rests on an unverified rule or table
    advisory: bool = False  # it lacks a field that the rule lists under advisory_without
    scale: str = ""
    trace: Sequence[Step] = ()
    shows: Sequence[tuple[str, Any, Shape]] = ()  # label, value and shape

    @property
    def not_compared(self) -> bool:
        return NotCompared in map(type, self.reasons) if self.reasons else False

    @property
    def rank(self) -> tuple[int, float]:
        """A sort key by verdict and then by margin. Larger is worse."""
        decided = self.judgement is not None and self.verdict in ("pass", "fail")
        return ORDER.index(self.verdict), -self.judgement.margin if self.judgement and decided else 0.0


def cases_of(rule: Rule, component: Component, shared: LetCache | None = None) -> list[RuleCase]:
    """Return the rule's cases. Where they cannot be listed, return one whose outcome will say why."""
    if not rule.loops or not _at_stage(rule, component):
        return [RuleCase(rule, component)]
    known = {} if shared is None else shared
    if (like := known.get(key := (cases_of, rule.loop_key))) is not None:
        return [RuleCase(rule, component, each.case, each.keys) for each in like]
    ctx = Context(component, shared)
    cases = _expand_loops(rule, ctx, (), ())
    known[key] = cases = cases if ctx.iterations <= MAX_ITERATIONS else [RuleCase(rule, component)]
    return cases


def _expand_loops(rule: Rule, ctx: Context, names: tuple[str, ...], keys: tuple[int, ...]) -> list[RuleCase]:
    loop, cases = rule.loops[len(keys)], []
    try:
        entries = loop.entries(ctx)
    except (*_EVALUATION_FAILURES, NoNominalError):
        return [RuleCase(rule, ctx.component, " / ".join(names) or None, keys)]
    for index, (name, entry) in enumerate(entries):
        if len(keys) + 1 == len(rule.loops):
            cases.append(RuleCase(rule, ctx.component, " / ".join((*names, name)), (*keys, index)))
        else:
            ctx.variables[loop.variable] = entry
            ctx.memo.clear()
            cases += _expand_loops(rule, ctx, (*names, name), (*keys, index))
    return cases


def evaluate(
    rule_case: RuleCase, *, trace: bool = False, shared: LetCache | None = None, _depth: int = 0
) -> Outcome:
    """Return the outcome at the nominal values. An input given as a range is tried at both ends.

    `shared` saves work between untraced checks. It must be used for one component object only.
    """
    try:
        return evaluate_once(rule_case, trace=trace, shared=shared)
    except NoNominalError as error:
        path, ends = path_of(error.quantity, rule_case.component), (error.quantity.low, error.quantity.high)
        if path is None or _depth >= MAX_RANGES:
            return Outcome("incomplete", reasons=[RangeNotTried(error.quantity.text)])
    outcomes, known = [], {} if shared is None else shared
    for end in ends:  # each end has one copy of the component, so that its checks share their lets too
        if (key := (NoNominalError, path, end)) not in known:
            known[key] = rule_case.component.with_values({path: end}), {}
        component, lets = known[key]
        at_end = replace(rule_case, component=component)
        outcomes.append(evaluate(at_end, trace=trace, shared=lets, _depth=_depth + 1))
    worse, other = sorted(outcomes, key=lambda outcome: outcome.rank, reverse=True)
    if worse.verdict == "fail" and worse.judgement and other.verdict in OPEN:
        covered = other.verdict == "fail" and other.judgement and worse.judgement.covers(other.judgement)
        worse.judgement.alone &= bool(covered)
    return worse


def lets_that_hold(known: LetCache, component: Component, changed: Collection[FieldPath]) -> LetCache:
    """Return what of another component's cache holds for this one, in which the `changed` numbers differ."""
    touched = {path[:length] for path in changed for length in range(1, len(path) + 1)}
    kept: LetCache = {}
    for key, value in known.items():
        if type(key) is not tuple or type(key[0]) is str:  # a let, with the inputs that it read
            if touched.isdisjoint(value[1]):
                kept[key] = value
        elif key[0] is NoNominalError and key[1] not in touched:
            at_end = component.with_values({key[1]: key[2]})
            kept[key] = at_end, lets_that_hold(value[1], at_end, changed)
    return kept


def evaluate_once(rule_case: RuleCase, *, trace: bool = False, shared: LetCache | None = None) -> Outcome:
    """Return the outcome. Raises NoNominalError for a range, and Diverges where array rows branch apart."""
    rule = rule_case.rule
    if not _at_stage(rule, rule_case.component):
        stages = tuple(rule.definition.written.stages or ())
        step = Step("condition", f"stage is {' or '.join(stages)}", "", False)
        reason = OtherStage(stages, rule_case.component.stage)
        return Outcome("not-applicable", reasons=[reason], trace=[step] if trace else ())
    ctx = Context(rule_case.component, None if trace else shared)
    ctx.trace = {} if trace else None
    outcome = Outcome("error")
    try:
        _decide(rule_case, ctx, outcome)
    except Undecided as cause:
        outcome.verdict, outcome.judgement, outcome.missing = "incomplete", cause.partial, cause.missing
        outcome.reasons = (Needs(cause.missing), *cause.reasons) if cause.missing else cause.reasons
        outcome.advisory = bool(_absent(rule.advisory_without, ctx))
        if absent := _absent(rule.compares_with, ctx):
            outcome.verdict, outcome.reasons = (
                "not-applicable",
                [NotCompared(absent, rule.definition.written.assumes)],
            )
    except _EVALUATION_FAILURES as error:
        outcome.reasons = [CannotEvaluate(_ERROR_TEXTS.get(type(error)) or str(error))]
    outcome.inputs, outcome.assumed, outcome.scale = ctx.inputs, ctx.assumed, ctx.scale
    ctx.inputs, ctx.assumed = {}, {}  # fields that are read only for display do not count as inputs
    if rule.shows and outcome.verdict in ("pass", "fail"):
        shown = ((label, _value_to_show(node, ctx), node.shape) for label, node in rule.shows)
        outcome.shows = [each for each in shown if each[1] is not None]
    if ctx.trace is not None:
        for node in rule.shown if outcome.verdict != "not-applicable" or outcome.not_compared else ():
            _value_to_show(node, ctx)
        outcome.trace = list(ctx.trace.values())
    return outcome


def _at_stage(rule: Rule, component: Component) -> bool:
    stages = rule.definition.written.stages
    return not stages or component.stage in stages


def _absent(groups: Sequence[Sequence[Node]], ctx: Context) -> tuple[str, ...]:
    """Return the first field of each group of which the spec gives none."""
    try:
        absent = [group[0] for group in groups if not any(is_given(ctx, each) for each in group)]
        return tuple(dotted(each.locate(ctx)[1] or (each.label,)) for each in absent)
    except _EVALUATION_FAILURES:
        return ()


def _decide(rule_case: RuleCase, ctx: Context, outcome: Outcome) -> None:
    """Evaluate the rule's `when`, `valid` and `require` in turn, and fill in `outcome`."""
    rule, written = rule_case.rule, rule_case.rule.definition.written
    try:
        _bind_loop_variables(rule_case, ctx, outcome)
    except Undecided:
        if not _ruled_out(rule, ctx):
            raise
        applies = False
    else:
        applies = rule.when is None or truth(_condition_value(rule.when, ctx))
    if not applies:
        outcome.verdict, outcome.reasons = "not-applicable", [ConditionFalse(str(written.when))]
        outcome.unverified = ctx.unverified or (written.basis == "unverified" and ctx.limit_read)
        return
    for condition, why in rule.valid:
        if not truth(_condition_value(condition, ctx)):
            raise Undecided(reasons=[AuthorsReason(why)])
    known = len(ctx.inputs)
    judgement = outcome.judgement = rule.require.judge(ctx)
    if drawing := rule.definition.drawing:
        outcome.subject = next((path for path in drawing.paths if path in ctx.inputs), ())
    if not outcome.subject:
        fresh = list(ctx.inputs)[known:]
        numbers = [path for path in fresh if isinstance(ctx.inputs[path], Quantity)]
        outcome.subject = next(iter(numbers or fresh or ctx.inputs), ())
    replaced = bool(rule.replaced_by) and all(is_given(ctx, place) for place in rule.replaced_by)
    borrowed = rule.provisional_when is not None and truth(_condition_value(rule.provisional_when, ctx))
    outcome.unverified = ctx.unverified or borrowed or (written.basis == "unverified" and not replaced)
    outcome.verdict = "pass" if judgement.ok else "fail"
    if written.out_of_scope and not judgement.ok:
        outcome.verdict, outcome.reasons = "incomplete", [OutOfScope(written.out_of_scope)]


def _condition_value(condition: Any, ctx: Context) -> Any:
    """Return the value of a `when`, `valid` or `provisional_when` condition.

    If it is undecided, its partial comparison is dropped, so that it is not reported as the requirement's.
    """
    first = len(ctx.trace or ())
    try:
        return condition.evaluate(ctx)
    except Undecided as cause:
        raise cause.copy() from None
    finally:
        if ctx.trace:
            tracer.mark_guards(ctx, first)


def _bind_loop_variables(rule_case: RuleCase, ctx: Context, outcome: Outcome) -> None:
    """Set each `for_each` variable to the entry that this case selects."""
    paths = []
    for index, loop in enumerate(rule_case.rule.loops):
        entries = loop.entries(ctx)
        if index >= len(rule_case.keys) or rule_case.keys[index] >= len(entries):
            raise EvaluationError(f'the cases of "{loop.text}" cannot be listed')
        entry: Located = entries[rule_case.keys[index]][1]
        ctx.variables[loop.variable] = entry
        outcome.subject = entry[1] or outcome.subject
        paths.append(entry[1] or ())
    if all(paths):
        ctx.case = tuple(paths)


def _ruled_out(rule: Rule, ctx: Context) -> bool:
    """Return True if `when` is false whatever the cases would have been."""
    try:
        return rule.when is not None and not truth(rule.when.evaluate(ctx))
    except Undecided:
        return False


def _value_to_show(node: Node, ctx: Context) -> Any:
    """Return the value of an expression that is only displayed, or None if it cannot be evaluated."""
    try:
        return node.evaluate(ctx)
    except (*_EVALUATION_FAILURES, NoNominalError, Diverges):
        return None
