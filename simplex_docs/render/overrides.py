"""Reads a user's template as it was meant, and points out what would be silently lost."""

import re
from collections.abc import Iterator
from functools import cache

from jinja2 import Environment, TemplateSyntaxError, nodes

from simplex_docs.errors import suggestion
from simplex_docs.render.environment import DELIMITERS, make_environment
from simplex_docs.resources import builtin_files

BUILTIN = "builtin/"
_DECLARATIONS = (nodes.Assign, nodes.AssignBlock, nodes.Macro, nodes.Import, nodes.FromImport)
_REFERENCES = (nodes.Extends, nodes.Include, nodes.Import, nodes.FromImport)
_DEFAULT_TAG = re.compile(r"\{%-? *(?:block|endblock|extends)\b.*%\}")
_DEFAULT_VALUE = re.compile(r"\{\{ *(?:super\(\)|[a-z_]{2,}(?:\.[a-z_]{2,})+)[^{}\n]*\}\}")
_OUR_DELIMITERS = "These templates write <% ... %> for {% ... %} and << ... >> for {{ ... }}."


@cache
def builtin_tree(name: str) -> nodes.Template:
    return make_environment(str).parse(builtin_files()[name].read_text("utf-8"))


def builtin_blocks(name: str) -> dict[str, nodes.Block]:
    return {block.name: block for block in builtin_tree(name).find_all(nodes.Block)}


class Override:
    """A user's template as a syntax tree, with warnings by line. Faults are syntax errors."""

    def __init__(self, environment: Environment, name: str, source: str, filename: str) -> None:
        self._environment, self._name, self._filename = environment, name, filename
        self.warnings: list[tuple[int, str]] = []
        self._check_delimiters(source)
        # Parsed as written first, since a fault at the end of a tag alone on its line would
        # otherwise be found on the next line.
        Environment(**DELIMITERS).parse(source, name, filename)
        self.tree = environment.parse(source, name, filename)
        if name in builtin_files():
            self._relate_to(builtin_tree(name))
        self.tree.set_environment(environment)

    def _error(self, line: int, message: str) -> TemplateSyntaxError:
        return TemplateSyntaxError(message, line, self._name, self._filename)

    def _check_delimiters(self, source: str) -> None:
        for first, kind, text in Environment(**DELIMITERS).lex(source, self._name, self._filename):
            for line, words in enumerate(text.split("\n") if kind == "data" else (), first):
                if _DEFAULT_TAG.search(words):
                    raise self._error(line, f"this is not a tag here. {_OUR_DELIMITERS}")
                if found := _DEFAULT_VALUE.search(words):
                    self.warnings.append((line, f"{found[0]} is only text. {_OUR_DELIMITERS}"))

    def _relate_to(self, builtin: nodes.Template) -> None:
        original = nodes.Const(BUILTIN + self._name)
        for reference in self.tree.find_all(_REFERENCES):
            if getattr(reference, "template", None) == nodes.Const(self._name):
                reference.template = original  # type: ignore[attr-defined]
        parent = self.tree.find(nodes.Extends)
        if not _content(builtin) and builtin.find(nodes.Macro):
            self._inherit_macros(builtin)
        elif parent is None and self._forgets_extends(builtin):
            self.tree.body.insert(0, nodes.Extends(original, lineno=1))
            self._extend(builtin)
        elif parent and parent.template == original:
            self._extend(builtin)
        elif parent is None and not _content(self.tree):
            self.warnings.append((1, "this file prints nothing, so its part is left out."))

    def _inherit_macros(self, builtin: nodes.Template) -> None:
        """In a file of macros alone, those that the user leaves out stay as they were."""
        inherited = "".join(f"<% set {name} = _builtin.{name} %>" for name in _defined(builtin))
        opening = f'<% import "{BUILTIN}{self._name}" as _builtin %>{inherited}'
        own = [node for node in self.tree.body if not isinstance(node, nodes.Extends)]
        self.tree.body = [*self._environment.parse(opening).body, *own]
        self._warn_of_unknown_blocks()

    def _forgets_extends(self, builtin: nodes.Template) -> bool:
        """Whether the file is a few blocks, and not a whole template. Doubt is an error."""
        content, expected = _content(self.tree), _content(builtin)
        blocks = [node for node in content if isinstance(node, nodes.Block)]
        text = [node for node in content if isinstance(node, nodes.Output) and _is_text(node)]
        if not blocks or len(blocks) + len(text) < len(content):
            return False
        names = {block.name for block in blocks}
        if (text or not any(isinstance(node, nodes.Output) for node in expected)) and all(
            node.name in names if isinstance(node, nodes.Block) else isinstance(node, nodes.Output)
            for node in expected
        ):
            return False
        declarations = [node for node in builtin.body if isinstance(node, _DECLARATIONS)]
        is_copy = len(declarations) > 1 and all(node in self.tree.body for node in declarations)
        if text or is_copy:
            raise self._error(
                blocks[0].lineno,
                "it is unclear whether this file changes some blocks or replaces the whole "
                f'template. To change blocks, begin it with <% extends "{BUILTIN}{self._name}" %>. '
                "To leave a block out, keep it and make it empty.",
            )
        return True

    def _extend(self, builtin: nodes.Template) -> None:
        for node in _content(self.tree):
            if isinstance(node, nodes.Output):
                self.warnings.append((_first_line(node), "text outside a block is ignored."))
        for name, line in _defined(self.tree).items():
            if name in _defined(builtin):
                message = f"the built-in '{name}' replaces this one. Change a copy of the file."
                self.warnings.append((line, message))
        self.tree.body = [node for node in self.tree.body if not isinstance(node, nodes.Output)]
        self._warn_of_unknown_blocks()
        originals = builtin_blocks(self._name)
        for block in list(self.tree.find_all(nodes.Block)):
            if block.name in originals and _fills_lines(self._name, block.name):
                start = nodes.Const("\n" if _begins_blank(originals[block.name], builtin) else "")
                lines = nodes.Filter(None, "_whole_lines", [start], [], None, None)
                block.body = [nodes.FilterBlock(block.body, lines).set_lineno(block.lineno)]

    def _warn_of_unknown_blocks(self) -> None:
        known = builtin_blocks(self._name)
        for block in _outer_blocks(self.tree):
            if block.name not in known:
                message = f"{self._name} has no block '{block.name}', so it is ignored."
                self.warnings.append((block.lineno, f"{message} {self._advice(block.name)}"))

    def _advice(self, block: str) -> str:
        folder = self._name.partition("/")[0]
        names = [name for name in builtin_files() if name.endswith(".j2")]
        homes = [name for name in names if block in builtin_blocks(name)]
        if homes:
            home = min(homes, key=lambda name: not name.startswith(folder))
            return f"That block belongs in {home}."
        known = builtin_blocks(self._name)
        return suggestion(block, known) if known else "It has no blocks at all."


def _content(tree: nodes.Template) -> list[nodes.Node]:
    """The outermost statements that can print something."""
    return [
        node
        for node in tree.body
        if not isinstance(node, (*_DECLARATIONS, nodes.Extends))
        and not (isinstance(node, nodes.Output) and not _first_line(node))
    ]


def _is_text(output: nodes.Output) -> bool:
    return all(isinstance(piece, nodes.TemplateData) for piece in output.nodes)


def _first_line(output: nodes.Output) -> int:
    """Where it first prints more than white space, or 0."""
    for piece in output.nodes:
        if not isinstance(piece, nodes.TemplateData):
            return piece.lineno
        if words := piece.data.lstrip():
            return piece.lineno + piece.data.removesuffix(words).count("\n")
    return 0


def _defined(tree: nodes.Template) -> dict[str, int]:
    """The macros and variables of a whole file, with their lines."""
    lines = {}
    for node in tree.body:
        if isinstance(node, nodes.Macro):
            lines[node.name] = node.lineno
        elif isinstance(node, nodes.Assign):
            names = [node.target, *node.target.find_all(nodes.Name)]
            lines |= {name.name: node.lineno for name in names if isinstance(name, nodes.Name)}
    return lines


def _outer_blocks(node: nodes.Node) -> Iterator[nodes.Block]:
    for child in node.iter_child_nodes():
        yield from [child] if isinstance(child, nodes.Block) else _outer_blocks(child)


def _fills_lines(name: str, block: str) -> bool:
    """Whether the built-in block stands on lines of its own, and not within a line."""
    opening = rf"^[ \t]*<% block {block}\b[^%]*%>(<% endblock %>)?$"
    return bool(re.search(opening, builtin_files()[name].read_text("utf-8"), re.MULTILINE))


def _begins_blank(part: nodes.Node, tree: nodes.Template) -> bool:
    """Whether a block begins with a blank line, its own or that of a macro that it calls."""
    output = part.find(nodes.Output)
    first = output.nodes[0] if output else None
    if isinstance(first, nodes.Call) and isinstance(first.node, nodes.Name):
        called = [macro for macro in tree.find_all(nodes.Macro) if macro.name == first.node.name]
        return any(_begins_blank(macro, tree) for macro in called)
    return isinstance(first, nodes.TemplateData) and first.data.startswith("\n")
