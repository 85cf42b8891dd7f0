"""The answers on the summary page, in the order of an assessor's questions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from checker.findings.lots import LotVerdicts
from checker.findings.reasons import Needs, OutOfScope
from checker.findings.review import Corrected, CorrectedLimit, MadeAdvice
from checker.findings.verdicts import ORDER
from checker.report import display
from checker.report.dossier.chapters import Block, Chapter, standard_name, urgency
from checker.report.dossier.overview import cited_name, corrections
from checker.report.explaining import about_check, about_component, field_in_words
from checker.report.maths.fields import located, path_in
from checker.result import Check, Result, Verdict
from checker.wording import paragraphs, reason_text
from checker.wording.phrases import in_sentence, say

PAGE_ROWS = 17  # of two lines each: what fits on the first page below the verdict
FURTHER_ROWS = 12  # of each list after the first page
TIGHTEST = 5


class Standard(NamedTuple):
    """The worst verdict under one standard, and how many components have each verdict."""

    name: str
    title: str
    verdict: Verdict
    provisional: bool
    counts: Counter[str]
    summary: str


@dataclass(frozen=True)
class Finding:
    """A rule's worst case or, if `block` is None, something that concerns a whole component."""

    chapter: Chapter
    block: Block | None = None
    reason: str = ""
    verdict: str = "incomplete"  # that the reason gives


@dataclass(frozen=True)
class OpenItem:
    """Something that is missing or in doubt, who must supply it, and the checks that wait for it."""

    chapter: Chapter
    what: Markup
    supplier: str
    is_input: bool = False
    blocks: list[Block] = field(default_factory=list)


class Relaxed(NamedTuple):
    """A limit that the project has loosened or, with no `limit`, a rule that it has turned into advice."""

    standard: str
    title: str
    limit: CorrectedLimit | None
    decides: bool  # without it, a check would fail or be undecided


@dataclass
class Group:
    """The rows under one heading. `shown` of them fit in the summary, and an appendix has them all."""

    rows: Sequence[Standard | Finding | OpenItem | Relaxed]
    shown: int = 0


def groups(result: Result, chapters: Sequence[Chapter]) -> dict[str, Group]:
    """Return the summary's lists by name. Those on its first page share that page's rows."""
    blocks = sorted((b for c in chapters for b in c.blocks), key=lambda b: urgency(result, b.governing))

    def labelled(*labels: str) -> list[Finding]:
        return [Finding(block.chapter, block) for block in blocks if block.label in labels]

    held = [
        (chapter, hold) for chapter in chapters for hold in chapter.component.holds if hold.verdict == "fail"
    ]
    evidenced = [Finding(b.chapter, b) for b in blocks if any(check.evidence for check in b.checks)]
    first = {
        "standards": Group(list(_standards(result))),
        "failures": Group(
            [Finding(c, None, about_component(hold.text, c.component), "fail") for c, hold in held]
            + labelled("FAIL")
        ),
        "open": Group([item for chapter in chapters for item in open_items(result, chapter)]),
        "remarks": Group(list(_remarks(chapters))),
        "waived": Group(labelled("WAIVED")),
        "relaxed": Group(_relaxed(result)),
        "evidence": Group(evidenced),
        "unverified": Group([Finding(b.chapter, b) for b in blocks if b.provisional]),
    }
    extra_lines = first["remarks"].rows, first["relaxed"].rows, corrections(result)
    room = PAGE_ROWS - sum(map(bool, extra_lines))
    for most in (1, 3, 6, PAGE_ROWS):
        for name, group in first.items():
            cost = 2 if name == "failures" else 1
            more = min(room // cost, min(most, len(group.rows)) - group.shown)
            group.shown, room = group.shown + more, room - more * cost
    passing = [(finding, finding.block) for finding in labelled("PASS") if finding.block]
    further = {
        "advisories": labelled("ADVISORY"),
        "warnings": [finding for finding, block in passing if other_warnings(block)],
        "margins": [finding for finding, block in passing if has_margin(result, block.governing)][:TIGHTEST],
    }
    return first | {name: Group(rows, min(len(rows), FURTHER_ROWS)) for name, rows in further.items()}


def _remarks(chapters: Sequence[Chapter]) -> Iterator[Finding]:
    """Yield what the sheets say of their parts in words, as no verdict takes it in."""
    for chapter in chapters:
        for note in (note for note in chapter.component.notes if isinstance(note, LotVerdicts)):
            said = (paragraph.text for paragraph in paragraphs(note) if paragraph.is_warning)
            yield from (Finding(chapter, None, text, "remark") for text in said)


def other_warnings(block: Block) -> list[str]:
    """Return its warnings, but for those on what the project has loosened, which has a list of its own."""
    notes = (n for check in block.checks for n in check.notes if not isinstance(n, Corrected | MadeAdvice))
    return [paragraph.text for note in notes for paragraph in paragraphs(note) if paragraph.is_warning]


def _standards(result: Result) -> Iterator[Standard]:
    """Yield each standard that was applied, the worst first."""
    verdicts = [under for component in result.components for under in component.by_standard]
    found = []
    for key, pack in result.packs.items():
        if own := [
            v
            for v in verdicts
            if v.pack in (key, pack.id) and v.edition == pack.edition and v.verdict != "not-applicable"
        ]:
            worst = max(own, key=lambda under: ORDER.index(under.verdict))
            name, provisional = cited_name(result, pack), any(v.provisional for v in own)
            summary = display.meaning(worst.summary, *result.components) if len(own) == 1 else ""
            found.append(
                Standard(
                    name, pack.title, worst.verdict, provisional, Counter(v.verdict for v in own), summary
                )
            )
    yield from sorted(found, key=lambda each: (-ORDER.index(each.verdict), each.name))


def _relaxed(result: Result) -> list[Relaxed]:
    """Return what the project has loosened, first that on which a verdict rests."""
    checks = [check for _, check in result.checks()]
    eased = (note for check in checks if (note := check.find(Corrected)) and note.otherwise)
    causes = ([limit for limit in note.limits if limit.may_loosen] or note.limits for note in eased)
    deciding = {(limit.limit, limit.value) for limits in causes for limit in limits}
    found = [
        Relaxed(standard, limit.title, limit, (limit.limit, limit.value) in deciding)
        for standard, limit in corrections(result)
        if limit.may_loosen or (limit.limit, limit.value) in deciding
    ]
    advice = [check for check in checks if check.find(MadeAdvice)]
    unmet = {check.rule for check in advice if result.is_advisory(check)}
    found += dict.fromkeys(
        Relaxed(standard_name(check.standard, check.cited_edition), check.title, None, check.rule in unmet)
        for check in advice
    )
    return sorted(found, key=lambda row: (not row.decides, bool(row.limit and row.limit.effect != "looser")))


def unmet_in(result: Result, chapter: Chapter) -> list[Finding]:
    """Return a chapter's rules that fail, are waived, rest on evidence, or give advice that is not met."""
    blocks = (block for block in chapter.blocks if block.label in ("FAIL", "WAIVED", "EVIDENCED", "ADVISORY"))
    return [Finding(chapter, block) for block in sorted(blocks, key=lambda b: urgency(result, b.governing))]


def open_items(result: Result, chapter: Chapter) -> list[OpenItem]:
    """Return what keeps a component undecided, each thing once."""
    component = chapter.component
    holds = (hold for hold in component.holds if hold.verdict != "fail")
    found = [OpenItem(chapter, about_component(hold.text, component), say("designer")) for hold in holds]
    items: dict[Markup, OpenItem] = {}
    for block in chapter.blocks:
        for check in block.checks:
            is_open = check.verdict in ("incomplete", "error") and result.decides(check)
            for item in _causes(chapter, check) if is_open and (check.lot or not check.implausible) else ():
                waiting = items.setdefault(item.what, item).blocks
                waiting += [block] * (not waiting or waiting[-1] is not block)
    return found + list(items.values())


def _causes(chapter: Chapter, check: Check) -> Iterator[OpenItem]:
    names = check.terms.fields
    for path in check.missing:
        found = located(names, path_in(names, path))
        supplier = (found and found.name.supplier) or say("designer")
        yield OpenItem(
            chapter, about_check(in_sentence(field_in_words(path, check)), check), supplier, is_input=True
        )
    if others := [reason for reason in check.reasons if not isinstance(reason, Needs)]:
        out_of_scope = any(isinstance(reason, OutOfScope) for reason in others)
        who = (
            "pack-author"
            if check.verdict == "error"
            else "designer-with-evidence"
            if out_of_scope
            else "designer"
        )
        yield OpenItem(chapter, about_check(f"{check.title}: {reason_text(others)}", check), say(who))


def has_margin(result: Result, check: Check) -> bool:
    """Return True if the check can be listed among the tightest margins.

    An advisory rule cannot, nor can a check whose value must equal its limit, or a count that does.
    """
    measured = check.utilisation is not None and check.limit and check.limit.min != check.limit.max
    is_full_count = check.utilisation == 1 and check.value is not None and not check.value.unit
    return bool(measured) and not is_full_count and result.decides(check)
