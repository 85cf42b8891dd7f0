"""Checks for which we have no published case, each worked out by hand from a spec in specs/.

docs/validation.md is written from these too.
"""

from functools import cache
from typing import NamedTuple

from support import SPECS, audit, find, spec

from checker.plugin import unit


@cache
def _audited(name, changes):
    return audit(spec(f"{name}.yaml", **dict(changes)) if changes else SPECS / f"{name}.yaml")


class ByHand(NamedTuple):
    """`check` is a rule, or a rule and its case. Its value is compared, or else the step `symbol`."""

    what: str
    spec: str
    check: str
    derivation: str
    expected: float
    unit: str
    symbol: str = ""
    changes: tuple = ()  # pairs of a field and the value that it takes here

    serial: str = ""  # for the forecast of this wheelset's wear in a year, in place of the check

    def compute(self):
        if self.serial:
            trends = _audited(self.spec, self.changes).components[0].extras["forecast"]
            wanted = (self.serial, *self.check.split())
            return next(t["per_year"] for t in trends if (t["serial"], t["rule"], t["case"]) == wanted)
        check = find(_audited(self.spec, self.changes), *self.check.split())
        found = (
            next(step for step in check.trace if step.symbol == self.symbol) if self.symbol else check.value
        )
        return unit(self.unit).from_base(unit(found.unit).to_base(found.value))


COACH, UNIT = "vehicles/coach-curving", "vehicles/high-speed-unit"
WEIGHED, TURNED = "vehicles/locomotive-type-test", "vehicles/us-locomotive-wheels"
SPRING, DYNAMICS = "spring-acceptance/type-test", "springs/spring-dynamics"

# fmt: off
CASES = [
    ByHand("Load moved by a twist within a bogie", COACH, "twisted-unloading branch",
           "Two axles and the frame in series, one wheel 8.75 mm low: 8.75 / 1.5² / (2/1800 + 1/2500)",
           2573.5, "N", "dQ_p"),
    ByHand("Load moved by a twist between the pivots", COACH, "twisted-unloading branch",
           "Both stages at each end and the body in series: 47.5 / 1.5² / (2/3600 + 2/2400 + 1/20000) / 2",
           7335.9, "N", "dQ_a"),
    ByHand("Shock on entering a curve with no transition", COACH, "entry-shock branch",
           "(11.8 · 60² / 250 − 110) / 153 · (1 + 0.3)", 0.5091, "m/s²", "",
           (("curves__branch__transition_length", "0 m"), ("curves__branch__shock_factor", 0.3))),
    ByHand("Reduction to the EBO at a wagon's end, 3500 mm up, with s = 0.6", "vehicles/two-axle-wagon",
           "section-width end",
           "A 250 m curve governs: 50.5 · 12.8/9 + 0.6 · 50/1500 · 3000 − 15 + (10355 − 3750) / 250",
           143.24, "mm", "E", (("flexibility_coefficient", 0.6),)),
    ByHand("Acceleration left at 250 km/h", UNIT, "residual-acceleration",
           "(86.4 − 3.4 − 9 − 32.5) / 462", 0.089827, "m/s²"),
    ByHand("Mean acceleration to 40 km/h", UNIT, "start-to-40",
           "11.111 / t, with t = ∫ m dv / (F − R) = 19.327 s by adaptive quadrature", 0.57489, "m/s²"),
    ByHand("Mean acceleration to 160 km/h", UNIT, "start-to-160",
           "44.444 / t, likewise with 6000 kW above 80 km/h: t = 102.17 s", 0.43499, "m/s²"),
    ByHand("Adhesion needed to start", UNIT, "adhesion-at-rest", "270 / (220 · 9.81)", 0.12510, ""),
    ByHand("Working range of a pantograph", UNIT, "working-range", "6600 − 4450", 2150, "mm"),
    ByHand("Distance between a wagon's inner axles", "vehicles/wagon-interfaces", "axle-spacing",
           "14.86 − 1.8", 13.06, "m"),
    ByHand("Weighed mass", WEIGHED, "weighed-mass", "826.3 / 9.81 + 0.4", 84.630, "t", "m_w"),
    ByHand("Difference between the wheel loads", WEIGHED, "wheel-load-difference third",
           "(106.9 − 100.2) / 207.1", 3.2352, "%"),
    ByHand("Wheel diameters within a bogie", TURNED, "within-truck axle-2",
           "(41.10 + 41.14) / 2 − 40.22", 0.9, "in"),
    ByHand("Wheel diameters between bogies", TURNED, "between-trucks axle-2",
           "(41.30 + 41.34) / 2 − 40.22", 1.1, "in"),
    ByHand("Front-to-front distance of a wheelset", "wheelsets/border-wagon", "front-to-front 1",
           "1360.2 + 28 + 27.5", 1415.7, "mm"),
    ByHand("Difference between two circumferences", "wheelsets/us-locomotive-turned", "circumference",
           "π · (40.02 − 39.97)", 0.15708, "in"),
    ByHand("Growth of a flange's height in a year", "wheelsets/depot-history", "ebo/flange-height right",
           "(33.3 − 31.4) / 441 · 365.25", 1.5736, "mm", serial="W202"),
    ByHand("Safety of a wheel seat in wheelspin", "fits/le5100-wheelspin", "slip wheelspin",
           "Lamé gives 82.72 MPa: π/2 · 0.229² · 0.176 · 0.09 · 82720 / 292.6", 0.3689, ""),
    ByHand("Gradient that a parking brake holds", "brakes/wagon-uic-brake", "parking-brake",
           "0.2 · 130 / (90 · 9.80665)", 29.458, "‰"),
    ByHand("Gradient held after two hours", "brakes/coach-brake-duties", "holding",
           "0.7 · 8 · 18.355 · 2.6 · 0.95 · 0.35 · 247/460 / (56 · 9.80665)", 86.883, "‰"),
    ByHand("Jerk of a brake, on worn wheels", "brakes/coach-brake-duties", "jerk",
           "8 · 18.355 · 2.6 · 0.95 · 0.35 · 247/430 / 3 / (56 + 2.2)", 0.41763, "m/s³"),
    ByHand("Efficiency of a spring", SPRING, "efficiency",
           "Areas under the two curves: (26.3 + 54.2/2) / (27.1 + 54.2/2)", 0.98524, ""),
    ByHand("Mean life with no break", SPRING, "mean-life", "2 · 3000000 / 1", 6e6, ""),
    ByHand("Stiffening of a spring at 20 Hz", DYNAMICS, "dynamic-rate",
           "It surges at 74.69 Hz, so Φ = π · 20 / 74.69; Φ / sin Φ − 1", 12.846, "%"),
    ByHand("Stress wave of an impact at 3 m/s", DYNAMICS, "impact-stress",
           "3 · √(2 · 7850 · 78.5·10⁹) / 10⁶", 105.32, "MPa", "tau_v"),
]
# fmt: on

# Packs that hold a typed value against a limit
ONLY_COMPARE = {
    "The wheel's thermal type test and the equivalent conicity": [
        "tsi-wag-wheel-test",
        "tsi-loc-pas-conicity",
    ],
    "Buffers, couplers, lamps, pantographs and air brake, but for a few differences such as those above": [
        "tsi-wag-interfaces",
        "tsi-loc-pas-interfaces",
    ],
    "Wheels in service, but for the flange gauged on a profile and the distances worked out from readings": [
        *("ebo", "eisbbbv", "estonia", "technical-unity", "49-cfr-215", "49-cfr-229", "49-cfr-238"),
        *("canada-freight-cars", "canada-passenger-cars"),
    ],
    "Analysis, strength and heat treatment of a spring steel": ["practice-spring-steels"],
}
