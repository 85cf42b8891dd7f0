"""Lots, with helical springs as the kind."""

import json
import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook
from support import SPECS, audit, errors, find, railcheck, spec, write

from checker.audit.options import Options
from checker.audit.run import run
from checker.domains.helical_spring.tests_model import ElasticityTest
from checker.result.exhibits import Figure, Guide, Histogram, Listing
from checker.spec.files import Workspace

PACK = """
pack: works
stages: [production]
limits: {most: 8 mm, due: 242 +1/-3 mm}
rules:
  - {id: height, <<: &rule {title: T, applies_to: helical-spring, basis: practice, source: S},
     require: all(due.min <= L <= due.max for L in tests.loaded_length)}
  - {id: size, <<: *rule, require: wire_diameter >= most}
"""
RULES = {
    "cracks": 'require: tests.crack_test == "pass"',
    "unbroken": "for_each: t in tests.endurance, require: not t.broken",
    "optional": "advisory_without: tests.squareness, require: max(tests.squareness) <= most",
    "switch": 'when: given(tests.crack_test), require: tests.crack_test == "pass"',
    "advice": "severity: should, require: max(tests.squareness) <= most",
    "tip": "require: max(tests.end_thickness) <= wire_diameter / 4",
    "shared": "require: wire_diameter <= most",
    "some": "when: max(tests.squareness) > most, require: max(tests.loaded_length) > most",
}
BASE = "spring-acceptance/y25-outer-lot.yaml"
HEAD = "serial,loaded_length [mm]"


@pytest.fixture
def lot(tmp_path):
    """Writes a sheet, a pack of the named rules and a spec, and gives the spec's path."""

    def lot(sheet, *rules, project="", **changes):
        added = "".join(f"  - {{id: {rule}, <<: *rule, {RULES[rule]}}}\n" for rule in rules)
        write(tmp_path / "works.yaml", PACK + added)
        write(tmp_path / "railcheck.yaml", f"rules: [works.yaml]\n{project}")
        write(tmp_path / "lot.csv", sheet)
        return write(
            tmp_path / "lot.yaml", spec(BASE, **{"standards": ["works"], "measurements": "lot.csv"} | changes)
        )

    return lot


def parts(result, member="verdict"):
    return {part["serial"]: part[member] for part in result.components[0].extras["lot"]["parts"]}


def test_a_check_is_shown_at_its_worst_part_and_names_every_failing_one(lot):
    result = audit(lot(f"{HEAD}\nA,242\nB,243.2\nC,238\nD,\n"))
    check = find(result, "height")
    assert (check.verdict, check.value.value, check.location.line) == ("fail", 238, 4)
    assert check.location.file.endswith("lot.csv")
    assert check.remarks == [
        "Fails for 2 of 4: serials B, C. Undecided for 1 of 4: serial D. Shown for the worst part, serial C."
    ]
    assert [step.note for step in check.trace if "tests." in step.name] == ["serial C, row 4 of lot.csv"]
    assert parts(result) == {"A": "pass", "B": "fail", "C": "fail", "D": "incomplete"}


def test_the_json_result_holds_the_lot(lot):
    run = railcheck("check", lot(f"{HEAD}\n1,241\n\n2,244\n"), "--format", "json")
    component = json.loads(run.stdout)["components"][0]
    assert run.exit_code == 1
    assert component["lot"]["counts"] == {"pass": 1, "incomplete": 0, "fail": 1}
    assert component["lot"]["parts"][1] == {"serial": "2", "line": 4, "readings": "fail", "verdict": "fail"}
    assert component["checks"][0]["lot"]["failing"] == ["2"]


def test_the_option_takes_the_place_of_the_specs_sheet(lot, tmp_path):
    other = write(tmp_path / "other.csv", f"{HEAD}\n9,250\n")
    assert parts(audit(lot(f"{HEAD}\n1,242\n"), measurements=other)) == {"9": "fail"}


@pytest.mark.parametrize("cell", ["", " ", "-", "n/a"])
def test_an_empty_cell_is_incomplete(lot, cell):
    result = audit(lot(f"{HEAD}\n1,242\n2,{cell}\n"))
    assert (result.exit_code, parts(result)) == (3, {"1": "pass", "2": "incomplete"})
    assert find(result, "height").location.line == 3


@pytest.mark.parametrize(
    ("rule", "column", "cell"), [("optional", "squareness [mm]", "3"), ("switch", "crack_test", "ok")]
)
@pytest.mark.parametrize("first", [True, False])
def test_an_empty_cell_cannot_switch_off_an_optional_rule(lot, rule, column, cell, first):
    rows = sorted([f"1,242,{cell}", "2,242,"], reverse=first)
    result = audit(lot("\n".join([f"{HEAD},{column}", *rows]), rule))
    assert (result.exit_code, parts(result)) == (3, {"1": "pass", "2": "incomplete"})


def test_an_optional_rule_with_no_column_stays_an_advisory(lot):
    assert audit(lot(f"{HEAD}\n1,242\n", "optional")).exit_code == 0


def test_an_advisory_rejects_a_part_only_under_strict(lot):
    path = lot(f"{HEAD},squareness [mm]\n1,242,9\n", "advice")
    assert parts(audit(path)) == {"1": "pass"}
    assert parts(audit(path, strict=True)) == {"1": "fail"}


def test_a_rule_may_apply_to_some_parts_only(lot):
    check = find(audit(lot(f"{HEAD},squareness [mm]\n1,242,3\n2,242,9\n", "some")), "some")
    assert (check.verdict, check.extras["lot"]["counts"]["not-applicable"]) == ("pass", 1)


def test_a_requirement_on_the_whole_lot_rejects_every_part(lot):
    result = audit(lot(f"{HEAD}\n1,242\n", "shared"))
    assert (parts(result, "readings"), parts(result)) == ({"1": "pass"}, {"1": "fail"})
    assert "no part is accepted" in result.components[0].remarks[0]


def test_keywords_and_flags_are_judged_part_by_part(lot):
    rows = "1,242,OK,no,N\n2,242,nok,no,no\n3,242,Pass,false,YES\n4,244,pass,0,0\n5,242,pass,,no\n"
    result = audit(
        lot(f"{HEAD},Crack test,endurance 1 broken,endurance 2 broken\n{rows}", "cracks", "unbroken")
    )
    assert parts(result) == {"1": "pass", "2": "fail", "3": "fail", "4": "fail", "5": "incomplete"}
    assert find(result, "cracks").extras["lot"]["failing"] == ["2"]
    assert find(result, "unbroken", "2").extras["lot"]["failing"] == ["3"]


def test_a_sheet_may_hold_nothing_but_keywords(lot):
    result = audit(lot("serial,crack_test\n1,ok\n2,fail\n", "cracks", tests={"loaded_length": "242 mm"}))
    assert parts(result) == {"1": "pass", "2": "fail"}


def test_numbered_columns_fill_a_list(lot):
    sheet = "S/N;loaded length 2 (cm);Loaded length (1) [mm]\na;24,2;241\nb;24,4;241\nc;;241\nd;;250\n"
    assert parts(audit(lot(sheet))) == {"a": "pass", "b": "fail", "c": "incomplete", "d": "fail"}


def test_notes_are_left_out_and_an_unread_column_is_named(lot):
    result = audit(lot(f"No.,Date,{HEAD},# gauge,rate [N/mm],Remarks\n1,1.5.2026,X,242,G7,500,fine\n"))
    assert parts(result) == {"X": "pass"}
    assert "Recorded, but judged by no rule: rate." in result.components[0].remarks
    assert "Columns left out of lot.csv: No., Date, # gauge, Remarks." in result.components[0].remarks


def test_summary_rows_are_named_and_are_no_parts(lot):
    rows = "1,MAX-1,244\n2,A2,242\n,Mean value,243\nStd. dev.,,1.4\n,MAX:,244\n"
    result = audit(lot(f"Part,Y25,No.,17\nNo.,{HEAD}\n{rows}"))
    assert parts(result) == {"MAX-1": "fail", "A2": "pass"}
    assert "Rows left out as summaries: Mean value, Std. dev, MAX." in result.components[0].remarks


def test_a_row_of_units_may_be_labelled(lot):
    assert parts(audit(lot("serial;loaded_length;crack_test\nUnit;cm;OK/NOK\n1;24,4;OK\n"))) == {"1": "fail"}


def test_an_impossible_combination_is_found_in_any_row(lot, monkeypatch):
    def inconsistencies(test):
        if test.first and test.second and test.second.low > test.first.high:
            yield "second", "the spring grew."

    monkeypatch.setattr(ElasticityTest, "inconsistencies", inconsistencies)
    rows = [f"{n},{240 + n % 20},{240 + n % 20 + (n == 310)}" for n in range(400)]
    head = "serial,short elasticity first [mm],short elasticity second [mm]"
    assert "row 312" in errors(lot("\n".join([head, *rows])))


def test_one_press_record_does_not_stand_for_two_wheelsets(tmp_path):
    record = SPECS / "wheelsets/press-records/left.csv"
    sheet = write(tmp_path / "week.csv", f"serial,left press curve\n1,{record}\n2,{record}\n")
    assert "also the record of row 2" in errors(SPECS / "wheelsets/workshop-week.yaml", measurements=sheet)


def test_a_part_with_no_readings_is_not_taken_for_a_row_of_units(lot):
    assert parts(audit(lot("serial,loaded_length\nK,\nL,242 mm\n"))) == {"K": "incomplete", "L": "pass"}


def test_rows_stand_in_for_missing_serials(lot):
    assert parts(audit(lot("loaded_length [mm]\n241,5\n243,5\n"))) == {"row 2": "pass", "row 3": "fail"}


def test_a_sheet_that_no_rule_reads_is_undecided(lot):
    result = audit(lot("serial,rate [N/mm]\n1,500\n", tests={"loaded_length": "242 mm"}))
    assert (result.exit_code, parts(result)) == (3, {"1": "incomplete"})
    assert "No rule reads the sheet lot.csv" in result.components[0].undecided[0]


@pytest.mark.parametrize(
    ("sheet", "message"),
    [
        (f"{HEAD},hardnes [HRC]\n1,242,99\n", 'column C (hardnes): unknown column. Did you mean "hardness"?'),
        (f"{HEAD},\n1,242,9\n", "column C: it has values but no heading"),
        (f"{HEAD},Loaded length [mm]\n1,242,250\n", "it repeats column B"),
        (f"{HEAD},loaded_length 3 [mm]\n1,242,250\n", "no column numbered 2"),
        (f"{HEAD}\na1,242\nA1 ,242\n", 'lot.csv:3: row 3, column A (serial): "A1" is also in row 2'),
        (f"{HEAD}\n1,242\n,242\n", "the serial is missing"),
        (f"{HEAD}\n1,242\n2,242\nGemiddelde,242\n", '"Gemiddelde" does not look like a part'),
        (f"{HEAD}\nMin,241\nMax,242\n", "summaries alone"),
        ("loaded_length [mm],note\n242,\n250,max\n", 'row 3, column B (note): "max" may mark a summary'),
        (f"A0,250\n{HEAD}\nA1,242\n", "row 1 has readings above the header"),
        ("A0,NOK\nserial,crack_test\nA1,OK\n", "row 1 has readings above the header"),
        (f"id,squareness,date,note\nA1,9 mm\n{HEAD},rate,hardness\nA1,242,5 N/mm,4 HRC\n", "row 2 has"),
        (f"{HEAD},note\n1,243,9\n", '"243,9" may be one number'),
        (f"{HEAD}\n1,242\n2,0\n", 'row 3, column B (loaded_length): "0" is impossible'),
        (f"{HEAD},endurance cycles\n1,242,1\n2,242,1.5\n3,242,2\n", "It must be a whole number"),
        (f"{HEAD},hardness\n1,242,46 HRC\n2,242,450 HB\n", '"450 HB" cannot be converted to the HRC'),
        (f"{HEAD},crack_test\n1,242,no\n", '"no" is not known here. Use one of: pass, fail.'),
        (f"{HEAD},crack_test\n1,242,OK?\n", '"OK?" is not known here'),
        (f"{HEAD},endurance broken\n1,242,OK\n", "Use one of: yes, no."),
        (f"{HEAD}\n", "no rows under its header"),
        ("serial,remarks\n1,fine\n", "no column of readings"),
        ("", 'measurements: "lot.csv": The sheet is empty'),
    ],
)  # fmt: skip
def test_a_sheet_that_could_hide_a_fault_is_refused(lot, sheet, message):
    assert message in errors(lot(sheet))


def test_a_reading_cannot_be_in_both_the_spec_and_the_sheet(lot):
    said = errors(lot(f"{HEAD}\n1,242\n", tests={"loaded_length": "250 mm"}))
    assert "the spec gives tests.loaded_length too" in said


def test_readings_in_the_spec_that_hold_for_the_lot_are_named(lot):
    result = audit(lot(f"{HEAD}\n1,242\n", "cracks", tests={"crack_test": "pass"}))
    assert "Given in the spec for the whole lot: crack_test." in result.components[0].remarks


def test_one_wheelsets_readings_do_not_stand_for_a_sheet_of_them(tmp_path):
    sheet = write(tmp_path / "week.csv", "serial,left imbalance [g*m]\n1,20\n")
    assert "cannot stand for each part" in errors(
        SPECS / "wheelsets/le5100-wheelset.yaml", measurements=sheet
    )


def test_a_workbook_is_read_and_a_worksheet_left_out_is_named(lot, tmp_path):
    book = Workbook()
    for row in (
        ["Serial", "Loaded length [mm]", "endurance broken"],
        [101, 242.125, False],
        [102, 242, True],
    ):
        book.active.append(row)
    book.active["A2"].number_format = "00000"
    book.active.row_dimensions[3].hidden = True
    book.create_sheet("Cover").append(["Order", 4711])
    book.create_sheet("# Old").append(["Serial", "Loaded length [mm]"])
    book.save(tmp_path / "lot.xlsx")
    result = audit(lot("", "unbroken", measurements="lot.xlsx"))
    assert parts(result) == {"00101": "pass", "102": "fail"}
    assert any(remark.endswith("not read: Cover, # Old.") for remark in result.components[0].remarks)


def test_a_missing_sheet_is_blamed_on_the_line_that_names_it(lot):
    assert 'measurements: "gone.csv": There is no such file' in errors(lot("", measurements="gone.csv"))


def test_a_kind_with_no_readings_takes_no_sheet(tmp_path):
    said = errors(SPECS / "vehicles/cfr-060-ea-gauge.yaml", measurements=write(tmp_path / "a.csv", HEAD))
    assert "A vehicle has no readings" in said


def test_worst_case_judges_each_part_at_the_ends_of_the_specs_tolerances(lot):
    path = lot(f"{HEAD},end_thickness [mm]\n1,242,7.6\n2,242,7.7\n", "tip", wire_diameter="31 ± 0.4 mm")
    assert parts(audit(path)) == {"1": "pass", "2": "pass"}
    assert parts(audit(path, worst_case=True)) == {"1": "pass", "2": "fail"}  # 30.6 / 4 = 7.65


def test_a_guard_band_leaves_a_part_near_its_limit_undecided(lot):
    project = "decision_rule: {acceptance: guard-banded}"
    path = lot(f"{HEAD}\n1,242\n2,242.9\n3,244\n", project=project, uncertainty={"loaded_length": "0.2 mm"})
    assert parts(audit(path)) == {"1": "pass", "2": "incomplete", "3": "fail"}


def test_a_waived_requirement_on_the_lot_frees_its_parts(lot):
    waiver = "rule: works/shared, component: y25-outer-lot, accepted: 31 mm, reason: Trial"
    project = f"waivers: [{{{waiver}, approver: Chief engineer, date: 2020-01-01, expires: 2999-01-01}}]"
    assert parts(audit(lot(f"{HEAD}\n1,242\n", "shared", project=project))) == {"1": "pass"}


CELLS = st.tuples(
    st.sampled_from(["", "238.9", "239", "241.5", "243", "243.1"]),
    st.sampled_from(["241", "244", ""]),
    st.sampled_from(["ok", "nok", ""]),
)


@given(st.lists(CELLS, min_size=1, max_size=12))
def test_each_part_gets_the_verdict_worked_out_by_hand(lot, rows):
    def expected(first, second, cracks):
        if cracks == "nok" or any(not 239 <= float(cell) <= 243 for cell in (first, second) if cell):
            return "fail"
        return "pass" if first and second and cracks else "incomplete"

    lines = [
        f"{HEAD},loaded_length 2 [mm],crack_test",
        *(f"{i},{','.join(row)}" for i, row in enumerate(rows)),
    ]
    result = audit(lot("\n".join(lines), "cracks"))
    assert list(parts(result).values()) == [expected(*row) for row in rows]
    assert (result.exit_code == 0) == all(expected(*row) == "pass" for row in rows)


def heights(values):
    return "\n".join([HEAD, *(f"{serial},{value}" for serial, value in enumerate(values))])


def exhibits(path):
    result = run([path], Options(exhibits=True), Workspace(), lambda *_: None)
    return {exhibit.title: exhibit for exhibit in result.components[0].exhibits}


def test_cpk_is_the_nearer_limit_over_three_deviations(lot):
    values = [241.0, 241.5, 242.0] * 10
    found = find(audit(lot(heights(values))), "height").extras["lot"]["statistics"]
    assert found["deviation"] == pytest.approx(statistics.stdev(values))
    assert found["cpk"] == pytest.approx(1.5 / (3 * (5 / 29) ** 0.5))


@pytest.mark.parametrize(
    ("values", "shown"),
    [
        ([241, 241.5, 242] * 10, "1.20"),
        ([241, 242] * 14 + [241], "fewer than 30"),
        ([241.7] * 30, "no spread"),
    ],
)
def test_the_dossier_shows_cpk_or_why_not_and_every_part_in_a_histogram(lot, values, shown):
    found = exhibits(lot(heights(values)))
    assert shown in found["Spread of the lot"].rows[0][-1]
    figure = found["T: spread of the lot"]
    assert isinstance(figure, Figure)
    assert [sum(mark.counts) for mark in figure.marks if isinstance(mark, Histogram)] == [len(values)]
    assert [mark.at for mark in figure.marks if isinstance(mark, Guide)] == [239, 243]


def test_a_long_listing_keeps_the_parts_that_fail(lot):
    listing = exhibits(lot(heights([242] * 300 + [244])))["Verdict of each part"]
    assert isinstance(listing, Listing)
    assert listing.rows[0] == ["300", "fail", "fail", "T: fail"]
    assert len(listing.rows[1][0].split(", ")) == 199
