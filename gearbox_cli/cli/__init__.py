"""The commands: arguments in, exit status out. Each imports its calculation code only when it runs."""

import atexit
import gc
import os
import signal
import sys
from contextlib import suppress


def main() -> None:
    # Start-up makes many objects that live to the end, and searching them for garbage would take a third of a run.
    gc.set_threshold(300_000, 5, 5)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny, and threads upset forked workers
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # it would search every installed package for them
    with suppress(ValueError):  # outside the main thread
        # A cancelled CI job ends as Ctrl-C does, without workers or half files left.
        signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    from gearbox_cli.cli.app import dispatch

    dispatch()
