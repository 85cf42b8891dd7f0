"""Runs the audit over files and folders, and joins everything into one result."""

import datetime
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from pathlib import Path
from typing import Any

from checker.audit.batch import Task, audit_batch
from checker.audit.idle_entries import idle_entries
from checker.audit.options import Options
from checker.audit.session import Session
from checker.problems import Location, Problem
from checker.result import ComponentResult, Result
from checker.spec.discovery import PROJECT_FILE, yaml_files
from checker.spec.files import Workspace, absolute, working_in

Source = str | os.PathLike[str] | Mapping[str, Any]
Progress = Callable[[int, int], None]
Keep = Callable[[ComponentResult], ComponentResult]


BATCH, TRACED_BATCH = 350, 50  # files that go through the stages together; traces take far more memory


def run(
    sources: Sequence[Source],
    options: Options,
    space: Workspace | None = None,
    progress: Progress | None = None,
    keep: Keep | None = None,
) -> Result:
    """Return the result for the sources. Afterwards `space.read` holds every file that it depends on.

    `keep` is given each component as soon as it is audited, and returns what the result is to hold of it.
    """
    options = replace(options, today=options.today or datetime.date.today().isoformat())
    tasks, pieces = list(tasks_for(sources)), list[Result]()
    with working_in(space or Workspace()) as space:
        session = Session(options)
        for done, batch in _audited(tasks, session, space):
            pieces += (
                (replace(each, components=list(map(keep, each.components))) for each in batch)
                if keep
                else batch
            )
            if progress:
                progress(done, len(tasks))
        result = _joined(pieces, options)
        return replace(result, observations=list(idle_entries(result, session)))


def _audited(tasks: Sequence[Task], session: Session, space: Workspace) -> Iterator[tuple[int, list[Result]]]:
    """Yield the results of each batch, with the number of tasks that are done."""
    workers = min(session.options.jobs, len(tasks), os.cpu_count() or 1)
    largest = TRACED_BATCH if session.options.traces else BATCH
    size = max(1, min(largest, len(tasks) // (4 * workers))) if workers > 1 else largest
    batches = [tasks[start : start + size] for start in range(0, len(tasks), size)]
    results: Iterator[list[Result]] = (audit_batch(batch, session) for batch in batches)
    if workers > 1:
        from checker.audit.pool import in_parallel

        results = in_parallel(batches, workers, session.options, space)
    return zip(accumulate(map(len, batches)), results, strict=True)


def _joined(pieces: Sequence[Result], options: Options) -> Result:
    components = _without_bare_parts([component for piece in pieces for component in piece.components])
    problems = list(dict.fromkeys(problem for piece in pieces for problem in piece.problems))
    if not (components or problems or options.partial):
        problems = [Problem(Location(), "No spec was found. Name a spec file or a folder of them.")]
    packs = {name: pack for piece in pieces for name, pack in piece.packs.items()}
    return Result(
        components,
        problems,
        packs=packs,
        strict=options.strict,
        partial=options.partial,
        date=str(options.today),
    )


def _without_bare_parts(components: list[ComponentResult]) -> list[ComponentResult]:
    """Leave out a file that names no standard, where this run also audits it as a part of an assembly."""
    bare = {c.spec_file for c in components if c.spec_file and not c.standards}
    bare -= {c.spec_file for c in components if c.standards}
    parts = {absolute(Path(c.file)) for c in components if bare and c.standards and c.file and c.part_of}
    covered = {file for file in bare if absolute(Path(file)) in parts}
    return [c for c in components if c.spec_file not in covered]


def tasks_for(sources: Sequence[Source]) -> Iterator[Task]:
    """Yield a task for each mapping, and then one for each file that is named or found in a folder."""
    files: dict[Path, Task] = {}
    for source in sources:
        if isinstance(source, Mapping):
            yield Task(source)
        elif (path := Path(source)).is_dir():
            for file in yaml_files(path):
                if file.name != PROJECT_FILE:
                    files.setdefault(absolute(file), Task(file, named=False))
        else:
            files[absolute(path)] = Task(path)
    yield from files.values()
