"""Helical springs whose parallel ends are moved sideways by s_Q, under the axial force F at the length L."""

from typing import Annotated

from checker.plugin import Force, Length, Number, Rate, Stress, formula, pi, sqrt, tan, unit

BendingRigidity = Annotated[float, unit("N*mm^2")]
PerLength = Annotated[float, unit("1/mm")]

BUCKLED = "buckled: the spring has no lateral stiffness left under this load"
UNLOADED = "a spring with no axial load lifts off its seats"
SOLID = "the load is more than the spring can take"
TOUCHING = 1e-9  # mm; rounding must not decide whether a spring at its free length is engaged


@formula(symbol="beta", source="Y25 paper, eq. 3", valid={"L > 0": SOLID})
def shear_rigidity(L: Length, d: Length, G: Stress, n: Number, D: Length) -> Force:
    """Shear rigidity of the column that stands for a steel spring."""
    return 0.324 * L * d**4 * G / (n * D**3)


@formula(symbol="alpha", source="Y25 paper, eq. 4", valid={"L > 0": SOLID})
def bending_rigidity(L: Length, d: Length, G: Stress, n: Number, D: Length) -> BendingRigidity:
    """Bending rigidity of the column that stands for a steel spring."""
    return 0.0352 * L * d**4 * G / (n * D)


@formula(symbol="q", source="Y25 paper, eq. 2", valid={"F > 0": UNLOADED})
def haringx_parameter(F: Force, alpha: BendingRigidity, beta: Force) -> PerLength:
    """Haringx's load parameter. The spring buckles sideways at q L = π."""
    return sqrt(F / alpha * (1 + F / beta))


@formula(symbol="R_Q", source="Y25 paper, eq. 1", valid={"q * L < pi": BUCKLED})
def haringx_lateral_rate(F: Force, q: PerLength, beta: Force, L: Length) -> Rate:
    """Lateral rate after Haringx."""
    return F / (2 / q * (1 + F / beta) * tan(q * L / 2) - L)


@formula(symbol="r", source="Dungan 2008, eq. 2-37", valid={"xi > 0": UNLOADED, "xi < 1": SOLID})
def transverse_root(xi: Number, G: Stress, E: Stress) -> Number:
    """The root in the transverse rate.

    Here xi is the deflection over the free length.
    """
    return sqrt((0.5 + G / E) * (G / E + (1 - xi) / xi))


@formula(
    symbol="R_Q",
    source="Dungan 2008, eqs 2-36 and 2-37, with the divisor 0.5 + G/E that its table 2-3 needs",
    valid={"lam * xi * r < pi / 2": BUCKLED},
)
def transverse_rate(R: Rate, xi: Number, lam: Number, r: Number, G: Stress, E: Stress) -> Rate:
    """Transverse rate.

    Here lam is the free length over the mean diameter.
    """
    return R * xi / (xi - 1 + r * tan(lam * xi * r) / (lam * (0.5 + G / E)))


@formula(symbol="tau", source="Y25 paper, eq. 73, citing EN 13298", valid={"L > d": SOLID})
def combined_stress(F: Force, F_Q: Force, s_Q: Length, L: Length, D: Length, d: Length) -> Stress:
    """Shear stress under axial and lateral load, not corrected for curvature."""
    return 8 / (pi * d**3) * (F * (D + s_Q) + F_Q * (L - d))


@formula(symbol="F_K", source="Y25 paper, eq. 2, solved for q L = π", valid={"L > 0": SOLID})
def sway_buckling_load(alpha: BendingRigidity, beta: Force, L: Length) -> Force:
    """The axial force that leaves a column of the length L no lateral stiffness."""
    return beta / 2 * (sqrt(1 + 4 * pi**2 * alpha / (beta * L**2)) - 1)


@formula(symbol="U", source="Dungan 2008, eq. 2-42, with a and b put right", valid={"L > 0": SOLID})
def bending_rigidity_from_rate(R: Rate, L: Length, D: Length) -> BendingRigidity:
    """Bending rigidity of a steel spring, from its axial rate."""
    return 0.283 * D**2 * R * L


@formula(symbol="V", source="Dungan 2008, eq. 2-42, with a and b put right", valid={"L > 0": SOLID})
def shear_rigidity_from_rate(R: Rate, L: Length) -> Force:
    """Shear rigidity of a steel spring, from its axial rate."""
    return 2.61 * R * L


@formula(
    symbol="R_Q",
    source="Dungan 2008, eq. 2-44",
    valid={
        "gamma > 0": UNLOADED,
        "gamma < lam": SOLID,
        "0.9386 * gamma * sqrt(lam / gamma - 0.619) < pi / 2": BUCKLED,
    },
)
def steel_transverse_rate(R: Rate, gamma: Number, lam: Number) -> Rate:
    """Transverse rate of a steel spring.

    Here gamma is the deflection, and lam the free length, over D.
    """
    u = sqrt(lam / gamma - 0.619)
    return R / (1.0654 / gamma * u * tan(0.9386 * gamma * u) - (lam / gamma - 1))


@formula(
    symbol="R_Q",
    source="Dungan 2008, eq. 2-47, with the loaded length where it prints the free one",
    valid={"F > 0": UNLOADED, "F < F_K": BUCKLED},
)
def beam_lateral_rate(R: Rate, D: Length, L: Length, F: Force, F_K: Force) -> Rate:
    """Lateral rate of a guided beam, lowered by a load factor. C_L is computed, not read off the chart."""
    C_L = 1 / (1 - F / F_K)
    return R * D**2 / (1.44 * C_L * (0.204 * L**2 + 0.265 * D**2))
