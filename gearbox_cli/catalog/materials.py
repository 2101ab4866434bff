"""A material, with what each kind of check needs of it."""

import re
from collections.abc import Iterator
from typing import ClassVar, Literal

from gearbox_cli.catalog.catalog import Doubt, Row
from gearbox_cli.reading.model import entry
from gearbox_cli.sheet import Text
from gearbox_cli.units import Density, Factor, MPa, Stress, kg_per_m3

Group = Literal[
    "structural",
    "quenched and tempered",
    "case hardening",
    "CrNiMo case hardening",
    "nitriding",
    "cast steel",
    "grey iron",
    "nodular iron",
    "aluminium",
]
Treatment = Literal[
    "normalised",
    "through hardened",
    "case hardened",
    "induction hardened",
    "nitrided",
    "nitrocarburised",
    "cast steel",
    "nodular iron",
    "grey iron",
]


class Material(Row):
    """A material. A check that needs a figure which is missing says so, and does not pass."""

    table = "materials"
    noun = "material"
    essential = ("group", "treatment")
    headings: ClassVar = {
        "name": "material, grade, steel, Werkstoff, Kurzname, Stahlsorte",
        "number": "material no, Werkstoffnummer, Werkstoff-Nr, W-Nr",
        "group": "Gruppe, Werkstoffgruppe",
        "Rm": "UTS, sigma_B, ultimate strength, ultimate tensile strength, Zugfestigkeit",
        "Re": "ReH, Rp0.2, Rp, sigma_S, yield, yield point, yield stress, proof stress, Streckgrenze, Dehngrenze",
        "E": "Young's modulus, elastic modulus, E-Modul, Elastizitätsmodul",
        "nu": "Poisson, Poisson ratio, Querkontraktionszahl, Querzahl",
        "density": "rho, Dichte",
        "p_G": "Grenzflächenpressung",
        "treatment": "heat treatment, Wärmebehandlung",
        "HB": "HBW, Brinellhärte",
    }
    synonyms: ClassVar = {
        "structural": "structural steel, Baustahl",
        "quenched and tempered": "QT, Vergütungsstahl",
        "case hardening": "case hardening steel, Einsatzstahl",
        "nitriding": "nitriding steel, Nitrierstahl",
        "cast steel": "Stahlguss",
        "grey iron": "gray iron, grey cast iron, Grauguss",
        "nodular iron": "ductile iron, Sphäroguss",
        "aluminium": "aluminum",
        "normalised": "normalized, normalgeglüht",
        "through hardened": "vergütet",
        "case hardened": "carburised, carburized, einsatzgehärtet",
        "induction hardened": "induktionsgehärtet",
        "nitrided": "nitriert",
        "nitrocarburised": "nitrocarburized, nitrocarburiert",
    }
    foreign = "G, shear modulus, Schubmodul, sigma_zdW, sigma_bW, tau_tW, τtW"

    number: str = entry("Material number", "")
    aliases: str = entry("Other names, separated by |", "")
    group: Group | None = entry("Material group", None)
    Rm: Stress | None = entry("Tensile strength", None, above=0, usual=(100, 2000))
    Re: Stress | None = entry("Yield strength", None, above=0, usual=(50, 1800))
    E: Stress | None = entry("Modulus of elasticity", None, above=0, usual=(1_000, 250_000))
    nu: Factor | None = entry("Poisson's ratio", None, at_least=0, at_most=0.5)
    density: Density | None = entry("Density", None, above=0)
    p_G: Stress | None = entry("Limiting surface pressure", None, above=0, usual=(50, 2500))
    shear_ratio: Factor | None = entry("Shear strength over tensile strength", None, above=0, at_most=1.5)
    treatment: Treatment | None = entry("Heat treatment as a gear", None)
    sigma_Hlim: Stress | None = entry("Endurance limit of the flank", None, above=0, usual=(50, 1700))
    sigma_Flim: Stress | None = entry("Endurance limit of the root", None, above=0, usual=(20, 550))
    HB: Factor | None = entry("Brinell hardness", None, above=0, usual=(50, 750))

    @classmethod
    def restored(cls, name: str) -> str:
        """1.7220 has become 1.722."""
        return name.replace(",", ".").ljust(6, "0") if re.fullmatch(r"\d[.,]\d{2,4}", name) else name

    def doubts(self) -> Iterator[Doubt]:
        if self.Re and self.Rm and self.Re > self.Rm:
            yield Doubt("Re", Text("Re = {Re} is above Rm = {Rm}", Re=MPa.of(self.Re), Rm=MPa.of(self.Rm)))
        if self.p_G and self.Rm and self.p_G > 5 * self.Rm:
            yield Doubt("p_G", Text("p_G = {p_G} is far above Rm = {Rm}", p_G=MPa.of(self.p_G), Rm=MPa.of(self.Rm)))
        if self.sigma_Flim and self.sigma_Hlim and self.sigma_Flim > self.sigma_Hlim:
            yield Doubt("sigma_Flim", Text("sigma_Flim is above sigma_Hlim; are the two swapped?"))
        if self.density and not 500 * kg_per_m3 < self.density < 20_000 * kg_per_m3:
            yield Doubt("density", Text("no such material weighs {density}", density=kg_per_m3.of(self.density)))
