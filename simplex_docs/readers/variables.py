"""The variables of a problem: their names, their order, and names that may be slips."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_NAME_LENGTH, MAX_VARIABLES
from simplex_docs.readers.sizing import NAME_TOO_LONG, TOO_MANY_VARIABLES
from simplex_docs.readers.source import Citable
from simplex_docs.readers.tokens import Token

_LETTERS = "A-Za-zÀ-ÖØ-öø-ɏΑ-ωЁА-яё"
_FOREIGN_CHARACTER = re.compile(f"[^{_LETTERS}0-9_.']|'(?!'*$)")
_SUBSCRIPTED = re.compile(f"([{_LETTERS}]+)_?([0-9]+)")
_SPAN = re.compile(r"_([0-9]+)(?:_[0-9]+)?_?\.\.\.?_?")
_PUNCTUATION = str.maketrans("[,", "__", "{}] ")
# Cyrillic and Greek letters that pass for Latin ones.
_LOOK_ALIKES = str.maketrans(
    "аеорсухкмтвніοАЕОРСУХКМТВНΑΒΕΖΗΙΚΜΝΟΡΤΥΧχ", "aeopcyxkmtbhioAEOPCYXKMTBHABEZHIKMNOPTYXx"
)
# Room for the names of whole families, such as x_i, which are forgotten later.
_FAMILY_NAMES = 50


def spelling(written: str) -> str:
    """One spelling for `x1`, `x_1`, `x_{1}` and `x[1]`."""
    text = written.translate(_PUNCTUATION)
    if ".." in text:
        return _SPAN.sub(r"\1...", text)
    stem = text.rstrip("'")
    parts = _SUBSCRIPTED.fullmatch(stem)
    return parts[1] + parts[2] + text[len(stem) :] if parts else text


def canonical_name(source: Citable, name: Token) -> str:
    if len(name.text) > MAX_NAME_LENGTH:
        raise source.error_at(name.start, NAME_TOO_LONG)
    text = spelling(name.text)
    foreign = _FOREIGN_CHARACTER.search(text) or ("..." not in text and re.search(r"\.", text))
    if foreign:
        raise source.error_at(
            name.start + name.text.find(foreign[0]),
            f"a name cannot hold '{foreign[0]}' (U+{ord(foreign[0]):04X}). "
            "Use letters, digits and '_', as in x1 or steel_bars.",
        )
    if text.endswith("_"):
        raise source.error_at(
            name.end - 1, "a subscript of letters or digits must follow '_', as in x_1 or x_{12}."
        )
    return text


class Variables:
    """Every variable met so far."""

    def __init__(self, source: Citable) -> None:
        self._source = source
        self.first_offsets: dict[str, int] = {}
        self._by_spelling: dict[str, str] = {}
        # The first number like 2e1, and the first like 2e-1: each has a second reading.
        self._scientific: dict[bool, Token] = {}

    def mention(self, token: Token) -> str:
        if token.text not in self._by_spelling:
            name = canonical_name(self._source, token)
            if name not in self.first_offsets:
                self._add(name, token.start)
            self._by_spelling[token.text] = name
        return self._by_spelling[token.text]

    def notice_number(self, number: Token) -> None:
        if exponent := number.text.lower().partition("e")[2]:
            self._scientific.setdefault(exponent.isdigit(), number)

    def in_column_order(self) -> tuple[str, ...]:
        names = tuple(self.first_offsets)
        parts = [found for name in names if (found := _SUBSCRIPTED.fullmatch(name))]
        if len(parts) < len(names) or len({found[1] for found in parts}) > 1:
            return names
        return tuple(found[0] for found in sorted(parts, key=lambda found: int(found[2])))

    def refuse_ambiguities(self) -> None:
        """Refuse what has two readings, now that all the names are known."""
        self._refuse_more_than(MAX_VARIABLES)
        self._refuse_twins()
        for name in self.first_offsets:
            self._refuse_clash_with_exponent(name)
            self._refuse_product_of_names(name)

    def error_at(self, name: str, message: str) -> SimplexDocsError:
        return self._source.error_at(self.first_offsets[name], message)

    def forget(self, name: str) -> None:
        del self.first_offsets[name]

    def _add(self, name: str, offset: int) -> None:
        self.first_offsets[name] = offset
        self._refuse_more_than(MAX_VARIABLES + _FAMILY_NAMES)

    def _refuse_more_than(self, count: int) -> None:
        if len(self.first_offsets) > count:
            raise self.error_at(list(self.first_offsets)[MAX_VARIABLES], TOO_MANY_VARIABLES)

    def _refuse_twins(self) -> None:
        by_look: dict[str, str] = {}
        for name in self.first_offsets:
            twin = by_look.setdefault(name.lower().translate(_LOOK_ALIKES), name)
            twin = by_look.setdefault(name.translate(_LOOK_ALIKES).lower(), twin)
            if twin == name:
                continue
            difference = "case"
            if twin.lower() != name.lower():
                odd = next(letter for letter in name + twin if not letter.isascii())
                difference = f"alphabet: '{odd}' is U+{ord(odd):04X}, not a Latin letter"
            raise self.error_at(
                name,
                f"'{name}' and '{twin}' differ only in {difference}. Spell them alike if they are "
                "one variable, or rename one.",
            )

    def _refuse_clash_with_exponent(self, name: str) -> None:
        if name[0] not in "eE" or (name[1:] and not name[1:].isdigit()):
            return
        if number := self._scientific.get(name[1:].isdigit()):
            mantissa, letter, exponent = re.split("([eE])", number.text)
            raise self._source.error_at(
                number.start,
                f"{self._source.quote(number.start, number.end)} is ambiguous beside the "
                f"variable '{name}'. Write '{mantissa} {letter}{exponent}' for a multiple of a "
                "variable, or write the number out in full.",
            )

    def _refuse_product_of_names(self, name: str) -> None:
        for cut in range(1, len(name)):
            left, right = name[:cut], name[cut:]
            if left in self.first_offsets and right in self.first_offsets:
                raise self.error_at(
                    name,
                    f"'{name}' looks like {left} times {right}, which is not linear. "
                    "If it is a variable of its own, rename it.",
                )
