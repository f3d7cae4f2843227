"""Text without the characters that would command a terminal or reorder a line."""

import re

_BLANKS = re.compile(r"[\t\v\f\x85\u2028\u2029]")
# Lone surrogates, which come from undecodable file names, cannot be written as UTF-8.
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def terminal_text(text: str) -> str:
    """The text without control characters; a newline stays, and a tab becomes a space."""
    return text if text.isprintable() else _CONTROLS.sub("", _BLANKS.sub(" ", text))
