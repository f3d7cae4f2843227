"""The escapers of every format. Each takes one run of prose and keeps its outer spaces."""

from simplex_docs.render.latex_escaping import latex_text, unprintable
from simplex_docs.render.markdown_escaping import markdown_line_start, markdown_math, markdown_text
from simplex_docs.render.terminal_escaping import terminal_text

__all__ = [
    "latex_text",
    "markdown_line_start",
    "markdown_math",
    "markdown_text",
    "terminal_text",
    "unprintable",
]
