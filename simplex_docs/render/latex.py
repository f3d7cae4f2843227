"""Text and formulas as LaTeX."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from simplex_docs.render.dialect import Dialect
from simplex_docs.render.latex_escaping import latex_text
from simplex_docs.view.grid import Grid
from simplex_docs.view.symbols import expand_literals

# A formula this short fits on a line, so its commas need not allow a break.
_SHORT_FORMULA = 70


class Latex(Dialect):
    def text(self, text: str) -> str:
        return latex_text(text)

    def formula(self, tex: str) -> str:
        return expand_literals(tex, lambda text: rf"\text{{{latex_text(text)}}}")

    def math(self, tex: str) -> str:
        if len(tex) > _SHORT_FORMULA:
            tex = tex.replace(", ", r",\sdbreak ").replace(r"} \begin", r"}\sdbreak \begin")
        return f"${self.formula(tex)}$"

    def bold(self, escaped: str) -> str:
        return rf"\textbf{{{escaped}}}"

    def cell(self, tex: str) -> str:
        return f"${self.boxed(tex)}$" if tex else ""

    def boxed(self, tex: str) -> str:
        """A formula for a cell, where a very long number needs a box to break in."""
        return rf"\sdlong{{{tex}}}" if r"\allowbreak" in tex else self.formula(tex)

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {
            **super().filters(),
            "columns": _columns,
            "boxed": lambda tex: Markup(self.boxed(tex)),
        }


def _columns(grid: Grid) -> Markup:
    letters = enumerate(grid.alignments)
    return Markup("".join("|" * (at in grid.column_rules) + letter for at, letter in letters))
