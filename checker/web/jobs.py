"""Runs audits in other processes, so that a slow one holds nothing up and can be stopped."""

import multiprocessing
import os
import signal
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from checker.api.workbench.reading import Reading
from checker.web.answers import Answer, answer_of, failure

WARM = 2  # one for the quick calls, and one for the others
QUICK = ("starting_points", "open", "check", "working", "inspect")
MAX_RUNNING = 6
MAX_KEPT = 50  # finished jobs that no page has fetched


def _serve(connection: Connection, root: Path) -> None:
    """Answer calls until the server goes. Names are relative to the folder, as on its command line."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.chdir(root)
    reading = Reading(Path(), lambda *progress: connection.send(progress))
    with suppress(EOFError, OSError):
        while True:
            name, arguments = connection.recv()
            connection.send(answer_of(partial(getattr(reading, name), **arguments)))


class _Worker:
    def __init__(self, root: Path) -> None:
        context = multiprocessing.get_context("spawn")  # forking a process that has threads is not safe
        self.connection, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, root))
        self.process.start()
        far_end.close()


@dataclass
class Job:
    number: int
    worker: _Worker
    progress: tuple[int, int] | None = None
    answer: Answer | None = None
    finished: threading.Event = field(default_factory=threading.Event)


class Jobs:
    """The workers and their jobs. The quick calls keep to one worker, whose packs are then ready."""

    def __init__(self, root: Path) -> None:
        self._root, self._numbers, self._lock = root, count(1), threading.Lock()
        self._idle = [_Worker(root) for _ in range(WARM)]
        self._quick = self._idle[0]
        self._jobs: dict[int, Job] = {}

    def start(self, name: str, arguments: dict[str, Any]) -> int:
        """Start a call of `Reading`, and return the job's number. If too many run, the oldest stops."""
        running = [number for number, job in list(self._jobs.items()) if job.answer is None]
        for number in [*running[: 1 - MAX_RUNNING], *list(self._jobs)[:-MAX_KEPT]]:
            self.cancel(number)
        with self._lock:
            worker = self._take(name)
            number = next(self._numbers)
            job = self._jobs[number] = Job(number, worker)
        threading.Thread(target=self._follow, args=(job, name, arguments), daemon=True).start()
        return number

    def _take(self, name: str) -> _Worker:
        self._idle = [worker for worker in self._idle if worker.process.is_alive()] or [_Worker(self._root)]
        if name in QUICK and not self._quick.process.is_alive():
            self._quick = self._idle[0]
        worker = min(self._idle, key=lambda each: (each is self._quick) != (name in QUICK))
        self._idle.remove(worker)
        return worker

    def _follow(self, job: Job, name: str, arguments: dict[str, Any]) -> None:
        try:
            job.worker.connection.send((name, arguments))
            while isinstance(message := job.worker.connection.recv(), tuple):
                job.progress = message
        except (EOFError, OSError):
            message = failure("The work was stopped. Try again.")
            job.worker.process.join()
        with self._lock:
            job.answer = message
            if job.number in self._jobs and job.worker.process.is_alive():
                self._idle.append(job.worker)
        job.finished.set()

    def wait(self, number: int, seconds: float) -> Answer:
        """Return the job's answer, or its progress if it takes longer than `seconds`."""
        if (job := self._jobs.get(number)) is None:
            return failure("The work was stopped. Try again.")
        if not job.finished.wait(seconds) or job.answer is None:
            return {"state": "running", "job": number, "progress": job.progress}
        self._jobs.pop(number, None)
        return job.answer

    def cancel(self, number: int) -> None:
        with self._lock:
            job = self._jobs.pop(number, None)
            if job and job.answer is None:
                job.worker.process.terminate()

    def close(self) -> None:
        for number in list(self._jobs):
            self.cancel(number)
        for worker in self._idle:
            worker.process.terminate()
