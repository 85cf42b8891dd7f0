"""Figures for a wheelset, drawn from the numbers in its traces."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from checker.domains.wheelset import press_curve_formulas
from checker.domains.wheelset.model import Wheelset
from checker.domains.wheelset.press_curve_formulas import CurvePoint, Envelope, Stroke
from checker.domains.wheelset.press_record import PressRecord
from checker.domains.wheelset.profile_figures import profile_figures
from checker.domains.wheelset.sketch import sketch
from checker.domains.wheelset.type_test_figures import conicities, thermal_test
from checker.limit_plots import against_limits, judged
from checker.plugin import Check, Curve, Exhibit, Figure, Guide, Marker, OutOfRangeError, Region

MAX_DRAWN = 300  # pairs of samples drawn of a press record; more would only enlarge the dossier
Mark = Curve | Region | Marker | Guide


def _find_check(checks: Sequence[Check], rule: str, side: str | None) -> Check | None:
    return next((c for c in checks if c.rule.endswith(f"/{rule}") and c.case == side), None)


def _failed(check: Check | None) -> bool:
    """Return True if the check failed, even if the failure was then waived."""
    return check is not None and (check.waiver.verdict if check.waiver else check.verdict) == "fail"


def interference_window(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the figure of both wheels' interference against the permitted range."""
    marks: list[Mark] = []
    sides = ((1.0, "left"), (2.0, "right"))
    for place, side in sides:
        check = _find_check(checks, "interference", side)
        if check is None or check.lot:  # a lot's worst wheels may belong to different wheelsets
            continue
        j, low, high = (check.traced(symbol) for symbol in ("j", "j_min", "j_max"))
        if j is None or low is None or high is None:
            continue
        if not marks:
            marks.append(Region([0.5, 2.5, 2.5, 0.5], [low, low, high, high], "permitted"))
        marks.append(Marker(place, j, f"{j:.4g} mm", "bad" if _failed(check) else "subject"))
    if marks:
        yield Figure("Interference of the wheels", "Wheel", "Interference [mm]", marks, x_ticks=sides)


def web_stresses(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield the figure of a wheel study's stresses against what is permitted."""
    marks: list[Mark] = []
    ticks, top = ((1.0, "Limit cases"), (2.0, "Stress range")), 0.0
    for (place, _), rule in zip(ticks, ("limit-stress", "stress-range"), strict=True):
        check = _find_check(checks, rule, None)
        if check and check.value and check.limit and (most := check.limit.max):
            stress, edges = float(check.value.value), [place - 0.3, place + 0.3, place + 0.3, place - 0.3]
            marks.append(Region(edges, [0, 0, most, most], "" if marks else "permitted"))
            marks.append(Marker(place, stress, f"{stress:.4g} MPa", "bad" if _failed(check) else "subject"))
            top = max(top, 1.1 * most, 1.1 * stress)
    if marks:
        yield Figure("Stresses in the wheel", "", "Stress [MPa]", marks, y_range=(0, top), x_ticks=ticks)


def press_diagrams(wheelset: Wheelset, checks: Sequence[Check]) -> Iterator[Figure]:
    for side, wheel in wheelset.readings.wheels().items() if wheelset.readings else ():
        if wheel.press_curve is None:
            continue
        zero = wheel.press_curve_zero.low if wheel.press_curve_zero else 0.0
        check = _find_check(checks, "press-curve-envelope", side)
        envelope = _envelope(wheelset, check)
        curve = _judged_curve(wheel.press_curve, zero, [c for c in checks if c.case == side])
        marks: list[Mark] = [_envelope_region(envelope, curve)] if envelope else []
        if wheel.press_curve.sampled or curve is None:
            marks.append(_recorded_curve(wheel.press_curve, zero))
        if curve:
            marks.append(Curve(curve.x, _kN(curve.F), "as judged"))
            marks.append(Marker(curve.x[-1], curve.F[-1] / 1000, f"{curve.F[-1] / 1000:.0f} kN"))
            marks += _fall_marker(curve, _find_check(checks, "press-curve-fall", side))
        if curve and envelope and _failed(check):
            marks += _excursions(press_curve_formulas.points_along(curve, envelope))
        caption = "" if envelope else "The curve was not judged against an envelope."
        yield Figure(f"Press curve, {side} wheel", "Displacement [mm]", "Press force [kN]", marks, caption)


def _kN(forces: Sequence[float]) -> list[float]:
    return [F / 1000 for F in forces]


def _judged_curve(record: PressRecord, zero: float, checks: Sequence[Check]) -> Stroke | None:
    """Return the press curve as the rules judged it, or None if they could not."""
    step = next(filter(None, (check.traced("step") for check in checks)), None)
    try:
        return press_curve_formulas.press_stroke(record, zero, step) if step else None
    except OutOfRangeError:
        return None


def _envelope(wheelset: Wheelset, check: Check | None) -> Envelope | None:
    """Return the envelope that the check judged the press curve against, or None if it used none."""
    if check is None or check.traced("worst.x") is None:
        return None
    if wheelset.acceptance and wheelset.acceptance.press_envelope:
        return press_curve_formulas.drawn_envelope(wheelset.acceptance.press_envelope)
    corners = (check.traced(symbol) or 0.0 for symbol in ("L", "x_rise", "F_0", "F_min", "F_max"))
    return press_curve_formulas.straight_envelope(*corners)


def _envelope_region(envelope: Envelope, curve: Stroke | None) -> Region:
    """Return the region between the envelope's limits, extended to the end of `curve` if that is longer."""
    lower, upper = envelope.lower, envelope.upper
    x = lower.between(0.0, max(lower.x[-1], curve.x[-1] if curve else 0.0), upper.x)
    return Region([*x, *x[::-1]], _kN([*map(lower.at, x), *map(upper.at, x[::-1])]), "envelope")


def _recorded_curve(record: PressRecord, zero: float) -> Curve:
    """Return the raw press record as a curve, thinned out for drawing.

    The lowest and the highest force of each group of samples are kept, so that no spike is lost.
    """
    count, kept = len(record.x), list[int]()
    size = count // MAX_DRAWN + 1
    for start in range(0, count, size):
        run = range(start, min(start + size, count))
        kept += sorted({min(run, key=record.F.__getitem__), max(run, key=record.F.__getitem__)})
    x, F = [record.x[i] - zero for i in kept], [record.F[i] for i in kept]
    return Curve(x, _kN(F), "as recorded", "reference")


def _fall_marker(curve: Stroke, check: Check | None) -> Iterator[Marker]:
    """Yield a marker at the drop in force that made the check fail, if it failed."""
    if check is None or not _failed(check) or check.value is None:
        return
    for name in ("fall", "fall_past_groove", "end_fall"):
        x, dF = check.traced(f"{name}.x"), check.traced(f"{name}.dF")
        if x is not None and dF is not None and dF == check.value.value:
            yield Marker(x, curve.at(x) / 1000, f"falls by {dF / 1000:.0f} kN", "bad")
            return


def _outside(point: CurvePoint) -> bool:
    return not point.F_low <= point.F <= point.F_high


def _excursions(points: list[CurvePoint]) -> Iterator[Mark]:
    """Yield each part of the press curve that is outside the envelope, and mark where the first begins."""
    pieces = [piece for a, b in pairwise(points) for piece in pairwise([a, *_crossings(a, b), b])]
    runs = groupby(pieces, lambda piece: _outside(_interpolate(piece[0], piece[1], 0.5)))
    for number, run in enumerate([list(run) for outside, run in runs if outside]):
        stretch = [run[0][0], *(b for _, b in run)]
        x, F = [point.x for point in stretch], _kN([point.F for point in stretch])
        yield Curve(x, F, "" if number else "outside", "bad")
        if number == 0:
            yield Marker(x[0], F[0], f"leaves at {x[0]:.0f} mm", "bad")


def _crossings(a: CurvePoint, b: CurvePoint) -> list[CurvePoint]:
    """Return the points between `a` and `b` at which the curve crosses a limit of the envelope."""
    beyond = ((a.F - a.F_low, b.F - b.F_low), (a.F - a.F_high, b.F - b.F_high))
    return sorted(
        _interpolate(a, b, before / (before - after)) for before, after in beyond if before * after < 0
    )


def _interpolate(a: CurvePoint, b: CurvePoint, share: float) -> CurvePoint:
    """Interpolate linearly between `a` and `b`. `share` is 0 at `a` and 1 at `b`."""
    return CurvePoint(*(start + share * (end - start) for start, end in zip(a, b, strict=True)))


def flange_sizes(checks: Sequence[Check]) -> Iterator[Figure]:
    """Yield each wheel's flange thickness and height against the limits of each standard."""
    for rule, title in (("flange-thickness", "Flange thickness"), ("flange-height", "Flange height")):
        own = [check for check in judged(checks, rule) if check.case and not check.lot]
        columns = [(f"{check.standard}, {check.case}", check) for check in own]
        in_inches = all(check.shown_unit == "in" for check in own)
        yield from against_limits(title, title, "in" if in_inches else "mm", columns)


def exhibits(wheelset: Wheelset, checks: Sequence[Check]) -> Iterable[Exhibit]:
    return [
        *sketch(wheelset),
        *profile_figures(wheelset, checks),
        *interference_window(checks),
        *press_diagrams(wheelset, checks),
        *web_stresses(checks),
        *thermal_test(checks),
        *conicities(wheelset, checks),
        *flange_sizes(checks),
    ]
