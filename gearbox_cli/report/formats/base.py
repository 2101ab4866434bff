"""What a format is, and the words that all of them use."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from gearbox_cli.reading.problems import Problem
from gearbox_cli.report.data import ChangeData, CheckData, ErrorData, State, Summary, Verdict
from gearbox_cli.report.summary import Detail
from gearbox_cli.sheet.entries import MISSED
from gearbox_cli.sheet.sheet import PLAUSIBLE
from gearbox_cli.units.numerals import format_number

MISSING = "it is in the baseline, but was not among the specs checked"
CHANGED = "Not the file as it is, but with --set"
_MOST_CAUSES = 5


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


@dataclass
class Totals:
    passed: int = 0
    failed: int = 0
    errors: int = 0
    missing: list[str] = field(default_factory=list)  # the designs that only the baseline has
    strict: bool = False

    def add(self, verdict: Verdict) -> None:
        self.passed += verdict == "pass"
        self.failed += verdict == "fail"
        self.errors += verdict == "error"

    @property
    def verdict(self) -> Verdict:
        if self.errors or not (self.passed or self.failed):
            return "error"
        return "fail" if self.failed or (self.strict and self.missing) else "pass"

    def __str__(self) -> str:
        count = self.passed + self.failed + self.errors
        missing = f"; {len(self.missing)} missing" if self.missing else ""
        specs = counted(count, "spec")
        return f"{specs}: {self.passed} pass, {self.failed} fail, {self.errors} with errors{missing}"


class Format(NamedTuple):
    detail: Detail
    head: str
    entry: Callable[[Summary], str]  # an empty one is left out
    separator: str
    tail: Callable[[Totals], str]
    hash_sign: str = "# "  # in place of the # that would start a CI runner's command


def without_commands(text: str, hash_sign: str = "# ") -> str:
    """GitHub's runner obeys `##[` and Azure's `##vso[`, anywhere in a line."""
    return text.replace("##[", f"{hash_sign}#[").replace("##vso[", f"{hash_sign}#vso[")


def _with_unit(value: float, unit: str, digits: int = 4) -> str:
    return format_number(value, digits) + (unit if unit in ("", "°") else f" {unit}")


def sides(check: CheckData) -> tuple[str, str, str]:
    """Value, relation and limit, with as many digits as it takes to tell a near miss from its limit."""
    value, limit, relation = check["value"], check["limit"], check["relation"]
    if value is None or limit is None or relation is None:
        return "", "", ""
    digits, is_missed = 4, check["status"] != "pass"
    while is_missed and digits < 12 and float(format_number(value, digits)) == float(format_number(limit, digits)):
        digits += 1
    shown = MISSED[relation] if is_missed else relation
    return _with_unit(value, check["unit"], digits), shown, _with_unit(limit, check["unit"], digits)


def explanation(check: CheckData) -> str:
    """What is to be said of a check beside its numbers."""
    case = f" in load case {check['case']}" if check["case"] else ""
    note = f": {check['note']}" if check["note"] else ""
    waiver = f" (waived: {check['waiver']})" if check["waiver"] else ""
    return f"{check['title']}{case}{note}{waiver}"


def sentence(check: CheckData) -> str:
    numbers = " ".join(sides(check)).strip()
    return f"{check['id']}: {numbers}{'. ' if numbers else ''}{explanation(check)}"


def label(check: CheckData) -> str:
    return "fail" if check["fails"] else "waived" if check["waiver"] else check["status"]


def findings(summary: Summary) -> list[CheckData]:
    """The checks that are missed or waived, failures first."""
    found = [check for check in summary["checks"] if check["status"] != "pass" or check["waiver"]]
    return sorted(found, key=lambda check: (check["status"] != "fail", not check["fails"]))


def stands_out(check: CheckData) -> bool:
    """What a batch prints of each spec. Implausible input is among it, since the verdict may rest on a slip."""
    return check["fails"] or bool(check["waiver"]) or check["title"] == PLAUSIBLE.title


def governing(summary: Summary) -> Iterator[CheckData]:
    """Of each element that does not fail, the passing check that is used most."""
    by_element: dict[str, list[CheckData]] = {}
    for check in summary["checks"]:
        by_element.setdefault(check["element"], []).append(check)
    sections = list(dict.fromkeys(element.partition(".")[0] for element in by_element))
    for element in sorted(by_element, key=lambda element: sections.index(element.partition(".")[0])):
        passing = [check for check in by_element[element] if check["status"] == "pass" and not check["waiver"]]
        if passing and not any(check["status"] == "fail" for check in by_element[element]):
            yield max(passing, key=lambda check: (not check["rule"], check["utilisation"] or 0))


def most_used(summary: Summary) -> float:
    return max(
        (check["utilisation"] or 0 for check in summary["checks"] if check["fails"] or not check["rule"]), default=0
    )


def not_checked(summary: Summary) -> Iterator[str]:
    """Each reason once; with its element, if it holds for only one."""
    elements: dict[str, list[str]] = {}
    for remark in summary["not_checked"]:
        elements.setdefault(remark["message"], []).append(remark["element"])
    for message, names in elements.items():
        yield message if len(names) > 1 or names == ["drive"] else f"{names[0]}: {message}"


def settings(summary: Summary) -> list[str]:
    return [f"{path}={text}" for path, text in summary["set"].items()]


def movement(change: ChangeData) -> str:
    """`180150 h to 87520 h`, or the same of the limit if only that moved."""
    states: list[State] = [state for state in (change["before"], change["after"]) if state]
    values, limits = ([state["value"] for state in states], [state["limit"] for state in states])
    is_limit = len(states) == 2 and values[0] == values[1] and limits[0] != limits[1]
    numbers = (_with_unit(each, change["unit"]) for each in (limits if is_limit else values) if each is not None)
    return ("limit " if is_limit else "") + " to ".join(numbers)


def reasons(change: ChangeData) -> str:
    causes, more = change["causes"][:_MOST_CAUSES], len(change["causes"]) - _MOST_CAUSES
    return "; ".join(causes) + (f"; and {more} more" if more > 0 else "")


def change_sentence(change: ChangeData) -> str:
    numbers = movement(change)
    return f"{change['id']} {change['change']}{f' ({numbers})' if numbers else ''}, because of {reasons(change)}"


def error_line(error: ErrorData) -> str:
    return str(Problem(**error))


class Annotation(NamedTuple):
    """Something to be said at a line of a file."""

    level: Literal["error", "warning", "note"]
    rule: str
    message: str
    file: str
    line: int
    column: int | None = None
    waiver: str | None = None


def annotations(summary: Summary) -> Iterator[Annotation]:
    path = summary["path"]
    for error in summary["errors"]:
        yield Annotation("error", "bad-input", error["message"], error["file"], error["line"] or 1, error["column"])
    for check in findings(summary):
        level: Literal["error", "warning"] = "error" if check["fails"] else "warning"
        yield Annotation(level, check["id"], sentence(check), path, check["line"], waiver=check["waiver"])
    for change in summary.get("changes", ()):
        if change["change"] not in ("moved", "new"):
            yield Annotation("note", "baseline", change_sentence(change), path, change["line"])
    for setting in settings(summary):
        yield Annotation("warning", "set", f"{CHANGED} {setting}", path, 1)
    if summary["given"]:
        yield Annotation("note", "given", f"Given, not computed: {', '.join(summary['given'])}", path, 1)
