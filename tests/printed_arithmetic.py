"""Works out the formulas of a Markdown solution, with none of the product's code."""

import operator
import re
from collections.abc import Iterator
from fractions import Fraction

# M outweighs every other number.
PENALTY = {"M": Fraction(10**12)}
RELATIONS = {
    "=": operator.eq,
    r"\le": operator.le,
    r"\ge": operator.ge,
    r"\ne": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    r"\lt": operator.lt,
    r"\gt": operator.gt,
}
_RELATION = re.compile(r"(=|<|>|\\(?:le|ge|ne|lt|gt|approx)(?![a-z]))")
_SPACING = re.compile(r"\\(?:bigl|bigr|left(?!a)|right(?!a)|checkmark|boxed|allowbreak|[,; ])|\{\}")
_NUMBER = r"\d+(?:\.\d+)?"
_FRACTION = r"\d*\\t?frac\{\d+\}\{\d+\}"
_TOKEN = re.compile(rf"{_FRACTION}|{_NUMBER}|\\(?:begin|end)\{{pmatrix\}}|\\\\|\\[a-zA-Z]+|\S")
_FORMULA = re.compile(r"\$\$(.+?)\$\$|(?<!\\)\$(.+?)\$", re.DOTALL)
# The contradiction that proves infeasibility, and the order to drop the penalty.
_NO_CLAIM = re.compile(r"0 (=|\\[lg]e) \S+|M = 0")


class SymbolicError(Exception):
    """The formula holds something other than numbers."""


def _add(a, b):
    if isinstance(a, tuple) or isinstance(b, tuple):
        return tuple(_add(x, y) for x, y in zip(a, b, strict=True))
    return a + b


def _times(a, b):
    if not isinstance(a, tuple):
        return tuple(_times(a, y) for y in b) if isinstance(b, tuple) else a * b
    if not isinstance(b, tuple):
        return _times(b, a)
    if isinstance(a[0], tuple):
        return tuple(_times(row, b) for row in a)
    total, *rest = (_times(x, y) for x, y in zip(a, b, strict=True))
    for term in rest:
        total = _add(total, term)
    return total


def plain(value):
    """A column is the same vector as a row, and one number is the same with or without brackets."""
    if not isinstance(value, tuple):
        return value
    return plain(value[0]) if len(value) == 1 else tuple(map(plain, value))


class _Reader:
    def __init__(self, tex, letters):
        self.tokens = ["", *reversed(_TOKEN.findall(_SPACING.sub(" ", tex.replace(r"\\", r"\\&"))))]
        self.letters = letters

    def take(self, *wanted):
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def sum(self):
        total = _times(-1 if self.take("-", "+") == "-" else 1, self.product())
        while sign := self.take("+", "-"):
            total = _add(total, _times(-1 if sign == "-" else 1, self.product()))
        return total

    def product(self):
        value = self.atom()
        while True:
            if self.take("/", r"\div"):
                value = _times(value, 1 / self.atom())
            elif self.take(r"\cdot", r"\times") or self.tokens[-1] in (
                "(",
                r"\begin{pmatrix}",
                *self.letters,
            ):
                value = _times(value, self.atom())
            else:
                return value

    def several(self, separator):
        items = [self.sum()]
        while self.take(separator):
            items.append(self.sum())
        return tuple(items)

    def atom(self):
        if end := {"(": ")", "[": "]", "{": "}"}.get(self.take("(", "[", "{")):
            value = self.several(",")
            if self.take(end):
                return value[0] if len(value) == 1 else value
        elif self.take(r"\begin{pmatrix}"):
            rows = [self.several("&")]
            while self.take(r"\\") and self.take("&"):
                rows.append(self.several("&"))
            if self.take(r"\end{pmatrix}"):
                return plain(tuple(rows))
        elif letter := self.take(*self.letters):
            return self.letters[letter]
        elif found := re.fullmatch(r"(\d*)\\t?frac\{(\d+)\}\{(\d+)\}", self.tokens[-1]):
            self.tokens.pop()
            return int(found[1] or 0) + Fraction(int(found[2]), int(found[3]))
        elif re.fullmatch(_NUMBER, self.tokens[-1]):
            return Fraction(self.tokens.pop())
        raise SymbolicError


def value_of(tex, letters=PENALTY):
    """A number, a vector or a matrix; None if the formula is not purely numeric."""
    reader = _Reader(tex, letters)
    try:
        value = reader.sum()
    except SymbolicError:
        return None
    return value if reader.tokens == [""] else None


def comparisons(document) -> Iterator[tuple[str, bool]]:
    """Each relation between two numeric sides, and whether it is as true as the text says."""
    for match in _FORMULA.finditer(document):
        tex = " ".join((match[1] or match[2]).split())
        if r"\begin{array}" not in tex and not _NO_CLAIM.fullmatch(tex):
            denied = document.startswith(" is false", match.end())
            for formula in re.split(r",? *\\q?quad", tex):
                yield from ((formula, holds != denied) for holds in _links(formula))


def _links(formula):
    parts, last = _RELATION.split(formula), None
    # An equation in t holds for every t, unless it gives t a value.
    general = parts[0].strip() != "t" and set(parts[1::2]) == {"="}
    letters = PENALTY | {"t": Fraction(7, 11)} if general else PENALTY
    for relation, side in zip(["", *parts[1::2]], parts[::2], strict=True):
        value = value_of(side, letters)
        if last is not None and value is not None and relation in RELATIONS:
            yield RELATIONS[relation](last, value)
        # A name among equal things does not break the chain.
        if value is not None or relation != "=":
            last = value
