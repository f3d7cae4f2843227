"""Spells the signs, letters and scripts of Unicode as they are typed.

Compatibility normalisation is applied only to letters: on its own it would make x2 of x².
"""

import re
import unicodedata

from simplex_docs.readers.normalising.mapping import Normalised

SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉"
SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SUBSCRIPTS = SUBSCRIPT_DIGITS + "₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ"
_SUPERSCRIPTS = SUPERSCRIPT_DIGITS + "⁺⁻ⁿⁱᵀ"

# The private characters from U+F020 on are those of Word's Symbol font.
_SPELLINGS = {
    "<=": "≤≦⩽⪕\uf0a3",
    ">=": "≥≧⩾⪖\uf0b3",
    "!=": "≠\uf0b9",
    "<": "﹤\uf03c",
    ">": "﹥\uf03e",
    "=": "﹦꞊\uf03d",
    "+": "﹢➕\uf02b",
    "-": "−‐‑‒–—―⁃﹘﹣˗➖\uf02d",
    "*": "×·⋅∙•∗✕⨯\uf0b4\uf0d7\uf0b7",
    "/": "÷∕",
    "->": "→⟶⇒⟹➔➝➞↦\uf0ae",
    "...": "…⋯⋮",
    ":": "∶",
    ",": "、",
    ".": "。",
    "'": "′’‘",
    '"': "“”„",
    " for all ": "∀",
    " in ": "∈∊",
    "inf": "∞\uf0a5",
    " ": "\u2062\uf020",
    "": "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\ufe0e\ufe0f\ufeff",
}
_TYPED = {sign: typed for typed, signs in _SPELLINGS.items() for sign in signs}
_TYPED |= {chr(ord("①") + n): f"({n + 1})" for n in range(20)}
# Full-width forms, but for those that would start a comment or a formula.
_TYPED |= {chr(c + 0xFEE0): chr(c) for c in range(0x21, 0x7F) if chr(c) not in "#$%\\"}

_STYLED_LETTERS = "\U0001d400-\U0001d7ffℂℊ-ℓℕℙ-ℝℤℬℯ-ℱℳℴⅅ-ⅉµﬀ-ﬆ"
_UNUSUAL = re.compile(
    rf"""
      (?P<kept>        [{SUPERSCRIPT_DIGITS}]++ [⁄/] [{SUBSCRIPT_DIGITS}]++
                     | (?<=[0-9])·(?=[0-9]) )
    | (?P<bullet>      ^[ \t\xa0]*+ [•·◦▪●‣\uf0b7] (?=\s) )
    | (?P<subscript>   [{_SUBSCRIPTS}]++ (?:,[{_SUBSCRIPTS}]++)*+ )
    | (?P<superscript> [{_SUPERSCRIPTS}]++ )
    | (?P<letters>     [{_STYLED_LETTERS}]++ | [^\W\d_][\u0300-\u0337]{{1,4}} )
    # Word prints nothing for these brackets, though round a fraction's part or a base they group.
    | (?P<unseen>      (?<![/^_])〖(?=[^〖〗]*+〗(?![/^])) | 〗(?![/^]) )
    | (?P<any_sign>    [≷≶⋛⋚] \ *+ 0 (?![.,]?[0-9]) )
    | (?P<negated>     =\u0338 )
    # Anywhere but inside a word, a soft hyphen may be the minus sign of a PDF.
    | (?P<hyphenation> (?<=[^\W\d_]{{2}}) \xad (?=[^\W\d_]{{2}}) )
    | [{re.escape("".join(_TYPED))}]
    """,
    re.M | re.VERBOSE,
)
_DIMENSION = r"(?:\^(?:\((?:[0-9]++|[a-z])\)|[0-9]++|[a-z](?![a-z])))?"
_NUMBER_SET = re.compile(
    rf"\bin\ ++([RZN]){_DIMENSION}(\^\+|\^\(\+\)|_\{{(?:\+|>=0)\}}|_\+)?{_DIMENSION}"
)


def plain_characters(body: Normalised) -> Normalised:
    return body if body.text.isascii() else body.substitute(_UNUSUAL, _typed)


def plain_number_sets(body: Normalised) -> Normalised:
    """`in R+` for the many places in which the plus and the dimension are written."""
    if not body.holds("^", "_{+", "_{>", "_+"):
        return body
    return body.substitute(_NUMBER_SET, lambda found: f"in {found[1]}{'+' if found[2] else ''}")


def on_the_line(script: str) -> str:
    return unicodedata.normalize("NFKC", script).replace("−", "-")


def _typed(found: re.Match[str]) -> str:
    written = found[0]
    match found.lastgroup:
        case "kept":
            return written
        case "bullet" | "hyphenation" | "unseen":
            return ""
        case "subscript":
            return f"_{{{on_the_line(written)}}}"
        case "superscript":
            return f"^{on_the_line(written)}"
        case "letters":
            return on_the_line(written)
        case "any_sign":
            return " free"
        case "negated":
            return "!="
    return _TYPED[written]
