"""Drafts give the command line's verdicts, and saving changes only what was edited."""

import os
import shutil
from base64 import b64decode
from pathlib import Path

import pytest
from support import ROOT, SPECS, audit, shell, write

from checker.api.workbench.reading import Reading
from checker.api.workbench.writing import ChangedOnDiskError, Writing
from checker.problems import InputError

SPRING = """\
# Sprężyna
kind: helical-spring
id: s
standards: [en-13906-1]
forming: hot
wire_diameter: 20 mm     # as drawn
mean_diameter: 100 mm
material: {grade: 51CrV4}
load_cases:
  a: {type: static, force: 10 kN}   # laden
"""


@pytest.fixture
def bench(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Reading(Path()), Writing(tmp_path)


def draft(reading, file, *edits):
    changes = [{"path": path, "value": value, "renames": bool(renames)} for path, value, *renames in edits]
    return {"file": file, "base": reading.open(file)["base"], "edits": changes}


@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("cp1250", "\r\n"), ("utf-16", "\r\n")])
def test_saving_keeps_comments_order_encoding_and_line_ends(bench, encoding, end):
    reading, writing = bench
    Path("s.yaml").write_bytes(SPRING.replace("\n", end).encode(encoding))
    edits = [(["wire_diameter"], "21 mm"), (["load_cases", "a"], "b", True), (["forming"], None)]
    writing.save(draft(reading, "s.yaml", *edits, (["fatigue", "cycles"], "2e6")))
    expected = SPRING.replace("20 mm", "21 mm").replace("  a:", "  b:").replace("forming: hot\n", "")
    assert Path("s.yaml").read_bytes() == f"{expected}fatigue: {{cycles: 2e6}}\n".replace("\n", end).encode(
        encoding
    )


def test_a_file_that_changed_on_disk_is_not_overwritten(bench):
    reading, writing = bench
    file = write(Path("s.yaml"), SPRING)
    edited = draft(reading, "s.yaml", (["wire_diameter"], "21 mm"))
    write(file, SPRING + "hand: left\n")
    with pytest.raises(ChangedOnDiskError):
        writing.save(edited)
    assert file.read_text(encoding="utf-8") == SPRING + "hand: left\n"


def test_a_draft_gets_the_verdicts_that_its_file_will_get(bench):
    reading, writing = bench
    shutil.copytree(SPECS / "springs", "springs")
    edited = draft(reading, "springs/y25-outer.yaml", (["wire_diameter"], "28 mm"))
    view = reading.check(edited, {})
    assert any(line.startswith("+wire_diameter: 28 mm") for line in view["changes"])
    writing.save(edited)
    saved = audit("springs/y25-outer.yaml")
    failing = {
        check.rule for _, check in saved.checks() if check.verdict == "fail" and check.severity == "shall"
    }
    assert {check["rule"] for check in view["checks"][: len(failing)]} == failing
    assert {check["label"] for check in view["checks"][: len(failing)]} == {"FAIL"}


def test_a_bad_value_is_explained_in_the_words_of_the_form(bench):
    reading, _ = bench
    write(Path("s.yaml"), SPRING)
    (problem,) = reading.check(draft(reading, "s.yaml", (["wire_diameter"], "120 mm")), {})["problems"]
    assert (problem["field"], problem["words"]) == ("wire_diameter", "Wire diameter")
    assert problem["text"].endswith("less than mean coil diameter.")
    (problem,) = reading.check(draft(reading, "s.yaml", (["forming"], "free_length")), {})["problems"]
    assert '"free_length"' in problem["text"]


def test_a_failure_with_no_margin_stands_in_the_projects_table(bench):
    shutil.copy(SPECS / "spring-acceptance/draw-gear-test.yaml", "s.yaml")
    tightest = bench[0].project()["components"][0]["tightest"]
    assert (tightest["label"], tightest["title_html"]) == ("FAIL", "No ring breaks or cracks")


def test_a_waiver_is_added_only_if_it_holds_and_is_seen_at_once(bench):
    reading, writing = bench
    shutil.copy(SPECS / "springs/y25-outer.yaml", "s.yaml")
    spring = draft(reading, "s.yaml")

    def gap():
        return next(c for c in reading.check(spring, {})["checks"] if c["rule"] == "en-13906-1/minimum-gap")

    offered = gap()["open"][0]
    assert (offered["accepted"], offered["case"]) == ("193.14 mm", "dynamic")  # 260 - 33301.6 / 498.085
    waiver = offered | {
        "rule": gap()["rule"],
        "component": "y25-outer",
        "reason": "Tested",
        "approver": "Chief",
    }
    with pytest.raises(InputError, match="expired on 2020"):
        writing.waive(spring, {}, waiver | {"expires": "2020-01-01"})
    assert not Path("railcheck.yaml").exists()
    writing.waive(spring, {}, waiver | {"expires": "2999-01-01"})
    assert gap()["label"] == "WAIVED"


def test_an_example_is_copied_with_the_files_that_it_reads(bench):
    file = bench[1].copy_example("wheelsets/le5100-works/wheelset.yaml")["file"]
    assert audit(file).verdict == audit(SPECS / "wheelsets/le5100-works/wheelset.yaml").verdict


def test_the_search_offers_its_design_as_edits_of_the_draft(bench):
    reading, _ = bench
    shutil.copy(SPECS / "springs/y25-outer.yaml", "s.yaml")
    edited = draft(reading, "s.yaml", (["standards"], ["en-13906-1"]))
    (change,) = reading.solve(edited, {}, ["free_length=260 .. 280 mm : 1 mm"])["changes"]
    assert (change["field"], change["new"]) == ("free_length", "267 mm")  # 6.85 mm were lacking


def test_a_plug_ins_kind_gets_a_form():
    plugin = ROOT / "tests/compatibility/v1/plugin"
    script = (
        "from pathlib import Path; from checker.api.workbench.reading import Reading; "
        "print([f['words'] for f in Reading(Path()).open('bars.yaml')['form']['fields']])"
    )
    done = shell("python", "-B", "-c", script, cwd=plugin, PYTHONPATH=os.fspath(plugin))
    assert "'Diameter'" in done.stdout, done.stderr


def test_the_html_dossier_verifies(bench):
    reading, _ = bench
    write(Path("s.yaml"), SPRING)
    assert reading.verify("s.html", b64decode(reading.dossier([], "html", {})["content"]))["verified"]
