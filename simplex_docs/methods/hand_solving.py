"""Solves one choice's equations as a person would, with no needless elimination."""

from collections import Counter
from collections.abc import Sequence

from simplex_docs.exact import ZERO, Vector
from simplex_docs.form import StandardForm
from simplex_docs.records.algebraic import Elimination, Working


def work_out(form: StandardForm, kept_rows: Sequence[int], zero: Sequence[int]) -> Working:
    waiting = {
        i: (*(ZERO if j in zero else entry for j, entry in enumerate(form.matrix[i])), form.rhs[i])
        for i in kept_rows
    }
    eliminations: list[Elimination] = []
    evaluations: list[tuple[int, int]] = []
    while waiting:
        if voids := [i for i, line in waiting.items() if not any(line[:-1])]:
            return Working(tuple(eliminations), (), max(voids, key=lambda i: bool(waiting[i][-1])))
        source, column = _easiest_pivot(waiting)
        used = waiting.pop(source)
        evaluations.insert(0, (source, column))
        for target in [i for i, line in waiting.items() if line[column]]:
            old = waiting.pop(target)
            factor = old[column] / used[column]
            line = tuple([a - factor * b for a, b in zip(old, used, strict=True)])
            waiting[len(form.rows) + len(eliminations)] = line
            eliminations.append(Elimination(target, source, factor, line))
    return Working(tuple(eliminations), tuple(evaluations), None)


def _easiest_pivot(lines: dict[int, Vector]) -> tuple[int, int]:
    """An unknown that few equations hold, in a short equation, and if possible with a 1."""
    unknowns = {i: [j for j, entry in enumerate(line[:-1]) if entry] for i, line in lines.items()}
    uses = Counter(j for columns in unknowns.values() for j in columns)

    def effort(place: tuple[int, int]) -> tuple[int, ...]:
        i, j = place
        if uses[j] == 1:
            # What is set aside first is evaluated last, so this keeps the equations in order.
            return 0, -i
        return uses[j], len(unknowns[i]), abs(lines[i][j]) != 1, j

    return min(((i, j) for i, columns in unknowns.items() for j in columns), key=effort)
