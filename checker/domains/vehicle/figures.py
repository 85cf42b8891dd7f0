"""The figures and tables of a vehicle."""

from collections.abc import Iterable, Sequence

from checker.domains.vehicle.curving_figures import guiding_diagram, transition_rates, wheel_load_differences
from checker.domains.vehicle.end_sketch import end_sketch
from checker.domains.vehicle.gauge_figures import gauge_exhibits
from checker.domains.vehicle.limit_figures import (
    buffer_heights,
    lamp_heights,
    pantograph_sway,
    wheel_diameters,
)
from checker.domains.vehicle.model import Vehicle
from checker.domains.vehicle.running_figures import flange_climb, track_shift
from checker.domains.vehicle.sketch import sketch
from checker.domains.vehicle.traction_figures import tractive_effort
from checker.plugin import Check, Exhibit


def exhibits(vehicle: Vehicle, checks: Sequence[Check]) -> Iterable[Exhibit]:
    return [
        *sketch(vehicle),
        *end_sketch(vehicle),
        *gauge_exhibits(vehicle, checks),
        *pantograph_sway(checks),
        *flange_climb(checks),
        *track_shift(checks),
        *guiding_diagram(checks),
        *transition_rates(checks),
        *wheel_load_differences(checks),
        *wheel_diameters(checks),
        *buffer_heights(checks),
        *lamp_heights(checks),
        *tractive_effort(vehicle.traction),
    ]
