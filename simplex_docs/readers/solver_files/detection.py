"""Which solvers' formats a text has the outline of, found without reading it."""

import re
from typing import NamedTuple

from simplex_docs.readers.source import Source

SENSE = r"(?:max|min)(?:imi[sz]e|imum)?\b"

_MPS_ROWS = r"^[ \t]*+rows[ \t]*+\n(?:\s++|\*.*+)*+(?:[nleg][ \t]|columns\b)"
_MPS_START = r"(?:\s++|\*.*+)*+(?:name|rows|objsense|objname)\b"

_BEFORE_LP_SOLVE = r"(?:\s++|//.*+|/\*(?s:.*?)\*/)*+"
_LP_SOLVE_SECTION = r";\s*+(?:sos[12]?|sec|sin)\s++\w"
_ANY_SENSE = r"\b(?:m[aá]x|m[ií]n|massim|макс|мин)"

_BEFORE_CPLEX = r"(?:\s++|\\.*+)*+"
_CPLEX_BANNER = r"\s*+\\(?:[ *]|problem|encoding)"
_CPLEX_SECTION = r"^[ \t]*+(?:bounds?|gen(?:erals?)?|binar(?:y|ies)|integers?)[ \t]*+$"
_END = r"(?<!\S)end(?![^\s!\\])"

_BEFORE_LINDO = r"(?:\s++|!.*+|title\b.*+)*+"
_LINDO_MARK = rf"^[ \t]*+!|{_END}(?:\s++|!.*+)++(?:free|gin|int|inte|slb|sub|title|qcp)[ \t]"


class Candidate(NamedTuple):
    input_format: str
    # Whether the text bears a mark of the format that typed text would not.
    marked: bool


def candidates(source: Source) -> list[Candidate]:
    text = source.text[source.body_start :]

    def starts(pattern: str) -> bool:
        return re.match(pattern, text, re.I) is not None

    def holds(pattern: str) -> bool:
        return re.search(pattern, text, re.I | re.M) is not None

    if starts(_MPS_START) and holds(_MPS_ROWS):
        return [Candidate("mps", True)]
    found = []
    if ";" in text:
        if starts(rf"{_BEFORE_LP_SOLVE}{SENSE}\s*+:"):
            found.append(Candidate("lp-solve", "/*" in text or holds(_LP_SOLVE_SECTION)))
        elif starts(rf"{_BEFORE_LP_SOLVE}[^;<>=]*+;") and not holds(_ANY_SENSE):
            found.append(Candidate("lp-solve", starts(r"\s*+/\*")))
    if starts(_BEFORE_CPLEX + SENSE):
        if starts(_CPLEX_BANNER) or (holds(_END) and holds(_CPLEX_SECTION)):
            found.append(Candidate("cplex", True))
        elif holds(rf"{_END}|(?<!\S)bounds\s"):
            found.append(Candidate("cplex", False))
    if starts(_BEFORE_LINDO + SENSE) and (holds(_END) or starts(r"\s*+!")):
        found.append(Candidate("lindo", holds(_LINDO_MARK)))
    return [each for each in found if each.marked][:1] or found
