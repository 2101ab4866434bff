"""All rows of one kind, as text: the built-in ones, and what users' tables change or add."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from gearbox_cli import bundle
from gearbox_cli.sheet import Text
from gearbox_cli.units.quantities import read_quantity

# A slash between digits stays: a 62/22 is no 6222.
_SEPARATORS = re.compile(r"[\s\-‐‑–−_]|/(?:(?!\d)|(?<!\d/))")


class Cell(NamedTuple):
    text: str  # with the unit of its column
    file: str
    line: int
    column: int

    def says(self, text: str) -> bool:
        """Whether that is the same figure or word, however it is written."""
        with suppress(ValueError):
            own, other = read_quantity(self.text), read_quantity(text)
            return own.number * (own.unit or 1) == other.number * (other.unit or 1)
        return self.text.casefold() == text.casefold()


Cells = dict[str, Cell]


class Caution(NamedTuple):
    """Why a user's table may have been meant to give a row other figures."""

    about: str
    reason: Text
    cell: Cell


def plain_name(name: str) -> str:
    """`42 CrMo 4` is `42CrMo4`, `14 × 9` is `14x9`, and `8,8` is `8.8`."""
    return _SEPARATORS.sub("", name).replace("×", "x").replace(",", ".").casefold()


class Shelf:
    """Its keys are plain names. Built-in lines are split only when they are asked for, to keep start-up short."""

    def __init__(self, table: str) -> None:
        path = bundle.CATALOGS / f"{table}.csv"
        self._file = str(path)
        self._lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else ["part"]
        header, *rows = (index for index, line in enumerate(self._lines) if line and line[0] != "#")
        self._columns = [heading.removesuffix("]").partition(" [")[::2] for heading in self._split(header)]
        self._columns[0] = "name", ""
        self.keys: dict[str, int | None] = {plain_name(self._name(index)): index for index in rows}
        self.changes: dict[str, Cells] = {}
        self.cautions: dict[str, list[Caution]] = {}

    def find(self, name: str) -> set[str]:
        """The keys of the rows that a name can mean: its own, or else those that it is another name of."""
        key = plain_name(name)
        return {key} if key in self.keys else self._aliases.get(key, set())

    def built_in(self, key: str) -> Cells:
        if (index := self.keys.get(key)) is None:
            return {}
        return {
            name: Cell(f"{text} {unit}".strip(), self._file, index + 1, column)
            for column, ((name, unit), text) in enumerate(zip(self._columns, self._split(index), strict=False), 1)
            if text
        }

    def cells(self, key: str) -> Cells:
        return self.built_in(key) | self.changes.get(key, {})

    def name(self, key: str) -> str:
        index = self.keys[key]
        return self.changes[key]["name"].text if index is None else self._name(index)

    def names(self) -> Iterator[str]:
        return map(self.name, self.keys)

    def source(self, tag: str) -> str:
        """What the head of the built-in table says of a tag; its indented lines go on with the one before."""
        head = "\n".join(line[2:] for line in self._lines if line.startswith("# ")).replace("\n ", "")
        return next((line for line in head.split("\n") if line.startswith(f"{tag}:")), "")

    def put(self, key: str, cells: Cells) -> None:
        """A known row keeps its name, and every cell that is not among these."""
        if key in self.keys:
            cells = {column: cell for column, cell in cells.items() if column != "name"}
        self.keys.setdefault(key, None)
        self.changes.setdefault(key, {}).update(cells)
        self._register(self._aliases, key, {column: cell.text for column, cell in cells.items()})

    @cached_property
    def _aliases(self) -> dict[str, set[str]]:
        aliases: dict[str, set[str]] = {}
        columns = [name for name, _ in self._columns]
        for key, index in self.keys.items():
            if index is not None:
                self._register(aliases, key, dict(zip(columns, self._split(index), strict=False)))
        return aliases

    @staticmethod
    def _register(aliases: dict[str, set[str]], key: str, texts: dict[str, str]) -> None:
        others = map(plain_name, (texts.get("number", ""), *texts.get("aliases", "").split("|")))
        for alias in (key.removeprefix(plain_name(texts.get("maker", ""))), *others):
            if alias and alias != key:
                aliases.setdefault(alias, set()).add(key)

    def _split(self, index: int) -> list[str]:
        line = self._lines[index]
        return next(csv.reader([line])) if '"' in line else line.split(",")

    def _name(self, index: int) -> str:
        line = self._lines[index]
        return self._split(index)[0] if line[0] == '"' else line.partition(",")[0]
