"""Splits each load case of a nest into a load case for each of its springs."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from checker.domains.helical_spring.formulas import spring_rate
from checker.domains.helical_spring.lateral_formulas import TOUCHING
from checker.domains.helical_spring.load_model import LoadCase
from checker.domains.helical_spring.model import HelicalSpring
from checker.domains.spring_nest.formulas import common_length, lateral_rates, spring_share
from checker.plugin import MissingInputError, OutOfRangeError, Quantity, unit

Lines = list[tuple[float, float]]  # each spring's rate and free length


def shares_of(
    springs: list[HelicalSpring], load_cases: Mapping[str, LoadCase], pad_rate: Quantity[Any] | None
) -> list[dict[str, LoadCase]]:
    """Return each spring's own load cases. `pad_rate` is the lateral rate of the nest's pad, if it has one.

    A share that cannot be worked out is left out, so that the rules that need it are incomplete.
    """
    cases: list[dict[str, LoadCase]] = [{} for _ in springs]
    extremes = _extreme_nests(springs)
    for name, case in load_cases.items():
        forces, lower_forces = (_shares(extremes, case, peak=peak) for peak in (True, False))
        travel = _lateral_travel(springs, pad_rate, case, extremes)
        for own, force, lower_force in zip_longest(cases, forces, lower_forces):
            own[name] = _spring_load_case(case, force, lower_force, travel)
    return cases


def _spring_load_case(
    case: LoadCase,
    force: Quantity[Any] | None,
    lower_force: Quantity[Any] | None,
    travel: Quantity[Any] | None,
) -> LoadCase:
    """Return one spring's load case, built from its shares of the nest's `case`."""
    if travel is not None and travel.high != 0 and force is not None and force.high == 0:
        travel = Quantity.of(0, "mm", "it does not touch both seats, so nothing moves it sideways")
    fields = {
        "type": case.type,
        "cycles": case.cycles,
        "force": force,
        "lower_force": lower_force,
        "lateral_deflection": travel,
    }
    given: dict[str, Any] = {name: value for name, value in fields.items() if value is not None}
    return LoadCase.model_construct(**given)


def _shares(extremes: Sequence[tuple[Lines, Lines]], case: LoadCase, *, peak: bool) -> list[Quantity[Any]]:
    """Return the force that each spring carries at the peak of the case, or else at its low point.

    Toleranced inputs count at their nominal values. An input given as a range makes the share a range too.
    """
    if not (stated := _stated(case, peak=peak)):
        return []
    note, lengths = f"share of the nest's {stated}", dict[object, float]()

    def carried(lines: Lines, index: int, *, most: bool) -> tuple[float, float]:
        """Return the force on spring number `index` and the nest's length, at one end of any range."""
        if (key := (most, *lines)) not in lengths:
            lengths[key] = _length(lines, case, peak=peak, most=most)
        (R, L_0), L = lines[index], lengths[key]
        return spring_share(R, L_0, L) if L_0 - L > TOUCHING else 0.0, L

    shares: list[Quantity[Any]] = []
    for index, (soft, stiff) in enumerate(extremes):
        (low, _), (high, L) = carried(soft, index, most=False), carried(stiff, index, most=True)
        if low < high:
            text = f"{low:.6g} .. {high:.6g} N"
            shares.append(Quantity(None, low, high, unit("N"), text, f"{note}, over the ranges"))
        else:
            R, L_0 = stiff[index]
            how = f"{R:.6g} N/mm * ({L_0:.6g} - {L:.6g}) mm" if high else "it does not touch both seats"
            shares.append(Quantity.of(high, "N", f"{note}: {how}"))
    return shares


def _stated(case: LoadCase, *, peak: bool) -> str:
    """Return the load at the peak or the low point as it was typed, or nothing if the case lacks it."""
    swing = case.amplitude or case.force_amplitude
    if not (peak or swing):
        return case.lower_force.text if case.lower_force else ""
    loads = (("", case.force), ("length of ", case.length), ("deflection of ", case.deflection))
    mean = next((words + load.text for words, load in loads if load), "")
    return f"{mean} with an amplitude of {swing.text}" if mean and swing else mean


def _length(lines: Lines, case: LoadCase, *, peak: bool, most: bool) -> float:
    """Return the nest's length at the peak or the low point, at the most or the least load of any range."""
    if case.lower_force and not peak:
        return common_length(lines, _range_ends(case.lower_force)[most])
    if case.length:
        L = _range_ends(case.length)[not most]
    elif case.deflection:
        L = max(L_0 for _, L_0 in lines) - _range_ends(case.deflection)[most]
    else:
        L = common_length(lines, _range_ends(case.need("force"))[most])
    sign = 1 if peak else -1
    if case.force_amplitude:
        F_m = sum(spring_share(R, L_0, L) for R, L_0 in lines)
        return common_length(lines, max(F_m + sign * _range_ends(case.force_amplitude)[most == peak], 0.0))
    return L - sign * _range_ends(case.amplitude)[most == peak] if case.amplitude else L


def _range_ends(quantity: Quantity[Any]) -> tuple[float, float]:
    """Return the low and the high end of a range, or the nominal value twice if there is one."""
    return (quantity.low, quantity.high) if quantity.nominal is None else (quantity.value, quantity.value)


def has_ranges(springs: Sequence[HelicalSpring]) -> bool:
    """Return True if the rate or the free length of any spring is a range with no nominal value."""
    return any(soft != stiff for soft, stiff in map(_soft_and_stiff, springs))


def _soft_and_stiff(spring: HelicalSpring) -> tuple[tuple[float, float], tuple[float, float]]:
    """Return the spring's (rate, free length) at its softest and shortest, then stiffest and longest."""
    names = ("wire_diameter", "mean_diameter", "active_coils", "free_length")
    G, d, D, n, L_0 = map(
        _range_ends, [spring.need("material").need("shear_modulus"), *map(spring.need, names)]
    )
    return (spring_rate(G[0], d[0], D[1], n[1]), L_0[0]), (spring_rate(G[1], d[1], D[0], n[0]), L_0[1])


def _extreme_nests(springs: Sequence[HelicalSpring]) -> list[tuple[Lines, Lines]]:
    """Return two versions of the nest for each spring: where it carries least, and where it carries most.

    A spring carries most at its stiffest and longest, with the others at their softest and shortest. The list
    is empty if an input is missing.
    """
    try:
        ends = [_soft_and_stiff(spring) for spring in springs]
    except MissingInputError:
        return []
    return [
        (
            [pair[other != index] for other, pair in enumerate(ends)],
            [pair[other == index] for other, pair in enumerate(ends)],
        )
        for index in range(len(ends))
    ]


def _lateral_travel(
    springs: list[HelicalSpring],
    pad: Quantity[Any] | None,
    case: LoadCase,
    extremes: Sequence[tuple[Lines, Lines]],
) -> Quantity[Any] | None:
    """Return the part of the nest's lateral deflection that the springs take. The pad takes the rest.

    If the pad's part cannot be computed, the springs are given the whole deflection.
    """
    travel = case.lateral_deflection
    if travel is None or travel.high == 0 or pad is None or not _stated(case, peak=True):
        return travel
    if not extremes or extremes[0][0] != extremes[0][1]:
        return travel
    L, longest = (_length(extremes[0][0], case, peak=True, most=most) for most in (True, False))
    if longest != L:
        return travel
    try:
        R_Q = sum(lateral_rates(springs, L).values()) if L > 0 else 0.0
    except (MissingInputError, OutOfRangeError):
        return travel
    s_Q, R_pad = _range_ends(travel)[1], _range_ends(pad)[1]
    note = f"the nest's {s_Q:.6g} mm * {R_pad:.6g} / ({R_pad:.6g} + {R_Q:.6g}); the pad takes the rest"
    return Quantity.of(s_Q * R_pad / (R_pad + R_Q), "mm", note)
