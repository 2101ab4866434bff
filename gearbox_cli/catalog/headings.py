"""What the headings of a user's table mean to one kind of part. The names themselves live on the row models."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from gearbox_cli.catalog.catalog import Row
from gearbox_cli.reading.model import choices_in, unit_of
from gearbox_cli.units import Unit
from gearbox_cli.units.quantities import NEEDS_UNIT
from gearbox_cli.units.spellings import find_unit, similar_unit

EMPTY = frozenset({"", "-", "--", "---", "–", "—", "−", "n/a", "N/A", "n.a.", "k.A.", "k. A."})
_LONGEST = 80
_LETTERS = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"}
    | {"σ": "sigma", "α": "alpha", "ν": "nu", "ρ": "rho"}
    | dict.fromkeys(" _.,:-–()*'’/Ø⌀", "")
)
_BRACKETED = re.compile(r"(.*?)[ /,]*(?:\[(?:in )?(.*)\]|\((?:in )?([^()]*)\))")
_BEFORE_UNIT = re.compile(r" in | ?[/,_] ?| ")
_DIMENSION = re.compile(r"[bdt]\d?", re.IGNORECASE)
_MULTIPLE = re.compile(r"[\[(]?(?:[x×·*] ?10+|[x×·*]? ?10(?:[²³⁴⁶]|\^\d))[\])]?")
_HEADING_UNITS = ("kw", "rpm", "1/min", "min-1", "r/min", "u/min")  # alone, Hz is the mains, and W may be a width
PASS_OVER = 'or put "#" before its heading to have it passed over'


class Heading(NamedTuple):
    """What a header of one or more lines has above a column."""

    levels: Sequence[str]  # its own texts, from the top
    unit_below: str = ""
    group: str = ""  # a text that spans it and its neighbours
    unit_beside: str = ""  # to the left, in a line of units that is empty here


class Column(NamedTuple):
    at: int
    heading: str
    key: str | None  # None if the kind has no such column
    name: str  # the heading without its unit
    unit: str


def squash(name: str) -> str:
    """`C₀`, `C_0` and `C 0` are `C0`. The case stays."""
    return unicodedata.normalize("NFKC", name).translate(_LETTERS)


def is_unit(text: str) -> bool:
    return kind_of(text) is not None


def kind_of(spelling: str) -> str | None:
    """What a unit measures, in whichever letter case."""
    cases = spelling, spelling.lower(), spelling[:1].lower() + spelling[1:].upper()
    unit = next(filter(None, map(find_unit, cases)), None) if spelling else None
    return unit.kind if unit else None


def unit_for(spelling: str, wanted: Unit) -> Unit | None:
    """In a heading, `KN` and `mpa` can mean one thing only; `mN` and `mW` cannot."""
    if (unit := find_unit(spelling)) is not None and unit.kind == wanted.kind:
        return unit
    similar = similar_unit(spelling, wanted.kind)
    return None if similar is None or similar.symbol in ("MN", "MW") else similar


class Vocabulary:
    """The columns of a kind, and all that they are called."""

    def __init__(self, kind: type[Row]) -> None:
        self.kind = kind
        fields = {key: kind.model_fields[name] for key, name in kind.keys().items() if key != "like"}
        self.required = [key for key, field in fields.items() if field.is_required()]
        self.units: dict[str, Unit] = {}  # of the figures
        self.choices: dict[str, dict[str, str]] = {}
        self._keys: dict[str, str] = {}
        for key, field in fields.items():
            if unit := unit_of(field):
                self.units[key] = unit
            self.choices[key] = {
                squash(word).casefold(): choice
                for choice in choices_in(field.annotation)
                for word in (choice, *_listed(kind.synonyms.get(choice, "")))
            }
            for name in (field.title or key, *_listed(Row.headings.get(key, "")), *_listed(kind.headings.get(key, ""))):
                self._keys[squash(name)] = key
        self._keys |= {squash(key): key for key in fields}
        self._folded: dict[str, set[str]] = {}
        for name, key in self._keys.items():
            self._folded.setdefault(name.casefold(), set()).add(key)
        self._foreign = {squash(name).casefold() for name in _listed(f"{Row.foreign}, {kind.foreign}")}

    def key(self, name: str) -> str | None:
        """`Cr`, `dynamic load rating` and `Dynamic load rating, C` are all `C`."""
        if (key := self._named(name)) or len(words := name.split()) < 2:
            return key
        for symbol, rest in ((words[-1], words[:-1]), (words[0], words[1:])):
            if (key := self._named(symbol)) and key == self._named(" ".join(rest)):
                return key
        return None

    def _named(self, name: str) -> str | None:
        if (name := squash(name)) in self._keys:
            return self._keys[name]
        keys = self._folded.get(name.casefold(), set())
        if len(keys) != 1 or _DIMENSION.fullmatch(name):
            return None
        (key,) = keys
        # A lone letter in the other case is another symbol, unless a unit must confirm it.
        return key if len(name) > 1 or (key in self.units and self.units[key].kind in NEEDS_UNIT) else None

    def columns(self, headings: Sequence[Heading]) -> list[Column]:
        columns = [self.column(index, heading) for index, heading in enumerate(headings)]
        for index, column in enumerate(columns):  # a motor's power may stand under a bare `kW`
            is_bare = not column.key and column.heading.lower() in _HEADING_UNITS
            keys = self._measured_in(column.heading) if is_bare else []
            if len(keys) == 1 and all(other.key != keys[0] for other in columns):
                columns[index] = column._replace(key=keys[0], name=keys[0], unit=column.heading)
        return columns

    def column(self, index: int, written: Heading) -> Column:
        levels, unit_below, group, _ = written
        heading = " ".join(levels)[:_LONGEST]
        readings = [each for text in (heading, *reversed(levels)) for each in _readings(text[:_LONGEST])]
        for name, unit in _readings(f"{group} {levels[-1]}"[:_LONGEST]) if group else ():
            if squash(name).casefold() in self._foreign:  # `oil` under `Reference speed`
                return Column(index, heading, None, name, unit)
        known = ((self.key(name), name, unit) for name, unit in readings if not heading.startswith("#"))
        foreign = (each for each in readings if squash(each[0]).casefold() in self._foreign)
        name, unit = next(foreign, None) or next((each for each in readings if each[1]), (heading, ""))
        key, name, unit = next((each for each in known if each[0]), (None, name, unit))
        unit = "" if unit in EMPTY or unit == "1" else unit
        if unit and unit_below and unit != unit_below:
            unit = f"{unit} or {unit_below}"  # which is refused, as is a multiple
        unit = " ".join([unit or unit_below or self._shared_unit(key, written), *filter(_MULTIPLE.fullmatch, levels)])
        return Column(index, heading, key, name, unit.strip())

    def _shared_unit(self, key: str | None, written: Heading) -> str:
        """One that is written once for several columns, if it fits this one."""
        wanted = self.units.get(key or "")
        shared = (*(unit for _, unit in _readings(written.group[:_LONGEST])), written.unit_beside)
        return next((unit for unit in shared if unit and wanted and unit_for(unit, wanted)), "")

    def _measured_in(self, spelling: str) -> list[str]:
        """The keys of loads, strengths and speeds that have such a unit."""
        units = self.units.items() if spelling else ()
        return [key for key, unit in units if unit.kind in NEEDS_UNIT and unit_for(spelling, unit) is not None]

    def is_foreign(self, column: Column) -> bool:
        return column.heading.startswith("#") or squash(column.name).casefold() in self._foreign

    def resembles(self, column: Column, present: set[str]) -> list[str]:
        """The keys that an unknown column may be meant for. A column that resembles none is plainly foreign."""
        name = squash(column.name).casefold()
        if not name or self.is_foreign(column):
            return []
        # A load or a strength is never passed over, even beside a column that it resembles.
        same_unit = self._measured_in(column.unit)
        wanted = same_unit or {key for keys in self._folded.values() for key in keys} - present
        names = {each: key for each, keys in self._folded.items() for key in sorted(keys) if key in wanted}
        words = re.split(r"[ _]", column.name)
        near = (
            *get_close_matches(name, names, 1, 0.8),
            *(word.casefold() for word in (words[0], words[-1]) if self._keys.get(word) in self.units),
            *(each for each in names if len(each) < 4 and _is_variant(name, each)),
        )
        return next(([names[each]] for each in near if each in names), same_unit)


@cache
def vocabulary(kind: type[Row]) -> Vocabulary:
    return Vocabulary(kind)


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to split a heading into a name and a unit."""
    yield heading, ""
    if match := _BRACKETED.fullmatch(heading):
        yield match[1], (match[2] or match[3] or "").strip()
    for gap in _BEFORE_UNIT.finditer(heading):
        if is_unit(unit := heading[gap.end() :]):
            yield heading[: gap.start()], unit


def _is_variant(name: str, symbol: str) -> bool:
    """`Cx`, `C00` and `Y3` are variants of `C`, `C0` and `Y1`."""
    return name[0] == symbol[0] and len(name) <= len(symbol) + 1


def _listed(names: str) -> list[str]:
    return [name for each in names.split(",") if (name := each.strip())]
