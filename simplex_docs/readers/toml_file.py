"""A file that is TOML from top to bottom."""

import re
import tomllib
from dataclasses import replace

from simplex_docs.readers.decoding import decode
from simplex_docs.readers.source import Source

# Before Python 3.14, tomllib gives the place only in its message.
_REPORT = re.compile(r"(.*?)(?: \(at (?:line (\d+), column (\d+)|end of document)\))?", re.S)


def load_toml(content: bytes | str, name: str) -> Source:
    """A source that is all settings, so that an error can point at any of its keys."""
    text = decode(content, name)
    source = Source(name, text, body_start=len(text))
    try:
        return replace(source, settings=tomllib.loads(text))
    except tomllib.TOMLDecodeError as error:
        report = _REPORT.fullmatch(str(error))
    except (RecursionError, ValueError):
        raise source.error("a value is too long or too deeply nested.") from None
    assert report, "the pattern matches any text"
    cause, line, column = report.groups()
    offset = len(text.rstrip())
    if line:
        offset = sum(len(above) + 1 for above in text.split("\n")[: int(line) - 1])
        offset += int(column) - 1
    remedy = 'Write one key = "value" on each line.'
    if "\\" in cause:
        remedy = "Put text with backslashes in single quotes."
    raise source.error_at(offset, f"this is not valid TOML: {cause}. {remedy}")
