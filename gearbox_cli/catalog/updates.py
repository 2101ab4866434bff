"""Laying a user's table over the shelves. Nothing is guessed: an update that is misread may end in a wrong PASS."""

from collections.abc import Iterator
from itertools import islice

from gearbox_cli.catalog.blocks import NO_HEADER, Block, Finder, names_parts
from gearbox_cli.catalog.catalog import Catalog, Row, row_of
from gearbox_cli.catalog.cautions import LEFT_ALONE, cautions
from gearbox_cli.catalog.cells import CellReader
from gearbox_cli.catalog.shelf import Caution, Cells, plain_name
from gearbox_cli.catalog.tables import Line, Table, read_grids
from gearbox_cli.reading import limits
from gearbox_cli.reading.problems import BadInput, Problem, suggestion

_SUGGESTIONS = 5  # each searches a whole shelf


class Update:
    """One file, and what it did to a catalogue. Raises `BadInput` if it cannot be read."""

    def __init__(self, table: Table, catalog: Catalog) -> None:
        self.file = table.file
        self.rows: dict[tuple[type[Row], str], Cells] = {}  # by kind and key
        self.new: set[tuple[type[Row], str]] = set()
        self.passed_over: dict[str, None] = {}  # columns and sheets
        self.impossible: list[Problem] = []  # rows that were read, and whose figures contradict each other
        self.cautions: list[tuple[type[Row], str, Caution]] = []
        self._catalog, self._suggestions = catalog, _SUGGESTIONS
        if problems := list(islice(self._read(table), limits.PROBLEMS)):
            raise BadInput(problems)
        if not self.rows:
            raise BadInput([Problem(NO_HEADER, table.file, 1, 1)])
        for kind, key, caution in self.cautions:
            if caution.about != LEFT_ALONE or (kind, key) not in self.rows:
                catalog.shelf(kind).cautions.setdefault(key, []).append(caution)

    def _read(self, table: Table) -> Iterator[Problem]:
        finder = Finder(self._catalog.shelf)
        for grid in read_grids(table, names_parts):
            blocks = list(finder.blocks(grid))
            if grid.lines and not blocks:
                if grid.lines[0].places:  # in YAML, no section is a cover sheet
                    yield grid.problem(NO_HEADER, grid.lines[0])
                self.passed_over[f'the sheet "{grid.name}"'] = None
            for block in blocks:
                yield from list(block.problems()) or self._read_block(block)

    def _read_block(self, block: Block) -> Iterator[Problem]:
        kind, reader = block.words.kind, CellReader(block)
        shelf = self._catalog.shelf(kind)
        self.passed_over |= {f'"{each.heading}"': None for each in block.columns if each.heading and not each.key}
        rows: dict[str, Cells] = {}
        lines: dict[str, Line] = {}
        is_sound = True
        for line in block.rows:
            try:
                cells = reader.read(line)
                if cells and not _is_caption(line):
                    key = self._key(block, line, cells)
                    rows[key], lines[key] = self._merge(block, key, cells), line
            except BadInput as error:
                is_sound = False
                yield from error.problems
        if not is_sound:
            return
        new = (self._incomplete(block, lines[key], cells) for key, cells in rows.items() if key not in shelf.keys)
        for problem in filter(None, new):
            is_sound = False
            yield problem
        if is_sound:
            self.cautions += ((kind, *each) for each in cautions(block, shelf, rows, lines))
            yield from self._shelve(block, rows)

    def _shelve(self, block: Block, rows: dict[str, Cells]) -> Iterator[Problem]:
        kind = block.words.kind
        shelf = self._catalog.shelf(kind)
        if all(len(cells) == 1 for cells in rows.values()):
            yield block.grid.problem("no row has a value, so the table changes nothing", block.header)
        for key, cells in rows.items():
            if key not in shelf.keys:
                self.new.add((kind, key))
            shelf.put(key, cells)
            for column, message in row_of(kind, shelf.cells(key))[1]:
                problem = block.locate(message, cells.get(column, cells["name"]))
                if column:
                    yield problem
                else:
                    self.impossible.append(problem)

    def _key(self, block: Block, line: Line, cells: Cells) -> str:
        """The key of the part that a row means, known or new. A maker in a column of its own joins the name."""
        shelf = self._catalog.shelf(block.words.kind)
        if "name" not in cells or not (key := plain_name(cells["name"].text)):
            raise BadInput([block.grid.problem("the row names no part", line, block.part)])
        if "maker" in cells and key not in shelf.keys and not key.startswith(plain_name(cells["maker"].text)):
            cells["name"] = cells["name"]._replace(text=f"{cells['maker'].text} {cells['name'].text}")
        try:
            return self._catalog.key(block.words.kind, cells["name"].text) or plain_name(cells["name"].text)
        except ValueError as error:
            raise BadInput([block.grid.problem(str(error), line, block.part)]) from None

    def _merge(self, block: Block, key: str, cells: Cells) -> Cells:
        """A part may stand twice in a file, as long as the two rows agree."""
        merged = self.rows.setdefault((block.words.kind, key), cells)
        if merged is cells:
            return cells
        for column, cell in cells.items():
            before = merged.setdefault(column, cell)
            if column not in ("name", "source") and not before.says(cell.text):
                values = f"{column} is {cell.text} here, and {before.text} in line {before.line}"
                raise BadInput([block.locate(f"{merged['name'].text} stands twice: {values}", cell)])
        return merged

    def _incomplete(self, block: Block, line: Line, cells: Cells) -> Problem | None:
        """A new part that lacks so much is more likely a known one, misspelt."""
        kind, name = block.words.kind, cells["name"].text
        needs = ([*block.words.required, *each.split()] for each in kind.essential)
        lacking = min(([key for key in keys if key not in cells] for keys in needs), key=len)
        if not lacking and len(cells) > 1:
            return None
        self._suggestions -= 1
        meant = suggestion(name, self._catalog.shelf(kind).names()) if self._suggestions >= 0 else ""
        needed = f"a new one needs {', '.join(lacking) or 'figures'}" + (
            ', and a note starts with "#"' if len(cells) == 1 else ""
        )
        return block.grid.problem(f'unknown {kind.noun} "{name}" ({needed}){meant}', line, block.part)


def _is_caption(line: Line) -> bool:
    """A few words between the rows. With a digit, they may be a row that lacks its delimiter."""
    text, *others = filter(None, line.texts)
    return not (others or line.places or any(map(str.isdigit, text)))
