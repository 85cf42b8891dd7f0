"""Numbers and verdicts in words, the same in every format."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.findings.checks import ShownValues
from checker.result import Check, ComponentResult, Result, Step, Verdict
from checker.result.check import Confirmed
from checker.result.component import StandardVerdict
from checker.units.numbers import write_number
from checker.units.unit import UnitError, unit
from checker.wording.evidence import cited
from checker.wording.phrases import say

DIGITS = 4
URGENCY = ("FAIL", "ERROR", "INCOMPLETE", "WAIVED", "EVIDENCED", "ADVISORY", "PASS", "NOT COMPARED", "N/A")
_PLAIN_UNIT = re.compile(r"(?<=\d) (degC?\b|[A-Za-z][\w/(]*[*^][\w/()*^]+)")
_LABELS = {"not-applicable": "N/A"}


class Shown(NamedTuple):
    """A check's value and limits as text, in one unit. Absent ones are empty."""

    value: str = ""
    low: str = ""
    high: str = ""
    unit: str = ""


def converted(value: float, fixed: str, shown: str) -> float:
    """Convert `value` from the unit `fixed` to the unit `shown`. If `shown` is empty, return it as it is."""
    if not shown or shown == fixed:
        return value
    return float(unit(shown).from_base(unit(fixed).to_base(value)))


def shown_unit(fixed: str, preferred: str, size: float = 0) -> str:
    """Return the unit in which to display a value.

    This is `preferred` if it has the same dimension as `fixed` and is not rad, and otherwise `fixed`. N
    becomes kN when `size` is 10 000 or more.
    """
    try:
        if preferred and unit(preferred).dimension == unit(fixed).dimension and preferred != "rad":
            fixed = preferred
    except UnitError:
        return fixed
    return "kN" if fixed == "N" and abs(size) >= 10_000 else fixed


@lru_cache(maxsize=256)
def pretty_unit(name: str) -> str:
    for plain, pretty in (
        ("s^0.5", "√s"),
        ("^2", "²"),
        ("^3", "³"),
        ("^4", "⁴"),
        ("*", "·"),
        ("degC", "°C"),
        ("deg", "°"),
    ):
        name = name.replace(plain, pretty) if not name.startswith("degree") else name
    return name


def pretty_units(text: str) -> str:
    """Rewrite the units in a sentence: "375 degC" and "1.3 m/s^2" get °C and ²."""
    return _PLAIN_UNIT.sub(lambda found: with_unit("#", pretty_unit(found[1]))[1:], text)


def with_unit(number: str, name: str) -> str:
    return f"{number}{'' if name == '°' else ' '}{name}".strip()


def shown(check: Check) -> Shown:
    """Return the check's value and limits as text, in the display unit.

    Enough digits are used that a value never looks equal to a limit that it differs from.
    """
    value = check.value.value if check.value else None
    if isinstance(value, bool | str):
        return Shown(str(value).lower() if isinstance(value, bool) else value)
    limit = check.limit
    low, high = (limit.min, limit.max) if limit else (None, None)
    fixed = check.value.unit if check.value else limit.unit if limit else ""
    name = shown_unit(fixed, check.shown_unit, max(abs(value or 0), abs(low or 0), abs(high or 0)))
    numbers = [each if each is None else converted(each, fixed, name) for each in (value, low, high)]
    exact = None if low is None and high is None else _written(numbers, 10)
    for digits in range(DIGITS, 13):
        texts = _written(numbers, digits)
        if exact is None or _tell_all(texts, exact):
            break
    return Shown(*texts, pretty_unit(name))


def _written(numbers: Sequence[float | None], digits: int) -> tuple[str, str, str]:
    value, low, high = numbers
    return (
        "" if value is None else write_number(value, digits),
        "" if low is None else write_number(low, digits),
        "" if high is None else write_number(high, digits),
    )


def _tell_all(texts: Sequence[str], exact: Sequence[str]) -> bool:
    """Return True if short numbers, as typed ones are, come out whole, and no limit only seems to be met."""
    for text, full in zip(texts, exact, strict=True):
        if text != full and len(full.lstrip("-0.")) <= 6:
            return False
        if text == texts[0] and full != exact[0]:
            return False
    return True


def limit_text(check: Check) -> str:
    """Return the check's limit as text, such as "≤ 550 MPa" or "4 to 12"."""
    limit, text = check.limit, shown(check)
    if limit is None:
        return ""
    if limit.equals is not None:
        return limit.equals
    if text.low and text.high:
        return with_unit(text.low if text.low == text.high else f"{text.low} to {text.high}", text.unit)
    if text.low:
        return with_unit(f"{'>' if limit.min_exclusive else '≥'} {text.low}", text.unit)
    return with_unit(f"{'<' if limit.max_exclusive else '≤'} {text.high}", text.unit)


def value_text(check: Check) -> str:
    text = shown(check)
    return with_unit(text.value, text.unit) if text.value else ""


def percent(utilisation: float) -> str:
    """Format a utilisation as a percentage, with enough decimals that it is not rounded to 100 %."""
    if utilisation >= 10:
        return "over 999 %"
    for decimals in range(8):
        text = f"{utilisation * 100:.{decimals}f}"
        if float(text) != 100 or abs(utilisation - 1) < 1e-9:
            break
    return f"{text} %"


def finding(check: Check) -> str:
    """Return the check's outcome, such as "0.94 < 1.1 (117 %)" or "498.1 N/mm; needs acceptance.rate"."""
    verdict = check.waiver.verdict if check.waiver else check.verdict
    if verdict not in ("pass", "fail") or check.value is None:
        return "; ".join(filter(None, [value_text(check), check.reason]))
    text, limit = shown(check), check.limit
    if limit is None:
        return value_text(check)
    if limit.equals is not None:
        if isinstance(check.value.value, bool) and verdict == "fail":
            return f"not met: {check.requirement}"
        return text.value if verdict == "pass" else f"{text.value}, must be {limit.equals}"
    used = "" if check.utilisation is None else f" ({percent(check.utilisation)})"
    if verdict == "pass":
        within = "" if not (text.low and text.high) else "= " if text.low == text.high else "in "
        return f"{text.value} {within}{limit_text(check)}{used}"
    if text.high and not (text.low and float(text.value) <= float(text.low)):
        sign, bound = "≥" if text.value == text.high else ">", text.high
    else:
        sign, bound = "≤" if text.value == text.low else "<", text.low
    return f"{text.value} {sign} {with_unit(bound, text.unit)}{used}"


def label(result: Result, check: Check) -> str:
    """Return the check's verdict in capitals.

    A `should` rule that does not pass is labelled ADVISORY, unless the run is strict.
    """
    if check.not_compared:
        return "NOT COMPARED"
    return "ADVISORY" if result.is_advisory(check) else _LABELS.get(check.verdict, check.verdict.upper())


def is_notable(check: Check) -> bool:
    """Return True if there is more to report about the check than that it passed or did not apply."""
    has_remark = check.warnings or check.find(ShownValues) or check.provisional or check.evidence
    return check.verdict not in ("pass", "not-applicable") or bool(has_remark)


def by_urgency(result: Result, checks: Iterable[Check]) -> list[Check]:
    """Return the checks sorted with failures first, and those that pass or do not apply last."""
    return sorted(checks, key=lambda check: (URGENCY.index(label(result, check)), check.verdict != "fail"))


def component_verdict(component: ComponentResult) -> str:
    return verdict_word(component.verdict) + (" (provisional)" if component.provisional else "")


def verdict_word(verdict: Verdict) -> str:
    """Return the verdict of a component, as a whole or under one standard, in capitals."""
    return "NOT CHECKED" if verdict == "not-applicable" else verdict.upper()


def meaning(summary: Sequence[str], *components: ComponentResult) -> str:
    """Return a standard's summary as clauses. The titles of failed rules in it make the last one."""
    titles = {check.title for each in components for check in each.checks} if summary else set()
    unmet = [say("quoted", words) for words in summary if words in titles]
    clauses = [words for words in summary if words not in titles]
    return "; ".join(clauses + [say("unmet-rules", f" {say('or')} ".join(unmet))] * bool(unmet))


def standard_verdict(under: StandardVerdict, component: ComponentResult) -> str:
    """Return a text such as "EN 13906-1: FAIL; misses the design reserve"."""
    verdict = verdict_word(under.verdict) + (" (provisional)" if under.provisional else "")
    return "; ".join(filter(None, [f"{under.standard}: {verdict}", meaning(under.summary, component)]))


def standards_worth_a_line(component: ComponentResult) -> list[StandardVerdict]:
    """Return the verdicts by standard, unless they would only repeat the component's own."""
    applied = [under for under in component.by_standard if under.verdict != "not-applicable"]
    return applied if len(applied) > 1 or any(under.summary for under in applied) else []


def heading(check: Check) -> str:
    return f"{check.title} [{check.case}]" if check.case else check.title


def confirmation(confirmed: Confirmed) -> str:
    """Return who compared a rule with the standard, and what they found."""
    who, edition = f"by {confirmed.by} on {confirmed.date}", confirmed.edition
    if confirmed.not_in_standard:
        return f"Found not to be in {f'edition {edition} of ' if edition else ''}the standard {who}"
    return f"Confirmed against clause {confirmed.clause} {f'of edition {edition} ' if edition else ''}{who}"


def qualifiers(check: Check) -> list[str]:
    """Return the caveats that must go with the verdict: that it is provisional, waived, or evidenced."""
    said = ["provisional: the limit is unverified"] if check.provisional else []
    if waiver := check.waiver:
        said.append(f"waived by {waiver.approver} until {waiver.expires}: {waiver.reason}")
    return said + [f"rests on {cited(record)}" for record in check.evidence]


def statement(check: Check) -> str:
    """Return the check as one line, without its verdict."""
    return f"{heading(check)}: {finding(check)}" + "".join(f" [{said}]" for said in qualifiers(check))


def step_value(step: Step) -> str:
    """Return the value of a trace step as text, with its unit.

    An input is shown as typed. An equation's result is in the unit that its substituted numbers give.
    """
    if isinstance(step.value, bool):
        return str(step.value).lower()
    if not isinstance(step.value, float):
        return step.value or step.typed
    name = step_unit(step)
    return with_unit(step_number(step, name), pretty_unit(name))


def step_unit(step: Step) -> str:
    """Return the unit in which a step's number is shown."""
    size = abs(step.value) if isinstance(step.value, float) else 1
    unwieldy = (step.unit == "mm" and size >= 100_000) or (step.unit == "kJ" and size < 1)
    unwieldy |= step.shown_unit == "mm/s"  # a rate of change, and no speed of travel
    preferred = step.shown_unit if step.substituted or step.kind == "table" or unwieldy else ""
    return preferred if preferred == "rad" else shown_unit(step.unit, preferred)


def step_number(step: Step, unit_name: str) -> str:
    return write_number(converted(float(step.value or 0), step.unit, unit_name))


def count(result: Result, components: Iterable[ComponentResult]) -> Counter[str]:
    """Count the checks by verdict.

    Advisories are counted under "advisory" instead, and "warning" counts the checks that have one.
    """
    counts: Counter[str] = Counter()
    for component in components:
        counts.update(dict(component.omitted.items()))
        counts.update([_counted_as(result, check) for check in component.checks])
        counts["warning"] += len([check for check in component.checks if check.notes and check.warnings])
    return counts


def _counted_as(result: Result, check: Check) -> str:
    if check.verdict == "not-applicable":
        return "not-compared" if check.not_compared else check.verdict
    return "advisory" if check.verdict != "pass" and result.is_advisory(check) else check.verdict


def tally(result: Result, *components: ComponentResult) -> str:
    """Return a text such as "1 failed, 2 advisories, 30 passed"."""
    return _in_words(count(result, components))


def _in_words(counts: Counter[str]) -> str:
    order = (
        "fail",
        "error",
        "incomplete",
        "waived",
        "evidenced",
        "advisory",
        "pass",
        "not-compared",
        "not-applicable",
    )
    plurals = {"advisory": "advisories"} if counts["advisory"] > 1 else {}
    said = (say(f"count-{plurals.get(key, key)}", counts[key]) for key in order if counts[key])
    return ", ".join(said) or say("no-checks")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def run_verdict(result: Result) -> str:
    word = "BAD INPUT" if result.problems else result.verdict.upper()
    return f"{word} (provisional)" if result.provisional else word


def summary(result: Result) -> str:
    """Return the run's counts as one line, without its verdict."""
    counts = count(result, result.components)
    text = f"{counted(len(result.components), 'component')}; {_in_words(counts)}"
    if counts["warning"]:
        text += f"; {counted(counts['warning'], 'warning')}"
    return f"{counted(len(result.problems), 'input error')}; {text}" if result.problems else text
