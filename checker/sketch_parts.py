"""What the sketches of several kinds share."""

from typing import Any

from checker.plugin import Quantity

Point = tuple[float, float]


def drawn_size(quantity: Quantity[Any] | None) -> float:
    """Return the size to draw, or 0 if it is not given. A range is drawn at its upper end, as when new."""
    return 0.0 if quantity is None else quantity.high if quantity.nominal is None else quantity.nominal


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
