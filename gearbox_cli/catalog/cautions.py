"""Where a table was read, but perhaps not as it was meant. Each doubt stays with the part whose figures it concerns."""

import re
from collections.abc import Iterator, Mapping
from pathlib import PurePath

from gearbox_cli.catalog.blocks import Block
from gearbox_cli.catalog.cells import unit_in_cell
from gearbox_cli.catalog.headings import EMPTY, Column, kind_of
from gearbox_cli.catalog.shelf import Caution, Cells, Shelf, plain_name
from gearbox_cli.catalog.tables import Line
from gearbox_cli.sheet import Text

LEFT_ALONE = "name"  # what a caution is about if it holds only for a part that the file has no row for
_WORD = re.compile(r"[^\W\d_]+")
_WEIGHTS = ("lb", "lbs", "kgf", "kp")  # no units of ours, but loads are given in them
_LONGEST_PREFIX = 3  # letters before a designation that make it another, as the W of a stainless bearing does


def cautions(
    block: Block, shelf: Shelf, rows: Mapping[str, Cells], lines: Mapping[str, Line]
) -> Iterator[tuple[str, Caution]]:
    """Each with the key of its part. The rows must not be on the shelf yet."""
    file, makers = PurePath(block.grid.file), _Makers(block)
    unread = [column for column in block.columns if _may_hold_a_figure(column, block)]
    above = makers.named_in(file.stem, block.grid.name, *(text for line in block.title for text in line.texts))
    for key, cells in rows.items():
        name, line = cells["name"], lines[key]
        place = f"{file.name}:{name.line}"
        if headings := [column.heading for column in unread if line.text(column.at) not in EMPTY]:
            reason = Text(
                '"{heading}" ({place}) was not read; rename it, or start it with #',
                heading='", "'.join(headings),
                place=place,
            )
            yield key, Caution("column", reason, name)
        if key not in shelf.keys:
            for twin in makers.spellings(cells):
                if twin in shelf.keys:
                    reason = Text('not updated, as "{name}" ({place}) is a new part', name=name.text, place=place)
                    yield twin, Caution(LEFT_ALONE, reason, name)
        elif plain_name(name.text) != key and (own := makers.named_in(shelf.name(key))):
            named = makers.named_in(*line.texts) or above
            if named and own.keys().isdisjoint(named):
                reason = Text(
                    'updated by "{name}" ({place}), in a table that names {maker}; add a column "maker"',
                    name=name.text,
                    place=place,
                    maker=", ".join(named.values()),
                )
                yield key, Caution("maker", reason, name)


def _may_hold_a_figure(column: Column, block: Block) -> bool:
    """By the unit in its heading or its cells. Makers list many lengths that no check needs."""
    if column.key or block.words.is_foreign(column):
        return False
    spellings = {column.unit, column.heading, *(unit_in_cell(line.text(column.at)) for line in block.rows)}
    wanted = {unit.kind for unit in block.words.units.values() if unit.symbol} - {"length"}
    return any(("force" if each.lower() in _WEIGHTS else kind_of(each)) in wanted for each in spellings)


class _Makers:
    """Those whose parts share their designations. A firm is known by the first of its brands."""

    def __init__(self, block: Block) -> None:
        firms = (firm.split("/") for firm in block.words.kind.makers.split())
        self._brands = {brand.casefold(): brands for brands in firms for brand in brands}

    def named_in(self, *texts: str) -> dict[str, str]:
        """Each firm, with the word that names it."""
        words = (word for text in texts for word in _WORD.findall(text))
        return {self._brands[word.casefold()][0]: word for word in words if word.casefold() in self._brands}

    def spellings(self, cells: Cells) -> Iterator[str]:
        """The keys that `SKF GmbH 32306`, `32306 SKF` or `SKF 32306*` would have without its trimmings."""
        words = re.sub("[*®™()]", " ", cells["name"].text).split()
        firm = cells["maker"].text.split() if "maker" in cells else []
        brands = next((self._brands[word.casefold()] for word in words if word.casefold() in self._brands), [])
        rest = [word for word in words if word.casefold() not in self._brands and word not in firm]
        while len(rest) > 1 and rest[0].isalpha() and len(rest[0]) > _LONGEST_PREFIX:
            del rest[0]
        return (plain_name(brand + "".join(rest)) for brand in brands)
