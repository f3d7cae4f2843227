"""The fields of a line of MPS: found by their columns if fixed, and by spaces if free."""

import re
from collections.abc import Container
from typing import TypeAlias

from simplex_docs.readers.source import Source

# The text, and its offset in the file.
Field: TypeAlias = tuple[str, int]

_WORD = re.compile(r"\S+")
_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = (0, 3, 12, 13, 22, 23, 36, 37, 38, 47, 48)
_WIDTH = _FIELDS[-1][1]
_COMMENT_COLUMNS = (_FIELDS[2][0], _FIELDS[4][0])


def words(line: str, start: int) -> list[Field]:
    return [(word[0], start + word.start()) for word in _WORD.finditer(line)]


def free_fields(line: str, start: int, *names: Container[str]) -> list[Field]:
    """The words, up to a comment. One of `names` starts no comment, however it is spelt."""
    fields = words(line, start)
    if "$" in line or "*" in line:
        for index, (text, _) in enumerate(fields[2:], 2):
            if text[0] in "$*" and not any(text in known for known in names):
                return fields[:index]
    return fields


def fixed_fields(source: Source, line: str, start: int, *names: Container[str]) -> list[Field]:
    """The six fields, blank ones too."""
    for column in _COMMENT_COLUMNS:
        text = line[column : column + 8].strip()
        if line.startswith("$", column) and not any(text in known for known in names):
            line = line[:column]
    padded = line.ljust(_WIDTH)
    stray = [column for column in _GAPS if padded[column] != " "]
    if "\t" in line:
        stray.append(line.index("\t"))
    if beyond := _WORD.search(line, _WIDTH):
        stray.append(beyond.start())
    if stray:
        raise source.error_at(
            start + min(stray),
            "this is outside the fields of fixed MPS, which are in columns 2-3, 5-12, 15-22, "
            "25-36, 40-47 and 50-61, without tabs.",
        )
    fields = []
    for left, right in _FIELDS:
        text = line[left:right].lstrip()
        fields.append((text.rstrip(), start + min(right, len(line)) - len(text)))
    return fields
