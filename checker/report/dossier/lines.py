"""One step of a trace as a line of a calculation."""

import ast
import math
import re
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from checker.report import display
from checker.report.dossier.selection import is_member, without_worked_calls
from checker.report.maths.fields import field_term
from checker.report.maths.glossary import Glossary, glossary_of, parsed
from checker.report.maths.marks import number, phrase, plain, prose, sign, symbol
from checker.report.maths.symbols import PRIME, letters_of
from checker.report.maths.typeset import arguments, is_expression, sentence, typeset
from checker.result import Check, Step
from checker.result.terms import Term
from checker.wording.phrases import in_sentence, opposite, say

_SHARE = re.compile(r"[-\d.,]+ ?(%|‰|mrad)")
_NUMBER = re.compile(r"\(?-?\d[\d.]*(e-?\d+)?\)?")
_DECIMAL = {"N", "kN", "mm", "m", "W", "kW"}  # a reader can convert these, so a value is shown only once
_LONG = 100_000  # mm; a length such as a stopping distance is given in metres too


def aside(*notes: str, gap: str = " ") -> Markup:
    """Return notes in small print, to follow a line."""
    text = Markup("; ").join(filter(None, notes))
    return Markup("{}<small>{}</small>").format(gap, text) if text else Markup()


def _glossary(step: Step, check: Check) -> Glossary:
    in_formula = step.kind == "formula" and not step.stated
    return glossary_of(check.terms, in_formula=in_formula, arguments=_arguments(step, check))


def _arguments(step: Step, check: Check) -> tuple[tuple[str, Term], ...]:
    """Return the formula's parameters that can be written with the symbol of what the rule puts in.

    None can if the formula has lines of its own, or if two of its values would then share a symbol.
    """
    if not step.bound or any(each.inside == step.name for each in check.trace):
        return ()
    outer, inner = glossary_of(check.terms), glossary_of(check.terms, in_formula=True)
    found = {name: term for name, meaning in step.bound if (term := outer.named(meaning)).symbol}
    names = {
        node.id for node in ast.walk(parsed(step.equation or "") or ast.Pass()) if type(node) is ast.Name
    }
    symbols = [(found.get(name) or inner.named(name)).symbol or name for name in names]
    symbols.append(term_of(step, check).symbol)
    return tuple(found.items()) if len(set(symbols)) == len(symbols) else ()


def term_of(step: Step, check: Check) -> Term:
    """Return what the step's value is, in words, and its symbol."""
    glossary = glossary_of(check.terms)
    if step.kind in ("input", "assumption"):
        field = field_term(check.terms.fields, step.name, in_loop=bool(step.entry) or is_of_case(step, check))
        field = field or glossary.named(step.name)
        return Term(field.words, glossary.named(step.symbol).symbol or field.symbol) if step.symbol else field
    if step.inside:
        inner = check.terms.names.get(f"{step.inside}.{step.symbol}")
        return Term(inner.words if inner else step.about or say("auxiliary"), step.symbol)
    if not step.symbol:
        return Term(step.about if step.kind == "table" else "")
    own = glossary.named(step.symbol)
    if is_member(step) and (member := check.terms.names.get(step.name)):
        return Term(member.words, member.symbol or own.symbol)
    if step.kind == "limit":
        return Term(own.words or say("limit"), own.symbol)
    is_let = step.symbol == step.part_of and own.words
    if step.kind in ("formula", "table") and not is_let and (method := check.terms.names.get(step.name)):
        return Term(method.words, _symbol_of_result(step, method.symbol, own.symbol))
    return Term(own.words) if isinstance(step.value, bool) else own


def _symbol_of_result(step: Step, declared: str, own: str) -> str:
    """Return the symbol of a formula's result or a table's cell: its `declared` one, or that of its name."""
    if isinstance(step.value, bool):
        return ""
    if step.symbol == step.part_of or step.symbol.endswith(PRIME):
        return own
    if step.kind == "table":
        return declared if declared and step.name.endswith(f".{step.symbol}") else own
    return declared if letters_of(declared) else ""


def is_of_case(step: Step, check: Check) -> bool:
    """Return True if an input lies in the entry, such as a load case, for which the check is made."""
    return any(f".{name}." in f".{step.name}." for name in (check.case or "").split(" / "))


def case_name(case: str) -> str:
    """Return a load case or a loop's entry as a sentence names it, such as “laden” or no. 2."""
    if case.isdigit():
        return say("numbered", "", case).strip()
    return case if say("numbered", "", "").strip() in case else say("quoted", case)


def range_of(step: Step) -> str:
    """Return the range of an input that has no nominal value, so that the check took one of its ends."""
    is_range = step.kind == "input" and " .. " in (typed := step.about.removeprefix("within ") or step.typed)
    if not is_range or step.name.endswith((".min", ".max")):
        return ""
    return display.pretty_units(typed.replace(" .. ", f" {say('to')} "))


def entry_of(step: Step) -> str:
    """Return the name of the loop's entry for which the step was taken, such as "outer" or "no. 2"."""
    return say("numbered", "", step.entry).strip() if step.entry.isdigit() else step.entry


def with_entry(words: str, step: Step, check: Check) -> str:
    """Return the words, with the step's entry if the same thing is worked out for several."""
    alike = [
        each
        for each in check.trace
        if each.kind == step.kind and (each.name == step.name or (step.symbol and each.symbol == step.symbol))
    ]
    is_one_of_several = len({each.entry for each in alike}) > 1 or (step.inside and step.about)
    where = [entry_of(step)] if step.entry and is_one_of_several else []
    if step.entry and len({_list_of(each, check) for each in alike if each.entry} - {""}) > 1:
        where = [*filter(None, [_list_of(step, check)]), *where]
    if not where:
        return words
    return say("placed", words, ", ".join(where)) if words else ", ".join(where)


def _list_of(step: Step, check: Check) -> str:
    """Return the name of the list whose numbered entry the step is for, which is the one read last."""
    path = ""
    for each in check.trace if step.entry.isdigit() and step.kind == "formula" else ():
        if each.kind == "input" and each.entry == step.entry and "[" in each.name:
            path = each.name.rpartition("[")[0]
        if (each.name, each.substituted, each.entry) == (step.name, step.substituted, step.entry):
            break
    field = field_term(check.terms.fields, path, in_loop=False) if path else None
    return in_sentence(field.words) if field else ""


def _name(step: Step, check: Check) -> Markup:
    term = term_of(step, check)
    return sign(term) if step.symbol or step.kind in ("input", "assumption") else Markup()


def statement(step: Step, check: Check) -> Markup:
    """Return a step as "symbol = value". A range whose symbol means more in this check goes by its words."""
    words, own = term_of(step, check)
    others = (
        (each for each in check.trace if each.kind not in ("input", "condition")) if range_of(step) else ()
    )
    is_shared = any(term_of(each, check).symbol == own and each.value != step.value for each in others)
    return _equal(sign(Term(words)) if is_shared else _name(step, check), value_of(step, check), gap="\u00a0")


def chain(step: Step, check: Check, aliases: Sequence[Step] = ()) -> Markup:
    """Return a step's derivation as "symbol = equation = numbers = result".

    `aliases` are later steps that only rename its value, whose symbols come first. A name that has no symbol
    is left out, as its words stand beside the line.
    """
    glossary, value = _glossary(step, check), value_of(step, check)
    result = Markup("<b>{}</b>").format(value) if value else Markup()
    names = [_name(each, check) for each in (*reversed(aliases), step) if term_of(each, check).symbol]
    name = _equal(*names)
    if not step.stated:
        equation = without_worked_calls(step.equation, check)
        texts = (text for text in (equation, step.substituted) if text and not _NUMBER.fullmatch(text))
        words = term_of(step, check).words
        sides = [_side(text, glossary, words if name else "") for text in texts]
        return _equal(name, *sides, result) + aside(*_notes(step, check))
    method = str(step.equation)
    if is_expression(method) and not method.startswith(f"{step.name}("):
        said = _equal(name, typeset(method, glossary_of(check.terms, in_formula=True), stacked=False), result)
    else:  # its author describes the method in words, or not at all
        described = "" if method.startswith(f"{step.name}(") else sentence(method, glossary)
        said = Markup("<br>").join(filter(None, [_equal(name, result), described]))
    has_numbers = re.search(r"=[(\[-]*\d", step.substituted or "")
    given = phrase("with", _math(arguments(step.substituted or "", glossary))) if has_numbers else ""
    return Markup("<br>").join(
        filter(None, [said, aside(given, *_notes(step, check, after_with=bool(given)))])
    )


def _side(text: str, glossary: Glossary, words: str) -> Markup:
    """Return one side of an equation, or nothing if it would only repeat the words beside the line."""
    term = glossary.named(text) if glossary.field(parsed(text)) else None
    is_repeat = words and term and not term.symbol and words.casefold() in term.words.casefold()
    return Markup() if is_repeat else typeset(text, glossary)


def _math(markup: Markup) -> Markup:
    return Markup('<span class="m">{}</span>').format(markup)


def _notes(step: Step, check: Check, *, after_with: bool = False) -> Iterator[str]:
    """Yield what a reader needs besides the equation: its units, its symbols, or its table's row."""
    glossary, renamed = glossary_of(check.terms), dict(_arguments(step, check))
    if step.in_si:
        yield say("in-si")
    names: dict[str, list[Markup]] = {}
    for name, unit in step.takes:
        own = (
            _parameter(step, name, unit, check)
            if step.stated
            else _glossary(step, check).named(name).symbol or name
        )
        names.setdefault(display.pretty_unit(unit), []).append(_math(symbol(own)))
    if groups := [phrase("in-unit", Markup(", ").join(group), unit) for unit, group in names.items()]:
        yield Markup("; ").join(groups) if after_with else phrase("takes", Markup("; ").join(groups))
    meanings = [
        (symbol(name), typeset(text, glossary, stacked=False))
        for name, text in step.bound
        if name not in renamed
    ]
    if bound := [_math(_equal(*pair, gap="\u00a0")) for pair in meanings if pair[0] != pair[1]]:
        yield phrase("bound", Markup(", ").join(bound))
    if step.kind == "table":
        keys = (pair.partition(" = ") for pair in re.split(r", (?=\w+ = )", step.row or ""))
        said = [_key_of_row(step, key, value, glossary) for key, _, value in keys if key]
        yield phrase("table-row", prose(", ".join(said))) if said else ""
        yield step.source


def _parameter(step: Step, name: str, unit: str, check: Check) -> str:
    """Return the parameter of a stated formula for which the rule's value of this name was put in."""
    call = parsed(step.substituted or "")
    given = {each.arg: getattr(each.value, "value", None) for each in getattr(call, "keywords", ())}
    values = (s for s in check.trace if s.symbol == name and name not in given)
    sizes = [display.converted(s.value, s.unit, unit) for s in values if isinstance(s.value, float)]
    numbers = ((key, value) for key, value in given.items() if isinstance(value, int | float))
    return next((key for key, n in numbers if any(math.isclose(n, s, rel_tol=1e-5) for s in sizes)), name)


def _key_of_row(step: Step, key: str, value: str, glossary: Glossary) -> str:
    """Return one of the keys that picked a table's row, such as "d = 34 mm" or "ends: closed and ground"."""
    declared = glossary.terms.names.get(f"{step.name.partition('.')[0]}.{key}")
    words = in_sentence(declared.words) if declared else glossary.in_words(key)
    if value in ("True", "False"):
        clause = words if declared else in_sentence(glossary.terms.names.get(key, Term("")).words)
        said = clause if value == "True" else opposite(clause)
        return said or say("flag-set" if value == "True" else "flag-unset", clause or words)
    if _NUMBER.fullmatch(value.partition(" ")[0]):
        return f"{key if letters_of(key) else words} = {display.pretty_units(value)}"
    field = glossary.terms.fields.fields.get(key)
    return say("within", words, field.keywords.get(value, value) if field else value)


def _equal(*links: Markup, gap: str = " ") -> Markup:
    return Markup(f"{gap}=\u00a0").join(dict.fromkeys(filter(None, links)))


def value_of(step: Step, check: Check) -> Markup:
    """Return the value as the equations use it, then in its familiar unit if that helps: 0.025 = 2.5 %."""
    text = display.step_value(step)
    if not isinstance(step.value, float):
        return (
            plain(say("yes" if step.value else "no") if isinstance(step.value, bool) else text)
            if text
            else Markup()
        )
    familiar = _familiar_value(step, check) if step.value else ""
    units = {re.sub(r"^[-\d.,e]+ ?", "", each) for each in (text, familiar)}
    is_plain = units <= _DECIMAL and not ("m" in units and abs(step.value) >= _LONG)
    texts = [text, familiar] if familiar and len(units) == 2 and not is_plain else [text]
    return Markup("\u00a0=\u00a0").join(number(each.replace(" ", "\u00a0")) for each in texts)


def _familiar_value(step: Step, check: Check) -> str:
    """Return the value as it was typed (in %, ‰ or mrad) or as the check shows it, or else ""."""
    if _SHARE.fullmatch(step.typed):
        return step.typed
    if check.value is None or step.unit != check.value.unit or isinstance(check.value.value, bool):
        return ""
    shown = display.shown(check)
    low, high = (check.limit.min, check.limit.max) if check.limit else (None, None)
    compared = {low: shown.low, high: shown.high, check.value.value: shown.value}
    return display.with_unit(compared[step.value], shown.unit) if step.value in compared else ""
