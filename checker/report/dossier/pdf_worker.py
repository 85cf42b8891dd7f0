"""Lays out the PDF in other processes, which load WeasyPrint while this one audits and draws."""

import gc
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from multiprocessing.connection import Connection, wait
from typing import Any

from checker.problems import InputError
from checker.report.dossier import binding, layout, pdf
from checker.report.dossier.model import Dossier

MAX_WORKERS = 3
MOST_TO_SEND = 10  # pieces; more are bound in this process, as a worker would hold a second copy of all
Job = Callable[[], Any]
Run = Callable[[Iterable[Job]], list[Any]]  # does the jobs, and returns their results in order
MakePdf = Callable[[Dossier, Sequence[str]], pdf.Pdf]  # from a dossier and its drawings


@contextmanager
def pdf_maker(*, needed: bool) -> Iterator[MakePdf]:
    """Start the worker processes, and yield the function that makes a PDF with them.

    None is started if no PDF is needed, WeasyPrint is already loaded, or there is only one CPU. The PDF is
    then made in this process, and comes out the same.
    """
    if not needed or "weasyprint" in sys.modules or (os.cpu_count() or 1) < 2:
        yield partial(_make, lambda jobs: list(map(_done, jobs)), lambda: None)
        return
    workers: dict[Connection, multiprocessing.Process] = {}

    def stop() -> None:
        for connection, worker in workers.items():
            worker.terminate()
            worker.join()
            connection.close()

    try:
        for _ in range(min(MAX_WORKERS, os.cpu_count() or 1)):
            connection, far_end = multiprocessing.Pipe()
            worker = multiprocessing.Process(target=_serve, args=(far_end, connection), daemon=True)
            worker.start()
            workers[connection] = worker
            far_end.close()
        yield partial(_make, partial(_shared_out, list(workers)), stop)
    finally:
        stop()


def _make(run: Run, stop_workers: Callable[[], None], dossier: Dossier, drawn: Sequence[str]) -> pdf.Pdf:
    from checker.report.dossier.page import for_paper

    bundled, documents = not dossier.identity.templates, for_paper(dossier, drawn)
    spine = pdf.Spine(next(documents), bundled, dossier.bundle.files, dossier.issued)
    pieces = run(partial(binding.piece_of, html, bundled) for html in documents)
    if len(pieces) > MOST_TO_SEND:
        stop_workers()
        gc.collect()
        return pdf.render(spine, pieces)
    made: pdf.Pdf = run([partial(pdf.render, spine, pieces)])[0]
    return made


def _done(job: Job) -> Any:
    """Do the job, and then free the pages that it laid out, which refer to each other."""
    result = job()
    gc.collect()
    return result


def _serve(connection: Connection, other_end: Connection) -> None:
    """Run a worker process: load WeasyPrint, and then send back each job's result or its error."""
    other_end.close()  # so that this process ends when the first one does
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(InputError):  # the first job raises it again
        layout.load()
    gc.freeze()
    with suppress(EOFError, OSError):
        while True:
            job = connection.recv()
            try:
                connection.send(job())
            except InputError as error:
                connection.send(error)
            except Exception as error:
                connection.send(RuntimeError(f"{type(error).__name__}: {error}"))
            gc.collect()


def _shared_out(idle: Sequence[Connection], jobs: Iterable[Job]) -> list[Any]:
    """Give each job to the next worker that is free, and return the results in order."""
    free, busy, results = list(idle), dict[Any, int](), dict[int, Any]()

    def receive() -> None:
        ready = wait(list(busy))
        for connection in (each for each in idle if each in ready):
            results[busy.pop(connection)] = answer = connection.recv()
            if isinstance(answer, Exception):
                raise answer
            free.append(connection)

    try:
        for index, job in enumerate(jobs):
            if not free:
                receive()
            busy[connection := free.pop(0)] = index
            connection.send(job)
        while busy:
            receive()
    except (EOFError, OSError):
        cause = "The PDF's layout was stopped, perhaps for lack of memory. Put fewer specs in one dossier."
        raise InputError.at(None, None, cause) from None
    return [results[index] for index in sorted(results)]
