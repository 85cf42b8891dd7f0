"""Turns the traces of a component's checks into the lines of its calculation (the "working").

Each value is worked out once, and after that is cited by the number of its equation.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from markupsafe import Markup

from checker.report.dossier import case_tables
from checker.report.dossier.conditions import condition, is_required, requirement, worth_a_line
from checker.report.dossier.legend import Legend
from checker.report.dossier.lines import (
    aside,
    case_name,
    chain,
    is_of_case,
    range_of,
    statement,
    term_of,
    with_entry,
)
from checker.report.dossier.selection import expressions, is_member, names_in, steps_to_show
from checker.report.maths.glossary import glossary_of
from checker.report.maths.marks import prose
from checker.report.maths.typeset import in_words
from checker.result import Check, Step
from checker.wording.phrases import capitalised, say

MAX_UNNAMED_INPUTS = 8  # any more are left to the table of inputs


class Line(NamedTuple):
    """A line of the working.

    `role` is "value", "given" for values from elsewhere, "since" for a comparison that chooses a way, or
    "found" for one that the rule requires.
    """

    role: str
    words: Markup
    maths: Markup
    number: int | None = None


@dataclass
class Working:
    """The calculation for one rule: its lines by load case, and the values that differ between cases."""

    requirement: Markup
    cases: list[tuple[str | None, list[Line]]] = field(default_factory=list)
    tables: list[case_tables.CaseTable] = field(default_factory=list)


class Notebook:
    """Writes the working for one component. With `full`, every load case is derived."""

    def __init__(self, legend: Legend, *, full: bool) -> None:
        self._legend, self._full = legend, full
        self._numbers: dict[object, int | None] = {}  # of each step shown so far
        self._count = 0

    def derived_values(self, rules: Sequence[Sequence[Check]]) -> list[Line]:
        """Return the values that several rules use and that hold for every load case."""
        found: dict[object, tuple[Step, Check]] = {}
        users: Counter[object] = Counter()
        for checks in rules:
            own = {
                _key(step): (step, check)
                for check in checks
                for step in steps_to_show(check, full=self._full)
                if step.part_of
                and (step.symbol or step.kind == "table")
                and not (step.per_case or step.entry)
                and _is_worked(step)
            }
            found |= {key: pair for key, pair in own.items() if key not in found}
            users.update(own.keys())
        return list(self._worked([pair for key, pair in found.items() if users[key] > 1]))

    def working(self, checks: Sequence[Check], governing: Check) -> Working:
        """Return the working for one rule.

        The governing case comes first. Each other case adds only the equations that it alone has.
        """
        required = requirement(checks)
        self._legend.add_expression(required, governing)
        working = Working(in_words(required, glossary_of(governing.terms)))
        traces = [(check, steps_to_show(check, full=self._full)) for check in checks if check.trace]
        forms: set[object] = set()
        printed: list[tuple[Step, Check]] = []
        for check, steps in sorted(traces, key=lambda pair: not self._full and pair[0] is not governing):
            is_first = self._full or not forms
            new = [s for s in steps if _is_worked(s) and (is_first or (s.symbol, s.equation) not in forms)]
            forms.update((step.symbol, step.equation) for step in steps)
            taken, own = self._parts(check, steps, new, required * is_first)
            printed += [(step, check) for step in (*taken, *own)]
            lines = [Line("given", Markup(), self._given(check, taken))] if taken else []
            lines += self._worked([(step, check) for step in own])
            if (is_first or own) and lines:
                working.cases.append((check.case if len(checks) > 1 else None, lines))
        if not self._full:
            working.tables = case_tables.tables(traces, printed, self._legend)
        return working

    def _parts(
        self, check: Check, steps: Sequence[Step], new: Sequence[Step], required: str
    ) -> tuple[list[Step], list[Step]]:
        """Return the values that a case takes from elsewhere, and its own equations and comparisons."""
        own = {id(step) for step in new if _key(step) not in self._numbers}
        flags = {step.symbol for step in steps if isinstance(step.value, bool)} & names_in([required])
        lets = {"", *flags, *(step.part_of for step in steps if id(step) in own)}
        tests = {id(step) for step in worth_a_line(steps, check) if required and step.part_of in lets}
        shown = [step for step in steps if id(step) in own | tests]
        return _taken(check, [step for step in steps if id(step) not in own], shown, required), shown

    def _worked(self, steps: Sequence[tuple[Step, Check]]) -> Iterator[Line]:
        """Yield a line for each step. One that only renames a value joins the line of that value."""
        groups: list[tuple[list[Step], Check]] = []
        for step, check in steps:
            if group := next((own for own, _ in groups if _renames(step, own[-1])), None):
                group.append(step)
            else:
                groups.append(([step], check))
        sources: set[str] = set()  # each is named once
        for (step, *aliases), check in groups:
            if step.kind == "condition":
                self._legend.add_expression(step.name, check)
                yield Line("found" if is_required(step, check) else "since", Markup(), condition(step, check))
            elif _key(step) not in self._numbers and not _is_twin(step, check):
                yield self._line(step, aliases, check, with_source=step.source not in sources)
                sources.add(step.source)

    def _given(self, check: Check, steps: Sequence[Step]) -> Markup:
        pieces: dict[object, Markup] = {}
        values = Counter(
            symbol for symbol, _ in {(term_of(step, check).symbol, step.value) for step in steps}
        )
        for step in steps:
            self._legend.add_step(step, check)
            words, symbol = term_of(step, check)
            entry = step.entry if step.inside else words.partition(" (")[2].rstrip(")")
            entry = entry if symbol and values[symbol] > 1 else ""
            entry = entry and say("for-entry", case_name(step.entry or entry))
            number = self._numbers.get(_key(step))
            origin = say("cited", number) if number else say("assumed") * (step.kind == "assumption")
            notes = (entry, say("in-range", ends) if (ends := range_of(step)) else "", origin)
            said = statement(step, check) + aside(*(n.replace(" ", "\u00a0") for n in notes), gap="\u00a0")
            pieces.setdefault((symbol or words, step.value), said)
        return Markup(",\u2003").join(pieces.values())

    def _line(self, step: Step, aliases: Sequence[Step], check: Check, *, with_source: bool) -> Line:
        self._count += _has_equation(step)
        number = self._count if _has_equation(step) else None
        for each in (step, *aliases):
            self._numbers[_key(each)] = number
            self._legend.add_step(each, check, number)
        maths = chain(step if with_source else replace(step, source=""), check, aliases)
        return Line("value", prose(_words(step, aliases, check)), maths, number)


def _taken(check: Check, others: Sequence[Step], shown: Sequence[Step], required: str) -> list[Step]:
    """Return those of the other steps whose values the requirement or the shown lines use.

    An input that is a range is always among them, as the end that is taken differs from check to check.
    """
    equations = (step for step in shown if _has_equation(step) or step.kind == "condition")
    used = names_in([required, *(text for step in equations for text in expressions(step))])
    used |= {step.equation for step in shown if step.equation and step.equation.isidentifier()}
    used -= {step.symbol for step in shown}
    glossary = glossary_of(check.terms)
    printed = (
        {glossary.named(name).symbol for name in used} - {term_of(s, check).symbol for s in shown} - {""}
    )
    numbers = [step for step in others if isinstance(step.value, float)]
    named = [
        step
        for step in numbers
        if step.symbol in used
        or (required and range_of(step))
        or ((step.kind == "table" or is_member(step)) and term_of(step, check).symbol in printed)
    ]
    unnamed = [step for step in numbers if _is_unnamed_input(step) and _is_meant(step, used, check)]
    return named + unnamed * (len(unnamed) <= MAX_UNNAMED_INPUTS)


def _words(step: Step, aliases: Sequence[Step], check: Check) -> str:
    """Return what a line works out. The words that a rule gives it come before a formula's own."""
    is_general = step.kind == "formula" and step.symbol != step.part_of
    named = (*aliases, step) if is_general else (step, *aliases)
    roles: dict[object, str] = {}
    if check.limit and check.value:
        roles = {
            check.limit.min: say("lower-limit"),
            check.limit.max: say("upper-limit"),
            check.value.value: "",
        }
    role = roles.get(step.value, "") if step.value is not None else ""
    words = capitalised(next(filter(None, (term_of(each, check).words for each in named)), role))
    return with_entry(words, step, check)


def _key(step: Step) -> object:
    """Return what makes two steps the same. Equal figures from the tables of two standards are not."""
    return step.symbol, step.equation, step.substituted, step.value, step.row, step.row and step.source


def _is_worked(step: Step) -> bool:
    """Return True if the step gets a line of its own: it is calculated, looked up, or a limit."""
    if step.kind == "calculation":
        return isinstance(step.value, float) and (
            _has_equation(step) or step.symbol not in ("", step.equation)
        )
    return step.kind in ("formula", "table", "limit")


def _has_equation(step: Step) -> bool:
    return bool(step.equation) and (step.stated or not re.fullmatch(r"[\w.]+", step.equation or ""))


def _renames(step: Step, other: Step) -> bool:
    """Return True if all that the step does is give another name to the other's value."""
    is_alias = step.kind == "calculation" and step.equation == other.symbol and step.value == other.value
    return is_alias and other.kind != "condition"


def _is_twin(step: Step, check: Check) -> bool:
    """Return True if the step would print as "F_0 = F_0": it renames a value that has the same symbol."""
    is_alias = step.kind == "calculation" and not _has_equation(step) and bool(step.equation)
    own = term_of(step, check).symbol
    return is_alias and bool(own) and glossary_of(check.terms).named(step.equation or "").symbol == own


def _is_meant(step: Step, names: set[str], check: Check) -> bool:
    """Return True if one of the names reads this input: by its path, or through a loop's variable."""
    path = re.sub(r"\[\d+\]$", "", step.name)
    if path in names or not (step.entry or is_of_case(step, check)):
        return path in names
    ends = (name.partition(".") for name in names)
    return any(
        owner in check.terms.variables and rest and path.endswith(f".{rest}") for owner, _, rest in ends
    )


def _is_unnamed_input(step: Step) -> bool:
    return step.kind in ("input", "assumption") and not step.symbol and isinstance(step.value, float)
