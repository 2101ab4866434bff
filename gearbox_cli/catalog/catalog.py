"""The built-in tables with the user's laid over them. A row becomes a model when a spec first names it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple, Self, TypeVar

from pydantic import ModelWrapValidatorHandler, ValidationInfo, model_validator

from gearbox_cli.catalog.shelf import Cell as Cell
from gearbox_cli.catalog.shelf import Cells, Shelf
from gearbox_cli.catalog.shelf import plain_name as plain_name
from gearbox_cli.catalog.tables import Table
from gearbox_cli.reading.model import Model, entry, validate
from gearbox_cli.reading.problems import BadInput, Problem, suggestion
from gearbox_cli.sheet import Text

_LEAP = 5  # no new edition changes a figure by this factor; a lost decimal mark or a wrong unit does


class Doubt(NamedTuple):
    """A figure that is possible, but not plausible."""

    key: str
    reason: Text


class Row(Model):
    """A part or material. A spec names it, writes it out, or changes one: `{like: C45, Re: 430 MPa}`."""

    table: ClassVar[str]  # the built-in rows are in catalogs/<table>.csv
    noun: ClassVar[str]
    kinds: ClassVar[dict[str, type["Row"]]] = {}
    # A column of a user's table also answers to its key and its title.
    headings: ClassVar[dict[str, str]] = {
        "name": "part, part name, part number, part no, designation, Bezeichnung, Kurzzeichen, Teil",
        "maker": "manufacturer, brand, Hersteller, Fabrikat",
        "source": "Quelle",
    }
    foreign: ClassVar[str] = (
        "mass, weight, Masse, Gewicht, price, Preis, date, Datum, note, notes, ID, No, Nr, EAN, EUR, Pos, code, "
        "qty, stock, Lagerort"
    )
    makers: ClassVar[str] = ""  # who share designations; a slash joins the brands of one firm
    essential: ClassVar[tuple[str, ...]] = ("",)  # beyond the required keys, a new row has one of these sets of keys

    name: str = entry("Name", "")
    like: str = entry("Catalogue row to start from", "")
    source: str = entry("Source", "")

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "table" in vars(cls):
            Row.kinds[cls.table] = cls

    @model_validator(mode="wrap")
    @classmethod
    def _look_up(cls, written: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        catalog: Catalog | None = info.context
        if catalog and isinstance(written, str):
            return catalog.row(cls, written)
        if catalog and isinstance(written, dict) and isinstance(written.get("like"), str):
            cells = catalog.cells(cls, written["like"])
            written = {key: cell.text for key, cell in cells.items()} | written
        return handler(written)

    @classmethod
    def restored(cls, name: str) -> str:
        """A name as it was before a spreadsheet took it for a number."""
        return name

    def doubts(self) -> Iterator[Doubt]:
        """What no real part of this kind is like. `catalog check` lists it, and a run that uses the row warns."""
        yield from ()

    def __str__(self) -> str:
        return self.name


R = TypeVar("R", bound=Row)


def row_of(kind: type[R], cells: Cells) -> tuple[R | None, list[tuple[str, str]]]:
    """The model, or else each column at fault with its message; the column is "" for the row as a whole."""
    row, faults = validate(kind, {column: cell.text for column, cell in cells.items()})
    columns = ("".join(map(str, fault.path[:1])) for fault in faults)
    return None if faults else row, [
        (column, ": ".join(filter(None, (cells["name"].text, column, fault.message))))
        for column, fault in zip(columns, faults, strict=True)
    ]


class Catalog:
    def __init__(self, tables: Iterable[Table] = ()) -> None:
        """`tables` are the user's; a later one wins. Raises `BadInput` with every bad cell."""
        self.tables = tuple(tables)
        self._shelves: dict[str, Shelf] = {}
        self._rows: dict[tuple[type[Row], str], Any] = {}
        self._doubts: dict[int, list[Doubt]] = {}  # of the rows that are kept, by identity
        problems: list[Problem] = []
        for table in self.tables:
            from gearbox_cli.catalog.updates import Update  # a run on the built-in tables needs none of it

            try:
                problems += Update(table, self).impossible
            except BadInput as error:
                raise BadInput([*problems, *error.problems]) from None  # later tables may build on this one
        if problems:
            raise BadInput(problems)

    def row(self, kind: type[R], name: str) -> R:
        """Raises a ValueError that helps with a name that is unknown."""
        if (kind, name) not in self._rows:
            row, faults = row_of(kind, self.cells(kind, name))
            if row is None:
                raise ValueError(f"the catalogue row is not usable: {faults[0][1]}")
            self._rows[kind, name] = row
            self._doubts[id(row)] = self.doubts(row)
        found: R = self._rows[kind, name]
        return found

    def rows(self, kind: type[R]) -> list[R]:
        """Every row of a kind, in the order of the tables."""
        if (kind, "") not in self._rows:
            self._rows[kind, ""] = [self.row(kind, name) for name in self.shelf(kind).names()]
        found: list[R] = self._rows[kind, ""]
        return found

    def cells(self, kind: type[Row], name: str) -> Cells:
        if (key := self.key(kind, name)) is None:
            raise ValueError(f'unknown {kind.noun} "{name}"{suggestion(name, self.shelf(kind).names())}')
        return self.shelf(kind).cells(key)

    def key(self, kind: type[Row], name: str) -> str | None:
        """Where a part lies on its shelf. Raises a ValueError if the name can mean several."""
        shelf = self.shelf(kind)
        if len(keys := shelf.find(name)) > 1:
            raise ValueError(f'"{name}" is ambiguous; write one of: {", ".join(sorted(map(shelf.name, keys))[:10])}')
        return next(iter(keys), None)

    def shelf(self, kind: type[Row]) -> Shelf:
        if kind.table not in self._shelves:
            self._shelves[kind.table] = Shelf(kind.table)
        return self._shelves[kind.table]

    def doubts(self, row: Row) -> list[Doubt]:
        """Those of the row's own rules, and what a user's table has changed beyond belief or may have meant to."""
        if id(row) in self._doubts:
            return self._doubts[id(row)]
        doubts = {doubt.key: doubt for doubt in row.doubts()}
        return [*({doubt.key: doubt for doubt in self._leaps(row)} | doubts).values(), *self._cautions(row)]

    def _cautions(self, row: Row) -> Iterator[Doubt]:
        if shelf := self._shelves.get(row.table):
            for about, reason, _ in shelf.cautions.get(plain_name(row.name), ()):
                yield Doubt(about, reason)

    def _leaps(self, row: Row) -> Iterator[Doubt]:
        kind = type(row)
        shelf, key = self._shelves.get(kind.table), plain_name(row.name)
        if shelf and key in shelf.changes and (cells := shelf.built_in(key)):
            original = row_of(kind, cells)[0]
            for column in shelf.changes[key]:
                old, new = getattr(original, column, None), getattr(row, column, None)
                if type(old) is type(new) is float and old and new and not 1 / _LEAP < new / old < _LEAP:
                    unit = kind.describe(column).unit
                    reason = Text(
                        "{key} is {new}, but {old} in the built-in table",
                        key=column,
                        new=unit.of(new),
                        old=unit.of(old),
                    )
                    yield Doubt(column, reason)


@lru_cache(maxsize=8)
def catalog_of(tables: tuple[Table, ...] = ()) -> Catalog:
    """The specs of a batch mostly share their tables, and so the rows that were already looked up."""
    return Catalog(tables)
