"""Draws the feasible region: the designs that comply, over two variables."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from contourpy import contour_generator

from checker.engine.points import Floats
from checker.result.exhibits import Curve, Figure, Marker, Region, Role
from checker.result.solution import CheckId, Solution, checks_of
from checker.spec.files import working_in
from checker.tools.solve.optimise import margins_to_limits
from checker.tools.solve.solution import Solver
from checker.tools.solve.trials import Trial
from checker.tools.solve.variables import Variable

POINTS = 21  # on each axis, at which the rules are evaluated
FINE = 241  # on each axis, to which each margin is interpolated
_ROLES: tuple[Role, ...] = ("limit", "second", "third", "reference", "subject")


def feasible_region(solver: Solver, solution: Solution) -> Figure:
    across, up = solver.space.variables
    xs, ys = _grid(across), _grid(up)
    with working_in(solver.workspace):
        rows = [[solver.evaluator.trial((x, y)) for x in xs] for y in ys]
    x, y = np.linspace(xs[0], xs[-1], FINE), np.linspace(ys[0], ys[-1], FINE)
    to_x, to_y = _interpolation_matrix(x, xs), _interpolation_matrix(y, ys)
    margins = [(key, to_y @ coarse @ to_x.T) for key, coarse in _margin_grids(rows)]
    possible = to_y @ np.array([[float(not t.impossible) for t in row] for row in rows]) @ to_x.T > 0.999
    least = np.min([np.where(possible, 1.0, -1.0), *(margin for _, margin in margins)], axis=0)

    label = "Complies"
    if solution.proposals:
        result = solution.proposals[0].result
        if result.verdict != "pass" or any(check.waiver for _, check in result.checks()):
            label = "Meets the checks that are neither undecided nor waived"
    marks: list[Region | Curve | Marker] = [
        Region(*_outline(points, offsets), label=label)
        for points, offsets in zip(*_contours(x, y, least).filled(0, np.inf), strict=True)
    ]
    marks += _limit_curves(
        x, y, [(key, np.where(possible, m, np.nan)) for key, m in margins], least, solution
    )
    if isinstance(across.present, float) and isinstance(up.present, float):
        marks.append(Marker(across.present, up.present, "as given", "reference"))
    for proposal in solution.proposals[:1]:
        marks.append(Marker(float(proposal.design[0]), float(proposal.design[1]), "proposal", "good"))
    if closest := solution.closest:
        marks.append(Marker(float(closest.design[0]), float(closest.design[1]), "closest", "bad"))
    title = "Feasible region of" if (least >= 0).any() else "No feasible region is seen for"
    caption = f"Margins are worked out at {len(xs)} × {len(ys)} designs and interpolated between them."
    return Figure(
        f"{title} {solver.space.component.id}", _label(across), _label(up), marks, caption,
        x_range=_shown(across), y_range=_shown(up),
    )  # fmt: skip


def _shown(variable: Variable) -> tuple[float, float] | None:
    """Return the span of an axis: all that was searched and the size as given, with a margin."""
    sizes = [*variable.sizes, *([variable.present] if isinstance(variable.present, float) else [])]
    margin = 0.04 * (max(sizes) - min(sizes))
    return (min(sizes) - margin, max(sizes) + margin) if margin else None


def _label(variable: Variable) -> str:
    return (
        f"{variable.name} ({variable.unit.name})" if variable.unit and variable.unit.name else variable.name
    )


def _grid(variable: Variable) -> list[float]:
    sizes = np.linspace(variable.sizes[0], variable.sizes[-1], POINTS)
    return sorted({float(round(size) if variable.whole else size) for size in sizes})


def _interpolation_matrix(fine: Floats, coarse: list[float]) -> Floats:
    """Return the matrix that interpolates linearly from the coarse grid to the fine one."""
    return np.array([np.interp(fine, coarse, unit) for unit in np.eye(len(coarse))]).T


def _margin_grids(rows: list[list[Trial]]) -> Iterator[tuple[CheckId, Floats]]:
    """Yield a grid of margins for each limit that some design does not meet.

    Each limit is kept separate, so that its margins stay smooth even where the region is thin.
    """
    for key in dict.fromkeys(key for row in rows for trial in row for key in trial.margins_by_check):
        both = np.array(
            [[margins_to_limits(trial.margins_by_check.get(key)) for trial in row] for row in rows]
        )
        yield from ((key[0], both[..., side]) for side in (0, 1) if (both[..., side] < 0).any())


def _contours(x: Floats, y: Floats, z: Floats) -> Any:
    return contour_generator(x, y, z, line_type="Separate", fill_type="OuterOffset")


def _outline(points: Floats, offsets: Any) -> tuple[list[float], list[float]]:
    """Return a filled contour as one polygon. A hole winds the other way, with a seam to the start."""
    rings = [np.vstack([ring, points[:1]]) for ring in np.split(points, offsets[1:-1])]
    x, y = np.vstack(rings).T
    return x.tolist(), y.tolist()


def _limit_curves(
    x: Floats, y: Floats, margins: list[tuple[CheckId, Floats]], least: Floats, solution: Solution
) -> Iterator[Curve]:
    """Yield curves for the limits that bound the region or, if there is none, for those in conflict."""
    inside = least >= 0
    beside = np.pad(inside, 1)
    rim = (beside[:-2, 1:-1] | beside[2:, 1:-1] | beside[1:-1, :-2] | beside[1:-1, 2:]) & ~inside
    conflicting = solution.conflict.together if solution.conflict else []
    bounding = [key for key, margin in margins if (rim & (margin == least)).any()]
    checks = dict(checks_of(solution.before))
    for key, role in zip(dict.fromkeys([*conflicting, *bounding]), _ROLES, strict=False):
        title = checks[key].title if key in checks else key.rule
        part = key.component.partition("/")[2]
        label = f"{f'{part}: ' if part else ''}{title}{f' [{key.case}]' if key.case else ''}"
        for margin in (margin for other, margin in margins if other == key):
            for line in _contours(x, y, margin).lines(0):
                yield Curve(line[:, 0].tolist(), line[:, 1].tolist(), label, role)
