"""Evaluates the first points of many searches together. It saves time, and changes no search's course.

Each of some alike components is evaluated on the same grid: its centre, each input at its limits, and the
corners. A check that is far from its limit on all of them then needs no search of its own.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, product
from math import isnan
from typing import Any

from checker.audit.tolerances.assembly import VariedInput
from checker.audit.tolerances.response import Margins, ToleranceResponse, margins_by_row
from checker.audit.tolerances.search import has_turning_point, uses_much_of
from checker.engine.evaluate import Outcome, RuleCase
from checker.engine.stack import Stack
from checker.engine.together import groups_of, stacked
from checker.findings.verdicts import ORDER
from checker.spec.document import FieldPath
from checker.spec.quantity import Quantity

MAX_FOR_CORNERS = 6  # inputs
LOW, CENTRE, HIGH, MIDDLE = range(4)  # the levels of an input
_PASS = ORDER.index("pass")


class Grid:
    """The points of each component of a stack. `pattern` gives each input's level at each point."""

    def __init__(self, stack: Stack, paths: Sequence[FieldPath]) -> None:
        self.paths, count = paths, len(paths)
        self.levels = [[_levels(row.values[path]) for path in paths] for row in stack.rows]
        centre = (CENTRE,) * count

        def moved(level: int) -> list[tuple[int, ...]]:
            return [(*centre[:index], level, *centre[index + 1 :]) for index in range(count)]

        one_sided = any(each[MIDDLE] != each[CENTRE] for own in self.levels for each in own)
        self.has_corners = count <= MAX_FOR_CORNERS
        corners = product((LOW, HIGH), repeat=count) if self.has_corners else ()
        self.pattern = [centre, *moved(LOW), *moved(HIGH), *(moved(MIDDLE) if one_sided else ()), *corners]
        # For each input, the positions in the pattern of its lower limit, its middle and its upper limit.
        self.lines = [(1 + i, (1 + 2 * count + i) * one_sided, 1 + count + i) for i in range(count)]
        columns = {
            path: [own[index][point[index]] for own in self.levels for point in self.pattern]
            for index, path in enumerate(paths)
        }
        self.stack = stack.at_points(len(self.pattern), columns)

    def rows_of(self, component: int) -> range:
        return range(component * len(self.pattern), (component + 1) * len(self.pattern))


def _levels(quantity: Quantity[Any]) -> tuple[float, float, float, float]:
    low, centre, high = quantity.low, VariedInput(0, (), quantity).centre, quantity.high
    return low, centre, high, (low + high) / 2 if centre in (low, high) else centre


class OnGrid:
    """One case's margins at each point of its component's grid, with the outcome that each belongs to."""

    __slots__ = ("grid", "levels", "margins", "outcomes")

    def __init__(self, grid: Grid, component: int, margins: list[Any], outcomes: list[Any]) -> None:
        rows = grid.rows_of(component)
        self.grid, self.levels = grid, grid.levels[component]
        self.margins: list[Margins | None] = margins[rows.start : rows.stop]
        self.outcomes: list[Outcome | None] = outcomes[rows.start : rows.stop]

    @property
    def is_clear(self) -> bool:
        """Whether the quick search would find that the check passes throughout, and look no closer."""
        margins: Any = self.margins
        if not self.grid.has_corners or None in margins:
            return False
        ranks, overall, *sides = zip(*margins, strict=True)
        sides = [side for side in sides if not isnan(side[0])]
        if not sides or ranks.count(_PASS) < len(ranks) or uses_much_of(overall[0], max(0, min(overall))):
            return False
        for own, (low, middle, high) in zip(self.levels, self.grid.lines, strict=True):
            for side in sides:
                if has_turning_point(
                    (own[LOW], own[HIGH]), own[MIDDLE], (side[low], side[middle], side[high])
                ):
                    return False
        return True

    def hand_to(self, response: ToleranceResponse) -> None:
        """Give the response the points at which the rule read no other inputs than at the nominal."""
        paths, read = self.grid.paths, response.nominal.inputs.keys()
        if not all(varied.path in paths for varied in response.varied_inputs):
            return
        own = [paths.index(varied.path) for varied in response.varied_inputs]
        for point, margins, outcome in zip(self.grid.pattern, self.margins, self.outcomes, strict=True):
            if margins and outcome and outcome.inputs.keys() <= read:
                response.ready[tuple([self.levels[i][point[i]] for i in own])] = margins, outcome.inputs


def on_grids(cases: Iterable[RuleCase]) -> Mapping[RuleCase, OnGrid]:
    """Evaluate those of the cases whose components are alike. None may be of a part of an assembly."""
    return {case: found for stack, own in stacked(cases) for case, found in _on_grid(stack, own)}


def _on_grid(stack: Stack, cases: Iterable[dict[int, RuleCase]]) -> Iterator[tuple[RuleCase, OnGrid]]:
    paths = [
        path
        for path, value in stack.rows[0].values.items()
        if type(value) is Quantity and value.nominal is not None and "uncertainty" not in path[-2:-1]
        if any(row.values[path].toleranced for row in stack.rows)
    ]
    if not paths:
        return
    grid = Grid(stack, paths)
    count = len(grid.stack.rows)
    for by_row in cases:
        margins: list[Margins | None] = [None] * count
        outcomes: list[Outcome | None] = [None] * count
        rows = tuple(chain.from_iterable(map(grid.rows_of, by_row)))
        for indices, outcome, _ in groups_of(grid.stack, next(iter(by_row.values())), rows):
            if len(indices) == count:  # as nearly always
                margins, outcomes = list(islice(margins_by_row(outcome), count)), [outcome] * count
                continue
            for index, found in zip(indices, margins_by_row(outcome), strict=False):
                margins[index], outcomes[index] = found, outcome
        yield from ((case, OnGrid(grid, row, margins, outcomes)) for row, case in by_row.items())
