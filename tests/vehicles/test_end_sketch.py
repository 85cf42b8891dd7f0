"""The sketch of a vehicle's suspension and cant."""

import pytest
from sketches import assert_legible, labels_of, sketches_of
from support import spec

CURVING = "vehicles/cfr-060-ea-curving.yaml"


def test_the_sketch_gives_the_sizes_of_the_spec():
    (sketch,) = sketches_of(spec(CURVING))
    values = {label.partition(" = ")[2] for label in labels_of(sketch)}
    assert values >= {f"{size} mm" for size in (1980, 2670, 625, 480, 2045, 845, 1250, 116)}
    assert not any("_" in label for label in labels_of(sketch))
    assert_legible(sketch)


@pytest.mark.parametrize(
    "changes",
    [
        {"suspension": None},
        {"wheel_diameter": None, "curves": None},
        {
            "wheel_diameter": "360 mm",
            "suspension__primary__spacing": "1100 mm",
            "curves__at-60__cant": "-150 mm",
        },
        {"suspension__secondary__height": "3 m", "suspension__body_centre_height": "3.1 m"},
    ],
)
def test_the_sketch_is_legible_with_the_inputs_that_there_are(changes):
    (sketch,) = sketches_of(spec(CURVING, **changes))
    assert_legible(sketch)
