"""TOML, as a whole file or as front matter, with errors that point at their place."""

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
    return replace(source, settings=parse_toml(source, 0, len(text), "this"))


def parse_toml(source: Source, start: int, end: int, subject: str) -> dict[str, object]:
    """The table in a stretch of a source. `subject` is what a message calls that stretch."""
    text = source.text[start:end]
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        report = _REPORT.fullmatch(str(error))
    except (RecursionError, ValueError):
        raise source.error_at(start, "a value is too long or too deeply nested.") from None
    assert report, "the pattern matches any text"
    cause, line, column = report.groups()
    offset = len(text.rstrip())
    if line:
        offset = sum(len(above) + 1 for above in text.split("\n")[: int(line) - 1])
        offset += int(column) - 1
    remedy = 'Write one key = "value" on each line.'
    if "\\" in cause:
        remedy = r"Put text with backslashes in single quotes, as in 'Let \(x\) be ...'."
    raise source.error_at(start + offset, f"{subject} is not valid TOML: {cause}. {remedy}")
