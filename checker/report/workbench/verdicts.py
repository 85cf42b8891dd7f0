"""Verdicts and checks, for the project's table and for a component's page."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from checker.findings.inputs import Implausible, NothingToCompare
from checker.findings.lots import LotVerdicts
from checker.problems import Problem
from checker.report import display, explaining
from checker.report.applicability import why_not_applied
from checker.report.dossier.chapters import by_subject, governing_of, standard_name, subject_of, urgency
from checker.report.dossier.summary import has_margin
from checker.report.maths.fields import field_term
from checker.report.maths.glossary import Glossary
from checker.result import Check, ComponentResult, Result
from checker.result.terms import FieldName, RuleTerms
from checker.units.numbers import write_number
from checker.wording import paragraphs
from checker.wording.phrases import capitalised

View = dict[str, Any]
MAX_LOT_ROWS = 500


def heading_view(result: Result, component: ComponentResult) -> View:
    """Return a component's verdicts and its tightest margin, which may be that of one of its parts.

    A failure takes its place if it has no margin itself, so that a failed component never shows a pass.
    """
    family = [
        c
        for c in result.components
        if c is component
        or (c.spec_file == component.spec_file and f"{c.part_of}/".startswith(f"{component.name}/"))
    ]
    checks = [check for each in family for check in each.checks]
    failed = [check for check in checks if display.label(result, check) == "FAIL"]
    measured = failed or [check for check in checks if has_margin(result, check)]
    tightest = max(measured, key=lambda check: check.utilisation or 0, default=None)
    return {
        "name": component.name,
        "title": component.title,
        "kind": component.kind,
        "verdict": display.verdict_word(component.verdict),
        "provisional": component.provisional,
        "tally": display.tally(result, *family),
        "standards": [
            {
                "name": standard_name(under.standard, under.edition),
                "verdict": display.verdict_word(under.verdict),
                "provisional": under.provisional,
                "summary": display.meaning(under.summary, component),
            }
            for under in component.by_standard
            if under.verdict != "not-applicable"
        ],
        "tightest": tightest
        and {"title_html": explaining.about_pack(display.heading(tightest)), **_use(result, tightest)},
    }


def _use(result: Result, check: Check) -> View:
    used = check.utilisation
    return {
        "label": display.label(result, check),
        "utilisation": None if used is None else max(0, min(used, 100)),
        "percent": "" if used is None else display.percent(used),
    }


def problem_view(problem: Problem) -> View:
    return {"file": problem.location.file, "line": problem.location.line, "message": problem.message}


def faults_view(problems: Sequence[Problem], file: str, fields: FieldName) -> View:
    """Return why a draft has no verdict. A problem with one of its fields is put in the form's words."""
    glossary = Glossary(RuleTerms(fields))

    def at_field(problem: Problem) -> View:
        found = re.fullmatch(r"([a-z_][^:]*): (.*)", problem.message, re.DOTALL)
        if not found or problem.location.file != file:
            return {}
        path, text = found.groups()
        pieces = re.split(r'("[^"]*")', re.sub(r"^(is|needs|must) ", r"It \1 ", text))
        said = "".join(piece if piece.startswith('"') else glossary.in_words(piece) for piece in pieces)
        term = field_term(fields, path)
        return {"field": path, "words": term.words if term else path, "text": capitalised(said)}

    return {"problems": [problem_view(problem) | at_field(problem) for problem in problems]}


def audit_view(result: Result) -> View:
    """Return all that a component's page shows of its audit. The worst checks come first."""
    rules = [
        (c, checks, governing_of(result, checks))
        for c in result.components
        for checks in by_subject(c.checks)
    ]
    rules.sort(key=lambda rule: urgency(result, rule[2]))
    return {
        "problems": [],
        **heading_view(result, result.components[0]),
        "parts": [{"file": part.file, **heading_view(result, part)} for part in result.components[1:]],
        "notes": [note for component in result.components for note in _notes(component)],
        "checks": [_rule(result, *rule) for rule in rules],
        "lots": [
            _lot(c, note) for c in result.components for note in c.notes if isinstance(note, LotVerdicts)
        ],
    }


def _notes(component: ComponentResult) -> Iterator[View]:
    """Yield the holds and the remarks. An implausible input names its field, so that the form can mark it."""
    owner = {"component": component.name}
    for hold in component.holds:
        field = {"field": hold.note.field} if isinstance(hold.note, Implausible) else {}
        yield {
            "level": hold.verdict,
            "html": explaining.about_component(hold.text, component),
            **field,
            **owner,
        }
    for note in (note for note in component.notes if not isinstance(note, NothingToCompare)):
        for each in paragraphs(note):
            level = "warning" if each.is_warning else "remark"
            yield {"level": level, "html": explaining.about_component(each.text, component), **owner}


def _rule(result: Result, component: ComponentResult, checks: Sequence[Check], worst: Check) -> View:
    applies = worst.verdict != "not-applicable" or (worst.not_compared and worst.value is not None)
    read = (step.name for check in checks for step in check.trace if step.kind in ("input", "assumption"))
    missing = dict.fromkeys(
        path for check in checks if check.verdict != "evidenced" for path in check.missing
    )
    is_waiting = bool(worst.missing) and len(worst.reasons) == 1
    outcome = _outcome(worst) if applies else why_not_applied(checks)
    return {
        "component": component.name,
        "rule": worst.rule,
        "case": worst.case,
        "cases": sum(check.verdict != "not-applicable" for check in checks),
        "title_html": explaining.about_pack(worst.title),
        "standard": worst.standard,
        "subject": subject_of(worst),
        "provisional": any(check.provisional for check in checks),
        "outcome_html": explaining.about_check(display.value_text(worst), worst) if is_waiting else outcome,
        "warned": any(check.warnings for check in checks),
        "has_working": applies,
        "reads": list(dict.fromkeys(read)),
        "needs": [{"path": path, "words": explaining.field_in_words(path, worst)} for path in missing],
        "open": [_to_waive(check) for check in checks if check.verdict in ("fail", "incomplete")],
        **_use(result, worst),
    }


def _outcome(check: Check) -> str:
    """Return the value against its limit. The percentage has its own column, and "in" reads as inches."""
    said = re.sub(r" \([^()]*%\)$", "", explaining.outcome(check))
    return re.sub(r"^(\S*\d) in ", r"\1 within ", said) if check.verdict == "pass" else said


def _to_waive(check: Check) -> View:
    """Return what a waiver of the check starts from: its limit, and its value rounded away from that."""
    view = {"case": check.case, "verdict": check.verdict, "accepted": "", "limit": ""}
    value, limit = check.value and check.value.value, check.limit
    if check.verdict != "fail" or not (check.value and limit):
        return view
    if not isinstance(value, float):
        return view | {"accepted": str(value).lower() if isinstance(value, bool) else value}
    too_high = limit.max is not None and value >= limit.max
    bound = (limit.max if too_high else limit.min) or 0

    def outwards(number: float) -> str:
        step = 10 ** (math.floor(math.log10(abs(number))) - 4) if number else 1
        rounded = (math.ceil if too_high else math.floor)(round(number / step, 6)) * step
        return f"{write_number(rounded, 8)} {limit.unit}".strip()

    return view | {"accepted": outwards(value), "limit": f"{write_number(bound, 12)} {limit.unit}".strip()}


def _lot(component: ComponentResult, lot: LotVerdicts) -> View:
    """Return the parts of a lot, those that do not pass first, each with the checks that it misses."""
    missed: dict[str, list[str]] = {}
    for check in component.checks:
        for serial in (*check.lot.failing, *check.lot.incomplete) if check.lot else ():
            missed.setdefault(serial, []).append(display.heading(check))
    parts = sorted(lot.parts, key=lambda part: ("fail", "incomplete", "pass").index(part.readings))
    rows = [
        {
            "serial": p.serial,
            "readings": p.readings.upper(),
            "verdict": p.verdict.upper(),
            "checks": missed.get(p.serial, []),
        }
        for p in parts[:MAX_LOT_ROWS]
    ]
    return {"component": component.name, "size": len(parts), "parts": rows}
