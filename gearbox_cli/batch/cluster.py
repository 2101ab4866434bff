"""Workers on a Dask cluster. Each task carries its spec and its tables, so they need no shared disk."""

import pickle
from typing import Any

from gearbox_cli import __version__
from gearbox_cli.batch.tasks import Task
from gearbox_cli.batch.work import Done, Orders, WorkerDied, work
from gearbox_cli.reading.problems import BadInput, Problem

_PATIENCE = 15  # seconds, for the scheduler to answer and for its first worker


def _work_pickled(message: bytes) -> bytes:
    """Bytes both ways: Dask would otherwise search every nested tuple for tasks of its own."""
    return pickle.dumps(work(*pickle.loads(message)))


class Cluster:
    def __init__(self, address: str) -> None:
        def refusal(message: str) -> BadInput:
            return BadInput([Problem(f"--scheduler {address}: {message}")])

        try:
            from distributed import Client
        except ImportError:
            raise refusal('this needs Dask; install gearcheck with its extra "cluster"') from None
        self.client: Any
        try:
            self.client = Client(address, timeout=_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
        except (OSError, ValueError) as error:
            raise refusal(f"no scheduler answers: {error}") from None
        try:
            self.client.wait_for_workers(1, timeout=_PATIENCE)
            versions = self.client.run(lambda: __import__("gearbox_cli").__version__, on_error="return")
        except TimeoutError:
            self.close()
            raise refusal("the cluster has no worker") from None
        if any(version != __version__ for version in versions.values()):
            self.close()
            raise refusal(f"every worker needs gearcheck {__version__} installed")
        self.count: int = len(versions)

    def submit(self, chunk: list[Task], orders: Orders) -> Any:
        return self.client.submit(_work_pickled, pickle.dumps((chunk, orders)), pure=False)

    def collect(self, handle: Any) -> list[Done]:
        from distributed import KilledWorker

        try:
            done: list[Done] = pickle.loads(handle.result())
        except KilledWorker:
            raise WorkerDied from None
        return done

    def close(self) -> None:
        self.client.close()
