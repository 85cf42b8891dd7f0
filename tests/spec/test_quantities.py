"""Quantities as people type them. Expected values are in mm, N and s, converted by hand."""

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from checker.spec.quantity import Quantity, read_quantity
from checker.units import dimension as dim
from checker.units.unit import ATOMS, UnitError, unit


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("31 mm", 31), ("31mm", 31), ("Ø31 mm", 31), ("⌀ 31 mm", 31), ("0.031 m", 31), ("3,1 cm", 31),
        ("31\u00a0mm", 31), ("31\u2009mm", 31), ("2 in", 50.8), ("−3 mm", -3), ("0,215 mm", 0.215),
        ("20 um", 0.02), ("20 µm", 0.02), ("20 μm", 0.02), ("880 daN", 8800), ("27 475 N", 27475),
        ("27\u202f475,5 N", 27475.5), ("1.250,5 N", 1250.5), ("1,250.5 N", 1250.5), ("1e3 N", 1000),
        ("100 kgf", 980.665), ("2 tf", 19613.3), ("49,8 daN/mm", 498), ("550 N/mm2", 550),
        ("550 N/mm²", 550), ("550 N/mm^2", 550), ("5500 daN/cm2", 550), ("78.5 kN/mm²", 78500),
        ("17262 N·m", 17262e3), ("17 kNm", 17e6), ("17 N.m", 17e3), ("36 km/h", 10_000), ("9.3 %", 0.093),
        ("11.5e-6 1/K", 11.5e-6), ("11.5e-6/K", 11.5e-6), ("11.5e-6 K⁻¹", 11.5e-6), ("180°", 3.14159265),
        ("1 N/(m/s)²", 1e-6), ("753 J/(kg·K)", 753e6),
        ("20 °C", 20), ("68 °F", 20), ("1 yard", 914.4), ("3 millimeters", 3),
    ],
)  # fmt: skip
def test_spellings(text, value):
    assert read_quantity(text).value == approx(value)


@pytest.mark.parametrize(
    ("text", "low", "nominal", "high"),
    [
        ("52 ± 0.2 mm", 51.8, 52, 52.2), ("52+/-0,2mm", 51.8, 52, 52.2), ("52 mm ± 200 µm", 51.8, 52, 52.2),
        ("242 +1 -3 mm", 239, 242, 243), ("1 360 +2 0 mm", 1360, 1360, 1362), ("90 0 -0,5 mm", 89.5, 90, 90),
        ("242 +1/-3 mm", 239, 242, 243), ("242 +1/−3 mm", 239, 242, 243), ("1360 +2/0 mm", 1360, 1360, 1362),
        ("1360 0/-2 mm", 1358, 1360, 1360), ("229 +0.36/+0.34 mm", 229.34, 229, 229.36),
        ("500 N/mm ± 8 %", 460, 500, 540), ("0.215 .. 0.275 mm", 0.215, None, 0.275),
        ("1..2 m", 1000, None, 2000), ("-20 .. 40 °C", -20, None, 40), ("20 °C ± 5 K", 15, 20, 25),
    ],
)  # fmt: skip
def test_tolerances(text, low, nominal, high):
    quantity = read_quantity(text)
    assert (quantity.low, quantity.nominal, quantity.high) == approx((low, nominal, high))


@pytest.mark.parametrize(
    ("text", "due", "says"),
    [
        ("31", "mm", 'has no unit. Write a length, such as "31 mm"'),
        ("1,250 mm", "mm", "Write 1250 or 1.250"),
        ("2000 kg", "N", "use kgf or tf"),
        ("31 N", "mm", "is a force"),
        ("27 mN", "N", 'Write "MN"'),
        ("27 KN", "N", 'Write "kN"'),
        ("550 mPa", "MPa", 'Write "MPa"'),
        ("9000 dN", "N", "Write daN"),
        ("2 ton", "N", "ambiguous"),
        ("nan mm", "mm", "not a finite number"),
        (".inf", "mm", "not a finite number"),
        ("1e999 mm", "mm", "exponent"),
        ("3 .. 2 mm", "mm", "smaller end first"),
        ("242 +1/3 mm", "mm", "no sign"),
        ("45 HRC .. 480 HB", "HRC", "one unit"),
        ("9.3", "%", "percentage"),
        ("-300 °C", "degC", "absolute zero"),
        ("31 mm 2", "mm", "not a unit"),
    ],
)
def test_what_is_ambiguous_or_wrong_is_refused(text, due, says):
    with pytest.raises(UnitError) as error:
        read_quantity(text, unit(due))
    assert says in str(error.value)


def test_a_plug_in_cannot_make_a_quantity_that_is_no_number():
    with pytest.raises(ValueError, match="nan"):
        Quantity.of(float("nan"), "N")


def test_kelvin_is_a_temperature_where_one_is_due():
    assert read_quantity("293.15 K", unit("degC")).value == approx(20)


def test_the_unit_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    pint_names = {
        "kp": "kgf", "Nm": "N*m", "Nmm": "N*mm", "daNm": "daN*m", "kNm": "kN*m", "mil": "thou", '"': "inch",
        "°": "degree", "Ohm": "ohm", "mOhm": "mohm", "‰": "permille", "1": "dimensionless",
    }  # fmt: skip
    bases = [registry.Unit(name) for name in ("mm", "N", "s", "K", "rad", "ohm")]
    for name, atom in ATOMS.items():
        if atom.dimension != dim.HARDNESS:
            target = registry.Unit("dimensionless")
            for base, power in zip(bases, atom.dimension.exponents, strict=False):
                target *= base**power
            assert registry.Quantity(1, pint_names.get(name, name)).m_as(target) == approx(atom.factor), name


PIECES = st.sampled_from([*"0123456789.,+-/±()*^% e", "..", "mm", "N", "°C", "²", "H7", "1e9", "HB", "Ø"])


@settings(max_examples=600)
@given(
    st.one_of(st.text(max_size=20), st.lists(PIECES, max_size=12).map("".join)),
    st.sampled_from(["mm", "N", ""]),
)
def test_any_text_is_a_finite_quantity_or_an_explained_error(text, due):
    try:
        quantity = read_quantity(text, unit(due))
    except ValueError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert -1e200 < quantity.low <= quantity.high < 1e200
        assert quantity.unit.dimension == unit(due).dimension
