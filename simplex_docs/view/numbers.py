"""Writes numbers, vectors and sums in TeX, as a person would."""

from collections.abc import Iterable, Sequence

from simplex_docs.exact import ZERO, Number
from simplex_docs.penalty import WithM

# A number longer than this is written on the line, where it can be broken.
LONGEST_UNBROKEN = 30
_DIGITS_A_PIECE = 20


class Writer:
    # The symbol of Big-M's penalty, which is another letter where the problem has its own M.
    penalty = "M"

    def number(self, value: Number) -> str:
        if isinstance(value, WithM):
            return joined(self._terms([value], [""]))
        return self.rational(value)

    def rational(self, value: Number) -> str:
        """The one method that the other forms of number change."""
        text = str(value)
        if len(text) > LONGEST_UNBROKEN:
            return _long(text)
        top, slash, bottom = text.partition("/")
        if not slash:
            return text
        if top[0] == "-":
            return rf"-\frac{{{top[1:]}}}{{{bottom}}}"
        return rf"\frac{{{top}}}{{{bottom}}}"

    def numbers(self, values: Iterable[Number]) -> list[str]:
        number = self.number
        return [number(value) if value else "0" for value in values]

    def factor(self, value: Number) -> str:
        """The number as it stands after an operator: in brackets, if it has a sign."""
        signed = value < 0 or (isinstance(value, WithM) and value.rest)
        return bracketed(self.number(value)) if signed else self.number(value)

    def division(self, top: Number, bottom: Number, *, slash: bool = True) -> str:
        left = self.factor(top) if isinstance(top, WithM) else self.number(top)
        right = self.factor(bottom)
        return (
            f"{left}/{right}" if slash and "frac" not in left + right else rf"{left} \div {right}"
        )

    def vector(self, values: Iterable[Number]) -> str:
        return listed(self.numbers(values))

    def matrix(self, rows: Iterable[Iterable[Number]]) -> str:
        body = r" \\ ".join(" & ".join(self.numbers(row)) for row in rows)
        return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"

    def term(self, size: Number, symbol: str) -> str:
        """A positive multiple of a symbol; with no symbol, the number alone."""
        if not symbol:
            return self.factor(size) if isinstance(size, WithM) else self.number(size)
        if size == 1:
            return symbol
        gap = r"\," if symbol.startswith((r"\mathit", r"\sdname")) else ""
        return f"{self.factor(size)}{gap}{symbol}"

    def signed_term(self, value: Number, symbol: str) -> tuple[str, str]:
        return ("-", self.term(-value, symbol)) if value < 0 else ("+", self.term(value, symbol))

    def linear(
        self, coefficients: Iterable[Number], symbols: Iterable[str], constant: Number = ZERO
    ) -> str:
        return joined(self._terms([*coefficients, constant], [*symbols, ""])) or "0"

    def affine(
        self, constant: Number, coefficients: Iterable[Number], symbols: Iterable[str]
    ) -> str:
        """A linear form with its constant first."""
        return joined(self._terms([constant, *coefficients], ["", *symbols])) or "0"

    def continued(self, coefficients: Iterable[Number], symbols: Iterable[str]) -> str:
        """Terms that go on from something before them; empty if all are zero."""
        return "".join(f" {sign} {term}" for sign, term in self._terms(coefficients, symbols))

    def plus(self, constant: Number) -> str:
        return self.continued([constant], [""])

    def dot(self, left: Iterable[Number], right: Iterable[Number]) -> str:
        return rf"{self.vector(left)} \cdot {self.vector(right)}"

    def products(self, left: Iterable[Number], right: Iterable[Number]) -> str:
        """A dot product with each of its products written out."""
        return joined(self._product(a, b) for a, b in zip(left, right, strict=True)) or "0"

    def substituted(
        self, coefficients: Iterable[Number], values: Iterable[Number], after: str = ""
    ) -> str:
        """A linear form with numbers in place of its variables, added to what it comes `after`."""
        terms = [("+", after)] if after else []
        for a, x in zip(coefficients, values, strict=True):
            if not terms and (a == 1 or (a == -1 and not x)):
                terms.append(("+", self.number(x)))
            elif a in (1, -1):
                terms.append(("+" if a > 0 else "-", self.factor(x)))
            elif a:
                terms.append(self._product(a, x))
        return joined(terms) or "0"

    def _product(self, left: Number, right: Number) -> tuple[str, str]:
        sign, size = self.signed_term(left, "")
        return sign, rf"{size} \cdot {self.factor(right)}"

    def _terms(
        self, coefficients: Iterable[Number], symbols: Iterable[str]
    ) -> list[tuple[str, str]]:
        terms = []
        for value, symbol in zip(coefficients, symbols, strict=True):
            if isinstance(value, WithM) and not symbol:
                terms += self._terms([value.multiple, value.rest], [self.penalty, ""])
            elif value:
                terms.append(self.signed_term(value, symbol))
        return terms


def joined(terms: Iterable[tuple[str, str]]) -> str:
    text = " ".join(f"{sign} {term}" for sign, term in terms)
    return text[2:] if text.startswith("+") else text.replace("- ", "-", 1)


def bracketed(tex: str) -> str:
    # Not \left and \right, between which no line can break.
    return rf"\bigl({tex}\bigr)" if r"\frac" in tex else f"({tex})"


def listed(items: Sequence[str]) -> str:
    # Entries that are sums need more room than a comma gives.
    gap = r", \; " if any(" " in item for item in items) else ", "
    return bracketed(gap.join(items))


def chain(*stages: str) -> str:
    """Equal things joined by "=", leaving out a stage that only repeats the one before."""
    kept = [s for i, s in enumerate(stages) if i == 0 or stages[i - 1] not in (s, bracketed(s))]
    return " = ".join(kept)


def _long(text: str) -> str:
    sign, digits = ("-", text[1:]) if text[0] == "-" else ("", text)
    top, slash, bottom = digits.partition("/")
    if slash and max(len(top), len(bottom)) <= LONGEST_UNBROKEN:
        return rf"{sign}\frac{{{top}}}{{{bottom}}}"
    pieces = (digits[at : at + _DIGITS_A_PIECE] for at in range(0, len(digits), _DIGITS_A_PIECE))
    tex = r"\allowbreak ".join(pieces)
    return f"{sign}({tex})" if slash else sign + tex
