"""Moves through LaTeX source, and over the arguments that are not read."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.normalising.mapping import Normalised

_SPACE = re.compile(r"\s*+")
_STAR = re.compile(r"\*")
_OPTIONS = re.compile(r"\*?(?:\s*+\[[^\[\]]*+\])*+\s*+")
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_ONE_TOKEN = re.compile(r"\\[A-Za-z]++|[^\s{}\\]")
_SUBSCRIPT_MARK = re.compile(r"(?:\s|\\limits)*+_")


class Scanner:
    def __init__(self, body: Normalised) -> None:
        self.body = body
        self.text = body.text
        self.place = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.place):
            self.place = found.end()
        return found

    def take_subscript_mark(self) -> re.Match[str] | None:
        return self.take(_SUBSCRIPT_MARK)

    def skip_space(self) -> None:
        self.take(_SPACE)

    def skip_star(self) -> None:
        self.take(_STAR)

    def skip_arguments(self, count: int, command_start: int) -> None:
        for _ in range(count):
            self.take(_OPTIONS)
            if self.text.startswith("{", self.place):
                self._skip_group()
            elif not self.take(_ONE_TOKEN):
                raise self.missing_argument(command_start)

    def missing_argument(self, command_start: int) -> SimplexDocsError:
        return self.body.error_at(command_start, "an argument is missing. Give it in braces.")

    def _skip_group(self) -> None:
        depth = 0
        for found in _BRACE.finditer(self.text, self.place):
            depth += (found[0] == "{") - (found[0] == "}")
            if not depth:
                self.place = found.end()
                return
        raise self.body.error_at(self.place, "this is never closed. Add the missing }.")
