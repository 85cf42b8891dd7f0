"""The sketch of a vehicle in plan on a curve, with its pivots, its overhangs and the checked sections."""

import math
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from checker.domains.vehicle.model import Vehicle
from checker.plugin import Callout, Circle, Dimension, Outline, Sketch, Stroke, View
from checker.sketch_parts import Point, drawn_size

MAX_SECTIONS = 6  # any more labels would crowd the plan
RADIUS_PER_LENGTH = 2.4  # of the curve as drawn, so that the overthrow can be seen
STANDARD_RAILS = 750  # mm from the centre line to the middle of a rail
_WIDEST = attrgetter("low", "high")


class Cut(NamedTuple):
    """A checked section: its distance from the nearer pivot, and its greatest half-width, in mm."""

    name: str
    outer: bool
    n: float
    half_width: float


class Plan(NamedTuple):
    """The body lies along the x axis with its middle at the origin, and the curve's centre is below it."""

    a: float
    p: float
    ends: tuple[float, float]  # the overhangs on the right and on the left
    rails: float

    @property
    def radius(self) -> float:
        return RADIUS_PER_LENGTH * (self.a + max(sum(self.ends), self.p))

    @property
    def centre(self) -> float:
        """The y of the curve's centre. Each pivot is in the middle of the chord between its end axles."""
        return -math.sqrt(self.radius**2 - self.p**2 / 4 - self.a**2 / 4)

    def track(self, offset: float) -> list[Point]:
        """Return a line along the track, `offset` to the outside of its centre line."""
        right, left = (self.a / 2 + max(end, self.p / 2) + 0.06 * self.a for end in self.ends)
        xs = (-left + (left + right) * step / 60 for step in range(61))
        return [(x, self.centre + math.sqrt((self.radius + offset) ** 2 - x**2)) for x in xs]

    def on_bogie(self, side: int, along: float, across: float) -> Point:
        """Return a point of the bogie, or of the single axle, on the right (1) or on the left (-1)."""
        turn = math.atan2(side * self.a / 2, -self.centre)
        cos, sin = math.cos(turn), math.sin(turn)
        return side * self.a / 2 + along * cos + across * sin, across * cos - along * sin

    def running_gear(self, side: int) -> Iterator[Stroke]:
        wheel = 0.6 * self.rails if not self.p else min(0.6 * self.rails, 0.4 * self.p)
        for axle in {-self.p / 2, self.p / 2}:
            yield Outline([self.on_bogie(side, axle, y) for y in (-self.rails, self.rails)], "edge")
            for rail in (-self.rails, self.rails):
                corners = ((-1, -0.09), (1, -0.09), (1, 0.09), (-1, 0.09))
                tread = [self.on_bogie(side, axle + x * wheel, rail + y * self.rails) for x, y in corners]
                yield Outline(tread, "surrounding")
        if self.p:
            yield Outline([self.on_bogie(side, x, 0) for x in (-self.p / 2, self.p / 2)], "edge")
            yield Circle((side * self.a / 2, 0), 0.2 * self.rails)


def _metres(length: float) -> str:
    return f"{length / 1000:.5g} m"


def _cuts(vehicle: Vehicle) -> Iterator[Cut]:
    for name, section in (vehicle.sections or {}).items():
        across = (point.half_width or point.offset for point in section.outline or ())
        half_width = max((abs(end) for y in across if y for end in _WIDEST(y)), default=0)
        if section.position and section.distance and half_width:
            yield Cut(name, section.position == "outer", drawn_size(section.distance), half_width)


def _overhangs(vehicle: Vehicle, a: float) -> tuple[float, float] | None:
    both = max(drawn_size(vehicle.body_length) - a, 0) if vehicle.body_length else None
    if vehicle.overhang:
        first = drawn_size(vehicle.overhang)
        return first, first if both is None else max(both - first, 0)
    return None if both is None else (both / 2, both / 2)


def _sections(plan: Plan, cuts: list[Cut]) -> Iterator[Stroke]:
    """Yield each section towards the right, unless it is at the left end and the two ends differ."""
    for cut in cuts:
        at_left = cut.outer and abs(cut.n - plan.ends[1]) < min(abs(cut.n - plan.ends[0]), 100)
        x = (-1 if at_left else 1) * (plan.a / 2 + (cut.n if cut.outer else -cut.n))
        yield Outline([(x, -cut.half_width), (x, cut.half_width)], "edge")
        yield Callout((x, cut.half_width), "n", f"{_metres(cut.n)} ({cut.name})")


def sketch(vehicle: Vehicle) -> Iterator[Sketch]:
    if vehicle.pivot_distance is None or vehicle.bogie_wheelbase is None:
        return
    a, p, cuts = drawn_size(vehicle.pivot_distance), drawn_size(vehicle.bogie_wheelbase), list(_cuts(vehicle))
    ends = _overhangs(vehicle, a)
    reach = max((cut.n for cut in cuts if cut.outer), default=0)
    plan = Plan(a, p, ends or (reach, reach), min(STANDARD_RAILS, a / 3))
    width = max((cut.half_width for cut in cuts), default=0)
    right, left = a / 2 + plan.ends[0], -a / 2 - plan.ends[1]
    body = [(left, -width), (right, -width), (right, width), (left, width), (left, -width)]
    strokes: list[Stroke] = [
        *(Outline(plan.track(rail), "thin") for rail in (-plan.rails, plan.rails)),
        Outline(plan.track(0), "centre"),
        Outline([(left - 0.02 * a, 0), (right + 0.02 * a, 0)], "centre"),
        *([Outline(body, "edge" if ends else "hidden")] if width else []),
        *plan.running_gear(-1),
        *plan.running_gear(1),
        *_sections(plan, cuts[:MAX_SECTIONS]),
        Dimension((-a / 2, 0), (a / 2, 0), "a", "below", _metres(a)),
    ]
    if p:
        axles = [plan.on_bogie(-1, along, plan.rails) for along in (-p / 2, p / 2)]
        strokes.append(Dimension(axles[0], axles[1], "p", "above", _metres(p)))
    if ends and ends[0]:
        strokes.append(Dimension((a / 2, 0), (right, -width), "n_1", "below", _metres(ends[0])))
    if ends and ends[1]:
        strokes.append(Dimension((left, -width), (-a / 2, 0), "n_2", "below", _metres(ends[1])))
    caption = (
        f"The vehicle is to scale. The curvature is exaggerated, to a radius of {plan.radius / 1000:.0f} m. "
        "The middle swings to the inside of the curve, and the ends to the outside."
    )
    if cuts:
        caption += " Each section is drawn at its greatest width, n from the nearer pivot."
    if len(cuts) > MAX_SECTIONS:
        caption += f" Only the first {MAX_SECTIONS} are shown."
    yield Sketch("The vehicle in plan on a curve", [View(strokes)], caption)
