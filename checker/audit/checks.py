"""Converts the engine's `Outcome` to the `Check` record that reports use."""

from dataclasses import fields, make_dataclass
from functools import lru_cache
from typing import Any

from checker.engine.evaluate import Outcome, RuleCase
from checker.findings.checks import ShownValue, ShownValues
from checker.packs.expr.node import result_unit
from checker.result import Check, Limit, Value
from checker.spec.document import FieldPath
from checker.units.dimension import HARDNESS, KNOWN, Dimension
from checker.units.unit import Unit, fixed_unit, unit

# A frozen dataclass is slow to fill in, and a spec has a hundred checks. So each is filled in as this
# unfrozen twin, which has the same slots, and then given its class.
_Draft: Any = make_dataclass(
    "_Draft", [each.name for each in fields(Check)], slots=True, eq=False, repr=False
)
_record: Any = tuple.__new__  # makes a named tuple from all of its members, in half the time of a call


def to_check(rule_case: RuleCase, outcome: Outcome) -> Check:
    definition = rule_case.rule.definition
    written = definition.written
    basis = "unverified" if outcome.unverified else str(written.basis)
    severity = "should" if outcome.advisory else written.severity
    check: Check = _Draft(
        definition.id, definition.standard, definition.edition, written.clause, basis, severity,
        written.title or "", written.source or "", rule_case.case, outcome.verdict,
        rule_case.component.document.locate(outcome.subject or _missing_path(outcome)), written.require or "",
        written.note or "", outcome.reasons, outcome.unverified, *_measures(outcome, written.unit),
        outcome.missing, outcome.trace, definition.overrides,
        (_shown_values(outcome, written.unit),) if outcome.shows else (), None, None, rule_case.rule.terms,
    )  # fmt: skip
    check.__class__ = Check
    return check


def _missing_path(outcome: Outcome) -> FieldPath:
    return tuple(outcome.missing[0].split(".")) if outcome.missing else ()


def _measures(
    outcome: Outcome, preferred: str | None
) -> tuple[Value | None, Limit | None, str, float | None]:
    """Return the value, the limit, the unit to show them in, and the utilisation."""
    judgement = outcome.judgement
    if judgement is None or outcome.verdict == "error":
        return None, None, "", None
    declared, value = judgement.shape.unit, judgement.value
    if declared is None:
        return None if value is None else Value(value), Limit(equals=judgement.equals), "", None
    fixed, shown_unit = _units(declared.dimension, declared.name, outcome.scale, preferred)
    low = None if judgement.low is None else float(fixed.from_base(judgement.low))
    high = None if judgement.high is None else float(fixed.from_base(judgement.high))
    limit = None
    if low is not None or high is not None:
        limit = _record(
            Limit, (low, high, fixed.name, judgement.low_exclusive, judgement.high_exclusive, None)
        )
    return (
        None if value is None else _record(Value, (float(fixed.from_base(value)), fixed.name)),
        limit,
        shown_unit,
        judgement.utilisation if outcome.verdict in ("pass", "fail") else None,
    )


@lru_cache(maxsize=1024)
def _units(dimension: Dimension, declared: str, scale: str, preferred: str | None) -> tuple[Unit, str]:
    """Return the unit in which results give a number, and the name of the unit to show it in."""
    if dimension == HARDNESS:
        return fixed_unit(dimension, scale), ""
    fixed = fixed_unit(dimension, declared)
    return fixed, str(preferred) if _has_same_dimension(preferred, fixed) else declared


def _shown_values(outcome: Outcome, preferred: str | None) -> ShownValues:
    values = []
    for label, value, shape in outcome.shows:
        if fixed := result_unit(shape, outcome.scale):
            declared = shape.unit.name if shape.unit and fixed.dimension not in KNOWN else None
            shown = next((name for name in (preferred, declared) if _has_same_dimension(name, fixed)), None)
            units = fixed, unit(shown) if shown else fixed
            values.append(ShownValue(label, *(Value(float(u.from_base(value)), u.name) for u in units)))
        else:
            values.append(ShownValue(label, Value(value), Value(value)))
    return ShownValues(values)


def _has_same_dimension(name: str | None, fixed: Unit) -> bool:
    return bool(name) and unit(str(name)).dimension == fixed.dimension
