"""The TOML between two `+++` lines at the top of a problem file."""

import re
from dataclasses import replace

from simplex_docs.prose import ProseError, parse_prose
from simplex_docs.readers.decoding import decode
from simplex_docs.readers.source import Source
from simplex_docs.readers.toml_file import parse_toml

_OPENING = re.compile(r"\s*(\+\+\+)[ \t]*$", re.M)
_CLOSING = re.compile(r"^[ \t]*\+\+\+[ \t]*$", re.M)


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
    table = parse_toml(source, opening.end(), closing.start(), "the front matter")
    title = _checked_prose(source, "title", table.pop("title", None))
    story = _checked_prose(source, "story", table.pop("story", None))
    tags = _checked_tags(source, table.pop("tags", []))
    return replace(source, title=title, story=story, tags=tags, settings=table)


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
