"""Tells the dollar signs that enclose a formula from those that are money."""

import re

_CLOSED = re.compile(r"\$((?:[^$\\\n]++|\\.|\n(?![ \t]*+\n))++)\$", re.DOTALL)
_AMOUNT_AFTER = re.compile(r" ?\.?[0-9]")
_AMOUNT_BEFORE = re.compile(r"(?<=[0-9])|(?<=[0-9]\s)")


def opens_formula(text: str, place: int) -> bool:
    """Whether the single dollar sign at a place is the start of an inline formula."""
    found = _CLOSED.match(text, place)
    if not found or found[1][0] in ")]/":
        return False
    inside, end = found[1], found.end()
    if _AMOUNT_AFTER.match(inside):
        unfinished = inside[-1].isspace() or inside[-1] in "+-=<>(*"
        if unfinished and (_AMOUNT_AFTER.match(text, end) or text[end : end + 1].strip(" \n,.;&")):
            return False
    if "\\" in inside:
        return True
    after_amounts = _AMOUNT_BEFORE.match(text, place) and _AMOUNT_BEFORE.match(text, end - 1)
    return not after_amounts
