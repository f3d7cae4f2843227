"""What the grammar reads, whichever syntax it was written in."""

from collections import deque
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.source import Source


class Kind(Enum):
    NUMBER = auto()
    NAME = auto()
    PLUS = auto()
    MINUS = auto()
    TIMES = auto()
    OVER = auto()
    POWER = auto()
    OPEN = auto()
    CLOSE = auto()
    RELATION = auto()  # <=, >=, =, < or >
    SENSE = auto()  # max or min
    SUBJECT_TO = auto()
    ATTRIBUTE = auto()  # free, integer or binary
    AND = auto()
    COMMA = auto()
    COLON = auto()
    STOP = auto()  # a semicolon, or a full stop that ends a line
    NEWLINE = auto()
    END = auto()


class Token(NamedTuple):
    kind: Kind
    # The normal spelling; `start` and `end` lead back to what was written.
    text: str
    start: int
    end: int


class Cursor:
    """Walks over tokens as they are made, so that a limit is met before the rest is read."""

    def __init__(self, source: Source, tokens: Iterator[Token]) -> None:
        self.source = source
        self._tokens = tokens
        self._ahead: deque[Token] = deque()
        self._end = Token(Kind.END, "", len(source.text), len(source.text))
        self.previous = Token(Kind.NEWLINE, "", source.body_start, source.body_start)
        self.current = next(tokens, self._end)

    def peek(self, distance: int) -> Token:
        while len(self._ahead) < distance:
            self._ahead.append(next(self._tokens, self._end))
        return self._ahead[distance - 1] if distance else self.current

    def at(self, *kinds: Kind) -> bool:
        return self.current.kind in kinds

    def take(self) -> Token:
        self.previous = self.current
        self.current = self._ahead.popleft() if self._ahead else next(self._tokens, self._end)
        return self.previous

    def accept(self, *kinds: Kind) -> Token | None:
        return self.take() if self.current.kind in kinds else None

    def skip(self, *kinds: Kind) -> None:
        while self.current.kind in kinds:
            self.take()

    def quote(self, token: Token) -> str:
        return self.source.quote(token.start, token.end)

    def error(self, token: Token, message: str) -> SimplexDocsError:
        return self.source.error_at(token.start, message)
