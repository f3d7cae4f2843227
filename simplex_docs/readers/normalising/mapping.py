"""Rewritten text that remembers where each of its characters came from."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.source import Source


@dataclass(frozen=True)
class Normalised:
    source: Source
    text: str
    # The place in `source.text` of an offset in `text`, or of its end.
    origin: Callable[[int], int]

    @classmethod
    def body_of(cls, source: Source) -> "Normalised":
        start = source.body_start
        return cls(source, source.text[start:], lambda offset: start + offset)

    def error_at(self, offset: int, message: str) -> SimplexDocsError:
        return self.source.error_at(self.origin(offset), message)

    def holds(self, *marks: str) -> bool:
        return any(mark in self.text for mark in marks)

    def substitute(
        self, pattern: re.Pattern[str], replace: Callable[[re.Match[str]], str]
    ) -> "Normalised":
        result, done = Rewrite(self), 0
        for found in pattern.finditer(self.text):
            if (replacement := replace(found)) != found[0]:
                result.add(self.text[done : found.start()], done)
                result.add(replacement, found.start(), aligned=len(replacement) == len(found[0]))
                done = found.end()
        if not done:
            return self
        result.add(self.text[done:], done)
        return result.finish()


class Rewrite:
    """Collects pieces of a new text, each with its place in the old one."""

    def __init__(self, old: Normalised) -> None:
        self._old = old
        self._pieces: list[str] = []
        self._length = 0
        self._starts = array("q")
        self._places = array("q")
        self._copied = bytearray()

    def add(self, piece: str, place: int, *, aligned: bool = False) -> None:
        """A piece maps letter by letter if it is a copy or `aligned`, else wholly to `place`."""
        if piece:
            self._pieces.append(piece)
            self._starts.append(self._length)
            self._places.append(place)
            self._copied.append(aligned or self._old.text.startswith(piece, place))
            self._length += len(piece)

    def finish(self) -> Normalised:
        old, length = self._old, self._length
        starts, places, copied = self._starts, self._places, self._copied

        def origin(offset: int) -> int:
            if offset >= length:
                return old.origin(len(old.text))
            piece = bisect_right(starts, offset) - 1
            return old.origin(places[piece] + (offset - starts[piece]) * copied[piece])

        return Normalised(old.source, "".join(self._pieces), origin)
