"""Numbers such as 7M - 4, in which M stays a symbol that is larger than any number."""

from dataclasses import dataclass
from functools import total_ordering

from simplex_docs.exact import ONE, ZERO, Number


@total_ordering
@dataclass(frozen=True, slots=True)
class WithM:
    """`multiple` is never zero: a result in which M cancels is an ordinary number."""

    multiple: Number
    rest: Number

    def __add__(self, other: Number) -> Number:
        multiple, rest = parts(other)
        return with_m(self.multiple + multiple, self.rest + rest)

    def __sub__(self, other: Number) -> Number:
        return self + -other

    def __rsub__(self, other: Number) -> Number:
        return -self + other

    def __mul__(self, factor: Number) -> Number:
        if holds_m(factor):
            return NotImplemented
        return with_m(self.multiple * factor, self.rest * factor)

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, divisor: Number) -> Number:
        return self * (ONE / divisor)

    def __neg__(self) -> "WithM":
        return WithM(-self.multiple, -self.rest)

    def __abs__(self) -> "WithM":
        return -self if self.multiple < 0 else self

    def __lt__(self, other: Number) -> bool:
        return parts(self) < parts(other)

    def __str__(self) -> str:
        size = abs(self.multiple)
        count = "" if size == 1 else str(size) if size.denominator == 1 else f"({size})"
        rest = f" {'-' if self.rest < 0 else '+'} {abs(self.rest)}" if self.rest else ""
        return f"{'-' * (self.multiple < 0)}{count}M{rest}"


M: Number = WithM(ONE, ZERO)


def with_m(multiple: Number, rest: Number) -> Number:
    return WithM(multiple, rest) if multiple else rest


def holds_m(value: Number) -> bool:
    return isinstance(value, WithM)


def parts(value: Number) -> tuple[Number, Number]:
    """The multiple of M in any number, and the rest of it."""
    return (value.multiple, value.rest) if isinstance(value, WithM) else (ZERO, value)
