"""Lays a step out as equations in its non-basic variables."""

from simplex_docs.exact import Number, Vector
from simplex_docs.prose import Run
from simplex_docs.trace import Step
from simplex_docs.view.grid import Cell, Grid, Marked
from simplex_docs.view.notation import Notation
from simplex_docs.view.tableau import Places, ratio_row

ENTERING_ARROW = r"\downarrow"


def dictionary_grid(step: Step, notation: Notation) -> Grid:
    writer, pivot, objective = notation.cell_writer, step.pivot, notation.objective(step.phase)
    nonbasic = _nonbasic(step)
    entering = pivot.column if pivot else step.unbounded_column
    limited = bool(pivot and pivot.ratios and "ratio" in notation.style.table["columns"])

    def term(coefficient: Number, column: int, ringed: bool) -> Cell:
        sign, tex = writer.signed_term(coefficient, notation.columns[column])
        if ringed:
            size = writer.signed_term(coefficient, "")[1]
            return Marked("pivot", size, rf"{{}} {sign} \;\;", rf"\;\; {notation.columns[column]}")
        return f"{{}} {sign} {tex}" if coefficient else ""

    def equation(name: str, value: Number, entries: Vector, row: int | None) -> list[Cell]:
        leaves = row is not None and row == (pivot.row if pivot else step.infeasible_row)
        terms = [term(-entries[j], j, leaves and j == entering) for j in nonbasic]
        cells = [Marked("leaving", name) if leaves else name, "=", writer.number(value), *terms]
        if pivot and limited:
            ratio = None if row is None else pivot.ratios[row]
            unlimited = "" if row is None else (Run("–"),)
            name = notation.columns[pivot.column]
            cells.append(unlimited if ratio is None else rf"{name} \le {writer.number(ratio)}")
        return cells

    names = notation.names(step.basis)
    equations = list(map(equation, names, step.rhs, step.rows, range(len(names))))
    value, entries = objective.value(step.objective), objective.values(step.objective_row)
    last = [equation(objective.symbol, value, entries, None)]
    on_top = notation.objective_on_top
    arrows: list[Cell] = ["", "", "", *(ENTERING_ARROW * (j == entering) for j in nonbasic)]
    heading = [] if entering is None else [arrows + [notation.label("ratio")] * limited]
    rows = [*heading, *(last + equations if on_top else equations + last)]
    rules = {len(heading) + (1 if on_top else len(equations))}
    if tested := ratio_row(step, notation):
        rules.add(len(rows))
        rows.append([notation.label("ratio-row"), "", "", *(tested[j] for j in nonbasic)])
    return Grid(
        rows,
        "dictionary",
        align="rcr" + "r" * len(nonbasic) + "l" * limited,
        head=len(heading),
        row_rules=frozenset(rules),
        column_rules=frozenset({len(arrows)} if limited else ()),
        ratio_column=len(arrows) if limited else None,
        ratio_row=len(rows) - 1 if tested else None,
    )


def dictionary_places(step: Step, notation: Notation) -> Places:
    """For a step with no entering variable, whose dictionary has no heading."""
    # The terms follow the name, the equals sign and the constant.
    columns = {j: at for at, j in enumerate(_nonbasic(step), 3)}
    return Places(int(notation.objective_on_top), columns)


def _nonbasic(step: Step) -> list[int]:
    return [j for j in range(len(step.objective_row)) if j not in step.basis]
