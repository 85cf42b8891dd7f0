"""The sketch of a free leaf spring: from the side, and in section through its buckle."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.domains.leaf_spring.model import LeafSpring, Leaves
from checker.plugin import Arrow, Callout, Circle, Dimension, Outline, Quantity, Sketch, Stroke, View
from checker.sketch_parts import rectangle

MAX_LEAVES = 40  # any more would be a blur
STEPS = 24  # straight pieces in a curved leaf


class Stage(NamedTuple):
    """Leaves of one thickness, in mm. `top` is the height of the first at the buckle."""

    n: int
    h: float
    length: float
    top: float

    @property
    def bottom(self) -> float:
        return self.top - self.n * self.h

    def leaves(self, full: int, shortest: float, curvature: float) -> Iterator[Outline]:
        """Yield each leaf. After the `full` longest, their lengths fall in even steps towards `shortest`."""
        for index in range(self.n):
            shorter = max(index - full + 1, 0) / (self.n - full + 1) if full <= self.n else 0
            half = (self.length - shorter * (self.length - shortest)) / 2
            xs = [half * (2 * step / STEPS - 1) for step in range(STEPS + 1)]
            upper = [(x, self.top - index * self.h + curvature * x**2) for x in xs]
            yield Outline([*upper, *((x, y - self.h) for x, y in reversed(upper))])


def _size(quantity: Quantity[Any] | None) -> float:
    """Return the size to draw, which is 0 for an input that is not given."""
    return quantity.middle if quantity else 0.0


def _stage(leaves: Leaves | None, top: float) -> Stage | None:
    if not (leaves and leaves.leaves and leaves.thickness and leaves.length):
        return None
    count = min(round(leaves.leaves.middle), MAX_LEAVES)
    return Stage(count, leaves.thickness.middle, leaves.length.middle, top)


def sketch(spring: LeafSpring) -> Iterator[Sketch]:
    main = _stage(spring.main, 0)
    if main is None or spring.form == "parabolic":
        return
    lower = _stage(spring.auxiliary, main.bottom)
    views = [_side(spring, main, lower)]
    if spring.leaf_width:
        views.append(_section(_size(spring.leaf_width), main, lower))
    schematic = (
        "The eyes, the links and the camber of the auxiliary leaves" if lower else "The eyes and links"
    )
    yield Sketch("The free spring", views, f"Lengths are developed. {schematic} are not to scale.")


def _side(spring: LeafSpring, main: Stage, lower: Stage | None) -> View:
    half, buckle, eye = main.length / 2, _size(spring.buckle_width), 1.2 * main.h
    camber = _size(spring.free_camber) if spring.free_camber else eye
    curvature, bottom = (camber - eye) / half**2, (lower or main).bottom
    full = round(_size(spring.main.full_length_leaves if spring.main else None)) or 1
    strokes: list[Stroke] = [*main.leaves(full, lower.length if lower else buckle, curvature)]
    if lower:
        strokes += lower.leaves(1, buckle, min(curvature / 3, curvature))
        tip = lower.top + min(curvature / 3, curvature) * (lower.length / 2) ** 2 - lower.h
    band = main.h / 2 if buckle else 0
    if buckle:
        strokes.append(Outline(rectangle(-buckle / 2, bottom - band, buckle / 2, band), "surrounding"))
        strokes.append(Dimension((-buckle / 2, band), (buckle / 2, band), "a", "above"))
    angle = _size(spring.link_angle)
    for side in (-1, 1):
        centre = (side * half, camber)
        strokes += [Circle(centre, eye + main.h), Circle(centre, eye)]
        if angle:
            end = (side * (half + 0.2 * half * math.sin(angle)), camber - 0.2 * half * math.cos(angle))
            strokes += [Outline([centre, end], "edge"), Outline([centre, (centre[0], end[1])], "centre")]
    if angle:
        strokes.append(Callout(end, "alpha", f"{math.degrees(angle):.3g}°"))
    if lower:
        strokes.append(Dimension((-lower.length / 2, tip), (lower.length / 2, tip), "L_a", "below"))
    if spring.free_camber and camber:
        strokes.append(Dimension((0, 0), (-half, camber), "p_0", "left", f"{camber:.4g} mm"))
    strokes += [
        Dimension((-half, camber), (half, camber), "L", "above"),
        Arrow((0, bottom - band), (0, 1), "F"),
    ]
    return View(strokes, "from the side")


def _section(width: float, main: Stage, lower: Stage | None) -> View:
    strokes: list[Stroke] = []
    for stage, symbol in ((main, "h"), (lower, "h_a")):
        if stage is None:
            continue
        for index in range(stage.n):
            top = stage.top - index * stage.h
            strokes.append(
                Outline(
                    rectangle(-width / 2, top - stage.h, width / 2, top),
                    "neighbour" if index % 2 else "section",
                )
            )
        strokes.append(Callout((width / 2, stage.top - stage.h / 2), symbol, f"{stage.h:.4g} mm"))
    strokes.append(Dimension((-width / 2, 0), (width / 2, 0), "b", "above"))
    return View(strokes, "section")
