"""Symbols, numbers and words as a reader sees them, in no format yet.

A string may hold `SUB ... END` and `SUP ... END`, which each format lowers and raises in its own way.
"""

import re
from functools import cache
from typing import Any

from gearbox_cli.catalog import Row
from gearbox_cli.reading.model import choices_in
from gearbox_cli.report.language import Language
from gearbox_cli.sheet import Sheet, Text
from gearbox_cli.sheet.entries import Taken
from gearbox_cli.units import Amount, Unit
from gearbox_cli.units.numerals import format_number

SUB, SUP, END = "\x01", "\x02", "\x03"
SCRIPT = f"([{SUB}{SUP}])([^\x00-\x1f]*){END}"
QUALIFIER = " – "  # `Notch factor – bending` is translated piece by piece
CONTROL = "[\x00-\x1f\x7f-\x9f\ud800-\udfff]"  # with what stands for a stray byte in a file name

_LONG_NAMES = {
    "vartheta": "ϑ", "varphi": "φ", "varrho": "ρ", "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ",
    "epsilon": "ε", "zeta": "ζ", "theta": "θ", "kappa": "κ", "lambda": "λ", "sigma": "σ", "omega": "ω",
    "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Sigma": "Σ", "Omega": "Ω",
}  # fmt: skip
_SHORT_NAMES = {
    "eps": "ε", "eta": "η", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "tau": "τ", "phi": "φ",
    "chi": "χ", "psi": "ψ", "Phi": "Φ", "Psi": "Ψ",
}  # fmt: skip
_WORD = "P[hs]i|[a-z]+"  # a short name counts only as a whole word: `nu` is no letter in `nut`
_RATIO = r"(?:[a-z]\d_)?F[a-z]_[A-Z][a-z0-9]"  # Fa_Fr, f0_Fa_C0
_FUNCTIONS = ("sin", "cos", "tan", "inv")  # tan_phi
_ACCENTS = {"prime": "′", "star": "*"}
_SYMBOL_IN_PROSE = r"(?<![{\w])([A-Za-z]+)_\w+"


@cache
def symbol_parts(symbol: str) -> tuple[str, str]:
    """The letter and its subscript: `K_Hbeta` is K and Hβ, `M_b_max` is M and b,max, `c_prime` is c′."""
    if re.fullmatch(_RATIO, symbol):
        return "/".join(symbol.rsplit("_", 1)).replace("_", "·"), ""
    for name, letter in _LONG_NAMES.items():
        symbol = symbol.replace(name, letter)
    lettered = re.sub(_WORD, lambda name: _SHORT_NAMES.get(name[0], name[0]), symbol)
    parted = re.sub(r"(^[^\d_]+|_star|_prime)(?=\d)", r"\1_", lettered)  # K2F is K with the subscript 2F
    base, *indices = parted.split("_")
    if base == "Δ" and indices and len(indices[0]) == 1:  # a difference of p is Δp
        base += indices.pop(0)
    if base in _FUNCTIONS and indices:
        return f"{base}\xa0{indices[0]}", ",".join(indices[1:])
    accents = "".join(_ACCENTS.get(index, "") for index in indices)
    return base + accents, ",".join(index for index in indices if index and index not in _ACCENTS)


def symbol(name: str) -> str:
    base, index = symbol_parts(name)
    return f"{base}{SUB}{index}{END}" if index else base


def _typeset(word: re.Match[str]) -> str:
    return symbol(word[0]) if len(symbol_parts(word[1])[0]) == 1 else word[0]


class Wording:
    """A language that also typesets the symbols in our own sentences. A user's names pass through as they are."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.translate = cache(self._translate)
        self.after_number = cache(self._after_number)

    def _translate(self, english: str) -> str:
        words = QUALIFIER.join(map(self.language.translate, english.split(QUALIFIER)))
        return re.sub(_SYMBOL_IN_PROSE, _typeset, words) if "_" in words else words

    def _after_number(self, unit: Unit) -> str:
        return unit.label("").removesuffix(unit.symbol).replace(" ", "\xa0") + self.language.unit(unit)

    def say(self, text: Text) -> str:
        return text.render(self.translate, self.amount)

    def numeral(self, digits: str) -> str:
        digits = self.language.numeral(digits).replace("-", "−")
        if "e" not in digits:
            return digits
        mantissa, exponent = digits.split("e")
        factor = mantissa.removesuffix("1") if mantissa in ("1", "−1") else f"{mantissa}·"
        return f"{factor}10{SUP}{exponent}{END}"

    def amount(self, amount: Amount, digits: int = 4) -> str:
        number = format_number(amount.value / amount.unit, digits)
        if re.fullmatch(r"\d0{6,}", number):  # nobody counts the zeros of 50000000 load cycles
            number = f"{number[0]}e{len(number) - 1}"
        return self.numeral(number) + self.after_number(amount.unit)

    def choice(self, origin: Taken) -> str:
        """An input that is no number. The words of our own lists are translated, a user's are not."""
        model: Any = origin.inputs
        field = type(model).model_fields[origin.key]

        def word(value: Any) -> str:
            if isinstance(value, Row):
                return value.name or value.like or self.say(Text("as written in the spec"))
            if isinstance(value, bool):
                return self.say(Text("yes") if value else Text("no"))
            if value is None:
                return self.say(Text("none"))
            if type(value) is tuple:
                return ", ".join(map(word, value))
            if isinstance(value, float):
                return self.amount(model.describe(origin.key).unit.of(value), 6)
            return self.translate(value) if value in choices_in(field.annotation) else str(value)

        return word(getattr(model, origin.key))

    def noun(self, sheet: Sheet) -> str:
        return capital(self.translate(sheet.element.owner.noun))

    def nouns(self, sheet: Sheet) -> str:
        return self.translate(plural(sheet.element.owner.noun))

    def name(self, sheet: Sheet) -> str:
        owner = sheet.element.owner
        return "" if owner.single else str(owner.name)

    def element(self, sheet: Sheet) -> str:
        """`Bearing rotor_left`; but `key1` says what it is."""
        noun, name = self.noun(sheet), self.name(sheet)
        return name if name.casefold().startswith(noun.casefold()) else f"{noun} {name}".rstrip()

    def part(self, sheet: Sheet) -> str:
        """Where a sheet lies within its element: `gear1`; nothing for the element itself."""
        if sheet.parent is None:
            return ""
        if sheet.case:
            return self.part(sheet.parent)
        own = self.say(sheet.label) if sheet.label else sheet.id.removeprefix(f"{sheet.parent.id}.")
        return listed(self.part(sheet.parent), own)

    def case(self, name: str | None) -> str:
        return self.say(Text("load case {name}", name=name)) if name else ""


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def plural(noun: str) -> str:
    """In English, as the key of its translation."""
    return noun + ("es" if noun.endswith(("ch", "s")) else "s")


def listed(*pieces: str) -> str:
    return ", ".join(filter(None, pieces))
