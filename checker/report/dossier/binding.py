"""Lays out a long dossier in pieces, and binds them into one PDF.

Layout needs several megabytes for each page, and one processor. So the pages after the summary are laid out
in pieces, which can be made side by side and are small once made. The spine, which starts with the cover,
gets a blank page for each of theirs. It numbers the pages and gives them their headers and footers, and then
the drawing of each page is put into its blank.
"""

import re
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from types import SimpleNamespace
from typing import Any, NamedTuple

from checker.report.dossier import layout

CUT = "<!--cut-->"  # where the templates allow a piece to end
FRAME = "RailcheckFrame"  # the name by which a page draws its header and footer
# Sizes in HTML tags, of which a page has about 600. Less than the first is quicker laid out whole.
WORTH_CUTTING, LARGEST_PIECE = 8_000, 20_000
_REFERENCE = re.compile(rb"(\d+) 0 R\b")
_RUNNING = re.compile(r'<h2 id="([^"]+)"(?: data-running="([^"]*)")?')
_MARGIN_BOXES = [
    *(f"{side}-{at}" for side in ("top", "bottom") for at in ("left", "center", "right")),
    *(f"{side}-{at}" for side in ("left", "right") for at in ("top", "middle", "bottom")),
    *(f"{side}-{at}-corner" for side in ("top", "bottom") for at in ("left", "right")),
]
PIECE_STYLE = (
    "@page{background:none!important;"
    + "".join(f"@{box}{{content:none!important}}" for box in _MARGIN_BOXES)
    + "}"
)
# A piece starts with a page that is thrown away, so that no page of it is styled as the first.
PIECE_START = '<div style="height:1px;break-after:page"></div>'


class Page(NamedTuple):
    commands: bytes  # compressed
    anchors: dict[str, Any]
    links: list[tuple[str, str, Any]]
    bookmarks: list[Any]


class Piece(NamedTuple):
    """Some pages that are laid out. `objects` are the fonts and figures that their `resources` refer to."""

    pages: Sequence[Page]
    resources: Mapping[str, bytes]
    objects: Mapping[int, tuple[bytes, bytes]]  # by number: the dictionary, and the stream if it has one
    headings: Mapping[str, str]  # for the anchor of each chapter, the text of the header on its pages
    undrawn: str


def cut(content: Iterable[str]) -> Iterator[str]:
    """Yield the content of the spine, and then that of each piece. They are of about one size."""
    first, *rest = _sections(content)
    ends = list(accumulate(each.count(b"<") for each in rest))
    pieces = {-1: [first]}
    if not ends or ends[-1] < WORTH_CUTTING:
        pieces[-1] += rest
    else:
        size = ends[-1] / max(2, -(-ends[-1] // LARGEST_PIECE))
        for each, start, end in zip(rest, [0, *ends], ends, strict=False):
            pieces.setdefault(int((start + end) / 2 // size), []).append(each)
    return (b"".join(piece).decode(errors="surrogatepass") for piece in pieces.values())


def _sections(content: Iterable[str]) -> Iterator[bytes]:
    """Yield the text between the cuts. As UTF-8 it takes a quarter of the memory that Python's text does."""
    for is_cut, texts in groupby(content, CUT.__eq__):
        if not is_cut:
            yield "".join(texts).encode(errors="surrogatepass")


def piece_of(html: str, bundled: bool) -> Piece:
    """Lay out a document that has `PIECE_STYLE`, and whose content begins with `PIECE_START`."""
    found: list[Piece] = []

    def take(document: Any, pdf: Any) -> None:
        layout.forbid_smoothing(pdf)
        drawn = [_object(pdf, reference) for reference in pdf.page_references]
        pages = [
            Page(zlib.compress(b"q /%b Do Q\n%b" % (FRAME.encode(), _commands(pdf, each))), *own)
            for each, own in zip(drawn, marks, strict=True)
        ]
        resources = {key: _data(value) for key, value in _object(pdf, drawn[0]["Resources"]).items()}
        objects = dict(_referred_to(pdf, b" ".join(resources.values())))
        found.append(Piece(pages, resources, objects, dict(_RUNNING.findall(html)), "".join(undrawn)))
        del pdf.objects[1:]  # there is no need to write them

    with layout.laid_out(html, bundled=bundled) as (document, undrawn):
        del document.pages[0]
        marks = [(p.anchors, [link[:3] for link in p.links], p.bookmarks) for p in document.pages]
        for page in document.pages:
            page.anchors, page.links, page.bookmarks = {}, [], []
        document.write_pdf(pdf_variant=layout.VARIANT, finisher=take)
    return found[0]


def _object(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _data(value: Any) -> bytes:
    return value if isinstance(value, bytes) else bytes(value.data)


def _commands(pdf: Any, page: Any) -> bytes:
    """Return the commands that draw a page."""
    import pydyf

    written = pydyf.Stream(_object(pdf, page["Contents"]).stream).data
    return bytes(written.partition(b"stream\n")[2].removesuffix(b"endstream"))


def _referred_to(pdf: Any, start: bytes) -> Iterator[tuple[int, tuple[bytes, bytes]]]:
    """Yield each object that some PDF syntax refers to, directly or through others."""
    import pydyf

    pending, seen = [start], set[int]()
    while pending:
        for number in map(int, _REFERENCE.findall(pending.pop())):
            if number not in seen:
                seen.add(number)
                data = pdf.objects[number].data
                end = (
                    data.index(b"\nstream\n") if isinstance(pdf.objects[number], pydyf.Stream) else len(data)
                )
                pending.append(data[:end])
                yield number, (data[:end], data[end:])


def with_blank_pages(spine: str, pieces: Sequence[Piece]) -> str:
    """Return the spine's HTML with a blank for each page of the pieces, and the anchors that it links to."""
    blanks, heading, linked = [], "", set(re.findall(r'href="#([^"]+)"', spine))
    for piece in pieces:
        for page in piece.pages:
            heading = next((piece.headings[name] for name in page.anchors if name in piece.headings), heading)
            anchors = "".join(f'<div id="{name}"></div>' for name in page.anchors if name in linked)
            blanks.append(f'<div class="blank" data-running="{heading}">{anchors}</div>')
    return spine + "".join(blanks)


def add_links(document: Any, pieces: Sequence[Piece]) -> None:
    """Give each blank page the anchors, links and bookmarks of the page that it stands for."""
    pages = [page for piece in pieces for page in piece.pages]
    for blank, page in zip(document.pages[len(document.pages) - len(pages) :], pages, strict=True):
        blank.anchors, blank.bookmarks = page.anchors, page.bookmarks
        blank.links = [(*link, SimpleNamespace()) for link in page.links]


def bind(pdf: Any, pieces: Sequence[Piece]) -> Iterator[bytes]:
    """Put each page of the pieces into its blank. Yield the commands of each page, and then of its frame."""
    import pydyf

    class Copied(pydyf.Object):  # type: ignore[misc]
        data, compressible = b"", False

    pages = [_object(pdf, reference) for reference in pdf.page_references]
    first = len(pages) - sum(len(piece.pages) for piece in pieces)
    yield from (_commands(pdf, page) for page in pages[:first])
    blanks = iter(pages[first:])
    for piece in pieces:
        copies = {number: Copied() for number in piece.objects}
        for copy in copies.values():
            pdf.add_object(copy)
        for number, (head, stream) in piece.objects.items():
            copies[number].data, copies[number].compressible = _renumbered(head, copies) + stream, not stream
        resources = {key: _renumbered(value, copies) for key, value in piece.resources.items()}
        for page, blank in zip(piece.pages, blanks, strict=False):
            yield zlib.decompress(page.commands)
            yield _commands(pdf, blank)
            frame = _object(pdf, blank["Contents"])
            frame.extra |= {
                "Type": "/XObject",
                "Subtype": "/Form",
                "BBox": blank["MediaBox"],
                "Resources": blank["Resources"],
            }
            pdf.add_object(drawing := pydyf.Stream([page.commands], {"Filter": "/FlateDecode"}))
            forms = b"<</%b %b%b" % (
                FRAME.encode(),
                frame.reference,
                resources["XObject"].removeprefix(b"<<"),
            )
            blank["Contents"] = drawing.reference
            blank["Resources"] = pydyf.Dictionary({**resources, "XObject": forms})


def _renumbered(data: bytes, copies: Mapping[int, Any]) -> bytes:
    return _REFERENCE.sub(lambda found: bytes(copies[int(found[1])].reference), data)
