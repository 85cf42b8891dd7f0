"""The figures of a wheel's thermal type test and of a wheelset's equivalent conicity."""

from collections.abc import Iterator, Sequence
from typing import Literal

from checker.domains.wheelset.model import Wheelset
from checker.limit_plots import judged
from checker.plugin import Check, Curve, Figure, Guide, Marker


def thermal_test(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the power and the time of the test, against those that are prescribed."""
    power, time = (next(iter(judged(checks, rule)), None) for rule in ("test-power", "test-time"))
    if not (power and time and power.value and time.value and power.limit and time.limit):
        return
    P, t = float(power.value.value), float(time.value.value) / 60
    P_min, t_min = power.limit.min or 0.0, (time.limit.min or 0.0) / 60
    enough = power.verdict == time.verdict == "pass"
    marks: list[Curve | Marker] = [
        Curve([0, t, t], [P, P, 0], "as tested"),
        Curve([0, t_min, t_min], [P_min, P_min, 0], "prescribed", "limit"),
        Marker(t, P, f"{P:.4g} kW for {t:.4g} min", "good" if enough else "bad"),
    ]
    axes = "Time [min]", "Power into the wheel [kW]"
    ranges = (0, 1.2 * max(t, t_min)), (0, 1.2 * max(P, P_min))
    yield Figure("Thermal type test", *axes, marks, x_range=ranges[0], y_range=ranges[1])


def conicities(wheelset: Wheelset, checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the equivalent conicity on each track, below its limit."""
    check = next((c for c in checks if c.rule.endswith("/conicity")), None)
    if not (check and wheelset.conicities and (limit := check.traced("gamma_max"))):
        return
    points = sorted((each.condition.low, each.conicity.high) for each in wheelset.conicities)
    above: Literal["bad", "reference"] = "bad" if check.verdict == "fail" else "reference"
    marks = [Marker(k, gamma, f"{gamma:.3g}", "good" if gamma <= limit else above) for k, gamma in points]
    yield Figure(
        "Equivalent conicity",
        "Test condition",
        "Equivalent conicity",
        [Guide("y", limit, "limit"), *marks],
        "The limit binds only on the tracks that are prescribed for this speed.",
        x_range=(points[0][0] - 0.5, points[-1][0] + 0.5),
        y_range=(0, 1.2 * max(limit, *(gamma for _, gamma in points))),
        x_ticks=[(k, f"{k:g}") for k, _ in points],
    )
