"""Picks from a check's trace the steps that a reader needs to follow its result."""

import ast
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.findings.reasons import AuthorsReason
from checker.report.dossier.namesakes import told_apart
from checker.report.maths.glossary import parsed
from checker.result import Check, Step

_NAME = re.compile(r"\.?[^\W\d][\w.]*")
_RANGE = re.compile(r".+ <=? .+ <=? .+")


def steps_to_show(check: Check, *, full: bool) -> list[Step]:
    """Return the steps that lead to the result, and the ranges of validity that the check keeps within.

    What only decides whether the rule applies is left out, unless it is why the check has no verdict.
    So are the members of a formula's result that nothing uses. With `full`, nothing is left out.
    """
    steps = told_apart(_in_joules(_merged(check.trace)), check)
    if full:
        return steps
    stopped = any(isinstance(reason, AuthorsReason) for reason in check.reasons)
    wanted = [step for step in steps if stopped or not step.guard or _is_range_kept(step)]
    if not (stopped or check.value or any(step.equation and step.kind != "condition" for step in wanted)):
        return []
    cells = {(step.name, step.symbol) for step in wanted if step.row and not step.guard}
    if not stopped:  # a row that only a guard read must not pass for the one that gives the limit
        steps = [s for s in steps if not (s.guard and not s.part_of and (s.name, s.symbol) in cells)]
    needed = _needed(check, wanted, steps)
    return [
        step
        for step in steps
        if (
            _is_used_member(step, needed)
            if is_member(step)
            else any(step is each for each in wanted)
            or not needed.isdisjoint({step.part_of, step.symbol, step.name})
        )
    ]


def is_member(step: Step) -> bool:
    """Return True if the step is one member of the result of the formula before it."""
    return step.kind == "formula" and not step.equation


def names_in(texts: Iterable[str]) -> set[str]:
    """Return the names in some expressions. A dotted name counts both whole and by its first part."""
    names = set(_NAME.findall(" ".join(texts)))
    return (names | {name.partition(".")[0] for name in names}) - {""}


def expressions(step: Step) -> list[str]:
    """Return the texts in which a step names other values."""
    if step.stated:
        return [step.equation or "", step.substituted or ""]
    bound = dict(step.bound)
    return [_NAME.sub(lambda name: "" if name[0] in bound else name[0], step.equation or ""), *bound.values()]


def without_worked_calls(equation: str | None, check: Check) -> str | None:
    """Return the equation without the nested arguments of formulas that have a line for each entry."""
    worked = {step.name for step in check.trace if step.kind == "formula" and step.entry}
    if not (equation and any(name in equation for name in worked) and parsed(equation)):
        return equation

    class Shortened(ast.NodeTransformer):
        def visit_Call(self, node: ast.Call) -> ast.AST:
            is_nested = any(isinstance(each.value, ast.Call | ast.IfExp) for each in node.keywords)
            return node.func if is_nested and ast.unparse(node.func) in worked else self.generic_visit(node)

    return ast.unparse(Shortened().visit(ast.parse(equation, mode="eval")))


def _merged(trace: Sequence[Step]) -> list[Step]:
    """Return the trace, merging a table lookup with a next step that only renames its value."""
    steps: list[Step] = []
    for step in trace:
        last = steps[-1] if steps else None
        if last and last.kind == "table" and step.kind == "calculation" and step.equation == last.symbol:
            steps[-1] = replace(last, symbol=step.symbol)
        else:
            steps.append(step)
    return steps


def _in_joules(steps: list[Step]) -> list[Step]:
    """Return the steps with J for N·m, if the check deals in energies and reads no moment."""
    if all(step.unit != "kJ" for step in steps) or any(s.unit == "N*m" and s.kind == "input" for s in steps):
        return steps
    return [replace(step, shown_unit="J") if step.shown_unit == "N*m" else step for step in steps]


def _is_range_kept(step: Step) -> bool:
    return step.kind == "condition" and bool(step.value) and bool(_RANGE.fullmatch(step.name))


def _is_used_member(step: Step, needed: set[str]) -> bool:
    owner, _, member = step.symbol.rpartition(".")
    return not owner or any(name.endswith(f".{member}") for name in needed)


def _needed(check: Check, wanted: Sequence[Step], steps: Sequence[Step]) -> set[str]:
    """Return every name that the requirement and the wanted steps lead to."""
    texts: dict[str, list[str]] = {name: [text] for name, text in check.terms.lets.items()}
    for step in steps:
        for name in filter(None, (step.symbol, step.part_of)):
            texts.setdefault(name, []).extend(expressions(step))
    lets = [step.part_of for step in wanted if not step.guard]
    new = names_in([check.requirement, *lets, *(text for step in wanted for text in expressions(step))])
    needed: set[str] = set()
    while new:
        needed |= new
        new = names_in(text for name in new for text in texts.get(name, ())) - needed
    return needed
