"""A kind's form, and how a dropped file was read."""

import re
from typing import Any

from checker.report import display
from checker.report.inspection import facts
from checker.report.maths.marks import prose, symbol
from checker.result.forms import FormField
from checker.result.inspection import Inspection
from checker.units.numbers import write_number

_ON_DRAWINGS = {"rad": "deg"}
_FLAG = {"true": "yes", "false": "no"}


def form_view(field: FormField) -> dict[str, Any]:
    members = vars(field) | {
        "symbol": None,
        "symbol_html": field.symbol and symbol(field.symbol),
        "help_html": prose(field.help),
        "unit": _ON_DRAWINGS.get(field.unit) or display.pretty_unit(field.unit),
        "keywords": _keywords(field),
        "fields": [form_view(inner) for inner in field.fields],
        "entry": field.entry and form_view(field.entry),
    }
    return {name: member for name, member in members.items() if member or (name == "file" and member == "")}


def _keywords(field: FormField) -> dict[str, str]:
    """Return the words for the choices. In a list they need no article, and a flag is yes or no."""
    if list(field.choices) == list(_FLAG):
        return _FLAG
    return {key: re.sub(r"^an? ", "", words) for key, words in field.keywords.items()}


def inspection_view(found: Inspection) -> dict[str, Any]:
    table = found.account.table

    def cell(value: float | str) -> str:
        return value if isinstance(value, str) else write_number(value, 10)

    return {
        "subject": found.subject,
        "facts": facts(found),
        "problems": [problem.message for problem in found.problems],
        "choices": table.choices if table else (),
        "columns": [
            c._asdict() | {"first": cell(c.first), "last": cell(c.last)}
            for c in (table.columns if table else ())
        ],
    }
