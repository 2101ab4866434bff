"""One call of `run` or `check`: from the specs that were found to every output and the exit status."""

from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from gearbox_cli import api
from gearbox_cli.batch.tasks import Found, Task, read_task
from gearbox_cli.batch.work import EXIT_STATUS, Done, Orders, work
from gearbox_cli.cli.files import refuse_inputs, write_file, writing
from gearbox_cli.cli.outputs import Output, destinations
from gearbox_cli.cli.streams import complain, progress, terminal, write_stdout
from gearbox_cli.reading.problems import BadInput, Problem
from gearbox_cli.report.data import Summary
from gearbox_cli.report.formats import Totals
from gearbox_cli.report.formats.base import error_line
from gearbox_cli.report.summary import Detail, printable

if TYPE_CHECKING:
    from gearbox_cli.batch.baseline import Baseline
    from gearbox_cli.cli.index import Index


@dataclass
class Session:
    specs: list[Found]
    orders: Orders
    formats: list[str]
    catalogs: list[Path]
    baseline: Path | None
    files: list[list[Path]]  # for each spec, where its report and its parts list go; empty if there are none
    index: "Index | None" = None
    jobs: int | None = None
    scheduler: str | None = None

    def run(self) -> int:
        """The exit status."""
        wanted = destinations(self.formats)
        self.is_batch = len(self.specs) > 1
        self.screen = terminal() if all(file for _, file in wanted) else None
        self.written = [file for _, file in wanted if file] + [file for files in self.files for file in files]
        self._refuse_inputs()
        detail = Detail.FINDINGS if self.is_batch else Detail.CHECKS
        self.orders = self.orders._replace(formats=tuple(name for name, _ in wanted), detail=detail)
        status, totals = 0, Totals(strict=self.orders.strict)
        with ExitStack() as stack:
            baseline = self._open_baseline(stack)
            totals.missing = [printable(path) for path in baseline.missing] if baseline else []
            outputs = [
                Output(name, stack.enter_context(writing(file)) if file else write_stdout) for name, file in wanted
            ]
            results = stack.enter_context(closing(self._work(baseline)))
            with progress(len(self.specs), self.screen) as advance:
                for number, done in enumerate(results):
                    status = max(status, done.status)
                    totals.add(done.summary["verdict"])
                    for output, entry in zip(outputs, done.entries, strict=True):
                        output.add(entry)
                    self._show(done.summary)
                    status = max(status, self._save(number, done))
                    advance()
            for output in outputs:
                output.finish(totals)
        if self.index:
            self.index.write(totals)
        if self.screen:
            self.screen.missing(totals.missing)
            if self.is_batch or totals.missing:
                self.screen.totals(totals)
        return max(status, EXIT_STATUS[totals.verdict])

    def _refuse_inputs(self) -> None:
        templates = self.orders.report.templates if self.orders.report else None
        inputs = [
            *(Path(spec.path) for spec in self.specs),
            *self.catalogs,
            *(templates.rglob("*") if templates else ()),
        ]
        outputs = self.written + ([self.index.file] if self.index else [])
        refuse_inputs(outputs, inputs + ([self.baseline] if self.baseline else []))
        if len({path.absolute() for path in outputs}) < len(outputs):
            raise BadInput([Problem("two outputs would go to the same file")])

    def _open_baseline(self, stack: ExitStack) -> "Baseline | None":
        if self.baseline is None:
            return None
        from gearbox_cli.batch.baseline import Baseline

        return stack.enter_context(closing(Baseline(self.baseline, self.specs)))

    def _work(self, baseline: "Baseline | None") -> Generator[Done, None, None]:
        try:
            orders = self.orders._replace(tables=api.load_catalog(self.catalogs).tables)
        except BadInput as error:  # no spec can be judged, and every format says so
            yield from work([Task(error.problems[0].file, problems=tuple(error.problems))], self.orders)
            return
        tasks = self._tasks(baseline)
        if self.is_batch or self.scheduler:
            from gearbox_cli.batch.pool import run_batch

            yield from run_batch(tasks, len(self.specs), orders, self.jobs, self.scheduler)
        else:
            yield from work(list(tasks), orders)

    def _tasks(self, baseline: "Baseline | None") -> Iterator[Task]:
        seen: set[Path] = set()
        for task in map(read_task, self.specs):
            if tables := {path for path, _ in task.tables} - seen:
                refuse_inputs(self.written, tables)
                seen |= tables
            yield task._replace(baseline=baseline.entry(task.path)) if baseline else task

    def _show(self, summary: Summary) -> None:
        if self.screen and self.is_batch:
            self.screen.spec_in_batch(summary)
        elif self.screen and not summary["errors"]:
            self.screen.spec(summary)
        if summary["errors"]:
            complain(*map(error_line, summary["errors"]))
        if self.index:
            self.index.add(summary)

    def _save(self, number: int, done: Done) -> int:
        """A file that cannot be written is bad usage, and costs no other spec its result."""
        if not done.files:
            return 0
        for path, content in zip(self.files[number], done.files, strict=True):
            try:
                write_file(path, content)
            except BadInput as error:
                complain(str(error))
                return EXIT_STATUS["error"]
            if self.screen and not self.is_batch:
                self.screen.line(f"Written: {printable(str(path))}")
        return 0
