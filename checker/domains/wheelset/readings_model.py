"""What a workshop measures on one wheelset."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Annotated, Literal

from checker.domains.wheelset.press_record import PressRecord, read_press_record
from checker.domains.wheelset.profile import WheelProfile
from checker.domains.wheelset.profile_files import read_wheel_profile
from checker.domains.wheelset.quantities import Imbalance, Resistance
from checker.plugin import (
    FieldPath,
    Force,
    FromFile,
    Length,
    Model,
    NonNegative,
    OutOfRangeError,
    Positive,
    Quantity,
    Time,
    named,
)

_PROFILE_FILE = FromFile(read_wheel_profile, "wheel-profile", (".whl", ".prw"))
_SCATTER = 0.7  # mm between two gaugings of one size. It only shapes a forecast, and decides no verdict
_FROM_PROFILE = ("flange_thickness", "flange_height", "flange_face", "hollow_wear", "thickness_below_tip")


class BackPressureTest(Model):
    force: NonNegative[Force] | None = named("Force applied", "F_b")
    duration: NonNegative[Time] | None = named("Time held", "t_b")
    movement: NonNegative[Length] | None = named(
        "Movement of the wheel", "s_b", help="How far the wheel moved on its seat."
    )


class WheelReadings(Model):
    interference: Quantity[Length] | None = named(
        "Interference", "j", help="The diameter of the seat less that of the bore."
    )
    press_force: NonNegative[Force] | None = named("Final press force", "F_p")
    press_curve: Annotated[PressRecord, FromFile(read_press_record, "press-record")] | None = named(
        "Press curve",
        help="A CSV or XLSX record of displacement and force, or points such as {30 mm: 200 kN}.",
    )
    press_curve_zero: Quantity[Length] | None = named(
        "Zero of the press curve",
        "x_0",
        help="The recorded displacement at which the hub meets the seat. 0 mm is assumed.",
    )
    back_pressure: BackPressureTest | None = named("Back-pressure test", inner="{} in the back-pressure test")
    tread_diameter: Positive[Length] | None = named("Tread diameter", "D", help="At the tread circle.")
    radial_runout: NonNegative[Length] | None = named("Radial run-out", "h", help="Of the tread.")
    axial_runout: NonNegative[Length] | None = named("Axial run-out", "g", help="Of the back of the rim.")
    imbalance: NonNegative[Imbalance] | None = named("Imbalance", "U", help="In this wheel's plane.")
    rim_width: Positive[Length] | None = named("Rim width", "B_R", help="Without the burr.")
    burr: NonNegative[Length] | None = named(
        "Burr", "b", help="Metal rolled over the outer face of the rim; 0 mm if there is none."
    )
    profile: Annotated[WheelProfile, _PROFILE_FILE] | None = named(
        "Measured profile",
        help="A MiniProf, SIMPACK or two-column file. It gives the flange and the hollow wear.",
    )
    flange_thickness: Positive[Length] | None = named(
        "Flange thickness",
        "S_d",
        help="From the back of the rim, 10 mm above the tread (3/8 in in North America).",
    )
    thickness_below_tip: Positive[Length] | None = named(
        "Flange thickness below the tip",
        "S_t",
        help="As gauged on 1520 mm track: 20 mm below the tip on a locomotive, and otherwise 18 mm.",
    )
    flange_height: Positive[Length] | None = named("Flange height", "S_h")
    flange_face: NonNegative[Length] | None = named("Flange face qR", "q_R")
    hollow_wear: NonNegative[Length] | None = named(
        "Hollow wear", "h_w", help="The depth of the tread below a level edge laid on its outer side."
    )
    tread_wear: NonNegative[Length] | None = named(
        "Tread wear", "w_t", help="At the tread circle, since the wheel was new or turned."
    )
    upright_wear: NonNegative[Length] | None = named(
        "Upright wear of the flange",
        "w_u",
        help="The height over which it is worn upright; 0 mm if it is not.",
    )
    rim_thickness: Positive[Length] | None = named(
        "Thickness of the rim or tyre", "R_d", help="At the tread circle."
    )
    flat_length: NonNegative[Length] | None = named(
        "Length of the longest flat", "l_f", help="0 mm if there is none."
    )
    flat_depth: NonNegative[Length] | None = named(
        "Depth of the deepest flat", "h_f", help="0 mm if there is none."
    )
    shelling_length: NonNegative[Length] | None = named(
        "Length of the largest shelled spot", "l_s", help="0 mm if there is none."
    )
    shelling_width: NonNegative[Length] | None = named("Width of that spot", "b_s")
    adjoining_spots: NonNegative[Length] | None = named(
        "Length of adjoining spots",
        "l_a",
        help="The shorter of two adjoining flat or shelled spots; 0 mm if none adjoin.",
    )
    chip_length: NonNegative[Length] | None = named(
        "Length of the largest chip",
        "l_c",
        help="Of a chip or a gouge in the flange; 0 mm if there is none. "
        "On a passenger car in Canada, one anywhere on the wheel counts.",
    )
    chip_width: NonNegative[Length] | None = named("Width of that chip", "b_c")
    inspection: Literal["pass", "fail"] | None = named(
        "Visual inspection",
        help="For the defects that a law bars on sight, such as cracks, welds or a loose wheel.",
    )

    def inconsistencies(self) -> Iterable[tuple[str | FieldPath, str]]:
        for name in _FROM_PROFILE if self.profile else ():
            if getattr(self, name) is not None:
                yield name, "is gauged on the profile, which is also given. Remove one of them."

    def was_turned_since(self, earlier: "WheelReadings") -> bool:
        """Return True if the flange is lower or thicker, or the wheel larger, than scatter can explain."""
        changes = zip((1, -1, 1, 1), earlier._wearing_sizes(), self._wearing_sizes(), strict=True)
        return any(before and now and sign * (now - before) > _SCATTER for sign, before, now in changes)

    def _wearing_sizes(self) -> list[float | None]:
        typed = (self.flange_thickness, self.flange_height, self.tread_diameter, self.rim_thickness)
        sizes = [size.low if size else None for size in typed]
        with suppress(OutOfRangeError):
            sizes[:2] = self.profile.flange()[:2] if self.profile else sizes[:2]
        return sizes


class Readings(Model):
    back_to_back: list[Positive[Length]] | None = named(
        "Back-to-back distance", "A_R", help="One reading for each place that was measured."
    )
    electrical_resistance: NonNegative[Resistance] | None = named(
        "Electrical resistance", "R", help="From tread to tread."
    )
    axle_score: NonNegative[Length] | None = named(
        "Depth of the deepest score",
        "h_a",
        help="Where something has rubbed on the axle; 0 mm if nothing has.",
    )
    crack_test: Literal["pass", "fail"] | None = named(
        "Crack test", help="Of the axle and the wheels, by any method. It is passed if nothing shows."
    )
    left: WheelReadings | None = named("Left wheel", inner="{} of the left wheel")
    right: WheelReadings | None = named("Right wheel", inner="{} of the right wheel")

    def wheels(self) -> dict[str, WheelReadings]:
        """Return the readings of each wheel that has any, under the key "left" or "right"."""
        return {side: wheel for side, wheel in (("left", self.left), ("right", self.right)) if wheel}

    def inconsistencies(self) -> Iterable[tuple[str | FieldPath, str]]:
        left, right = (wheel.press_curve if wheel else None for wheel in (self.left, self.right))
        if left and right and left.sampled and (left.x, left.F) == (right.x, right.F):
            yield ("right", "press_curve"), "is the left wheel's record again. Give each wheel its own."
