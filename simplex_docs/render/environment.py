"""The Jinja set-up that wording and formats share."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from jinja2 import (
    BaseLoader,
    Environment,
    FileSystemLoader,
    StrictUndefined,
    nodes,
    pass_eval_context,
)
from jinja2.compiler import CodeGenerator, Frame
from jinja2.ext import Extension
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from simplex_docs.render.compiled_templates import CompiledTemplates
from simplex_docs.resources import TEMPLATES

# Jinja's own delimiters are ordinary TeX.
DELIMITERS: dict[str, Any] = {
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "block_start_string": "<%",
    "block_end_string": "%>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}
_STANDALONE_TAG = re.compile(r"^[ \t]*(<[%#](?:(?![%#]>).)*)(?<!-)([%#]>)[ \t]*\n", re.MULTILINE)
_SUPER_AT_LINE_END = re.compile(r"(<< *super\(\) *)>>[ \t]*\n")
# Others have public methods that touch files (pathlib) or evaluate text (SymPy).
_HARMLESS_PACKAGES = {"builtins", "fractions", "gmpy2", "jinja2", "markupsafe", "simplex_docs"}


class _StandaloneTags(Extension):
    """A tag alone on its line leaves no line behind, and super() brings its own line end."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        # The line end moves inside the tag, so that errors still name the right line.
        return _SUPER_AT_LINE_END.sub(r"\1\n>>", _STANDALONE_TAG.sub(r"\1\n\2", source))


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        # Whoever overrides a block expects to see every variable around it.
        for block in node.find_all(nodes.Block):
            block.scoped = True
        super().visit_Template(node, frame)

    def visit_Concat(self, node: nodes.Concat, frame: Frame) -> None:
        self.write("environment.filters['_concatenate'](")
        self.visit(nodes.List(node.nodes), frame)
        self.write(")")


class _Sandbox(SandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        package = type(obj).__module__.partition(".")[0]
        return package in _HARMLESS_PACKAGES and super().is_safe_attribute(obj, attr, value)


def make_environment(write: Callable[[Any], str], loader: BaseLoader | None = None) -> Environment:
    """An environment in which `write` escapes every value that is not already `Markup`.

    With a loader the templates may be a stranger's, so they run in the sandbox.
    """

    def escape(value: Any) -> Markup:
        return value if isinstance(value, Markup) else Markup(write(value))

    # Asking for the context stops Jinja from escaping a constant in advance, as HTML.
    @pass_eval_context
    def finalize(_: object, value: Any) -> Markup:
        return value if isinstance(value, Markup) else Markup(write(value))

    # Jinja's own versions of these three would escape for HTML too.
    def join(values: Iterable[Any], separator: str = "") -> Markup:
        return Markup(str(separator).join(map(escape, values)))

    def concatenate(values: list[Any]) -> str:
        if any(isinstance(value, Markup) for value in values):
            return join(values)
        return "".join(map(str, values))

    def replace(text: Any, old: Any, new: Any, count: int = -1) -> str:
        if isinstance(text, Markup):
            return Markup(str(text).replace(str(old), escape(new), count))
        return str(text).replace(str(old), str(new), count)

    environment = (_Sandbox if loader else Environment)(
        loader=loader or FileSystemLoader(TEMPLATES),
        keep_trailing_newline=True,
        # Formats share compiled code, so one format's filters must not be folded into it.
        optimized=False,
        bytecode_cache=None if loader else CompiledTemplates(),
        auto_reload=loader is not None,
        undefined=StrictUndefined,
        autoescape=True,
        finalize=finalize,
        extensions=[_StandaloneTags],
        **DELIMITERS,
    )
    environment.code_generator_class = _Generator
    environment.filters.update(
        join=join, replace=replace, _concatenate=concatenate, _whole_lines=_whole_lines
    )
    return environment


def _whole_lines(text: str, start: str) -> Markup:
    """An override's text, kept from running into its neighbours."""
    if not text:
        return Markup()
    return Markup(start + str(text).removeprefix(start).removesuffix("\n") + "\n")
