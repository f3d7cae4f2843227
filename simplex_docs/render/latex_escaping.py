"""Plain text as LaTeX that prints the same under pdflatex, xelatex and lualatex."""

import re
import unicodedata
from functools import cache

from simplex_docs.memo import remembered
from simplex_docs.prose import MATH_SIGNS, SUBSCRIPTS, SUPERSCRIPTS
from simplex_docs.render.terminal_escaping import terminal_text

_NAMED = r"""
    \textbackslash ~textasciitilde ^textasciicircum `textasciigrave <textless >textgreater
    |textbar –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft
    ”textquotedblright ‚quotesinglbase „quotedblbase «guillemotleft »guillemotright ‹guilsinglleft
    ›guilsinglright …dots ¡textexclamdown ¿textquestiondown •textbullet ·textperiodcentered §S ¶P
    †dag ‡ddag ©textcopyright ®textregistered ™texttrademark °textdegree ‰textperthousand
    №textnumero €texteuro £pounds ¥textyen ¢textcent ₩textwon ₦textnaira ₫textdong ¤textcurrency
    ªtextordfeminine ºtextordmasculine ´textasciiacute ßss łl ŁL œoe ŒOE đdj ĐDJ ıi ŋng ŊNG
"""
_FORMULAS = MATH_SIGNS | {"✔": r"\checkmark", "✗": r"\times", "√": r"\surd", "′": "'", "″": "''"}
_REPLACEMENTS = {
    **{sign: rf"\ensuremath{{{tex}}}" for sign, tex in _FORMULAS.items()},
    **{sign: rf"\ensuremath{{{{}}_{{{tex}}}}}" for sign, tex in SUBSCRIPTS.items()},
    **{sign: rf"\ensuremath{{{{}}^{{{tex}}}}}" for sign, tex in SUPERSCRIPTS.items()},
    **{entry[0]: "\\" + entry[1:] + "{}" for entry in _NAMED.split()},
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    # A bare bracket could open or close an optional argument.
    **{"[": "{[}", "]": "{]}"},
    **{"\n": " ", "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,", "\u00ad": r"\-"},
    **{"\u2010": "-", "\u2011": r"\mbox{-}", "\u2044": "/", "\ufe0e": "", "\ufe0f": ""},
}
_ACCENTS = {
    **{"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u"},
    **{"\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d"},
    **{"\u0326": "textcommabelow", "\u0327": "c", "\u0328": "k"},
}

# These letters have the same place in T1 as in Unicode, so every engine takes them as they are.
_AS_IS = r" !(-;=?-Za-zÀ-ÖØ-Þà-öø-þ"
_SPECIAL = re.compile(rf"[^{_AS_IS}]|^\*|-(?=[-–\u2010])|,(?=,)")
# TeX's fonts join these pairs into dashes, guillemets and other marks.
_LIGATURES = {"--", "-–", "–-", "-\u2010", ",,", "<<", ">>", "!‘", "?‘", "‘‘", "’’"}
_LONG_WORD = re.compile(r"[^ ]{24,}")
_PIECE_LENGTH = 8
# A break that leaves the line ragged, since a line of one word has no spaces to stretch.
_WORD_BREAK = r"\hfil\allowbreak\hfilneg{}"


@remembered
def latex_text(text: str) -> str:
    r"""The text as LaTeX. Where it holds \sdchar, the preamble needs characters.tex."""
    text = _LONG_WORD.sub(_with_breaks, _clean(text))
    return _SPECIAL.sub(_escape, text)


def _clean(text: str) -> str:
    return unicodedata.normalize("NFC", terminal_text(text))


def _with_breaks(match: re.Match[str]) -> str:
    """The word with a NUL, which clean text never holds, wherever it may break."""
    word = match[0]
    return "\0".join(word[i : i + _PIECE_LENGTH] for i in range(0, len(word), _PIECE_LENGTH))


def _escape(match: re.Match[str]) -> str:
    character, text, place = match[0], match.string, match.start()
    if character == "\0":
        return _WORD_BREAK
    if character == "*":
        # After \\ a bare star would be read as part of the command.
        return "{*}"
    if character in "\"'":
        return _quote(character, text[place - 1 : place], text[place + 1 : place + 2])
    tex = character if character in "-," else _spelling(character)
    if tex is None:
        return rf"\sdchar{{{ord(character):04X}}}{{{character}}}"
    # Unlike {}, an italic correction parts a ligature in lualatex too.
    return tex + r"\/" if text[place : place + 2] in _LIGATURES else tex


def _quote(mark: str, before: str, after: str) -> str:
    if before:
        opens = before in " \n([{–—/" or (before in "\"'" and before != mark and after.isalnum())
    else:
        # The run may follow a formula, as in \(x\)'s, so what comes next decides.
        opens = not after or after not in " .,;:!?)" + ("s" if mark == "'" else "")
    tex = ("`" if opens else "'") * (2 if mark == '"' else 1)
    return tex + r"\/" if after and after in "\"'‘’" else tex


@cache
def _spelling(character: str) -> str | None:
    """LaTeX for a character that cannot stand for itself, or None where our fonts lack it."""
    if character in _REPLACEMENTS:
        return _REPLACEMENTS[character]
    category = unicodedata.category(character)
    if category in ("Zs", "Cf"):
        return " " if category == "Zs" else ""
    parts = unicodedata.normalize("NFD", character)
    letter, accent = parts[0], _ACCENTS.get(parts[1:])
    if letter.isascii() and letter.isalpha() and accent:
        dotless = letter in "ij" and accent not in ("d", "c", "k")
        return "\\" + accent + ("{\\" if dotless else "{") + letter + "}"
    # Ligatures, full-width forms and the like have plain equivalents.
    plain = unicodedata.normalize("NFKC", character)
    if plain.isascii() and plain.isalnum():
        return plain
    return None
