"""The figure of the safety against slip."""

from pytest import approx
from support import SPECS

from checker.audit.options import Options
from checker.audit.run import run
from checker.result.exhibits import Marker


def test_the_seat_holds_in_traction_and_slips_in_wheelspin():
    exhibits = run([SPECS / "fits/le5100-wheelspin.yaml"], Options(exhibits=True)).components[0].exhibits
    (figure,) = (each for each in exhibits if each.title == "Safety against slip")
    traction, wheelspin = (mark for mark in figure.marks if isinstance(mark, Marker))
    assert (traction.role, wheelspin.role) == ("good", "bad")
    assert wheelspin.y == approx(107.94 / 292.6, rel=1e-3)  # the seat carries 107.94 kN m after Lamé
