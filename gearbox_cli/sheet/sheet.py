"""The sheet that a check works on. It records, and formats nothing."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import inf, isfinite
from typing import Any, Literal, ParamSpec

from gearbox_cli.sheet.entries import Check, Choice, Given, Heading, Inputs, Log, Remark, Step, Table, Taken
from gearbox_cli.sheet.terms import Criterion, Formula, Term, formula
from gearbox_cli.sheet.text import Text
from gearbox_cli.units.numerals import ROUNDING

P = ParamSpec("P")
_new = tuple.__new__  # a step is written some thousand times a spec, and this skips a Python call
_NONE: Mapping[str, Any] = {}
_ITERATIONS = 200

PLAUSIBLE = Criterion("plausible", "Plausible input", advisory=True, rule=True)


class Refusal(Exception):
    """The method does not cover this design, so its calculation stops and fails."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class BadGiven(Exception):
    def __init__(self, given: Given, message: str) -> None:
        self.given, self.message = given, message


@formula("y", source="")
def _straight_line(x: float, x_1: float, x_2: float, y_1: float, y_2: float) -> float:
    """Linear interpolation."""
    return y_1 + (x - x_1) / (x_2 - x_1) * (y_2 - y_1)


@cache
def _interpolation(term: Term) -> Formula[...]:
    return _straight_line.renamed(term.symbol, term.title).citing(term.source)


@cache
def _input_term(kind: type[Inputs], key: str, symbol: str) -> tuple[Term, tuple[float, float] | None]:
    title, unit, usual = kind.describe(key)
    return Term(symbol, unit, title, digits=6), usual


class Sheet:
    """The page of one element, of one of its parts, or of either in one load case. All share one log.

    Each value that a sheet returns is a float object of its own. So an argument tells by its identity which step it
    came from, at no cost while running: pass values on as they are, and do all arithmetic in formulas.
    """

    def __init__(self, log: Log, id: str, owner: Any = None, parent: "Sheet | None" = None) -> None:
        self.log = log
        self.id = id
        self.owner = owner  # its part of the spec, if it has one
        self.parent = parent
        self.case: str | None = parent.case if parent else None
        self.label: Text | None = None
        self.brief = False  # a table stands for it in the report
        self._parts: dict[str, Sheet] = {}
        self._cases: dict[str, Sheet] = {}
        self._taken: dict[str, float] = {}
        self.sources: dict[int, Inputs] = parent.sources if parent else {}  # all that its element has taken from
        self._given: dict[str, Given] = {}
        if owner is not None and (owner.given or owner.expect):
            self._given = {key: Given(owner, key) for key in owner.given}
            log.keeps_steps = True  # they are held against the steps

    @property
    def suffix(self) -> str:
        return f"@{self.case}" if self.case else ""

    @property
    def element(self) -> "Sheet":
        return self.parent.element if self.parent else self

    def lineage(self) -> "Iterator[Sheet]":
        """This sheet and those that it lies in."""
        yield self
        if self.parent:
            yield from self.parent.lineage()

    def family(self) -> "Iterator[Sheet]":
        """This sheet and those of its parts."""
        yield self
        for part in self._parts.values():
            yield from part.family()

    def part(self, name: str, owner: Any = None, label: Text | None = None) -> "Sheet":
        """The sheet `<id>.<name>`: a gear, a notch. `owner` brings its own `given` and `expect`."""
        if self.case and self.parent:
            return self.parent.part(name, owner, label).in_case(self.case)
        if name not in self._parts:
            part = self._parts[name] = Sheet(self.log, f"{self.id}.{name}", owner, self)
            part.label = label
            if given := self._given:
                named = {key.removeprefix(f"{name}."): at for key, at in given.items() if key.startswith(f"{name}.")}
                part._given = given | named | part._given
        return self._parts[name]

    def in_case(self, case: str | None) -> "Sheet":
        """The sheet whose ids end in `@<case>`; this very sheet where there is only one load case."""
        if case is None or case == self.case:
            return self
        if case not in self._cases:
            sheet = self._cases[case] = Sheet(self.log, self.id, None, self)
            sheet.case, sheet.label = case, self.label
            named = {key.removesuffix(f"@{case}"): at for key, at in self._given.items() if key.endswith(f"@{case}")}
            sheet._given = self._given | named
        return self._cases[case]

    def discard(self) -> None:
        """Cut its parts and load cases loose, once nothing reads them any more."""
        for inner in (*self._parts.values(), *self._cases.values()):
            inner.parent = None
            inner.discard()

    # Values

    def apply(self, formula: Formula[P], /, *_: P.args, **arguments: P.kwargs) -> float:
        """Compute a formula, from keyword arguments."""
        if self._given and formula.symbol in self._given:
            return self.given(formula)
        try:
            value = formula.compute(**arguments) + 0.0  # type: ignore[call-arg]
        except (ArithmeticError, ValueError):
            value = inf
        if type(value) is not float or not isfinite(value):
            value = _real(value, formula)
        if self.log.keeps_steps:
            self.log.append(_new(Step, (self, formula, value, arguments, None, None)))
        return value

    def solve(self, formula: Formula[P], /, *_: P.args, **arguments: P.kwargs) -> float:
        """Iterate a formula that has its own symbol among its parameters, starting from the value passed for it."""
        compute: Any = formula.compute
        unknown = formula.symbol
        if unknown in self._given:
            return self.given(formula)
        for _attempt in range(_ITERATIONS):
            previous: Any = arguments[unknown]
            try:
                arguments[unknown] = value = compute(**arguments)
            except (ArithmeticError, ValueError):
                break
            if abs(value - previous) <= 1e-10 * abs(value):
                return self._write(formula, value, arguments, Text("by iteration"), None)
        raise Refusal(Text("the iteration for {symbol} does not settle", symbol=unknown))

    def record(self, term: Term, value: float, note: Text, /, **rests_on: float | Sequence[float]) -> float:
        """A value from a table, a case or a numerical model. The note says which; `rests_on` is what chose it."""
        return self._write(term, value, rests_on, note, None)

    def record_all(self, terms: Sequence[Term], values: Sequence[float], note: Text) -> None:
        """A row of a table that is there to be read. Nothing rests on it, so `given` leaves it alone."""
        if self.log.keeps_steps:
            for term, value in zip(terms, values, strict=True):
                self.log.append(_new(Step, (self, term, value + 0.0, _NONE, note, None)))

    def interpolate(self, term: Term, x: float, table: Sequence[tuple[float, float]]) -> float:
        """A plain number from rows (x, y), by a straight line. The caller decides what happens beyond their ends."""
        if not table[0][0] <= x <= table[-1][0] and not self.is_given(term):
            raise Refusal(Text("{x} lies outside the table for {symbol}", x=x, symbol=term.symbol))
        index = min(max(bisect_left(table, x, key=lambda row: row[0]), 1), len(table) - 1)
        (x_1, y_1), (x_2, y_2) = table[index - 1], table[index]
        return self.apply(_interpolation(term), x=x, x_1=x_1, x_2=x_2, y_1=y_1, y_2=y_2)

    def take(self, inputs: Inputs, key: str, symbol: str = "") -> float:
        """A number from the spec or a catalogue row, written once. A default is listed as an assumption."""
        symbol = symbol or key
        if symbol in self._taken:
            return self._taken[symbol]
        term, usual = _input_term(type(inputs), key, symbol)
        value, identity = getattr(inputs, key), id(inputs)
        self.sources[identity] = inputs
        self.log.taken.add((identity, key))
        if value is None and not self.is_given(term):
            raise Refusal(Text("{key} is needed, but neither the spec nor the catalogue has it", key=key))
        origin = _new(Taken, (inputs, key)) if self.log.keeps_steps else None
        value = self._taken[symbol] = self._write(term, value, _NONE, None, origin)
        if usual and not usual[0] <= value <= usual[1]:
            self.warn_of_unusual(Taken(inputs, key), symbol, value)
        return value

    def warn_of_unusual(self, origin: Taken, symbol: str, value: float) -> None:
        _, unit, usual = origin.inputs.describe(origin.key)
        low, high = map(unit.of, usual or ())
        note = Text(
            "{key}: {value} is unusual ({low} to {high})", key=origin.key, value=unit.of(value), low=low, high=high
        )
        self.log.append(Check(self, PLAUSIBLE.about(symbol), "warn", note=note, origin=origin))

    def mention(self, inputs: Inputs, *keys: str) -> None:
        """List inputs that are no numbers. Those that are defaults become assumptions."""
        for key in keys:
            self.log.taken.add((id(inputs), key))
            if self.log.keeps_steps:
                self.log.append(Choice(self, Taken(inputs, key)))

    def is_given(self, term: Term) -> bool:
        """For leaving out the steps that only lead up to a given value."""
        return term.symbol in self._given

    def given(self, term: Term) -> float:
        """The value of a term that `is_given`."""
        given = self._given[term.symbol]
        try:
            value: float = given.owner.given[given.key].value(term.unit) + 0.0
        except ValueError as error:
            raise BadGiven(given, str(error)) from None
        if value < 0:  # a negative load or factor would slip under every upper limit
            raise BadGiven(given, "a given value cannot be negative")
        self.log.append(Step(self, term, value, _NONE, None, given))
        return value

    def _write(
        self, term: Term, value: float, arguments: Mapping[str, Any], note: Text | None, origin: Taken | None
    ) -> float:
        if self._given and term.symbol in self._given:
            return self.given(term)
        value += 0.0
        if type(value) is not float or not isfinite(value):
            value = _real(value, term)
        if self.log.keeps_steps:
            self.log.append(_new(Step, (self, term, value, arguments, note, origin)))
        return value

    # Verdicts

    def require(
        self,
        criterion: Criterion,
        value: float,
        *,
        at_least: float | None = None,
        at_most: float | None = None,
        equal_to: float | None = None,
        note: Text | None = None,
    ) -> bool:
        """Judge a value against one limit. Of the same check in several load cases, the worst counts."""
        relation: Literal["≥", "≤", "="]
        if at_least is not None:
            relation, limit, holds = "≥", at_least, value >= at_least - abs(at_least) * ROUNDING
        elif at_most is not None:
            relation, limit, holds = "≤", at_most, value <= at_most + abs(at_most) * ROUNDING
        else:
            assert equal_to is not None, "a check needs a limit"
            relation, limit, holds = "=", equal_to, abs(value - equal_to) <= abs(equal_to) * ROUNDING
        if not (isfinite(value) and isfinite(limit)):
            raise Refusal(Text("{symbol} has no finite value for these inputs", symbol=criterion.name))
        if value < 0 and not criterion.rule:
            raise Refusal(Text("{symbol} is negative for these inputs", symbol=criterion.name))
        status = "pass" if holds else "warn" if criterion.advisory else "fail"
        self.log.append(_new(Check, (self, criterion, status, value, relation, limit, note, None, None)))
        return holds

    def flag(self, criterion: Criterion, finding: Text) -> None:
        """A check that is missed, and has no number to show for it."""
        self.log.append(Check(self, criterion, "warn" if criterion.advisory else "fail", note=finding))

    # Words

    def heading(self, text: Text) -> None:
        if self.log.keeps_steps:
            self.log.append(Heading(self, text))

    def note(self, text: Text) -> None:
        self.log.append(Remark(self, "note", text))

    def assume(self, text: Text) -> None:
        """An assumption that is not the default of a key."""
        self.log.append(Remark(self, "assumption", text))

    def not_checked(self, text: Text) -> None:
        """Say what is not checked, and why."""
        self.log.append(Remark(self, "not checked", text))

    def table(self, title: Text, rows: "Sequence[Sheet]", symbols: Sequence[str]) -> None:
        self.log.append(Table(self, title, rows, symbols))


def _real(value: Any, term: Term) -> float:
    """A numpy scalar as a float. Infinity, NaN and the complex power of a negative number are refused."""
    if isinstance(value, complex) or not isfinite(value):
        raise Refusal(Text("{symbol} has no finite value for these inputs", symbol=term.symbol))
    return float(value)
