"""Integrates the equation of motion of a braked vehicle to standstill.

Speeds are in km/h, and everything else is in SI units.

Whether the vehicle stops at all is decided from the balance of forces, not by integrating until it does. The
build-up of the brake force is integrated over time, and the rest of the stop over speed, so both intervals of
integration are finite.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import pairwise, repeat
from typing import Any, NamedTuple

from checker.domains.brake.first_solver import samples_over_time
from checker.domains.brake.formulas import Effort, resistance_at
from checker.domains.brake.quantities import g
from checker.domains.brake.stepping import steps
from checker.plugin import first_reading

KMH = 3.6
MIN_DECELERATION = 1e-9  # m/s²; a smaller deceleration is rounding noise on a balance of forces
SAMPLES = 60  # roughly how many samples of a stop are kept, for figures and for the heat input
MAX_LOG_CHANGE = 0.3  # a panel is halved while the logarithm of its deceleration changes by more
MAX_HALVINGS = 60
# Five-point Gauss-Legendre quadrature from -1 to 1, as (node, weight).
GAUSS = (
    (0.0, 128 / 225),
    *(
        (side * math.sqrt(5 + sign * 2 * math.sqrt(10 / 7)) / 3, (322 - sign * 13 * math.sqrt(70)) / 900)
        for sign in (-1, 1)
        for side in (-1, 1)
    ),
)


class MotionState(NamedTuple):
    """The vehicle at one instant of a stop. `powers` and `energies` have one entry for each brake."""

    time: float
    speed: float
    distance: float
    powers: Sequence[float]
    energies: Sequence[float] = ()  # absorbed so far; known only where a part of the integration ends


_state: Callable[[Iterable[Any]], MotionState] = partial(tuple.__new__, MotionState)  # quicker than a call


@dataclass(frozen=True)
class Train:
    """A vehicle or train with its brakes, as the equation of motion needs it.

    `m` is the mass, `gamma` the allowance for rotating masses and `fall` the falling gradient. `resistance`
    holds A, B and C of the running resistance A + B V + C V².
    """

    m: float
    gamma: float
    resistance: tuple[float, float, float]
    fall: float
    efforts: tuple[Effort, ...]

    def deceleration(self, V: float, braking: float) -> float:
        pull = self.m * g * self.fall
        return (braking + resistance_at(*self.resistance, V) - pull) / (self.m * (1 + self.gamma))

    def stretches(self, top: float) -> list[tuple[float, float]]:
        """Split the speeds from 0 to `top` into ranges in which the full brake force is linear."""
        corners = {V for effort in self.efforts for V in (*effort.friction.speeds, effort.cut_out_speed)}
        return list(pairwise(sorted({0.0, top, *(V for V in corners if top > V)})))

    def forces_within(self, low: float) -> Callable[[float], list[float]]:
        """Return a function of speed that gives each brake's full force.

        It holds for the speed range from `stretches` that begins at `low`, including both its ends.
        """
        return lambda V: [e.full(V) if e.cut_out_speed <= low else 0.0 for e in self.efforts]

    def weakest_speed(self, low: float, high: float) -> float:
        """Return the speed of least deceleration within one speed range from `stretches`.

        Within such a range, the deceleration is a linear or quadratic function of speed.
        """
        _, B, C = self.resistance
        forces = self.forces_within(low)
        slope = (sum(forces(high)) - sum(forces(low))) / (high - low) + B
        if not C:
            return low if slope >= 0 else high
        return min(max(-slope / (2 * C), low), high)

    def least_deceleration(self, top: float) -> float:
        """Return the least deceleration at any speed up to `top`, with the brakes fully applied."""
        weakest = [(low, self.weakest_speed(low, high)) for low, high in self.stretches(top)]
        return min(self.deceleration(V, sum(self.forces_within(low)(V))) for low, V in weakest)


OverTime = Callable[[Train, MotionState, float], list[MotionState]]


@dataclass(frozen=True)
class Motion:
    """The result of `integrate`. If the vehicle stops, the last of `samples` is at standstill."""

    stops: bool
    least_deceleration: float
    samples: tuple[MotionState, ...]


def integrate(train: Train, V: float) -> Motion:
    """Return the motion of `train` when it brakes from the speed `V`."""
    return _integrate(train, V, _as_first_released if first_reading() else _integrate_over_time)


@lru_cache(maxsize=1024)
def _integrate(train: Train, V: float, over_time: OverTime) -> Motion:
    least = train.least_deceleration(V)
    samples: list[MotionState] = []
    if least > MIN_DECELERATION:
        samples, train = _build_up(train, V, over_time)
        reached = samples[-1].speed  # exceeds V if the vehicle sped up downhill during the build-up
        if reached > V:
            least = min(least, train.least_deceleration(reached))
    if least <= MIN_DECELERATION:
        return Motion(False, min(least, 0.0), ())
    for low, high in reversed(train.stretches(samples[-1].speed)):
        samples += _integrate_over_speed(train, samples[-1], low, max(2, round(SAMPLES * (high - low) / V)))
    return Motion(True, least, tuple(samples))


def _build_up(train: Train, V: float, over_time: OverTime) -> tuple[list[MotionState], Train]:
    """Integrate from the brake command until every brake is fully applied.

    Return the samples, and the train without the brakes that have cut out by then. Those stay off for the
    rest of the stop.
    """
    zeros = (0.0,) * len(train.efforts)
    samples = [MotionState(0.0, V, 0.0, zeros, zeros)]
    train = _without_cut_out(train, V)
    for end in sorted({t for e in train.efforts for t in (e.delay, e.delay + e.build_up_time)}):
        while samples[-1].time < end and samples[-1].speed > 0:
            samples += over_time(train, samples[-1], end)
            train = _without_cut_out(train, samples[-1].speed)
    return samples, train


def _without_cut_out(train: Train, V: float) -> Train:
    """Return `train` with no force from the brakes whose cut-out speed is `V` or higher."""
    if all(effort.cut_out_speed < V for effort in train.efforts):
        return train
    efforts = tuple(
        replace(e, pressing=0.0, cut_out_speed=0.0) if e.cut_out_speed >= V else e for e in train.efforts
    )
    return replace(train, efforts=efforts)


def _as_first_released(train: Train, start: MotionState, end: float) -> list[MotionState]:
    state = [start.speed, start.distance, *start.energies]
    found = samples_over_time(
        train.efforts, train.deceleration, train.m, (start.time, end), state, SAMPLES // 6
    )
    return [MotionState(*sample) for sample in found]


def _integrate_over_time(train: Train, start: MotionState, end: float) -> list[MotionState]:
    """Integrate over time until `end`, or until the speed falls to the next cut-out speed or to 0."""
    floor = max(effort.cut_out_speed for effort in train.efforts)
    # A brake whose delay ends exactly at `end` stays off, so that the force has no jump in this interval.
    begun = [
        (index, e.pressing, e.friction.at, e.applied if e.delay + e.build_up_time > start.time else None)
        for index, e in enumerate(train.efforts, 2)
        if e.pressing and e.delay <= start.time
    ]
    size, (A, B, C) = 2 + len(train.efforts), train.resistance
    pull, inertia = train.m * g * train.fall, train.m * (1 + train.gamma)

    def rates(t: float, V: float) -> list[float]:
        """Return the rates of change of the speed, the distance and each brake's energy."""
        found, braking, v = [0.0] * size, 0.0, V / KMH
        for index, pressing, friction, applied in begun:
            F = pressing * friction(V) * applied(t) if applied else pressing * friction(V)
            braking += F
            found[index] = F * v
        found[0], found[1] = -KMH * (braking + A + (B + C * V) * V - pull) / inertia, v
        return found

    taken, errors = [], [1e-8, 1e-8, *(1e-8 * train.m for _ in train.efforts)]
    for step in steps(rates, start.time, end, [start.speed, start.distance, *start.energies], errors):
        taken.append(step)
        if step.end[0] <= floor:
            end = step.time_at(floor)
            final = [floor, *step.interpolant(size)(end)[1:]]
            break
    else:
        final = list(taken[-1].end)

    samples, count, index = [], SAMPLES // 6, 0
    at = taken[0].interpolant(2)
    for k in range(count):
        t = start.time + (end - start.time) * k / count
        while index + 1 < len(taken) and t > taken[index + 1].t:
            index += 1
            at = taken[index].interpolant(2)
        V, s = at(t)
        samples.append(_state((t, V, s, rates(t, V)[2:], ())))
    return [*samples, MotionState(end, final[0], final[1], rates(end, final[0])[2:], final[2:])]


def _integrate_over_speed(train: Train, start: MotionState, low: float, count: int) -> list[MotionState]:
    """Integrate over speed from `start` down to `low`, with the brakes fully applied.

    The speed range is cut into `count` panels, which are halved until the deceleration changes little across
    each. Each panel is then integrated by Gauss-Legendre quadrature.
    """
    high, forces = start.speed, train.forces_within(low)
    # Within the range, each force is F + slope u and the deceleration a_0 + a_1 u + a_2 u², with u = V - low.
    lines = [(F, (top - F) / (high - low)) for F, top in zip(forces(low), forces(high), strict=True)]
    (_, B, C), inertia = train.resistance, train.m * (1 + train.gamma)
    a_0 = train.deceleration(low, sum(F for F, _ in lines))
    a_1, a_2 = (sum(slope for _, slope in lines) + B + 2 * C * low) / inertia, C / inertia

    edges = _panel_edges(
        lambda u: a_0 + u * (a_1 + u * a_2), high - low, train.weakest_speed(low, high) - low, count
    )
    times, distances = [start.time], [start.distance]
    t = s = moment = 0.0  # time, distance, and the integral of u over the distance
    for upper, lower in pairwise(edges):
        half = (upper - lower) / 2
        middle, scale = lower + half, half / KMH
        for node, weight in GAUSS:
            u = middle + half * node
            dt = scale * weight / (a_0 + u * (a_1 + u * a_2))
            ds = dt * (low + u) / KMH
            t += dt
            s += ds
            moment += ds * u
        times.append(start.time + t)
        distances.append(start.distance + s)
    powers = [
        [(F + slope * u) * (low + u) / KMH for u in edges] if F or slope else repeat(0.0)
        for F, slope in lines
    ]
    speeds = [high, *[low + u for u in edges[1:]]]
    energies = [E + F * s + slope * moment for E, (F, slope) in zip(start.energies, lines, strict=True)]
    known = [*repeat((), len(edges) - 1), energies]
    return list(map(_state, zip(times, speeds, distances, zip(*powers, strict=False), known, strict=False)))


def _panel_edges(
    deceleration: Callable[[float], float], width: float, weakest: float, count: int
) -> list[float]:
    """Return the edges of `count` or more panels of nearly even deceleration, from `width` down to 0."""
    edges = {0.0, width, weakest, *[width * k / count for k in range(1, count)]}
    extremes = [deceleration(u) for u in (0.0, weakest, width)]
    for _ in range(MAX_HALVINGS if math.log(max(extremes) / min(extremes)) > MAX_LOG_CHANGE else 0):
        logs = [(u, math.log(deceleration(u))) for u in sorted(edges)]
        middles = [(u + w) / 2 for (u, p), (w, q) in pairwise(logs) if abs(q - p) > MAX_LOG_CHANGE]
        if not middles:
            break
        edges.update(middles)
    return sorted(edges, reverse=True)
