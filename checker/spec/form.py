"""Describes the form for a kind from its model, so that a plug-in's kind gets one too."""

import datetime
from dataclasses import replace
from functools import cache
from typing import Any

from checker.result.forms import Control, FormField
from checker.result.terms import FieldName
from checker.spec.model import Component
from checker.spec.names import names_of
from checker.spec.shape import Shape


@cache
def form_of(model: type[Component]) -> FormField:
    """Return the form. Its sheet of measurements is a file that holds a lot of this kind."""
    whole = _field("", Shape("block", cls=model), names_of(model), ())
    sheet = f"{whole.part}-lot" if model.readings_block else None
    fields = (replace(each, file=sheet) if each.key == "measurements" else each for each in whole.fields)
    return replace(whole, fields=[each for each in fields if each.key != "measurements" or sheet])


def _field(key: str, shape: Shape, name: FieldName, outer: tuple[Any, ...]) -> FormField:
    is_part = shape.is_model and issubclass(shape.cls, Component)
    expands = shape.is_model and shape.cls not in outer
    return FormField(
        key,
        _control(shape),
        name.words,
        name.symbol,
        unit=shape.unit.name if shape.unit else "",
        choices=["true", "false"] if shape.form == "flag" else [str(choice) for choice in shape.choices],
        fields=_members(shape, name, (*outer, shape.cls), is_part) if expands else (),
        entry=_field("", shape.item, name.entry, outer) if shape.item and name.entry else None,
        file=shape.from_file.name if shape.from_file else None,
        part=shape.cls.model_fields["kind"].default if is_part else "",
        keywords=name.keywords,
    )


def _members(shape: Shape, name: FieldName, outer: tuple[Any, ...], is_part: bool) -> list[FormField]:
    found = []
    for (key, inner), info in zip(shape.fields.items(), shape.cls.model_fields.values(), strict=True):
        field, default = _field(key, inner, name.fields[key], outer), info.default
        has_default = isinstance(default, str | bool | int | float)
        described = (info.description or "").rstrip(".") != field.words
        found.append(
            replace(
                field,
                help=(info.description or "") * described,
                default=(str(default).lower() if isinstance(default, bool) else str(default)) * has_default,
                required=info.is_required(),
                common=is_part and key in Component.model_fields,
            )
        )
    return [field for field in found if not (is_part and field.key == "kind")]


def _control(shape: Shape) -> Control:
    if shape.choices or shape.form == "flag":
        return "choice"
    if shape.is_model:
        return "block"
    if shape.cls is datetime.date:
        return "date"
    controls: dict[str, Control] = {"number": "quantity", "list": "list", "map": "map"}
    return controls.get(shape.form, "text")
