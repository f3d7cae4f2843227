"""The values of cells: fractions, mixed numbers, decimals and expressions in M."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from simplex_docs.exact import ONE, ZERO, Number, exact
from simplex_docs.memo import remembered
from simplex_docs.penalty import M, holds_m
from simplex_docs.readers import Source
from simplex_docs.readers.numerals import refuse_too_long
from simplex_docs.teaching.marking.reading.cells import RING, Cell, name_key

_MONTH = "(?:jan|feb|fév|m[aä]r|a[pbv]r|ma[iy]|ju[nli]|a[uo][gû]|ago|sep|o[ck]t|nov|d[eéi][cz]|ene)"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}[a-z]{{0,6}}\.?(?:[-/ ]\d{{2,4}})?|{_MONTH}[a-z]{{0,6}}[-./ ]+\d{{1,4}}"
    r"|\d\d?([-./])\d\d?\1\d\d(?:\d\d)?|\d{4}([-./])\d\d?\2\d\d?|\d+月\d+日",
    re.I,
)
_DIGITS = r"(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+][0-9]+|E[0-9]+)?"
_PART = rf"(?:{_DIGITS}|\(-?{_DIGITS}\))"
_SIMPLE = re.compile(rf"[-+]? ?(?:[0-9]+ (?=[0-9]+/))?{_PART}(?: ?/ ?-?{_PART})?")
_MIXED = re.compile(r"[(\[◎]*-?[1-9][0-9]* ([0-9]{1,9})/([0-9]{1,9})[)\]*]*")
_BRACKETED = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[(.*)\]|<(.*)>|⟨(.*)⟩")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
_DEEPEST = 20
# A spreadsheet's 1.1E-16 is its way of writing zero.
_MOST_EXPONENT_PLACES = 12


def unwrapped(text: str) -> tuple[str, bool]:
    """The text without the brackets or star round it, and whether it had brackets."""
    text, bracketed = text.strip("* "), False
    while match := _BRACKETED.fullmatch(text):
        text, bracketed = match[match.lastindex or 0].strip("* "), True
    return text, bracketed


@remembered
def is_number(text: str, penalty: str = "MKLNH") -> bool:
    """Whether a cell is meant as a number. `penalty` has the letters that may stand for M."""
    text = unwrapped(text)[0]
    if _SIMPLE.fullmatch(text) or _DATE.fullmatch(text):
        return True
    in_m = re.fullmatch(rf"[-+*/·(). ,0-9]*(?:[{penalty}](?![0-9])[-+*/·(). ,0-9]*)+", text)
    return bool(in_m) and text.count("(") == text.count(")")


def is_mixed(text: str) -> bool:
    match = _MIXED.fullmatch(text)
    return match is not None and 0 < int(match[1]) < int(match[2])


@dataclass(frozen=True)
class Term:
    value: Number
    places: int | None = None
    ringed: bool = False


class Numbers:
    """Reads the numbers of one file, in which a comma means the same throughout."""

    def __init__(self, source: Source, cells: Iterable[Cell], penalty: str) -> None:
        self.source, self.penalty = source, penalty
        texts = {cell.text for cell in cells}
        found = {n for text in texts if self.holds(text) for n in re.findall(_DIGITS, text)}
        self._commas = any(n.count(",") == 1 and not _THOUSANDS.fullmatch(n) for n in found)
        self._points = any("." in n for n in found)

    def holds(self, text: str) -> bool:
        return is_number(text, self.penalty)

    def read(self, cell: Cell) -> Term:
        text, bracketed = unwrapped(cell.text)
        if _DATE.fullmatch(text):
            raise self.source.error_at(
                cell.offset,
                f"'{text}' is a date, which is what a spreadsheet makes of a fraction such as 1/2. "
                "Format the cells as text or as fractions, and type it again.",
            )
        term = self.terms(text, cell.offset).get("", Term(ZERO))
        return Term(term.value, term.places, bracketed or cell.has(RING))

    def terms(self, text: str, offset: int, names: Iterable[str] = ()) -> dict[str, Term]:
        """A sum by the names in it, in the order written. The constant has the empty name."""
        try:
            return _Sum(self, text, offset, names).terms()
        except ZeroDivisionError:
            raise self.source.error_at(offset, f"'{text}' divides by zero.") from None
        except ValueError:
            raise self.source.error_at(offset, f"'{text[:60]}' cannot be read.") from None

    def numeral(self, text: str, offset: int) -> Term:
        if _THOUSANDS.fullmatch(text) and not (self._commas and text.count(",") == 1):
            if not self._points and text.count(",") == 1:
                raise self.source.error_at(
                    offset,
                    f"'{text}' may be {text.replace(',', '')} or {text.replace(',', '.')}. "
                    "Write the one that you mean.",
                )
            text = text.replace(",", "")
        text = text.replace(",", ".")
        refuse_too_long(self.source, offset, text)
        mantissa, _, exponent = text.lower().partition("e")
        places = len(mantissa.partition(".")[2])
        if exponent:
            places = min(places - int(exponent), _MOST_EXPONENT_PLACES)
        return Term(exact(Fraction(text)), places if places > 0 else None)


class _Sum:
    """A parser of linear expressions. It raises ValueError for anything else."""

    def __init__(self, numbers: Numbers, text: str, offset: int, names: Iterable[str]) -> None:
        self._numbers, self._offset = numbers, offset
        known = "".join(rf"{re.escape(n)}(?!\w)|" for n in sorted(names, key=len, reverse=True))
        name = rf"{known}{numbers.penalty}(?![0-9])|[^\W\d]\w*'*"
        self._tokens = re.findall(rf"[0-9]+ [0-9]+/[0-9]+|{_DIGITS}|{name}|\S", text)[::-1]
        self._places: list[int] = []
        self._ringed = False
        self._name = ""

    def terms(self) -> dict[str, Term]:
        terms: dict[str, Term] = {}
        while self._tokens:
            self._places, self._ringed, self._name = [], False, ""
            value = self._product(0)
            if earlier := terms.get(self._name):
                value += earlier.value
                self._places += [earlier.places] if earlier.places else []
            terms[self._name] = Term(value, min(self._places, default=None), self._ringed)
        return terms

    def _next(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def _product(self, depth: int) -> Number:
        value = self._factor(depth)
        while self._next() not in ("", "+", "-", ")", "]"):
            if self._next()[0].isdigit():
                raise ValueError
            operator = self._tokens.pop() if self._next() in "/÷*·×" else "*"
            if operator == "*" and self._next() in ("", "+", "-"):
                self._ringed = self._ringed or not self._places
                break
            name, factor = self._name, self._factor(depth)
            dividing = operator in "/÷"
            if (holds_m(factor) and (dividing or holds_m(value))) or (
                dividing and name != self._name
            ):
                raise ValueError
            value = value / factor if dividing else value * factor
        return value

    def _factor(self, depth: int) -> Number:
        if not self._tokens or depth > _DEEPEST:
            raise ValueError
        token = self._tokens.pop()
        if token in ("+", "-", RING):
            self._ringed |= token == RING
            value = self._factor(depth + 1)
            return -value if token == "-" else value
        if token in ("(", "["):
            return self._group(token, depth + 1)
        if token == self._numbers.penalty:
            return M
        if token[0].isalpha():
            if self._name or depth > 2:
                raise ValueError
            self._name = name_key(token)
            return ONE
        numerals = [self._numbers.numeral(n, self._offset) for n in re.split("[ /]", token)]
        self._places += [numeral.places for numeral in numerals if numeral.places]
        whole, *fraction = (numeral.value for numeral in numerals)
        return whole + fraction[0] / fraction[1] if fraction else whole

    def _group(self, opening: str, depth: int) -> Number:
        before, name, value, count = len(self._tokens), self._name, ZERO, 0
        while self._next() not in (")", "]"):
            value, count = value + self._product(depth), count + 1
        if not count or (count > 1 and name != self._name):
            raise ValueError
        # Round brackets that only hold a fraction together are no mark.
        self._ringed |= opening == "[" or before - len(self._tokens) == 1
        self._tokens.pop()
        return value
