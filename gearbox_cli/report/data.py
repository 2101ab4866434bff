"""The shape of what is said about one spec. It is the JSON's entry for that spec, and every other format reads it."""

from typing import Any, Literal, NotRequired, TypedDict

from gearbox_cli.sheet.entries import Status

Verdict = Literal["pass", "fail", "error"]
Change = Literal["newly fails", "newly passes", "newly warns", "moved", "new", "gone"]


class CheckData(TypedDict):
    id: str
    status: Status
    value: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    line: int
    element: str
    title: str
    relation: str | None
    case: str | None
    note: str | None
    waiver: str | None
    fails: bool  # its status is "fail" or, under --strict, it warns and has no waiver
    rule: bool


class ErrorData(TypedDict):
    message: str
    file: str
    line: int | None
    column: int | None


class RemarkData(TypedDict):
    element: str
    message: str


class State(TypedDict):
    status: Status
    value: float | None
    limit: float | None


class ChangeData(TypedDict):
    id: str
    change: Change
    before: State | None
    after: State | None
    unit: str
    line: int
    causes: list[str]


class Summary(TypedDict):
    path: str
    name: str
    verdict: Verdict
    checks: list[CheckData]
    values: dict[str, dict[str, Any]]
    errors: list[ErrorData]
    counts: dict[str, int]  # of checks, by status
    given: list[str]
    set: dict[str, str]  # what `--set` changed, by dotted path
    not_checked: list[RemarkData]
    assumptions: list[RemarkData]
    inputs: dict[str, str]  # the spec as it was typed, by dotted path
    cells: dict[str, dict[str, str]]  # of the catalogue rows that were used, by part and column
    before: NotRequired[Verdict | None]  # with a baseline; None if the design is not in it
    changes: NotRequired[list[ChangeData]]
