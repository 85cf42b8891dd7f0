"""Tells apart the values that one trace calls by the same symbol.

A formula's result or a table's cell can bear the name of a let that has another value. The let keeps the
symbol, and each of the others gets a prime.
"""

import ast
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.report import display
from checker.report.maths.glossary import parsed
from checker.report.maths.symbols import PRIME
from checker.result import Check, Step

Bearers = Mapping[str, Sequence[tuple[float, str]]]  # by symbol: each value so far, and its new symbol


def told_apart(steps: Sequence[Step], check: Check) -> list[Step]:
    """Return the steps with one symbol for each value, in their equations too."""
    values: dict[str, dict[float, bool]] = {}  # whether each is worked out in a loop
    kept: dict[str, float] = {}
    for step in steps:
        if isinstance(step.value, float) and _bears_symbol(step):
            values.setdefault(step.symbol, {})[step.value] = bool(step.entry)
            if not step.entry and (step.symbol == step.part_of or step.symbol not in check.terms.lets):
                kept[step.symbol] = step.value
    primes = {name: _primes(values[name], value) for name, value in kept.items()}
    if not any(primes.values()):
        return list(steps)
    found: list[Step] = []
    bearers: dict[str, list[tuple[float, str, str]]] = {}
    for step in steps:
        found.append(_with_new_names(step, _as_put_in(bearers, step)))
        if primes.get(step.symbol) and isinstance(step.value, float) and _bears_symbol(step):
            symbol = step.symbol + PRIME * primes[step.symbol].get(step.value, 0)
            bearers.setdefault(step.symbol, []).append((step.value, step.unit, symbol))
            found[-1] = replace(found[-1], symbol=symbol)
    return found


def _primes(in_loop: Mapping[float, bool], kept: float) -> dict[float, int]:
    """Return the number of primes for each other value. Those of a loop are told apart by their entries."""
    others = {
        value: None if looped else value for value, looped in reversed(list(in_loop.items())) if value != kept
    }
    distinct = list(dict.fromkeys(others.values()))
    return {value: distinct.index(key) + 1 for value, key in others.items()}


def _bears_symbol(step: Step) -> bool:
    return step.kind in ("formula", "table", "calculation") and step.symbol.isidentifier() and not step.inside


def _as_put_in(bearers: Mapping[str, Sequence[tuple[float, str, str]]], step: Step) -> Bearers:
    """Return the bearers with their values in the units in which the step's formula takes them."""
    takes = dict(step.takes)
    return {
        name: [
            (display.converted(x, unit, takes[name]) if name in takes else x, symbol)
            for x, unit, symbol in own
        ]
        for name, own in bearers.items()
    }


def _with_new_names(step: Step, bearers: Bearers) -> Step:
    """Return the step with each shared symbol in its equation replaced by that of the value put in for it."""
    if step.stated or not (step.equation and any(name in step.equation for name in bearers)):
        return step
    if parsed(step.equation) is None or (numbers := parsed(step.substituted or "")) is None:
        return step
    equation = ast.parse(step.equation, mode="eval").body  # a copy, as what `parsed` returns is shared
    _rename(equation, numbers, bearers)
    text = ast.unparse(equation)
    return replace(step, equation=text, name=text if step.kind == "condition" else step.name)


def _rename(node: ast.AST, numbers: ast.AST, bearers: Bearers) -> None:
    """Walk an equation beside its numbers. A symbol whose number is no bearer's means the latest one."""
    if isinstance(node, ast.Name) and node.id in bearers:
        size = next((n.value for n in ast.walk(numbers) if isinstance(n, ast.Constant)), None)
        alike = (
            symbol
            for value, symbol in bearers[node.id]
            if isinstance(size, int | float) and math.isclose(abs(value), size, rel_tol=1e-5)
        )
        node.id = next(alike, bearers[node.id][-1][1])
    elif type(node) is type(numbers):
        for pair in zip(ast.iter_child_nodes(node), ast.iter_child_nodes(numbers), strict=False):
            _rename(*pair, bearers)
