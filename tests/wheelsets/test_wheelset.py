"""Wheelsets against EN 13260, the press-force table and the maker's pack."""

import pytest
from support import ROOT, SPECS, audit, errors, find, railcheck, spec, verdicts, write

from checker.audit.options import Options
from checker.audit.run import run
from checker.result.exhibits import Marker

LE5100 = "wheelsets/le5100-wheelset.yaml"
STARTER = ROOT / "templates" / "starters" / "wheelset.yaml"
WORKS = SPECS / "wheelsets" / "le5100-works"


CURVES = {
    f"readings__{side}__press_curve": {"0 mm": "0 kN", "176 mm": "1150 kN"} for side in ("left", "right")
}


def leaves(block, path=()):
    for key, value in block.items():
        yield from leaves(value, (*path, key)) if isinstance(value, dict) else [(*path, key)]


def test_le5100_is_undecided_only_because_its_seat_is_too_short_for_the_press_force():
    result = audit(spec(LE5100, **CURVES))
    deciding = {c.rule for _, c in result.checks() if c.severity == "shall" and c.verdict == "incomplete"}
    assert (result.exit_code, deciding) == (3, {"en-13260/press-force", "en-13260/press-curve-envelope"})
    assert find(result, "press-force", "left").traced("l_rel") == pytest.approx(176 / 229)
    limit = find(result, "interference", "left").limit
    assert (limit.min, limit.max) == pytest.approx((0.229, 0.4035))


@pytest.mark.parametrize(
    ("reading", "verdict", "code"),
    [("1362.3 mm", "fail", 1), ("1362.0 mm", "pass", 3), ("1.362 m", "pass", 3), ("1359.9 mm", "fail", 1)],
)
def test_back_to_back_is_judged_by_the_drawing(reading, verdict, code):
    result = audit(spec(LE5100, readings__back_to_back=["1360.8 mm", reading, "1360.9 mm"]))
    check = find(result, "back-to-back")
    assert (check.verdict, check.provisional, result.exit_code) == (verdict, False, code)


def test_back_to_back_without_a_tolerance_is_provisional():
    check = find(audit(spec(LE5100, back_to_back="1360 mm")), "back-to-back")
    assert (check.verdict, check.provisional, check.limit.max) == ("pass", True, 1362)


def test_the_makers_press_force_decides_the_le5100():
    result = audit(spec(LE5100, acceptance={"press_force": "981 .. 1373 kN"}, **CURVES))
    assert result.exit_code == 0
    assert not find(result, "press-force", "left").provisional


@pytest.mark.parametrize(
    ("field", "rule", "case"),
    [
        ("interference", "interference", "left"),
        ("press_force", "press-force", "left"),
        ("press_envelope", "press-curve-envelope", "left"),
        ("press_fall", "press-curve-fall", "left"),
        ("back_pressure__duration", "back-pressure", "left"),
        ("radial_runout", "radial-runout", "left"),
        ("axial_runout", "axial-runout", "left"),
        ("tread_difference", "tread-difference", None),
        ("electrical_resistance", "electrical-resistance", None),
    ],
)
def test_a_verdict_is_provisional_unless_the_drawing_gives_the_limit(field, rule, case):
    with_limit = find(audit(STARTER), f"en-13260/{rule}", case)
    without = find(audit(spec(STARTER, **{f"acceptance__{field}": None})), f"en-13260/{rule}", case)
    assert (with_limit.verdict, with_limit.provisional) == ("pass", False)
    assert (without.verdict, without.provisional) == ("pass", True)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"acceptance__radial_runout": "2 mm", "readings__left__radial_runout": "1.5 mm"}, "radial-runout"),
        ({"acceptance__press_fall": "200 kN"}, "press-curve-fall"),
        ({"acceptance__press_envelope__1__force": "0 .. 900 kN"}, "press-curve-envelope"),
        ({"acceptance__back_pressure": {"duration": "5 s"}}, "back-pressure"),
        ({"back_to_back": "1360 ± 2 mm"}, "back-to-back"),
    ],
)
def test_a_drawing_looser_than_the_standard_fails_though_the_wheelset_meets_it(changes, rule):
    result = audit(spec(STARTER, **changes))
    assert [c.rule for _, c in result.checks() if c.verdict == "fail"] == [f"en-13260/drawing-{rule}"]
    assert result.exit_code == 1


def test_a_reading_outside_the_drawings_tolerance_fails():
    result = audit(spec(STARTER, readings__right__rim_width="137 mm"))
    assert [c.rule for _, c in result.checks() if c.verdict == "fail"] == ["en-13260/rim-width-as-drawn"]


@pytest.mark.parametrize(
    "changes",
    [
        {"acceptance__press_force": "700 .. 1100 daN"},
        {"seat__diameter": "100 mm"},
        {"readings__left__radial_runout": "0.15 µm"},
        {"readings__left__tread_diameter": "460.7 mm", "readings__right__tread_diameter": "460.8 mm"},
    ],
)
def test_a_slip_of_a_unit_or_a_radius_for_a_diameter_stops_a_pass(changes):
    result = audit(spec(STARTER, **changes))
    assert result.exit_code in (1, 3)
    assert any(check.implausible for _, check in result.checks())


def test_each_comparison_of_the_drawing_points_at_the_drawings_line(tmp_path):
    text = STARTER.read_text(encoding="utf-8").replace("# imbalance:", "imbalance:")
    text = text.replace("max_speed: 120", "max_speed: 160")
    checks = [c for _, c in audit(write(tmp_path / "w.yaml", text)).checks() if "/drawing-" in c.rule]
    fields = [text.splitlines()[c.location.line - 1].split(":")[0].strip() for c in checks]
    assert len(checks) == 11
    assert fields == [
        c.rule.partition("/drawing-")[2].replace("-curve", "").replace("-", "_") for c in checks
    ]


def test_strict_is_held_back_only_by_the_comparisons_with_unverified_figures():
    result = audit(STARTER, strict=True)
    provisional = {c.rule for _, c in result.checks() if c.provisional and c.verdict != "not-applicable"}
    assert result.exit_code == 3
    assert provisional and all(rule.startswith("en-13260/drawing-") for rule in provisional)


def test_a_pressed_wheel_cannot_pass_without_its_curve():
    scored = {"0 mm": "0 kN", "90 mm": "600 kN", "100 mm": "450 kN", "180 mm": "880 kN"}
    with_curve = audit(spec(STARTER, acceptance=None, readings__left__press_curve=scored))
    without = audit(spec(STARTER, acceptance=None, readings__left__press_curve=None))
    assert (with_curve.exit_code, without.exit_code) == (1, 3)


def test_no_zero_is_assumed_for_a_curve_that_is_not_there():
    traced = [step for _, check in audit(SPECS / LE5100).checks() for step in check.trace]
    assert traced and not [step for step in traced if step.kind == "assumption"]


def test_a_clearance_fails():
    result = audit(spec(STARTER, readings__right__interference="-0.28 mm"))
    assert find(result, "interference", "right").verdict == "fail"


@pytest.mark.parametrize("path", [("right",), *leaves(spec(STARTER)["readings"])], ids=str)
def test_no_reading_can_be_left_out_unnoticed(path):
    """The one exception is a final force, which the wheel's press curve also gives."""
    path = path[:2] if "press_curve" in path else path
    result = audit(spec(STARTER, **{"__".join(("readings", *path)): None}))
    missing = [name for _, check in result.checks() for name in check.missing]
    assert any(name.startswith(".".join(("readings", *path))) for name in missing) != ("press_force" in path)
    assert result.exit_code == (0 if "press_force" in path else 3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"stage": None}, "Add stage: production"),
        ({"seat__assembly": "shrink"}, "readings.left.press_force: a wheel that is shrunk on has none"),
        ({"acceptance__interference": "0.3 mm"}, "one value where two limits are due"),
        ({"seat__length": "190 mm"}, "short of the seat's 190 mm"),
        ({"seat__oil_groove": "180 mm"}, "beyond a seat"),
        ({"seat__diameter": "2 m"}, "leaves no wheel"),
        ({"track_gauge": "1000 mm"}, "does not fit on a track"),
        ({"acceptance__press_envelope__1__displacement": "200 mm"}, "must start at 0 mm and advance"),
        ({"readings__left__radial_runout": "-0.9 mm"}, "zero or more"),
    ],
)
def test_impossible_specs_are_refused(changes, message):
    assert message in errors(spec(STARTER, **changes))


# Ponețchi 2008, table 5.1, by lubricant: tallow, vegetable oil, their mixture, molybdenum disulphide.
@pytest.mark.parametrize(
    ("wheel", "powered", "coefficients"),
    [
        ("wheel-centre", False, [(3.0, 4.5), (3.5, 5.0), (3.25, 4.75), (3.0, 4.5)]),
        ("tyred", False, [(3.0, 5.5), (4.0, 6.0), (3.5, 5.75), (3.5, 5.5)]),
        ("monobloc", True, [(3.0, 6.0), (4.5, 6.5), (3.75, 6.25), (3.5, 6.0)]),
    ],
)
def test_press_force_table_gives_a_times_d(wheel, powered, coefficients):
    lubricants = ("tallow", "vegetable-oil", "oil-and-tallow", "molybdenum-disulphide")
    for lubricant, (low, high) in zip(lubricants, coefficients, strict=True):
        wheelset = spec(STARTER, wheel_type=wheel, powered=powered, seat__lubricant=lubricant)
        limit = find(audit(wheelset, standards=["practice-wheel-pressing"]), "press-force", "left").limit
        assert (limit.min, limit.max) == pytest.approx((low * 200_000, high * 200_000))


def test_press_force_table_does_not_judge_the_le5100_seat():
    result = audit(SPECS / LE5100, standards=["practice-wheel-pressing"])
    assert result.exit_code == 3
    assert "0.8 to 1.1 diameters" in find(result, "press-force", "left").reason


def test_interference_figure_marks_the_wheel_that_is_out():
    result = run([spec(STARTER, readings__right__interference="0.34 mm")], Options(exhibits=True))
    window = result.components[0].exhibits[1]
    assert [(m.y, m.role) for m in window.marks if isinstance(m, Marker)] == [
        (0.28, "subject"),
        (0.34, "bad"),
    ]


def test_works_pack_is_found_through_its_project_file_and_shows_its_override():
    result = audit(WORKS / "wheelset.yaml")
    check = find(result, "le5100-works/radial-runout", "left")
    assert (result.exit_code, check.limit.max, check.provisional) == (0, 0.3, False)
    assert ("0.5 mm", "0.3 mm") in [(override.was, override.now) for override in check.overrides]


def test_works_pack_rejects_what_the_standard_accepts():
    wheelset = spec(WORKS / "wheelset.yaml", acceptance__interference=None)
    wheelset["readings"]["left"] |= {"radial_runout": "0.4 mm", "interference": "0.31 mm"}
    assert audit(wheelset, standards=["en-13260"]).exit_code == 0
    found = verdicts(audit(wheelset, rules=[WORKS / "le5100-works.yaml"]))
    assert {rule for (_, rule, _), verdict in found.items() if verdict == "fail"} == {
        "le5100-works/radial-runout",
        "le5100-works/works-interference",
    }


@pytest.mark.parametrize(
    "changes",
    [
        {"acceptance__radial_runout": "0.5 mm", "readings__left__radial_runout": "0.45 mm"},
        {"back_to_back": "1357 +2/0 mm", "readings__back_to_back": ["1358 mm"]},
        {"tread_diameter": "1250 ± 2 mm", "readings__left__tread_diameter": "1250.6 mm"},
    ],
)
def test_a_spec_cannot_loosen_the_works_limits(changes):
    assert audit(spec(WORKS / "wheelset.yaml", **changes), rules=[WORKS / "le5100-works.yaml"]).exit_code == 1


@pytest.mark.parametrize("name", ["le5100-works", "le5100-axle"])
def test_works_pack_examples_catch_every_mutant(name):
    tested = railcheck("rules", "test", WORKS / f"{name}.yaml", "--mutate")
    assert tested.exit_code == 0, tested.output
    assert "mutants" in tested.output


def test_the_flange_figure_sets_each_wheel_against_each_law():
    """A flange of exactly 1 1/2 in is condemned in the United States, but not in Canada."""
    exhibits = run([SPECS / "wheelsets/us-freight-car.yaml"], Options(exhibits=True)).components[0].exhibits
    (figure,) = (each for each in exhibits if each.title == "Flange height")
    points = [(round(mark.y, 2), mark.role) for mark in figure.marks if isinstance(mark, Marker)]
    assert points == [(1.5, "bad"), (1.44, "good"), (1.5, "good"), (1.44, "good")]
