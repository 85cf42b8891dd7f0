"""Figures for an interference fit, drawn from the numbers in its traces."""

from collections.abc import Iterable, Iterator, Sequence
from math import log, sqrt
from typing import Literal

from checker.domains.interference_fit.model import InterferenceFit
from checker.domains.interference_fit.sketch import sketch
from checker.limit_plots import against_limits, judged
from checker.plugin import Check, Curve, Exhibit, Figure, Guide, Marker, Region, fit_zones

Mark = Curve | Region | Marker | Guide
POINTS = 60
_HALF_BAR = 0.25  # half the width of the bar that shows a tolerance zone


def window(checks: Sequence[Check]) -> tuple[float | None, float | None]:
    """Return the least and the greatest permissible interference, in mm.

    The least prevents slip in every load case, and the greatest is set by yielding. Either is None if no
    decided check gives it.
    """
    decided = [check for check in checks if check.value is not None and check.limit and not check.reason]
    needed = [U for check in decided if (U := check.traced("U_req")) is not None]
    allowed = [U for check in decided if (U := check.traced("U_perm")) is not None]
    return max(needed, default=None), min(allowed, default=None)


def _box(
    x: float,
    half: float,
    low: float,
    high: float,
    label: str,
    role: Literal["second", "third", "good", "bad"],
) -> Region:
    """Return a rectangle that is centred on `x` and reaches from `low` to `high`."""
    return Region([x - half, x + half, x + half, x - half], [low, low, high, high], label, role)


def tolerance_zones(joint: InterferenceFit, checks: Sequence[Check]) -> Iterator[Figure]:
    marks: list[Mark] = []
    ticks: list[tuple[float, str]] = []
    if joint.fit and joint.diameter:
        hole, shaft = fit_zones(joint.diameter.value, joint.fit)
        least, greatest = 1000 * (shaft.lower - hole.upper), 1000 * (shaft.upper - hole.lower)
        marks.append(_box(0, _HALF_BAR, 1000 * hole.lower, 1000 * hole.upper, str(hole), "second"))
        marks.append(_box(1, _HALF_BAR, 1000 * shaft.lower, 1000 * shaft.upper, str(shaft), "third"))
        ticks = [(0, f"Hole {hole.name}"), (1, f"Shaft {shaft.name}")]
    elif joint.interference:
        least, greatest = 1000 * joint.interference.low, 1000 * joint.interference.high
    else:
        return
    x = len(ticks)
    needed, allowed = (None if U is None else 1000 * U for U in window(checks))
    if needed is not None and allowed is not None and needed < allowed:
        marks.append(_box(x, 2 * _HALF_BAR, needed, allowed, "permissible window", "good"))
    for bound, label in ((allowed, "yield allows"), (needed, "slip needs")):
        if bound is not None:
            marks.append(Curve([x - 0.6, x + 0.6], [bound, bound], f"{label} {bound:.4g} µm", "limit"))
    outside = (needed is not None and least < needed) or (allowed is not None and greatest > allowed)
    label = f"interference, {least:.6g} to {greatest:.6g} µm"
    corners = [x - _HALF_BAR, x + _HALF_BAR, x + _HALF_BAR, x - _HALF_BAR]
    marks.append(
        Region(corners, [least, least, greatest, greatest], label, "bad" if outside else "subject")
        if greatest > least
        else Curve(corners[:2], [least, least], label, "bad" if outside else "subject")
    )
    yield Figure(
        "Tolerance zones and the permissible window",
        "",
        "Deviation or interference [µm]" if ticks else "Interference [µm]",
        [*marks, Guide("y", 0, role="reference")],
        "The window includes the smoothing and the required safeties. Undecided checks do not narrow it.",
        x_range=(-0.75, x + 0.75),
        x_ticks=[*ticks, (x, "Interference")],
    )


def shaft_stresses(r: float, p: float, a: float, b: float) -> tuple[float, float]:
    """Return the radial and the hoop stress at the radius `r` in the shaft.

    The shaft has the inner radius `a` and the outer radius `b`, and the pressure `p` acts on its outside.
    """
    mean, share = -p * b**2 / (b**2 - a**2), (a / r) ** 2 if a else 0.0
    return mean * (1 - share), mean * (1 + share)


def hub_stresses(r: float, p: float, a: float, b: float, zeta: float, R_e: float) -> tuple[float, float]:
    """Return the radial and the hoop stress at the radius `r` in the hub.

    The hub has the inner radius `a`, the outer radius `b` and the yield strength `R_e`. The pressure `p` acts
    in its bore, and it is plastic out to the radius `zeta * a`.
    """
    flow, edge = 2 * R_e / sqrt(3), zeta * a
    if zeta == 1:
        mean = p * a**2 / (b**2 - a**2)
    elif r > edge:
        mean = flow / 2 * (edge / b) ** 2
    else:
        radial = flow * log(r / a) - p
        return radial, radial + flow
    return mean * (1 - (b / r) ** 2), mean * (1 + (b / r) ** 2)


def _evenly_spaced(start: float, end: float) -> list[float]:
    return [start + (end - start) * index / POINTS for index in range(POINTS + 1)]


def stresses(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the figure of the stresses over the radius of shaft and hub, at the greatest interference."""
    # Take all numbers from one check, because two checks may have used different ends of an input range.
    for check in checks:
        p, D, Q_A, Q_I, R_e = (check.traced(name) for name in ("p_max", "D_F", "Q_A", "Q_I", "R_A"))
        if p and D and Q_A and Q_I is not None and R_e and not check.reason:
            break
    else:
        return
    zeta, joint, outer = check.traced("zeta_max") or 1.0, D / 2, D / 2 / Q_A
    inside, outside = (
        _evenly_spaced(Q_I * joint, joint),
        sorted([*_evenly_spaced(joint, outer), zeta * joint]),
    )
    shaft = [shaft_stresses(r, p, Q_I * joint, joint) for r in inside]
    hub = [hub_stresses(r, p, joint, outer, zeta, R_e) for r in outside]
    radial, hoop = zip(*shaft, *hub, strict=True)
    marks: list[Mark] = [
        Curve([*inside, *outside], hoop, "hoop stress"),
        Curve([*inside, *outside], radial, "radial stress", "second"),
        Curve(outside, [sqrt(3) / 2 * (t - r) for r, t in hub], "equivalent stress in the hub", "third"),
        Curve([joint, outer], [R_e, R_e], "yield strength of the hub", "limit"),
        Guide("x", joint, "joint", "reference"),
        Guide("y", 0, role="reference"),
        Marker(joint, -p, f"p = {p:.4g} MPa", "second"),
    ]
    if zeta > 1:
        marks.append(Guide("x", zeta * joint, "plastic zone ends", "reference"))
    caption = "At the greatest interference, at rest and at 20 °C. Tension is positive."
    stepped = " The thickest step of the hub is shown." if check.traced("Q_thin") else ""
    yield Figure("Stresses over the radius", "Radius [mm]", "Stress [MPa]", marks, caption + stepped)


def slip_safeties(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the safety against slip in each load case, if there are several to compare."""
    columns = [(check.case or "", check) for check in judged(checks, "slip")]
    if len(columns) > 1:
        yield from against_limits("Safety against slip", "Safety factor", "", columns)


def exhibits(fit: InterferenceFit, checks: Sequence[Check]) -> Iterable[Exhibit]:
    return [*sketch(fit), *tolerance_zones(fit, checks), *stresses(checks), *slip_safeties(checks)]
