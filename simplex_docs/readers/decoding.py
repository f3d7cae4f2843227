"""Bytes to text whose lines all end in a line feed."""

import codecs
import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_MEGABYTES
from simplex_docs.readers.source import Source

# Every break that an editor may show: one that we missed would let a comment swallow a line.
_LINE_END = re.compile("\r\r\n|\r\n?|[\v\f\x85\u2028\u2029]")
_NEVER_IN_TEXT = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_NOT_TEXT = "this is not a plain text file. Save the problem as plain text, in UTF-8."

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32-LE",
    codecs.BOM_UTF32_BE: "UTF-32-BE",
    codecs.BOM_UTF16_LE: "UTF-16-LE",
    codecs.BOM_UTF16_BE: "UTF-16-BE",
    codecs.BOM_UTF8: "UTF-8",
}
_OTHER_FILES = {
    rb"%PDF-\d": "a PDF file",
    rb"\{\\rtf": "a rich text (RTF) file",
    rb"PK\x03\x04.*?(?:word/|opendocument\.text)": "a Word or Writer document",
    rb"PK\x03\x04.*?(?:xl/|opendocument\.spreadsheet)": "a spreadsheet",
    rb"PK\x03\x04|\x1f\x8b": "a compressed archive",
    rb"\xd0\xcf\x11\xe0": "a Word document or an Excel spreadsheet",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
}

# In Windows-1251 a word is all high bytes; in Windows-1252 they stand among ASCII letters.
_CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z\x80-\xa7])(?:[\xc0-\xff][\xe0-\xff]{2}|[\xc0-\xdf]{3})")
_WESTERN_WORD = re.compile(rb"[A-Za-z]{2}[\xc0-\xff]|[\xc0-\xff][A-Za-z]{2}| [\xe0\xe8\xe9]\s")
_COMMENT_OR_HIGH_LETTER = re.compile(rb"#[^\r\n]*|([\xc0-\xd6\xd8-\xf6\xf8-\xff])")
_UTF8_SEQUENCE = re.compile(rb"\xe2[\x80-\x8b][\x80-\xbf]|\xc3[\xa1-\xbf]|(?:\xd0[\xb0-\xbf]){2}")


def decode(content: bytes | str, name: str) -> str:
    if len(content) > MAX_MEGABYTES * 2**20:
        raise SimplexDocsError(f"{name}: the input is larger than the limit of {MAX_MEGABYTES} MB.")
    text = _tidy(content if isinstance(content, str) else _from_bytes(content, name))
    if found := _NEVER_IN_TEXT.search(text):
        cause = f"found the control character U+{ord(found[0]):04X}, so {_NOT_TEXT}"
        raise Source(name, text).error_at(found.start(), cause)
    return text


def _from_bytes(content: bytes, name: str) -> str:
    for signature, kind in _OTHER_FILES.items():
        if re.match(signature, content, re.DOTALL):
            raise SimplexDocsError(
                f"{name}: this is {kind}, not plain text. "
                "Copy the problem out of it into a text file."
            )
    marked = (encoding for mark, encoding in _MARKS.items() if content.startswith(mark))
    encoding = next(marked, None) or _wide_encoding(content, name)
    if not encoding:
        try:
            return content.decode()
        except UnicodeDecodeError:
            encoding = _code_page(content, name)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"this is not valid {encoding.removesuffix('-LE').removesuffix('-BE')}."
        raise _error_at_byte(content, error.start, encoding, name, cause) from None


def _wide_encoding(content: bytes, name: str) -> str | None:
    """UTF-16 or UTF-32 with no mark, known by where ASCII characters put their zero bytes."""
    if b"\0" not in content:
        return None
    sample = content[:4096]
    for encoding in ("UTF-32-LE", "UTF-32-BE", "UTF-16-LE", "UTF-16-BE"):
        text = sample.decode(encoding, "replace")
        in_ascii = len(text.encode("ascii", "ignore"))
        if 5 * in_ascii > len(text) and not _NEVER_IN_TEXT.search(text):
            return encoding
    raise SimplexDocsError(f"{name}: {_NOT_TEXT}")


def _code_page(content: bytes, name: str) -> str:
    if _UTF8_SEQUENCE.search(content):
        # Damaged UTF-8, in which a code page would garble every sign.
        return "UTF-8"
    if len(_CYRILLIC_WORD.findall(content)) > len(_WESTERN_WORD.findall(content)):
        return "Windows-1251"
    if not _WESTERN_WORD.search(content):
        for found in _COMMENT_OR_HIGH_LETTER.finditer(content):
            if letter := found[1]:
                cause = (
                    f"the file is not in UTF-8, and this letter may be '{letter.decode('cp1252')}' "
                    f"(Windows-1252) or '{letter.decode('cp1251')}' (Windows-1251)."
                )
                raise _error_at_byte(content, found.start(), "cp1252", name, cause)
    return "Windows-1252"


def _error_at_byte(
    content: bytes, place: int, encoding: str, name: str, cause: str
) -> SimplexDocsError:
    source = Source(name, _tidy(content.decode(encoding, "replace")))
    offset = len(_tidy(content[:place].decode(encoding, "replace")))
    return source.error_at(offset, f"{cause} Save the file as UTF-8.")


def _tidy(text: str) -> str:
    # Old Windows programs end a file with Ctrl-Z.
    return _LINE_END.sub("\n", text.removeprefix("\ufeff").removesuffix("\x1a"))
