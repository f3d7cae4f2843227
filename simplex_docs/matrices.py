"""Builds a problem from vectors and matrices."""

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, NONNEGATIVE, Bounds, Constraint, Problem, Sense
from simplex_docs.prose import parse_prose

_HUGE_EXPONENT = re.compile(r"[eE][-+]?[0_]*[1-9](_?\d){3}")


def problem_from_matrices(
    objective: Iterable[Any],
    matrix: Iterable[Iterable[Any]] = (),
    rhs: Iterable[Any] = (),
    *,
    sense: Sense,
    relations: str | Sequence[str] = "<=",
    bounds: Iterable[tuple[Any, Any]] | None = None,
    constant: Any = 0,
    variables: Sequence[str] | None = None,
    title: str | None = None,
    story: str | None = None,
) -> Problem:
    """The problem: optimise objective·x + constant, subject to matrix·x (relations) rhs.

    A number may be an int, a Fraction, a Decimal or text such as "3/4". A float is read as the
    decimal that it prints as, so 0.1 is 1/10. `bounds` has a (lower, upper) pair for each
    variable, with None for infinite; the default is non-negative.
    """
    costs = _vector(objective)
    # A SymPy or NumPy matrix does not iterate as rows of numbers.
    nested = matrix.tolist() if hasattr(matrix, "tolist") else matrix
    rows = [_vector(row) for row in _listed(nested, "rows")]
    limits = _vector(rhs)
    signs = [relations] * len(rows) if isinstance(relations, str) else list(relations)
    names = tuple(f"x{j + 1}" for j in range(len(costs))) if variables is None else tuple(variables)
    ranges = (NONNEGATIVE,) * len(costs) if bounds is None else tuple(map(_bounds, bounds))
    _require(sense in ("max", "min"), "sense must be 'max' or 'min'.")
    _require(bool(costs), "the objective must have at least one coefficient.")
    _require(all(len(row) == len(costs) for row in rows), "each row needs one entry a variable.")
    _require(len(limits) == len(signs) == len(rows), "each row needs one rhs and one relation.")
    _require(all(sign in MIRRORED for sign in signs), "a relation must be '<=', '>=' or '='.")
    _require(len(ranges) == len(costs), "each variable needs one pair of bounds.")
    _require(
        all(isinstance(name, str) and name for name in names)
        and len(set(names)) == len(names) == len(costs),
        "each variable needs a name of its own.",
    )
    for text in (title, story):
        parse_prose(text or "")
    known = {str(relation): relation for relation in MIRRORED}
    constraints = tuple(map(Constraint, rows, map(known.__getitem__, signs), limits))
    return Problem(
        sense, names, costs, constraints, ranges, _number(constant), title=title, story=story
    )


def _require(condition: bool, message: str) -> None:
    if not condition:
        raise SimplexDocsError(message)


def _number(value: Any) -> Fraction:
    if isinstance(value, int | Fraction):
        return Fraction(value)
    _require(not _HUGE_EXPONENT.search(str(value)), f"the exponent of {value!r} is too large.")
    try:
        return Fraction(str(value))
    except (ValueError, ZeroDivisionError):
        raise SimplexDocsError(f"{value!r} is not a finite rational number.") from None


def _vector(values: Iterable[Any]) -> tuple[Fraction, ...]:
    return tuple(map(_number, _listed(values, "numbers")))


def _listed(values: Any, what: str) -> list[Any]:
    try:
        members = None if isinstance(values, str | bytes) else iter(values)
    except TypeError:
        members = None
    if members is None:
        raise SimplexDocsError(f"{values!r} is not a list of {what}.")
    return list(members)


def _bounds(pair: tuple[Any, Any]) -> Bounds:
    _require(hasattr(pair, "__len__") and len(pair) == 2, "bounds must be (lower, upper) pairs.")
    low, high = pair
    return (
        None if low is None or str(low) == "-inf" else _number(low),
        None if high is None or str(high) == "inf" else _number(high),
    )
