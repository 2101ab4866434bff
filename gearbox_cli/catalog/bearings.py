"""A rolling bearing as its maker lists it."""

from collections.abc import Iterator
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from gearbox_cli.catalog.catalog import Doubt, Row
from gearbox_cli.reading.model import entry
from gearbox_cli.sheet import Text
from gearbox_cli.units import Angle, Factor, Force, Length, MPa, N, Speed, deg, kN, mm, rpm

Type = Literal["deep groove ball", "angular contact ball", "tapered roller", "cylindrical roller", "spherical roller"]
_HIGHEST_RATING = 300 * MPa  # on D·B; the built-in rows stay below a third of it
# What is plausible, with room around the built-in rows
_BALL_RATINGS = (3 * MPa, 75 * MPa)  # on D·B
_ROLLER_RATINGS = (8 * MPa, 150 * MPa)
_LARGE_RATING = 1000 * kN
_FASTEST = 4e6 * mm * rpm  # n·d_m


class RollingBearing(Row):
    """A rolling bearing. A check that needs a figure which is missing says so."""

    table = "bearings"
    noun = "bearing"
    headings: ClassVar = {
        "name": "bearing, bearing number, bearing no, bearing designation, designations, Lager, Lagerbezeichnung",
        "type": "bearing type, Typ, Bauart, Lagerart, Lagertyp",
        "design": "Bauform",
        "d": "bore diameter, inner diameter, inside diameter, Bohrung, Bohrungsdurchmesser, Innendurchmesser",
        "D": "OD, outer diameter, Außendurchmesser",
        "B": "T, width, total width, Breite, Gesamtbreite",
        "C": "Cr, Cdyn, Cr dyn, dyn C, dyn Cr, dynamic, dynamic load, dynamic rating, basic dynamic load rating, "
        "dyn load rating, basic load rating dyn, dynamic capacity, dynamic load capacity, "
        "dynamisch, dynamische Tragzahl, dyn Tragzahl, Tragzahl dynamisch, Tragzahl dyn",
        "C0": "C0r, Cor, Co, Cstat, C0 stat, stat C0, stat C0r, static, static load, static rating, "
        "basic static load rating, stat load rating, statisch, statische Tragzahl, stat Tragzahl, "
        "Tragzahl statisch, Tragzahl stat, basic load rating stat, static capacity, static load capacity",
        "Cu": "Pu, Cur, fatigue limit, fatigue limit load, Ermüdungsgrenzbelastung",
        "f0": "fo",
        "Y": "Y2",
        "Y0": "Yo",
        "alpha": "Druckwinkel, Berührungswinkel",
        "r": "rmin, rs min, r12 min, r12",
        "n_lim": "nG, nmax, max speed, speed limit, limiting speed oil, oil, n oil, Grenzdrehzahl, Öl",
        "n_grease": "limiting speed grease, grease, Grenzdrehzahl Fett, Fett",
    }
    synonyms: ClassVar = {
        "deep groove ball": "deep groove, Rillenkugellager",
        "angular contact ball": "angular contact, Schrägkugellager, Spindellager",
        "tapered roller": "tapered, taper roller, Kegelrollenlager",
        "cylindrical roller": "cylindrical, Zylinderrollenlager",
        "spherical roller": "Pendelrollenlager",
    }
    foreign = (
        "reference speed, reference speed grease, reference speed oil, n ref, nB, nϑr, nθr, Bezugsdrehzahl, "
        "Bezugsdrehzahl Fett, Bezugsdrehzahl Öl, da, db, d1, d2, ra, rb, kr, cage"
    )
    makers = "SKF FAG/INA/Schaeffler SNR/NTN Koyo/JTEKT NSK Timken Nachi NKE ZKL GMN IBC"

    type: Type = entry("Type")
    maker: str = entry("Maker", "")
    design: Literal["NU", "N", "NJ", "NUP"] | None = entry("Ribs of a cylindrical roller bearing", None)
    d: Length | None = entry("Bore", None, above=0)
    D: Length | None = entry("Outside diameter", None, above=0)
    B: Length | None = entry("Overall width", None, above=0)
    C: Force | None = entry("Dynamic load rating", None, above=0, usual=(0.1 * kN, 10_000 * kN))
    C0: Force | None = entry("Static load rating", None, above=0, usual=(0.05 * kN, 20_000 * kN))
    Cu: Force | None = entry("Fatigue load limit", None, above=0)
    f0: Factor | None = entry("Geometry factor", None, above=0, usual=(6, 18))
    e: Factor | None = entry("Limit of F_a/F_r", None, above=0, usual=(0.1, 1.6))
    Y: Factor | None = entry("Axial factor above e", None, above=0, usual=(0.3, 7))
    Y1: Factor | None = entry("Axial factor of two rows up to e", None, above=0, usual=(0.5, 5))
    Y0: Factor | None = entry("Static axial factor", None, above=0, usual=(0.2, 5))
    alpha: Angle | None = entry("Contact angle", None, at_least=0, at_most=45 * deg)
    a: Length | None = entry("Pressure centre from the back face of the outer ring", None, above=0)
    r: Length | None = entry("Chamfer", None, above=0)
    n_lim: Speed | None = entry("Limiting speed", None, above=0)
    n_grease: Speed | None = entry("Limiting speed with grease", None, above=0)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.d and self.D and self.d >= self.D:
            raise ValueError("the bore d must be smaller than the outside diameter D")
        if self.Cu and self.C0 and self.Cu >= self.C0:
            raise ValueError("the fatigue load limit Cu must be smaller than C0; is it in N, not in kN?")
        if self.D and self.B and max(self.C or 0, self.C0 or 0) > _HIGHEST_RATING * self.D * self.B:
            raise ValueError("no bearing of this size has such a load rating; is it in N, not in kN?")
        return self

    def doubts(self) -> Iterator[Doubt]:
        low, high = _BALL_RATINGS if self.has_balls else _ROLLER_RATINGS
        area = (self.D or 0) * (self.B or 0)
        for key, rating in (("C", self.C), ("C0", self.C0)):
            if rating and rating > (high * area or _LARGE_RATING):
                yield Doubt(
                    key, Text("{key} = {rating} is very high; is it in N, not in kN?", key=key, rating=kN.of(rating))
                )
            elif rating and rating < low * area:
                yield Doubt(
                    key, Text("{key} = {rating} is very low; is it in kN, not in N?", key=key, rating=N.of(rating))
                )
        if self.C and self.C0 and not 0.2 < self.C / self.C0 < 5:
            yield Doubt("ratings", Text("C = {C} and C0 = {C0} do not go together", C=kN.of(self.C), C0=kN.of(self.C0)))
        if self.Cu and self.C0 and not self.C0 / 200 < self.Cu < self.C0 / 4:
            yield Doubt("Cu", Text("Cu = {Cu} and C0 = {C0} do not go together", Cu=kN.of(self.Cu), C0=kN.of(self.C0)))
        for key, speed in (("n_lim", self.n_lim), ("n_grease", self.n_grease)):
            if speed and self.d and self.D and speed * (self.d + self.D) / 2 > _FASTEST:
                yield Doubt(key, Text("{speed} is very fast for a bearing of this size", speed=rpm.of(speed)))

    @property
    def has_balls(self) -> bool:
        return self.type in ("deep groove ball", "angular contact ball")

    @property
    def is_angled(self) -> bool:
        """A radial load makes it push along the shaft, so it needs another bearing against it."""
        return self.type in ("angular contact ball", "tapered roller")

    @property
    def thrust_directions(self) -> int:
        """In how many directions it holds a thrust."""
        if self.type == "cylindrical roller":
            return {"NJ": 1, "NUP": 2}.get(self.design or "", 0)
        return 1 if self.is_angled else 2
