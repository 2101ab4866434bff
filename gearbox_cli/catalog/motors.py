"""An electric motor."""

from collections.abc import Iterator
from typing import ClassVar

from gearbox_cli.catalog.catalog import Doubt, Row
from gearbox_cli.reading.model import entry
from gearbox_cli.sheet import Text
from gearbox_cli.units import Factor, Power, Speed, kW, rpm


class Motor(Row):
    """A motor at its rated point."""

    table = "motors"
    noun = "motor"
    headings: ClassVar = {
        "name": "motor, model, type, Typ",
        "power": "PN, P, rated output, output, Leistung, Nennleistung, Bemessungsleistung",
        "speed": "nN, n, Drehzahl, Nenndrehzahl, Bemessungsdrehzahl",
        "breakdown": "MK/MN, Tb/TN, Tmax/TN",
    }
    foreign = "Hz"

    maker: str = entry("Maker", "")
    power: Power = entry("Rated power", above=0)
    speed: Speed = entry("Rated speed", above=0)
    breakdown: Factor | None = entry("Breakdown torque over rated torque", None, at_least=1)

    def doubts(self) -> Iterator[Doubt]:
        if not 0.005 * kW < self.power < 5000 * kW:
            yield Doubt("power", Text("{power} is unusual; are W and kW mixed up?", power=kW.of(self.power)))
        if not 50 * rpm < self.speed < 60_000 * rpm:
            yield Doubt("speed", Text("{speed} is unusual for a motor", speed=rpm.of(self.speed)))
