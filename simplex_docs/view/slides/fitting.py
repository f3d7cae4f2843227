"""Estimates how high a node stands on a slide, and cuts one that is higher than a frame.

Sizes are in ems. An estimate may fall short, since TeX shrinks whatever is still too large.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import TypeVar

from simplex_docs.prose import Run
from simplex_docs.view.grid import Grid, Runs
from simplex_docs.view.measure import em_width
from simplex_docs.view.nodes import Display, Item, Items, Node, Paragraph
from simplex_docs.view.system import System

WIDTH, HEIGHT = 41, 20.5
# A tableau is worth shrinking further than text, to keep it whole.
_WIDEST_TABLE, _MOST_TABLEAU_ROWS, _MOST_ROWS = 56, 12, 11
_LETTER, _LINE, _GAP, _LIST_WIDTH = 0.46, 1.25, 0.45, 33
_MATRIX = re.compile(r"\\begin\{pmatrix\}(.*?)\\end\{pmatrix\}")
_FORMULA_TOKEN = re.compile(r"\\(?:begin|left|end|right|allowbreak)\b|\\.|[{}]|, | (?=[-+=] )")
_Part = TypeVar("_Part")


def height(node: Node) -> float:
    if isinstance(node, Paragraph):
        return _text_height(node.text, WIDTH) + _GAP
    if isinstance(node, Display):
        return _text_height((Run(node.formula, math=True),), WIDTH) + _GAP
    if isinstance(node, Items):
        return sum(_line_height(line) for item in node.items for line in item.lines) + _GAP
    if isinstance(node, Grid):
        scale = min(1, WIDTH / sum(node.column_widths))
        return len(node.rows) * (1.85 if node.tall else 1.5) * scale + 2 * _GAP
    if isinstance(node, System):
        rows = len(node.lines) + bool(node.footer)
        return rows * 1.45 * min(1, WIDTH / node.width) + 2 * _GAP
    return _LINE + _GAP


def cut(node: Node) -> Sequence[Node]:
    """The node in pieces, each of which a frame can hold. A list comes item by item."""
    if isinstance(node, Paragraph):
        return [Paragraph(runs) for runs in _cut_text(node.text, WIDTH)]
    if isinstance(node, Display):
        pieces = _cut_text((Run(node.formula, math=True),), WIDTH)
        return [Display("".join(run.text for run in runs)) for runs in pieces]
    if isinstance(node, Items):
        return [Items((piece,)) for item in node.items for piece in _cut_item(item)]
    if isinstance(node, Grid):
        rows = _MOST_ROWS if node.role == "table" else _MOST_TABLEAU_ROWS
        return list(node.blocks(_WIDEST_TABLE, rows))
    if isinstance(node, System):
        return _cut_system(node)
    return [node]


def _cut_system(system: System) -> Sequence[Node]:
    if system.width > _WIDEST_TABLE:
        lines = [(line.label, line.formula, line.tag) for line in system.lines]
        lines += [(system.footer_label, system.footer, "")] * bool(system.footer)
        items = (
            Item((Run(label or " "),), ((Run(formula, math=True), Run(f" {tag}")),))
            for label, formula, tag in lines
        )
        return cut(Items(tuple(items)))
    size = ceil(len(system.lines) / ceil(len(system.lines) / (_MOST_ROWS + 2)))
    *first, last = (system.lines[at : at + size] for at in range(0, len(system.lines), size))
    return [*map(System, first), replace(system, lines=last)]


def _cut_item(item: Item) -> list[Item]:
    lines = [piece for line in item.lines for piece in _cut_text(line, _LIST_WIDTH)]
    return [Item(item.label, group) for group in _packed(lines, _line_height, HEIGHT)] or [item]


def _cut_text(runs: Runs, width: float) -> list[Runs]:
    if _text_height(runs, width) <= HEIGHT:
        return [runs]
    room = width * HEIGHT / _LINE * (0.6 if any(r"\frac" in run.text for run in runs) else 0.85)
    atoms = [replace(run, text=text) for run in runs for text in _atoms(run, room)]
    return [_joined(group) for group in _packed(atoms, _area, room)]


def _atoms(run: Run, room: float) -> Iterator[str]:
    """What a frame may end after: sentences if they fit, or else words or terms."""
    if run.math:
        yield from _terms(run.text) if _area(run) > room else [run.text]
        return
    for sentence in re.split(r"(?<=[.?!] )", run.text):
        fits = len(sentence) * _LETTER <= room
        yield from [sentence] if fits else re.findall(r"[^ ]{1,200} *| +", sentence)


def _terms(tex: str) -> Iterator[str]:
    depth = start = 0
    for token in _FORMULA_TOKEN.finditer(tex):
        depth += token[0] in ("{", r"\begin", r"\left")
        depth -= token[0] in ("}", r"\end", r"\right")
        if not depth and token[0] in (", ", " ", r"\allowbreak"):
            yield tex[start : token.end()]
            start = token.end()
    yield tex[start:]


def _joined(atoms: Runs) -> Runs:
    runs: list[Run] = []
    for atom in atoms:
        if runs and (runs[-1].math, runs[-1].bold) == (atom.math, atom.bold):
            runs[-1] = replace(atom, text=runs[-1].text + atom.text)
        elif atom.text:
            runs.append(atom)
    return tuple(runs)


def _packed(
    parts: Iterable[_Part], size: Callable[[_Part], float], room: float
) -> list[tuple[_Part, ...]]:
    groups: list[list[_Part]] = []
    used = 0.0
    for part in parts:
        needed = size(part)
        if not groups or used + needed > room:
            groups.append([])
            used = 0
        groups[-1].append(part)
        used += needed
    return list(map(tuple, groups))


def _line_height(runs: Runs) -> float:
    return _text_height(runs, _LIST_WIDTH) + 0.15


def _text_height(runs: Runs, width: float) -> float:
    lines = ceil(sum(map(_area, runs)) / width)
    formulas = " ".join(run.text for run in runs if run.math)
    rows = max((body.count(r"\\") + 1 for body in _MATRIX.findall(formulas)), default=1)
    return lines * max(rows * 1.4 if rows > 1 else 0, 1.45 if r"\frac" in formulas else _LINE)


def _area(run: Run) -> float:
    """Its length on one endless line, where a matrix is as wide as its first row."""
    if not run.math:
        return len(run.text) * _LETTER
    return em_width(_MATRIX.sub(lambda m: m[1].partition(r"\\")[0].replace("&", "nn"), run.text))
