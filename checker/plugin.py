"""What a domain imports: `formula`, `Component`, the quantity types, maths and exhibits."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pydantic import Field

from checker.formulas.formula import OutOfRangeError, Worked, formula
from checker.formulas.maths import (
    atan,
    ceil,
    cos,
    exp,
    floor,
    log,
    maximum,
    minimum,
    pi,
    sin,
    sqrt,
    tan,
    truth,
)
from checker.formulas.quantities import (
    Acceleration,
    Angle,
    Area,
    Density,
    Energy,
    Force,
    Frequency,
    Hardness,
    Length,
    Mass,
    Metres,
    Moment,
    Number,
    Percent,
    Power,
    Rate,
    Speed,
    Stress,
    Temperature,
    TemperatureDifference,
    Time,
)
from checker.problems import InputError
from checker.result import Check
from checker.result.exhibits import Curve, Exhibit, Figure, Guide, Histogram, Listing, Marker, Region
from checker.result.sketches import Arrow, Callout, Circle, Dimension, Outline, Sketch, Stroke, View
from checker.spec.block import FromFile, MissingInputError, Model, named
from checker.spec.document import FieldPath
from checker.spec.files import first_reading, read_bytes, read_text
from checker.spec.iso286 import Zone, fit_zones, tolerance_zone
from checker.spec.kinds import Kind
from checker.spec.model import Component
from checker.spec.quantity import Bound, NonNegative, Positive, Quantity, Whole
from checker.spec.reading import give_account
from checker.spec.table import Table, load_table
from checker.units.unit import unit

__all__ = [
    "Acceleration",
    "Angle",
    "Area",
    "Arrow",
    "Bound",
    "Callout",
    "Check",
    "Circle",
    "Component",
    "Curve",
    "Density",
    "Dimension",
    "Energy",
    "Exhibit",
    "Field",
    "FieldPath",
    "Figure",
    "Force",
    "Frequency",
    "FromFile",
    "Guide",
    "Hardness",
    "Histogram",
    "InputError",
    "Kind",
    "Length",
    "Listing",
    "Marker",
    "Mass",
    "Metres",
    "MissingInputError",
    "Model",
    "Moment",
    "NonNegative",
    "Number",
    "OutOfRangeError",
    "Outline",
    "Percent",
    "Positive",
    "Power",
    "Quantity",
    "Rate",
    "Region",
    "Sketch",
    "Speed",
    "Stress",
    "Stroke",
    "Table",
    "Temperature",
    "TemperatureDifference",
    "Time",
    "View",
    "Whole",
    "Worked",
    "Zone",
    "atan",
    "ceil",
    "cos",
    "exp",
    "first_reading",
    "fit_zones",
    "floor",
    "formula",
    "give_account",
    "load_table",
    "log",
    "maximum",
    "minimum",
    "named",
    "pi",
    "read_bytes",
    "read_columns",
    "read_text",
    "sin",
    "sqrt",
    "tan",
    "tolerance_zone",
    "truth",
    "unit",
]  # fmt: skip


def read_columns(
    path: Path,
    units: Mapping[str, str],
    aliases: Mapping[str, Sequence[str]] | None = None,
    *,
    either: Sequence[str] = (),
) -> dict[str, Any]:
    """Return the named columns of a sheet, as arrays in the given units.

    Of the names in `either`, the sheet must have exactly one.
    """
    from checker.sheets import columns  # imports numpy

    return dict(columns.read_columns(path, units, aliases, either))
