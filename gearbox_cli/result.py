"""What a run found, and where each of its values came from."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any, Literal, NamedTuple

from gearbox_cli.catalog import Row
from gearbox_cli.catalog.shelf import Cells
from gearbox_cli.job import Job
from gearbox_cli.reading.changes import value_at
from gearbox_cli.reading.problems import KeyPath
from gearbox_cli.sheet import Sheet
from gearbox_cli.sheet.entries import Check, Choice, Given, Remark, Step, Taken
from gearbox_cli.spec.spec import models_within

_DESCRIPTIVE = ("name", "maker", "number", "aliases", "source")


class Source(NamedTuple):
    """Where an input comes from. A default's path is where the spec could set it."""

    kind: Literal["spec", "given", "catalog", "default"]
    path: KeyPath
    file: str = ""
    line: int | None = None
    row: Row | None = None


class Result:
    """The checks and values of one spec."""

    def __init__(self, job: Job, checks: list[Check], strict: bool) -> None:
        self.job = job
        self.spec = job.spec
        self.log = job.log
        self.checks = checks  # one for each id: the worst of its load cases
        self.strict = strict

    @property
    def name(self) -> str:
        return self.spec.head.name or self.spec.document.file

    @property
    def passed(self) -> bool:
        return not any(map(self.fails, self.checks))

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        return "pass" if self.passed else "fail"

    def fails(self, check: Check) -> bool:
        return check.status == "fail" or (self.strict and check.status == "warn" and check.waiver is None)

    @cached_property
    def steps(self) -> dict[str, Step]:
        return {entry.id: entry for entry in self.log if type(entry) is Step}

    def value(self, id: str) -> float:
        """A value in its reported unit."""
        step = self.steps[id]
        return step.value / step.term.unit

    def remarks(self, kind: str) -> list[Remark]:
        return [entry for entry in self.log if type(entry) is Remark and entry.kind == kind]

    def inputs(self) -> Iterator[tuple[Step | Choice, Source]]:
        """Everything that came from outside the formulas."""
        for entry in self.log:
            if isinstance(entry, Step | Choice) and entry.origin:
                yield entry, self.source(entry.origin)

    def cells(self) -> dict[str, Cells]:
        """The catalogue's rows that a figure was taken from, by name, without the cells that only describe them."""
        models = (model for sheet in self.job.sheets.values() for model in sheet.sources.values())
        rows = {}
        for kind, name in dict.fromkeys((type(row), row.like or row.name) for row in models if isinstance(row, Row)):
            with suppress(ValueError):  # it is written out in the spec
                cells = self.spec.catalog.cells(kind, name) if name else {}
                rows[name] = {key: cell for key, cell in cells.items() if key not in _DESCRIPTIVE}
        return {name: cells for name, cells in rows.items() if cells}

    def producer(self, value: Any) -> Step | None:
        """The step that returned this very float object."""
        return self._producers.get(id(value))

    def rests_on(self, entry: Step | Check) -> list[Step]:
        """The steps whose values went straight into a step or a check."""
        arguments = entry.arguments.values() if isinstance(entry, Step) else (entry.value, entry.limit)
        values = (value for each in arguments for value in (each if isinstance(each, list | tuple) else (each,)))
        return list(
            {id(step): step for value in values if (step := self.producer(value)) and step is not entry}.values()
        )

    def source(self, origin: Given | Taken) -> Source:
        document = self.spec.document
        if isinstance(origin, Given):
            path = (*(self.spec.path_of(origin.owner) or ()), "given", origin.key)
            return self._written("given", path)
        model, key = origin
        path = (*(self.spec.path_of(model) or ()), key.removesuffix("_"))
        if self.spec.path_of(model) is not None and document.has(path):
            return self._written("spec", path)
        is_written_out = isinstance(value_at(document.root, path[:-1]), dict) and len(path) > 1
        if isinstance(model, Row) and model.states(key) and (model.like or not is_written_out):
            cell = self.spec.catalog.cells(type(model), model.like or model.name)[key]
            return Source("catalog", path, cell.file, cell.line, model)
        if model.states(key):  # spelt out of a shorter form, such as `A 14x9x56`
            return self._written("spec", path)
        return Source("default", path)

    def line(self, entry: Check | Remark) -> int:
        """The line of the spec that a check is about."""
        origin = entry.origin if isinstance(entry, Check) else None
        if origin and (source := self.source(origin)).kind in ("spec", "given") and source.line:
            return source.line
        return self.spec.document.position(self._path(entry.sheet))[0]

    def _written(self, kind: Literal["spec", "given"], path: KeyPath) -> Source:
        document = self.spec.document
        if document.change_at(path):
            return Source(kind, path, "--set")
        return Source(kind, path, document.file, document.position(path)[0])

    def _path(self, sheet: Sheet) -> KeyPath:
        while not sheet.owner and sheet.parent:
            sheet = sheet.parent
        element, path = sheet.element.owner, tuple(sheet.element.owner.path)
        if sheet.owner is element:
            return path
        return next((inside for model, inside in models_within(element, path) if model is sheet.owner), path)

    @cached_property
    def _producers(self) -> dict[int, Step]:
        return {id(entry.value): entry for entry in self.log if type(entry) is Step}
