"""The changes that lead to standard form, and the result."""

from dataclasses import dataclass
from fractions import Fraction

from simplex_docs.exact import column_of
from simplex_docs.form import Substitution
from simplex_docs.problem import FREE, MIRRORED, NONNEGATIVE
from simplex_docs.trace import Trace
from simplex_docs.view.notation import Notation
from simplex_docs.view.statement import bounded, sign_line
from simplex_docs.view.system import System, constraint_line, objective_line


@dataclass(frozen=True)
class Change:
    """A variable replaced: why (its bound), by which columns, and how."""

    kind: str
    variable: str
    bound: str
    parts: list[str]
    formula: str


@dataclass(frozen=True)
class Group:
    """Variables, each with the number of its row."""

    names: list[str]
    rows: list[int]

    def __len__(self) -> int:
        return len(self.names)


class FormView:
    def __init__(self, trace: Trace, notation: Notation) -> None:
        form, problem = trace.form, trace.problem
        self._form, self._notation = form, notation
        self.objective = notation.objective_of(2, form.sense)
        self.changes = [
            self._change(trace, j) for j, s in enumerate(form.substitutions) if s.kind != "kept"
        ]
        self.upper_bounds = [
            (bounded(notation, notation.variables[j], (None, problem.bounds[j][1])), i + 1)
            for i, row in enumerate(form.rows)
            if (j := row.bounded_variable) is not None
        ]
        negated = [i for i, row in enumerate(form.rows) if row.negated]
        # The dual method negates a row for its relation, and the others for its right-hand side.
        for_dual = trace.options.method == "dual"
        self.turned_rows = [i + 1 for i in negated if for_dual]
        self.negative_rows = [i + 1 for i in negated if form.rhs[i] and not for_dual]
        written = [row.rhs for row in problem.constraints]
        self.made_negative = any(
            i > len(written) or written[i - 1] >= 0 for i in self.negative_rows
        )
        self.zero_rows = [i + 1 for i in negated if not form.rhs[i] and not for_dual]
        self.reverses = any(form.rows[i - 1].relation != "=" for i in self.negative_rows)
        self.slack, self.surplus, self.artificial = map(
            self._added, ("slack", "surplus", "artificial")
        )
        ready = {
            i + 1: notation.columns[j]
            for i, j in enumerate(form.units)
            if j is not None and form.columns[j].kind == "decision" and not trace.options.basis
        }
        self.ready = Group(list(ready.values()), list(ready))
        self.unchanged = len(form.columns) == len(problem.variables) and not (
            self.changes or negated or self.objective.negated
        )

    @property
    def system(self) -> System:
        form, objective = self._form, self.objective
        writer, names = self._notation.writer, self._notation.columns
        costs, constant = objective.values(form.costs), objective.value(form.constant)
        lines = [objective_line(writer, objective.symbol, costs, names, constant)]
        lines += [
            constraint_line(writer, row, names, "=", form.rhs[i], f"({i + 1})")
            for i, row in enumerate(form.matrix)
        ]
        return System(tuple(lines), ", ".join(names) + r" \ge 0")

    def dual_system(self, free: str) -> System:
        """The dual of the standard form. A slack or surplus column gives only a sign."""
        form, objective, notation = self._form, self.objective, self._notation
        writer, names = notation.writer, notation.dual_names(range(len(form.rows)))
        relation, costs = ">=" if objective.sense == "max" else "<=", objective.values(form.costs)
        title = rf"\mathbf b \cdot {notation.dual}{writer.plus(objective.value(form.constant))}"
        lines = [objective_line(writer, title, form.rhs, names, objective.value(form.constant))]
        lines += [
            constraint_line(writer, column_of(form.matrix, j), names, relation, costs[j])
            for j, column in enumerate(form.columns)
            if column.kind == "decision"
        ]
        signs = {"<=": NONNEGATIVE, ">=": (None, Fraction(0)), "=": FREE}
        turned = objective.sense == "min"
        bounds = [signs[MIRRORED[row.relation] if turned else row.relation] for row in form.rows]
        return System(tuple(lines), sign_line(notation, names, bounds, free))

    def _added(self, kind: str) -> Group:
        found = [(j, column) for j, column in enumerate(self._form.columns) if column.kind == kind]
        return Group(self._notation.names(j for j, _ in found), [c.origin + 1 for _, c in found])

    def _change(self, trace: Trace, variable: int) -> Change:
        notation, change = self._notation, self._form.substitutions[variable]
        name, parts = notation.variables[variable], notation.names(change.columns)
        low, high = trace.problem.bounds[variable]
        if change.kind == "shifted":
            bound = bounded(notation, name, (low, None))
        else:
            bound = "" if high is None else bounded(notation, name, (None, high))
        return Change(change.kind, name, bound, parts, f"{name} = {substitute(notation, change)}")


def substitute(notation: Notation, change: Substitution) -> str:
    """A variable in terms of its columns, with a positive term first where there is one."""
    writer, parts = notation.writer, notation.names(change.columns)
    if change.kind == "shifted":
        return writer.linear(change.signs, parts, change.offset)
    return writer.affine(change.offset, change.signs, parts)
