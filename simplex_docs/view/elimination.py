"""Everything that the wording may say about a system of equations and its elimination."""

from collections.abc import Iterator

from simplex_docs.exact import Matrix, exact_vector
from simplex_docs.prose import parse_prose
from simplex_docs.records.elimination import Contradiction, Elimination, Solutions
from simplex_docs.style import Style
from simplex_docs.view.answer import Tagged
from simplex_docs.view.elimination_stage import StageView
from simplex_docs.view.number_forms import (
    CommonWriter,
    RoundingWriter,
    exact_writer,
)
from simplex_docs.view.numbers import Writer, bracketed, listed
from simplex_docs.view.statement import tag
from simplex_docs.view.symbols import subscripted, symbol, symbols
from simplex_docs.view.system import System, constraint_line


class EliminationView:
    def __init__(self, record: Elimination, style: Style) -> None:
        self._record, self._numbers, system = record, style.numbers, record.system
        form = style.numbers["form"]
        self._writer = exact_writer(form)
        self._matrix = [exact_vector(row.coefficients) for row in system.constraints]
        self._rhs = exact_vector(row.rhs for row in system.constraints)
        self._tags = [tag(system, i) for i in range(len(self._rhs))]
        self._found = {check.id: check.found for check in record.certificate}
        self.ok = {check.id: check.ok for check in record.certificate}
        self.title = parse_prose(" ".join((system.title or "").split()))
        self.story = parse_prose(system.story or "")
        self.variables = symbols(system.variables)
        self.status, self.rank = record.outcome.status, len(record.pivot_columns)
        self.height, self.stage_count = len(self._rhs), len(record.stages)

    @property
    def system(self) -> System:
        rows = zip(self._matrix, self._rhs, self._tags, strict=True)
        writer, names = self._writer, self.variables
        return System(tuple(constraint_line(writer, a, names, "=", b, t) for a, b, t in rows))

    @property
    def stages(self) -> Iterator[StageView]:
        stages = self._record.stages
        for index, stage in enumerate(stages):
            cells = self._cell_writer(stage.rows)
            yield StageView(stages, index, self.variables, self._writer, cells)

    @property
    def rounds(self) -> bool:
        """Whether some matrix shows a rounded number."""
        writer = self._cell_writer(())
        values = (value for stage in self._record.stages for row in stage.rows for value in row)
        return isinstance(writer, RoundingWriter) and any(map(writer.rounds, values))

    @property
    def final_equations(self) -> list[str]:
        """What the rows with a pivot say."""
        writer, rows = self._writer, self._record.stages[-1].rows[: self.rank]
        return [f"{writer.linear(r[:-1], self.variables)} = {writer.number(r[-1])}" for r in rows]

    @property
    def zero_rows(self) -> list[int]:
        return [i + 1 for i, row in enumerate(self._record.stages[-1].rows) if not any(row)]

    @property
    def solutions(self) -> dict[str, object]:
        outcome, writer = self._record.outcome, self._writer
        assert isinstance(outcome, Solutions), "the wording asks only when there is a solution"
        parameters = self._parameters(len(outcome.free))
        values = [
            writer.affine(start, [direction[j] for direction in outcome.directions], parameters)
            for j, start in enumerate(outcome.x)
        ]
        start = [writer.vector(outcome.x)] if any(outcome.x) else []
        moves = [t + writer.vector(d) for t, d in zip(parameters, outcome.directions, strict=True)]
        return {
            "equations": [f"{n} = {v}" for n, v in zip(self.variables, values, strict=True)],
            "free": [self.variables[j] for j in outcome.free],
            "parameters": parameters,
            "choices": [
                f"{self.variables[j]} = {t}" for j, t in zip(outcome.free, parameters, strict=True)
            ],
            "vector_form": f"{listed(self.variables)} = {' + '.join(start + moves)}",
            "substituted": self._substituted(outcome, values),
        }

    @property
    def contradiction(self) -> dict[str, object]:
        outcome, writer, names = self._record.outcome, self._writer, self.variables
        assert isinstance(outcome, Contradiction), "the wording asks only when there is none"
        *left, right = self._found["contradiction"]
        rows = zip(outcome.multipliers, self._matrix, self._rhs, self._tags, strict=True)
        return {
            "row": outcome.row + 1,
            "used": [i + 1 for i, weight in enumerate(outcome.multipliers) if weight],
            "weighted": [
                {
                    "tag": label,
                    "weight": writer.number(weight),
                    "left": writer.linear([weight * a for a in entries], names),
                    "right": writer.number(weight * rhs),
                }
                for weight, entries, rhs, label in rows
                if weight
            ],
            "total": f"{writer.linear(left, names)} = {writer.number(right)}",
        }

    def _substituted(self, outcome: Solutions, values: list[str]) -> list[Tagged]:
        """Each given equation with the solution put in, and the total that the check found."""
        writer = self._writer
        if outcome.free:
            factors = [tex if j in outcome.free else bracketed(tex) for j, tex in enumerate(values)]
            lefts = [writer.linear(row, factors) for row in self._matrix]
        else:
            lefts = [writer.substituted(row, outcome.x) for row in self._matrix]
        totals = writer.numbers(self._found["substitution"])
        return [
            Tagged(label, f"{left} = {total}")
            for label, left, total in zip(self._tags, lefts, totals, strict=True)
        ]

    def _parameters(self, count: int) -> list[str]:
        """Letters that cannot be mistaken for a variable."""
        stems = {name.rstrip("0123456789") for name in self._record.system.variables}
        letter = symbol(next(letter for letter in "tsλ" if letter not in stems))
        return [letter] if count == 1 else [subscripted(letter, k + 1) for k in range(count)]

    def _cell_writer(self, rows: Matrix) -> Writer:
        if self._numbers["form"] == "decimal":
            return RoundingWriter(self._numbers["places"])
        return CommonWriter(rows) if self._numbers["form"] == "common" else self._writer
