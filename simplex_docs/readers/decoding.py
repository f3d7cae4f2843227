"""Bytes to text whose lines all end in a line feed."""

import codecs
import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_MEGABYTES
from simplex_docs.readers.source import Source

# Every break that an editor may show: one that we missed would let a comment swallow a line.
_LINE_END = re.compile("\r\n?|[\v\f\x85\u2028\u2029]")
_NEVER_IN_TEXT = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_NOT_TEXT = "this is not a plain text file. Save the problem as plain text, in UTF-8."


def decode(content: bytes | str, name: str) -> str:
    if len(content) > MAX_MEGABYTES * 2**20:
        raise SimplexDocsError(f"{name}: the input is larger than the limit of {MAX_MEGABYTES} MB.")
    text = _tidy(content if isinstance(content, str) else _from_utf8(content, name))
    if found := _NEVER_IN_TEXT.search(text):
        cause = f"found the control character U+{ord(found[0]):04X}, so {_NOT_TEXT}"
        raise Source(name, text).error_at(found.start(), cause)
    return text


def _from_utf8(content: bytes, name: str) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raise SimplexDocsError(f"{name}: the file is in UTF-16. Save it as UTF-8.")
    if b"\0" in content:
        raise SimplexDocsError(f"{name}: {_NOT_TEXT}")
    try:
        return content.decode()
    except UnicodeDecodeError as error:
        source = Source(name, _tidy(content.decode(errors="replace")))
        offset = len(_tidy(content[: error.start].decode()))
        raise source.error_at(offset, "this is not UTF-8. Save the file as UTF-8.") from None


def _tidy(text: str) -> str:
    return _LINE_END.sub("\n", text.removeprefix("\ufeff"))
