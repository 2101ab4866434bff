"""The cells of a user's table, rewritten as a spec would have them."""

import re
from collections.abc import Iterator

from gearbox_cli.catalog.blocks import SPREADSHEET_ERROR, Block
from gearbox_cli.catalog.headings import EMPTY, Column, squash, unit_for
from gearbox_cli.catalog.shelf import Cell, Cells
from gearbox_cli.catalog.tables import GARBLED, Exact, Line
from gearbox_cli.reading.problems import BadInput
from gearbox_cli.units.numerals import could_be_thousands, unmistakable
from gearbox_cli.units.quantities import NEEDS_UNIT

_LONGEST = 200
_FIGURE = re.compile(r"([-+−]?)([\d.,][\d.,'’ ]*?)([eE][-+]?\d+)?(?: (1/.*)| ?([^\d.,'’ ].*))?", re.ASCII)
_PROTECTED = re.compile(r"""="(.*)"|'(.*)""")  # how people keep a spreadsheet from making a number of a name
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
_WHOLE = re.compile(r"(\d{4,})[.,]0+")
_ERRORS = {
    "#DATE!": "the spreadsheet has made a date of this cell; format it as text, and type it again",
    "#UNCALCULATED!": "the formula was saved without its value; open the workbook in a spreadsheet, and save it",
}
_OTHER_MARK = {",": ".", ".": ","}


class CellReader:
    def __init__(self, block: Block) -> None:
        self.block, self.columns = block, block.used
        figures = {key: wanted for key, wanted in block.words.units.items() if key in self.columns}
        self.units = {
            key: unit_for(self.columns[key].unit, wanted) if self.columns[key].unit else None
            for key, wanted in figures.items()
        }
        self.unheaded = [column.at for column in block.columns[block.part :] if not column.heading]
        texts = {
            line.text(self.columns[key].at)
            for line in block.rows
            for key in figures
            if not isinstance(line.text(self.columns[key].at), Exact)
        }
        marks = {mark for text in texts for mark in _decimal_marks(text)}
        self.decimal_mark = marks.pop() if len(marks) == 1 else None

    def read(self, line: Line) -> Cells:
        """The cells of a row that are not empty. Raises `BadInput`."""
        grid, cells, problems = self.block.grid, {}, []
        self._refuse_strays(line)
        self._refuse_new_unit(line)
        for key, column in self.columns.items():
            if (text := line.text(column.at)) not in EMPTY:
                try:
                    cells[key] = Cell(self._rewrite(key, text, column), grid.file, *line.place(column.at))
                except ValueError as error:
                    problems.append(grid.problem(f"{column.name}: {error}", line, column.at))
        if problems:
            raise BadInput(problems)
        return cells

    def _refuse_strays(self, line: Line) -> None:
        """A decimal comma in a comma-separated row shifts all that follows it."""
        grid, width, texts = self.block.grid, len(self.block.columns), line.texts
        strays = [at for at in (*self.unheaded, *range(width, len(texts))) if line.text(at) not in EMPTY]
        if grid.delimiter == "," and len(texts) > width:
            split = (at for at in range(1, len(texts)) if texts[at - 1].isdigit() and texts[at].isdigit())
            strays = strays or list(split)
        if strays:
            hint = "; write decimals with a point, or put them in quotes" if grid.delimiter == "," else ""
            raise BadInput(
                [grid.problem(f"the row has more cells than the header has headings{hint}", line, strays[0])]
            )

    def _refuse_new_unit(self, line: Line) -> None:
        """On a line of its own it would pass for a caption, and the rows below be read in the old unit."""
        for key, unit in () if line.text(self.block.part) else self.units.items():
            at = self.columns[key].at
            stated = unit_for(line.text(at).strip("[]()"), self.block.words.units[key]) if line.text(at) else None
            if stated is not None and float(stated) != float(unit or self.block.words.units[key]):
                message = "another unit within the table; repeat the header above it"
                raise BadInput([self.block.grid.problem(message, line, at)])

    def _rewrite(self, key: str, text: str, column: Column) -> str:
        if len(text) > _LONGEST:
            raise ValueError(f"longer than the limit of {_LONGEST} characters")
        if GARBLED in text and key != "source":
            raise ValueError("a control character, or one that was lost in a change of encoding")
        if text[0] == "#" and SPREADSHEET_ERROR.fullmatch(text):
            raise ValueError(_ERRORS.get(text, f"the spreadsheet has the error {text} here"))
        if text[0] in "='" and (match := _PROTECTED.fullmatch(text)):
            text = (match[1] or match[2] or "").strip() or text
        if key in self.units:
            return self._figure(key, text, column)
        if choices := self.block.words.choices[key]:
            word = squash(text).casefold()
            noun = squash(self.block.words.kind.noun)
            return choices.get(word) or choices.get(word.removesuffix("s").removesuffix(noun), text)
        if key in ("name", "number"):
            if _ROUNDED.fullmatch(text):
                raise ValueError(f"a spreadsheet has rounded this name to {text}; format the column as text")
            return self.block.words.kind.restored(
                match[1] if (match := _WHOLE.fullmatch(text)) and key == "name" else str(text)
            )
        return str(text)

    def _figure(self, key: str, text: str, column: Column) -> str:
        if not (match := _FIGURE.fullmatch(text)):
            return text  # the model says what is wrong with it
        sign, digits, exponent, reciprocal, spelling = match.groups("")
        digits = self._digits(digits, "." if isinstance(text, Exact) else self.decimal_mark)
        wanted, unit, own = self.block.words.units[key], self.units[key], reciprocal or spelling
        if own and unit is not None:
            stated = unit_for(own, wanted)
            if stated is None or float(stated) != float(unit):
                raise ValueError(f'"{text}" does not agree with the unit of its column, {column.unit}')
        elif not own and unit is None and wanted.kind in NEEDS_UNIT:
            message = f'"{column.heading}" has no unit; write e.g. "{column.name} [{wanted.symbol}]"'
            if wanted.kind == "force":
                message += f' or "{column.name} [k{wanted.symbol}]"'
            raise BadInput([self.block.problem(message, column)])
        return f"{sign}{digits}{exponent} {own if unit is None else unit.symbol}".strip()

    @staticmethod
    def _digits(digits: str, decimal_mark: str | None) -> str:
        for mark in ",.":
            if could_be_thousands(digits, mark):
                whole, decimal = digits.replace(mark, ""), unmistakable(digits)
                if decimal_mark is None:
                    raise ValueError(
                        f'{digits} is ambiguous, as the table does not show whether "{mark}" groups thousands or '
                        f"starts the decimals; write {whole} or {decimal}"
                    )
                return decimal if mark == decimal_mark else whole
        return digits.replace(",", ".") if digits.count(",") == 1 and "." not in digits else digits


def unit_in_cell(text: str) -> str:
    match = _FIGURE.fullmatch(text) if len(text) <= _LONGEST else None
    return (match[4] or match[5] or "") if match else ""


def _decimal_marks(text: str) -> Iterator[str]:
    """The mark that this number shows to be the decimal one: `0,31` and `1.250.000` both show the comma."""
    if len(text) <= _LONGEST and (match := _FIGURE.fullmatch(text)):
        digits = match[2]
        mark = max(",.", key=digits.rfind)
        if mark in digits and not could_be_thousands(digits, mark):
            yield mark if digits.count(mark) == 1 else _OTHER_MARK[mark]
