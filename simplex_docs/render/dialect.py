"""What a format needs from Python: how to escape text and spell a formula."""

from collections.abc import Callable, Iterable
from typing import Any

from jinja2 import BaseLoader, Environment
from markupsafe import Markup

from simplex_docs.prose import Run
from simplex_docs.render.environment import make_environment
from simplex_docs.view.grid import Cell, Marked, Runs


class Dialect:
    def text(self, text: str) -> str:
        raise NotImplementedError

    def formula(self, tex: str) -> str:
        """The formula without delimiters."""
        raise NotImplementedError

    def math(self, tex: str) -> str:
        """The formula as it stands in a line of text."""
        return f"${self.formula(tex)}$"

    def bold(self, escaped: str) -> str:
        return escaped

    def cell(self, tex: str) -> str:
        return self.math(tex) if tex else ""

    def run(self, run: Run) -> str:
        if run.math:
            return self.math(run.text)
        words = run.text.strip(" ")
        if not run.bold or not words:
            return self.text(run.text)
        before, after = run.text.split(words, 1)
        return before + self.bold(self.text(words)) + after

    def inline(self, runs: Runs) -> str:
        return "".join(map(self.run, runs))

    def write(self, value: Any) -> str:
        return self.inline(value) if isinstance(value, tuple) else self.text(str(value))

    def cells(self, row: Iterable[Cell], marked: Callable[[Marked], str]) -> list[str]:
        """A row's cells. `marked` is the template's macro for a pivot or an arrow."""
        return [
            self.cell(cell)
            if isinstance(cell, str)
            else str(marked(cell))
            if isinstance(cell, Marked)
            else self.inline(cell)
            for cell in row
        ]

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {
            "formula": lambda tex: Markup(self.formula(tex)),
            "math": lambda tex: Markup(self.math(tex) if tex else ""),
            "cell": lambda tex: Markup(self.cell(tex)),
            "row": lambda row, marked, gap: Markup(gap.join(self.cells(row, marked))),
        }

    def environment(self, loader: BaseLoader | None = None) -> Environment:
        environment = make_environment(self.write, loader)
        environment.filters.update(self.filters())
        return environment
