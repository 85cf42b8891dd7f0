"""Spec files as people save them, and what is said about bad ones."""

import json

import pytest
from support import SPECS, audit, errors, spec, verdicts, write

import checker

SPRING = "springs/primary-spring.yaml"
TEXT = (SPECS / SPRING).read_text(encoding="utf-8")
HEAD = "kind: helical-spring\nid: s\nstandards: [en-13906-1]\n"


def numbers(result):
    return [(check.rule, check.case, check.verdict, check.value) for _, check in result.checks()]


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(tmp_path, encoding, newline):
    (tmp_path / "s.yaml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert numbers(audit(tmp_path)) == numbers(audit(SPECS / SPRING))


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        ("Sprężyna zewnętrzna wózka", "cp1250"),
        ("Arc exterior, înălţime în şi ţ", "cp1250"),
        ("Größe für die Prüfung", "cp1252"),
    ],
)
def test_letters_of_a_code_page_survive(tmp_path, title, encoding):
    (tmp_path / "s.yaml").write_bytes(f"{HEAD}title: {title}\n".encode(encoding))
    assert audit(tmp_path).components[0].title == title


def test_a_stray_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "s.yaml").write_bytes(f"{HEAD}title: Sprężyna\n".encode() + b"drawing: \xb5\n")
    assert "s.yaml:5: A byte here" in errors(tmp_path)


def test_keywords_and_pack_ids_take_any_letter_case():
    loud = spec(
        SPRING, kind="Helical-Spring", forming="HOT", standards=["EN-13906-1", "EN 13298", "Stas-7067"]
    )
    assert verdicts(audit(loud)) == verdicts(audit(spec(SPRING)))


def test_anchors_merge_keys_and_several_documents(tmp_path):
    cases = "load_cases:\n  a: &a {type: static, force: 1 kN}\n  b: {<<: *a, force: 2 kN}\n  c: *a\n"
    result = audit(write(tmp_path / "s.yaml", f"{HEAD}{cases}---\n{HEAD.replace('id: s', 'id: t')}---\n"))
    assert [component.id for component in result.components] == ["s", "t"]
    inputs = {given.name: given.text for given in result.components[0].inputs}
    assert [inputs[f"load_cases.{name}.force"] for name in "abc"] == ["1 kN", "2 kN", "1 kN"]
    assert inputs["load_cases.b.type"] == "static"


def test_scalars_stay_as_typed(tmp_path):
    component = audit(
        write(tmp_path / "s.yaml", f"{HEAD}revision: 010\ndrawing: 1:700\ntitle: no\n")
    ).components[0]
    assert (component.revision, component.drawing, component.title) == ("010", "1:700", "no")


def test_all_of_a_files_errors_come_at_once_each_with_its_line(tmp_path):
    text = """kind: helical-spring
id: s
standards: [en-13906]
wire_diamter: 31 mm
mean_diameter: 163
free_length: -260 mm
active_coils: 7
total_coils: 5
forming: warm
hand: left
hand: right
seating:
load_cases:
  a: {type: static, force: 3 mm}
"""
    lines = errors(write(tmp_path / "s.yaml", text)).replace(f"{tmp_path}/s.yaml:", "").splitlines()
    found = {int(line.partition(":")[0]): line for line in lines}
    expected = {
        3: 'Did you mean "en-13906-1"', 4: 'Did you mean "wire_diameter"', 5: "has no unit",
        6: "greater than zero", 7: "more than total_coils", 9: "hot, cold", 11: "given twice", 12: "is empty",
        14: "load_cases.a.force",
    }  # fmt: skip
    assert found.keys() == expected.keys()
    assert all(expected[line] in found[line] for line in expected), found


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "empty"),
        ("- a\n- b\n", "starting with kind"),
        ("knid: helical-spring\nid: s\n", 'Did you mean "kind"'),
        ("kind: helical-sprng\nid: s\n", 'Did you mean "helical-spring"'),
        ("kind: helical-spring\n", "id: is required"),
        (HEAD + "\tforming: hot\n", ":4: Not valid YAML"),
        (HEAD + "title: a\x01b\n", ":4: The line holds a control character"),
        (HEAD + "title: !!python/object/apply:os.getcwd []\n", "tag"),
        (HEAD + "load_cases: {a: {force: 27,5 kN}}\n", ':4: YAML splits "27,5 kN"'),
        (HEAD + "load_cases:\n  a: {force: 27,5 kN}\n  b: {force: 30,5 kN}\n", ':6: YAML splits "30,5 kN"'),
        (HEAD + "load_cases: [a, b]\n", "needs a block"),
        (HEAD + "wire_diameter: [31 mm]\n", "needs a single value"),
        (HEAD + "wire_diameter: 200 mm\nmean_diameter: 163 mm\n", "leaves no bore"),
        (HEAD + "custom: &a {x: *a}\n", "No finished block"),
        (HEAD + BOMB, "Use fewer aliases"),
        (HEAD + "custom: " + "[" * 50 + "]" * 50, "nested deeper"),
        (HEAD + "custom: " + "[" * 50_000 + "]" * 50_000, "nest"),
        (HEAD + "#" * 2_000_001, "larger than 2 MB"),
        ("PK\x03\x04\0\0\0", "not a text file"),
    ],
    ids=lambda value: value[-30:],
)
def test_bad_files_are_refused_with_their_cause(tmp_path, text, says):
    assert says in errors(write(tmp_path / "s.yaml", text))


def test_parts_that_refer_to_each_other_are_an_error(tmp_path):
    write(tmp_path / "b.yaml", "kind: spring-nest\nid: b\nsprings: [a.yaml, a.yaml]\n")
    assert "circle" in errors(
        write(tmp_path / "a.yaml", "kind: spring-nest\nid: a\nsprings: [b.yaml, b.yaml]\n")
    )


def test_one_bad_file_does_not_stop_the_others(tmp_path):
    write(tmp_path / "a.yaml", HEAD + "hand: up\n")
    write(tmp_path / "b.yaml", TEXT)
    result = checker.check(tmp_path, tmp_path / "absent.yaml")
    assert [component.verdict for component in result.components] == ["pass"]
    assert (len(result.problems), result.exit_code, result.verdict) == (2, 2, "incomplete")


def test_other_yaml_in_a_folder_is_left_alone(tmp_path):
    write(tmp_path / "s.yaml", TEXT)
    write(tmp_path / "deploy.yaml", "apiVersion: v1\nkind: Service\nmetadata: {name: a}\n")
    write(tmp_path / "broken.yml", "jobs: [{{ template }}\n")
    write(tmp_path / "result.json", json.dumps(audit(tmp_path / "s.yaml").to_dict(), indent=1))
    assert len(audit(tmp_path).components) == 1


@pytest.mark.parametrize(
    "start",
    [
        "kind: helical-sprnig",
        "knd: helical-spring",
        "kind: coil\nstandards: [x]",
        "standards: [x]",
        "kind: [brake",
    ],
)
def test_what_looks_like_a_spec_is_not_passed_over(tmp_path, start):
    write(tmp_path / "good.yaml", TEXT)
    write(tmp_path / "bad.yaml", f"{start}\nid: s\nload_cases: {{}}\n")
    assert "bad.yaml:" in errors(tmp_path)


def test_a_folder_with_no_spec_is_not_a_pass(tmp_path):
    assert "No spec was found" in errors(tmp_path)
