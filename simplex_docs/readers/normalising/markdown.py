"""Removes the marks that Markdown and web pages put round a problem."""

import html
import re

from simplex_docs.readers.normalising.mapping import Normalised

_MATH_FENCE = re.compile(r"^[ \t]*+```math[ \t]*+\n[^`]*+```", re.M)
# Emphasis must open before a word and close after one, which a power such as x**2 never does.
_MARK = re.compile(
    r"""
      (?P<fence>    ^[ \t]*+ (?:`{3,}+|~{3,}+) [ \t]*+ [A-Za-z]*+ [ \t]*+$ )
    | (?P<code>     (?<![\w`]) `[^`\n]++` )
    | (?P<emphasis> (?<![\w)}*]) \*\*(?!\s) [^*\n]++ (?: (?<=[:.])\*\* | (?<!\s)\*\*(?![\w(]) )
                  | (?<!\S) (?P<stroke>\*|__?) [^\W\d_]{1} (?:[^\W\d_]|[ .:]){2,40}+ (?<!\s)
                    (?P=stroke) (?![^\s:]) )
    | (?P<entity>   &(?:le|ge|lt|gt|amp|nbsp|minus|times); )
    | <sub>(?P<subscript>[\w,]++)</sub>
    | (?P<line_end> <br\ ?/?> )
    """,
    re.M | re.VERBOSE,
)


def without_markdown(body: Normalised) -> Normalised:
    if body.holds("```math"):
        body = body.substitute(_MATH_FENCE, _as_display)
    if body.holds("`", "~~~", "*", "__", "&", "<sub>", "<br"):
        body = body.substitute(_MARK, _unmarked)
    return body


def _as_display(found: re.Match[str]) -> str:
    return found[0].replace("```math", "$$     ").replace("```", "$$ ")


def _unmarked(found: re.Match[str]) -> str:
    written = found[0]
    match found.lastgroup:
        case "fence":
            return ""
        case "entity":
            return html.unescape(written)
        case "subscript":
            return f"_{{{found['subscript']}}}"
        case "line_end":
            return "\n"
    return written.strip(written[0]).center(len(written))
