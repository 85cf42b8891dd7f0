"""The lines by which a reader can redo the formulas of a nest, spring by spring. They decide nothing."""

from collections.abc import Callable, Iterator, Sequence

from checker.domains.helical_spring import lateral_formulas as lateral
from checker.domains.helical_spring.formulas import bergstrasser_factor, spring_rate
from checker.domains.helical_spring.lateral_formulas import TOUCHING
from checker.domains.helical_spring.model import HelicalSpring
from checker.plugin import Force, Length, Number, Rate, Stress, Worked, cos, formula, maximum, pi, sin

COLUMN = "Y25 paper, eqs 1 to 4"
NEST = "Dungan 2008, eqs 2-15 and 2-52"


@formula(symbol="F_i", source=NEST)
def _force(R: Rate, L_0: Length, L: Length) -> Force:
    return R * maximum(L_0 - L, 0)


@formula(symbol="w", source=NEST)
def _index(D: Length, d: Length) -> Number:
    return D / d


@formula(symbol="tau_ki", source=NEST)
def _stress(k: Number, F: Force, D: Length, d: Length) -> Stress:
    return k * 8 * F * D / (pi * d**3)


@formula(symbol="x", source=COLUMN)
def _height(h: Length, i: Number, N: Number) -> Length:
    return h * i / N


@formula(symbol="A", source=COLUMN)
def _amplitude(F: Force, beta: Force, q: lateral.PerLength, L: Length) -> Length:
    return (1 + F / beta) / (q * cos(q * L / 2))


@formula(symbol="y", source=COLUMN)
def _offset(R_Q: Rate, F: Force, A: Length, q: lateral.PerLength, x: Length, L: Length) -> Number:
    return 0.5 + R_Q / F * (A * sin(q * (x - L / 2)) - (x - L / 2))


@formula(symbol="c_Q", source=COLUMN)
def _apart(y_1: Number, y_2: Number) -> Number:
    return abs(y_1 - y_2)


class _Sheet:
    """The lines for one spring at the length L. Each line may use the symbols of those before it."""

    def __init__(self, spring: HelicalSpring, L: float) -> None:
        fields = {"d": "wire_diameter", "D": "mean_diameter", "n": "active_coils", "L_0": "free_length"}
        self.known = {symbol: spring.need(name).value for symbol, name in fields.items()}
        self.known |= {"G": spring.need("material").need("shear_modulus").value, "L": L}
        self.is_loaded = self.known["L_0"] - L > TOUCHING
        self._id = spring.id

    def line(self, words: str, symbol: str, function: Callable[..., float], uses: str) -> Worked:
        arguments = {name: self.known[name] for name in uses.split()}
        self.known[symbol] = function(*arguments.values())
        return Worked(words, symbol, function, arguments, self._id)

    def rate(self) -> Worked:
        return self.line("Axial rate of the spring", "R_i", spring_rate, "G d D n")

    def force(self) -> Iterator[Worked]:
        yield self.rate()
        yield self.line("Force in the spring", "F_i", _force, "R_i L_0 L")

    def column(self) -> Iterator[Worked]:
        """Yield the spring as a Haringx column. One that carries nothing has no lateral rate."""
        yield from self.force()
        if self.is_loaded:
            yield self.line("Bending rigidity", "alpha", lateral.bending_rigidity, "L d G n D")
            yield self.line("Shear rigidity", "beta", lateral.shear_rigidity, "L d G n D")
            yield self.line("Haringx's load parameter", "q", lateral.haringx_parameter, "F_i alpha beta")
            yield self.line(
                "Lateral rate of the spring", "R_Qi", lateral.haringx_lateral_rate, "F_i q beta L"
            )


def rate(spring: HelicalSpring) -> Worked:
    return _Sheet(spring, 0).rate()


def lateral_rates(springs: list[HelicalSpring], L: float) -> Iterator[Worked]:
    for spring in springs:
        yield from _Sheet(spring, L).column()


def stresses(springs: list[HelicalSpring], L: float) -> Iterator[Worked]:
    for spring in springs:
        sheet = _Sheet(spring, L)
        yield from sheet.force()
        yield sheet.line("Index of the spring", "w", _index, "D d")
        yield sheet.line("Stress correction factor", "k", bergstrasser_factor, "w")
        yield sheet.line("Corrected stress of the spring", "tau_ki", _stress, "k F_i D d")


def mismatch(pair: Sequence[HelicalSpring], L: float, h: float, step: int, steps: int) -> Iterator[Worked]:
    """Yield the offsets of an outer and an inner spring, `step` of `steps` up their common height `h`."""
    sheets = {"y_outer": _Sheet(pair[0], L), "y_inner": _Sheet(pair[1], L)}
    for sheet in sheets.values():
        yield from sheet.column()
    words = "Height at which the axes part most, at step i of N up their height h"
    yield Worked(words, "x", _height, {"h": h, "i": step, "N": steps})
    for y, sheet in sheets.items():
        sheet.known |= {"x": _height(h, step, steps), y: 0.0}  # an unloaded spring stands upright
        if sheet.is_loaded:
            yield sheet.line("Amplitude of the bent axis", "A", _amplitude, "F_i beta q L")
            yield sheet.line("Offset of the axis there, per unit of travel", y, _offset, "R_Qi F_i A q x L")
    yield Worked("", "c_Q", _apart, {y: sheet.known[y] for y, sheet in sheets.items()})
