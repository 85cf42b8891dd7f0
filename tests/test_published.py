"""Every figure in tests/published and tests/by_hand.py. docs/validation.md is written from the same cases."""

import by_hand
import pytest
from support import published_cases

CASES = [
    pytest.param(case, id=f"{title}: {case.what}")
    for title, cases in published_cases().items()
    for case in cases
]


@pytest.mark.parametrize("case", CASES)
def test_agrees_with_the_publication(case):
    assert (case.recomputed is None) == (not case.slip), "a recomputed figure needs its reason"
    assert case.compute() == pytest.approx(case.expected, rel=case.rel)


@pytest.mark.parametrize("case", by_hand.CASES, ids=lambda case: case.what)
def test_agrees_with_the_hand_derivation(case):
    assert case.compute() == pytest.approx(case.expected, rel=1e-3)
