"""Exact values of written numbers, within the limit on digits."""

from fractions import Fraction

from simplex_docs.readers.limits import MAX_DIGITS
from simplex_docs.readers.source import Source
from simplex_docs.readers.tokens import Token

_TOO_LARGE = 10**MAX_DIGITS
_TOO_LONG = f"more than {MAX_DIGITS:,} digits, which is the limit. Rescale or round it."


def value_of(source: Source, number: Token) -> Fraction:
    mantissa, _, exponent = number.text.lower().partition("e")
    # Measured as text: working out 1e999999999 would take minutes.
    if (
        len(exponent) > MAX_DIGITS
        or len(mantissa.replace(".", "")) + abs(int(exponent or 0)) > MAX_DIGITS
    ):
        raise source.error_at(number.start, f"written out, this number has {_TOO_LONG}")
    return Fraction(int(number.text)) if number.text.isdigit() else Fraction(number.text)


def within_limit(source: Source, offset: int, value: Fraction) -> Fraction:
    """The result of arithmetic on written numbers, unless it has grown too long."""
    if abs(value.numerator) >= _TOO_LARGE or value.denominator >= _TOO_LARGE:
        raise source.error_at(offset, f"this works out to a number of {_TOO_LONG}")
    return value
