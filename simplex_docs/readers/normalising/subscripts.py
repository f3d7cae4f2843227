"""Closes the gap that a PDF leaves before each subscript: `3x 1 + 5x 2`."""

import re

from simplex_docs.readers.normalising.mapping import Normalised

_ADDED = re.compile(r"[-+] ?[0-9./]*+ ?([A-Za-z]) [1-9]")
_SUBSCRIPT = r" ([1-9][0-9]?)(?=[ \t]*+(?:[-+<>=;\n]|[,.](?![0-9])|\Z)| [^\W\d_]{3})"


def joined_subscripts(body: Normalised) -> Normalised:
    """Only for a letter that always has one, from 1 up: a lone `x 2` may be a square."""
    for letter in sorted(set(_ADDED.findall(body.text))):
        alone = rf"{letter}(?<![^\W\d].)"
        if re.search(rf"{alone}(?![^\W\d]|{_SUBSCRIPT})", body.text):
            continue
        spaced = re.compile(alone + _SUBSCRIPT)
        if {"1", "2"} <= set(spaced.findall(body.text)):
            body = body.substitute(spaced, lambda found: found[0].replace(" ", "_"))
    return body
