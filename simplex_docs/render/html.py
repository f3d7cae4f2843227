"""Text, formulas and table cells as HTML."""

import html
import re
from collections.abc import Callable
from dataclasses import dataclass
from math import ceil
from typing import Any

from markupsafe import Markup

from simplex_docs.memo import remembered
from simplex_docs.render.dialect import Dialect
from simplex_docs.render.mathml import markup_width, mathml, mathml_pieces
from simplex_docs.render.plain_math import plain_math
from simplex_docs.render.terminal_escaping import terminal_text
from simplex_docs.view.grid import Cell, Grid, Marked, Runs

_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
# What must share a line with the formula after it, and with the formula before it.
_OPENING = re.compile(r"[(\[“‘$]*\Z")
_CLOSING = re.compile(r"(?:-\w{1,12})?[.,;:!?)\]”’%]*(?:\s✓)?")
# In ems: what a phone's line holds, the padding of a cell, and the width at which one wraps.
_NARROW_LINE, _CELL_PADDING, _WIDEST_CELL = 14, 1.3, 32
_ALIGNMENTS = {"l": "left", "c": "", "r": "right"}


@dataclass(frozen=True)
class Table:
    """The cells of each row as `th` and `td` elements, and about how wide they are together."""

    rows: list[Markup]
    ems: int


class Html(Dialect):
    def text(self, text: str) -> str:
        return _escaped(text)

    def formula(self, tex: str) -> str:
        """A formula that never breaks."""
        return mathml(tex) if tex else ""

    def math(self, tex: str) -> str:
        return "".join(_pieces(tex))

    def bold(self, escaped: str) -> str:
        return f"<strong>{escaped}</strong>"

    def cell(self, tex: str) -> str:
        if _NUMBER.fullmatch(tex):
            return tex.replace("-", "−")
        if r"\allowbreak" in tex:
            return f'<span class="long">{self.math(tex)}</span>'
        return self.formula(tex)

    def inline(self, runs: Runs) -> str:
        """A browser would break between a formula and its full stop, so they are tied together."""
        texts = ["" if run.math else run.text for run in runs] + [""]
        formulas = {}
        for at, run in enumerate(runs):
            if run.math:
                before, after = _OPENING.search(texts[at - 1][-4:]), _CLOSING.match(texts[at + 1])
                opening, closing = before[0] if before else "", after[0] if after else ""
                texts[at - 1] = texts[at - 1].removesuffix(opening)
                texts[at + 1] = texts[at + 1].removeprefix(closing)
                formulas[at] = _tied(opening, _pieces(run.text), closing)
        return "".join(
            formulas[at] if run.math else self._words(texts[at], run.bold)
            for at, run in enumerate(runs)
        )

    def _words(self, text: str, bold: bool) -> str:
        return self.bold(self.text(text)) if bold and text.strip() else self.text(text)

    def table(self, grid: Grid, marked: Callable[[Marked], str]) -> Table:
        """`marked` is the template's macro for a pivot or an arrow."""
        looks = [
            f"{_ALIGNMENTS[letter]} {'ruled' * (at in grid.column_rules)}".strip()
            for at, letter in enumerate(grid.alignments)
        ]
        contents = [self.cells(row, marked) for row in grid.rows]
        rows = []
        for i, (cells, texts) in enumerate(zip(grid.rows, contents, strict=True)):
            scopes = [
                "col" if i < grid.head else "row" * (j < grid.stub) for j in range(len(cells))
            ]
            rows.append(Markup("".join(map(_table_cell, cells, texts, scopes, looks))))
        widths = (max(map(markup_width, column)) for column in zip(*contents, strict=True))
        return Table(rows, ceil(sum(min(w, _WIDEST_CELL) + _CELL_PADDING for w in widths)))

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {**super().filters(), "table": self.table, "plain": _plain}


@remembered
def _escaped(text: str) -> str:
    return html.escape(terminal_text(text))


@remembered
def _pieces(tex: str) -> tuple[str, ...]:
    """One that cannot break and may not fit, such as a matrix, scrolls within itself."""
    return tuple(
        f'<span class="wide" style="--ems: {ceil(ems) + 1}">{piece}</span>'
        if (ems := markup_width(piece)) > _NARROW_LINE
        else piece
        for piece in mathml_pieces(tex)
    )


def _tied(opening: str, formula: tuple[str, ...], closing: str) -> str:
    pieces = list(formula) or [""]
    pieces[0] = opening + pieces[0]
    pieces[-1] += closing
    if opening and len(pieces) > 1:
        pieces[0] = f'<span class="tied">{pieces[0]}</span>'
    if closing or (opening and len(pieces) == 1):
        pieces[-1] = f'<span class="tied">{pieces[-1]}</span>'
    return "".join(pieces)


def _table_cell(cell: Cell, content: str, scope: str, look: str) -> str:
    if isinstance(cell, Marked):
        look = f"{cell.mark} {look}".strip()
    attributes = f' class="{look}"' if look else ""
    if scope and content:
        return f'<th scope="{scope}"{attributes}>{content}</th>'
    return f"<td{attributes}>{content}</td>"


def _plain(runs: Runs) -> str:
    return "".join(plain_math(run.text) if run.math else run.text for run in runs)
