"""The sketch of a brake's force path: cylinder, levers, pad or block, disc, wheel and rail."""

import math
from collections.abc import Iterator, Sequence

from checker.domains.brake.actuation_model import Cylinders
from checker.domains.brake.formulas import piston_force_of_area
from checker.domains.brake.model import Brake
from checker.plugin import Arrow, Callout, Circle, Dimension, Outline, Sketch, Stroke, View
from checker.sketch_parts import Point, drawn_size, rectangle

MAX_SKETCHES = 4
MAX_LEVERS = 4  # more are drawn as one


def sketches(brake: Brake) -> Iterator[Sketch]:
    """Yield a sketch for each brake, or for each brake of each axle group."""
    paths: list[tuple[str, str, Cylinders | None]] = []
    for name, part in (("disc", brake.disc), ("tread", brake.tread)):
        if brake.axle_groups:
            groups = brake.axle_groups.items()
            paths += [
                (name, f", group {key}", unit) for key, group in groups if (unit := getattr(group, name))
            ]
        elif part:
            paths.append((name, "", part.actuation))
    drawn = [
        (name, group, list(_force_path(brake, name, unit))) for name, group, unit in paths[:MAX_SKETCHES]
    ]
    for index, (name, group, strokes) in enumerate(each for each in drawn if each[2]):
        caption = "Diameters are to scale. Of the levers, only the ratios are. The vehicle runs to the right."
        magnets = _magnet(brake) if index == 0 else ()
        yield Sketch(f"Force path of the {name} brake{group}", [View([*strokes, *magnets])], caption)


def _sector(y: float, inner: float, outer: float, half_angle: float) -> list[Point]:
    """Return a piece of a ring on the left of an axle at the height `y`."""
    angles = [half_angle * step / 8 for step in range(-8, 9)]
    arcs = [*((inner, a) for a in angles), *((outer, a) for a in reversed(angles))]
    return [(-radius * math.cos(a), y + radius * math.sin(a)) for radius, a in arcs]


def _force_path(brake: Brake, name: str, unit: Cylinders | None) -> Iterator[Stroke]:
    wheel, disc = drawn_size(brake.wheel_diameter) / 2, brake.disc if name == "disc" else None
    r = drawn_size(disc.friction_radius) if disc else 0.0
    outer = drawn_size(disc.outer_diameter) / 2 if disc else 0.0
    R = wheel or outer  # the height of the axle
    if not R:
        return
    if wheel and brake.wheel_diameter:
        yield Outline(
            rectangle(-1.2 * R, -0.12 * R, (2.6 if brake.track_brake else 1.2) * R, 0), "surrounding"
        )
        yield Circle((0, R), R)
        yield Dimension((-R, R), (R, R), "D", "above", brake.wheel_diameter.text.replace("..", "to"))
        yield Arrow((0, -0.12 * R), (-1, 0), f"F_{name}", pulls=True)
    if disc:
        inner = drawn_size(disc.inner_diameter) / 2
        yield from _disc(R, outer, inner, r)
        radius = r or (outer + inner) / 2 or 0.55 * R
        half = min(0.25 * radius, (outer - inner) / 2 if outer else radius)
        if outer or r:
            yield Outline(_sector(R, radius - half, radius + half, 0.45), "section")
            yield Callout((-radius * math.cos(0.3), R - radius * math.sin(0.3)), text="pads")
        contact = -radius - half
    else:
        thickness = max(drawn_size(brake.block.thickness) if brake.block else 0.0, 0.06 * R)
        yield Outline(_sector(R, R, R + thickness, 0.35), "section")
        middle = R + thickness / 2
        yield Callout((-middle * math.cos(0.3), R - middle * math.sin(0.3)), text="block")
        contact = -R - thickness
    yield Outline([(0, -0.02 * R), (0, 2.04 * R)], "centre")
    yield Outline([(contact, R), (1.06 * R, R)], "centre")
    if unit:
        yield from _linkage(unit, (contact, R), R)


def _disc(y: float, outer: float, inner: float, r: float) -> Iterator[Stroke]:
    for radius, symbol in ((outer, "D_e"), (inner, "D_i")):
        if radius:
            yield Circle((0, y), radius)
            yield Dimension((-radius, y), (radius, y), symbol, "above")
    if r:
        yield Circle((0, y), r, "centre")
        yield Dimension((0, y), (0, y + r), "r", "right")


def _levers(unit: Cylinders) -> list[tuple[float, str]]:
    """Return the ratio and the symbol of each lever, from the piston on."""
    stages = [stage.middle for stage in unit.lever_stages or ()]
    if len(stages) > MAX_LEVERS:
        return [(math.prod(stages), "i_k")]
    if stages:
        return [(ratio, f"i_{k}") for k, ratio in enumerate(stages, 1)]
    return [(unit.rigging_ratio.middle, "i_r")] if unit.rigging_ratio else []


def _linkage(unit: Cylinders, contact: Point, R: float) -> Iterator[Stroke]:
    """Yield the rods, the levers and the cylinder, working back from the pad or block."""
    x, y = -1.55 * R, contact[1]
    yield Outline([contact, (x, y)], "edge")
    if unit.blocks_per_cylinder:
        yield Callout((-1.3 * R, y), "n_s", f"{unit.blocks_per_cylinder.text} per cylinder")
    for ratio, symbol in reversed(_levers(unit)):
        driving = 0.8 * R * min(ratio, 1)
        up = 1 if (y <= R) == (ratio >= 1) else -1  # so that the chain stays near the height of the axle
        pivot = y - up * driving / ratio
        y_in, width = pivot + up * driving, 0.025 * R
        yield Outline(
            rectangle(x - width, min(pivot, y, y_in) - width, x + width, max(pivot, y, y_in) + width)
        )
        yield Circle((x, pivot), 0.05 * R, "surrounding")
        yield Callout((x, (pivot + y) / 2), symbol, f"{ratio:.4g}")
        yield Outline([(x, y_in), (x - 0.55 * R, y_in)], "edge")
        x, y = x - 0.55 * R, y_in
    yield from _cylinder(unit, (x, y))


def _cylinder(unit: Cylinders, rod: Point) -> Iterator[Stroke]:
    (x, y), area = rod, drawn_size(unit.piston_area) or math.pi * drawn_size(unit.cylinder_diameter) ** 2 / 4
    r = math.sqrt(area / math.pi)
    if not r:
        return
    yield Outline(rectangle(x - 2 * r, y - r, x, y + r))
    yield Outline(rectangle(x - 1.3 * r, y - r, x - 1.1 * r, y + r), "section")
    yield Outline([(x - 1.1 * r, y), rod], "edge")
    if unit.piston_area:
        yield Callout((x - 1.2 * r, y - r), "A_c", unit.piston_area.text)
    else:
        yield Dimension((x - 2 * r, y - r), (x - 2 * r, y + r), "d_c", "left")
    if unit.pressure:
        yield Callout((x - 1.65 * r, y + 0.6 * r), "p_c", unit.pressure.text)
    if unit.pressure and unit.return_force:
        force = piston_force_of_area(unit.pressure.middle, area, unit.return_force.middle)
        yield Callout((x - 0.5 * r, y), "F_c", f"{force / 1000:.4g} kN")


def _magnet(brake: Brake) -> Sequence[Stroke]:
    track, R = brake.track_brake, drawn_size(brake.wheel_diameter) / 2
    if not (track and R):
        return ()
    gap = track.height.middle if track.height else 0.0
    strokes: list[Stroke] = [Outline(rectangle(1.35 * R, gap, 2.5 * R, gap + 0.3 * R), "neighbour")]
    if track.attraction:
        strokes.append(Arrow((1.9 * R, gap + 0.3 * R), (0, -1), "F_m", track.attraction.text))
    if gap:
        strokes.append(Dimension((2.5 * R, 0), (2.5 * R, gap), "h_m", "right"))
    return strokes
