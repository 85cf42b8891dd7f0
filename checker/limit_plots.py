"""The figure that any kind can use to set checked values against their limits."""

from collections.abc import Iterator, Sequence
from typing import Literal

from checker.plugin import Check, Figure, Marker, Region, unit


def judged(checks: Sequence[Check], rule: str) -> list[Check]:
    """Return the checks of this rule that have a value and a limit."""
    return [check for check in checks if check.rule.endswith(f"/{rule}") and check.value and check.limit]


def role_of(check: Check) -> Literal["good", "bad"]:
    return "good" if check.verdict == "pass" else "bad"


def against_limits(
    title: str, quantity: str, shown: str, columns: Sequence[tuple[str, Check]], caption: str = ""
) -> Iterator[Figure]:
    """Yield a figure with a column for each named check: what is permitted, and its value."""
    found = [(name, check, _numbers(check, shown)) for name, check in columns]
    known = [x for *_, numbers in found for x in numbers if x is not None]
    if not known:
        return
    from_zero = all(low is None for *_, (_, low, _) in found)
    least = min(0.0, *known) if from_zero else min(known)
    room = 0.15 * (max(known) - least) or 1.0
    bottom, top = least if from_zero else least - room, max(known) + room
    marks: list[Region | Marker] = []
    for place, (_, check, (value, low, high)) in enumerate(found):
        lower, upper = bottom if low is None else low, top if high is None else high
        edges = [place - 0.3, place + 0.3, place + 0.3, place - 0.3]
        marks.append(Region(edges, [lower, lower, upper, upper], "" if place else "permitted"))
        marks.append(Marker(place, value or 0.0, f"{value:.4g}", role_of(check)))
    yield Figure(
        title,
        "",
        f"{quantity} [{shown}]" if shown else quantity,
        marks,
        caption,
        x_range=(-0.5, len(found) - 0.5),
        y_range=(bottom, top),
        x_ticks=[(place, name) for place, (name, *_) in enumerate(found)],
    )


def _numbers(check: Check, shown: str) -> list[float | None]:
    """Return a judged check's value, lower limit and upper limit in the unit `shown`."""
    assert check.value and check.limit
    given, numbers = unit(check.value.unit), (float(check.value.value), check.limit.min, check.limit.max)
    return [None if x is None else unit(shown).from_base(given.to_base(x)) for x in numbers]
