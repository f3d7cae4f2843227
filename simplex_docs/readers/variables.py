"""The variables of a problem: their names, their order, and names that may be slips."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.limits import MAX_NAME_LENGTH, MAX_VARIABLES
from simplex_docs.readers.source import Source
from simplex_docs.readers.tokens import Token

# Latin letters only: a Cyrillic х would pass for x, yet be another variable.
_LETTERS = "A-Za-zÀ-ÖØ-öø-ɏ"
_FOREIGN_CHARACTER = re.compile(f"[^{_LETTERS}0-9_]")
_SUBSCRIPTED = re.compile(f"([{_LETTERS}]+)_?([0-9]+)")


def canonical_name(source: Source, name: Token) -> str:
    """One spelling for `x1`, `x_1` and `x_{1}`."""
    if len(name.text) > MAX_NAME_LENGTH:
        raise source.error_at(
            name.start, f"this name is longer than the limit of {MAX_NAME_LENGTH} characters."
        )
    text = name.text.replace("{", "").replace("}", "")
    if foreign := _FOREIGN_CHARACTER.search(text):
        raise source.error_at(
            name.start + foreign.start(),
            f"a name cannot hold '{foreign[0]}' (U+{ord(foreign[0]):04X}). "
            "Use Latin letters, digits and '_', as in x1 or steel_bars.",
        )
    if text.endswith("_"):
        raise source.error_at(
            name.end - 1, "a subscript of letters or digits must follow '_', as in x_1 or x_{12}."
        )
    parts = _SUBSCRIPTED.fullmatch(text)
    return parts[1] + parts[2] if parts else text


class Variables:
    """Every variable met so far."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self.first_offsets: dict[str, int] = {}
        self._by_spelling: dict[str, str] = {}
        self._by_lower_case: dict[str, str] = {}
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
        for name in self.first_offsets:
            self._refuse_clash_with_exponent(name)
            self._refuse_product_of_names(name)

    def error_at(self, name: str, message: str) -> SimplexDocsError:
        return self._source.error_at(self.first_offsets[name], message)

    def _add(self, name: str, offset: int) -> None:
        self.first_offsets[name] = offset
        if len(self.first_offsets) > MAX_VARIABLES:
            raise self.error_at(name, f"this passes the limit of {MAX_VARIABLES:,} variables.")
        if name.lower() in ("inf", "infinity"):
            raise self.error_at(
                name, "infinity is not a number. Leave that bound out, or write 'x free'."
            )
        twin = self._by_lower_case.setdefault(name.lower(), name)
        if twin != name:
            raise self.error_at(
                name,
                f"'{name}' and '{twin}' differ only in case. Spell them alike if they are one "
                "variable, or rename one.",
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
