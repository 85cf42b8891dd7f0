"""Converts a finished audit to the records of a result."""

from checker.audit.confirmations import pack_info
from checker.audit.inputs import listed_inputs
from checker.audit.records import Audit
from checker.result import ComponentResult, Input, Result
from checker.spec.names import names_of

_QUIET = ("pass", "not-applicable")  # a brief run only counts these, unless there is more to say of them


def result_of(audit: Audit) -> Result:
    """Return the result for one spec document: its component, and then each of its parts."""
    tree, options, today = list(audit.tree()), audit.options, str(audit.options.today)
    return Result(
        components=[_component_result(each, audit.component.document.file) for each in tree],
        packs={pack.name: pack_info(pack, audit.project, today) for each in tree for pack in each.packs},
        strict=options.strict,
        date=today,
    )


def _component_result(audit: Audit, spec_file: str | None) -> ComponentResult:
    component, checks, omitted = audit.component, [], dict[str, int]()
    brief = audit.options.brief
    for entry in audit.entries:
        if brief and entry.verdict in _QUIET and not (entry.provisional or entry.has_notes):
            counted = (
                "not-compared" if entry.verdict != "pass" and entry.outcome.not_compared else entry.verdict
            )
            omitted[counted] = omitted.get(counted, 0) + 1
        else:
            checks.append(entry.check)
    return ComponentResult(
        id=component.id,
        kind=component.kind,
        location=component.document.locate(()),
        title=component.title,
        drawing=component.drawing,
        revision=component.revision,
        source=component.source,
        stage=component.stage,
        part_of="/".join(assembly.id for assembly, _ in audit.assemblies) or None,
        standards=[pack.name for pack in audit.packs],
        verdict=audit.verdict,
        provisional=any(entry.provisional for each in audit.tree() for entry in each.entries),
        checks=checks,
        omitted=omitted,
        by_standard=audit.by_standard,
        holds=audit.holds,
        notes=audit.notes,
        inputs=_inputs(audit) if audit.options.traces else (),
        exhibits=list(audit.exhibits),
        spec_file=spec_file,
        entries_in_use=audit.entries_in_use,
        field_names=names_of(type(component)),
    )


def _inputs(audit: Audit) -> list[Input]:
    replaced = "measurements" if audit.replaced_sheet else None
    return [given for given in listed_inputs(audit.component) if given.name != replaced]
