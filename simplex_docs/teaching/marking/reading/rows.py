"""Sorts the rows of a tableau into their kinds, and their cells into labels and numbers."""

import re
from dataclasses import dataclass, replace
from itertools import takewhile

from simplex_docs.teaching.marking.reading.cells import ACROSS, Cell, RawRow
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.teaching.marking.reading.headings import Heading

OPERATION = re.compile(r"(?<![a-zA-Z])(?:[RrLF]|[Rr]ow ?)_?[(\dzwPI]")
_NAMED_VALUE = re.compile(r"(-?[^\W\d]\w*'?) ?= ?(.+)")


@dataclass
class Line:
    raw: RawRow
    label: str
    numbers: list[Cell]
    # Whatever follows the numbers.
    rest: list[Cell]
    # The cells in a column of their own that is headed as the ratios.
    ratio: list[Cell] | None
    leaving: bool
    kind: str | None
    # Whether a basic cost before the label has been set aside.
    priced: bool


def read_line(row: RawRow, heading: Heading | None, context: Context) -> Line:
    holds, names = context.numbers.holds, context.names
    aligned = heading and heading.row and heading.row.segments == row.segments
    asides = heading.asides if heading and aligned else {}
    written = [cell for cell in row.cells if cell.text]
    aside = [cell for cell in written if asides.get(cell.segment) == "basis"]
    ratio = [cell for cell in written if asides.get(cell.segment) == "ratio"]
    cells = [cell for cell in written if cell.segment not in asides]
    priced = len(cells) > 2 and holds(cells[0].text) and not holds(cells[1].text)
    priced = priced and bool(names.row_kind(cells[1].text) or names.may_be_column(cells[1].text))
    labels = aside + list(takewhile(lambda cell: not holds(cell.text), cells[priced:]))
    cells = cells[priced + len(labels) - len(aside) :]
    if len(labels) == 1 and labels[0].text.lower() == "row" and cells:
        labels.append(cells.pop(0))
    numbers = list(takewhile(lambda cell: holds(cell.text), cells))
    rest = cells[len(numbers) :]
    named = _NAMED_VALUE.fullmatch(rest[0].text) if rest else None
    if named and names.is_objective(named[1]) and holds(named[2]):
        numbers.append(replace(rest.pop(0), marked=named[2]))
    elif rest and rest[0].text == "=" and len(rest) > 1 and holds(rest[1].text):
        numbers, rest = [*numbers, rest[1]], rest[2:]
    texts = [cell.text for cell in labels]
    if not texts and rest and names.row_kind(rest[-1].text):
        texts = [rest.pop().text]
    label = next((t for t in ("".join(texts), *texts) if names.row_kind(t)), "".join(texts))
    operation = next((c.offset for c in rest if OPERATION.search(c.text)), None)
    leaving = any(
        cell.has(ACROSS) and not OPERATION.search(cell.text if cell not in labels else "")
        for cell in row.cells
        if asides.get(cell.segment) != "operations" and (not operation or cell.offset < operation)
    )
    own = ratio if "ratio" in asides.values() else None
    return Line(row, label, numbers, rest, own, leaving, names.row_kind(label), priced)


def sort_lines(lines: list[Line], context: Context) -> list[Line]:
    """The rows that count, each with its kind, which its place settles where no label does."""
    lines = [line for line in lines if line.kind != "ratios"]
    if not lines:
        return lines
    order = [kind for kind in context.style.table["rows"] if kind != "heading"]
    spare = len(lines) > context.least_height + 1 and not lines[0].kind
    if order[0] == "costs" and spare and len(lines[0].numbers) < len(lines[1].numbers):
        lines[0].kind = "costs"
    middle = order.index("constraints")
    for kinds, run in ((order[:middle], lines), (order[:middle:-1], lines[::-1])):
        ends = iter(line for line in run if line.kind != "costs")
        for kind in (kind for kind in kinds if kind != "costs"):
            spare = sum(x.kind in (None, "constraints") for x in lines) > context.least_height
            if kind == "objective" or spare or any(line.kind == kind for line in lines):
                end = next(ends, None)
                if end and not end.kind and all(line.kind != kind for line in lines):
                    end.kind = kind
    lines = [line for line in lines if line.kind != "costs"]
    body = [line for line in lines if line.kind in (None, "constraints")]
    if len(body) == context.height + 1 and context.has_artificials:
        second = body[0 if context.objective_on_top else -1]
        second.kind = second.kind or "objective"
    for line in body:
        line.kind = line.kind or "constraints"
    _require_shape(lines, context)
    _require_filled(lines, context)
    return lines


def _require_filled(lines: list[Line], context: Context) -> None:
    """An empty cell among the numbers must not let the later ones slide along."""
    body = [line for line in lines if line.kind == "constraints" and line.numbers]
    filled = {(line.raw.segments, cell.segment) for line in body for cell in line.numbers}
    for line in body:
        own = {cell.segment for cell in line.raw.cells}
        between = range(line.numbers[0].segment, line.numbers[-1].segment)
        if any(at not in own and (line.raw.segments, at) in filled for at in between):
            raise context.error_at(line.raw.offset, "this row has an empty cell. Write 0 for zero.")


def _require_shape(lines: list[Line], context: Context) -> None:
    kinds, start = [line.kind for line in lines], lines[0].raw.offset
    if "objective" not in kinds:
        raise context.error_at(start, "the tableau that starts here has no objective row.")
    extra = kinds.count("objective") - 1 - context.has_artificials
    context.require_height(kinds.count("constraints"), start)
    if extra > 0:
        raise context.error_at(start, "the tableau that starts here has too many objective rows.")
    if "constraints" in kinds and kinds.count("objective") == 1:
        on_top = kinds.index("objective") < kinds.index("constraints")
        if on_top != context.objective_on_top:
            written, due = ("above", "below") if on_top else ("below", "above")
            raise context.error_at(
                lines[kinds.index("objective")].raw.offset,
                f"the objective row is {written} the others, and this style has it {due} them. "
                "Choose another with --style.",
            )
