"""All that is done for one spec, in whichever process."""

import gc
import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

from gearbox_cli import api, pipeline
from gearbox_cli.batch.tasks import Task
from gearbox_cli.catalog import catalog_of
from gearbox_cli.catalog.tables import Table
from gearbox_cli.job import Job
from gearbox_cli.reading.changes import Changes
from gearbox_cli.reading.problems import BadInput, Problem
from gearbox_cli.report.changes import changes_since
from gearbox_cli.report.data import Summary
from gearbox_cli.report.formats import FORMATS
from gearbox_cli.report.formats.base import stands_out
from gearbox_cli.report.formats.csv import csv_text
from gearbox_cli.report.summary import Detail, summarise, summarise_problems
from gearbox_cli.result import Result

EXIT_STATUS = {"pass": 0, "fail": 1, "error": 2}
OUR_FAULT = 3
ABREAST = 4  # specs that take turns; more gain nothing, as their data crowds the cache


class WorkerDied(Exception):
    pass


class Look(NamedTuple):
    """How a report is to be made."""

    kind: Literal["html", "pdf"] = "html"
    style: Literal["hand", "print"] = "hand"
    lang: str = "en"
    templates: Path | None = None


class Orders(NamedTuple):
    """What is wanted of every spec."""

    tables: tuple[Table, ...] = ()
    strict: bool = False
    formats: tuple[str, ...] = ()
    detail: Detail = Detail.FINDINGS  # for the terminal
    report: Look | None = None
    parts: bool = False  # the parts list beside the report
    changes: Changes | None = None


class Done(NamedTuple):
    status: int
    summary: Summary  # without its values
    entries: list[str]  # one for each format
    files: tuple[bytes, ...] = ()  # the report and the parts list, as far as they are ordered


def work(tasks: list[Task], orders: Orders) -> list[Done]:
    """It never raises: one spec, however bad, must not cost the others."""
    runs = [_staged(task, orders) for task in tasks]
    return [done for first in range(0, len(runs), ABREAST) for done in pipeline.in_turns(runs[first : first + ABREAST])]


def work_chunk(chunk: list[Task], orders: Orders) -> list[Done]:
    """One of many. The program has made collections rare, and reports and bad specs leave garbage behind."""
    done = work(chunk, orders)
    gc.collect(0)
    return done


def _staged(task: Task, orders: Orders) -> pipeline.Staged[Done]:
    try:
        if task.problems:
            raise BadInput(task.problems)
        catalog, open_table = catalog_of(orders.tables), dict(task.tables).__getitem__
        spec = api.loads(task.text, task.path, catalog, changes=orders.changes, open_table=open_table)
        detail = max([orders.detail, *(FORMATS[name].detail for name in orders.formats)])
        keeps_steps = detail == Detail.VALUES or bool(orders.report or task.baseline)
        result = yield from pipeline.staged(Job(spec, keeps_steps), orders.strict)
        summary = summarise(result, detail)
        if task.baseline:
            _compare(summary, task.baseline, result)
        done = _done(summary, orders, _files(result, orders))
        result.job.discard()
        return done
    except BadInput as error:
        summary = summarise_problems(task.path, error.problems)
        if task.baseline:
            with suppress(BadInput):
                _compare(summary, task.baseline, None)
        return _done(summary, orders)
    except Exception as error:
        if os.environ.get("GEARCHECK_DEBUG"):
            raise
        return failure(task, orders, f"{type(error).__name__}: {error}")


def failure(task: Task, orders: Orders, what: str) -> Done:
    problem = Problem(f"a fault in gearcheck, not in the spec: {what}", task.path)
    return _done(summarise_problems(task.path, [problem]), orders)._replace(status=OUR_FAULT)


def _done(summary: Summary, orders: Orders, files: tuple[bytes, ...] = ()) -> Done:
    entries = [FORMATS[name].entry(summary) for name in orders.formats]
    summary["values"], summary["assumptions"], summary["inputs"], summary["cells"] = {}, [], {}, {}
    if orders.detail == Detail.FINDINGS and len(summary["checks"]) > 1:  # keep the message to the parent small
        most = max(summary["checks"], key=lambda check: (not check["rule"], check["utilisation"] or 0))
        summary["checks"] = [check for check in summary["checks"] if stands_out(check) or check is most]
    return Done(EXIT_STATUS[summary["verdict"]], summary, entries, files)


def _compare(summary: Summary, baseline: bytes, result: Result | None) -> None:
    try:
        old = json.loads(baseline)
        if old and old["verdict"] not in EXIT_STATUS:
            raise ValueError
        summary["before"] = old["verdict"] if old else None
        summary["changes"] = changes_since(old, result) if result and old and old["verdict"] != "error" else []
    except (AttributeError, KeyError, TypeError, ValueError, OverflowError):
        raise BadInput([Problem("its entry in the baseline is damaged", summary["path"])]) from None


def _files(result: Result, orders: Orders) -> tuple[bytes, ...]:
    if orders.report is None:
        return ()
    from gearbox_cli.report.paper import parts_list

    report = api.report(result, *orders.report)
    if not orders.parts:
        return (report,)
    return report, csv_text(parts_list(result, orders.report.lang)).encode("utf-8-sig")  # Excel needs the mark
