"""Round numbers, for the ticks of an axis and for level lines."""

from dataclasses import dataclass

from simplex_docs.exact import ONE, ZERO, Number

_TEN = 10 * ONE
_MOST_INTERVALS, _LONGEST_DECIMAL, _LONGEST_MANTISSA = 7, 8, 4


@dataclass(frozen=True)
class Scale:
    # Each value with its label.
    ticks: tuple[tuple[Number, str], ...]
    # What the labels count from, where the values themselves are too long to write.
    offset: Number = ZERO


def scale(low: Number, high: Number) -> Scale:
    values = round_values(low, high, _MOST_INTERVALS)
    offset = ZERO if all(map(short_number, values)) else values[0]
    return Scale(tuple((value, short_number(value - offset)) for value in values), offset)


def round_values(low: Number, high: Number, intervals: int) -> list[Number]:
    """The multiples of 1, 2 or 5 times a power of ten that make at most so many intervals."""
    least = (high - low) / intervals
    power = _TEN ** _exponent(least)
    step = next(power * m for m in (1, 2, 5, 10) if power * m >= least)
    return [step * k for k in range(-floor(-low / step), floor(high / step) + 1)]


def floor(value: Number) -> int:
    return int(value.numerator // value.denominator)


def short_number(value: Number) -> str:
    """The number exactly, as a short decimal or with a power of ten; empty if it is neither."""
    if not value:
        return "0"
    sign, exponent = "-" if value < 0 else "", _exponent(abs(value))
    if decimal := _decimal(abs(value), _LONGEST_DECIMAL):
        return sign + decimal
    mantissa = _decimal(abs(value) / _TEN**exponent, _LONGEST_MANTISSA)
    factor = "" if mantissa == "1" else rf"{mantissa} \cdot "
    return mantissa and f"{sign}{factor}10^{{{exponent}}}"


def _exponent(value: Number) -> int:
    guess = len(str(ONE * value.numerator)) - len(str(ONE * value.denominator))
    return guess if _TEN**guess <= value else guess - 1


def _decimal(value: Number, longest: int) -> str:
    places = next((n for n in range(longest) if (value * 10**n).denominator == 1), None)
    if places is None:
        return ""
    digits = str(value * 10**places).rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}" if places else digits
    return text if len(text) <= longest else ""
