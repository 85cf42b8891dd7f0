"""Fills the templates. Everything is escaped, and a company's templates run in Jinja's sandbox."""

import re
import traceback
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import jinja2
from markupsafe import Markup

from checker.problems import InputError
from checker.report import coverage, display, explaining
from checker.report.applicability import why_not_applied
from checker.report.dossier import (
    binding,
    chapters,
    fonts,
    inputs,
    lines,
    listings,
    overview,
    revisions,
    summary,
)
from checker.report.dossier.model import CompanyTemplate, Dossier
from checker.report.dossier.sandbox import Sandbox, bounded
from checker.report.maths import marks
from checker.result import ComponentResult, Result
from checker.result.exhibits import Listing
from checker.result.sketches import Sketch
from checker.result.works import Work, cited
from checker.spec.files import DATA
from checker.wording.review import EFFECTS

TEMPLATES = DATA / "templates" / "dossier"
FIRST_CHAPTER = 4  # after the summary, the scope and the matrix
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def _clean(value: Any) -> Any:
    """Replace control characters with spaces, as they could reorder or hide text. None becomes ""."""
    if type(value) is str:
        return _UNPRINTABLE.sub(" ", value)
    return "" if value is None else value


def _environment(kind: type[jinja2.Environment], **more: Any) -> jinja2.Environment:
    return kind(
        autoescape=True, undefined=jinja2.StrictUndefined, finalize=_clean, trim_blocks=True,
        lstrip_blocks=True, **more,
    )  # fmt: skip


_BUNDLED_TEMPLATES = _environment(jinja2.Environment, loader=jinja2.FileSystemLoader(TEMPLATES))
_BUNDLED_TEMPLATES.globals |= {
    "display": display,
    "explaining": explaining,
    "why_not_applied": why_not_applied,
    "standard_name": chapters.standard_name,
    "case_name": lines.case_name,
    "subject_of": chapters.subject_of,
    "other_warnings": summary.other_warnings,
    "effects": EFFECTS,
    "bases": coverage.BASES,
    "columns": listings.columns,
    "footnotes": inputs.footnotes,
}
_BUNDLED_TEMPLATES.filters |= {
    "units": display.pretty_units,
    "symbol": marks.symbol,
    "number": marks.number,
    "prose": marks.prose,
    "unkeyed": explaining.about_pack,
    "about": explaining.about_check,
    "about_component": explaining.about_component,
}
_BUNDLED_TEMPLATES.tests["sketch"] = lambda exhibit: isinstance(exhibit, Sketch)
_BUNDLED_TEMPLATES.tests["figure"] = lambda exhibit: not isinstance(exhibit, Listing)


def asset(name: str) -> str:
    return (TEMPLATES / name).read_text(encoding="utf-8")


def style_for(medium: str) -> str:
    """Return the dossier's stylesheets, ending in the one for paper or for a screen."""
    return "".join(map(asset, ("dossier.css", "calculation.css", medium)))


def company_style(dossier: Dossier) -> str:
    """Return the company's stylesheet, or "" if it has none.

    Each "<" is escaped. CSS does not need it, and it would let the text close its <style> element.
    """
    own = dossier.identity.templates.get("style.css")
    return own.text.replace("<", "\\3c ") if own else ""


def public_names(dossier: Dossier) -> dict[str, Any]:
    """Return the variables that a company's template may use, all plain data. See docs/dossiers.md."""
    result, identity = dossier.result, dossier.identity
    return {
        "title": dossier.title,
        "project": dict(identity.project),
        "logo": identity.logo,
        "signatures": list(identity.signatures),
        "date": dossier.issued.date().isoformat(),
        "verdict": result.verdict,
        "provisional": result.provisional,
        "tally": display.summary(result),
        "standards": sorted({overview.cited_name(result, p) for p in result.packs.values()}),
        "version": dossier.bundle.manifest["versions"]["railcheck"],
        "fingerprint": dossier.bundle.fingerprint,
    }


def _render_overridable(dossier: Dossier, name: str) -> Markup:
    """Render the company's version of a template in the sandbox, or the bundled one if it has none."""
    override = dossier.identity.templates.get(name)
    if override is None:
        return Markup(_BUNDLED_TEMPLATES.get_template(name).render(public_names(dossier)))
    try:
        template = _environment(Sandbox, loader=jinja2.DictLoader({}))
        return Markup(bounded(template.from_string(override.text).generate(public_names(dossier))))
    except Exception as error:  # a template can raise whatever its expressions can
        raise _template_error(override, error) from None


def _template_error(override: CompanyTemplate, error: Exception) -> InputError:
    lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == "<template>"]
    line = getattr(error, "lineno", None) or (lines[-1] if lines else None)
    cause = f"it cannot include {error}" if isinstance(error, jinja2.TemplateNotFound) else str(error)
    remedy = "docs/dossiers.md lists what a template may use."
    return InputError.at(override.file, line, f"The template fails: {cause.rstrip('.')}. {remedy}")


def for_paper(dossier: Dossier, drawn: Sequence[str]) -> Iterator[str]:
    """Yield the HTML documents from which the PDF is laid out: its spine, and then each piece."""
    style = fonts.linked() + style_for("print.css") + company_style(dossier)
    pieces = map(_clean, binding.cut(_content(dossier, drawn, paged=True)))
    yield document(dossier, Markup(next(pieces)), style=style)
    for piece in pieces:
        yield document(dossier, Markup(binding.PIECE_START + piece), style=style + binding.PIECE_STYLE)


def body(dossier: Dossier, drawn: Sequence[str]) -> Markup:
    """Render the dossier's content for a screen. `drawn` holds the figures as SVG."""
    return Markup(_clean("".join(_content(dossier, drawn, paged=False))))


def _content(dossier: Dossier, drawn: Sequence[str], *, paged: bool) -> Iterator[str]:
    """Return the content bit by bit. It still needs cleaning, as some text comes in as markup."""
    result = dossier.result
    found = chapters.chapters(result, first=FIRST_CHAPTER + bool(dossier.since), full=dossier.full)
    groups = summary.groups(result, found)
    figures = (e for component in result.components for e in component.exhibits if not isinstance(e, Listing))
    drawings = {id(figure): Markup(svg) for figure, svg in zip(figures, drawn, strict=True)}
    return _BUNDLED_TEMPLATES.get_template("body.html").generate(
        public_names(dossier),
        dossier=dossier,
        result=result,
        paged=paged,
        cut=Markup(binding.CUT * paged),
        full=dossier.full,
        part=lambda name: _render_overridable(dossier, name),
        drawing=lambda figure: drawings[id(figure)],
        open_items=lambda chapter: summary.open_items(result, chapter),
        unmet_in=lambda chapter: summary.unmet_in(result, chapter),
        setting_name=partial(overview.setting_name, result),
        cited_names={(p.id, p.edition): overview.cited_name(result, p) for p in result.packs.values()},
        cite=lambda source: cited(source, dossier.works),
        chapters=found,
        groups=groups,
        overflows=any(group.shown < len(group.rows) for group in groups.values()),
        changes=list(revisions.changes(dossier.since.difference, found)) if dossier.since else [],
        scopes=list(overview.scopes(result)),
        matrices=list(overview.matrices(found)),
        waivers=overview.waivers(found),
        overrides=overview.overrides(result),
        corrections=overview.corrections(result),
        confirmations=overview.confirmations(result),
    )


def one_check(result: Result, component: ComponentResult, rule: str, works: Mapping[str, Work]) -> Markup:
    """Render one rule of one component as a dossier does, but with all of its working in place."""
    alone = replace(component, checks=[check for check in component.checks if check.rule == rule], inputs=())
    (chapter,) = chapters.chapters(replace(result, components=[alone]), first=1, full=False)
    template = _BUNDLED_TEMPLATES.get_template("check.html")
    names = {"cite": lambda text: cited(text, works), "setting_name": partial(overview.setting_name, result)}
    pieces = (template.render(names, block=b, result=result, paged=True, full=False) for b in chapter.blocks)
    return Markup(_clean("".join(pieces)))


def document(dossier: Dossier, content: Markup, *, style: str, script: str = "", policy: str = "") -> str:
    """Wrap the content in a full HTML document. `policy` is its Content Security Policy."""
    return _BUNDLED_TEMPLATES.get_template("document.html").render(
        public_names(dossier),
        issued=dossier.issued.strftime("%Y-%m-%dT%H:%M:%SZ"),
        content=content,
        style=Markup(style),
        script=Markup(script),
        policy=policy,
    )
