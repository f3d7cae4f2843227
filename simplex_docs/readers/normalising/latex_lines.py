"""Decides what the columns and wide spaces of a LaTeX line mean.

A gap may stand inside a statement (`x & + & y`) or between two (`x <= 4 & y <= 3`).
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from simplex_docs.readers.normalising.characters import SUPERSCRIPT_DIGITS
from simplex_docs.readers.normalising.mapping import Normalised


class Role(Enum):
    FORMULA = auto()
    WORDS = auto()
    COLUMN = auto()  # `&`, or a line end in the source of a formula
    WIDE_SPACE = auto()
    FORMULA_END = auto()


class Piece(NamedTuple):
    text: str
    place: int
    role: Role = Role.FORMULA


@dataclass
class _Cell:
    """What stands between two gaps."""

    place: int
    gap: Role | None
    pieces: list[Piece] = field(default_factory=list)
    # The text without spaces, and with `_WORDS` for each stretch of words.
    shape: str = ""
    relation_ahead: bool = False

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces).strip()

    @property
    def is_words(self) -> bool:
        return not self.shape.strip(_WORDS)

    @property
    def is_remark(self) -> bool:
        """Words set well apart, unlike those of `$x <= 4$ million`."""
        apart = self.gap is not Role.FORMULA_END
        return apart and self.is_words and bool(_REMARK.fullmatch(self.text))


_WORDS = "\0"
_RELATION_OR_COMMA = re.compile(r"->|(?P<relation>[<>=]+)|_\{[^{}]*\}|(?P<comma>;|,(?![0-9]{3}))")
_LETTER = re.compile(r"[A-Za-zΑ-ωА-я]")
_NUMBERED_NAME = re.compile(r"\([0-9]+\)\s+([^\W\d][^<>=:#]*)")
_NAME = re.compile(r"[^\W\d][\w -]+")
_SUBJECT_TO = re.compile(r"(?i)(?:s\.? ?t\.?|subject to|such that):?")
_REMARK = re.compile(r"(?!for\b)[^\W\d_]{3}[^<>=()]*")


class _Statement:
    """As much about the statement so far as tells whether it may end here."""

    def __init__(self) -> None:
        self.relation = ""
        self.variable_left = self.variable_right = False
        self.last = ""

    def extend(self, shape: str) -> None:
        done = 0
        for found in _RELATION_OR_COMMA.finditer(shape):
            if found.lastgroup:
                self._note_variables(shape[done : found.start()])
                done = found.end()
                self.relation = found["relation"] or ""
                self.variable_left = self.variable_left and bool(self.relation)
                self.variable_right = False
        self._note_variables(shape[done:])
        self.last = shape[-1]

    def _note_variables(self, shape: str) -> None:
        if _LETTER.search(shape):
            if self.relation:
                self.variable_right = True
            else:
                self.variable_left = True

    @property
    def is_whole(self) -> bool:
        return bool(self.relation) and (self.last.isalnum() or self.last in ")}'%")


def typed_line(body: Normalised, pieces: list[Piece], tag: Piece | None) -> Iterator[Piece]:
    """One line as it would be typed, with a comma between two statements."""
    cells = _cells(pieces)
    if not cells:
        return
    starts_with_keyword = len(cells) > 1 and cells[0].gap is None and cells[0].is_words
    # Other leading words may be a keyword or a variable, so after them a tag stays a remark.
    may_take_label = cells[0].shape[0] != _WORDS or (
        starts_with_keyword and _SUBJECT_TO.fullmatch(cells[0].text)
    )
    label = None
    if _ends_in_numbered_name(cells):
        last = cells.pop()
        label = Piece(last.text.partition(")")[2].strip(), last.place)
    elif tag and _NAME.fullmatch(tag.text) and may_take_label:
        label, tag = tag, None
    if label:
        if starts_with_keyword:
            yield from cells.pop(0).pieces
            yield Piece("\n", label.place)
        yield Piece(f"{label.text}: ", label.place)
    statement = _Statement()
    for cell in cells:
        if cell is not cells[0]:
            ends = statement.is_whole and _starts_anew(body, statement, cell)
            if ends and cell is cells[-1] and cell.is_remark:
                yield Piece(f" ({cell.text})", cell.place)
                break
            if not ends and statement.last.isdecimal() and cell.shape[0] in SUPERSCRIPT_DIGITS:
                raise body.error_at(cell.place, "a sign is missing before this fraction.")
            yield Piece(", " if ends else " ", cell.place)
            if ends:
                statement = _Statement()
        yield from cell.pieces
        statement.extend(cell.shape)
    if tag:
        yield Piece(f" ({tag.text})", tag.place)


def _cells(pieces: list[Piece]) -> list[_Cell]:
    cells: list[_Cell] = []
    gap, is_open = None, False
    for piece in pieces:
        if piece.role not in (Role.FORMULA, Role.WORDS):
            if is_open or gap is not Role.WIDE_SPACE:
                gap = piece.role
            is_open = False
        elif is_open:
            cells[-1].pieces.append(piece)
        elif piece.text.strip():
            cells.append(_Cell(piece.place, gap, [piece]))
            is_open = True
    ahead = False
    for cell in reversed(cells):
        cell.shape = "".join(
            _WORDS if role is Role.WORDS else "".join(text.split()) for text, _, role in cell.pieces
        )
        formula, words, _ = cell.shape.partition(_WORDS)
        marks = (found.lastgroup for found in _RELATION_OR_COMMA.finditer(formula))
        first = next(filter(None, marks), None)
        ahead = cell.relation_ahead = first == "relation" if first or words else ahead
    return cells


def _ends_in_numbered_name(cells: list[_Cell]) -> bool:
    """Whether the last cell is a tag such as `(1) labour`, after a whole statement."""
    if len(cells) < 2 or not _NUMBERED_NAME.fullmatch(cells[-1].text):
        return False
    statement = _Statement()
    statement.extend("".join(cell.shape for cell in cells[:-1]))
    return statement.is_whole


def _starts_anew(body: Normalised, statement: _Statement, cell: _Cell) -> bool:
    """Whether a cell begins something new, after a statement that could end before it."""
    first = cell.text[0]
    if first in "+-(":
        if not cell.relation_ahead or cell.shape.startswith("->"):
            return False
        if cell.gap is not Role.COLUMN:
            return True
        if statement.variable_left and statement.variable_right:
            raise body.error_at(
                cell.place,
                "it is unclear whether a new constraint starts here. Put a comma or \\\\ between "
                "two constraints.",
            )
        return statement.variable_left
    if not first.isalnum():
        return False
    if cell.gap is Role.COLUMN and first.isalpha() and cell.shape[0] != _WORDS:
        # A coefficient may have a column of its own: `z = & 3 & x_1` or `0 <= & 2 & x_1 & <= 4`.
        in_a_sum = statement.relation == "=" and not cell.relation_ahead
        return not (statement.last.isnumeric() and (in_a_sum or not statement.variable_left))
    return True
