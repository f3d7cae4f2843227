"""Picks out the tableaux from among prose, captions and other tables."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from simplex_docs.teaching.marking.reading.cells import UPRIGHT, Cell, RawRow, RawTable
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.teaching.marking.reading.headings import looks_like_heading

# The words that head the other tables of a worked solution.
_OTHER_TABLE = re.compile(
    r"product|shadow(?: price)?|lowest|highest|feasible\??|enters|leaves|b\^?-1|j", re.I
)
_RANGES = {"lowest", "highest"}


@dataclass
class Block:
    heading: RawRow | None = None
    rows: list[RawRow] = field(default_factory=list)
    # From a line that has nothing else on it.
    arrow: Cell | None = None
    # The line before it, if that is no heading of a tableau.
    caption: RawRow | None = None


def blocks(rows: Sequence[RawRow], context: Context, *, in_formula: bool) -> Iterator[Block]:
    if rows and {cell.text.lower() for cell in rows[0].cells} >= _RANGES:
        return
    for block in _runs(rows, context):
        if not block.rows:
            continue
        if _is_other(block, context, in_formula):
            if not in_formula and _may_be_cut_short(block, context):
                context.passed_over.append(context.source.line_number(block.rows[0].offset))
            continue
        size = context.height + 1 + ("prices" in context.style.table["rows"])
        if len(block.rows) % size or len(block.rows) <= size + 1:
            yield block
        else:
            # Tableaux with only a rule, or nothing, between them.
            for at in range(0, len(block.rows), size):
                yield Block(None if at else block.heading, block.rows[at : at + size])


def with_headings(tables: Sequence[RawTable], context: Context) -> Iterator[RawTable]:
    """The tables, each with any heading that a blank line parted from it."""
    waiting: tuple[RawRow, ...] = ()
    for table in tables:
        if len(table.rows) == 1 and looks_like_heading(table.rows[0], context):
            waiting = table.rows
            continue
        if waiting and _is_numeric(table.rows[0], context, within=False):
            unmixed = table.unmixed and waiting + table.unmixed
            table = replace(table, rows=waiting + table.rows, unmixed=unmixed)
        waiting = ()
        yield table


def _runs(rows: Sequence[RawRow], context: Context) -> Iterator[Block]:
    block = Block()
    for row in rows:
        if not any(cell.text for cell in row.cells):
            block.arrow = next((cell for cell in row.cells if cell.has(UPRIGHT)), block.arrow)
        elif _is_numeric(row, context, within=bool(block.rows or block.heading)):
            block.rows.append(row)
        elif looks_like_heading(row, context):
            # A single row above a heading holds the costs.
            if len(block.rows) > 1:
                if _holds_costs(block.rows[-1], context):
                    block.rows.pop()
                yield block
            block = Block(row, arrow=None if block.rows else block.arrow)
        elif block.rows or not block.heading:
            yield block
            block = Block(caption=row)
    yield block


def _holds_costs(row: RawRow, context: Context) -> bool:
    return context.names.row_kind(row.cells[0].text) == "costs"


def _run(row: RawRow, context: Context) -> tuple[int, int]:
    """The most numbers that stand side by side, and how many cells come before them."""
    best, at = (0, 0), 0
    for numeric, group in groupby(context.numbers.holds(c.text) for c in row.cells if c.text):
        length = len(list(group))
        if numeric and length > best[0]:
            best = (length, at)
        at += length
    return best


def _is_numeric(row: RawRow, context: Context, *, within: bool) -> bool:
    length, before = _run(row, context)
    texts = [cell.text for cell in row.cells if cell.text]
    if {"≤", "≥"} & set(texts[: before + 4]):
        return False
    if before > 4 or (length < 3 and any(re.search("[=≤≥+·]", t) for t in texts[: before + 1])):
        return within and row.segments > 2 and context.numbers.holds(texts[-1]) and length > 1
    if length >= 3:
        return True
    count = sum(map(context.numbers.holds, texts))
    parted = row.segments > 1
    if length == 2 and (parted or count == len(texts)):
        return True
    labelled = context.names.row_kind(texts[0]) and not re.search("[=≤≥]", "".join(texts))
    return within and count > 0 and (count * 2 > len(texts) or bool(labelled and parted))


def _may_be_cut_short(block: Block, context: Context) -> bool:
    """Whether it has nothing but rows of numbers, and nothing to say what else they are."""
    words = [cell.text for cell in block.caption.cells] if block.caption else []
    lines = {context.source.line_number(row.offset) for row in block.rows}
    if len(lines) < max(2, len(block.rows)) or len(words) > 2 or "=" in "".join(words):
        return False
    holds = context.numbers.holds
    rows = ([cell.text for cell in row.cells if cell.text] for row in block.rows)
    return all(
        (holds(first) or context.names.row_kind(first)) and all(map(holds, rest))
        for first, *rest in rows
    )


def _is_other(block: Block, context: Context, in_formula: bool) -> bool:
    """Whether it is plainly something else. All that may be a tableau is read, or refused."""
    if block.heading:
        return False
    width, height = max(_run(row, context)[0] for row in block.rows), len(block.rows)
    narrow = width <= context.trace.form.real_width
    # A large matrix has its rows and columns numbered.
    counts = [str(at) for at in range(1, height)]
    across, down = block.rows[0].cells, [row.cells[0] for row in block.rows[1:]]
    if [cell.text for cell in across] == [cell.text for cell in down] == counts:
        return True
    top = [block.rows[0], *([block.caption] if block.caption else [])]
    for row in top:
        if row.cells and _OTHER_TABLE.fullmatch(row.cells[0].text):
            return True
    if block.caption and len(block.caption.cells) > 2:
        words = [cell.text for cell in block.caption.cells]
        tabular = block.caption.segments == block.rows[0].segments and "." not in "".join(words)
        named = any(_OTHER_TABLE.fullmatch(word) for word in words)
        if tabular and ((named and words[0] != "Tableau") or width <= 2):
            return True
    if height == 1:
        first = block.rows[0].cells[0].text
        row_like = context.numbers.holds(first) or context.names.row_kind(first)
        return in_formula or narrow or not row_like
    return height <= context.height and (in_formula or (narrow and width <= context.height))
