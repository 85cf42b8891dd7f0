"""A point that takes over lets from the point before gets the outcome that it would get afresh."""

from dataclasses import replace
from random import Random

import pytest
from support import SPECS

from checker.audit.options import Options
from checker.audit.pipeline import audit_documents
from checker.audit.session import Session
from checker.audit.tolerances.assembly import ComponentInAssembly, shifted
from checker.audit.tolerances.response import outcome_at
from checker.engine.evaluate import evaluate
from checker.spec.document import read_document


def walk_and_compare(path, steps):
    (audit,) = audit_documents([read_document(path)], Session(Options()))
    subject, random, offsets = ComponentInAssembly.of(audit.component), Random(1), {}
    inputs = [
        varied for varied in subject.varied_inputs if varied.quantity.low % 1 or varied.quantity.unit.name
    ]
    for varied in random.choices(inputs, k=steps):
        offset = random.uniform(-0.03, 0.03) * varied.quantity.low
        offsets = {each: x for each, x in offsets.items() if random.random() < 0.8} | {varied: offset}
        fresh = audit.component.with_values(
            {each.path: shifted(each.quantity, x) for each, x in offsets.items()}
        )
        for case in (entry.rule_case for entry in audit.entries):
            found = outcome_at(subject, case, offsets, via_assembly=False, shift=True)
            expected = evaluate(replace(case, component=fresh))
            assert (found.verdict, found.judgement) == (expected.verdict, expected.judgement), case.rule.id


@pytest.mark.parametrize(
    "name",
    [
        "brakes/coach-disc-and-track-brake",
        "springs/primary-spring",
        "fits/shrunk-gear",
        "vehicles/coach-curving",
    ],
)
def test_a_walk_through_the_inputs_of_an_example(name):
    walk_and_compare(SPECS / f"{name}.yaml", 15)


def test_a_let_that_reuses_a_judged_condition_follows_its_inputs(bench):
    lets = {"long": "custom.x > 10.5", "again": "all(long for case in load_cases)"}
    require = "(long or custom.y > 0) and custom.y > (1 if again else 2)"
    cases = {"a": {"type": "static", "force": "1 kN"}}
    walk_and_compare(bench(require, {"x": "10.5", "y": "1.5"}, rule={"let": lets}, load_cases=cases), 30)
