"""An O-ring's size, and a radial shaft seal as its maker lists it."""

import math
from collections.abc import Iterator
from typing import ClassVar, Self

from pydantic import model_validator

from gearbox_cli.catalog.catalog import Doubt, Row
from gearbox_cli.reading.model import entry
from gearbox_cli.sheet import Text
from gearbox_cli.units import FluidPressure, Length, Speed, Temperature, Velocity, bar, m_per_s, rpm


class ORingSize(Row):
    """An O-ring of ISO 3601, DIN 3771 or AS568."""

    table = "o_rings"
    noun = "O-ring"
    headings: ClassVar = {
        "name": "O-ring, size, Abmessung",
        "d1": "inside diameter, inner diameter, Innendurchmesser",
        "d2": "CS, cross section, cord diameter, Schnurstärke",
    }

    aliases: str = entry("Other names, separated by |", "")
    d1: Length = entry("Inside diameter of the ring", above=0)
    d2: Length = entry("Diameter of the cord", above=0)

    def doubts(self) -> Iterator[Doubt]:
        if self.d2 > 3 * self.d1:
            yield Doubt("d2", Text("the cord d2 is far thicker than the opening d1; are the two swapped?"))


class LipSeal(Row):
    """A radial shaft seal. A check that needs a figure which is missing says so."""

    table = "seals"
    noun = "shaft seal"
    headings: ClassVar = {
        "name": "seal, shaft seal, Wellendichtring",
        "material": "lip material, Werkstoff",
        "d1": "d, shaft diameter, Wellendurchmesser",
        "D": "d2, OD, housing bore, outside diameter, Außendurchmesser",
        "b": "width, Breite",
        "v_max": "circumferential speed, v zul, Umfangsgeschwindigkeit",
        "t_min": "min temperature",
        "t_max": "max temperature, Höchsttemperatur",
        "n_max": "max speed, limiting speed, Grenzdrehzahl",
        "p_max": "max pressure, Druck",
    }

    maker: str = entry("Maker", "")
    material: str = entry("Elastomer", "")
    d1: Length = entry("Shaft diameter of the seal", above=0)
    D: Length = entry("Housing bore of the seal", above=0)
    b: Length = entry("Width of the seal", above=0)
    v_max: Velocity | None = entry("Permissible rubbing speed", None, above=0, usual=(1 * m_per_s, 50 * m_per_s))
    n_max: Speed | None = entry("Permissible speed", None, above=0)
    t_min: Temperature | None = entry("Lowest permissible temperature", None, above=-273)
    t_max: Temperature | None = entry("Highest permissible temperature", None, above=0, usual=(60, 260))
    p_max: FluidPressure | None = entry("Permissible fluid pressure", None, at_least=0)

    @model_validator(mode="after")
    def _has_a_body(self) -> Self:
        if self.d1 >= self.D:
            raise ValueError("the shaft diameter d1 must be smaller than the housing bore D")
        return self

    def doubts(self) -> Iterator[Doubt]:
        if self.n_max and math.pi * self.d1 * self.n_max > 50 * m_per_s:
            yield Doubt("n_max", Text("{speed} is very fast for a lip of this size", speed=rpm.of(self.n_max)))
        if self.p_max and self.p_max > 20 * bar:
            yield Doubt("p_max", Text("{pressure} is very high for a lip seal", pressure=bar.of(self.p_max)))
