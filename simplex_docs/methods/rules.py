"""Which pivots are legal, and which of them a rule takes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from simplex_docs.exact import Number
from simplex_docs.methods.tableau import Tableau
from simplex_docs.trace import Pivot


@dataclass(frozen=True)
class Entering:
    column: int
    rule: str
    tied: tuple[int, ...] = ()
    reaches: tuple[tuple[int, Number], ...] = ()


def improving_columns(tableau: Tableau) -> list[int]:
    return [j for j in range(tableau.width) if tableau.gain(j) > 0]


def ratios(tableau: Tableau, column: int) -> tuple[Number | None, ...]:
    return tuple([line[-1] / line[column] if line[column] > 0 else None for line in tableau.lines])


def least(values: Sequence[Number | None]) -> list[int]:
    """The positions of the smallest value, passing over the missing ones."""
    smallest = min((value for value in values if value is not None), default=None)
    return [i for i, value in enumerate(values) if value is not None and value == smallest]


def column_ratios(tableau: Tableau, row: int, columns: Iterable[int]) -> tuple[Number | None, ...]:
    """The ratio test along a row. A pivot on the least makes none of these columns improving."""
    line = tableau.lines[row]
    sizes = {j: abs(tableau.objective_line[j] / line[j]) for j in columns if line[j]}
    return tuple(map(sizes.get, range(tableau.width)))


def choose_column(tableau: Tableau, rule: str) -> Entering | None:
    return choose_among(tableau, rule, improving_columns(tableau))


def choose_among(tableau: Tableau, rule: str, columns: Sequence[int]) -> Entering | None:
    if not columns:
        return None
    if rule == "bland":
        return Entering(columns[0], rule)
    scores = [tableau.gain(j) for j in columns]
    reaches = []
    if rule == "greatest":
        for j in columns:
            limits = [ratio for ratio in ratios(tableau, j) if ratio is not None]
            if not limits:
                return Entering(j, rule)
            reaches.append((j, min(limits)))
        scores = [score * reach for score, (_, reach) in zip(scores, reaches, strict=True)]
    tied = tuple(columns[i] for i in least([-score for score in scores]))
    return Entering(tied[0], rule, tied, tuple(reaches))


def choose_row(
    tableau: Tableau, entering: Entering, row_rule: str, reference: Sequence[int] = ()
) -> Pivot | None:
    """The pivot in the entering column, or None if no row limits it.

    The lexicographic rule compares the columns of `reference`, the basis that it started from.
    """
    column, lines = entering.column, tableau.lines
    tested = ratios(tableau, column)
    if not (tied := least(tested)):
        return None
    compared = row_rule == "lexicographic" and len(tied) > 1
    vectors = tuple(
        tuple(lines[i][j] / lines[i][column] for j in (-1, *reference)) for i in tied if compared
    )
    if compared:
        row = tied[vectors.index(min(vectors))]
    elif row_rule in ("bland", "lowest-index"):
        row = min(tied, key=lambda i: tableau.basis[i])
    elif row_rule == "largest-pivot":
        row = max(tied, key=lambda i: lines[i][column])
    else:
        row = tied[0]
    return Pivot(
        row=row,
        column=column,
        operations=tableau.operations(row, column),
        column_rule=entering.rule,
        row_rule=row_rule,
        ratios=tested,
        tied_columns=entering.tied,
        tied_rows=tuple(tied),
        reaches=entering.reaches,
        compared_columns=tuple(reference) if row_rule == "lexicographic" else (),
        compared_vectors=vectors,
    )
