"""Text, formulas and tables for a terminal."""

import textwrap
import unicodedata
from collections.abc import Callable, Sequence
from typing import Any

from markupsafe import Markup

from simplex_docs.render.dialect import Dialect
from simplex_docs.render.plain_math import plain_math
from simplex_docs.render.terminal_escaping import terminal_text
from simplex_docs.view.grid import Grid, Marked, Runs
from simplex_docs.view.system import System

_WIDTH, _SHORT_FORMULA = 88, 30
_BLANK = "______"
# Holds a short formula together while its paragraph is wrapped.
_TIE = "\ufdef"


class Terminal(Dialect):
    def text(self, text: str) -> str:
        return terminal_text(text)

    def formula(self, tex: str) -> str:
        return terminal_text(plain_math(tex))

    def math(self, tex: str) -> str:
        return self.formula(tex)

    def wrapped(self, runs: Runs, label: Runs | None = None, indent: int = 0) -> Markup:
        first = "" if label is None else f"  {self.inline(label) or '•'}"
        pieces = [(run.math, self.run(run)) for run in runs]
        text = "".join(
            piece.replace(" ", _TIE) if math and len(piece) <= _SHORT_FORMULA else piece
            for math, piece in pieces
        )
        lines = textwrap.wrap(
            text,
            _WIDTH,
            initial_indent=first.ljust(indent),
            subsequent_indent=" " * indent,
            break_long_words=False,
            break_on_hyphens=False,
        )
        return Markup("\n".join(lines).replace(_TIE, " ") or first)

    def table(self, grid: Grid, marked: Callable[[Marked], str]) -> Markup:
        rows = [self.cells(row, marked) for row in grid.rows]
        if grid.role == "tableau":
            # Room for the ring's closing bracket keeps the digits of a column in line.
            rows = [[c if c.endswith((")", "]", "↓")) else f"{c} " for c in row] for row in rows]
        elif grid.role == "blank":
            rows[grid.head :] = [[cell or _BLANK for cell in row] for row in rows[grid.head :]]
        padded = _padded(rows, grid.alignments.replace("c", "r"))
        gaps = [" │ " if at in grid.column_rules else "  " for at in range(len(padded[0]))]
        lines = []
        for at, row in enumerate(padded):
            if at in grid.row_rules:
                pieces = zip(gaps, row, strict=True)
                rule = "".join(gap + " " * _length(cell) for gap, cell in pieces)
                lines.append("  " + rule[2:].replace(" ", "─").replace("│", "┼"))
            lines.append("".join(gap + cell for gap, cell in zip(gaps, row, strict=True)).rstrip())
        return Markup("\n".join(lines))

    def system(self, system: System) -> Markup:
        rows = [
            [self.text(x.label), *map(self.formula, (x.lead, *x.cells)), " " + self.text(x.tag)]
            for x in system.lines
        ]
        padded = _padded(rows, "l" + "r" * (len(rows[0]) - 2) + "l")
        lines = ["  " + " ".join(row).rstrip() for row in padded]
        if system.footer:
            label = self.text(system.footer_label).ljust(len(padded[0][0]) + len(padded[0][1]) + 1)
            lines.append(f"  {label} {self.formula(system.footer)}")
        return Markup("\n".join(lines))

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {
            **super().filters(),
            "wrapped": self.wrapped,
            "table": self.table,
            "system": self.system,
            "width": lambda runs: _length(self.inline(runs)),
        }


def _padded(rows: Sequence[Sequence[str]], alignments: str) -> list[list[str]]:
    widths = [max(map(_length, column)) for column in zip(*rows, strict=True)]

    def pad(cell: str, width: int, alignment: str) -> str:
        gap = " " * (width - _length(cell))
        return cell + gap if alignment == "l" else gap + cell

    return [list(map(pad, row, widths, alignments)) for row in rows]


def _length(text: str) -> int:
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide - sum(unicodedata.combining(c) > 0 for c in text)
