"""A spec whose own readings are bad does not pass because of a weaker pack or an earlier stage."""

import pytest
from support import ROOT, audit, railcheck, spec, write

from checker.findings.lots import LotVerdicts


def starter(kind, **changes):
    return spec(ROOT / f"templates/starters/{kind}.yaml", **changes)


def in_service(**changes):
    return starter("wheelset", stage="service", standards=["tsi-wag"], **changes)


def rig(kind, broken):
    return starter(kind, tests={"endurance": [{"cycles": 50000, "broken": broken}]})


@pytest.mark.parametrize(
    ("make", "sound", "bad", "words"),
    [
        (lambda x: starter("helical-spring", tests={"crack_test": x}), "pass", "fail", "a failed crack test"),
        (lambda x: rig("helical-spring", x), False, True, "a broken spring"),
        (lambda x: rig("leaf-spring", x), False, True, "a broken spring"),
        (lambda x: starter("ring-spring", tests={"broken_rings": x}), 0, 1, "a broken ring"),
        (lambda x: in_service(readings__left__inspection=x), "pass", "fail", "a failed inspection"),
        (lambda x: in_service(readings__right__flat_length=x), "63.5 mm", "64 mm", "a flat"),
        (lambda x: in_service(readings__right__hollow_wear=x), "9.5 mm", "9.6 mm", "a hollow"),
        (lambda x: in_service(readings__left__back_pressure__movement=x), "0 mm", "1 mm", "moved"),
    ],
)
def test_a_defect_that_no_rule_reads_stops_a_pass(make, sound, bad, words):
    assert audit(make(sound)).exit_code == 0
    (component,) = audit(make(bad)).components
    assert component.verdict == "incomplete"
    assert words in component.holds[0].text
    assert {each.verdict for each in component.by_standard} == {"pass"}


@pytest.mark.parametrize(
    "data",
    [
        starter("wheelset", readings__left__back_pressure__movement="1 mm"),
        spec("spring-acceptance/y25-inner-lab.yaml"),  # too few cycles, so the breaks are not reached
    ],
)
def test_a_defect_that_a_rule_judges_is_left_to_that_rule(data):
    (component,) = audit(data).components
    assert (component.verdict, list(component.holds)) == ("fail", [])


@pytest.mark.parametrize(
    ("column", "sound", "bad"),
    [
        ("left inspection", "OK", "NOK"),
        ("Rissprüfung", "i.O.", "n.i.O."),
        ("left flat length [mm]", "20", "90"),
    ],
)
def test_on_a_sheet_it_holds_back_its_own_part(column, sound, bad, tmp_path):
    sizes = ("tread diameter", "rim width", "burr", "flange thickness", "flange height", "flange face")
    headings = ",".join(f"{side} {size} [mm]" for side in ("left", "right") for size in sizes)
    row = "1360" + ",900,135,0,30,30,9" * 2
    sheet = f"serial,back to back [mm],{headings},{column}\nW1,{row},{sound}\nW2,{row},{bad}\n"
    write(tmp_path / "lot.csv", sheet)
    result = audit(write(tmp_path / "w.yaml", in_service(readings=None, measurements="lot.csv")))
    (component,) = result.components
    assert result.exit_code == 3
    lot = next(note for note in component.notes if isinstance(note, LotVerdicts))
    assert [part.verdict for part in lot.parts] == ["pass", "incomplete"]
    assert "on W2" in component.holds[0].text


def test_a_design_audit_does_not_pass_over_readings_that_fail():
    assert audit(starter("wheelset", stage="design")).exit_code == 0
    thin = starter("wheelset", stage="design", readings__left__flange_thickness="18 mm")
    (component,) = audit(thin).components
    assert component.verdict == "incomplete"
    assert "tsi-wag/flange-thickness" in component.holds[0].text


def test_nor_over_a_steel_that_is_too_weak():
    weak = starter("helical-spring", standards=["en-10089"], tests={"tensile_strength": "900 MPa"})
    assert "Write stage: production" in audit(weak).components[0].holds[0].text


@pytest.mark.parametrize("field", ["appearance", "stamped_mark", "deviation"])
def test_each_finding_of_an_inspector_counts(field):
    assert audit(starter("helical-spring", tests={field: "fail"})).exit_code == 3


def test_its_dossier_verifies_without_the_packs_that_would_read_the_rest(tmp_path):
    file = write(tmp_path / "w.yaml", in_service(readings__left__inspection="fail"))
    railcheck("dossier", file, "-o", tmp_path / "w.html")
    verified = railcheck("verify", tmp_path / "w.html")
    assert verified.exit_code == 0, verified.output
