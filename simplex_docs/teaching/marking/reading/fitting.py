"""Matches the numbers of each row to the columns, refusing a row that is short or long."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import ONE
from simplex_docs.penalty import holds_m
from simplex_docs.teaching.marking.reading.cells import Cell
from simplex_docs.teaching.marking.reading.context import Context, counted
from simplex_docs.teaching.marking.reading.headings import Heading, Slot
from simplex_docs.teaching.marking.reading.numbers import is_mixed
from simplex_docs.teaching.marking.reading.rows import OPERATION, Line

_NO_RATIO = re.compile(r"-+|∞|inf\w*|n/?a|none|neg\w*|#DIV/0!|[x×*/]|.*[/÷] ?0(?: ?=.*)?", re.I)


@dataclass(frozen=True)
class Fitted:
    line: Line
    cells: list[tuple[Slot, Cell]]
    ratio: Cell | None
    # Whether anything, if only a dash, stands for its ratio.
    tested: bool

    def at(self, slot: Slot) -> Cell | None:
        return next((cell for own, cell in self.cells if own == slot), None)


@dataclass(frozen=True)
class Fit:
    rows: list[Fitted]
    doubt: int


def best_fit(lines: list[Line], headings: list[Heading], context: Context) -> Fit:
    fits, refusals = [], []
    for heading in dict.fromkeys((h.slots, h.doubt) for h in headings):
        first = next(h for h in headings if (h.slots, h.doubt) == heading)
        try:
            fits.append(_fit(lines, first, context))
        except SimplexDocsError as error:
            misses = sum(len(line.numbers) != len(_slots(line, first)) for line in lines)
            unlikely = "objective" in first.slots and not _has_unit_column(lines, first)
            refusals.append((misses + len(lines) * unlikely, first.doubt, error))
    if not fits:
        raise min(refusals, key=lambda refusal: refusal[:2])[2]
    return min(fits, key=lambda fit: fit.doubt)


def _has_unit_column(lines: list[Line], heading: Heading) -> bool:
    at = heading.slots.index("objective")
    body = [line for line in lines if line.kind == "constraints"]
    return all(cell.text == "0" for line in body for cell in line.numbers[at : at + 1])


def _slots(line: Line, heading: Heading) -> list[Slot]:
    costed = line.kind == "constraints" and not line.priced
    return [slot for slot in heading.slots if slot != "basic-costs" or costed]


def _fit(lines: list[Line], heading: Heading, context: Context) -> Fit:
    rows = [_fit_line(line, heading, context) for line in lines]
    _require_alignment(rows, context)
    for row in rows:
        for slot, cell in row.cells:
            due = (0,) if row.line.kind == "constraints" else (0, 1)
            if slot == "objective" and abs(context.numbers.read(cell).value) not in due:
                raise context.error_at(
                    cell.offset,
                    "the objective's own column must have 1 in the objective row, and 0 elsewhere.",
                )
    units = [cell.text for row in rows for slot, cell in row.cells if slot == "objective"]
    cornered = any(row.at("rhs") for row in rows if row.line.kind != "constraints")
    doubt = heading.doubt + 2 * (not cornered) + 4 * (set(units) == {"0"})
    return Fit(rows, doubt + _ratio_doubt(rows, heading, context))


def _fit_line(line: Line, heading: Heading, context: Context) -> Fitted:
    slots, numbers = _slots(line, heading), line.numbers
    due, constraint = len(slots), line.kind == "constraints"
    rest = line.rest
    stray = rest[0].text if rest and len(numbers) < due else ""
    if stray and not (_NO_RATIO.fullmatch(stray) or OPERATION.search(stray) or "=" in stray):
        raise context.error_at(rest[0].offset, f"'{stray[:40]}' is not a number.")
    if not constraint:
        omissions: list[set[Slot]] = [{"rhs"}, {"objective"}, {"inverse"}]
        omissions += [{"rhs", "objective"}, {"objective", "inverse"}]
        for omitted in omissions if line.kind == "prices" else omissions[:1]:
            kept = [slot for slot in slots if slot not in omitted]
            slots = kept if len(kept) == len(numbers) < len(slots) else slots
    extra = numbers[len(slots) :]
    # The 1/2 of "1/2 R1" belongs to the row operation.
    adjoining = extra and rest and rest[0].offset - extra[-1].offset <= len(extra[-1].text) + 1
    if adjoining and OPERATION.match(rest[0].text):
        extra = extra[:-1]
    room = constraint and line.ratio is None
    if len(numbers) < len(slots) or len(extra) > room:
        raise _miscounted(line, due, context)
    tail = (extra + rest if line.ratio is None else line.ratio) if constraint else []
    text = " ".join(cell.text for cell in tail) if line.ratio else tail[0].text if tail else ""
    value = re.sub(r" ?\(?min\w*\)?$", "", re.split("[=≤≈]", text)[-1].strip())
    absent = bool(_NO_RATIO.fullmatch(text))
    number = context.numbers.holds(value) and not absent
    ratio = replace(tail[0], marked=value) if number else None
    return Fitted(line, list(zip(slots, numbers, strict=False)), ratio, number or absent)


def _miscounted(line: Line, due: int, context: Context) -> SimplexDocsError:
    if line.priced and len(line.numbers) + 2 == due and not context.names.row_kind(line.label):
        # What passed for a cost and a label is the row's first two entries.
        typo = [cell for cell in line.raw.cells if cell.text][1]
        return context.error_at(typo.offset, f"'{typo.text[:40]}' is not a number.")
    pairs = (f"{left.text} {right.text}" for left, right in pairwise(line.numbers))
    mixed = next(filter(is_mixed, pairs), None) if len(line.numbers) > due else None
    advice = f" If {mixed} is one number, put two spaces between the columns." if mixed else ""
    return context.error_at(
        line.raw.offset,
        f"this row has {counted(len(line.numbers), 'number')}, where {due} are needed: "
        f"one in each column, zeros and the right-hand side included.{advice}",
    )


def _require_alignment(rows: list[Fitted], context: Context) -> None:
    """Between the same separators, every row must have the same columns."""

    def places(row: Fitted) -> list[tuple[int, Slot, int]]:
        return [(row.line.raw.segments, s, cell.segment) for s, cell in row.cells if s != "inverse"]

    body = [row for row in rows if row.line.kind == "constraints"]
    usual = Counter(place for row in body for place in places(row))
    for row in rows:
        for segments, slot, segment in places(row):
            rivals = [n for (size, own, _), n in usual.items() if (size, own) == (segments, slot)]
            if slot != "objective" and usual[segments, slot, segment] < max(rivals, default=0):
                raise context.error_at(
                    row.line.raw.offset,
                    "this row does not line up with the others: a number is missing or extra. "
                    "Write 0 for zero.",
                )


def _ratio_doubt(rows: list[Fitted], heading: Heading, context: Context) -> int:
    """A last number is a ratio only where a heading, the other rows or its value say so."""
    body = [row for row in rows if row.line.kind == "constraints"]
    bare = [row for row in body if row.ratio and row.ratio.offset <= row.line.numbers[-1].offset]
    if not bare or any(row.line.ratio is not None for row in body):
        return 0
    columns = [slot for slot in heading.slots if isinstance(slot, int)]
    hits = {j: sum(_is_ratio(row, j, context) for row in bare) for j in columns}
    column = max(hits, key=lambda j: hits[j])
    proved = hits[column] == len(bare)
    untested = [row for row in body if not row.tested]
    if untested and not heading.has_ratios and hits[column] * 2 <= len(bare) - proved:
        raise _miscounted(bare[0].line, len(bare[0].cells), context)
    for row in untested if hits[column] else ():
        cell = row.at(column)
        if cell and context.numbers.read(cell).value > 0:
            if len(bare) > 1:
                raise _miscounted(row.line, len(row.cells) + 1, context)
            if not heading.has_ratios and not bare[0].line.leaving:
                raise _miscounted(bare[0].line, len(bare[0].cells), context)
    return 0 if proved else 3


def _is_ratio(row: Fitted, column: int, context: Context) -> bool:
    cells = (row.at("rhs"), row.at(column), row.ratio)
    top, bottom, ratio = (context.numbers.read(cell) for cell in cells if cell)
    if not bottom.value or any(holds_m(term.value) for term in (top, bottom, ratio)):
        return False
    rounded = top.places or bottom.places or ratio.places
    margin = (abs(ratio.value) + ONE) / 20 if rounded else 0
    return bool(abs(top.value / bottom.value - ratio.value) <= margin)
