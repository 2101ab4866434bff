"""The summary in a terminal. It fits 80 columns, and needs neither colour nor Unicode."""

import os
import unicodedata
from functools import cached_property
from textwrap import wrap
from typing import TYPE_CHECKING, TextIO

from gearbox_cli.report.data import ChangeData, CheckData, Summary
from gearbox_cli.report.formats.base import (
    MISSING,
    Totals,
    counted,
    explanation,
    findings,
    governing,
    most_used,
    movement,
    not_checked,
    reasons,
    settings,
    sides,
    stands_out,
    without_commands,
)

if TYPE_CHECKING:
    from rich.console import Console

WIDTH = 80
_ID, _NUMBER, _BAR = 36, 11, 5
_MOST_EFFECTS = 8
_STYLES = {"PASS": "green", "WARN": "yellow", "WAIV": "magenta", "FAIL": "bold red", "ERROR": "bold red"}
_ASCII = str.maketrans(
    {"≥": ">=", "≤": "<=", "≠": "!=", "·": "*", "×": "x", "−": "-", "µ": "u", "°": " deg", "Ø": "dia ", "±": "+-"}
    | {"█": "#", "░": ".", "ß": "ss", "√": "sqrt "}
)


def silence(stream: TextIO) -> None:
    """A reader that goes away, as `head` does, changes neither the work nor the exit status."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _columns(text: str) -> int:
    """As rich counts them, which a log does not load."""
    letters = (letter for letter in text if not unicodedata.combining(letter))
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in letters)


class Terminal:
    def __init__(self, stream: TextIO) -> None:
        self.stream = stream
        self.has_unicode = (stream.encoding or "utf-8").lower().startswith("utf")
        self.is_styled = stream.isatty() or bool(os.environ.get("FORCE_COLOR"))

    @cached_property
    def console(self) -> "Console":
        """Only for a person: a log has no colours, and is written faster without rich."""
        from rich.console import Console

        console = Console(file=self.stream, highlight=False, markup=False, emoji=False)
        console.on_broken_pipe = lambda: silence(self.stream)  # type: ignore[method-assign]
        return console

    def text(self, text: str) -> str:
        """As this console can show it. A CI runner takes a line that starts with `::` or `##[` for a command."""
        if not (text.isascii() or self.has_unicode):
            letters = unicodedata.normalize("NFKD", text.translate(_ASCII))
            text = "".join(c for c in letters if not unicodedata.combining(c)).encode("ascii", "replace").decode()
        return without_commands(text.replace("::", ": :"))

    def line(self, *pieces: str | tuple[str, str]) -> None:
        styled = (
            (self.text(piece), "") if isinstance(piece, str) else (self.text(piece[0]), piece[1]) for piece in pieces
        )
        if self.is_styled:
            from rich.text import Text

            line = Text.assemble(*styled)
            line.rstrip()
            self.console.print(line, soft_wrap=True)
            return
        try:
            self.stream.write("".join(words for words, _ in styled).rstrip() + "\n")
            self.stream.flush()
        except BrokenPipeError:
            silence(self.stream)

    def paragraph(self, text: str, indent: int = 0, style: str = "", first: str = "") -> None:
        start = first.ljust(indent)
        for line in wrap(
            self.text(text), WIDTH, initial_indent=start, subsequent_indent=" " * indent, break_on_hyphens=False
        ):
            self.line((line, style))

    def spec(self, summary: Summary) -> None:
        """One spec in full: what is missed, then each element's governing check, then the verdict."""
        self.paragraph(summary["name"], style="bold")
        self.line()
        self.line((f"{'':5}{'Check':{_ID}}{'Value':>{_NUMBER}}    {'Limit':{_NUMBER}}  Utilisation", "dim"))
        for check in findings(summary):
            self.check(check)
        for check in governing(summary):
            self.check(check)
        self.line()
        if "before" in summary:
            unchanged = "No change since the baseline." if summary["before"] else "Not in the baseline."
            self.line("Since the baseline:" if summary["changes"] else unchanged)
            self.changes(summary["changes"])
            self.line()
        for index, setting in enumerate(settings(summary)):
            self.paragraph(setting, 13, "cyan", first="" if index else "With --set:")
        if summary["given"]:
            self.paragraph(", ".join(summary["given"]), 13, "cyan", first="Given:")
        for index, message in enumerate(not_checked(summary)):
            self.paragraph(message, 13, "dim", first="" if index else "Not checked:")
        counts, label = summary["counts"], summary["verdict"].upper()
        warnings = counted(counts["warn"], "warning")
        fails_by_warning = any(check["fails"] and check["status"] == "warn" for check in summary["checks"])
        self.line()
        self.line(
            (f" {label} ", f"reverse {_STYLES[label]}"),
            f" {counts['pass']} passed, {counts['fail']} failed, {warnings}",
            ", with --strict" if fails_by_warning else "",
            (", with --set" if summary["set"] else "", "cyan"),
        )

    def spec_in_batch(self, summary: Summary) -> None:
        """One line, and one more for each check that stands out."""
        label, counts = summary["verdict"].upper(), summary["counts"]
        most = most_used(summary)
        facts = [f"{most:.0%} used"] if most else []
        if counts["warn"]:
            facts.append(f"{counts['warn']} warn")
        if summary["given"]:
            facts.append(f"{len(summary['given'])} given")
        if summary.get("before", summary["verdict"]) != summary["verdict"]:
            facts.append(f"was {summary['before']}" if summary["before"] else "new")
        self.line((f"{label:6}", _STYLES[label]), summary["path"], (f"  {', '.join(facts)}", "dim"))
        for setting in settings(summary):
            self.paragraph(f"with --set {setting}", 6, "cyan")
        for check in filter(stands_out, findings(summary)):
            self.check(check)
        self.changes(summary.get("changes", []))

    def changes(self, changes: list[ChangeData]) -> None:
        """Each cause once, above what it did."""
        by_cause: dict[str, list[ChangeData]] = {}
        for change in changes:
            by_cause.setdefault(reasons(change), []).append(change)
        for cause, effects in by_cause.items():
            self.paragraph(cause, 5, "cyan")
            shown = max(_MOST_EFFECTS, sum(change["change"] != "moved" for change in effects))
            for change in effects[:shown]:
                style = {"newly fails": "red", "newly passes": "green"}.get(change["change"], "")
                words = " ".join(filter(None, (change["id"], movement(change))))
                self.paragraph(words, 20, style, first=f"       {change['change']}")
            if len(effects) > shown:
                self.paragraph(f"and {len(effects) - shown} more that moved", 7, "dim")

    def missing(self, paths: list[str]) -> None:
        for path in paths:
            self.line(("MISSING ", "yellow"), path)
            self.paragraph(MISSING, 7, "dim")

    def totals(self, totals: Totals) -> None:
        label = totals.verdict.upper()
        self.line()
        self.line((f" {label} ", f"reverse {_STYLES[label]}"), f" {totals}")

    def check(self, check: CheckData) -> None:
        label = "FAIL" if check["fails"] else "WAIV" if check["waiver"] else check["status"].upper()
        style, used = _STYLES[label], check["utilisation"]
        name, value, relation, limit = map(self.text, (check["id"], *sides(check)))
        numbers = f"{value:>{_NUMBER}} {relation:^2} {limit:{_NUMBER}}".rstrip()
        overflow = max(len(value) - _NUMBER, 0)
        # A long id may run into the free space before its value; beyond that, it gets a line of its own.
        room = _ID + _NUMBER - len(value) - 1
        if _columns(name) > room:
            self.line((f"{label} ", style), name[: WIDTH - 5])
            self.paragraph(name[WIDTH - 5 :], 5)
            label, name = "    ", ""
        padding = " " * (_ID + _NUMBER - len(value) - _columns(name))
        row = f"{name}{padding}{numbers.lstrip()}".ljust(_ID + 2 * _NUMBER + 4)
        gauge = ""
        if used is not None and not overflow:
            filled = min(round(used * _BAR), _BAR)
            gauge = f"{min(used, 99.99):6.0%} {'█' * filled}{'░' * (_BAR - filled)}"
        if row.strip():
            self.line((f"{label} ", style), row, (gauge[: WIDTH - 5 - len(row)], style))
        if check["status"] != "pass" or check["waiver"]:
            self.paragraph(explanation(check), 7, "dim")
        elif check["case"]:
            self.paragraph(f"in load case {check['case']}", 7, "dim")
