"""Which one-variable lines are bounds and which are rows, and what they settle."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_docs.problem import FREE, MIRRORED, NONNEGATIVE, Bounds
from simplex_docs.readers.statements import Declaration, Row

_ZERO, _ONE = Fraction(0), Fraction(1)


@dataclass
class Signs:
    # Only the variables whose sign the text settles.
    bounds: dict[str, Bounds] = field(default_factory=dict)
    # The rows that did not become bounds, in their written order.
    rows: list[Row] = field(default_factory=list)
    has_sign_statement: bool = False


def settle_signs(rows: Sequence[Row], declarations: Sequence[Declaration]) -> Signs:
    free = {each.variable for each in declarations if each.attribute in ("free", "real")}
    signs = Signs(
        bounds=dict.fromkeys(free, FREE),
        has_sign_statement=bool(free) or any(row.is_sign_statement for row in rows),
    )
    for declaration in declarations:
        if declaration.attribute == "binary":
            signs.bounds[declaration.variable] = (_ZERO, _ONE)
    remaining = _take_zero_bounds(rows, signs.bounds)
    signs.rows = _take_negative_lower_bounds(remaining, signs.bounds, free)
    signs.bounds = _implied_signs(signs.rows) | signs.bounds
    return signs


def _take_zero_bounds(rows: Sequence[Row], bounds: dict[str, Bounds]) -> list[Row]:
    remaining = []
    for row in rows:
        name = row.bare_variable
        if name and row.relation == ">=" and row.rhs == 0:
            bounds[name] = (_ZERO, bounds.get(name, FREE)[1])
        elif name and row.is_sign_statement:
            bounds[name] = (bounds.get(name, FREE)[0], _ZERO)
        else:
            remaining.append(row)
    return remaining


def _take_negative_lower_bounds(
    rows: Sequence[Row], bounds: dict[str, Bounds], free: set[str]
) -> list[Row]:
    tightest: dict[str, Row] = {}
    for row in rows:
        name = row.bare_variable
        if not name or name in free or bounds.get(name, FREE)[0] is not None:
            continue
        if row.relation == ">=" and tightest.get(name, row).rhs <= row.rhs < 0:
            tightest[name] = row
    for name, row in tightest.items():
        bounds[name] = (row.rhs, bounds.get(name, FREE)[1])
    return [row for row in rows if tightest.get(row.bare_variable or "") is not row]


def _implied_signs(rows: Sequence[Row]) -> dict[str, Bounds]:
    """For each variable that a row bounds from below, a sign that cuts nothing off."""
    implied: dict[str, Bounds] = {}
    for row in rows:
        if len(row.coefficients) != 1:
            continue
        [(name, coefficient)] = row.coefficients.items()
        relation = row.relation if coefficient > 0 else MIRRORED[row.relation]
        if coefficient == 0 or relation == "<=":
            continue
        if row.rhs / coefficient >= 0:
            implied[name] = NONNEGATIVE
        else:
            implied.setdefault(name, FREE)
    return implied
