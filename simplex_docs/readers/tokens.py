"""What the grammar reads. Each kind of token is one character, so a pattern can match a phrase."""

import re
from array import array
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.passage import Passage


class Kind(StrEnum):
    NUMBER = "9"
    INFINITY = "8"
    NAME = "x"
    TERMS = "T"  # several signed terms in the middle of a sum, taken at once for speed
    PLUS = "+"
    MINUS = "-"
    TIMES = "*"
    OVER = "/"
    POWER = "^"
    OPEN = "("
    CLOSE = ")"
    INEQUALITY = "<"  # <=, >=, < or >
    EQUALS = "="
    ARROW = ">"
    ELLIPSIS = "E"
    SENSE = "M"  # max or min
    SUBJECT_TO = "S"
    ATTRIBUTE = "A"  # free, integer, nonnegative and the like
    SIGNS = "N"  # "non-negativity", which may be a heading or a condition
    ALL = "L"  # "all variables"
    FOR = "V"  # "for", "for all"
    RANGE = "R"  # i = 1, ..., 3
    INTERVAL = "I"  # the "in" of `x in [0, 5]`
    FILLER = "f"  # "where", "are"
    AND = "&"
    COMMA = ","
    COLON = ":"
    SEMICOLON = ";"  # also a brace round a system
    FULL_STOP = "."
    NEWLINE = "n"
    OTHER = "?"
    LABEL = "l"  # a word of a label that has no colon
    ASIDE = "_"  # part of a title, a remark, a unit or an equation number
    END = "z"


# Classes of kinds, for patterns.
WORD = "[x8MSANLVf&]"
ENDING = "[,;.n&_SVz]"

_REMEDIES = {
    "!=": "A linear program has only the relations <=, >= and =.",
    "<>": "A linear program has only the relations <=, >= and =.",
    "...": "Write out every term.",
    ".": "Write a decimal as 2.0, and a product as 2*x.",
    "%": "Write a percentage as a decimal (0.05), and start a comment with '#'.",
    "|": "An absolute value is not linear: write |x| <= 3 as -3 <= x <= 3.",
    "{": "Group terms with round brackets, and write a subscript as x1, x_1 or x_{1}.",
}


class Token(NamedTuple):
    kind: Kind
    # The normal spelling; `start` and `end` lead back to what was written.
    text: str
    start: int
    end: int


class Tokens:
    """A text's tokens, stored in columns since there may be millions."""

    def __init__(self, passage: Passage) -> None:
        self.passage = passage
        self.kinds: list[Kind] = []
        self.texts: list[str] = []
        self.starts = array("i")
        self.ends = array("i")
        # The languages whose keywords appear.
        self.languages: set[str] = set()
        # A comma between digits that was taken to separate two constraints.
        self.tight_comma: Token | None = None

    def add(self, kind: Kind, text: str, start: int, end: int) -> None:
        self.kinds.append(kind)
        self.texts.append(text)
        self.starts.append(start)
        self.ends.append(end)

    def __getitem__(self, index: int) -> Token:
        return Token(self.kinds[index], self.texts[index], self.starts[index], self.ends[index])

    def between(self, first: int, stop: int) -> list[Token]:
        return [self[index] for index in range(first, stop)]

    def shape(self) -> str:
        return "".join(self.kinds)

    def find(self, pattern: re.Pattern[str]) -> Iterator[re.Match[str]]:
        return pattern.finditer(self.shape())

    def mark(self, first: int, stop: int, kind: Kind = Kind.ASIDE) -> None:
        self.kinds[first:stop] = [kind] * (stop - first)

    def written(self, index: int) -> str:
        return self.passage.text[self.starts[index] : self.ends[index]]

    def touches_previous(self, index: int) -> bool:
        return self.ends[index - 1] == self.starts[index]

    def stands_apart(self, index: int) -> bool:
        return self.passage.is_wide_gap(self.ends[index - 1], self.starts[index])


class Cursor:
    """Walks over tokens that begin with a NEWLINE and finish with END."""

    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.passage = tokens.passage
        self._shape = tokens.shape()
        self.move_to(1)

    def move_to(self, index: int) -> None:
        self.index = index
        self.previous, self.current = self.tokens[index - 1], self.tokens[index]

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self._shape, self.index)

    def peek(self, distance: int) -> Token:
        return self.tokens[min(self.index + distance, len(self._shape) - 1)]

    def at(self, *kinds: Kind) -> bool:
        return self.current.kind in kinds

    def take(self) -> Token:
        self.previous = self.current
        self.index += self.current.kind is not Kind.END
        self.current = self.tokens[self.index]
        return self.previous

    def accept(self, *kinds: Kind) -> Token | None:
        return self.take() if self.current.kind in kinds else None

    def skip(self, *kinds: Kind) -> None:
        while self.current.kind in kinds:
            self.take()

    def quote(self, token: Token) -> str:
        return self.passage.quote(token.start, token.end)

    def error(self, token: Token, message: str) -> SimplexDocsError:
        return self.passage.error_at(token.start, message)

    def unexpected(self, message: str) -> SimplexDocsError:
        """An error at the current token, with a better message if it has no meaning anywhere."""
        token = self.current
        if token.kind in (Kind.OTHER, Kind.ELLIPSIS):
            remedy = _REMEDIES.get(token.text, "Remove it, or start a comment with '#'.")
            # Many characters look like an ASCII sign, or like nothing at all.
            code = "" if token.text.isascii() else f" (U+{ord(token.text[0]):04X})"
            message = f"cannot read '{token.text}'{code} here. {remedy}"
        return self.error(token, message)
