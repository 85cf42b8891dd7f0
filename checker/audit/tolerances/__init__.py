"""The stages that find the effect of tolerances. They import their modules only when a spec needs them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from checker.audit.records import Audit, Entry
from checker.engine.evaluate import RuleCase
from checker.engine.together import FEWEST
from checker.spec.document import FieldPath
from checker.spec.model import Component, walk
from checker.spec.quantity import Quantity

if TYPE_CHECKING:
    from checker.audit.tolerances.grid import OnGrid

TOGETHER = 100  # components whose first points are evaluated at once


def vary_tolerances(audits: Sequence[Audit]) -> list[Audit]:
    """Return the audits with each check's worst case and, if that is asked for, its sensitivity."""
    varied: list[Audit] = []
    for start in range(0, len(audits), TOGETHER):
        some = [(audit, _to_search(audit)) for audit in audits[start : start + TOGETHER]]
        known: Mapping[RuleCase, OnGrid] = {}
        if sum(bool(cases) for _, cases in some) >= FEWEST:
            from checker.audit.tolerances.grid import on_grids

            known = on_grids(case for _, cases in some for case in cases)
        varied += [_varied(audit, cases, known) for audit, cases in some]
    return varied


def _to_search(audit: Audit) -> Collection[RuleCase]:
    """Return the cases whose worst point is sought. A part's inputs may follow its assembly's."""
    toleranced = _toleranced(audit.component)
    if not (toleranced or any(_toleranced(outer) for outer, _ in audit.assemblies)):
        return ()
    within = {path[:length] for path in toleranced for length in range(len(path) + 1)}
    return {
        entry.rule_case: None
        for entry in audit.entries
        if (audit.assemblies or not within.isdisjoint(entry.outcome.inputs.keys()))
        and (audit.options.worst_case or not entry.outcome.missing)
        and entry.can_vary
    }


def _varied(audit: Audit, cases: Collection[RuleCase], known: "Mapping[RuleCase, OnGrid]") -> Audit:
    if audit.parts:
        audit = replace(audit, parts=[_varied(part, _to_search(part), {}) for part in audit.parts])
    if not (cases or audit.options.sensitivity):
        return audit
    from checker.audit.tolerances.assembly import ComponentInAssembly
    from checker.audit.tolerances.sensitivity import with_sensitivity
    from checker.audit.tolerances.worst_case import with_worst_case

    subject, entries = ComponentInAssembly.of(audit.component, audit.assemblies), []
    for entry in audit.entries:
        if audit.options.sensitivity and entry.can_vary:
            entry = with_sensitivity(subject, entry)
        if entry.rule_case in cases:
            entry = with_worst_case(audit, subject, entry, known.get(entry.rule_case))
        entries.append(entry)
    return replace(audit, entries=entries)


def find_drivers(audit: Audit) -> Audit:
    """Return the audit with the inputs that drive each deciding failure, if they are asked for."""

    def fails(entry: Entry) -> bool:
        return entry.check.verdict == "fail" and entry.can_vary and audit.decides(entry.check)

    if not (audit.options.drivers and any(map(fails, audit.entries))):
        return audit
    from checker.audit.tolerances.assembly import ComponentInAssembly
    from checker.audit.tolerances.sensitivity import with_drivers

    subject = ComponentInAssembly.of(audit.component, audit.assemblies)
    return replace(audit, entries=[with_drivers(subject, e) if fails(e) else e for e in audit.entries])


def estimate_yield(audit: Audit) -> Audit:
    """Return the audit of a whole assembly with its expected yield, if asked for. No verdict changes."""
    if audit.options.monte_carlo <= 0:
        return audit
    from checker.audit.tolerances.monte_carlo import with_yield

    return with_yield(audit)


def _toleranced(component: Component) -> list[FieldPath]:
    return [path for path, value in walk(component) if type(value) is Quantity and value.toleranced]
