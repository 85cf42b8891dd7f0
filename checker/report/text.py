"""The terminal report. Each finding starts with file and line, so that editors can jump to it."""

import re
from collections.abc import Callable, Iterator, Sequence

from checker.findings.inputs import NothingToCompare
from checker.findings.review import Corrected, MadeAdvice
from checker.findings.tolerances import Sensitivity
from checker.findings.verdicts import ORDER
from checker.report import display
from checker.result import Check, ComponentResult, Result, Step
from checker.wording import paragraphs
from checker.wording.phrases import in_sentence

_COLOURS = {
    "PASS": "32",
    "FAIL": "1;31",
    "ERROR": "1;31",
    "BAD": "1;31",
    "N/A": "2",
    "NOT": "2",
    "EVIDENCED": "32",
    "ADVISORY": "36",
}
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
MAX_NAMED = 3
TABLE_FROM = 3  # components
Paint = Callable[[str], str]


def printable(text: object) -> str:
    """Return the text as one line, with control characters replaced by spaces.

    This stops text from a spec from moving the cursor or forging a line of the report.
    """
    line = str(text)
    return line if line.isprintable() else _CONTROL.sub(" ", line)


def _coloured(word: str) -> str:
    return f"\x1b[{_COLOURS.get(word.split()[0], '1;33')}m{word}\x1b[0m"


def render(result: Result, *, everything: bool = False, traces: bool = False, colour: bool = False) -> str:
    """Return the report. `everything` lists the checks that pass too, and `traces` adds their working."""
    paint: Paint = _coloured if colour else str
    lines = []
    for component in result.components:
        lines += [*_component(result, component, paint, everything or traces, traces), ""]
    lines += _table(result, paint)
    lines += [printable(f"{notice.location}: note: {notice.message}") for notice in result.notices]
    lines += [printable(problem) for problem in result.problems]
    lines.append(f"{paint(display.run_verdict(result))}: {display.summary(result)}")
    return "\n".join(lines) + "\n"


def _component(
    result: Result, component: ComponentResult, paint: Paint, everything: bool, traces: bool
) -> Iterator[str]:
    name = printable(f"{component.name} ({component.title})" if component.title else component.name)
    yield f"{name}: {paint(display.component_verdict(component))}; {display.tally(result, component)}"
    yield from (
        f"  {printable(display.standard_verdict(s, component))}"
        for s in display.standards_worth_a_line(component)
    )
    for hold in component.holds:
        yield f"{printable(hold.location)}: {paint(hold.verdict.upper())}  {printable(hold.text)}"
    notes = (note for note in component.notes if everything or not isinstance(note, NothingToCompare))
    yield from (f"  {printable(each.text)}" for note in notes for each in paragraphs(note))
    if everything:
        yield from (line for check in component.checks for line in _check(result, check, paint, traces))
    else:
        yield from _what_needs_attention(result, component, paint)


def _what_needs_attention(result: Result, component: ComponentResult, paint: Paint) -> Iterator[str]:
    """Yield the failures, then each missing input once, then the rest, and what is left to `--all`."""
    # Checks that wait for an implausible input would only repeat its line. A lot's check names the row.
    notable = [c for c in component.checks if _is_remarkable(c) and (c.lot or not c.implausible)]
    waiting = [check for check in notable if _only_lacks_inputs(check)]
    others = list(
        _without_repeats(display.by_urgency(result, (c for c in notable if not _only_lacks_inputs(c))))
    )
    yield from (line for check in others if result.blocks(check) for line in _check(result, check, paint))
    yield from _missing_inputs(result, waiting, paint)
    yield from (line for check in others if not result.blocks(check) for line in _check(result, check, paint))
    if rules := list(dict.fromkeys(check.rule for check in component.checks if check.provisional)):
        unverified = printable(_first_few(rules, ", "))
        yield f"  {paint('provisional')}, as their limits are unverified: {unverified}"
    for note in (note for note in component.notes if isinstance(note, NothingToCompare)):
        listed = sum(check.not_compared for check in component.checks)
        count = display.counted(listed + component.omitted.get("not-compared", 0), "check")
        yield printable(f"  {count} not compared, for want of {_first_few(note.fields, ', ')}. See --all.")


def _is_remarkable(check: Check) -> bool:
    if check.verdict not in ("pass", "not-applicable"):
        return True
    return bool(check.notes and (check.warnings or check.find(Sensitivity)))


def _only_lacks_inputs(check: Check) -> bool:
    return (
        check.verdict == "incomplete" and bool(check.missing) and len(check.reasons) == 1 and not check.notes
    )


def _missing_inputs(result: Result, waiting: Sequence[Check], paint: Paint) -> Iterator[str]:
    """Yield each missing input with the checks that wait for it. Inputs that go together share a line."""
    waiting_for: dict[str, list[int]] = {}
    for index, check in enumerate(waiting):
        for name in check.missing:
            waiting_for.setdefault(name, []).append(index)
    groups: dict[tuple[int, ...], list[str]] = {}
    for name, indices in waiting_for.items():
        groups.setdefault(tuple(indices), []).append(name)
    lines = []
    for group, names in groups.items():
        checks = display.by_urgency(result, (waiting[index] for index in group))
        first = next((check for check in checks if check.missing[0] in names), checks[0])
        titles = list(dict.fromkeys(f"{check.title} ({check.standard})" for check in checks))
        said = printable(f"needs {', '.join(names)}, for: {_first_few(titles, '; ')}")
        lines.append(
            (
                not result.decides(checks[0]),
                f"{printable(first.location)}: {paint(display.label(result, checks[0]))}  {said}",
            )
        )
    yield from (line for _, line in sorted(lines, key=lambda pair: pair[0]))


def _first_few(names: Sequence[str], between: str) -> str:
    rest = len(names) - MAX_NAMED
    return between.join(names) if rest <= 1 else f"{between.join(names[:MAX_NAMED])} and {rest} more"


def _check(result: Result, check: Check, paint: Paint, traces: bool = False) -> Iterator[str]:
    said = printable(f"{check.standard}  {display.statement(check)}")
    yield f"{printable(check.location)}: {paint(display.label(result, check))}  {said}"
    if check.notes:
        yield from (f"    {paint('warning')}: {printable(warning)}" for warning in check.warnings)
        yield from (f"    {printable(remark)}" for remark in check.remarks)
    if traces:
        yield from (f"      {printable(line)}" for line in _details(check))


def _table(result: Result, paint: Paint) -> Iterator[str]:
    """Yield a row for each component that is no part of another. The worst come last, where the eye is."""
    families: list[list[ComponentResult]] = []
    for component in result.components:
        families += [[]] * (not component.part_of or not families)
        families[-1].append(component)
    if len(families) < TABLE_FROM:
        return
    rows = []
    for family in sorted(families, key=lambda each: ORDER.index(each[0].verdict)):
        counts, whole = display.count(result, family), family[0]
        numbers = (counts["fail"], counts["incomplete"] + counts["error"], counts["advisory"], counts["pass"])
        rows.append(
            (
                display.component_verdict(whole),
                printable(whole.name),
                *map(str, numbers),
                printable(whole.file or ""),
            )
        )
    header = ("Verdict", "Component", "Failed", "Open", "Advice", "Passed", "File")
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    for row in (header, *rows):
        verdict, name, *numbers_shown, file = row
        lead = (verdict if row is header else paint(verdict)) + " " * (widths[0] - len(verdict))
        yield "  ".join(
            [lead, name.ljust(widths[1]), *map(str.rjust, numbers_shown, widths[2:]), file]
        ).rstrip()
    yield ""


def _without_repeats(checks: list[Check]) -> Iterator[Check]:
    """Leave out a pass that would only repeat a warning on what the project has loosened."""
    said = set[str]()
    for check in checks:
        corrected = check.find(Corrected)
        reviewed = (corrected and not corrected.otherwise) or (not corrected and check.find(MadeAdvice))
        if not (reviewed and check.verdict == "pass" and check.warnings and said.issuperset(check.warnings)):
            yield check
        said.update(check.warnings)


def _details(check: Check) -> Iterator[str]:
    """Yield the lines that --verbose adds to a check: its source, overrides, confirmation and trace."""
    clause = f", clause {check.clause}" if check.clause else ""
    yield f"{check.rule}{clause} ({check.severity}, {check.basis}): {check.source}"
    for override in check.overrides:
        yield f"override: {override.name} is {override.now} in place of {override.was}"
    if check.confirmation:
        yield in_sentence(display.confirmation(check.confirmation))
    yield from map(step_line, check.trace)


def step_line(step: Step) -> str:
    """Return one step of a trace in the form "symbol = equation = numbers = value"."""
    value = display.step_value(step)
    if step.kind == "condition":
        return f"{step.name}: {f'{step.substituted} is ' if step.substituted else ''}{value}"
    chain = dict.fromkeys(filter(None, [step.symbol, step.equation or step.name, step.substituted, value]))
    typed = f"typed {step.typed}" if step.typed and step.typed != value else ""
    note = step.note if step.kind != "formula" or step.takes else ""
    aside = "; ".join(filter(None, ["assumed" if step.kind == "assumption" else "", typed, note]))
    return " = ".join(chain) + (f"  ({aside})" if aside else "")
