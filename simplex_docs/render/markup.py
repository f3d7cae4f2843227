"""The small language that wording templates are written in, read into nodes.

    # Heading            $formula$ and **bold** in any text       :::role ... :::
    $$ display $$        - bullet     - label :: line             | table | row |

A blank line ends a paragraph. Whatever a template substitutes is masked first, so that it can
never act as markup: between dollar signs it is a formula, and elsewhere it is plain text.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from simplex_docs.memo import remembered
from simplex_docs.prose import Run
from simplex_docs.view.grid import Cell, Grid, Runs
from simplex_docs.view.nodes import Begin, Display, End, Heading, Item, Items, Node, Paragraph

# Unicode keeps these code points for a program's own use, so no text needs them.
_MASKS = {character: chr(0xFDD0 + at) for at, character in enumerate("$*|:#-")}
_NODE = "\ufde0"
_MASKABLE = re.compile(r"[$*|:\n\ufdd0-\ufdef]|^\s*[#-]")
_MASKED = re.compile("[\ufdd0-\ufdef]")
_UNMASK = {mask: character for character, mask in _MASKS.items()}
_ALIGNMENT_ROW = re.compile(r"\|(?:[lcr]\|)+")
_LINE_KINDS = {_NODE: "node", "#": "heading", ":::": "part", "- ": "item", "|": "row"}
_SPACES = re.compile(r"[ \t]{2,}")


@remembered
def masked(text: str) -> str:
    return _MASKABLE.sub(lambda match: match[0][:-1] + _MASKS.get(match[0][-1], " "), text)


def runs_markup(runs: Runs) -> str:
    return "".join(f"${masked(run.text)}$" if run.math else masked(run.text) for run in runs)


def markup_runs(text: str) -> Runs:
    """Markup that a template has gathered, as one line."""
    return _runs(" ".join(str(text).split()))


def node_markup(index: int) -> str:
    return f"\n{_NODE}{index}\n"


def parse(markup: str, objects: Sequence[Node]) -> list[Node]:
    nodes: list[Node] = []
    roles: list[str] = []
    for kind, group in groupby(_logical_lines(markup), key=lambda line: line[0]):
        lines = [text for _, text in group]
        if kind == "item":
            nodes.append(_items(lines))
        elif kind == "row":
            nodes.append(_table(lines))
        elif kind == "node":
            nodes += [objects[int(line[1:])] for line in lines]
        elif kind == "part":
            nodes += _parts(lines, roles)
        elif kind:
            nodes += map(_heading if kind == "heading" else _paragraph, lines)
    return nodes


def _logical_lines(markup: str) -> Iterator[tuple[str, str]]:
    """Each line with its kind, joined with the lines that continue it."""
    kind, parts = "", []
    for line in map(str.strip, [*markup.split("\n"), ""]):
        begins = next((k for mark, k in _LINE_KINDS.items() if line.startswith(mark)), None)
        if line and not begins and kind in ("text", "item"):
            parts.append(line)
            continue
        yield kind, " ".join(parts)
        kind, parts = begins or ("text" if line else ""), [line]


def _parts(lines: list[str], roles: list[str]) -> Iterator[Node]:
    for line in lines:
        if role := line[3:].strip():
            roles.append(role)
            yield Begin(role)
        elif roles:
            yield End(roles.pop())


def _heading(line: str) -> Node:
    text = line.lstrip("#")
    return Heading(min(len(line) - len(text), 4), _runs(text))


def _paragraph(line: str) -> Node:
    if line.startswith("$$") and line.endswith("$$"):
        return Display(_unmasked(line[2:-2].strip()))
    return Paragraph(_runs(line))


def _items(lines: list[str]) -> Items:
    items: list[tuple[Runs, list[Runs]]] = []
    for line in lines:
        label, separator, text = line[2:].rpartition("::")
        if label.strip() or not separator or not items:
            items.append((_runs(label), []))
        if runs := _runs(text):
            items[-1][1].append(runs)
    return Items(tuple(Item(label, tuple(texts)) for label, texts in items))


def _table(lines: list[str]) -> Grid:
    align = next((x.replace("|", "") for x in lines if _ALIGNMENT_ROW.fullmatch(x)), "")
    texts = [line[1:].removesuffix("|") for line in lines if not _ALIGNMENT_ROW.fullmatch(line)]
    rows = [[_cell(cell) for cell in text.split("|")] for text in texts]
    width = max(map(len, rows))
    rows = [[*row, *[""] * (width - len(row))] for row in rows]
    return Grid(rows, align=align and align.ljust(width, "c")[:width], row_rules=frozenset({1}))


def _cell(text: str) -> Cell:
    runs = _runs(text)
    return runs[0].text if len(runs) == 1 and runs[0].math else runs


@remembered
def _runs(line: str) -> Runs:
    runs, bold = [], False
    for at, piece in enumerate(line.strip().split("$")):
        if at % 2:
            if piece.strip():
                runs.append(Run(_unmasked(piece.strip()), math=True, bold=bold))
            continue
        for count, words in enumerate(_SPACES.sub(" ", piece).split("**")):
            bold ^= count > 0
            if words:
                runs.append(Run(_unmasked(words), bold=bold))
    return tuple(runs)


def _unmasked(text: str) -> str:
    return text if text.isascii() else _MASKED.sub(lambda match: _UNMASK.get(match[0], ""), text)
