"""The figures of a vehicle's curving and weighing, from the numbers in the traces."""

from collections.abc import Iterator, Sequence

from checker.domains.vehicle.curving_formulas import climbing_axle_force
from checker.limit_plots import against_limits, judged, role_of
from checker.plugin import Check, Curve, Figure, Guide, Marker


def guiding_diagram(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the axle force over the transfer of wheel load, with the line at which the flange climbs."""
    marks: list[Curve | Marker | Guide] = [Guide("y", 0, "", "reference")]
    lines: dict[str, Curve] = {}
    for check in (*judged(checks, "guiding-capacity"), *judged(checks, "twisted-guiding-capacity")):
        Q_0, dQ_0, dQ_t, t_1, t_2, k_H, H = (
            check.traced(name) or 0.0 for name in ("Q_0", "dQ_0", "dQ_t", "t_1", "t_2", "k_H", "H")
        )
        shares = (-0.5, 0.25)
        forces = [climbing_axle_force(Q_0, share * Q_0, t_1, t_2, k_H) / 1000 for share in shares]
        label = f"The flange climbs at Y/Q = {t_1:.3g}"
        lines.setdefault(label, Curve(shares, forces, label, ("limit", "second", "third")[len(lines) % 3]))
        case = f"{check.case}, twisted" if dQ_t else check.case or ""
        marks.append(Marker((dQ_0 - dQ_t) / Q_0, H / 1000, case, role_of(check)))
    if lines:
        axes = "Load moved onto the guiding wheel, as a share of its own", "Axle force H [kN]"
        caption = (
            "A wheelset is safe below its line. Cant and twist move it to the left, and speed to the right."
        )
        yield Figure("Guiding capacity", *axes, [*lines.values(), *marks], caption)


def transition_rates(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield how fast the deficiency and the cant build up on each transition."""
    columns = [
        (f"{check.case}, {what}", check)
        for rule, what in (("deficiency-rate", "deficiency"), ("cant-rate", "cant"))
        for check in judged(checks, rule)
    ]
    yield from against_limits("Transitions", "Rate of change", "mm/s", columns)


def wheel_load_differences(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the difference between the wheel loads of each axle, between its limits."""
    axles = judged(checks, "wheel-load-difference")
    if not axles:
        return
    limit = 100 * (axles[0].traced("dq_max") or 0.0)
    marks: list[Marker | Guide] = [
        Guide("y", limit, "limit"),
        Guide("y", -limit),
        Guide("y", 0, "", "reference"),
    ]
    for place, check in enumerate(axles):
        share = 100 * (check.traced("dq") or 0.0)
        marks.append(Marker(place, share, f"{share:+.1f} %", role_of(check)))
    yield Figure(
        "Difference between the wheel loads",
        "Axle",
        "Share of the axle load [%]",
        marks,
        "It is positive where the left wheel is the heavier.",
        x_range=(-0.5, len(axles) - 0.5),
        x_ticks=[(place, check.case or "") for place, check in enumerate(axles)],
    )
