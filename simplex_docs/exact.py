"""Exact numbers: the elements of SymPy's field QQ, whichever back end supplies them."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from sympy.polys.domains import QQ

# The class of an element depends on the installed back end, so it cannot be named here.
Number: TypeAlias = Any
Vector: TypeAlias = tuple[Number, ...]
Matrix: TypeAlias = tuple[Vector, ...]

ZERO: Number = QQ.zero
ONE: Number = QQ.one


def exact(value: Fraction | int) -> Number:
    return QQ(value.numerator, value.denominator) if value else ZERO


def exact_vector(values: Iterable[Fraction | int]) -> Vector:
    return tuple(map(exact, values))


def as_fraction(value: Number) -> Fraction:
    return Fraction(int(value.numerator), int(value.denominator))


def dot(left: Iterable[Number], right: Iterable[Number]) -> Number:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


def column_of(matrix: Sequence[Vector], index: int) -> Vector:
    return tuple([row[index] for row in matrix])
