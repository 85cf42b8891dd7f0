"""The sketch of a hub on its shaft, in section along the axis."""

from collections.abc import Iterator
from itertools import accumulate

from checker.domains.interference_fit.model import Hub, HubStep, InterferenceFit
from checker.plugin import Callout, Dimension, Outline, Sketch, Stroke, View
from checker.sketch_parts import drawn_size, rectangle

MAX_DIMENSIONED = 5  # steps of a hub


def sketch(joint: InterferenceFit) -> Iterator[Sketch]:
    hub = joint.hub or Hub()
    steps = hub.steps or [HubStep.model_construct(length=joint.length, outer_diameter=hub.outer_diameter)]
    lengths, radii = [drawn_size(s.length) for s in steps], [drawn_size(s.outer_diameter) / 2 for s in steps]
    r, bore = drawn_size(joint.diameter) / 2, drawn_size(joint.shaft.bore if joint.shaft else None) / 2
    if not (r and all(lengths) and all(radii)):
        return
    edges = [0.0, *accumulate(lengths)]
    length, rings = edges[-1], list(zip(edges, edges[1:], radii, strict=False))
    left = -max(0.2 * length, 0.25 * r)
    right = length - left
    section = [(0.0, r), *((x, R) for start, end, R in rings for x in (start, end)), (length, r)]
    strokes: list[Stroke] = [Outline(rectangle(left, -r, right, r))]
    for up in (1, -1):
        if bore:  # a solid shaft is not cut, as on any drawing
            strokes.append(Outline(rectangle(left, up * bore, right, up * r), "neighbour"))
        strokes.append(Outline([(x, up * y) for x, y in section], "section"))
    strokes += [
        Outline([(1.3 * left, 0), (right - 0.3 * left, 0)], "centre"),
        Dimension((left, -r), (left, r), "D_F", "left"),
        Dimension((0, -radii[0]), (length, -radii[-1]), "l", "below"),
        *([Dimension((left, -bore), (left, bore), "D_iI", "left")] if bore else []),
        *_hub_dimensions(rings, stepped=bool(hub.steps)),
    ]
    if joint.fit or joint.interference:
        symbol, text = ("U", joint.interference.text) if joint.interference else ("", str(joint.fit))
        strokes.append(Callout((0.25 * length, r), symbol, text.replace(" .. ", " to ")))
    yield Sketch("The hub on its shaft, in section", [View(strokes)])


def _hub_dimensions(rings: list[tuple[float, float, float]], *, stepped: bool) -> Iterator[Dimension]:
    """Yield each outer diameter once, at its last ring, and the length of each step."""
    ends = {R: end for _, end, R in rings}
    for R in sorted(ends)[-MAX_DIMENSIONED:]:
        yield Dimension((ends[R], -R), (ends[R], R), "D_s" if stepped else "D_aA", "right")
    for start, end, R in rings if stepped and len(rings) <= MAX_DIMENSIONED else ():
        yield Dimension((start, R), (end, R), "l_s", "above")
