"""Writers of the other forms that a style may give its numbers."""

from math import lcm

from simplex_docs.exact import Matrix, Number
from simplex_docs.penalty import parts
from simplex_docs.view.numbers import LONGEST_UNBROKEN, Writer

_MOST_EXACT_PLACES = 8


class CommonWriter(Writer):
    """Fractions over one denominator, wherever it serves."""

    def __init__(self, cells: Matrix) -> None:
        values = (part for row in cells for value in row for part in parts(value))
        self._denominator = lcm(*{int(value.denominator) for value in values})
        self._usable = self._denominator < 10 ** (LONGEST_UNBROKEN // 2)

    def rational(self, value: Number) -> str:
        top = abs(value) * self._denominator
        if value.denominator == 1 or top.denominator != 1 or not self._usable or _long(value):
            return super().rational(value)
        return rf"{'-' * (value < 0)}\frac{{{top}}}{{{self._denominator}}}"


class MixedWriter(Writer):
    def rational(self, value: Number) -> str:
        whole = abs(value.numerator) // value.denominator
        if value.denominator == 1 or not whole or _long(value):
            return super().rational(value)
        return f"{'-' * (value < 0)}{whole}{super().rational(abs(value) - whole)}"

    def term(self, size: Number, symbol: str) -> str:
        # Before a symbol, a mixed number would read as a product.
        improper = Writer()
        improper.penalty = self.penalty
        return improper.term(size, symbol) if symbol else super().term(size, symbol)


class DecimalWriter(Writer):
    """Decimals where they are exact, and fractions elsewhere."""

    def rational(self, value: Number) -> str:
        if (value * 10**_MOST_EXACT_PLACES).denominator != 1 or _long(value):
            return super().rational(value)
        return _decimal(value, _MOST_EXACT_PLACES).rstrip("0").removesuffix(".")


class RoundingWriter(DecimalWriter):
    """Decimals throughout, with a star on each that is rounded."""

    def __init__(self, places: int) -> None:
        self._places = places

    def rounds(self, value: Number) -> bool:
        return bool((value * 10**self._places).denominator != 1) and not _long(
            value.numerator // value.denominator
        )

    def rounded(self, value: Number) -> str:
        return _decimal(value, self._places)

    def rational(self, value: Number) -> str:
        return rf"{self.rounded(value)}^{{\ast}}" if self.rounds(value) else super().rational(value)


def exact_writer(form: str) -> Writer:
    """The writer for this form of number in places where nothing may be rounded."""
    return {"mixed": MixedWriter, "decimal": DecimalWriter}.get(form, Writer)()


def _long(value: Number) -> bool:
    return len(str(value)) > LONGEST_UNBROKEN


def _decimal(value: Number, places: int) -> str:
    """To the nearest, and a half away from zero. A tiny negative number keeps its sign."""
    scaled = abs(value) * 10**places
    digits = str((2 * scaled.numerator + scaled.denominator) // (2 * scaled.denominator))
    digits = digits.rjust(places + 1, "0")
    return f"{'-' * (value < 0)}{digits[:-places]}.{digits[-places:]}"
