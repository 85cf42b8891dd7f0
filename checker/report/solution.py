"""What `solve` found, for the terminal and as JSON."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from checker.findings.verdicts import OPEN
from checker.report import display
from checker.result import Result
from checker.result.solution import CheckId, Proposal, Solution, checks_of


def lines(solution: Solution, *, lightest: bool, worst_case: bool) -> Iterator[str]:
    return _found(solution, lightest, worst_case) if solution.proposals else _not_found(solution)


def _verdict(result: Result) -> str:
    return f"{display.run_verdict(result)}; {display.tally(result, *result.components)}"


def _found(solution: Solution, lightest: bool, worst_case: bool) -> Iterator[str]:
    best, result = solution.proposals[0], solution.proposals[0].result
    name, before = result.components[0].name, solution.before
    changed = any(change.old != change.new for change in best.changes)
    yield f"{name} as given: {_verdict(before)}"
    if solution.working > 1:
        yield from _ranking(solution)
    near = solution.working == 1 and any(change.old and change.new for change in best.changes)
    which = "lightest" if lightest else "nearest" if near else "best"
    if changed:
        yield f"The {which} design found, of {solution.tried} tried:"
    else:
        yield "No change is needed:" if result.verdict == "pass" else "No decided check needs a change:"
    yield from _changes(best)
    if best.governing and best.margin is not None:
        yield f"Least margin: {_check_line(best.governing, result)}"
    yield f"Checked: {_verdict(result)}"
    yield from _caveats(solution, worst_case)


def _ranking(solution: Solution) -> Iterator[str]:
    """Yield a numbered list of the best proposals, each with the check that has its smallest margin."""
    shown = f" The best {len(solution.proposals)}:" if solution.working > len(solution.proposals) else ""
    yield f"{solution.working} choices work.{shown}"
    names = [", ".join(c.new for c in proposal.changes if c.new) for proposal in solution.proposals]
    for place, (name, proposal) in enumerate(zip(names, solution.proposals, strict=True), 1):
        least = _check_line(proposal.governing, proposal.result) if proposal.governing else ""
        yield f"  {place:2}. {name:{max(map(len, names))}}  {least}".rstrip()


def _changes(proposal: Proposal) -> Iterator[str]:
    for change in proposal.changes:
        if change.old == change.new:
            yield f"  {change.field}: {change.new} (unchanged)"
        else:
            follows = f" (follows {change.follows})" if change.follows else ""
            yield f"  {change.field}: {change.old or '(none)'} → {change.new or '(removed)'}{follows}"
    if proposal.mass is not None:
        yield f"  Mass: {proposal.mass:.4g} kg"


def _check_line(key: CheckId, result: Result, *, verdict: bool = False) -> str:
    """Return one line that describes a check. With `verdict`, the line starts with the verdict."""

    check = dict(checks_of(result)).get(key)
    owner = f"{key.component}: " if len(result.components) > 1 else ""
    if check is None:
        return f"{owner}{key.rule}"
    if verdict:
        return f"{display.label(result, check)}  {owner}{check.rule}  {display.statement(check)}"
    return f"{owner}{display.heading(check)}: {display.finding(check)}"


def _caveats(solution: Solution, worst_case: bool) -> Iterator[str]:
    """Yield the caveats on the best proposal, such as undecided checks, waivers and new advisories."""

    result, before = solution.proposals[0].result, dict(checks_of(solution.before))
    checks = [(key, check) for key, check in checks_of(result) if result.decides(check)]
    was_open = {key for key, check in before.items() if check.verdict in ("fail", "waived", "incomplete")}
    groups = {
        "It is not shown to comply. These checks stay undecided, and did not guide the search:": [
            key for key, check in checks if check.verdict == "incomplete"
        ],
        "No design passes without these waivers. Each waived check is no worse than it was:": [
            key for key, check in checks if check.verdict == "waived"
        ],
        "These checks rest on evidence for the design as it was given. A changed design needs its own:": [
            key for key, check in checks if check.verdict == "evidenced"
        ],
        "These checks are not met but avoided, as they no longer apply:": [
            key for key, check in checks if check.verdict == "not-applicable" and key in was_open
        ],
        "These advisories passed before (--strict meets them too):": [
            key
            for key, check in checks_of(result)
            if result.is_advisory(check) and key in before and before[key].verdict == "pass"
        ],
    }
    for heading, keys in groups.items():
        if keys:
            yield heading
            yield from (f"  {_check_line(key, result, verdict=True)}" for key in keys)
    yield from (f"Undecided: {why}" for component in result.components for why in component.undecided)
    for name in solution.exact:
        yield f"{name} is taken as exact, as the spec gave it no tolerance to keep. Add one, and check again."
    corners = [check.worst_case for _, check in checks if check.verdict == "pass"]
    if not worst_case and any(corner and corner.worst.verdict in OPEN for corner in corners):
        yield "It passes at nominal, but not over all of its tolerances. --worst-case finds one that does."


def _not_found(solution: Solution) -> Iterator[str]:
    conflict, closest = solution.conflict, solution.closest
    assert conflict is not None
    if solution.exhaustive:
        yield f"None of the {solution.tried} designs complies."
    else:
        yield f"No design that complies was found among {solution.tried} tried."
    if closest is None:
        yield f"None is a possible spec. For one: {conflict.impossible}"
        return
    groups = {
        "No varied field affects these:": conflict.unmoved,
        "No design meets these:": conflict.never,
        "These are in conflict. Each can be met, but not all at once:": conflict.together,
        "The best design is turned down by the ordinary check, for these:": conflict.turned_down,
    }
    yield "The closest:"
    yield from _changes(closest)
    for heading, keys in groups.items():
        if keys:
            yield heading
            yield from (f"  {_check_line(key, closest.result, verdict=True)}" for key in keys)
    yield "Widen the ranges, or vary another field. The sensitivity (check --sensitivity) shows which count."


def as_json(solution: Solution) -> str:
    def design(proposal: Proposal) -> dict[str, Any]:
        changes = [asdict(change) for change in proposal.changes]
        return {
            "changes": changes,
            "mass": proposal.mass,
            "margin": proposal.margin,
            "result": proposal.result.to_dict(),
        }

    conflict = solution.conflict
    members = {
        "schema": 1,
        "tried": solution.tried,
        "exhaustive": solution.exhaustive,
        "proposals": [design(proposal) for proposal in solution.proposals],
        "closest": solution.closest and design(solution.closest),
        "conflict": [key._asdict() for key in conflict.checks] if conflict else [],
    }
    return json.dumps(members, indent=2, ensure_ascii=False) + "\n"
