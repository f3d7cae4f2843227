"""Sums, relations and numbers, as CPLEX LP, lp_solve and LINDO all write them."""

import re
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Relation
from simplex_docs.readers.numerals import within_limit
from simplex_docs.readers.solver_files.detection import SENSE
from simplex_docs.readers.solver_files.model import INFINITY, Exact, Limit, Model, Row, is_infinite

NUMBER = r"(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?+"
SUBJECT_TO = r"subject\s++to\b|such\s++that\b|s\.t\.?+|st\b\.?+"

_SPACE = re.compile(r"\s*+")
_SENSE = re.compile(SENSE, re.I)
_RELATION = re.compile(r"<=?|>=?|=[<>=]?")
_INFINITE = r"(?i:inf(?:inity)?)(?![^\s<>=;])"
_CONSTANT = re.compile(rf"([-+\s]*+)(?:({NUMBER})|{_INFINITE})")
_LONE_INFINITY = re.compile(rf"[-+\s]*+{_INFINITE}")
_WORD = re.compile(r"\S{1,40}")


@dataclass
class Sum:
    offset: int
    coefficients: dict[str, Exact] = field(default_factory=dict)
    constant: Exact = 0
    terms: int = 0
    # A variable counts each time that it is written.
    mentions: int = 0


class AlgebraReader:
    """Walks over a text whose comments are blanked, so that offsets still hold."""

    def __init__(self, model: Model, comment: str, name: str, times: str = "") -> None:
        self.model = model
        source = model.source
        body = re.sub(comment, self.blanked, source.text[source.body_start :])
        self.text = " " * source.body_start + body
        self.position = source.body_start
        self.name = re.compile(name)
        # One match a term: a token at a time is too slow for the largest files.
        self._term = re.compile(rf"\s*+([-+][-+\s]*+)?+(?:({NUMBER}){times}\s*+)?+({name})?+")

    def blanked(self, comment: re.Match[str]) -> str:
        return " " * len(comment[0])

    def variable(self, written: str, offset: int) -> str:
        self.model.add_column(written, offset)
        return written

    def is_keyword(self, term: re.Match[str]) -> bool:
        """Whether the name that ends a term really opens the next part of the file."""
        return False

    def joins_without_sign(self, term: re.Match[str], after_number: bool) -> bool:
        return False

    def here(self) -> int:
        """The place of the next thing to read."""
        space = _SPACE.match(self.text, self.position)
        return space.end() if space else self.position

    def at_end(self) -> bool:
        return self.here() == len(self.text)

    def on_new_line(self) -> bool:
        return self.at_end() or "\n" in self.text[self.position : self.here()]

    def sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.here())

    def accept(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := self.sees(pattern):
            self.position = found.end()
        return found

    def expect(self, pattern: re.Pattern[str], wanted: str) -> re.Match[str]:
        if found := self.accept(pattern):
            return found
        raise self.expected(wanted)

    def expected(self, wanted: str) -> SimplexDocsError:
        if word := self.sees(_WORD):
            return self.error(word.start(), f"expected {wanted}, but found '{word[0]}'.")
        return self.error(self.position, f"expected {wanted}, but the file ends.")

    def error(self, offset: int, message: str) -> SimplexDocsError:
        return self.model.source.error_at(offset, message)

    def read_sense(self) -> None:
        sense = self.expect(_SENSE, "'max' or 'min' to open the objective")
        self.model.sense = "max" if sense[0].lower().startswith("max") else "min"

    def read_objective(self) -> None:
        terms = self.read_sum()
        self.model.objective, self.model.constant = terms.coefficients, terms.constant
        self.model.on_the_left.update(terms.coefficients)

    def read_label(self, pattern: re.Pattern[str]) -> str | None:
        found = self.accept(pattern)
        return self.model.checked_name(found[1], found.start()) if found else None

    def accept_relation(self) -> Relation | None:
        if not (found := self.accept(_RELATION)):
            return None
        return "<=" if "<" in found[0] else ">=" if ">" in found[0] else "="

    def read_relation(self, wanted: str = "'+', '-' or a relation such as '<='") -> Relation:
        if relation := self.accept_relation():
            return relation
        raise self.expected(wanted)

    def sees_constant(self) -> bool:
        return self.sees(_CONSTANT) is not None

    def read_constant(self, wanted: str = "a number") -> Exact:
        found = self.expect(_CONSTANT, wanted)
        value = self.model.number(found[2], found.start(2)) if found[2] else INFINITY
        return -value if found[1].count("-") % 2 else value

    def read_side(self) -> Sum:
        """A sum, or infinity."""
        if self.sees(_LONE_INFINITY):
            return Sum(self.here(), constant=self.read_constant(), terms=1)
        return self.read_sum()

    def read_sum(self) -> Sum:
        total = Sum(self.here())
        coefficients, number_at = total.coefficients, self.model.number
        after_number = False
        while term := self._term.match(self.text, self.position):
            signs, number, name = term.groups()
            if name and self.is_keyword(term):
                name = None
            if not number and not name:
                if signs:
                    self.position = term.end(1)
                    raise self.expected("a number or a variable after the sign")
                break
            if total.terms and not signs and not self.joins_without_sign(term, after_number):
                break
            value = number_at(number, term.start(2)) if number else 1
            if signs and signs.count("-") % 2:
                value = -value
            total.terms += 1
            if name:
                name = self.variable(name, term.start(3))
                coefficients[name] = coefficients[name] + value if name in coefficients else value
                total.mentions += 1
            else:
                total.constant += value
            self.position = term.end(3 if name else 2)
            after_number = not name
        return total

    def add_row(self, name: str | None, terms: Sum, sides: dict[Relation, Exact]) -> Row:
        row = self.row_of(name, terms, sides)
        limits = self.note_limits(row, terms)
        self.model.add_row(row, is_sign_statement=any(each.is_sign_statement for each in limits))
        return row

    def row_of(self, name: str | None, terms: Sum, sides: dict[Relation, Exact]) -> Row:
        moved = {
            relation: rhs if is_infinite(rhs) else rhs - terms.constant
            for relation, rhs in sides.items()
        }
        return Row(name, terms.coefficients, moved, terms.offset)

    def note_limits(self, row: Row, terms: Sum) -> list[Limit]:
        """What a row says of its variable, if it has just one."""
        if len(row.coefficients) != 1 or 0 in row.coefficients.values():
            return []
        [(name, factor)] = row.coefficients.items()
        bare = row.name is None and factor == 1 and terms.terms == 1
        limits = []
        for relation, rhs in row.sides.items():
            if factor in (1, -1) or is_infinite(rhs):
                value = rhs if factor > 0 else -rhs
            else:
                value = within_limit(self.model.source, row.offset, Fraction(rhs, factor))
            is_sign = bare and rhs == 0 and relation != "=" and len(row.sides) == 1
            turned = relation if factor > 0 else MIRRORED[relation]
            limits.append(Limit(name, turned, value, is_sign, row.offset))
        self.model.limits += limits
        return limits

    def range_of(
        self, offset: int, first: Exact, relations: tuple[Relation, Relation], last: Exact
    ) -> dict[Relation, Exact]:
        if relations[0] != relations[1] or "=" in relations:
            raise self.error(offset, "the relations of a range must both be '<=' or both '>='.")
        return {MIRRORED[relations[0]]: first, relations[1]: last}

    def finish(self) -> Model:
        for name in self.model.columns:
            if name[0] in "eE" and (number := self.model.exponents.get(name[1:])):
                text, offset = number
                # Beside a variable e, 2e+3f is in doubt, but solvers write 1e-05 f themselves.
                if name[1:] or self.name.match(self.text, offset + len(text)):
                    raise self.error(
                        offset,
                        f"'{text}' is ambiguous beside the variable '{name}'. Put a space before "
                        "the variable, or write the number out in full.",
                    )
                self.model.has_loose_terms = True
        return self.model
