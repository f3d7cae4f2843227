"""One table of the exam file, whose values are checked and whose errors name their line."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from simplex_docs.errors import SimplexDocsError, suggestion
from simplex_docs.prose import ProseError, parse_prose
from simplex_docs.readers import Source
from simplex_docs.view.grid import Runs

_STRING_OR_COMMENT = re.compile(
    r"'''.*?'{3,5}|" r'"""(?:\\.|[^\\])*?"{3,5}|' r"'[^'\n]*'|" r'"(?:\\.|[^"\\\n])*"|#[^\n]*', re.S
)
_QUESTION = re.compile(r"^[ \t]*\[\[[ \t]*question[ \t]*\]\]", re.M)


@dataclass(frozen=True)
class Table:
    values: Mapping[str, object]
    source: Source
    # The table's own text with strings and comments blanked, and its offset in the file.
    outline: str
    start: int = 0

    def error(self, key: str, message: str) -> SimplexDocsError:
        """Points at the key, or else at the start of the table."""
        found = re.search(rf"(?<![\w-]){re.escape(key)}[ \t]*[=.\]]", self.outline) if key else None
        return self.source.error_at(self.start + (found.start() if found else 0), message)

    def allow_only(self, keys: Iterable[str]) -> None:
        known = list(keys)
        for key in self.values:
            if key.replace("_", "-") not in known:
                raise self.error(key, f"there is no key '{key}' here. {suggestion(key, known)}")

    def one_of(self, *keys: str) -> str:
        given = [key for key in keys if key in self.values]
        choices = f"{', '.join(keys[:-1])} or {keys[-1]}"
        if not given:
            raise self.error("", f"give one of {choices}.")
        if len(given) > 1:
            raise self.error(given[1], f"give only one of {choices}.")
        return given[0]

    def text(self, key: str) -> str:
        value = self.values.get(key, "")
        if not isinstance(value, str):
            raise self.error(key, f"{key} must be text in quotes.")
        return value

    def word(self, key: str) -> str:
        """Text or a whole number, which mean the same."""
        value = self.values.get(key, "")
        if type(value) not in (str, int):
            raise self.error(key, f"{key} must be a whole number, or text in quotes.")
        return str(value)

    def prose(self, key: str) -> tuple[Runs, ...]:
        try:
            return parse_prose(self.text(key))
        except ProseError as error:
            raise self.error(key, f"in {key}: {error}") from None

    def line(self, key: str) -> Runs:
        paragraphs = self.prose(key)
        if len(paragraphs) > 1:
            raise self.error(key, f"{key} must be one line.")
        return paragraphs[0] if paragraphs else ()

    def path(self, key: str) -> Path:
        name = self.text(key)
        if not name or "\0" in name:
            raise self.error(key, f"{key} must name a file.")
        if name.startswith("~/"):
            return Path.home() / name[2:]
        return Path(self.source.name).parent / name

    def whole(self, key: str, least: int, most: int, default: int = 0) -> int:
        value = self.values.get(key, default)
        if type(value) is not int or not least <= value <= most:
            raise self.error(key, f"{key} must be a whole number from {least} to {most:,}.")
        return value

    def hundredths(self, key: str, most: int) -> Fraction:
        value = self.values.get(key)
        if isinstance(value, int | float) and not isinstance(value, bool) and 0 < value <= most:
            number = Fraction(str(value))
            if 100 % number.denominator == 0:
                return number
        raise self.error(
            key, f"give {key} as a number from 0.01 to {most:,}, such as {key} = 10 or {key} = 7.5."
        )


def split_tables(source: Source) -> tuple[Table, list[Table]]:
    """The top of the file, and each question."""
    outline = _STRING_OR_COMMENT.sub(lambda match: " " * len(match[0]), source.text)
    top = Table(source.settings, source, outline)
    questions = source.settings.get("question", [])
    if not isinstance(questions, list) or not all(isinstance(q, dict) for q in questions):
        raise top.error("question", "begin each question with [[question]], in double brackets.")
    starts = [match.start() for match in _QUESTION.finditer(outline)]
    if len(starts) != len(questions):
        # Inline tables have no headers to tell them apart by.
        return top, [Table(values, source, outline) for values in questions]
    spans = zip(questions, starts, [*starts[1:], None], strict=False)
    return top, [Table(values, source, outline[start:end], start) for values, start, end in spans]
