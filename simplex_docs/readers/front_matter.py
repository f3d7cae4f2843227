"""The TOML between two `+++` lines at the top of a problem file."""

import re
import tomllib
from dataclasses import replace

from simplex_docs.errors import SimplexDocsError
from simplex_docs.prose import ProseError, parse_prose
from simplex_docs.readers.decoding import decode
from simplex_docs.readers.source import Source

_OPENING = re.compile(r"\s*(\+\+\+)[ \t]*$", re.M)
_CLOSING = re.compile(r"^[ \t]*\+\+\+[ \t]*$", re.M)
# Before Python 3.14, tomllib gives the place only in its message.
_TOML_PLACE = re.compile(r" \(at (?:line (\d+), column (\d+)|end of document)\)$")


def load_source(content: bytes | str, name: str) -> Source:
    """Decode an input and read its front matter. `name` is what messages call it."""
    source = Source(name, decode(content, name))
    opening = _OPENING.match(source.text)
    if not opening:
        return source
    closing = _CLOSING.search(source.text, opening.end())
    if not closing:
        raise source.error_at(
            opening.start(1), "the front matter is never closed. End it with a line '+++'."
        )
    source = replace(source, body_start=closing.end())
    table = _parse_toml(source, opening.end(), closing.start())
    title = _checked_prose(source, "title", table.pop("title", None))
    story = _checked_prose(source, "story", table.pop("story", None))
    tags = _checked_tags(source, table.pop("tags", []))
    return replace(source, title=title, story=story, tags=tags, settings=table)


def _parse_toml(source: Source, start: int, end: int) -> dict[str, object]:
    try:
        return tomllib.loads(source.text[start:end])
    except tomllib.TOMLDecodeError as error:
        raise _toml_error(source, start, end, str(error)) from None
    except (RecursionError, ValueError):
        raise source.error_at(
            start, "a value in the front matter is too long or too deeply nested."
        ) from None


def _toml_error(source: Source, start: int, end: int, report: str) -> SimplexDocsError:
    offset = end
    if (place := _TOML_PLACE.search(report)) and place[1]:
        earlier_lines = source.text[start:end].split("\n")[: int(place[1]) - 1]
        offset = start + sum(len(line) + 1 for line in earlier_lines) + int(place[2]) - 1
    cause = _TOML_PLACE.sub("", report)
    if "\\" in cause:
        remedy = r"Put text with backslashes in single quotes: story = 'Let \(x\) be ...'."
    else:
        remedy = 'Write one key = "value" on each line.'
    return source.error_at(offset, f"the front matter is not valid TOML: {cause}. {remedy}")


def _checked_prose(source: Source, key: str, value: object) -> str | None:
    if value is None:
        return None
    if not isinstance(value, str):
        raise source.error_at_key(key, f"the {key} must be text in quotes: {key} = '...'.")
    try:
        parse_prose(value)
    except ProseError as error:
        message = f"in the {key}: {error}"
        offset = source.text.find(error.excerpt, source.offset_of_key(key), source.body_start)
        # TOML escapes can make the text differ from what the file shows.
        if offset < 0:
            raise source.error_at_key(key, message) from None
        raise source.error_at(offset, message) from None
    return value


def _checked_tags(source: Source, value: object) -> tuple[str, ...]:
    if not isinstance(value, list) or not all(isinstance(tag, str) for tag in value):
        raise source.error_at_key("tags", 'the tags must be a list of texts: tags = ["week 3"].')
    return tuple(value)
