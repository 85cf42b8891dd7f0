"""The dossier as one HTML file that needs no network, and reading its embedded files back."""

import json
from base64 import b64decode, b64encode
from collections.abc import Sequence
from hashlib import sha256

from checker.report.dossier.model import Dossier
from checker.result.bundle import MAX_FILES, Bundle, Extracted, digest

_OPENING = '<script type="application/json" id="railcheck-files">'
_CLOSING = "</script>\n</body>\n</html>\n"


def render(dossier: Dossier, drawn: Sequence[str]) -> bytes:
    """Return the HTML dossier with its files embedded. `drawn` holds the figures as SVG."""
    from checker.report.dossier import fonts, page

    content, script = page.body(dossier, drawn), page.asset("dossier.js")
    sheets = page.style_for("screen.css") + page.company_style(dossier)
    allowed = b64encode(sha256(script.encode()).digest()).decode()
    policy = (
        "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{allowed}'; base-uri 'none'; form-action 'none'"
    )
    style = fonts.embedded(content + sheets) + sheets
    pages = page.document(dossier, content, style=style, script=script, policy=policy) + "\n"
    files = {name: b64encode(data).decode() for name, data in dossier.bundle.files.items()}
    payload = json.dumps({"pages": digest(pages.encode()), "files": files}, indent=0).replace("<", "\\u003c")
    return f"{pages}{_OPENING}{payload}{_CLOSING}".encode()


def extract(content: bytes) -> Extracted | None:
    """Return the files embedded in an HTML dossier, or None if it has none.

    Raise ValueError if the embedded data is damaged.
    """
    from checker.spec.files import decode

    text = decode(content, "the dossier")  # version control may have changed the line ends
    pages, found, rest = text.rpartition(_OPENING)
    if not found:
        return None
    payload, closed, after = rest.partition("</script>")
    if not closed:
        raise ValueError("it is cut short")
    data = json.loads(payload)
    if len(data["files"]) > MAX_FILES:
        raise ValueError(f"it holds more than {MAX_FILES} files")
    files = {name: b64decode(encoded, validate=True) for name, encoded in data["files"].items()}
    nothing_added = after.strip().removeprefix("</body>").strip() in ("", "</html>")
    return Extracted(Bundle(files), nothing_added and digest(pages.encode()) == data["pages"])
