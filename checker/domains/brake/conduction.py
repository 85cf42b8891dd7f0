"""Heat conduction through a wall that is heated on its face and cooled at its back, in SI units.

The wall is divided into finite volumes, which get thinner towards the face, and their equations are decoupled
into eigenmodes. Each mode is solved exactly for a heat flux that is linear between samples. So there is no
limit on the time step, and a long brake application takes no longer to compute than a short one.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
NODES = 100
GRADING = 1000.0  # thickness of the cell at the back, divided by that of the cell at the face
SMALL = 1e-5  # below this exponent of decay, a series is used
SPENT = 50.0  # beyond this one, nothing is left of a mode


@lru_cache(maxsize=64)
def _modes(biot: float) -> tuple[Floats, Floats]:
    """Return each eigenmode's decay rate and its weight in the temperature of the face.

    The wall is dimensionless: its thickness and material properties are 1. `biot` is the Biot number.
    """
    widths = np.geomspace(1.0, GRADING, NODES - 1)
    widths /= widths.sum()
    capacity = (np.append(widths, 0.0) + np.append(0.0, widths)) / 2
    links = 1 / widths
    matrix = np.diag(np.append(links, biot) + np.append(0.0, links)) - np.diag(links, 1) - np.diag(links, -1)
    rates, shapes = np.linalg.eigh(matrix / np.sqrt(np.outer(capacity, capacity)))
    if biot < 1e-4:  # rounding error would swamp the slowest rate, which tends to the Biot number
        rates[0] = biot
    return rates, shapes[0] ** 2 / capacity[0]


class Conduction:
    """The temperature rise of the wall's face during a heating cycle that repeats without a pause.

    `fluxes` holds the heat flux at each of `times`. `rho_c` is the heat capacity per volume, `lam` the
    conductivity, `delta` the wall's thickness and `h` the heat transfer coefficient at its back.
    """

    def __init__(
        self,
        times: Sequence[float],
        fluxes: Sequence[float],
        rho_c: float,
        lam: float,
        delta: float,
        h: float,
    ) -> None:
        rates, weights = _modes(h * delta / lam)
        self.times = np.asarray(times)
        self.rates = rates * lam / (rho_c * delta**2)
        self.weights = weights / (rho_c * delta)
        steps = np.diff(self.times)[:, None]
        x = steps * self.rates
        # The shares of a level flux and of a rising one that remain at the end of a step.
        safe = np.maximum(x, SMALL)
        level = np.expm1(-np.minimum(safe, SPENT))
        level /= -safe
        ramp = (1 - level) / safe
        if (small := x < SMALL).any():
            level[small], ramp[small] = 1 - x[small] / 2, 1 / 2 - x[small] / 6
        q = np.asarray(fluxes)[:, None]
        self.states = np.zeros((len(times), NODES))
        np.multiply(steps * q[:-1], level, out=self.states[1:])
        ramp *= steps * (q[1:] - q[:-1])
        self.states[1:] += ramp
        for (before, after), decay in zip(pairwise(self.states), 1 - x * level, strict=True):
            after += before * decay

    def rises(self, earlier: int) -> Floats:
        """Return the temperature rise at each of `times`, after `earlier` complete cycles."""
        rises: Floats = self.states @ self.weights
        if earlier:
            x = np.maximum(self.rates * self.times[-1], 1e-300)
            left_over = self.states[-1] * np.expm1(-earlier * x) / np.expm1(-x)
            rises += np.exp(-np.minimum(np.outer(self.times, self.rates), SPENT)) @ (left_over * self.weights)
        return rises
