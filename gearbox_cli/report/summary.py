"""A result, or the problems of a bad spec, as plain data."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import Any

from gearbox_cli.reading.problems import KeyPath, Problem, dotted
from gearbox_cli.report.data import CheckData, RemarkData, Summary
from gearbox_cli.result import Result
from gearbox_cli.sheet.entries import Check, Choice, Given, Step, Taken

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Detail(IntEnum):
    """A batch builds no more than its formats print."""

    FINDINGS = 1  # the checks that are missed or waived, and the one that governs
    CHECKS = 2
    VALUES = 3


def printable(text: str) -> str:
    """File names and catalogue cells must not send control characters to a terminal or a log."""
    return text if text.isprintable() else _UNPRINTABLE.sub("?", text)


def summarise(result: Result, detail: Detail = Detail.VALUES) -> Summary:
    checks = result.checks
    if detail == Detail.FINDINGS:
        governing = max(checks, key=lambda check: (not check.criterion.rule, check.utilisation or 0))
        checks = [check for check in checks if check.status != "pass" or check.waiver or check is governing]
    summary: Summary = {
        "path": printable(result.spec.document.file),
        "name": printable(result.name),
        "verdict": result.verdict,
        "checks": [check_data(check, result) for check in checks],
        "values": {},
        "errors": [],
        "counts": {"pass": 0, "warn": 0, "fail": 0} | Counter(check.status for check in result.checks),
        "given": [entry.id for entry in result.log if type(entry) is Step and type(entry.origin) is Given],
        "set": {path: printable(text) for path, text in result.spec.changes.items()},
        "not_checked": _remarks(result, "not checked") if detail > Detail.FINDINGS else [],
        "assumptions": [],
        "inputs": {},
        "cells": {},
    }
    if detail == Detail.VALUES:
        summary["values"] = {id: _value(step) for id, step in result.steps.items()}
        summary["assumptions"] = _remarks(result, "assumption") + _defaults(result)
        summary["inputs"] = typed_inputs(result)
        summary["cells"] = {name: {key: cell.text for key, cell in row.items()} for name, row in result.cells().items()}
    return summary


def summarise_problems(path: str, problems: Iterable[Problem]) -> Summary:
    return {
        "path": printable(path),
        "name": printable(path),
        "verdict": "error",
        "checks": [],
        "values": {},
        "errors": [
            {"message": printable(message), "file": printable(file or path), "line": line, "column": column}
            for message, file, line, column in problems
        ],
        "counts": {"pass": 0, "warn": 0, "fail": 0},
        "given": [],
        "set": {},
        "not_checked": [],
        "assumptions": [],
        "inputs": {},
        "cells": {},
    }


def typed_inputs(result: Result) -> dict[str, str]:
    def leaves(node: Any, path: KeyPath) -> Iterator[tuple[str, str]]:
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            if isinstance(value, str):
                yield dotted((*path, key)), value
            else:
                yield from leaves(value, (*path, key))

    return dict(leaves(result.spec.document.root, ()))


def check_data(check: Check, result: Result) -> CheckData:
    criterion, unit = check.criterion, check.criterion.unit
    return {
        "id": check.id,
        "status": check.status,
        "value": None if check.value is None else check.value / unit,
        "limit": None if check.limit is None else check.limit / unit,
        "unit": unit.symbol,
        "utilisation": check.utilisation,
        "line": result.line(check),
        "element": check.sheet.element.id,
        "title": criterion.title,
        "relation": check.relation,
        "case": check.sheet.case,
        "note": printable(str(check.note)) if check.note else None,
        "waiver": check.waiver,
        "fails": result.fails(check),
        "rule": criterion.rule,
    }


def _value(step: Step) -> dict[str, Any]:
    value = {"value": step.value / step.term.unit, "unit": step.term.unit.symbol}
    return value | {"given": True} if type(step.origin) is Given else value


def _remarks(result: Result, kind: str) -> list[RemarkData]:
    distinct = dict.fromkeys((remark.sheet.element.id, printable(str(remark.text))) for remark in result.remarks(kind))
    return [{"element": element, "message": message} for element, message in distinct]


def _defaults(result: Result) -> list[RemarkData]:
    defaults: dict[tuple[str, str], None] = {}
    for entry in result.log:
        if isinstance(entry, Step | Choice) and isinstance(entry.origin, Taken):
            model, key = entry.origin
            if not model.states(key):
                value = entry.term.unit.of(entry.value) if isinstance(entry, Step) else getattr(model, key)
                defaults[entry.sheet.element.id, f"{model.describe(key).title}: {value} (default)"] = None
    return [{"element": element, "message": message} for element, message in defaults]
