"""Formulas for concentric springs between common seats.

All springs are compressed to the same length L. A spring whose free length is less than L carries no load.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise
from types import ModuleType

from checker.domains.helical_spring import lateral_formulas as lateral
from checker.domains.helical_spring.formulas import bergstrasser_factor, shear_stress, spring_rate
from checker.domains.helical_spring.lateral_formulas import TOUCHING
from checker.domains.helical_spring.model import HelicalSpring
from checker.plugin import (
    Force,
    Length,
    Number,
    OutOfRangeError,
    Rate,
    Stress,
    Worked,
    cos,
    formula,
    maximum,
    minimum,
    pi,
    sin,
    truth,
)

DUNGAN = "Dungan 2008, eqs 2-30 and 2-53"
STEPS = 40  # heights at which two bent axes are compared


def _working() -> ModuleType:
    from checker.domains.spring_nest import working  # only a trace needs it

    return working


def rate_of(spring: HelicalSpring) -> float:
    """Return the spring's axial rate in N/mm."""
    G = spring.need("material").need("shear_modulus")
    d, D, n = (spring.need(name) for name in ("wire_diameter", "mean_diameter", "active_coils"))
    return spring_rate(G=G.value, d=d.value, D=D.value, n=n.value)


def lines_of(springs: Sequence[HelicalSpring]) -> list[tuple[float, float]]:
    """Return each spring's load line, as the pair of its axial rate and its free length."""
    return [(rate_of(spring), spring.need("free_length").value) for spring in springs]


def common_length(lines: Sequence[tuple[float, float]], F: float) -> float:
    """Return the length of the nest under the force `F`, given each spring's rate and free length.

    Which springs carry load is not known in advance, so the length is computed for every subset of them. A
    wrong subset gives too short a length, so the longest result is the right one.
    """
    guesses = (guess for size in range(len(lines)) for guess in combinations(lines, size + 1))
    return maximum(*((sum(R * L_0 for R, L_0 in guess) - F) / sum(R for R, _ in guess) for guess in guesses))


@formula(
    symbol="L",
    source=DUNGAN,
    valid="F >= 0",
    equation="(sum(R_i * L_0i) - F) / sum(R_i)",
    working=lambda springs, F: map(_working().rate, springs),
)
def nest_length(springs: list[HelicalSpring], F: Force) -> Length:
    """Length between the seats. The sums go over the springs that are longer than this when free."""
    return common_length(lines_of(springs), F)


@formula(symbol="F", source=DUNGAN, equation="sum(R_i * (L_0i - L))")
def nest_force(springs: list[HelicalSpring], L: Length) -> Force:
    """Force on a nest at a given length. The sum goes over the springs that touch both seats."""
    return sum(spring_share(R, L_0, L) for R, L_0 in lines_of(springs))


@formula(symbol="F_i", source=DUNGAN)
def spring_share(R: Rate, L_0: Length, L: Length) -> Force:
    """Force in one spring of a nest."""
    return R * maximum(L_0 - L, 0)


@formula(symbol="R", source="Dungan 2008, eq. 2-34")
def rate_in_series(R_1: Rate, R_2: Rate) -> Rate:
    """Rate of two elements that carry the same force."""
    return R_1 * R_2 / (R_1 + R_2)


@formula(symbol="R_s", source=DUNGAN, equation="sum(R_i)")
def engaged_rate(springs: list[HelicalSpring], L: Length) -> Rate:
    """Axial rate of the springs that touch both seats at the length L."""
    return sum(R * (L_0 - L >= -TOUCHING) for R, L_0 in lines_of(springs))


@formula(
    symbol="R_Qi",
    source="Y25 paper, eqs 1 to 4",
    valid={"L > 0": lateral.SOLID},
    equation="F_i / (2 / q * (1 + F_i / beta) * tan(q * L / 2) - L)",
    working=lambda springs, L: _working().lateral_rates(springs, L),
)
def lateral_rates(springs: list[HelicalSpring], L: Length) -> dict[str, Rate]:
    """Each spring's lateral rate after Haringx at the length L. One that carries nothing has none."""
    return {spring.id: _lateral_rate(spring, L) for spring in springs}


def _lateral_rate(spring: HelicalSpring, L: float) -> float:
    column = _haringx_column(spring, L)
    return lateral.haringx_lateral_rate(*column, L) if column else 0.0


def _haringx_column(spring: HelicalSpring, L: float) -> tuple[float, float, float] | None:
    """Return F, q and beta of the spring as a Haringx column of length `L`, or None if it is unloaded."""
    ((R, L_0),) = lines_of([spring])
    if truth(L_0 - L <= TOUCHING):
        return None
    if spring.need("seating") not in ("fixed-fixed", "fixed-swaying"):
        raise OutOfRangeError(f"the lateral rate holds for ends that stay parallel, unlike {spring.id}'s")
    F, G = spring_share(R, L_0, L), spring.need("material").shear_modulus.value
    d, D, n = (spring.need(name).value for name in ("wire_diameter", "mean_diameter", "active_coils"))
    alpha, beta = lateral.bending_rigidity(L, d, G, n, D), lateral.shear_rigidity(L, d, G, n, D)
    q = lateral.haringx_parameter(F, alpha, beta)
    if truth(q * L >= pi):
        raise OutOfRangeError(f"buckled: {spring.id} has no lateral stiffness left under this load")
    return F, q, beta


@formula(
    symbol="tau_ki",
    source="Dungan 2008, eqs 2-15 and 2-52",
    equation="k * 8 * F_i * D / (pi * d**3)",
    working=lambda springs, L: _working().stresses(springs, L),
)
def nest_stresses(springs: list[HelicalSpring], L: Length) -> dict[str, Stress]:
    """Each spring's corrected shear stress at the length L."""
    stresses = {}
    for spring, (R, L_0) in zip(springs, lines_of(springs), strict=True):
        d, D = spring.need("wire_diameter").value, spring.need("mean_diameter").value
        stresses[spring.id] = bergstrasser_factor(D / d) * shear_stress(spring_share(R, L_0, L), D, d)
    return stresses


@formula(symbol="j", source="Dungan 2008, eq. 2-55")
def radial_clearance(bore: Length, D: Length, d: Length, Delta_D: Length) -> Length:
    """Gap between a spring that has grown by Delta_D and the bore of the one around it."""
    return (bore - D - d - Delta_D) / 2


def _mismatch_working(springs: list[HelicalSpring], spring: HelicalSpring, L: float) -> Iterator[Worked]:
    pair = next(pair for pair in _neighbours(springs) if pair[1].id == spring.id)
    height = min(L, *(each.need("free_length").value for each in pair))
    outer, inner = (_axis(each, L) for each in pair)
    heights = [height * step / STEPS for step in range(STEPS + 1)]
    gaps = [round(abs(outer(x) - inner(x)), 12) for x in heights]  # of two equal ones, the lower is shown
    yield from _working().mismatch(pair, L, height, gaps.index(max(gaps)), STEPS)


@formula(
    symbol="c_Q",
    source="Y25 paper, eqs 1 to 4; the bent axis is that of the same column",
    valid={"L > 0": lateral.SOLID},
    equation="max(abs(y_outer - y_inner)) / s_Q",
    working=_mismatch_working,
)
def sway_mismatch(springs: list[HelicalSpring], spring: HelicalSpring, L: Length) -> Number:
    """How far a spring's axis strays from that of the one around it, as a share of the lateral travel.

    A spring that does not touch both seats stands upright on the lower one.
    """
    pair = next((pair for pair in _neighbours(springs) if pair[1].id == spring.id), None)
    if pair is None:
        raise OutOfRangeError(f"no spring is around {spring.id}")
    height = minimum(L, *(each.need("free_length").value for each in pair))
    outer, inner = (_axis(each, L) for each in pair)
    heights = (height * step / STEPS for step in range(STEPS + 1))
    return maximum(*(abs(outer(x) - inner(x)) for x in heights))


@formula(
    symbol="n_same", source="Popa 2008, text before eq. 1.15", equation="count(hand_outer == hand_inner)"
)
def same_hand_pairs(springs: list[HelicalSpring]) -> Number:
    """How many springs are coiled the same way as the one around them."""
    return sum(outer.need("hand") == inner.need("hand") for outer, inner in _neighbours(springs))


@formula(symbol="j_min", source="Dungan 2008, eq. 2-55", equation="min((D_outer - d_outer - D - d) / 2)")
def narrowest_gap(springs: list[HelicalSpring]) -> Length:
    """The least radial gap between neighbouring springs, unloaded."""
    gaps = []
    for outer, inner in _neighbours(springs):
        bore = outer.need("mean_diameter").value - outer.need("wire_diameter").value
        D, d = inner.need("mean_diameter").value, inner.need("wire_diameter").value
        gaps.append(radial_clearance(bore, D, d, 0))
    return minimum(*gaps)


def _neighbours(springs: Sequence[HelicalSpring]) -> list[tuple[HelicalSpring, HelicalSpring]]:
    """Return each pair of adjacent springs as (outer, inner), whatever their order in the spec."""
    return list(pairwise(sorted(springs, key=lambda spring: -spring.need("mean_diameter").high)))


def _axis(spring: HelicalSpring, L: float) -> Callable[[float], float]:
    """Return the spring's bent axis, as a function from height above the lower seat to lateral offset.

    The offsets are those for an upper seat that is moved sideways by 1.
    """
    column = _haringx_column(spring, L)
    if column is None:
        return lambda x: 0.0
    F, q, beta = column
    R_Q, amplitude = lateral.haringx_lateral_rate(F, q, beta, L), (1 + F / beta) / (q * cos(q * L / 2))
    return lambda x: 0.5 + R_Q / F * (amplitude * sin(q * (x - L / 2)) - (x - L / 2))
