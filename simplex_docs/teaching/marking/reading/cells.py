"""Raw tables, and the cells in them with their markup taken off."""

import re
import unicodedata
from dataclasses import dataclass

from simplex_docs.memo import remembered
from simplex_docs.render.plain_math import plain_math

# Stands in a cell's text for any kind of ring or box.
RING = "◎"
ACROSS, UPRIGHT = "←→⇐⇒⟵⟶⬅", "↓↑⇓⇑⬇⬆"
_MOST_GROUPS = 60
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"!\[pivot ([^\]]*)\]\([^)]*\)", rf"{RING}(\1)"),
        (r"<img\b[^>]*\balt=\"pivot ([^\"]*)\"[^>]*>", rf"{RING}(\1)"),
        (r"\\(?:enclose\{\w*\}(?:\[[^\]]*\])?|(?:boxed|fbox|\w*[cC]ircled?|sdring)\b)\s*", RING),
        (r"\\(?:sdentering|[dD]ownarrow|[uU]parrow)(?![a-zA-Z])", "↓"),
        (r"\\(?:sdleaving|(?:long)?(?:[lL]eft|[rR]ight)arrow|gets|to)(?![a-zA-Z])|<-+|-+>", "←"),
        (r"\\(?:(?:text|cell|row)?color|[hv]?phantom|[hv]space\*?)(?:\[\w*\])?\{[^{}]*\}", ""),
        (r"\\(?:displaystyle|bf|bfseries|rm|it|bm|emph|mbox|underline|small)(?![a-zA-Z])", ""),
        (r"\\(?:nice|s)frac", r"\\frac"),
        (r"\\leq(?:slant)?\b|<=", "≤"),
        (r"\\geq(?:slant)?\b|>=", "≥"),
        (r"\*\*(.+?)\*\*", r"\1"),
        (r"\\[()\[\]]|[$`✓✔]|</?(?:b|strong|em|i|sub|sup)>", ""),
        (r"&nbsp;", " "),
        (r"(?<=\d)(?=[¼-¾⅐-⅞])", " "),
    ]
]
_SIGNS = str.maketrans("−–—‐‑⁄∕∗⋆′’", "-----//**''", "\u200b\ufeff")
_UNMARKED = str.maketrans("", "", RING + ACROSS + UPRIGHT)
_NOT_IN_NAMES = re.compile(r"[\s_^{}()\[\],.:]")


@dataclass(frozen=True)
class Cell:
    # In plain characters, with any ring and arrows still in it.
    marked: str
    offset: int
    # How many separators stand before it in its row.
    segment: int = 0

    @property
    def text(self) -> str:
        return self.marked.translate(_UNMARKED).strip()

    def has(self, marks: str) -> bool:
        return any(mark in self.marked for mark in marks)


@dataclass(frozen=True)
class RawRow:
    # Only those with something in them.
    cells: tuple[Cell, ...]
    offset: int
    segments: int = 1


@dataclass(frozen=True)
class RawTable:
    """A LaTeX environment, or the lines between two blank ones, which may be only prose."""

    rows: tuple[RawRow, ...]
    # Whether separators, and not spaces, part each cell from the next.
    delimited: bool = False
    # Whether it is a matrix within a formula.
    in_formula: bool = False
    # The same rows with 1 1/2 as two cells, where that is possible too.
    unmixed: tuple[RawRow, ...] = ()


@remembered
def plain(written: str) -> str:
    """A cell of text, Markdown or LaTeX, as one would type it."""
    text = written
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if re.search(r"[\\{]", text) and sum(map(text.count, "{\\^_")) <= _MOST_GROUPS:
        text = plain_math(text)
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return " ".join(text.replace("^*", "*").split())


def name_key(text: str) -> str:
    """What the ways of writing one name have in common."""
    return _NOT_IN_NAMES.sub("", text).strip("*")
