"""Spells out what is said of several variables at once: `x_i >= 0`, `x >= 0`, `x1, ..., x4`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from simplex_docs.errors import SimplexDocsError
from simplex_docs.readers.indices import INDEX_LETTERS
from simplex_docs.readers.limits import MAX_CONSTRAINTS, MAX_VARIABLES
from simplex_docs.readers.passage import Passage
from simplex_docs.readers.statements import (
    ALL_VARIABLES,
    OTHER_VARIABLES,
    Declaration,
    IndexRange,
    Row,
    Statement,
)
from simplex_docs.readers.variables import Variables

_INDEXED = re.compile(
    rf"([^\W\d_]+?)(?:_([{INDEX_LETTERS}](?:_?[{INDEX_LETTERS}])?)|([ijk]{{1,2}}))"
)
_MEMBER = re.compile(r"([^\W\d_]+?)_?([0-9]+(?:_[0-9]+)*|(?<=\b[a-z])[A-Z]|(?<=_)[A-Z])")
_SPAN = re.compile(r"([^\W\d_]+)([0-9]{1,4})\.\.\.(?:([0-9]{1,4})|[nmNM])")
_Ranges = dict[str, tuple[int, ...] | None]


def spell_out(
    passage: Passage, statements: Sequence[Statement | IndexRange], variables: Variables
) -> Iterator[Statement]:
    return _Families(passage, statements, variables).statements()


def _subject(statement: Statement | IndexRange) -> str | None:
    if isinstance(statement, Declaration):
        return statement.variable
    if isinstance(statement, Row) and statement.is_about_one_name:
        return next(iter(statement.coefficients))
    return None


def _sign(statement: Statement | IndexRange) -> str | None:
    if isinstance(statement, Declaration):
        return "free" if statement.attribute == "free" else None
    return (
        statement.relation if isinstance(statement, Row) and statement.is_sign_statement else None
    )


class _Families:
    def __init__(
        self, passage: Passage, statements: Sequence[Statement | IndexRange], variables: Variables
    ) -> None:
        self._passage = passage
        self._statements = statements
        self._variables = variables
        self._in_sums: set[str] = set()
        for each in statements:
            if not isinstance(each, Declaration | IndexRange) and not _subject(each):
                self._in_sums.update(each.coefficients)
        # For each stem, its variables with their subscripts.
        self._stems: dict[str, dict[str, str]] = {}
        for name in variables.first_offsets:
            found = _MEMBER.fullmatch(name)
            if found and (name in self._in_sums or not self._listed(name)):
                self._stems.setdefault(found[1], {})[name] = found[2]
        self._families = {name for name in variables.first_offsets if self._is_family(name)}
        for name in self._families:
            variables.forget(name)
        self._families |= {ALL_VARIABLES, OTHER_VARIABLES}
        self._own_signs = {
            subject: sign
            for each in statements
            if (sign := _sign(each)) and (subject := _subject(each))
        }

    def statements(self) -> Iterator[Statement]:
        ranges = self._bind_ranges()
        seen = set()
        spelled_out = 0
        for position, each in enumerate(self._statements):
            if isinstance(each, IndexRange):
                continue
            name = _subject(each)
            if name not in self._families or not isinstance(each, Row | Declaration):
                yield each
                continue
            bound = ranges.get(position, {})
            if (key := repr((replace(each, offset=0), bound))) in seen:
                continue
            seen.add(key)
            members = self._members(each, name, bound)
            spelled_out += len(members)
            if spelled_out > 10 * (MAX_VARIABLES + MAX_CONSTRAINTS):
                raise self._error(each, f"this passes the limit of {MAX_CONSTRAINTS} constraints.")
            yield from (each.about(member) for member in members)

    def _listed(self, name: str) -> list[str]:
        """The variables that `x_{1,2,3}` lists, if they all exist."""
        stem, *subscripts = name.split("_")
        names = [stem + subscript for subscript in subscripts]
        exist = all(each in self._variables.first_offsets for each in names)
        return names if len(names) > 1 and exist else []

    def _family(self, stem: str) -> dict[str, str]:
        return self._stems.get(stem) or self._stems.get(stem.swapcase(), {})

    def _is_family(self, name: str) -> bool:
        indexed = _INDEXED.fullmatch(name)
        is_indexed = bool(indexed and self._family(indexed[1]))
        if name not in self._in_sums:
            return is_indexed or "..." in name or bool(self._family(name) or self._listed(name))
        if "..." in name or (is_indexed and indexed and (indexed[2] or len(indexed[1]) == 1)):
            raise self._variables.error_at(
                name, "this stands for several variables. Write out each constraint and each term."
            )
        return False

    def _letters(self, statement: Statement | IndexRange) -> str:
        name = _subject(statement) or ""
        found = name in self._families and not self._family(name) and _INDEXED.fullmatch(name)
        return (found[2] or found[3]).replace("_", "") if found else ""

    def _bind_ranges(self) -> dict[int, _Ranges]:
        """For the position of each indexed statement, the values that its indices take."""
        bound: dict[int, _Ranges] = {}
        for position, each in enumerate(self._statements):
            if not isinstance(each, IndexRange):
                continue
            for letter in each.letters:
                if not (governed := self._governed(position, each, letter)):
                    raise self._error(
                        each,
                        f"it is unclear what the index {letter} belongs to. It can follow a sign "
                        f"or a bound, as in 'x_{letter} >= 0, {letter} = 1, 2'. "
                        "Write any other constraints out.",
                    )
                for target in governed:
                    if bound.setdefault(target, {}).get(letter) is None:
                        bound[target][letter] = each.values
        return bound

    def _governed(self, position: int, span: IndexRange, letter: str) -> list[int]:
        """The statements on one line beside a range that use its letter."""
        step = 1 if span.leads else -1
        governed: list[int] = []
        anchor = None
        for index in range(position + step, len(self._statements) if span.leads else -1, step):
            each = self._statements[index]
            if isinstance(each, IndexRange):
                if letter in each.letters and (governed or each.values is not None):
                    break
                continue
            anchor = each.offset if anchor is None else anchor
            if not self._passage.shares_line(*sorted((anchor, each.offset))):
                break
            if letter in self._letters(each):
                governed.append(index)
        return governed

    def _members(self, statement: Row | Declaration, name: str, ranges: _Ranges) -> list[str]:
        if name == OTHER_VARIABLES:
            covered = set(self._own_signs)
            if covered & self._families - {OTHER_VARIABLES}:
                raise self._error(statement, "it is unclear which variables these are. List them.")
            return [each for each in self._variables.first_offsets if each not in covered]
        if span := _SPAN.fullmatch(name):
            if span[3]:
                names = [f"{span[1]}{j}" for j in range(int(span[2]), int(span[3]) + 1)]
                return self._existing(statement, names)
            members = list(self._family(span[1])) if span[2] == "1" else []
        elif name == ALL_VARIABLES:
            members = list(self._variables.first_offsets)
        elif listed := self._listed(name):
            return listed
        elif (indexed := _INDEXED.fullmatch(name)) and not self._family(name):
            if any(values is not None for values in ranges.values()):
                return self._in_ranges(statement, indexed[1], ranges)
            members = list(self._family(indexed[1]))
        elif isinstance(statement, Row) and not (statement.rhs == 0 and statement.relation != "="):
            raise self._error(
                statement,
                f"'{name}' may be a slip, or stand for each of {', '.join(self._family(name))}. "
                f"Name the variable, or write {name}_i for each.",
            )
        else:
            members = list(self._family(name))
        self._refuse_exceptions(statement, members)
        return self._existing(statement, members)

    def _in_ranges(self, statement: Row | Declaration, stem: str, ranges: _Ranges) -> list[str]:
        family = self._family(stem)
        by_subscript = {digits.replace("_", ""): name for name, digits in family.items()}
        axes = [ranges.get(letter) for letter in self._letters(statement)]
        known = [axis for axis in axes if axis is not None]
        if len(known) < len(axes) or len(by_subscript) < len(family):
            raise self._error(statement, "it is unclear which variables these are. List them.")
        names = []
        for values in product(*known):
            digits = "".join(map(str, values))
            names += self._existing(statement, [by_subscript.get(digits, stem + digits)])
        return names

    def _existing(self, statement: Row | Declaration, names: list[str]) -> list[str]:
        if not names:
            raise self._error(statement, "it is unclear which variables these are. List them.")
        for name in names:
            if name not in self._variables.first_offsets:
                raise self._error(
                    statement,
                    f"this takes in '{name}', which is in neither the objective nor a constraint. "
                    f"If it is a variable, add '+ 0 {name}' to the objective.",
                )
        return names

    def _refuse_exceptions(self, statement: Row | Declaration, members: list[str]) -> None:
        """With `x >= 0` and `x3 free`, both may hold, or the second may be an exception."""
        sign = _sign(statement)
        for name in members:
            if sign and self._own_signs.get(name, sign) != sign:
                raise self._error(
                    statement,
                    f"this takes in '{name}', which is given another sign elsewhere. "
                    "List the variables that are meant.",
                )

    def _error(self, statement: Statement | IndexRange, message: str) -> SimplexDocsError:
        return self._passage.error_at(statement.offset, message)
