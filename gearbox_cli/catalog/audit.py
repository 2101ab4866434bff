"""The rows of a table that cannot be right, or are unlikely to be."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gearbox_cli.catalog.catalog import Catalog, Row, row_of
from gearbox_cli.catalog.shelf import Cells
from gearbox_cli.catalog.tables import Table
from gearbox_cli.catalog.updates import Update
from gearbox_cli.reading.problems import Problem


class Audit(NamedTuple):
    title: str
    rows: dict[str, int]  # counted by what they are
    passed_over: list[str]
    findings: list[Problem]


def audit_built_in() -> Iterator[Audit]:
    catalog = Catalog()
    for table, kind in sorted(Row.kinds.items()):
        shelf = catalog.shelf(kind)
        findings = [finding for key in shelf.keys for finding in _findings(catalog, kind, key, shelf.cells(key))]
        yield Audit(table, {"built in": len(shelf.keys)}, [], findings)


def audit(tables: Iterable[Table]) -> Iterator[Audit]:
    """Each table, laid over those before it. Raises `BadInput` at one that cannot be read."""
    catalog = Catalog()
    for table in tables:
        update, rows = Update(table, catalog), dict[str, int]()
        findings: list[Problem] = []
        for (kind, key), cells in update.rows.items():
            what = f"{'new' if (kind, key) in update.new else 'updated'} in {kind.table}"
            rows[what] = rows.get(what, 0) + 1
            findings += _findings(catalog, kind, key, cells)
        findings += (
            Problem(f"{catalog.shelf(kind).name(key)}: {reason}", *cell[1:])
            for kind, key, (_, reason, cell) in update.cautions
            if (kind, key) not in update.rows
        )
        yield Audit(table.file, rows, list(update.passed_over), findings)


def _findings(catalog: Catalog, kind: type[Row], key: str, written: Cells) -> Iterator[Problem]:
    row, faults = row_of(kind, catalog.shelf(kind).cells(key))
    if row:
        reasons = dict(_unusual(row)) | {column: str(reason) for column, reason in catalog.doubts(row)}
        faults = [(column, f"{row.name}: {reason}") for column, reason in reasons.items()]
    for column, message in faults:
        yield Problem(message, *written.get(column, written["name"])[1:])


def _unusual(row: Row) -> Iterator[tuple[str, str]]:
    for key in sorted(row.model_fields_set):
        value = getattr(row, key)
        if isinstance(value, float):
            _, unit, usual = row.describe(key)
            if usual and not usual[0] <= value <= usual[1]:
                yield key, f"{key}: {unit.of(value)} is unusual ({unit.of(usual[0])} to {unit.of(usual[1])})"
