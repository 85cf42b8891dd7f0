"""Finds each check's worst case over the tolerances. It is shown beside the nominal, or replaces it."""

from dataclasses import replace
from itertools import chain

from checker.audit.checks import to_check
from checker.audit.records import Audit, Entry
from checker.audit.tolerances.assembly import CannotBuildPartError, ComponentInAssembly
from checker.audit.tolerances.grid import OnGrid
from checker.audit.tolerances.readings import undecided_by_readings
from checker.audit.tolerances.response import ToleranceResponse
from checker.audit.tolerances.search import Worst, worst_point
from checker.engine.evaluate import evaluate
from checker.findings.tolerances import WorstCase
from checker.findings.values import InputValue
from checker.findings.verdicts import OPEN, ORDER


def with_worst_case(audit: Audit, subject: ComponentInAssembly, entry: Entry, known: OnGrid | None) -> Entry:
    """Return the entry with its worst case, which decides if the run or the rule asks for that."""
    decides = _decides(audit, entry)
    omitted = audit.options.brief and not decides and _omitted_from_brief(entry)
    if omitted and known and known.is_clear:
        return entry
    response = ToleranceResponse(subject, entry.rule_case, entry.outcome)
    if not response.varied_inputs:
        return entry
    if known:
        known.hand_to(response)
    worst = worst_point(response, thorough=decides, only_open=omitted)
    if worst is None:
        return entry
    if not decides and (undecided := undecided_by_readings(audit, entry, response, worst.point)):
        return undecided
    entry = _with_worst_point(audit, entry, response, worst)
    return _with_other_faults(entry, response) if decides and audit.project.settings.waivers else entry


def _decides(audit: Audit, entry: Entry) -> bool:
    return audit.options.worst_case or entry.rule_case.rule.definition.written.worst_case


def _omitted_from_brief(entry: Entry) -> bool:
    """Return True if a brief report leaves the check out.

    A check on a measured value gives False, because a later stage may still add a warning to it.
    """
    component, block = entry.rule_case.component, entry.rule_case.component.readings_block
    if entry.verdict in OPEN or entry.has_notes or component.uncertainty:
        return False
    return not (block and block in chain.from_iterable(entry.outcome.inputs.keys()))


def _with_worst_point(audit: Audit, entry: Entry, response: ToleranceResponse, worst: Worst) -> Entry:
    """Return the entry with a note of the worst point, and with its outcome if that decides."""
    outcome, nominal, decides = response.outcome(worst.point), entry.check, _decides(audit, entry)
    if outcome.rank[0] < entry.outcome.rank[0] or outcome.verdict == nominal.verdict not in ("pass", "fail"):
        return entry
    moved = {response.varied_inputs[index]: worst.point[index] for index in worst.moved}
    note = WorstCase(
        worst=to_check(entry.rule_case, outcome).standing,
        nominal=nominal.standing,
        corner={response.subject.name(each): InputValue(x, each.quantity.unit) for each, x in moved.items()},
        search=worst.method,
        decides=decides,
        replaces_nominal=decides and outcome.rank > entry.outcome.rank,
    )
    return (
        _evaluated_at_worst(audit, entry, response, worst) if note.replaces_nominal else entry
    ).with_notes(note)


def _evaluated_at_worst(audit: Audit, entry: Entry, response: ToleranceResponse, worst: Worst) -> Entry:
    """Return the entry with its outcome at the worst point in place of the nominal one."""
    try:
        component = response.subject.build_at(
            response.values(worst.point), via_assembly=response.via_assembly
        )
    except CannotBuildPartError:
        rule_case, outcome = entry.rule_case, response.outcome(worst.point)
    else:
        rule_case = replace(entry.rule_case, component=component)
        outcome = evaluate(rule_case, trace=audit.options.traces)
    unverified = outcome.unverified or (entry.outcome.unverified and outcome.verdict == "pass")
    return entry.with_outcome(replace(outcome, unverified=unverified), rule_case)


def _with_other_faults(entry: Entry, response: ToleranceResponse) -> Entry:
    """Return the entry with `judgement.alone` cleared if another point has a different fault.

    A waiver of the worst value must not hide a point that is undecided, or beyond the other limit.
    """
    judgement = entry.outcome.judgement
    if entry.outcome.verdict != "fail" or not judgement or not judgement.alone:
        return entry
    others = [point for point, margins in response.margins_by_point.items() if ORDER[margins.rank] in OPEN]
    alone = all(
        other.verdict == "fail" and other.judgement and judgement.covers(other.judgement)
        for other in map(response.outcome, others)
    )
    outcome = replace(entry.outcome, judgement=replace(judgement, alone=alone))
    return Entry(entry.rule_case, outcome, entry.check)
