"""Text and formulas as Markdown."""

import re
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from simplex_docs.prose import Run
from simplex_docs.render.dialect import Dialect
from simplex_docs.render.markdown_escaping import markdown_line_start, markdown_math, markdown_text
from simplex_docs.render.plain_math import plain_math, plain_number
from simplex_docs.view.grid import Runs
from simplex_docs.view.symbols import expand_literals

_IN_WORDS = {"\\": "⧵", "^": "ˆ", "~": "∼"} | {sign: "\\" + sign for sign in "{}$%#&_"}
_WORDS = str.maketrans(_IN_WORDS)
_TICK_AFTER_DISPLAY = re.compile(r"\n\$\$\s+(✓|\$\\checkmark\$)$")


class Markdown(Dialect):
    def text(self, text: str) -> str:
        return markdown_text(text)

    def formula(self, tex: str) -> str:
        tex = expand_literals(tex, lambda text: rf"\text{{{text.translate(_WORDS)}}}")
        return markdown_math(tex.replace(r"\allowbreak ", ""))

    def math(self, tex: str) -> str:
        if r"\\" not in tex:
            return super().math(tex)
        # A row of a matrix may end only at the end of a line, which takes a display.
        lines = "\n".join(map(self.formula, tex.split(r"\\"))).replace("\n", " \\\\\n")
        return f"\n\n$$\n{lines}\n$$\n\n"

    def bold(self, escaped: str) -> str:
        return f"**{escaped}**"

    def cell(self, tex: str) -> str:
        # GitHub renders only so many formulas on a page, so a number is plain text.
        return plain_number(tex) or super().cell(tex)

    def inline(self, runs: Runs) -> str:
        pieces = []
        for before, run in zip((None, *runs), runs, strict=False):
            piece = self.run(run)
            if before and before.math and (run.math or piece[:1].isdigit()):
                # Neither a digit nor a dollar sign may touch a closing dollar sign.
                piece = "&#8203;" + piece
            pieces.append(piece)
        return "".join(pieces)

    def line(self, runs: Runs) -> Markup:
        """Runs that begin a line."""
        text = _TICK_AFTER_DISPLAY.sub(r" \\quad \\checkmark\n$$", self.inline(runs))
        starts_with_text = runs and not runs[0].math and not runs[0].bold
        text = markdown_line_start(text) if starts_with_text else text
        return Markup(re.sub(r" *\n\n *", "\n\n", text).strip())

    def filters(self) -> dict[str, Callable[..., Any]]:
        return {
            **super().filters(),
            "line": self.line,
            "label": lambda runs: Markup(self.bold(self.inline(runs) + ":")),
            "plain": plain_math,
            "words": lambda text: Markup(self.formula(rf"\text{{{text.translate(_WORDS)}}}")),
            "hang": _hang,
        }


class PandocMarkdown(Markdown):
    """Keeps to what pandoc can hand on to pdflatex, which knows no tick and no true minus."""

    def cell(self, tex: str) -> str:
        return self.math(tex) if tex else ""

    def run(self, run: Run) -> str:
        return super().run(run).replace("✓", r"$\checkmark$").replace("✗", r"$\times$")


def _hang(text: str, by: int) -> Markup:
    """Indent all lines but the first. MkDocs needs a blank line after a display."""
    indented = re.sub(r"\n(?=.)", "\n" + " " * by, text)
    return Markup(indented + "\n" * text.endswith("\n$$"))
