"""Estimates how wide a formula will be set, in ems, so that tables can be split to fit."""

import re

from simplex_docs.memo import remembered
from simplex_docs.view.symbols import expand_literals

_FRACTION = re.compile(r"\\frac\{(\d+)\}\{(\d+)\}")
_SCRIPT = re.compile(r"[_^](\{[^{}]*\}|.)")
_UNSEEN = re.compile(r"\\(math[a-z]+|big[lr]|allowbreak|bar|,)|[{} ]")
_COMMAND = re.compile(r"\\[a-zA-Z]+")
CHARACTER, _SMALL_CHARACTER, _OPERATOR_EXTRA = 0.52, 0.4, 0.6


@remembered
def em_width(tex: str) -> float:
    tex = expand_literals(tex, lambda text: "n" * len(text))
    fractions = _FRACTION.findall(tex)
    tex = _UNSEEN.sub(lambda match: match[0] if match[0] in "{}" else "", _FRACTION.sub("", tex))
    scripts = _SCRIPT.findall(tex)
    rest = _COMMAND.sub("=", _UNSEEN.sub("", _SCRIPT.sub("", tex)))
    small = sum(max(map(len, pair)) + 0.6 for pair in fractions)
    small += sum(len(script.strip("{}")) for script in scripts)
    operators = sum(map(rest.count, "+-=")) - 0.55 * rest.startswith("-")
    return len(rest) * CHARACTER + small * _SMALL_CHARACTER + operators * _OPERATOR_EXTRA
