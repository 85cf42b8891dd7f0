"""The description of a form for a kind of component."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

Control = Literal["quantity", "text", "date", "choice", "block", "list", "map"]


@dataclass(frozen=True)
class FormField:
    """One field. A block has `fields`; a list or a map has one `entry` that stands for each of its own."""

    key: str
    control: Control
    words: str
    symbol: str = ""
    help: str = ""
    unit: str = ""  # one that would suit
    choices: Sequence[str] = ()
    default: str = ""
    required: bool = False
    fields: Sequence["FormField"] = ()
    entry: "FormField | None" = None
    file: str | None = None  # what a file that it may name holds, or "" if that is any document
    part: str = ""  # the kind of a part, which may be typed in or be named by its file
    common: bool = False  # every kind has it
    keywords: Mapping[str, str] = field(default_factory=dict)  # the words for those choices that have any
