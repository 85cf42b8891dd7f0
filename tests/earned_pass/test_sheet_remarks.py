"""What a sheet says in words, or in columns that fill no field, is shown in every format."""

import json

import pytest
from support import ROOT, SPECS, audit, railcheck, spec, text_of, write

HEADER = "serial;rate [N/mm];Prüfer;Bemerkung\n"
PACK = """
pack: works
rules:
  - {id: r, title: T, applies_to: helical-spring, basis: practice, source: S, require: min(tests.rate) > 0}
"""


@pytest.fixture
def lot(tmp_path):
    def lot(rows):
        write(tmp_path / "lot.csv", HEADER + rows)
        write(tmp_path / "railcheck.yaml", {"rules": [write(tmp_path / "works.yaml", PACK).name]})
        data = {"kind": "helical-spring", "id": "s", "standards": ["works"], "measurements": "lot.csv"}
        return write(tmp_path / "lot.yaml", data)

    return lot


@pytest.mark.parametrize("form", ["text", "markdown", "sarif", "junit"])
def test_a_remark_is_quoted_beside_its_part_and_decides_nothing(lot, form):
    run = railcheck("check", lot("A1;500;Ana;\nA2;501;Ana;CRACKED - scrap\n"), "--format", form)
    said = run.output.replace("\\", "")
    assert run.exit_code == 0
    assert 'serial A2: "CRACKED - scrap"' in said
    assert "Columns left out of lot.csv: Prüfer, Bemerkung." in said


def test_the_json_result_and_the_dossier_have_them_too(lot, tmp_path):
    file = lot("A1;500;Ana;-\nA2;501;Ana;CRACKED - scrap\n")
    (component,) = json.loads(railcheck("check", file, "--format", "json").output)["components"]
    assert [part["remarks"] for part in component["lot"]["parts"]] == [[], ["CRACKED - scrap"]]
    assert component["columns_left_out"][0] == {"heading": "Prüfer", "files": ["lot.csv"]}
    railcheck("dossier", file, "-o", tmp_path / "d.html")
    page = text_of((tmp_path / "d.html").read_text("utf-8")).lower()
    assert 'a2 pass pass remark: "cracked - scrap"' in page
    assert 'serial a2: "cracked - scrap"' in page.partition("what rests on waivers")[0]
    assert railcheck("verify", tmp_path / "d.html").exit_code == 0


def test_a_failure_in_a_column_that_is_left_out_is_quoted(lot, tmp_path):
    file = lot("")
    write(tmp_path / "lot.csv", "serial;rate [N/mm];# Gesamt\nA1;500;i.O.\nA2;501;n.i.O.\nA3;502;NOK\n")
    remarks = [remark for remark in audit(file).components[0].remarks if "remarks on" in remark]
    assert [remark.split("on serial ")[1].split('". ')[0] for remark in remarks] == [
        'A2: "Gesamt: n.i.O.',
        'A3: "Gesamt: NOK',
    ]


def test_common_remarks_do_not_crowd_out_a_rare_one(lot):
    rows = "".join(f"A{n};500;;shift {n // 2}\n" for n in range(60)) + "B1;500;;cracked\n"
    remarks = audit(lot(rows)).components[0].remarks
    assert 'The sheet remarks on serial B1: "cracked". No rule judges that.' in remarks
    assert "The sheet has 11 more remarks. The JSON result lists them all." in remarks


def test_a_remark_on_an_earlier_measurement_is_shown_with_its_date(tmp_path):
    header, first, *rest = (SPECS / "wheelsets/depot-history.csv").read_text("utf-8").splitlines()
    rows = [f"{header},Note", f"{first},crack in the web", *(f"{row}," for row in rest)]
    write(tmp_path / "depot-history.csv", "\n".join(rows))
    (component,) = audit(write(tmp_path / "d.yaml", spec("wheelsets/depot-history.yaml"))).components
    assert any('W201: "2024-03-12: crack in the web"' in remark for remark in component.remarks)
    assert "Columns left out of depot-history.csv: Note." in component.remarks


def test_a_records_other_columns_are_named(tmp_path):
    write(tmp_path / "r.csv", "displacement [mm],force [kN],alarm\n0,0,\n20,130,\n90,480,SEIZED\n180,880,\n")
    data = spec(ROOT / "templates/starters/wheelset.yaml", readings__left__press_curve="r.csv")
    assert (
        "Columns left out of r.csv: alarm." in audit(write(tmp_path / "w.yaml", data)).components[0].remarks
    )
