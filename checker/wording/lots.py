"""What is said of a lot."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from checker.findings import lots as found
from checker.wording.catalogue import Paragraph, paragraphs, phrase, remark, warning

MAX_NAMED = 10  # serials in a sentence; the JSON result has them all
MAX_REMARKS = 20  # different texts; likewise
_SET_ASIDE = {
    "replaced-sheet": "--measurements takes the place of the spec's sheet",
    "absent-columns": "The sheet needs a column for each of",
    "unread-columns": "Recorded, but judged by no rule",
    "whole-lot": "Given in the spec for the whole lot",
    "summary-rows": "Rows left out as summaries",
    "worksheets": "Worksheets not read",
}


@paragraphs.register
def _(note: found.LotOutcome) -> Iterator[Paragraph]:
    size, failing, incomplete = sum(note.counts.values()), note.failing, note.incomplete
    several = len(failing) > 1 or (not failing and len(incomplete) != 1)
    worst = f"Shown for the worst part, {_serials([note.worst])}." if several else ""
    if note.applies:
        yield remark(_some_of("Fails", failing, size), _some_of("Undecided", incomplete, size), worst)


@paragraphs.register
def _(note: found.LotVerdicts) -> Iterator[Paragraph]:
    parts, counts = note.parts, Counter(part.readings for part in note.parts)
    tally = ", ".join(f"{counts[v]} {v}" for v in ("pass", "fail", "incomplete") if counts[v])
    size = f"{len(parts)} part{'s' * (len(parts) > 1)}"
    rejected = f"Rejected: {_serials(note.rejected)}." if note.rejected else ""
    held = ""
    if any(part.verdict != part.readings for part in parts):
        word = "fails" if all(part.verdict == "fail" for part in parts) else "is undecided"
        held = f"Yet no part is accepted, as a requirement on the whole lot {word}."
    yield remark(f"Readings of {size} in {Path(note.file).name}: {tally}.", rejected, held)
    yield from _sheets_remarks(note.remarks)


def _sheets_remarks(remarks: Mapping[str, Sequence[str]]) -> Iterator[Paragraph]:
    """Yield each text with its parts, the rarest first, so that a thousand times "good" hides nothing."""
    parts: dict[str, list[str]] = {}
    for serial, texts in remarks.items():
        for text in dict.fromkeys(texts):
            parts.setdefault(text, []).append(serial)
    for text in sorted(parts, key=lambda text: len(parts[text]))[:MAX_REMARKS]:
        yield warning(f'The sheet remarks on {_serials(parts[text])}: "{text}". No rule judges that.')
    if len(parts) > MAX_REMARKS:
        yield warning(
            f"The sheet has {len(parts) - MAX_REMARKS} more remarks. The JSON result lists them all."
        )


@phrase.register
def _(note: found.SetAside) -> str:
    return f"{_SET_ASIDE[note.what]}: {', '.join(note.names)}."


@phrase.register
def _(note: found.SheetNotRead) -> str:
    remedy = "Check the stage, the standards and the columns."
    return f"No rule reads the sheet {note.sheet} at the {note.stage} stage. {remedy}"


@phrase.register
def _(note: found.PartsNotJudged) -> str:
    return _some_of("No rule applies to the readings", note.serials, note.lot_size)


@phrase.register
def _(note: found.DiffersAlone) -> str:
    return f"serial {note.serial} has another verdict when checked alone"


def _serials(serials: Sequence[str]) -> str:
    more = f" and {len(serials) - MAX_NAMED} more" if len(serials) > MAX_NAMED else ""
    return f"serial{'s' * (len(serials) > 1)} {', '.join(serials[:MAX_NAMED])}{more}"


def _some_of(what: str, serials: Sequence[str], size: int) -> str:
    return f"{what} for {len(serials)} of {size}: {_serials(serials)}." if serials else ""
