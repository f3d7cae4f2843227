"""Files as Windows, Word and other locales save them."""

import pytest

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.decoding import decode

RUSSIAN = "Максимизировать 2х1 + х2\nпри ограничениях х1 <= 4\n"


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode(mark: str, encoding: str) -> None:
    text = RUSSIAN + "𝑥₁ ≥ 0\n"
    assert decode((mark + text.replace("\n", "\r\n")).encode(encoding), "p") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (RUSSIAN, "cp1251"),
        ("МАКСИМУМ x", "cp1251"),
        ("Máx 2×x – ½y … sujeito às restrições", "cp1252"),
        ("max x sujet à x <= 4 €", "cp1252"),
        ("max x – y # é", "cp1252"),
    ],
)
def test_code_pages(text: str, encoding: str) -> None:
    assert decode(text.encode(encoding), "p") == text


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("max 2х1".encode("cp1251"), "p:1:6: .*'õ'.*'х'.*UTF-8"),
        ("x ≤ 4\n".encode() + b"caf\xe9", "p:2:4: .*not valid UTF-8"),
        ("max x".encode("utf-16")[:-1], "p:1:5: .*not valid UTF-16"),
        (b"%PDF-1.5\n", "p: .*PDF.*Copy the problem"),
        (b"{\\rtf1 max x}", "p: .*RTF"),
        (b"PK\x03\x04\0\nword/document.xml", "p: .*Word"),
        (b"PK\x03\x04\0\nxl/workbook.xml", "p: .*spreadsheet"),
        (bytes(100), "p: .*not a plain text file"),
    ],
)
def test_refusals(content: bytes, expected: str) -> None:
    with pytest.raises(SimplexDocsError, match=f"^{expected}"):
        decode(content, "p")
