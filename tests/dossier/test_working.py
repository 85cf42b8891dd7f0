"""The working of a check shows what leads to its result, and nothing that would puzzle a reader."""

import pytest
from support import SPECS, audit, pack, rule, spring

from checker.report.dossier.legend import Legend
from checker.report.dossier.working import Notebook
from checker.report.maths.marks import as_text, symbol

CASES = {"tare": {"force": "10 kN"}, "laden": {"force": "30 kN"}}


@pytest.fixture
def worked(tmp_path):
    def work(require, *, full=False, **keys):
        part = spring(wire_diameter="30 mm", mean_diameter="150 mm", load_cases=CASES)
        checks = audit(part, rules=pack(tmp_path, rule(require, **keys))).components[0].checks
        return Notebook(Legend(), full=full).working(checks, checks[-1])

    return work


def lines(working):
    return [(line.role, as_text(line.maths)) for _, own in working.cases for line in own]


def test_a_false_comparison_is_printed_as_its_opposite(worked):
    found = lines(
        worked(
            "a > 0", let={"d": "wire_diameter", "a": "2 * d if d < d_0 else 3 * d"}, limits={"d_0": "20 mm"}
        )
    )
    assert ("since", "d ≥ d_0: 30 ≥ 20 mm") in found


def test_of_a_range_that_is_left_the_passed_end_is_printed(worked):
    working = worked(
        "wire_diameter > 0", let={"w": "mean_diameter / wire_diameter"}, valid={"6 <= w <= 9": "no"}
    )
    assert ("since", "6 > w: 6 > 5") in lines(working)


def test_what_only_decides_whether_a_rule_applies_is_left_to_the_full_dossier(worked):
    keys = {"let": {"d": "wire_diameter", "a": "2 * d", "b": "3 * d"}, "when": "a > 0"}
    short, full = (
        " ".join(text for _, text in lines(worked("b > 0", full=f, **keys))) for f in (False, True)
    )
    assert "b = 3 · d = 3 · 30 = 90 mm" in short
    assert "60 mm" not in short
    assert "a = 2 · d = 2 · 30 = 60 mm" in full


def test_a_value_with_two_names_takes_one_line(worked):
    let = {"d": "wire_diameter", "a": "2 * d", "b": "a if d > 0 else d"}
    assert ("value", "b = a = 2 · d = 2 · 30 = 60 mm") in lines(worked("b > 0", let=let))


def test_the_requirement_is_the_branch_that_was_taken(worked):
    working = worked('wire_diameter > 0 if forming == "hot" else mean_diameter > 0')
    assert as_text(working.requirement) == "d > 0"


def test_the_other_cases_can_be_redone_from_a_table(worked):
    let = {"F": "case.force", "P": "2 * F"}
    (table,) = worked("P > 0", for_each="case in load_cases", let=let).tables
    assert table.cases == ["tare", "laden"]
    assert [(as_text(row.symbol), row.unit, row.values) for row in table.rows] == [
        ("F", "N", ["10000", "30000"]),
        ("P", "N", ["20000", "60000"]),
    ]


@pytest.mark.parametrize(
    ("name", "seen"), [("2Q_0", "2Q_0"), ("(ΔQ/Q_0)_max", "(ΔQ/Q₀)_max"), ("Y/Q", "Y/Q")]
)
def test_a_multiple_or_a_ratio_is_a_symbol(name, seen):
    assert "<span" not in symbol(name)
    assert as_text(symbol(name)) == seen


def test_a_formula_whose_symbol_a_let_has_taken_gets_a_prime(worked):
    rate = "spring_rate(G=G, d=wire_diameter, D=mean_diameter, n=5)"
    keys = {"let": {"R": f"min({rate}, R_0)", "P": "2 * R"}, "limits": {"G": "80000 MPa", "R_0": "100 N/mm"}}
    texts = [text for _, text in lines(worked("P > 0", **keys))]
    assert any(text.startswith("R′ = ") and "= 480 N/mm" in text for text in texts)
    assert "R = min(R′, R_0) = min(480, 100) = 100 N/mm" in texts


def test_a_formula_is_written_in_the_symbols_of_what_is_put_in(worked):
    let = {"tau": "shear_stress(F=case.force, D=wire_diameter.max, d=wire_diameter)"}
    text = lines(worked("tau > 0", for_each="case in load_cases", let=let))[-1][1]
    assert "8 · F · d_max" in text
    assert "where" not in text


def test_limits_that_share_a_symbol_are_told_apart(worked):
    names = {"c_hot": ["If hot", "c_S"], "c_cold": ["If cold", "c_S"]}
    working = worked(
        "wire_diameter * c_hot > wire_diameter * c_cold", limits={"c_hot": 2, "c_cold": 1.5}, names=names
    )
    assert as_text(working.requirement) == "d · c_S,hot > d · c_S,cold"


def test_a_check_says_which_end_of_a_range_it_took(tmp_path):
    rules = pack(tmp_path, rule("a <= a_0", let={"a": "2 * mean_diameter"}, limits={"a_0": "1 m"}))
    checks = audit(spring(mean_diameter="150 .. 160 mm"), rules=rules).components[0].checks
    working = Notebook(Legend(), full=False).working(checks, checks[0])
    assert lines(working)[0] == ("given", "D = 160 mm from the range 150 to 160 mm")


def test_each_standard_shows_its_own_limits_even_where_the_figures_agree():
    notebook = Notebook(Legend(), full=False)
    checks = audit(SPECS / "wheelsets/worn-wheelset.yaml").components[0].checks
    for key, source in (("ebo", "EBO, annex 6"), ("eisbbbv", "EisbBBV, annex 2")):
        own = [each for each in checks if each.rule == f"{key}/rim-width"]
        texts = [text for _, text in lines(notebook.working(own, own[0]))]
        assert source in " ".join(texts)
        assert [text[:14] for text in texts if text.startswith("B_min =")] == ["B_min = 133 mm"]


def working_of(name, rule_id):
    """Return the lines of a bundled spec's rule as (words, maths), for the last case that has a value."""
    checks = [
        c for c in audit(SPECS / name).components[0].checks if c.rule.endswith(f"/{rule_id}") and c.value
    ]
    working = Notebook(Legend(), full=False).working(checks, checks[-1])
    return [(as_text(line.words), as_text(line.maths)) for _, own in working.cases for line in own]


def test_a_limit_cites_its_own_row_where_a_guard_read_an_equal_one():
    found = working_of("vehicles/cfr-060-ea-curving.yaml", "deficiency-rate")
    (row,) = [maths for _, maths in found if "from the table" in maths]
    assert "the line is not for more than 120 km/h" in row
    assert dict(found)["Jerk in the body"].count("v_Imax") == 0  # it follows from the rate, not its limit


@pytest.mark.parametrize(
    ("name", "rule_id", "start", "places"),
    [
        ("vehicles/locomotive-type-test.yaml", "bogie-rotation", "k_j =", ["flexicoils", "traction-rod"]),
        ("spring-acceptance/type-test.yaml", "elasticity-after-endurance", "δ_H =", ["short", "long"]),
    ],
)
def test_two_values_of_one_symbol_say_what_each_is_for(name, rule_id, start, places):
    found = working_of(name, rule_id)
    said = [words.partition(" (")[2] for words, maths in found if maths.startswith(start)]
    assert all(place in words for place, words in zip(places, said, strict=True))
    assert not any(start in maths[1:] for _, maths in found)
