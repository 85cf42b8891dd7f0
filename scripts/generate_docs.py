"""Writes the reference pages from the models, the packs and the published cases."""

import sys
from collections.abc import Iterator
from pathlib import Path

from checker.packs.bibliography import bibliography
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.report.coverage import BASES, basis_counts
from checker.report.markdown import table
from checker.spec.block import Model
from checker.spec.kinds import kind_named, kinds
from checker.spec.model import Component
from checker.spec.shape import Shape, fields_of, shape_of
from checker.units.numbers import write_number

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "<!-- Written by `make docs`. Do not edit. -->"


def cell(text: object) -> str:
    return " ".join(str(text).split()).replace("|", "\\|").replace("*", "\\*")


def takes(shape: Shape) -> str:
    if shape.choices:
        return ", ".join(f"`{choice}`" for choice in shape.choices)
    if shape.item:
        words = f"{'list' if shape.form == 'list' else 'by name'}: {takes(shape.item)}"
    elif shape.form == "block":
        words = (
            f"a {shape.cls.model_fields['kind'].default}, inline or by path" if is_part(shape) else "fields"
        )
    else:
        words = "a file" if shape.form == "object" else str(shape)
    return f"{words}, or a file" if shape.from_file and shape.form != "object" else words


def is_part(shape: Shape) -> bool:
    return shape.is_model and issubclass(shape.cls, Component)


def field_rows(model: type[Model], prefix: str, seen: dict[type, str]) -> Iterator[list[str]]:
    for name, shape in fields_of(model).items():
        if not prefix and name in Component.model_fields:
            continue
        info, inner, path = model.model_fields[name], shape, f"{prefix}{name}"
        while inner.item:
            path, inner = path + ("[]" if inner.form == "list" else ".NAME"), inner.item
        default = (
            "" if info.is_required() or info.default in (None, [], {}) else f" Default: `{info.default}`."
        )
        same = f"as `{seen[inner.cls]}`" if inner.cls in seen and inner.is_model else takes(shape)
        yield [f"`{prefix}{name}`", same, cell(f"{info.description or ''}{default}")]
        if inner.is_model and not is_part(inner) and inner.cls not in seen:
            seen[inner.cls] = path
            yield from field_rows(inner.cls, f"{path}.", seen)


def fields_page() -> Iterator[str]:
    yield "# Fields\n\nEvery kind also takes the common keys in [Writing specs](specs.md).\n"
    for kind in kinds():
        yield f"## {kind}\n"
        yield from table(["Field", "Takes", "Meaning"], field_rows(kind_named(kind).model, "", {}))
        yield ""


def formulas_page() -> Iterator[str]:
    yield "# Formulas\n\nWhat a [rule](rules.md) can call. The engine converts each argument's unit.\n"
    listed = set()
    for kind in kinds():
        formulas = [
            formula for formula in kind_named(kind).formulas_by_name.values() if formula not in listed
        ]
        shared = len(kind_named(kind).formulas_by_name) - len(formulas)
        listed.update(formulas)
        yield f"## {kind}\n" + (f"\nAlso {shared} of the formulas listed above.\n" if shared else "")
        rows = (
            [
                f"`{f.name}({', '.join(f.parameters)})`",
                gives(shape_of(f.hints["return"])),
                cell(f.summary),
                cell(f.source),
            ]
            for f in formulas
        )
        yield from (*table(["Formula", "Gives", "Meaning", "Source"], rows), "")


def gives(shape: Shape) -> str:
    return ", ".join(f"`.{name}`" for name in shape.fields) or str(shape)


def pack_section(pack: Pack) -> Iterator[str]:
    yield f"## {pack.name}\n\n{f'{pack.standard} {pack.edition}'.strip()}: {pack.title}.\n"
    rows = (
        [
            f"`{w.id}`",
            cell(w.title),
            w.severity,
            str(w.basis),
            cell(f"{w.source}{f'; clause {w.clause}' if w.clause else ''}"),
        ]
        for w in (definition.written for definition in pack.definitions)
    )
    yield from table(["Rule", "Checks", "Severity", "Basis", "Source"], rows)
    yield "\nNot covered:\n"
    yield from (f"- {cell(subject)}. {cell(why).rstrip('.')}." for subject, why in pack.not_covered)
    yield ""


def standards_page() -> Iterator[str]:
    packs = Library().all_packs()
    yield "# Standards covered\n\nWe hold no standard's text. Each rule says what its limit rests on:\n"
    yield from (f"- `{basis}`: {meaning}" for basis, meaning in BASES.items())
    yield "\nA table may add an `unverified` figure. `railcheck rules show PACK/RULE` explains a rule.\n"
    rows = (
        [f"`{p.name}`", ", ".join(p.kinds), *(str(n or "") for n in basis_counts(p.info).values())]
        for p in packs
    )
    yield from (*table(["Pack", "Kinds", *BASES], rows), "")
    for pack in packs:
        yield from pack_section(pack)
    yield "## Bibliography\n"
    yield from (f"- **{key}**: {cell(work.reference)}" for key, work in sorted(bibliography().items()))


def validation_page() -> Iterator[str]:
    sys.path.insert(0, str(ROOT / "tests"))
    from support import published_cases

    subjects = published_cases()
    every = [case for cases in subjects.values() for case in cases]
    yield (
        f"# Validation\n\n{len(every)} published figures, each computed by railcheck in `make test`. In "
        f"{sum(bool(case.slip) for case in every)} of them the publication is wrong or differs for a known "
        "reason. There the test holds railcheck to a figure recomputed without it, shown in the last column. "
        "The recomputations and the reasons are a language model's work; no engineer has signed them. The "
        "sources are in the [bibliography](standards.md#bibliography).\n"
    )
    for title, cases in subjects.items():
        rows = []
        for case in cases:
            ours = float(case.compute())
            difference = f"{round((ours / case.printed - 1) * 100, 2) + 0:+.2f} %" if case.printed else ""
            reason = f"{case.slip} Recomputed: {write_number(case.recomputed)}." if case.slip else ""
            numbers = [write_number(case.printed), write_number(round(ours, 12), 5), case.unit, difference]
            rows.append(list(map(cell, [case.what, case.source, *numbers, reason])))
        yield f"## {title}\n"
        yield from table(["Case", "Source", "Published", "railcheck", "Unit", "Difference", "Why"], rows)
        yield ""
    yield from unpublished_cases()


def unpublished_cases() -> Iterator[str]:
    import by_hand

    yield "## Worked out by hand\n"
    yield (
        "We have no published case for these checks. Each is derived from a spec in `specs/`, "
        "without railcheck.\n"
    )
    rows = []
    for case in by_hand.CASES:
        numbers = [write_number(case.expected), write_number(round(case.compute(), 12), 5), case.unit]
        rows.append(list(map(cell, [case.what, f"`{case.spec}`", case.derivation, *numbers])))
    yield from table(["Case", "Spec", "Derivation", "By hand", "railcheck", "Unit"], rows)
    yield "\n## Packs that only compare\n"
    yield (
        "These hold a typed value against a limit, so there is no calculation to validate. "
        "The examples of each rule test its limit.\n"
    )
    for subject, packs in by_hand.ONLY_COMPARE.items():
        yield f"- {subject}: {', '.join(f'`{pack}`' for pack in packs)}."


def pages() -> dict[Path, str]:
    made = {
        "fields": fields_page,
        "formulas": formulas_page,
        "standards": standards_page,
        "validation": validation_page,
    }
    return {
        ROOT / f"docs/{name}.md": "\n".join([NOTICE, "", *page()]).rstrip() + "\n"
        for name, page in made.items()
    }


if __name__ == "__main__":
    for target, text in pages().items():
        target.write_text(text, encoding="utf-8")
