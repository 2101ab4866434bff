"""What changed since a baseline, and why."""

from math import isclose
from typing import Any

from gearbox_cli.catalog import Row
from gearbox_cli.reading.problems import dotted
from gearbox_cli.report.data import Change, ChangeData, State
from gearbox_cli.report.summary import printable, typed_inputs
from gearbox_cli.result import Result, Source
from gearbox_cli.sheet.entries import Check, Step
from gearbox_cli.sheet.sheet import PLAUSIBLE
from gearbox_cli.units.numerals import format_number
from gearbox_cli.units.quantities import read_quantity

_NOISE = 1e-6  # between machines
_NO_CALCULATION = ("name", "project", "author", "revision", "date", "checked_by", "catalogs")
_UNEXPLAINED = "something that the baseline does not record, such as the version of gearcheck"
_ORDER: tuple[Change, ...] = ("newly fails", "newly warns", "newly passes", "gone", "new", "moved")


def changes_since(old: dict[str, Any], result: Result) -> list[ChangeData]:
    """`old` is the spec's entry in an earlier JSON output."""
    before = {check["id"]: check for check in old["checks"]}
    causes: _Causes | None = None
    changes: list[ChangeData] = []
    for check in result.checks:
        was, now = before.pop(check.id, None), _state(check)
        if change := _change(was, now):
            causes = causes or _Causes(old, result)
            changes.append(
                _entry(check.id, change, was, now, check.criterion.unit.symbol, result.line(check), causes.of(check))
            )
    for id, was in before.items():
        causes = causes or _Causes(old, result)
        changes.append(_entry(id, "gone", was, None, was["unit"], 1, causes.near(id)))
    return sorted(changes, key=lambda change: _ORDER.index(change["change"]))


def _entry(id: str, change: Change, was: Any, now: State | None, unit: str, line: int, causes: list[str]) -> ChangeData:
    before: State | None = {"status": was["status"], "value": was["value"], "limit": was["limit"]} if was else None
    return {
        "id": printable(id),
        "change": change,
        "before": before,
        "after": now,
        "unit": printable(unit),
        "line": line,
        "causes": [printable(cause) for cause in causes],
    }


def _state(check: Check) -> State:
    value, limit = (None if each is None else each / check.criterion.unit for each in (check.value, check.limit))
    return {"status": check.status, "value": value, "limit": limit}


def _change(was: Any, now: State) -> Change | None:
    if was is not None and was["status"] == now["status"]:
        return "moved" if _differ(was["value"], now["value"]) or _differ(was["limit"], now["limit"]) else None
    if now["status"] == "pass":
        return "newly passes" if was else "new"
    return "newly fails" if now["status"] == "fail" else "newly warns"


def _differ(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else not isclose(old, new, rel_tol=_NOISE, abs_tol=1e-9)


class _Causes:
    """Follows each value that changed down to the inputs that changed."""

    def __init__(self, old: dict[str, Any], result: Result) -> None:
        self.result = result
        was, now = old.get("inputs", {}), typed_inputs(result)
        paths = now | was if was else {}  # a baseline without its inputs shows no edit
        self.edits = {
            path: _edit(path, was.get(path), now.get(path))
            for path in paths
            if was.get(path) != now.get(path) and not path.startswith(_NO_CALCULATION)
        }
        self.edits |= _updates(old.get("cells", {}), result)
        self.untraced = dict(self.edits)  # of words and of the layout, which reach the steps by no number
        self.by_step: dict[int, dict[str, None]] = {}
        inputs = []
        for id_, step in result.steps.items():
            value = old["values"].get(id_, {}).get("value")
            source = result.source(step.origin) if step.origin else None
            is_changed = _differ(value, step.value / step.term.unit)
            if source and source.kind != "default":
                self.untraced.pop(_cell_name(source.row, source.path[-1]) if source.row else dotted(source.path), None)
            if is_changed:
                inputs.append((step, source, value))
        for step, source, value in inputs:
            own = {self._input(step, source, value): None} if source else self._behind(step)
            self.by_step[id(step)] = own or dict.fromkeys(self.untraced.values())

    def of(self, check: Check) -> list[str]:
        waiver = self.edits.get(f"waivers.{check.id}")
        if check.criterion.title == PLAUSIBLE.title and not (check.origin or waiver):  # it names its row itself
            return [str(check.note)]
        return [*self._behind(check), *filter(None, [waiver])] or self.near(check.id)

    def near(self, id: str) -> list[str]:
        """Where no number shows the way: the edits of the same element, or else all that may matter."""
        element = ".".join(id.split(".")[:2]) + "."
        own = [edit for path, edit in self.edits.items() if path.startswith(element)]
        return own or list(self.untraced.values()) or list(self.edits.values()) or [_UNEXPLAINED]

    def _behind(self, entry: Step | Check) -> dict[str, None]:
        return {cause: None for step in self.result.rests_on(entry) for cause in self.by_step.get(id(step), ())}

    def _input(self, step: Step, source: Source, old: float | None) -> str:
        # Another part or size in the spec changes many figures at once, and is the one cause of them all.
        paths = (dotted(source.path[:length]) for length in range(len(source.path), 0, -1))
        if edit := next((self.edits[path] for path in paths if path in self.edits), None):
            return f"{edit} (line {self.result.spec.document.position(source.path)[0]})"
        unit, what = step.term.unit, dotted(source.path)
        if row := source.row:
            cell = self.result.spec.catalog.cells(type(row), row.like or row.name)[str(source.path[-1])]
            unit, what = read_quantity(cell.text).unit or unit, _cell_name(row, source.path[-1])
        was = "nothing" if old is None else format_number(old * step.term.unit / unit, 6)
        where = "the default" if source.kind == "default" else f"{source.file}:{source.line or ''}".rstrip(":")
        return f"{what} from {was} to {unit.label(format_number(step.value / unit, 6))} ({where})"


def _cell_name(row: Row, key: str | int) -> str:
    return f"{row.like or row.name}: {key}"


def _updates(before: dict[str, dict[str, str]], result: Result) -> dict[str, str]:
    """What changed in the catalogue rows that both runs used."""
    updates = {}
    for name, cells in result.cells().items():
        for key in {**cells, **before[name]} if name in before else ():
            what, was, cell = f"{name}: {key}", before[name].get(key), cells.get(key)
            if cell is None:
                updates[what] = _edit(what, was, None)
            elif was != cell.text and (was is None or not cell.says(was)):
                updates[what] = f"{_edit(what, was, cell.text)} ({cell.file}:{cell.line})"
    return updates


def _edit(path: str, was: str | None, now: str | None) -> str:
    if was is None:
        return f"{path} set to {now}"
    return f"{path} removed" if now is None else f"{path} from {was} to {now}"
