"""The second stage, for dictionaries: equations as written tableaux."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from simplex_docs.exact import ONE, ZERO
from simplex_docs.penalty import holds_m
from simplex_docs.records.handwork import Entry, WrittenTableau
from simplex_docs.teaching.marking.reading.cells import (
    ACROSS,
    UPRIGHT,
    Cell,
    RawRow,
    RawTable,
    name_key,
    plain,
)
from simplex_docs.teaching.marking.reading.context import Context
from simplex_docs.teaching.marking.reading.numbers import Term
from simplex_docs.view.number_forms import RoundingWriter

_EQUATION = re.compile(r"(?:(?i:max|min)[a-z]* )?(-?[^\W\d][^\s=]*) ?= ?([^=]+)")
_NAME = re.compile(r"[^\W\d]\w*")
_ARROWS = str.maketrans("", "", ACROSS + UPRIGHT)


@dataclass(frozen=True)
class Equation:
    row: RawRow
    name: str
    right: str
    limit: str


class DictionaryReader:
    def __init__(self, context: Context) -> None:
        self._context, self._names = context, context.names
        self._started = False

    def tableaux(self, tables: Sequence[RawTable]) -> Iterator[WrittenTableau]:
        for table in tables:
            arrow = next((c for row in table.rows[:1] for c in row.cells if c.has(UPRIGHT)), None)
            found = map(self._equation, table.rows)
            for _, run in groupby(found, key=lambda equation: equation is None):
                equations = [equation for equation in run if equation]
                if self._is_dictionary(equations):
                    self._started = True
                    size = self._context.height + 1
                    size = len(equations) if len(equations) % size else size
                    for at in range(0, len(equations), size):
                        yield self._read(equations[at : at + size], arrow)

    def _equation(self, row: RawRow) -> Equation | None:
        text = " ".join(cell.marked for cell in row.cells).translate(_ARROWS).strip()
        limited = re.fullmatch(r"(.*?) \S+ ≤ ([^=≤]+)", text)
        text, limit = limited.groups() if limited else (text, "")
        match = _EQUATION.fullmatch(text.removesuffix(" -").rstrip(",.; "))
        if not match or re.search(r"[≤≥…;]|, ", match[2]):
            return None
        words = (w for w in _NAME.findall(match[2]) if self._names.column(w) is None)
        if any(word.isalpha() and len(word) > 1 and word.islower() for word in words):
            return None
        return Equation(row, match[1], match[2], limit)

    def _is_objective(self, equation: Equation) -> bool:
        name = equation.name
        named = self._names.is_objective(name) or name in ("ζ", "ξ")
        return named and self._names.column(name) is None

    def _is_dictionary(self, equations: list[Equation]) -> bool:
        """Not a lone formula, the values of an answer, or the definitions of the slacks."""
        context = self._context
        if len(equations) < min(2, context.least_height + 1):
            return False
        rights = " ".join(equation.right for equation in equations)
        names = {name.removeprefix(context.numbers.penalty) for name in _NAME.findall(rights)}
        square = context.trace.form.real_width == context.least_height == len(equations) - 1
        named = any(name in rights for name in self._names.printed if not name.isalnum())
        if not (square or named or any(self._names.label(name) is not None for name in names)):
            return False
        return self._started or any(map(self._is_objective, equations))

    def _read(self, equations: list[Equation], arrow: Cell | None) -> WrittenTableau:
        context, start = self._context, equations[0].row.offset
        objectives = [equation for equation in equations if self._is_objective(equation)]
        body = [equation for equation in equations if equation not in objectives]
        if not 1 <= len(objectives) <= 1 + context.has_artificials:
            raise context.error_at(start, "the dictionary that starts here needs one objective.")
        context.require_height(len(body), start)
        sums = {
            equation: context.numbers.terms(
                equation.right, equation.row.offset, self._names.printed
            )
            for equation in equations
        }
        written = [name for equation in body + objectives for name in sums[equation] if name]
        self._names.learn(list(dict.fromkeys(written + [name_key(e.name) for e in body])))
        terms = {
            equation: {self._column(n, equation) if n else None: t for n, t in found.items()}
            for equation, found in sums.items()
        }
        basis = [self._column(equation.name, equation) for equation in body]
        used = {j for found in terms.values() for j in found if j is not None}
        columns = sorted({*range(context.trace.form.real_width), *basis, *used})
        basic = dict(zip(body, basis, strict=True))
        rows = {
            equation: _entries(terms[equation], columns, at, basic.get(equation))
            for at, equation in enumerate(equations, 1)
        }
        carried: tuple[Entry, ...] = ()
        if len(objectives) == 2:
            first = context.carried_first([e.name for e in objectives], [False, False])
            carried = rows[objectives.pop(0 if first else 1)]
        marked_row, marked_column = _pivot(body, terms)
        if arrow and marked_column is None:
            marked_column = self._under(arrow, equations)
        ratios = tuple(
            self._limit(equation, equations.index(equation) + 1, len(columns) + 2)
            for equation in body
        )
        return WrittenTableau(
            columns=tuple(columns),
            rows=tuple(rows[equation][:-1] for equation in body),
            rhs=tuple(rows[equation][-1] for equation in body),
            objective_row=rows[objectives[0]][:-1],
            corner=rows[objectives[0]][-1],
            basis=tuple(basis),
            marked_row=marked_row,
            marked_column=marked_column,
            ratios=ratios if any(ratios) else (),
            carried_row=carried,
            line=context.source.line_number(start),
        )

    def _under(self, arrow: Cell, equations: list[Equation]) -> int | None:
        for cell in (cell for equation in equations for cell in equation.row.cells):
            if self._context.in_line(arrow, cell) and arrow.segment == cell.segment:
                return self._names.label(re.sub(r"^.*\)|^[-+ 0-9./]*", "", cell.text))
        return None

    def _column(self, name: str, equation: Equation) -> int:
        if (column := self._names.label(name)) is None:
            raise self._context.error_at(
                equation.row.offset,
                f"'{name}' is not among the variables, which are {', '.join(self._names.printed)}.",
            )
        return column

    def _limit(self, equation: Equation, row: int, column: int) -> Entry | None:
        if not self._context.numbers.holds(equation.limit):
            return None
        text = equation.limit.strip("*")
        term = self._context.numbers.terms(text, equation.row.offset)[""]
        return Entry(term.value, text, row, column, term.places)


def _entries(
    terms: dict[int | None, Term],
    columns: list[int],
    row: int,
    basic: int | None,
) -> tuple[Entry, ...]:
    """The tableau's row for an equation, with its right-hand side last."""
    # What is not written is numbered after what is.
    order = list(dict.fromkeys([None, *terms, *columns]))
    entries = []
    for j in [*columns, None]:
        term = terms.get(j, Term(ZERO))
        negated = (basic is None) == (j is None)
        value = -term.value if negated else term.value
        value += ONE if j is not None and j == basic else ZERO
        entries.append(Entry(value, _text(term), row, order.index(j) + 1, term.places, negated))
    return tuple(entries)


def _text(term: Term) -> str:
    if term.places and not holds_m(term.value):
        return plain(RoundingWriter(term.places).rounded(term.value))
    return str(term.value)


def _pivot(
    body: list[Equation], terms: dict[Equation, dict[int | None, Term]]
) -> tuple[int | None, int | None]:
    leaving = [i for i, e in enumerate(body) if any(cell.has(ACROSS) for cell in e.row.cells)]
    rings = [
        (i, j)
        for i, equation in enumerate(body)
        for j, term in terms[equation].items()
        if term.ringed and j is not None and leaving in ([], [i])
    ]
    return rings[0] if len(rings) == 1 else (leaving[0] if len(leaving) == 1 else None, None)
