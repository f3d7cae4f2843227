"""The typed text that the grammar reads, and messages that point back into the file."""

import re
from collections import Counter
from functools import cached_property

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.normalising import normalise
from simplex_docs.readers.source import Source

NAME = r"[^\W\d_]\w*+(?:(?<=_)\{[\w ,.]++\}|\[\w++(?:, ?\w++)*+\])?(?:'\w*+)*+"

# The sign in "Problem #3" and "Constraint #1: x <= 4" starts no comment.
_NUMBER_SIGN = re.compile(r"^([ \t]*+[^\W\d_]{4,}+ ?)#(?=[0-9])", re.M)
_COMMENT = re.compile("#.*")
_COEFFICIENT = r"[ \t]*+[0-9.,/]*+[ \t]*+"
_OPERAND = re.compile(
    rf"[-+*](?<![^\W\d]-){_COEFFICIENT}({NAME})(?![ \t]*+\w)"
    rf"|[0-9](?<![^\W\d][0-9])(?:({NAME})(?=[ \t]*+[-+<>=])"
    rf"|(?<![= ]0)[ \t]++({NAME})(?=[ \t]*+[+<>=]))"
    rf"|[ \n:=]({NAME})(?=[ \t]*+\+)"
)
_WORD = re.compile(r"\w+")
_WIDE_GAP = re.compile(r"\s*\t\s*|\s{2,}|.*(?:quad|&\s*\\text).*")


class Passage:
    """Offsets count in `text`, which is the source normalised and without its comments."""

    def __init__(self, source: Source) -> None:
        body = normalise(source)
        self.source = source
        self.origin = body.origin
        self.text = body.text
        if "#" in self.text:
            self.text = _NUMBER_SIGN.sub(r"\1 ", self.text)
            self.text = _COMMENT.sub(lambda found: " " * len(found[0]), self.text)

    @cached_property
    def operands(self) -> frozenset[str]:
        """Words that stand in a sum somewhere, and so are variables whatever else they mean."""
        return frozenset("".join(groups) for groups in set(_OPERAND.findall(self.text)))

    @cached_property
    def word_counts(self) -> Counter[str]:
        return Counter(re.findall(r"[^\W\d_]\w*+", self.text))

    def error_at(self, offset: int, message: str) -> SimplexDocsError:
        return self.source.error_at(self.origin(offset), message)

    def error_after(self, end: int, message: str) -> SimplexDocsError:
        end = len(self.text[:end].rstrip())
        return self.source.error_at(self._origin_of_end(end), message)

    def message_at(self, offset: int, message: str) -> str:
        return self.source.message_at(self.origin(offset), message)

    def line_number(self, offset: int) -> int:
        return self.source.line_number(self.origin(offset))

    def shares_line(self, earlier: int, later: int) -> bool:
        return self.text.find("\n", earlier, later) < 0

    def quote(self, start: int, end: int) -> str:
        return Source("", self.text).quote(start, end)

    def wording(self, start: int, end: int) -> str:
        """A label or a title, with its own dashes and quotation marks but without markup."""
        written = self.source.text[self.origin(start) : self._origin_of_end(end)]
        plain = self.text[start:end]
        if re.search(r"[\\${}*&`<]", written) or _WORD.findall(written) != _WORD.findall(plain):
            written = plain
        return " ".join(written.split())

    def is_wide_gap(self, end: int, start: int) -> bool:
        """Whether two tokens are set apart as columns are, and not as factors."""
        place = self.origin(start)
        written = self.source.text[self._origin_of_end(end) : place]
        return bool(_WIDE_GAP.fullmatch(written)) or self.source.text.startswith("\\tag", place)

    def _origin_of_end(self, end: int) -> int:
        return self.origin(end - 1) + 1 if end else self.origin(0)
