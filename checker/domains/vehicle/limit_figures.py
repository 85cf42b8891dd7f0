"""Figures that set checked values against their limits: pantographs, wheel diameters and the like."""

from collections.abc import Iterator, Sequence

from checker.limit_plots import against_limits, judged, role_of
from checker.plugin import Check, Curve, Figure, Guide, Marker


def pantograph_sway(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield, for each pack, how far the pantographs reach at the lowest and the highest contact wire."""
    pantographs: dict[tuple[str, str | None], list[Marker]] = {}
    for rule, height in (("pantograph-low", "h_u"), ("pantograph-high", "h_o")):
        for check in judged(checks, rule):
            if check.value and check.limit:
                x = float(check.value.value) - (check.limit.max or 0.0)
                h = (check.traced(height) or 0.0) / 1000
                marker = Marker(x, h, f"{check.case}: {x:+.0f} mm", role_of(check))
                pantographs.setdefault((check.standard, check.case), []).append(marker)
    packs: dict[str, list[Curve | Marker | Guide]] = {}
    for (standard, _), markers in pantographs.items():
        line = Curve([each.x for each in markers], [each.y for each in markers], role="reference")
        packs.setdefault(standard, [Guide("x", 0, "limit")]).extend([line, *markers])
    for standard, marks in packs.items():
        axes = "Reach beyond that of the reference pantograph [mm]", "Height of the contact wire [m]"
        caption = "A raised pantograph must stay to the left of the limit."
        yield Figure(f"Pantographs ({standard})", *axes, marks, caption)


def wheel_diameters(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield each wheelset's greatest difference of diameter, within its bogie and from the other bogies."""
    for rule, title in (("within-truck", "within a bogie"), ("between-trucks", "between bogies")):
        columns = [(check.case or "", check) for check in judged(checks, rule)]
        caption = "For each wheelset, the greatest difference from another."
        yield from against_limits(f"Wheel diameters {title}", "Difference", "in", columns, caption)


def buffer_heights(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the heights of the buffers and of the draw hook, empty and loaded."""
    parts = (("buffers", "buffer-height"), ("hook", "hook-height"))
    columns = [(f"{part}, {check.case}", check) for part, rule in parts for check in judged(checks, rule)]
    yield from against_limits("Buffers and draw hook", "Height above the rails", "mm", columns)


def lamp_heights(checks: Sequence[Check]) -> Iterator[Figure]:
    columns = [(check.case or "", check) for check in judged(checks, "lamp-height")]
    yield from against_limits("Lamps", "Height above the rails", "mm", columns)
