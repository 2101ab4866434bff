"""Finding the headers in a grid, and the kind of part that the rows below each are."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import PurePath
from typing import NamedTuple

from gearbox_cli.catalog.catalog import Row
from gearbox_cli.catalog.headings import (
    EMPTY,
    PASS_OVER,
    Column,
    Heading,
    Vocabulary,
    is_unit,
    squash,
    unit_for,
    vocabulary,
)
from gearbox_cli.catalog.shelf import Cell, Shelf, plain_name
from gearbox_cli.catalog.tables import TITLE_LINES, Grid, Line
from gearbox_cli.reading.problems import BadInput, Problem

SPREADSHEET_ERROR = re.compile(r"#(?:N/A|NV|[A-Z/0]+[!?])")
_NUMBER = re.compile(r"(?!1/)[-+]?[.,]?\d")
_HEADER_LINES = 4
_LONGEST_HEADING = 40  # characters; a longer text is a note, and not worth trying against every kind
_HEADINGS = 2_000  # in one file; each is tried against every kind
_SAMPLE = 200  # rows that tell the kind
_LABELS = ("name", "maker", "source")  # they change no calculation
_UNIT_LABELS = ("unit", "units", "einheit")
NO_HEADER = 'not a table of parts: it needs a header with a "part" column and a figure, such as "part,C [kN]"'

Shelves = Callable[[type[Row]], Shelf]


class Block(NamedTuple):
    """A header and its rows, read as one kind."""

    grid: Grid
    words: Vocabulary
    header: Line
    columns: Sequence[Column]
    part: int  # the index of the column that names the parts
    rows: Sequence[Line]
    title: Sequence[Line] = ()  # what stands above the first header of its grid

    @property
    def used(self) -> dict[str, Column]:
        return {column.key: column for column in self.columns if column.key}

    def problems(self) -> Iterator[Problem]:
        """What is wrong with the header."""
        first: dict[str, Column] = {}
        present = set(self.used)
        for column in self.columns:
            key, wanted = column.key, self.words.units.get(column.key or "")
            if key is None:
                if meant := '" or "'.join(self.words.resembles(column, present)):
                    yield self.problem(
                        f'unknown column "{column.heading}"; did you mean "{meant}"? Rename it, {PASS_OVER}', column
                    )
            elif wanted is not None and column.unit and unit_for(column.unit, wanted) is None:
                example = f"{key} [{wanted.symbol}]" if wanted.symbol else key
                yield self.problem(f'"{column.unit}" is no unit of {key}; write e.g. "{example}", {PASS_OVER}', column)
            elif first.setdefault(key, column) is not column:
                both = f'"{first[key].heading}" and "{column.heading}"'
                yield self.problem(
                    f"{both} both give {'the part' if key == 'name' else key}; remove one, {PASS_OVER}", column
                )
        if not present.difference(_LABELS):
            yield self.problem(
                f"no usable column; {self.words.kind.table} have: {', '.join(self.words.units)}",
                self.columns[self.part],
            )
        elif not self.rows:
            yield self.problem("the table has no rows", self.columns[self.part])

    def problem(self, message: str, column: Column) -> Problem:
        return self.grid.problem(message, self.header, column.at)

    def locate(self, message: str, cell: Cell) -> Problem:
        return self.grid.problem(message, self.header)._replace(line=cell.line, column=cell.column)


@lru_cache(maxsize=1024)
def names_parts(heading: str) -> bool:
    return len(heading) < _LONGEST_HEADING and any(
        vocabulary(kind).key(heading) == "name" for kind in Row.kinds.values()
    )


class Finder:
    """The blocks of one file. Until a header is found, no message quotes the file."""

    def __init__(self, shelves: Shelves) -> None:
        self.shelves = shelves
        self.headings_left = _HEADINGS

    def blocks(self, grid: Grid) -> Iterator[Block]:
        """None for a grid that holds only notes."""
        lines = grid.lines
        start = next((at for at in range(min(len(lines), TITLE_LINES)) if self._is_header(grid, at)), None)
        for line in lines[: TITLE_LINES if start is None else start]:
            if _holds_data(line, self.shelves) or (start is None and _has_figure_heading(line)):
                raise BadInput([grid.problem(NO_HEADER if start is None else "a row above the header", line)])
        title = lines[:start]
        while start is not None:
            own, start = self._table(grid, start)
            yield _block(grid, own, self.shelves)._replace(title=title)

    def _table(self, grid: Grid, start: int) -> tuple[list[Line], int | None]:
        """The lines from one header on, and where the next table starts."""
        own = _levels(grid.lines[start : start + _HEADER_LINES])
        header = [line.texts for line in own]
        marks = {text.casefold() for text in header[0] if names_parts(text)} | {"part"}
        at = start + len(header)
        while at < len(grid.lines):
            line = grid.lines[at]
            if not marks.isdisjoint(map(str.casefold, line.texts)) or _may_head_another_kind(line):
                if (
                    line.texts == header[0]
                    and [each.texts for each in _levels(grid.lines[at : at + _HEADER_LINES])] == header
                ):
                    at += len(header)  # repeated after a page break
                    continue
                if self._is_header(grid, at):
                    return own, at
            own.append(line)
            at += 1
        return own, None

    def _is_header(self, grid: Grid, at: int) -> bool:
        texts, lines = grid.lines[at].texts, grid.lines[at : at + 2 * _HEADER_LINES]
        filled = sum(map(bool, texts))
        could_be = filled > 1 and any(map(names_parts, texts))
        self.headings_left -= max(len(line.texts) for line in _levels(lines)) if could_be else filled
        if self.headings_left < 0:
            message = f"more than the limit of {_HEADINGS:,} cells in headers and titles"
            raise BadInput([grid.problem(message if could_be else NO_HEADER, lines[0])])
        return could_be and any(_fit(block, self.shelves) > (False, 0, 0) for block in _readings(grid, lines))


def _may_head_another_kind(line: Line) -> bool:
    first = next(filter(None, line.texts), "")
    return not line.places and not any(map(_NUMBER.match, line.texts)) and names_parts(first)


def _block(grid: Grid, lines: Sequence[Line], shelves: Shelves) -> Block:
    def rank(block: Block) -> tuple[object, ...]:
        table, fit = plain_name(block.words.kind.table), _fit(block, shelves)
        is_named = table in (plain_name(grid.name), plain_name(PurePath(grid.file).stem))
        return *fit, is_named

    ranked = [(rank(block), block) for block in _readings(grid, lines)]
    best = max(fit for fit, _ in ranked)
    block, *others = (block for fit, block in ranked if fit == best)
    if others:
        tables = " or ".join(sorted(each.words.kind.table for each in (block, *others)))
        message = f"these columns could describe {tables}; add columns, or name the file or the sheet after the kind"
        raise BadInput([grid.problem(message, lines[0], block.part)])
    return block


def _fit(block: Block, shelves: Shelves) -> tuple[bool, int, int]:
    """Whether most parts are known, how many columns are, and how many parts."""
    shelf, sample = shelves(block.words.kind), block.rows[:_SAMPLE]
    known = sum(bool(shelf.find(line.text(block.part))) for line in sample)
    return 2 * known > len(sample), len(block.used.keys() - _LABELS), known


def _readings(grid: Grid, lines: Sequence[Line]) -> Iterator[Block]:
    """The lines as each kind would read them."""
    levels = _levels(lines)
    headings = list(_headings(levels))
    for words in map(vocabulary, Row.kinds.values()):
        columns = words.columns(headings)
        if parts := [column.at for column in columns if column.key == "name"]:
            rows = [line for line in lines[len(levels) :] if not _is_comment(line, parts[0])]
            yield Block(grid, words, lines[0], columns, parts[0], rows)


def _headings(levels: Sequence[Line]) -> Iterator[Heading]:
    """A merged cell holds its text only in its first column, and is empty in the others."""
    unit_rows = [line for line in levels[1:] if _is_unit_row(line)]
    name_rows = [line for line in levels if line not in unit_rows]
    top, group, beside = levels[0], "", ""
    for at in range(max(len(line.texts) for line in levels)):
        names = list(dict.fromkeys(line.text(at) for line in name_rows if line.text(at) not in EMPTY))
        units = [_bare(line.text(at)) for line in unit_rows]
        unit = "".join(each for each in units if each not in (*EMPTY, "1", top.text(at)))
        if top.text(at) or not names:
            group = top.text(at) if len(names) > 1 else ""
        if any(units) or not names:
            beside = unit
        yield Heading(names, unit, group, beside)


def _levels(lines: Sequence[Line]) -> list[Line]:
    """The header, with the lines of symbols and of units that go on with it."""
    header, *below = lines[:_HEADER_LINES]
    part = next(at for at, text in enumerate(header.texts) if names_parts(text))
    levels = [header]
    for line in below:
        label = _bare(line.text(part))
        is_free = label in EMPTY or label == header.text(part) or label.casefold() in _UNIT_LABELS
        if line.places or not is_free or any(_NUMBER.match(text) and text != "1" for text in line.texts):
            break
        levels.append(line)
    return levels


def _is_unit_row(line: Line) -> bool:
    texts = [text for text in line.texts if _bare(text) not in EMPTY and text.casefold() not in _UNIT_LABELS]
    return 2 * sum(text[0] in "[(" or is_unit(text) for text in texts) >= len(texts)


def _bare(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text


def _is_comment(line: Line, part: int) -> bool:
    first = line.text(0)
    return first[:1] == "#" and not SPREADSHEET_ERROR.fullmatch(first) and (part == 0 or not line.text(part))


def _holds_data(line: Line, shelves: Shelves) -> bool:
    """A known part with a number behind it."""
    texts = [text for text in line.texts if text]
    last = max((at for at, text in enumerate(texts) if _NUMBER.match(text)), default=0)
    names = () if line.text(0).startswith("#") else texts[:last]
    return any(shelves(kind).find(name) for name in names for kind in Row.kinds.values())


def _has_figure_heading(line: Line) -> bool:
    return sum(map(bool, line.texts)) > 1 and any(
        words.column(0, Heading([text])).key in words.units
        for text in line.texts
        if len(text) < _LONGEST_HEADING and squash(text)[:1].isalpha()
        for words in map(vocabulary, Row.kinds.values())
    )
