import json

import pytest
from pytest import approx
from support import SPECS, audit, find, railcheck, spec, write

from checker.audit.options import Options
from checker.result.exhibits import Region
from checker.tools.solve.region import feasible_region
from checker.tools.solve.solution import Solver


def solve(path, *vary, options=()):
    run = railcheck("solve", path, *(word for text in vary for word in ("--vary", text)), *options)
    return run.exit_code, run.output


def solved(path, *vary, options=()):
    """The new text of each field of the best proposal."""
    code, output = solve(path, *vary, options=[*options, "--format", "json"])
    assert code == 0, output
    return {change["field"]: change["new"] for change in json.loads(output)["proposals"][0]["changes"]}


def test_an_overstressed_spring_is_repaired(tmp_path):
    lines = (SPECS / "springs/primary-spring.yaml").read_text(encoding="utf-8").splitlines(keepends=True)
    text = "".join(line.replace("wire_diameter: 34", "wire_diameter: 30") for line in lines)
    path, new = write(tmp_path / "spring.yaml", text), tmp_path / "new.yaml"
    assert find(audit(path), "corrected-stress", "dynamic").verdict == "fail"
    assert solve(path, "wire_diameter=28mm..36mm", "active_coils=3..6", options=["-o", new])[0] == 0
    assert railcheck("check", new).exit_code == 0
    assert path.read_text(encoding="utf-8") == text
    written = new.read_text(encoding="utf-8").splitlines(keepends=True)
    changed = dict(b.split(": ") for a, b in zip(text.splitlines(True), written, strict=True) if a != b)
    assert list(changed) == ["wire_diameter", "active_coils", "total_coils"]
    assert changed["wire_diameter"].endswith(" ± 0.1 mm\n")
    assert float(changed["total_coils"]) - float(changed["active_coils"]) == approx(1.5)


@pytest.fixture
def slipping_seat(tmp_path):
    path = write(tmp_path / "seat.yaml", spec("fits/le5100-wheel-seat.yaml", interference="0.03 .. 0.09 mm"))
    assert any("slip" in check.rule and check.verdict == "fail" for _, check in audit(path).checks())
    return path


def test_a_slipping_wheel_seat_is_repaired_by_a_ranked_fit(slipping_seat, tmp_path):
    new = tmp_path / "new.yaml"
    run = railcheck("solve", slipping_seat, "--vary", "fit", "-o", new, "--format", "json")
    proposals = json.loads(run.stdout)["proposals"]
    margins = [proposal["margin"] for proposal in proposals]
    assert len(margins) == 10 and margins == sorted(margins, reverse=True) and margins[0] > margins[-1] >= 0
    assert all(proposal["result"]["verdict"] == "pass" for proposal in proposals)
    assert (run.exit_code, railcheck("check", new).exit_code) == (0, 0)
    assert "\ninterference:" not in new.read_text(encoding="utf-8")


def test_a_range_moves_as_a_whole(slipping_seat):
    text = solved(slipping_seat, "interference=0.03mm..0.4mm")["interference"]
    low, high = map(float, text.removesuffix(" mm").split(" .. "))
    assert high - low == approx(0.06)
    less = f"{low - 0.001:.3f} .. {high - 0.001:.3f} mm"
    assert audit(spec("fits/le5100-wheel-seat.yaml", interference=less)).exit_code == 1


def test_the_nearest_design_is_the_foot_of_the_perpendicular(bench):
    # The least ((x - 1) / 1)^2 + ((y - 2) / 2)^2 on x + y = 8 is at x = 2, y = 6.
    path = bench("custom.x + custom.y >= 8", {"x": "1", "y": "2"})
    assert solved(path, "custom.x=0..9", "custom.y=0..9") == {"custom.x": "2", "custom.y": "6"}


def test_a_thin_region_is_found_in_four_variables(bench):
    names = [f"custom.{name}" for name in "abcd"]
    path = bench(f"16 <= {' * '.join(names)} <= 16.1", dict.fromkeys("abcd", "1.5"))
    found = solved(path, *(f"{name}=0.1..9" for name in names))
    assert [float(text) for text in found.values()] == approx([2] * 4, abs=0.03)


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ("28mm..36mm", "31.23"), ("28..36 mm:0.5", "31.5"), ("2.8cm..3.6cm:2mm", "32"),
        ("36,28,33mm", "33"), ("30,5; 31,5 mm", "31.5"), ("1.25in,1in", "31.75"),
    ],
)  # fmt: skip
def test_ranges_steps_and_stock_sizes(bench, vary, expected):
    path = bench("custom.x >= least", {"x": "Ø30 +0.2/-0.1 mm"}, rule={"limits": {"least": "31.225 mm"}})
    assert solved(path, f"custom.x={vary}") == {"custom.x": f"Ø{expected} +0.2/-0.1 mm"}


def test_the_lightest_design(bench):
    sizes = {"mean_diameter": "100 mm", "active_coils": 5, "total_coils": 6.5, "wire_diameter": "25 mm"}
    steel = {"grade": "51CrV4", "density": "7850 kg/m3"}
    path = bench("wire_diameter >= least", {}, rule={"limits": {"least": "20 mm"}}, material=steel, **sizes)
    assert "No change is needed" in solve(path, "wire_diameter=15mm..30mm")[1]
    assert solved(path, "wire_diameter=15mm..30mm", options=["--lightest"]) == {"wire_diameter": "20 mm"}


def test_the_lightest_design_leaves_alone_what_does_not_weigh(bench):
    sizes = {"mean_diameter": "100 mm", "active_coils": 5, "total_coils": 6.5, "wire_diameter": "25 mm"}
    path = bench("custom.x > 0", {"x": "4"}, material={"density": "7850 kg/m3"}, **sizes)
    found = solved(path, "wire_diameter=15mm..30mm", "custom.x=1..9", options=["--lightest"])
    assert found == {"wire_diameter": "15 mm", "custom.x": "4"}


def test_worst_case_leaves_room_for_the_tolerances(bench):
    path = bench("custom.x - custom.y >= 5", {"x": "4 ± 0.25", "y": "1 ± 0.5"})
    assert "not over all of its tolerances" in solve(path, "custom.x=0..9")[1]
    assert solved(path, "custom.x=0..9", options=["--worst-case"]) == {"custom.x": "6.75 ± 0.25"}


def test_keywords_ties_and_fields_that_the_spec_lacks(bench):
    path = bench('hand == "left" and custom.y >= 7', {"x": "1", "y": "3"}, hand="right")
    found = solved(path, "hand", "custom.x=0..9", options=["--tie", "custom.y=custom.x"])
    assert found == {"hand": "left", "custom.x": "5", "custom.y": "7"}
    path = bench("material.shear_modulus >= least", {}, rule={"limits": {"least": "80 GPa"}})
    assert solved(path, "material.shear_modulus=70,80GPa") == {"material.shear_modulus": "80 GPa"}


def test_the_rules_in_conflict_are_named_and_nothing_is_written(bench, tmp_path):
    more = [{"id": "upper", "require": "custom.x <= 4"}, {"id": "idle", "require": "custom.x <= 8"}]
    path = bench("custom.x >= 5", {"x": "1"}, more=more)
    code, output = solve(path, "custom.x=0..9", options=["-o", tmp_path / "new.yaml"])
    assert code == 1 and not (tmp_path / "new.yaml").exists()
    assert "in conflict" in output and "bench/r " in output and "bench/upper" in output
    assert "bench/idle" not in output
    assert "No design meets these:\n  FAIL  bench/r " in solve(path, "custom.x=0..3")[1]


def test_a_design_outside_a_method_or_impossible_is_no_solution(bench):
    path = bench("custom.x >= 5", {"x": "1"}, rule={"valid": {"custom.x <= 4": "beyond the method"}})
    assert solve(path, "custom.x=0..9")[0] == 1
    assert solve(path, "custom.x=6..9")[0] == 1
    path = bench("wire_diameter > mean_diameter", {}, wire_diameter="20 mm", mean_diameter="100 mm")
    assert "leaves no bore" in solve(path, "wire_diameter=101mm..200mm")[1]


@pytest.mark.parametrize(
    "other", [{"require": "free_length > 0"}, {"require": "custom.y > 0", "valid": {"custom.y > 9": "small"}}]
)
def test_an_undecided_check_is_never_called_compliant(bench, other):
    code, output = solve(
        bench("custom.x >= 5", {"x": "1", "y": "1"}, more=[{"id": "s", **other}]), "custom.x=0..9"
    )
    assert code == 3
    assert "custom.x: 1 → 5" in output and "not shown to comply" in output and "bench/s" in output


def test_a_waiver_is_a_last_resort_and_is_named(bench):
    waiver = {"rule": "bench/s", "component": "part", "reason": "Test", "approver": "Chief engineer"}
    waiver |= {"date": "2020-01-01", "expires": "2999-01-01", "accepted": "1", "limit": "7"}
    more = [{"id": "s", "require": "custom.x >= 7"}]
    path = bench("custom.x >= 5", {"x": "1"}, more=more, project={"waivers": [waiver]})
    assert solved(path, "custom.x=0..9") == {"custom.x": "7"}
    code, output = solve(path, "custom.x=0..6")
    assert code == 0 and "1 → 5" in output and "without these waivers" in output
    assert solve(path, "custom.x=0..6", options=["--no-waivers"])[0] == 1


def test_the_ordinary_check_has_the_last_word(bench, tmp_path):
    write(tmp_path / "lot.csv", "serial,hardness (HRC)\nA,47\nB,60\n")
    lot = {"id": "lot", "require": "max(tests.hardness) <= most", "limits": {"most": "50 HRC"}}
    path = bench("custom.x >= 5", {"x": "1"}, more=[lot], stage="production", measurements="lot.csv")
    code, output = solve(path, "custom.x=0..9")
    assert code == 1 and "turned down by the ordinary check" in output and "bench/lot" in output


def test_a_design_clears_the_guard_band(bench):
    guarded = {"decision_rule": {"acceptance": "guard-banded"}}
    path = bench(
        "custom.x >= custom.y", {"x": "1", "y": "5"}, project=guarded, uncertainty={"custom.y": "0.5"}
    )
    code, output = solve(path, "custom.x=5.1,5.2")
    assert code == 1 and "guard band" in output
    assert solved(path, "custom.x=0..9") == {"custom.x": "5.5"}


def test_parts_in_other_files(bench, tmp_path):
    bench("load_cases.laden.force <= most", {}, rule={"limits": {"most": "25 kN"}})
    for name in ("y25-outer.yaml", "y25-inner.yaml"):
        write(tmp_path / name, spec(f"springs/{name}", standards=[]))
    path = write(tmp_path / "nest.yaml", spec("springs/y25-nest.yaml", standards=["bench"]))
    new = tmp_path / "out" / "deep" / "nest.yaml"
    assert solve(path, "load_cases.laden.force=30,40,50kN", options=["-o", new])[0] == 0
    assert "../../y25-outer.yaml" in new.read_text(encoding="utf-8")
    assert railcheck("check", new).exit_code == 0
    vary = ("springs[0].active_coils=4.2,5", "load_cases.laden.force=48kN")
    assert solved(path, *vary)["springs[0].total_coils"] == "6.5"
    assert "y25-outer.yaml, so -o cannot hold it" in solve(path, *vary, options=["-o", new])[1]


def test_an_output_that_would_lose_its_project_is_refused(bench, tmp_path_factory):
    new = tmp_path_factory.mktemp("elsewhere") / "new.yaml"
    code, output = solve(bench("custom.x >= 5", {"x": "1"}), "custom.x=1,5", options=["-o", new])
    assert code == 2 and "beside the original" in output and not new.exists()


def test_the_feasible_region_has_the_right_area(bench, tmp_path):
    path = bench("1 <= custom.x ** 2 + custom.y ** 2 <= 4", {"x": "2.5", "y": "2.5"})
    solver = Solver(path, ["custom.x=-3..3", "custom.y=-3..3"], Options())
    (ring,) = [m for m in feasible_region(solver, solver.solve()).marks if isinstance(m, Region)]
    points = list(zip(ring.x, ring.y, strict=True))
    area = (
        sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True)) / 2
    )
    assert abs(area) == approx(3 * 3.1416, rel=0.02)
    assert solve(path, "custom.x=0,1", "custom.y=0,1", options=["--figure", tmp_path / "r.svg"])[0] == 0
    assert "<svg" in (tmp_path / "r.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--vary", "wire_diamter=1mm..2mm"], 'Did you mean "wire_diameter"?'),
        (["--vary", "wire_diameter"], "say which values"),
        (["--vary", "wire_diameter=28..36"], "has no unit"),
        (["--vary", "wire_diameter=28kN..36kN"], "is a force"),
        (["--vary", "wire_diameter=36mm..28mm"], "runs downward"),
        (["--vary", "wire_diameter=28mm..36mm:0"], "greater than zero"),
        (["--vary", "wire_diameter=28mm..36mm:1e-9"], "steps"),
        (["--vary", "material=1..2"], "Name one value"),
        (["--vary", "stage"], "not part of the design"),
        (["--vary", "tests.hardness=45HRC"], "not part of the design"),
        (["--vary", "hand=lft"], 'Did you mean "left"?'),
        (["--vary", "hand", "--vary", "hand"], "varied already"),
        (["--vary", "hand", "--tie", "custom.x=wire_diameter"], "must be varied"),
        (["--vary", "hand", "--figure", "x.svg"], "exactly two"),
        (["--vary", "hand", "--lightest"], "mass"),
        (["--vary", "hand", "--component", "other"], "no component"),
    ],
)
def test_bad_usage_is_explained(bench, words, message):
    run = railcheck("solve", bench("custom.x >= 5", {"x": "1"}, wire_diameter="20 mm"), *words)
    assert run.exit_code == 2 and message in run.output


def test_the_original_is_never_overwritten(bench):
    path = bench("custom.x >= 5", {"x": "1"})
    before = path.read_bytes()
    assert solve(path, "custom.x=1,5", options=["-o", path.parent / "." / path.name])[0] == 2
    assert path.read_bytes() == before


def test_nothing_is_tried_beyond_the_nearest_design_that_complies(bench):
    path = bench("custom.x >= 53 or custom.x <= 45", {"x": "50"})
    code, output = solve(path, "custom.x=0..300:1")
    assert code == 0 and "custom.x: 50 → 53" in output
    assert "of 9 tried" in output  # 47 to 53, and the two ends


def test_a_size_that_replaces_a_fit_is_said_to_lack_its_tolerance(tmp_path):
    path = write(tmp_path / "gear.yaml", spec("fits/shrunk-gear.yaml"))
    output = solve(path, "interference=0.1mm..0.4mm:0.05mm")[1]
    assert "interference is taken as exact" in output and "nearest" not in output


def test_lightest_does_not_ask_for_a_density_that_the_kind_cannot_use():
    code, output = solve(SPECS / "springs/buffer-ring-spring.yaml", "elements=20,21", options=["--lightest"])
    assert code == 2 and "has no formula for its mass" in output


def test_with_no_design_the_picture_spans_the_search_and_marks_the_closest(bench):
    path = bench("custom.x + custom.y >= 10", {"x": "1", "y": "1"})
    solver = Solver(path, ["custom.x=0..4:1", "custom.y=0..3:1"], Options())
    figure = feasible_region(solver, solver.solve())
    assert [(m.x, m.y) for m in figure.marks if m.label == "closest"] == [(4, 3)]
    assert figure.x_range[0] < 0 < 4 < figure.x_range[1]
