"""The record of one component, and of a pack that it was checked against."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker import wording
from checker.findings.evidence import EvidenceRecord
from checker.findings.inputs import Unread
from checker.findings.note import Note
from checker.findings.verdicts import Verdict
from checker.problems import Location
from checker.result.check import Check, Override
from checker.result.exhibits import Exhibit
from checker.result.members import json_members
from checker.result.terms import FieldName


class Input(NamedTuple):
    """A field of a spec as it was typed."""

    name: str
    text: str
    description: str = ""
    note: str = ""
    line: int | None = None
    path: tuple[str | int, ...] = ()


NO_PACK = ""  # as the pack of a hold: it keeps the component back, and leaves each standard its verdict


class Hold(NamedTuple):
    """Something beyond any one check that keeps a component from passing."""

    note: Note
    location: Location
    verdict: Verdict = "incomplete"
    pack: str | None = None  # the id of the one pack that it concerns, if it does not concern them all

    @property
    def text(self) -> str:
        return wording.phrase(self.note)


class StandardVerdict(NamedTuple):
    """A component's verdict under one pack. `summary` says what that means, in the pack's own words."""

    pack: str
    standard: str
    edition: str
    verdict: Verdict
    provisional: bool
    summary: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class ComponentResult:
    """The verdict, checks and inputs of one audited component."""

    id: str
    kind: str
    location: Location
    title: str | None = None
    drawing: str | None = None
    revision: str | None = None
    source: str | None = None
    stage: str = "design"
    part_of: str | None = None
    standards: Sequence[str] = ()
    verdict: Verdict = "incomplete"
    provisional: bool = False  # a check of it, or of one of its parts, rests on an unverified limit
    checks: list[Check] = field(default_factory=list)
    omitted: Mapping[str, int] = field(default_factory=dict)  # counts of checks a brief run drops
    by_standard: Sequence[StandardVerdict] = ()
    holds: Sequence[Hold] = ()
    notes: Sequence[Note] = ()
    inputs: Sequence[Input] = ()
    exhibits: list[Exhibit] = field(default_factory=list)
    spec_file: str | None = None  # the file that was audited: for a part, its assembly's
    # Whether each waiver and confirmation that concerns this component is in use. The key is the name
    # of the entry's list in the project file, and its position in that list.
    entries_in_use: Mapping[tuple[str, int], bool] = field(default_factory=dict)
    field_names: FieldName = field(default_factory=FieldName, compare=False, repr=False)

    @property
    def name(self) -> str:
        """The id, or assembly/part for a part."""
        return f"{self.part_of}/{self.id}" if self.part_of else self.id

    @property
    def file(self) -> str | None:
        return self.location.file

    # These properties give the findings as text or JSON, for reports and for users of the library.

    @property
    def unread(self) -> list[str]:
        """The paths of the inputs that no rule read."""
        return sorted(name for note in self.notes if isinstance(note, Unread) for name in note.fields)

    @property
    def evidence(self) -> list[EvidenceRecord]:
        return [note for note in self.notes if isinstance(note, EvidenceRecord)]

    @property
    def undecided(self) -> list[str]:
        """The holds that leave it undecided, as text."""
        return [hold.text for hold in self.holds if hold.verdict == "incomplete"]

    @property
    def paragraphs(self) -> list[wording.Paragraph]:
        return [paragraph for note in self.notes for paragraph in wording.paragraphs(note)]

    @property
    def remarks(self) -> list[str]:
        return [paragraph.text for paragraph in self.paragraphs]

    @property
    def extras(self) -> dict[str, Any]:
        """The extra keys that the notes add to this component in the JSON result, such as `lot`."""
        return json_members(self.notes)


@dataclass(frozen=True, slots=True)
class PackInfo:
    """A rule pack that a run used, with what it does and does not cover."""

    id: str
    standard: str
    edition: str
    title: str
    rules: dict[str, str]  # each rule's id and basis
    not_covered: Sequence[tuple[str, str]]  # each subject that is left out, and the reason
    overrides: Sequence[Override] = ()
    titles: dict[str, str] = field(default_factory=dict)  # each rule's id and title
    confirmed: frozenset[str] = frozenset()  # the rules that the project has confirmed
    gap_ids: Mapping[str, str] = field(default_factory=dict)  # of each subject that is not covered
    former_ids: Sequence[str] = ()  # the old ids of rules that were renamed, merged or retired
