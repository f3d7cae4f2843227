"""Reads a file in the layout of its style, and notices when it plainly has another's."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from operator import ne

from simplex_docs.errors import SimplexDocsError
from simplex_docs.exact import Number
from simplex_docs.readers import Source
from simplex_docs.records.handwork import WrittenTableau
from simplex_docs.style import Style
from simplex_docs.style_files import built_in_styles, load_style
from simplex_docs.teaching.marking.reading.cells import RawTable
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.teaching.marking.reading.dictionaries import DictionaryReader
from simplex_docs.teaching.marking.reading.names import Names
from simplex_docs.teaching.marking.reading.numbers import Numbers
from simplex_docs.teaching.marking.reading.tableaux import TableauReader
from simplex_docs.teaching.marking.reading.text_tables import raw_tables
from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation

# A first tableau may have this many slips and still show which layout it has.
_FEW = 1


def read_work(
    source: Source, trace: Trace, style: Style, passed_over: list[int] | None = None
) -> tuple[WrittenTableau, ...]:
    """`passed_over` gains the line of each block of numbers that is too small for a tableau."""
    tables = raw_tables(source.text, source.body_start)
    reader = _tableaux(source, tables, trace, style, [] if passed_over is None else passed_over)
    try:
        first = next(reader, None)
    except SimplexDocsError:
        _refuse_other_layout(source, tables, trace, style, None)
        raise
    if first is None or _misfits(first, trace) > _FEW:
        _refuse_other_layout(source, tables, trace, style, first)
    if first is None:
        shape = (
            "dictionary. Write one equation on each line, such as x3 = 4 - x1 - 2x2"
            if style.table["shape"] == "dictionary"
            else "tableau. Write each as rows of numbers"
        )
        raise source.error(f"there is no {shape}, with a blank line before the next.")
    tableaux = (first, *reader)
    restated = trace.options.method == "big-m" and len(tableaux) > 1 and _restates(*tableaux[-2:])
    return tableaux[:-1] if restated else tableaux


def _restates(final: WrittenTableau, again: WrittenTableau) -> bool:
    """Whether it is the same tableau without its artificial columns, and so no further step."""
    width = len(again.columns)

    def rows(tableau: WrittenTableau) -> set[tuple[Number, ...]]:
        ends = zip(
            (*tableau.rows, tableau.objective_row), (*tableau.rhs, tableau.corner), strict=True
        )
        return {(*(entry.value for entry in row[:width]), end and end.value) for row, end in ends}

    return width < len(final.columns) and rows(again) <= rows(final)


def _tableaux(
    source: Source, tables: Sequence[RawTable], trace: Trace, style: Style, passed_over: list[int]
) -> Iterator[WrittenTableau]:
    names = Names(trace, style)
    cells = (cell for table in tables for row in table.rows for cell in row.cells)
    numbers = Numbers(source, cells, names.penalty)
    context = Context(source, trace, style, names, numbers, passed_over)
    reader = DictionaryReader if style.table["shape"] == "dictionary" else TableauReader
    return reader(context).tableaux(tables)


def _misfits(tableau: WrittenTableau, trace: Trace) -> int:
    """How many entries differ from the start of the problem, in whatever order the rows are."""
    form = trace.form
    starts = [(form.matrix, form.rhs), *((step.rows, step.rhs) for step in trace.steps[:1])]
    due = [
        (value, *row[: form.real_width])
        for rows, rhs in starts
        for row, value in zip(rows, rhs, strict=True)
    ]
    written = [(rhs.value, *row) for row, rhs in zip(tableau.values, tableau.rhs, strict=True)]
    return sum(min(sum(map(ne, row, other)) for other in due) for row in written)


def _refuse_other_layout(
    source: Source,
    tables: Sequence[RawTable],
    trace: Trace,
    style: Style,
    own: WrittenTableau | None,
) -> None:
    fits = []
    allowed = _FEW if own is None else min(_FEW, _misfits(own, trace) - _FEW - 1)
    for name in built_in_styles():
        other = load_style(name)
        with suppress(SimplexDocsError):
            first = next(_tableaux(source, tables, trace, other, []), None)
            differences = _differences(other, style)
            if first and differences and (misfits := _misfits(first, trace)) <= allowed:
                rank = (misfits, _wrong_signs(first, trace, other), _unused(first, other))
                fits.append((rank, name != "standard", name, differences, first.line))
    if fits:
        *_, name, differences, line = min(fits)
        offset = sum(len(text) + 1 for text in source.text.split("\n")[: line - 1])
        raise source.error_at(
            offset,
            f"this work is laid out in another style, with {' and '.join(differences)}. "
            f"Check it with --style {name}.",
        ) from None


def _differences(other: Style, style: Style) -> list[str]:
    """What the other style's layout has that this one's has not."""
    mine = _features(style)
    return [feature for feature in _features(other) if feature not in mine]


def _features(style: Style) -> list[str]:
    rows, columns = style.table["rows"], style.table["columns"]
    if style.table["shape"] == "dictionary":
        return ["equations in place of tableaux"]
    on_top = rows.index("objective") < rows.index("constraints")
    rhs_first = columns.index("rhs") < columns.index("variables")
    return [
        f"the objective row {'on top' if on_top else 'at the bottom'}",
        f"the right-hand side {'first' if rhs_first else 'after the variables'}",
        *["a row of z_j"] * ("prices" in rows),
        *["columns for the inverse"] * ("inverse" in columns),
    ]


def _wrong_signs(tableau: WrittenTableau, trace: Trace, style: Style) -> int:
    if not trace.steps:
        return 0
    step = trace.steps[0]
    due = Notation(trace, style).objective(step.phase).entries(step.objective_row)
    return sum(map(ne, due, (entry.value for entry in tableau.objective_row)))


def _unused(tableau: WrittenTableau, style: Style) -> int:
    """How many of the style's special parts the tableau lacks."""
    lacks_prices = "prices" in style.table["rows"] and not tableau.prices
    return lacks_prices + ("inverse" in style.table["columns"] and not tableau.inverse)
