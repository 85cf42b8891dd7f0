"""Nests and flexicoils. Expected values are Dungan's and the Y25 paper's, recomputed, or derived here."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from support import SPECS, audit, errors, find, spec

from checker.domains.spring_nest.formulas import common_length, sway_mismatch
from checker.domains.spring_nest.rate_formulas import nest_axial_rate, nest_lateral_rate
from checker.plugin import OutOfRangeError
from checker.spec.document import Document
from checker.spec.loader import load_component

FLEXICOIL, COACH = "springs/flexicoil-nest.yaml", "springs/coach-nest.yaml"


@pytest.mark.parametrize("free_length", ["615 mm", "470 mm"])  # the shorter inner spring carries nothing
def test_the_working_of_a_nest_ends_in_the_values_that_the_rules_use(free_length):
    result = audit(spec(FLEXICOIL, springs__1__free_length=free_length, load_cases__curving__force="70 kN"))
    for rule, case, symbol in (
        ("nest-clearance", "inner / curving", "R_Qi"),
        ("nest-stress-balance", None, "tau_ki"),
    ):
        trace = find(result, rule, case).trace
        worked = {step.entry: step.value for step in trace if step.inside and step.symbol == symbol}
        used = {
            step.symbol.partition(".")[2]: step.value
            for step in trace
            if step.symbol.startswith(f"{symbol}.")
        }
        assert worked["outer"] > 0
        assert {"inner": 0} | worked == approx(used)
    check = find(result, "nest-clearance", "inner / curving")
    assert abs(check.traced("y_outer") - (check.traced("y_inner") or 0)) == approx(check.traced("c_Q"))


def y25(**changes):
    springs = [spec(f"springs/y25-{name}.yaml") for name in ("outer", "inner")]
    return spec("springs/y25-nest.yaml", springs=springs, **changes)


def coach(**changes):
    """Its springs share their blocks through a YAML anchor; these are apart."""
    return spec(COACH, springs=[spec(COACH)["springs"][index] for index in (0, 1)], **changes)


def shares(data, case, field="force"):
    return [getattr(part.load_cases[case], field) for part in load_component(Document(data)).parts()]


def own_trace(result, case, name):
    return [step.value for step in find(result, "nest-load-sharing", case).trace if step.name == name]


def test_the_flexicoil_nest_traces_its_rates_and_shares():
    result = audit(SPECS / FLEXICOIL)
    check = find(result, "nest-load-sharing", "static")
    assert (check.traced("R_all"), check.traced("R_n")) == approx((780.993, 739.389), abs=5e-4)
    assert own_trace(result, "static", "spring_share") == approx([55447, 27938], abs=0.5)
    stresses = [find(result, "static-stress", "static", name).value.value for name in ("outer", "inner")]
    assert stresses == approx([354.1, 375.8], abs=0.05)


def test_the_y25_nest_loads_only_the_outer_spring_at_tare():
    result = audit(SPECS / "springs/y25-nest.yaml")
    assert own_trace(result, "tare", "spring_share") == approx([8800, 0])
    assert own_trace(result, "laden", "spring_share") == approx([27579, 24136], abs=0.5)
    assert find(result, "minimum-gap", "laden", "y25-inner").traced("F") == approx(24136, abs=0.5)
    assert find(result, "lift-off", "tare", "y25-inner").verdict == "not-applicable"
    assert not [check for _, check in result.checks() if check.case == "bump-stop"]


def test_the_y25_nest_stiffens_at_12950_newtons():
    nest = load_component(Document(y25()))
    assert [nest_axial_rate(nest, F) for F in (12950, 12951)] == approx([498.085, 1319.862], abs=1e-3)
    assert nest_lateral_rate(nest, 8800) == approx(444.54, abs=0.01)


@given(
    st.lists(st.tuples(st.floats(10, 2000), st.floats(100, 600)), min_size=2, max_size=4), st.floats(0, 2e5)
)
def test_the_shares_balance_the_load(lines, F):
    L = common_length(lines, F)
    assert sum(R * max(L_0 - L, 0) for R, L_0 in lines) == approx(F, abs=1e-6)


def test_rates_take_arrays():
    nest, forces = load_component(Document(y25())), [20000.0, 50000.0]
    for rate in (nest_axial_rate, nest_lateral_rate):
        assert rate(nest, np.array(forces)) == approx([rate(nest, F) for F in forces])


@pytest.mark.parametrize(("F", "cause"), [(0.0, "no axial load"), (140e3, "buckled"), (250e3, "solid")])
def test_a_nest_has_no_lateral_rate_outside_its_range(F, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        nest_lateral_rate(load_component(Document(spec(FLEXICOIL))), F)


@pytest.mark.parametrize(("standard", "exit_code"), [("en-13906-1", 3), ("en-13298", 1), ("stas-7067", 3)])
def test_two_springs_of_the_same_hand_do_not_pass(standard, exit_code):
    result = audit(coach(springs__1__hand="right", standards=[standard]))
    assert "fail" in [check.verdict for _, check in result.checks() if check.rule.endswith("/nest-hands")]
    assert result.exit_code == exit_code


@pytest.mark.parametrize(
    "change",
    [
        {"springs__1__hand": None},
        {"springs__1__mean_diameter": "215 mm"},
        {"springs__0__free_length": None},
        {"springs__1__material": None},
        {"load_cases__laden__force": None},
        {"load_cases": None},
        {"load_cases": {}},
        {"series_pad__axial_rate": None},
    ],
)
def test_a_nest_that_cannot_be_worked_out_does_not_pass(change):
    assert audit(coach(**change)).exit_code in (1, 3)


def test_a_spring_that_no_load_reaches_is_not_passed_as_checked():
    tare = {"tare": {"type": "static", "force": "880 daN", "lateral_deflection": "0 mm"}}
    check = find(audit(y25(load_cases=tare)), "buckling", component="y25-inner")
    assert (check.verdict, "no load case puts a force" in check.reason) == ("incomplete", True)


def test_the_flexicoil_gap_is_below_the_advice_and_the_y25_gap_is_not():
    gaps = [find(audit(data), "nest-sway-gap") for data in (spec(FLEXICOIL), y25())]
    assert [(gap.verdict, gap.value.value) for gap in gaps] == [("fail", approx(7.5)), ("pass", approx(8.75))]


def test_no_spring_falls_back_on_its_own_loads():
    data = y25(springs__0__free_length=None)
    assert shares(data, "laden") == [None, None]
    assert find(audit(data), "minimum-gap", "laden", "y25-inner").verdict == "incomplete"


def test_the_order_of_the_springs_does_not_matter():
    def found(data):
        return {(o.id, c.rule, c.case, c.verdict) for o, c in audit(data).checks()}

    assert found(coach() | {"springs": coach()["springs"][::-1]}) == found(coach())


def test_the_pad_takes_its_part_of_the_lateral_travel():
    """At 126 mm Haringx gives 258.06 and 18.81 N/mm, against the pad's 1565 N/mm."""
    data = spec(FLEXICOIL, load_cases__curving__force="98.405 kN")
    travel = shares(data, "curving", "lateral_deflection")[0]
    assert travel.value == approx(30 * 1565 / (1565 + 258.06 + 18.81), rel=1e-4)
    assert "the pad takes the rest" in travel.note


@pytest.mark.parametrize(
    "change", [{"series_pad__lateral_rate": None}, {"load_cases__curving__force": "140 kN"}]
)
def test_the_springs_take_all_the_travel_where_the_pads_part_is_unknown(change):
    assert shares(spec(FLEXICOIL, **change), "curving", "lateral_deflection")[0].value == 30


def test_a_range_of_length_gives_a_range_of_shares():
    outer, inner = shares(y25(springs__1__free_length="232 .. 236 mm"), "laden")
    per_mm = 498.085 * 821.777 / (498.085 + 821.777)
    assert (inner.low, inner.high) == approx((24136 - 2 * per_mm, 24136 + 2 * per_mm), abs=1)
    assert (outer.nominal, outer.low + inner.high) == (None, approx(51715))


def test_the_worst_case_moves_the_shares():
    """A spring 2 mm longer takes 620 N more, which lifts the inner Y25 spring from 537 to 551 MPa."""
    check = find(
        audit(y25(), worst_case=True, standards=["stas-7067"]), "static-stress", "laden", "y25-inner"
    )
    assert (check.verdict, check.value.value) == ("fail", approx(550.8, abs=0.1))


def test_the_bent_axes_agree_with_a_numerical_solution_of_the_column():
    springs = load_component(Document(spec(FLEXICOIL))).springs

    def axis(R, D, L=489, F_over_R=126):
        """Shoot the column's equations, for a lateral force of 1 N, from its middle to a level end."""
        F, alpha, beta, steps = R * F_over_R, 0.2816 * R * L * D**2, 2.592 * R * L, 4000

        def run(psi):
            y, x, dx, ys = 0.0, 0.0, L / 2 / steps, []
            for _ in range(steps):
                y, x = y + (psi + (1 + F * psi) / beta) * dx, x + dx
                psi -= (x + F * y) / alpha * dx
                ys.append(y)
            return psi, np.array(ys)

        (a, _), (b, _) = run(0.0), run(1.0)
        ys = run(a / (a - b))[1]
        return ys / ys[-1] / 2

    expected = np.abs(axis(519.326, 277) - axis(261.667, 175)).max()
    assert sway_mismatch(springs, springs[1], 489) == approx(expected, rel=0.02)


def test_past_the_pole_the_answer_is_buckled_and_never_a_number(exhibits):
    """The inner spring buckles at 167.8 mm, or 131 kN on the nest."""
    data = spec(
        FLEXICOIL, load_cases__curving__force="135 kN", load_cases__curving__lateral_rate="200 ± 20 N/mm"
    )
    result = audit(data)
    for rule in ("buckling", "lateral-methods", "transverse-rate"):
        assert find(result, rule, "curving" if rule != "buckling" else None, "inner").verdict == "fail"
    for rule, part in (("lift-off", "inner"), ("lateral-stress", "inner"), ("nest-lateral-rate", None)):
        check = find(result, rule, "curving", part)
        assert (check.verdict, check.value, "buckled" in check.reason) == ("incomplete", None, True)
    column = [row[1] for row in exhibits(data, "inner")["Lateral rate by each method"].rows]
    assert column[:5] == ["buckled"] * 5
    assert column[-1] == "none"


def test_the_methods_stand_side_by_side_with_their_spread(exhibits):
    """The Y25 paper has 444.54 N/mm by the whole length, and 575.03 N/mm without the end coils."""
    rows = exhibits(spec("springs/y25-outer.yaml"))["Lateral rate by each method"].rows
    assert [row[1] for row in rows[-3:]] == ["444.5 N/mm", "575 N/mm", "23 %"]


def test_the_curve_of_the_y25_nest_bends_where_the_inner_spring_engages(exhibits):
    curve = exhibits(y25())["Load and deflection of the nest"].marks[0]
    assert (curve.x, curve.y[1]) == (approx([0, 26, 260 - 173.95]), approx(12.9502, abs=1e-4))


def test_a_part_takes_the_stage_of_its_nest():
    assert {part.stage for part in audit(coach(stage="service")).components} == {"service"}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"springs__1__id": "outer"}, "used twice"),
        ({"springs__1__seating": "fixed-fixed"}, "shares seats that sway"),
        ({"springs__1__kind": "leaf-spring"}, "helical-spring"),
        ({"load_cases__laden__lower_force": "1 kN"}, "has no cycle"),
    ],
)
def test_an_impossible_nest_is_refused(change, message):
    assert message in errors(coach(**change))


@pytest.mark.parametrize("count", [0, 1])
def test_a_nest_needs_two_springs(count):
    assert "2 to 4 springs" in errors(coach() | {"springs": coach()["springs"][:count]})
