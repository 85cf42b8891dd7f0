"""The calls of the workbench that change no file."""

import difflib
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import validate_call

from checker.api.workbench.requests import Analyses, DraftSent
from checker.audit.options import Options
from checker.audit.run import run
from checker.packs.bibliography import bibliography
from checker.problems import InputError
from checker.report.workbench.forms import form_view, inspection_view
from checker.report.workbench.markup import for_page
from checker.report.workbench.verdicts import audit_view, faults_view, heading_view, problem_view
from checker.spec.document import Document, read_documents
from checker.spec.files import MAX_YAML_BYTES, decode_yaml, read_bytes, working_in
from checker.spec.form import form_of
from checker.spec.kinds import KindError, kind_named, kinds
from checker.spec.mapping import project_columns
from checker.spec.model import Component, value_at
from checker.spec.names import names_of
from checker.spec.reading import mapping_columns
from checker.tools.workbench.auditor import Auditor
from checker.tools.workbench.drafts import Draft
from checker.tools.workbench.examples import examples
from checker.tools.workbench.folder import Folder

Json = dict[str, Any]


def _model_of(document: Document) -> type[Component]:
    try:
        return kind_named(str(value_at(document.data, ("kind",))).strip().casefold()).model
    except KindError as error:
        raise InputError(document.problem(("kind",), str(error))) from None


@cache
def _form(model: type[Component]) -> Json:
    return form_view(form_of(model))


class Reading:
    """`progress` is told how many files of how many are done."""

    def __init__(self, root: Path, progress: Callable[[int, int], None] | None = None) -> None:
        self._folder, self._progress = Folder(root), progress
        self._auditor = Auditor(self._folder)

    def project(self) -> Json:
        """Return every component with its verdicts, and every file that cannot be used."""
        files, space = self._folder.spec_files(), self._folder.workspace()
        result = run(files, Options(traces=False, partial=True), space, self._progress)
        audited = {(c.spec_file, c.location.line): c for c in result.components if not c.part_of}
        parts = {c.file for c in result.components if c.part_of}
        rows = []
        for file in files:
            try:
                with working_in(space):
                    documents = read_documents(file)
            except InputError:
                documents = []
            for index, document in enumerate(documents):
                component = audited.get((str(file), document.lines[()]))
                typed = {key: str(value_at(document.data, (key,)) or "") for key in ("id", "title", "kind")}
                unaudited = {**typed, "name": typed["id"] or file.name, "standards": []}
                verdict = "PART" if str(file) in parts else "BAD INPUT"
                view = heading_view(result, component) if component else unaudited | {"verdict": verdict}
                rows.append({"file": self._folder.name(file), "index": index, **view})
        problems = [problem_view(problem) for problem in (*result.problems, *result.notices)]
        return {
            "name": self._folder.root.resolve().name,
            "folder": self._folder.key,
            "components": rows,
            "problems": problems,
        }

    def starting_points(self) -> Json:
        return {"kinds": kinds(), "examples": [example._asdict() for example in examples()]}

    @validate_call
    def open(self, file: str, index: int = 0) -> Json:
        """Return a spec's content, its form, and the packs that it could name."""
        path = self._folder.path(file)
        with working_in(self._folder.workspace()):
            draft = Draft(path, index, read_bytes(path, MAX_YAML_BYTES))
        model = _model_of(draft.document)
        kind = model.model_fields["kind"].default
        packs = []
        with suppress(InputError):  # a broken project file is reported with the checks
            packs = [pack for pack in self._auditor.packs_for(path) if kind in pack.kinds]
        return {
            "folder": self._folder.key,
            "base": b64encode(draft.base).decode(),
            "data": draft.document.data,
            "form": _form(model),
            "readings": None if model.shares_readings else model.readings_block,
            "packs": [{"id": p.id, "name": p.name, "standard": p.standard, "title": p.title} for p in packs],
        }

    @validate_call
    def check(self, draft: DraftSent, analyses: Analyses) -> Json:
        """Return the draft's verdicts, its YAML, and the lines that saving would change."""
        edited = draft.within(self._folder)
        old, new = (decode_yaml(content, edited.path) for content in (edited.base, edited.content))
        changes = list(difflib.unified_diff(old.splitlines(), new.splitlines(), n=1, lineterm=""))[2:]
        result = self._auditor.audit(edited, analyses.options())
        view = (
            faults_view(result.problems, str(edited.path), names_of(_model_of(edited.document)))
            if result.problems
            else audit_view(result)
        )
        return {"yaml": new, "changes": changes, **view}

    @validate_call
    def figures(self, draft: DraftSent, analyses: Analyses) -> Json:
        from checker.report.workbench.exhibits import exhibits_view

        options = replace(analyses.options(exhibits=True), sensitivity=False, monte_carlo=0)
        return {"exhibits": exhibits_view(self._auditor.audit(draft.within(self._folder), options))}

    @validate_call
    def working(self, draft: DraftSent, analyses: Analyses, component: str, rule: str) -> Json:
        """Return one rule's calculation, as a dossier sets it."""
        from checker.report.dossier.page import one_check

        result = self._auditor.audit(draft.within(self._folder), analyses.options())
        found = (one_check(result, c, rule, bibliography()) for c in result.components if c.name == component)
        return {"html": for_page(next(found, ""))}

    @validate_call
    def solve(self, draft: DraftSent, analyses: Analyses, vary: list[str], lightest: bool = False) -> Json:
        """Search for a design that complies. Two varied sizes also give the feasible region."""
        from checker.report.workbench.exhibits import solution_view
        from checker.tools.solve.region import feasible_region
        from checker.tools.solve.solution import Solver

        edited, options = (
            draft.within(self._folder),
            Options(strict=analyses.strict, worst_case=analyses.worst_case),
        )
        space, name = (
            self._folder.workspace({edited.path: edited.content}),
            value_at(edited.document.data, ("id",)),
        )
        solver = Solver(edited.path, vary, options, lightest=lightest, component=name, space=space)
        found, region = solver.solve(), None
        with suppress(InputError):
            solver.require_drawable()
            region = feasible_region(solver, found)
        return solution_view(found, region, lightest=lightest, worst_case=analyses.worst_case)

    @validate_call
    def inspect(
        self, file: str, subject: str | None = None, spec: str = "", columns: dict[str, str] | None = None
    ) -> Json:
        """Return how a file is read, with its columns mapped as given and as the project of `spec` says."""
        from checker.tools.inspection import inspect

        path = self._folder.path(file)
        with working_in(self._folder.workspace()):
            blocks: list[object] = [columns, project_columns(self._folder.path(spec or file).parent)]
            with mapping_columns(lambda: blocks):
                return inspection_view(inspect(path, subject))

    @validate_call
    def dossier(self, files: list[str], form: Literal["pdf", "html", "xlsx"], analyses: Analyses) -> Json:
        """Return the dossier of these saved specs or, if none is named, of all."""
        from checker.api.dossiers import make_dossier

        paths = [self._folder.path(name) for name in files] or self._folder.spec_files()
        made = make_dossier(
            paths, [form], analyses.options(), space=self._folder.workspace(), progress=self._progress
        )
        if made.pdf_failure or made.result.problems:
            raise made.pdf_failure or InputError(*made.result.problems)
        return {"content": b64encode(made.files[form]).decode()}

    def verify(self, name: str, content: bytes) -> Json:
        from checker.api.verifying import verify_dossier
        from checker.report.verification import lines

        found = verify_dossier(Path(name), content)
        return {"verified": bool(found.result) and not found.differences, "lines": list(lines(name, found))}
