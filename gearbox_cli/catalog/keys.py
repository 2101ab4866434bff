"""The cross-section of a parallel key."""

from collections.abc import Iterator
from typing import ClassVar

from gearbox_cli.catalog.catalog import Doubt, Row
from gearbox_cli.reading.model import entry
from gearbox_cli.sheet import Text
from gearbox_cli.units import Length


class KeySection(Row):
    """A parallel key's cross-section, with its keyways."""

    table = "keys"
    noun = "key section"
    headings: ClassVar = {
        "name": "key, size, section, bxh, b×h, Passfeder",
        "d_over": "over, über, d über",
        "d_to": "up to, bis, d bis",
        "b": "width, Breite",
        "h": "height, Höhe",
        "t1": "Wellennuttiefe, Nuttiefe Welle",
        "t2": "Nabennuttiefe, Nuttiefe Nabe",
    }

    d_over: Length | None = entry("For shaft diameters over", None, above=0)
    d_to: Length | None = entry("For shaft diameters up to", None, above=0)
    b: Length = entry("Width of the key", above=0)
    h: Length = entry("Height of the key", above=0)
    t1: Length = entry("Depth of the keyway in the shaft", above=0)
    t2: Length = entry("Depth of the keyway in the hub", above=0)
    r1: Length | None = entry("Edge radius of the key", None, at_least=0)
    r2: Length | None = entry("Radius at the bottom of the keyway", None, at_least=0)
    l_min: Length | None = entry("Shortest standard length", None, above=0)
    l_max: Length | None = entry("Longest standard length", None, above=0)

    def doubts(self) -> Iterator[Doubt]:
        if not (self.t1 < self.h <= self.t1 + self.t2 < 1.5 * self.h):
            yield Doubt("t1", Text("the depths t1 and t2 do not suit the height h"))
        if self.d_over and self.d_to and self.d_over >= self.d_to:
            yield Doubt("d_over", Text("d_over is not below d_to"))
