"""The order of a tableau's columns: from its heading, or else from its style."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from simplex_docs.teaching.marking.reading.cells import UPRIGHT, Cell, RawRow
from simplex_docs.teaching.marking.reading.context import Context

# A column of the standard form, or the name of another part of the table.
Slot = int | str
ASIDE = ("ratio", "operations", "basis")


@dataclass(frozen=True)
class Heading:
    # The columns that hold numbers, ratios aside.
    slots: tuple[Slot, ...]
    row: RawRow | None = None
    # The segments that hold only ratios, operations or basis labels.
    asides: dict[int, str] = field(default_factory=dict)
    has_ratios: bool = False
    entering: int | None = None
    # How far it departs from the style, where there is no heading to go by.
    doubt: int = 0


def looks_like_heading(row: RawRow, context: Context) -> bool:
    names, form = context.names, context.trace.form
    texts = [cell.text for cell in row.cells if cell.text]
    short = [text for text in texts if names.may_be_column(text)]
    if not short or len(set(short)) < form.real_width - 1 or any(map(context.numbers.holds, texts)):
        return False
    words = [text for text in texts if text not in short and not names.heading(text)]
    if any(text[-1] in ",:" or "=" in text[1:] for text in texts if text in short or text in words):
        return False
    known = any(names.column(text) is not None for text in short)
    return (known or len(short) >= max(form.real_width, 3)) and len(words) <= min(3, len(short) - 1)


def read_heading(row: RawRow, context: Context) -> Heading:
    names, order = context.names, context.style.table["columns"]
    cells = [cell for cell in row.cells if cell.text]
    rhs_first = order.index("rhs") < order.index("variables")
    parts = {cell: names.heading(cell.text) for cell in cells}
    variables = [
        cell
        for cell in cells
        if names.column(cell.text) is not None
        or (not parts[cell] and names.may_be_column(cell.text))
    ]
    # A variable named b has the same heading as the right-hand side.
    for cell in variables[:: 1 if rhs_first else -1]:
        if parts[cell] and sum(other.text == cell.text for other in variables) > 1:
            variables.remove(cell)
    columns = names.learn([cell.text for cell in variables])
    # Slack variables may have the letters that elsewhere name an objective.
    later = cells[cells.index(variables[0]) :] if variables else []
    for spare in (cell for cell in later if parts[cell] == "objective" and columns is None):
        variables = [cell for cell in later if cell in variables or cell == spare]
        columns = names.learn([cell.text for cell in variables])
    if columns is None:
        raise context.error_at(
            row.offset,
            "this heading does not name the columns of the problem, which are "
            f"{', '.join(names.printed)}.",
        )
    slots: dict[Cell, Slot | None] = {**parts, **dict(zip(variables, columns, strict=True))}
    sides = [cell for cell in cells if slots[cell] == "rhs"]
    if sides and sides[0] == cells[0] and sides[0].text[0] in "BxX" and not rhs_first:
        slots[sides.pop(0)] = "basis"
    for cell in sides[1:] if rhs_first else sides[:-1]:
        slots[cell] = None
    numeric = [slot for slot in slots.values() if slot is not None and slot not in ASIDE]
    if not sides:
        numeric.insert(int("basic-costs" in numeric) if rhs_first else len(numeric), "rhs")
    busy = {cell.segment for cell, slot in slots.items() if slot is not None and slot not in ASIDE}
    asides = {
        cell.segment: str(slot)
        for cell, slot in slots.items()
        if slot in ASIDE and cell.segment not in busy
    }
    entering = _entering(row, dict(zip(variables, columns, strict=True)))
    return Heading(tuple(numeric), row, asides, "ratio" in slots.values(), entering)


def _entering(row: RawRow, columns: dict[Cell, int]) -> int | None:
    for at, cell in enumerate(row.cells):
        if cell.has(UPRIGHT):
            return columns.get(cell if cell.text or not at else row.cells[at - 1])
    return None


def unwritten_headings(context: Context, height: int, earlier: Heading | None) -> Iterator[Heading]:
    """The orders that a tableau without a heading may have."""
    form, order = context.trace.form, list(context.style.table["columns"])
    if earlier:
        yield Heading(earlier.slots, has_ratios=earlier.has_ratios)
        real = (s for s in earlier.slots if isinstance(s, str) or s < form.real_width)
        yield Heading(tuple(real), has_ratios=earlier.has_ratios)
        return
    widths = dict.fromkeys((len(form.columns), form.real_width))
    bare = [part for part in order if part != "objective"]
    at = bare.index("variables")
    orders = [order, bare, *([*bare[:i], "objective", *bare[i:]] for i in (at, at + 1))]
    for width, parts, costs, inverse in product(widths, orders, (1, 0), (height, 0)):
        sizes = {"basic-costs": costs, "inverse": inverse, "objective": 1, "rhs": 1}
        slots: list[Slot] = []
        for part in parts:
            slots += range(width) if part == "variables" else [part] * sizes.get(part, 0)
        doubt = (parts != order) + ("inverse" in order and not inverse)
        yield Heading(tuple(slots), doubt=doubt)
