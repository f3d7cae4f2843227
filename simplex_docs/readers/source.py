"""An input's text, and messages that point at a place in it."""

import re
from dataclasses import dataclass, field
from typing import Protocol

from simplex_docs.errors import SimplexDocsError

_EXCERPT_WIDTH = 100
_QUOTE_WIDTH = 40


class Citable(Protocol):
    """A source, or a rewriting of one that has offsets of its own."""

    def error_at(self, offset: int, message: str) -> SimplexDocsError: ...

    def quote(self, start: int, end: int) -> str: ...


@dataclass(frozen=True)
class Source:
    name: str
    # The whole input, front matter included, so that an offset is a place in the file.
    text: str
    body_start: int = 0
    title: str | None = None
    story: str | None = None
    tags: tuple[str, ...] = ()
    settings: dict[str, object] = field(default_factory=dict)

    def line_number(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def message_at(self, offset: int, message: str) -> str:
        """`file:line:column: message`."""
        column = offset - self.text.rfind("\n", 0, offset)
        return f"{self.name}:{self.line_number(offset)}:{column}: {message}"

    def error_at(self, offset: int, message: str) -> SimplexDocsError:
        return SimplexDocsError(f"{self.message_at(offset, message)}\n{self._excerpt(offset)}")

    def error(self, message: str) -> SimplexDocsError:
        """An error that has no one place."""
        return SimplexDocsError(f"{self.name}: {message}")

    def error_at_key(self, key: str, message: str) -> SimplexDocsError:
        offset = self.offset_of_key(key)
        return self.error(message) if offset is None else self.error_at(offset, message)

    def offset_of_key(self, key: str) -> int | None:
        """Where the front matter sets a key, or opens a table of that name."""
        pattern = re.compile(rf"""^[ \t\[]*(["']?{re.escape(key)}["']?)[ \t]*[=.\]]""", re.M)
        found = pattern.search(self.text, 0, self.body_start)
        return found.start(1) if found else None

    def quote(self, start: int, end: int) -> str:
        """A stretch of the text as written, short enough to cite in a message."""
        written = " ".join(self.text[start:end].split())
        if len(written) > _QUOTE_WIDTH:
            written = written[:_QUOTE_WIDTH] + "..."
        return f"'{written}'"

    def _excerpt(self, offset: int) -> str:
        line_start = self.text.rfind("\n", 0, offset) + 1
        line_end = self.text.find("\n", offset)
        if line_end < 0:
            line_end = len(self.text)
        start = max(line_start, min(offset - _EXCERPT_WIDTH // 2, line_end - _EXCERPT_WIDTH))
        end = min(line_end, start + _EXCERPT_WIDTH)
        before = "..." if start > line_start else ""
        after = "..." if end < line_end else ""
        # A tab or an invisible character would push the caret out of line.
        shown = "".join(c if c.isprintable() else " " for c in self.text[start:end])
        return f"  {before}{shown}{after}\n  {' ' * (len(before) + offset - start)}^"
