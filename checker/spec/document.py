"""Reads YAML into plain data, with the line of each value. Every scalar stays the text that was typed."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from checker.problems import InputError, Location, Problem
from checker.spec.files import MAX_YAML_BYTES, decode_yaml, read_bytes

MAX_SPLIT = 20
MAX_DEPTH = 30
MAX_VALUES = 200_000  # in one file, counted after aliases are expanded

FieldPath = tuple[str | int, ...]
_OTHER_FILES = {
    **dict.fromkeys((".pdf", ".html", ".htm"), "If it is a dossier, use railcheck verify."),
    **dict.fromkeys(
        (".csv", ".xlsx", ".xls", ".ods", ".dfq"),
        "If it is a sheet of readings, use railcheck check SPEC --measurements SHEET.",
    ),
}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_KEYS: tuple[type, ...] = (yaml.ScalarEvent,)
_NULLS = frozenset(["", "~", "null", "Null", "NULL"])


def dotted(path: FieldPath) -> str:
    """Return a path as users see it, such as load_cases.laden.force or springs[0].hand."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).removeprefix(".")


@dataclass
class Document:
    """The data of one YAML document, with the line of each field and any problems found in parsing."""

    data: Any
    file: str | None = None
    lines: dict[FieldPath, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    @property
    def folder(self) -> Path:
        return Path(self.file).parent if self.file else Path()

    def locate(self, path: FieldPath) -> Location:
        """Return the location of the field or, if it is absent, of the nearest enclosing block."""
        while path and path not in self.lines:
            path = path[:-1]
        return Location(self.file, self.lines.get(path))

    def problem(self, path: FieldPath, message: str) -> Problem:
        """Return a problem at the field's line, with the field's path in front of the message."""
        return Problem(self.locate(path), f"{dotted(path)}: {message}" if path else message)

    def within(self, path: FieldPath) -> "Document":
        """Return the block at `path` as a document of its own."""
        data = self.data
        for step in path:
            data = data[step]
        lines = {key[len(path) :]: line for key, line in self.lines.items() if key[: len(path)] == path}
        return Document(data, self.file, lines)

    def blocks(self, name: str) -> list["Document"]:
        """Return each entry of the top-level list `name` as a document of its own."""
        blocks = [Document(data, self.file) for data in self.data.get(name, [])]
        for key, line in self.lines.items():
            if len(key) > 1 and key[0] == name and isinstance(key[1], int) and key[1] < len(blocks):
                blocks[key[1]].lines[key[2:]] = line
        return blocks


def read_documents(path: Path) -> list[Document]:
    """Return the documents of a YAML file. A dossier or a sheet is refused with the command that takes it."""
    content, remedy = read_bytes(path, MAX_YAML_BYTES), _OTHER_FILES.get(path.suffix.lower())
    try:
        documents = parse_documents(decode_yaml(content, path), str(path))
    except InputError:
        if remedy is None:
            raise
        documents = []
    if remedy and not any(isinstance(document.data, dict) for document in documents):
        raise InputError.at(path, None, f"This is not a YAML file. {remedy}")
    return documents


def read_document(path: Path) -> Document:
    documents = read_documents(path)
    if len(documents) != 1:
        raise InputError.at(path, 1, f"The file holds {len(documents)} YAML documents. It needs exactly one.")
    return documents[0]


def parse_documents(text: str, file: str | None) -> list[Document]:
    """Return the documents of a YAML stream, leaving out empty ones."""
    if "\u00a0" in text:  # pasted from a word processor, and not white space to YAML
        text = text.replace("\u00a0", " ")
    documents, values = [], 0
    try:
        events = iter(yaml.parse(text, Loader=_LOADER))
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                builder = _Builder(events, file, values)
                documents.append(builder.document())
                values = builder.values
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = _cause(error, text.split("\n")[mark.line : mark.line + 1] if mark else [])
        raise InputError.at(file, mark.line + 1 if mark else None, f"Not valid YAML: {cause}") from None
    except (yaml.YAMLError, UnicodeError):
        line = next((n for n, row in enumerate(text.split("\n"), 1) if not _printable(row)), None)
        raise InputError.at(file, line, "The line holds a control character. Remove it.") from None
    return [document for document in documents if document.data is not None]


def _cause(error: yaml.MarkedYAMLError, blamed: list[str]) -> str:
    """Return what is wrong and how to mend it. `blamed` holds the line that the parser names, if any."""
    if any(row.lstrip(" ").startswith("\t") for row in blamed):
        return "the line is indented with a tab. Indent with spaces."
    if any(row.startswith("```") for row in blamed):
        return "``` marks code in Markdown, and was copied with the text. Remove the line."
    cause = ", ".join(filter(None, [error.context, error.problem]))
    return f"{cause}. Indent with spaces, close each bracket, and quote text that holds a colon."


def _printable(row: str) -> bool:
    return not yaml.reader.Reader.NON_PRINTABLE.search(row)


class _Builder:
    """Builds one Document from the YAML parser's events.

    Working from events, not from a finished tree, lets it refuse a document that is too deep or too large
    before time and memory are spent on it.
    """

    def __init__(self, events: Iterator[Any], file: str | None, values: int) -> None:
        self.events = events
        self.doc = Document(None, file)
        self.anchors: dict[str, tuple[Any, FieldPath]] = {}
        self.values = values  # counts on from the file's earlier documents
        self.last_scalar: Any = None
        self.split: list[Problem] = []  # numbers with a decimal comma, which are all named at once

    def document(self) -> Document:
        event = next(self.events)
        self.doc.lines[()] = event.start_mark.line + 1
        self.doc.data = self.node(event, ())
        if self.split:
            raise InputError(*self.split[:MAX_SPLIT])
        return self.doc

    def refuse(self, event: Any, message: str) -> InputError:
        return InputError.at(self.doc.file, event.start_mark.line + 1, message)

    def count(self, event: Any, path: FieldPath) -> None:
        """Count one more value, and refuse the document if it is now too large or too deep."""
        self.values += 1
        if self.values > MAX_VALUES:
            raise self.refuse(
                event, f"The file expands to over {MAX_VALUES} values. Use fewer aliases, or split it."
            )
        if len(path) > MAX_DEPTH:
            raise self.refuse(event, f"The document is nested deeper than {MAX_DEPTH} levels. Flatten it.")

    def node(self, event: Any, path: FieldPath) -> Any:
        self.count(event, path)
        kind = type(event)
        value: Any
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refuse(event, f'No finished block is called "&{event.anchor}". Define it first.')
            return self.copy(event, *self.anchors[event.anchor], path)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":map", ":seq")):
            raise self.refuse(event, f'The YAML tag "{event.tag}" has no meaning here. Remove it.')
        if kind is yaml.ScalarEvent:
            value = self.scalar(event)
        elif kind is yaml.MappingStartEvent:
            value = self.mapping(path)
        else:
            value = self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, path)
        return value

    def scalar(self, event: Any) -> str | None:
        """Return a scalar's text, or None for null. Note a number that YAML split at a decimal comma."""
        text: str = event.value
        if event.style:
            self.last_scalar = None
            return text
        last, self.last_scalar = self.last_scalar, event
        if (
            text[:1].isdigit()
            and last
            and last.value[-1:].isdigit()
            and last.end_mark.line == event.start_mark.line
            and last.end_mark.column + 1 == event.start_mark.column
        ):
            self.split += self.refuse(
                event,
                f'YAML splits "{last.value},{text}" at the comma inside {{…}} or […]. '
                f"Write {last.value}.{text}, quote it, or put a space after a comma that separates values.",
            ).problems
        return None if text in _NULLS else text

    def sequence(self, path: FieldPath) -> list[Any]:
        items: list[Any] = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            here = (*path, len(items))
            self.doc.lines[here] = event.start_mark.line + 1
            items.append(self.node(event, here))
        return items

    def mapping(self, path: FieldPath) -> dict[str, Any]:
        items: dict[str, Any] = {}
        lines = self.doc.lines
        event: Any
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if type(event) not in _KEYS:
                raise self.refuse(event, "A key must be a plain word, not a list, a block or an alias.")
            self.scalar(event)
            key, line = event.value, event.start_mark.line + 1
            here = (*path, key)
            if key in items:
                message = f"{dotted(here)}: given twice, here and on line {lines[here]}. Keep one."
                self.doc.problems.append(Problem(Location(self.doc.file, line), message))
            lines[here] = line
            items[key] = self.node(next(self.events), here)
        return self.merge(event, items, path) if "<<" in items else items

    def merge(self, event: Any, items: dict[str, Any], path: FieldPath) -> dict[str, Any]:
        """Apply the YAML merge key `<<`: add the keys of the merged blocks that `items` lacks."""
        source = items.pop("<<")
        listed = isinstance(source, list)
        for index, block in enumerate(source if listed else [source]):
            if not isinstance(block, dict):
                raise InputError(self.doc.problem((*path, "<<"), "needs a block of keys, such as *name."))
            origin: FieldPath = (*path, "<<", index) if listed else (*path, "<<")
            for key in [key for key in block if key not in items]:
                self.doc.lines[(*path, key)] = self.doc.lines[(*origin, key)]
                items[key] = self.copy(event, block[key], (*origin, key), (*path, key))
        return items

    def copy(self, event: Any, value: Any, origin: FieldPath, path: FieldPath) -> Any:
        """Return a deep copy of the value at `origin` for use at `path`, and copy its line numbers too."""
        self.count(event, path)
        if not isinstance(value, dict | list):
            return value
        copied = {}
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            self.doc.lines[(*path, key)] = self.doc.lines.get((*origin, key), event.start_mark.line + 1)
            copied[key] = self.copy(event, item, (*origin, key), (*path, key))
        return copied if isinstance(value, dict) else list(copied.values())
