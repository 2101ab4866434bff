"""Spreading tasks over workers. Results keep the order of the tasks, and only a few are under way at a time."""

import os
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, Protocol

from gearbox_cli.batch.processes import Processes
from gearbox_cli.batch.tasks import Task
from gearbox_cli.batch.work import ABREAST, Done, Orders, WorkerDied, failure, work_chunk

_LARGEST_CHUNK = 16
_SPECS_PER_PROCESS = 8  # fewer than this are done before another process has warmed up


class Workers(Protocol):
    count: int

    def submit(self, chunk: list[Task], orders: Orders) -> Any: ...

    def collect(self, handle: Any) -> list[Done]:
        """Raises `WorkerDied`, after which the workers are ready again."""

    def close(self) -> None: ...


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_batch(
    tasks: Iterable[Task], count: int, orders: Orders, jobs: int | None = None, scheduler: str | None = None
) -> Iterator[Done]:
    processes = (
        min(jobs, count) if jobs else min(usable_cores(), count if orders.report else count // _SPECS_PER_PROCESS)
    )
    if scheduler:
        from gearbox_cli.batch.cluster import Cluster

        workers: Workers = Cluster(scheduler)
    elif processes > 1:
        workers = Processes(processes)
    else:
        for chunk in _chunks(tasks, 1 if orders.report else ABREAST):
            yield from work_chunk(chunk, orders)
        return
    size = 1 if orders.report else max(1, min(_LARGEST_CHUNK, count // (4 * workers.count)))
    try:
        yield from _spread(_chunks(tasks, size), orders, workers)
    finally:
        workers.close()


def _chunks(tasks: Iterable[Task], size: int) -> Iterator[list[Task]]:
    rest = iter(tasks)
    while chunk := list(islice(rest, size)):
        yield chunk


def _spread(chunks: Iterator[list[Task]], orders: Orders, workers: Workers) -> Iterator[Done]:
    under_way: deque[tuple[list[Task], Any]] = deque()
    while True:
        while len(under_way) < 3 * workers.count and (chunk := next(chunks, None)):
            under_way.append((chunk, workers.submit(chunk, orders)))
        if not under_way:
            return
        chunk, handle = under_way.popleft()
        try:
            yield from workers.collect(handle)
        except WorkerDied:
            # Alone, each task shows whether it was the one that killed the worker.
            yield from (_alone(task, orders, workers) for task in chunk)


def _alone(task: Task, orders: Orders, workers: Workers) -> Done:
    try:
        return workers.collect(workers.submit([task], orders))[0]
    except WorkerDied:
        return failure(task, orders, "the worker died while it checked this spec")
