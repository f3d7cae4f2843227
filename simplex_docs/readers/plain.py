"""The plain syntax: its words and signs, as tokens."""

import re
import unicodedata
from collections.abc import Iterator

from simplex_docs.readers.source import Source
from simplex_docs.readers.tokens import Kind, Token

_SPELLINGS: dict[tuple[Kind, str], str] = {
    (Kind.SENSE, "max"): "max maximize maximise",
    (Kind.SENSE, "min"): "min minimize minimise",
    (Kind.SUBJECT_TO, "st"): "st",
    (Kind.ATTRIBUTE, "free"): "free",
    (Kind.ATTRIBUTE, "integer"): "integer integers int",
    (Kind.ATTRIBUTE, "binary"): "binary bin",
    (Kind.AND, "and"): "and",
    (Kind.RELATION, "<="): "<= =< ≤",
    (Kind.RELATION, ">="): ">= => ≥",
    (Kind.RELATION, "="): "= ==",
    (Kind.RELATION, "<"): "<",
    (Kind.RELATION, ">"): ">",
    (Kind.PLUS, "+"): "+",
    (Kind.MINUS, "-"): "- −",
    (Kind.TIMES, "*"): "*",
    (Kind.OVER, "/"): "/",
    (Kind.POWER, "^"): "^ ** ² ³",
    (Kind.OPEN, "("): "(",
    (Kind.CLOSE, ")"): ")",
    (Kind.COMMA, ","): ",",
    (Kind.COLON, ":"): ":",
    (Kind.STOP, ";"): ";",
}
_MEANINGS = {word: meaning for meaning, words in _SPELLINGS.items() for word in words.split()}
_PATTERN_KINDS = {
    "number": Kind.NUMBER,
    "subject_to": Kind.SUBJECT_TO,
    "full_stop": Kind.STOP,
    "newline": Kind.NEWLINE,
}
_TOKEN = re.compile(
    r"""
    [^\S\n]*+ (?:\#.*+)?+
    (?: (?P<newline>    \n | \Z )
      | (?P<number>     (?: [0-9]++ (?:\.[0-9]++)? | \.[0-9]++ ) (?:[eE][-+]?[0-9]++)? )
      | (?P<subject_to> (?i: (?:subject[^\S\n]++to | such[^\S\n]++that)\b | s\.\ ?t\b\.? ) )
      | (?P<word>       [^\W\d_²³] [^\W²³]*+ (?: (?<=_)\{[A-Za-z0-9]++\} )? )
      | (?P<full_stop>  \. (?=[^\S\n]*+(?:[\n\#]|\Z)) )
      | (?P<sign>       <= | >= | =< | => | == | <> | != | \*\* | \.\.\. | . )
    )
    """,
    re.VERBOSE,
)
_AFTER_A_COMMA = re.compile(r",[0-9]")

_NOT_EQUAL = "A linear program has only the relations <=, >= and =."
_ELLIPSIS = "Write out every term or variable."
_BRACKETS = "Group terms with round brackets, and write a subscript as x1, x_1 or x_{1}."
_REMEDIES = {
    "!=": _NOT_EQUAL,
    "<>": _NOT_EQUAL,
    "≠": _NOT_EQUAL,
    "...": _ELLIPSIS,
    "…": _ELLIPSIS,
    "[": _BRACKETS,
    "{": _BRACKETS,
    ".": "Write a decimal as 2.0, and number a constraint as '2: ...'.",
    "%": "Write a percentage as a decimal (0.05), and start a comment with '#'.",
    "$": "Leave out currency signs and LaTeX.",
    "\\": "Write plain text, such as <= and 3/4, rather than LaTeX.",
    "|": "An absolute value is not linear: write |x| <= 3 as -3 <= x <= 3.",
}


def tokenize(source: Source) -> Iterator[Token]:
    for found in _TOKEN.finditer(source.text, source.body_start):
        group = found.lastgroup or ""
        text = found[group]
        start, end = found.span(group)
        if group == "number" and _AFTER_A_COMMA.match(source.text, end):
            raise source.error_at(
                end,
                "a comma between digits is ambiguous. Write 1200 for 1,200 and 1.5 for 1,5; "
                "between two constraints, put a space after the comma.",
            )
        if group in _PATTERN_KINDS:
            yield Token(_PATTERN_KINDS[group], text, start, end)
        elif meaning := _MEANINGS.get(text.lower()):
            yield Token(*meaning, start, end)
        elif group == "word":
            yield Token(Kind.NAME, text, start, end)
        else:
            remedy = _REMEDIES.get(text, "Remove it, or start a comment with '#'.")
            raise source.error_at(start, f"cannot read {_describe(text)} here. {remedy}")


def _describe(sign: str) -> str:
    if sign.isascii() and sign.isprintable():
        return f"'{sign}'"
    # Many look like an ASCII sign, or like nothing at all.
    return f"the character U+{ord(sign):04X} ({unicodedata.name(sign, 'unnamed').lower()})"
