"""Exact values of written numbers, whichever marks they use for decimals and thousands."""

import re
from fractions import Fraction

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_DIGITS
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.source import Citable
from simplex_docs.readers.tokens import Token

_TOO_LARGE = 10**MAX_DIGITS
_TOO_LONG = f"more than {MAX_DIGITS:,} digits, which is the limit. Rescale or round it."
# For each decimal mark, the numbers that can be written with it. 1,50,000 is Indian grouping.
_WRITTEN_WITH = {
    ".": re.compile(
        r"(?:[0-9]*|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:,[0-9]{2})+,[0-9]{3}))(?:\.[0-9]+)?"
    ),
    ",": re.compile(r"(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,[0-9]+)?"),
}
_OTHER_MARK = {".": ",", ",": "."}
_GROUP_WITH_POINTS = {"es", "pt", "de", "it"}
_USE_DECIMAL_COMMAS = _GROUP_WITH_POINTS | {"fr", "ru"}


def refuse_too_long(source: Citable, offset: int, number: str) -> None:
    mantissa, _, exponent = number.lower().partition("e")
    digits = len(mantissa) - mantissa.count(".")
    # Measured as text: working out 1e999999999 would take minutes.
    if len(exponent) > MAX_DIGITS or digits + abs(int(exponent or 0)) > MAX_DIGITS:
        raise source.error_at(offset, f"written out, this number has {_TOO_LONG}")


def value_of(source: Citable, number: Token) -> Fraction:
    """A number whose only mark, if any, is a decimal point."""
    refuse_too_long(source, number.start, number.text)
    return Fraction(int(number.text)) if number.text.isdigit() else Fraction(number.text)


def within_limit(source: Citable, offset: int, value: Fraction) -> Fraction:
    """The result of arithmetic on written numbers, unless it has grown too long."""
    if abs(value.numerator) >= _TOO_LARGE or value.denominator >= _TOO_LARGE:
        raise source.error_at(offset, f"this works out to a number of {_TOO_LONG}")
    return value


class Numerals:
    """Reads 1,200 and 1.200 by `decimal_mark`, and gathers the evidence for which mark is meant."""

    def __init__(self, passage: Passage, decimal_mark: str) -> None:
        self._passage = passage
        self._decimal_mark = decimal_mark
        self._values: dict[str, Fraction] = {}
        # For each mark, the first number that needs it as the decimal mark, and those in doubt.
        self._evidence: dict[str, Token] = {}
        self._doubtful: dict[str, list[Token]] = {}
        self.has_decimals = False
        self.has_fractions = False
        self.warnings: list[str] = []

    def value(self, number: Token) -> Fraction:
        if (value := self._values.get(number.text)) is None:
            value = self._values[number.text] = self._read(number)
        return value

    def _read(self, number: Token) -> Fraction:
        if number.text.isdigit():
            return value_of(self._passage, number)
        mantissa = number.text.lower().partition("e")[0]
        marks = [mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(mantissa)]
        if not marks:
            raise self._error(
                number, "is not a number. Write 1200.5, or put a space after a comma."
            )
        if len(marks) == 1:
            self._evidence.setdefault(marks[0], number)
        elif not mantissa.isdigit():
            self._doubtful.setdefault(mantissa[-4], []).append(number)
        mark = marks[0] if len(marks) == 1 else self._decimal_mark
        plain = number.text.replace(_OTHER_MARK[mark], "").replace(",", ".")
        value = value_of(self._passage, number._replace(text=plain))
        self.has_decimals |= mark in mantissa and value.denominator > 1
        return value

    def settle_mark(self, languages: set[str], tight_comma: Token | None) -> str:
        """The decimal mark, now that every number is known."""
        if len(self._evidence) > 1:
            first, second = sorted(self._evidence.values(), key=lambda number: number.start)
            raise self._error(
                second,
                f"and '{first.text}' use commas and points in different ways. "
                "Write decimals with a point, and thousands with no mark.",
            )
        if tight_comma and "," in self._evidence:
            raise self._passage.error_at(
                tight_comma.start,
                "this comma may be a decimal comma or end a constraint. "
                "Give each constraint its own line.",
            )
        if not self._doubtful:
            return self._decimal_mark
        return next(iter(self._evidence), None) or self._mark_by_language(languages)

    def _mark_by_language(self, languages: set[str]) -> str:
        commas, points = self._doubtful.get(",", []), self._doubtful.get(".", [])
        if points and languages & _GROUP_WITH_POINTS:
            raise self._doubt(points[0])
        if not commas or ("en" in languages and not languages & _USE_DECIMAL_COMMAS):
            return "."
        # Nobody pads a decimal to 1,200, but 1,125 may well be one.
        is_round = any(number.text.endswith("00") for number in commas)
        if points or languages & _USE_DECIMAL_COMMAS or not is_round:
            raise self._doubt(commas[0])
        message = f"'{commas[0].text}' is read as {commas[0].text.replace(',', '')}."
        self.warnings.append(self._passage.message_at(commas[0].start, message))
        return "."

    def _doubt(self, number: Token) -> SimplexDocsError:
        whole, decimal = re.sub("[.,]", "", number.text), number.text.replace(",", ".")
        decimal = decimal[:-1] if decimal.endswith("0") else f"{decimal}0"
        return self._error(
            number, f"may have a decimal mark or a thousands mark. Write {decimal} or {whole}."
        )

    def _error(self, number: Token, fault: str) -> SimplexDocsError:
        quoted = self._passage.quote(number.start, number.end)
        return self._passage.error_at(number.start, f"{quoted} {fault}")
