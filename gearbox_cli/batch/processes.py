"""Workers on this machine.

Each has a pipe of its own, whose end tells of its death. The pools of the standard library share one, and hang for good
if a worker dies halfway through an answer.
"""

import signal
import sys
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing import get_context
from multiprocessing.connection import Connection, wait
from typing import Any

from gearbox_cli.batch.tasks import Task
from gearbox_cli.batch.work import Done, Orders, WorkerDied, work_chunk

_CONTEXT: Any = get_context("fork" if sys.platform == "linux" else "spawn")  # a fork inherits the loaded modules


@dataclass(eq=False)
class _Ticket:
    chunk: list[Task]
    orders: Orders
    done: list[Done] | None = None  # empty if its worker died


class _Worker:
    def __init__(self) -> None:
        self.pipe, theirs = _CONTEXT.Pipe()
        self.process = _CONTEXT.Process(target=_serve, args=(theirs, self.pipe), daemon=True)
        self.process.start()
        theirs.close()

    def close(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def _serve(pipe: Connection, parents_end: Connection) -> None:
    """Until the parent is gone. Ctrl-C is the parent's to handle."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    parents_end.close()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(work_chunk(*pipe.recv()))


class Processes:
    """A worker has one chunk at a time, so that neither end of its pipe waits to write while the other does."""

    def __init__(self, count: int) -> None:
        self.count = count
        self._workers: dict[_Worker, _Ticket | None] = {}
        self._waiting: deque[_Ticket] = deque()

    def submit(self, chunk: list[Task], orders: Orders) -> _Ticket:
        self._waiting.append(ticket := _Ticket(chunk, orders))
        self._hand_out()
        return ticket

    def collect(self, handle: _Ticket) -> list[Done]:
        while handle.done is None:
            busy = {worker.pipe: (worker, ticket) for worker, ticket in self._workers.items() if ticket}
            for worker, ticket in map(busy.__getitem__, wait(list(busy))):
                try:
                    ticket.done, self._workers[worker] = worker.pipe.recv(), None
                except (EOFError, OSError):
                    ticket.done = []
                    self._dismiss(worker)
            self._hand_out()
        if not handle.done:
            raise WorkerDied
        return handle.done

    def close(self) -> None:
        for worker in list(self._workers):
            self._dismiss(worker)

    def _hand_out(self) -> None:
        while self._waiting and sum(map(bool, self._workers.values())) < self.count:
            worker = next((each for each, ticket in self._workers.items() if not ticket), None)
            if worker and not worker.process.is_alive():  # no spec is to blame for that
                self._dismiss(worker)
                continue
            worker = worker or _Worker()
            ticket = self._workers[worker] = self._waiting.popleft()
            with suppress(OSError):  # its answer will tell
                worker.pipe.send((ticket.chunk, ticket.orders))

    def _dismiss(self, worker: _Worker) -> None:
        del self._workers[worker]
        worker.close()
