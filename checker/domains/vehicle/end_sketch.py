"""The sketch of a vehicle's suspension seen from the end, and of a wheelset on the greatest cant."""

import math
from collections.abc import Iterator

from checker.domains.vehicle.model import Vehicle
from checker.domains.vehicle.sketch import STANDARD_RAILS
from checker.domains.vehicle.suspension_model import Stage, Suspension
from checker.plugin import Callout, Circle, Dimension, Outline, Sketch, Stroke, View
from checker.sketch_parts import drawn_size, rectangle

USUAL_WHEEL = 920  # mm; drawn with no dimension where the spec gives no diameter
SPRING = 130  # mm; half the height of the symbol for a spring


def _wheelset(diameter: float, tilt: float = 0) -> Iterator[Outline]:
    """Yield the axle, the wheels and the rails, turned about the head of the left rail."""
    boxes = [rectangle(-STANDARD_RAILS, 0.42 * diameter, STANDARD_RAILS, 0.58 * diameter)]
    for x in (-STANDARD_RAILS, STANDARD_RAILS):
        boxes += [rectangle(x - 65, 0, x + 65, diameter), rectangle(x - 36, -150, x + 36, 0)]
    cos, sin = math.cos(tilt), math.sin(tilt)
    for box in boxes:
        arms = [(x + STANDARD_RAILS, y) for x, y in box]
        yield Outline(
            [(x * cos - y * sin - STANDARD_RAILS, x * sin + y * cos) for x, y in arms], "surrounding"
        )


def _stage(stage: Stage | None, name: str, symbol: str) -> Iterator[Stroke]:
    """Yield the springs of a stage, with their middle on its roll axis."""
    if not (stage and stage.spacing and stage.height):
        return
    b, z = drawn_size(stage.spacing) / 2, drawn_size(stage.height)
    for x in (-b, b):
        turns = [(x + (-1) ** turn * 70, z + SPRING * (turn - 2.5) / 3) for turn in range(6)]
        yield Outline([(x, z - SPRING), *turns, (x, z + SPRING)], "edge")
    yield Outline([(-b, z), (b, z)], "centre")
    yield Dimension((-b, z - SPRING), (b, z - SPRING), f"2b_s_{name}", "below")
    if z:
        yield Dimension((-STANDARD_RAILS, 0), (-b, z), symbol, "left", f"{z:.5g} mm")


def _weights(suspension: Suspension) -> Iterator[Stroke]:
    """Yield the centres of gravity, with their weights and heights."""
    for weight, height, G, h in (
        (suspension.bogie_weight, suspension.bogie_centre_height, "G_b", "h_b"),
        (suspension.body_weight, suspension.body_centre_height, "G_c", "h_g"),
    ):
        if height and (centre := (0, drawn_size(height)))[1]:
            yield Circle(centre, 45, "section")
            yield Dimension((STANDARD_RAILS, 0), centre, h, "right")
            if weight:
                yield Callout(centre, G, f"{drawn_size(weight) / 1000:.5g} kN")


def _upright(suspension: Suspension, diameter: float) -> View | None:
    stages = [
        *_stage(suspension.primary, "primary", "z_1"),
        *_stage(suspension.secondary, "secondary", "z_2"),
    ]
    if not stages:
        return None
    strokes: list[Stroke] = [*_wheelset(diameter), *stages, *_weights(suspension)]
    top = max(diameter, drawn_size(suspension.body_centre_height))
    return View([*strokes, Outline([(0, -150), (0, top)], "centre")], "Suspension")


def _canted(vehicle: Vehicle, diameter: float) -> View | None:
    cants = {name: drawn_size(curve.cant) for name, curve in (vehicle.curves or {}).items() if curve.cant}
    name = max(cants, key=lambda each: abs(cants[each]), default="")
    if not 0 < abs(cants.get(name, 0)) < STANDARD_RAILS:
        return None
    tilt = math.asin(cants[name] / (2 * STANDARD_RAILS))
    inner, outer = (-STANDARD_RAILS, 0), (STANDARD_RAILS * (2 * math.cos(tilt) - 1), cants[name])
    strokes: list[Stroke] = [
        *_wheelset(diameter, tilt),
        Outline([inner, outer], "thin"),
        Dimension(inner, outer, "D", "right", f"{cants[name]:.4g} mm"),
    ]
    if vehicle.wheel_diameter:
        top = (-STANDARD_RAILS - diameter * math.sin(tilt), diameter * math.cos(tilt))
        strokes.append(Callout(top, "D_w", f"{diameter:.5g} mm"))
    return View(strokes, "On the greatest cant")


def end_sketch(vehicle: Vehicle) -> Iterator[Sketch]:
    diameter = drawn_size(vehicle.wheel_diameter) if vehicle.wheel_diameter else USUAL_WHEEL
    upright = _upright(vehicle.suspension, diameter) if vehicle.suspension else None
    canted = _canted(vehicle, diameter)
    captions = (
        (upright, "Each stage of springs is drawn at its roll axis. The circles are the centres of gravity."),
        (canted, "The outer rail is on the right."),
    )
    if views := [view for view, _ in captions if view]:
        yield Sketch(
            "The vehicle seen from the end", views, " ".join(text for view, text in captions if view)
        )
