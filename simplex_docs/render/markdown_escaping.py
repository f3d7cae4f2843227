"""Plain text and formulas as Markdown that cmark-gfm and pandoc leave as they are."""

import re

from simplex_docs.memo import remembered
from simplex_docs.render.terminal_escaping import terminal_text

_MARKUP = re.compile(
    r"""
      [\\`*\[\]|~$^@{]
    | _(?:(?<![^\W_]_)|(?![^\W_]))      # within a word it is harmless
    | <(?![ =])
    | &(?=\#?\w+;)
    | \#(?=\#*[ ]*\Z)                   # would close a heading
    | -(?<=--)                          # pandoc would make a dash
    | :(?=//) | \.(?<=www\.)            # a bare link would show our backslashes
    """,
    re.VERBOSE,
)
# The match ends just before the mark that would start a block. Pandoc's lists include (a) and iv.
_BLOCK_START = re.compile(
    r"""
      (?=[>#%:=]|[-+](?:[ ]|\Z)|-\\-)
    | \(?(?:\d+|[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+)(?=[.)](?:[ ]|\Z))
    | [Tt]able(?=:)
    """,
    re.VERBOSE,
)


@remembered
def markdown_text(text: str) -> str:
    """The text as Markdown, for any place but the start of a line."""
    return _MARKUP.sub(_escape, terminal_text(text).replace("\n", " "))


def _escape(match: re.Match[str]) -> str:
    return {"<": "&lt;", "&": "&amp;"}.get(match[0], "\\" + match[0])


def markdown_line_start(escaped: str) -> str:
    """Escaped text made safe to begin a line, where it could be a list, heading or quote."""
    escaped = escaped.lstrip(" ")
    if match := _BLOCK_START.match(escaped):
        return f"{match[0]}\\{escaped[match.end() :]}"
    return escaped


# Markdown eats a backslash before punctuation, so each of these needs another spelling.
_RESPELLED = {
    **{r"\{": r"\lbrace ", r"\}": r"\rbrace ", r"\|": r"\Vert ", "|": r"\vert ", "*": r"\ast "},
    **{r"\,": "\\ ", r"\:": "\\ ", r"\;": "\\ ", r"\>": "\\ ", "~": "\\ ", r"\!": ""},
    r"\_": r"\underline{\ }",
    # No command for these is known to every renderer, so their full-width forms stand in.
    **{r"\%": r"\text{％}", r"\$": r"\text{＄}", r"\#": r"\text{＃}", r"\&": r"\text{＆}"},
}
_IN_WORDS = re.compile(r"(\\[{}|,:;>!_%$#&]|[|*~])")
_IN_FORMULA = re.compile(
    r"""
      (?P<kept>\\\\|\\begin\{array\}\{[^{}]*\}|\\(?:begin|end)\{[^{}]*\})
    | (?P<command>\\text(?:rm|it|bf|sf|tt)?)\{(?P<words>(?:\\.|[^\\{}])*)\}
    | (?P<respelled>\\[{}|,:;>!_%$\#&]|[|*~])[ ]?
    | (?P<underscore>[ ]?(?<![A-Za-z0-9])_[ ]?)
    | (?P<opener><(?=\S)|\](?=[(\[])|&(?=\#?\w+;))
    | ^[ ]*(?P<bullet>[-+])[ ]+
    """,
    re.VERBOSE | re.MULTILINE,
)


@remembered
def markdown_math(tex: str) -> str:
    """The same formula, spelled so that cmark-gfm leaves it whole, even in a table cell."""
    tex = _IN_FORMULA.sub(_respell, tex).strip()
    # A space must not touch either dollar sign, so a final control space gets something to end on.
    backslashes = len(tex) - len(tex.rstrip("\\"))
    tex = tex + " {}" if backslashes % 2 else tex
    return "{} " + tex if tex.startswith("_") else tex


def _respell(match: re.Match[str]) -> str:
    if match["command"]:
        return _respell_words(match["command"], match["words"])
    if match["respelled"]:
        return _RESPELLED[match["respelled"]] or " "
    if match["underscore"]:
        # With a space on both sides it can neither open nor close emphasis.
        return " _ "
    if match["opener"]:
        return match["opener"] + " "
    return match["bullet"] or match["kept"]


def _respell_words(command: str, words: str) -> str:
    """MathJax obeys no command within words, so the signs among them are set outside."""
    pieces = [
        _RESPELLED.get(piece, f"{command}{{{piece}}}") for piece in _IN_WORDS.split(words) if piece
    ]
    tex = re.sub(r"<(?=[A-Za-z/!?])|\](?=\()", r"\g<0> ", "".join(pieces))
    return tex if len(pieces) == 1 else f"{{{tex}}}"
