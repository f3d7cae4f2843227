"""The Jinja set-up that wording and formats share."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.ext import Extension
from markupsafe import Markup

from simplex_docs.resources import TEMPLATES

_STANDALONE_TAG = re.compile(r"^[ \t]*(<[%#](?:(?![%#]>).)*)(?<!-)([%#]>)[ \t]*\n", re.MULTILINE)


class _StandaloneTags(Extension):
    """A tag alone on its line leaves no line behind; elsewhere white space is kept."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        # The line end moves inside the tag, so that errors still name the right line.
        return _STANDALONE_TAG.sub(r"\1\n\2", source)


def make_environment(write: Callable[[Any], str]) -> Environment:
    """An environment in which `write` escapes every value that is not already `Markup`."""

    def finalize(value: Any) -> Markup:
        return value if isinstance(value, Markup) else Markup(write(value))

    def join(values: Iterable[Any], separator: str = "") -> Markup:
        return Markup(str(separator).join(map(finalize, values)))

    # Jinja's own delimiters are ordinary TeX.
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        variable_start_string="<<",
        variable_end_string=">>",
        block_start_string="<%",
        block_end_string="%>",
        comment_start_string="<#",
        comment_end_string="#>",
        keep_trailing_newline=True,
        undefined=StrictUndefined,
        autoescape=True,
        finalize=finalize,
        extensions=[_StandaloneTags],
    )
    environment.filters["join"] = join
    return environment
