"""Parses an expression into a syntax tree of bounded size. A pack's text is never run as Python code."""

import ast
import re
import warnings
from functools import lru_cache

from checker.packs.expr.node import ExpressionError

MAX_CHARACTERS = 2000
MAX_DEPTH = 40
_TOKEN = re.compile(r"\w+|[^\s,)]")


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > MAX_CHARACTERS:
        raise ExpressionError(f"is longer than {MAX_CHARACTERS} characters. Split it with let.")
    if comma := re.search(r"(?<![\w.])\d+,\d+", re.sub(r"""("|').*?\1""", "", text)):
        raise ExpressionError(
            f'"{comma[0]}" is ambiguous. Write a decimal point, or a space after the comma.'
        )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        if re.search(r"\d\s*(?!(?:and|or|if|else|in|for|not|e)\b|e[-+\d])[A-Za-z%°µ]", text):
            remedy = "A quantity with a unit goes under limits, and is used by its name."
        else:
            remedy = "Write it as in Python, such as a * b <= c."
        raise ExpressionError(f"cannot be read: {getattr(error, 'msg', 'too complex')}. {remedy}") from None
    if len(_TOKEN.findall(text)) < MAX_DEPTH - 2:  # each level takes a word or a sign
        return tree
    level: list[ast.AST] = [tree]
    for _ in range(MAX_DEPTH):
        level = [inner for node in level for inner in ast.iter_child_nodes(node)]
        if not level:
            return tree
    raise ExpressionError(f"is nested deeper than {MAX_DEPTH} levels. Split it with let.")
