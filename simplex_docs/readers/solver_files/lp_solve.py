"""lp_solve's own LP format."""

import re

from simplex_docs.problem import MIRRORED, Relation
from simplex_docs.readers.solver_files.algebra import SUBJECT_TO, AlgebraReader, Sum
from simplex_docs.readers.solver_files.detection import SENSE
from simplex_docs.readers.solver_files.model import Exact, Limit, Model, Row
from simplex_docs.readers.source import Source

_COMMENT = r"//.*|/\*(?s:.*?)(?:\*/|\Z)"
# lp_solve cannot read a name such as x(1,2), but writes one if another format gave it that.
_NAME = r"[^\W\d](?:[\w{}/.&#$%~'@^]++|\[[\w,.']*+\]|\([\w,.']++\)|[\[\]])*+"
_TIMES = r"(?:\s*+\*(?=\s*+[^\W\d]))?+"
_OPENING = re.compile(rf"{SENSE}\s*+:", re.I)
_LABEL = re.compile(rf"({_NAME})\s*+:")
_DECLARATION = re.compile(r"(int|bin|binary|free|sec|sin|sos[12]?)\s++(?=[^\W\d])", re.I)
_HEADING = re.compile(rf"(?:{SUBJECT_TO})\s++\w", re.I)
_COLON, _COMMA, _SEMICOLON = re.compile(":"), re.compile(","), re.compile(";")
_UNSUPPORTED = {
    "sec": "semi-continuous variables (sec)",
    "sin": "semi-continuous integers (sin)",
    "sos": "special ordered sets (SOS)",
}


def read(source: Source) -> Model:
    return _Reader(Model(source)).read()


class _Reader(AlgebraReader):
    def __init__(self, model: Model) -> None:
        super().__init__(model, _COMMENT, _NAME, _TIMES)
        self._rows: dict[str, Row] = {}

    def read(self) -> Model:
        start, has_sense = self.here(), self.sees(_OPENING)
        if has_sense:
            self.read_sense()
            self.accept(_COLON)
        self.read_objective()
        self.expect(_SEMICOLON, "'+', '-' or the ';' that ends the objective")
        while not self.at_end():
            if declaration := self.accept(_DECLARATION):
                self._read_declaration(declaration)
            else:
                self._read_constraint()
                self.expect(_SEMICOLON, "the ';' that ends the constraint")
        if not has_sense:
            # A word before the terms may be a direction that only the typed reader knows.
            refuse = self.error if self.model.has_loose_terms else self.model.refusal
            raise refuse(
                start,
                "the objective has no direction, and versions of lp_solve assume opposite ones. "
                "Start it with 'max:' or 'min:'.",
            )
        return self.finish()

    def blanked(self, comment: re.Match[str]) -> str:
        if comment[0].startswith("/*") and not comment[0].endswith("*/", 2):
            offset = self.model.source.body_start + comment.start()
            raise self.error(offset, "this comment is never closed with '*/'.")
        self.model.native = True
        return super().blanked(comment)

    def joins_without_sign(self, term: re.Match[str], after_number: bool) -> bool:
        start = term.start(2 if term[2] else 3)
        if after_number:
            raise self.error(start, "an operator is missing between these two numbers.")
        self.model.has_loose_terms = True
        self.model.warn(start, "lp_solve adds terms that have no sign between them.")
        return True

    def _read_constraint(self) -> None:
        if self.sees(_OPENING):
            raise self.error(self.here(), "this is a second objective.")
        start, label = self.here(), self.read_label(_LABEL)
        self.model.count_statement(start)
        if self.sees(_HEADING):
            raise self.error(self.here(), "lp_solve has no heading for its constraints.")
        if label and (relation := self.accept_relation()):
            self._extend_row(label, relation, start)
            return
        terms, sides = self._read_relations()
        is_bound = label is None and terms.mentions == 1 and any(terms.coefficients.values())
        if is_bound:
            for limit in self.note_limits(self.row_of(None, terms, sides), terms):
                self._tighten(limit)
        else:
            row = self.add_row(label, terms, sides)
            self._rows[label or f"R{len(self.model.rows)}"] = row

    def _read_relations(self) -> tuple[Sum, dict[Relation, Exact]]:
        left = self._read_filled_side()
        relation = self.read_relation()
        right = self._read_filled_side()
        if second := self.accept_relation():
            last = self._read_filled_side()
            if left.mentions or last.mentions:
                raise self.error(
                    left.offset, "a range has only numbers at its two ends. Is a ';' missing?"
                )
            self.model.on_the_left.update(right.coefficients)
            return right, self.range_of(
                left.offset, left.constant, (relation, second), last.constant
            )
        if not left.mentions and right.mentions:
            left, relation, right = right, MIRRORED[relation], left
        self.model.on_the_left.update(left.coefficients)
        self.model.on_the_right.update(right.coefficients)
        for name, value in right.coefficients.items():
            left.coefficients[name] = left.coefficients.get(name, 0) - value
        left.mentions += right.mentions
        left.terms += right.mentions
        return left, {relation: right.constant}

    def _read_filled_side(self) -> Sum:
        side = self.read_side()
        if not side.terms:
            raise self.expected("a number or a variable")
        return side

    def _extend_row(self, label: str, relation: Relation, offset: int) -> None:
        row = self._rows.get(label)
        if row is None:
            raise self.error(offset, f"no earlier constraint is named '{label}'.")
        if "=" in (relation, *row.sides) or relation in row.sides:
            raise self.error(offset, f"'{label}' already has a limit on this side.")
        row.sides[relation] = self.read_constant()
        self.model.native = True

    def _tighten(self, limit: Limit) -> None:
        name, lower, upper = limit.variable, self.model.lower, self.model.upper
        low, high = lower.get(name), upper.get(name)
        self.model.set_bound(name, limit.relation, limit.value, limit.offset)
        new_low, new_high = lower.get(name), upper.get(name)
        if low is not None:
            lower[name] = low if new_low is None else max(low, new_low)
        if high is not None:
            upper[name] = high if new_high is None else min(high, new_high)

    def _read_declaration(self, keyword: re.Match[str]) -> None:
        kind = keyword[1].lower()[:3]
        if kind in _UNSUPPORTED:
            raise self.model.unsupported(keyword.start(), _UNSUPPORTED[kind])
        self.model.native = True
        while True:
            found = self.expect(self.name, "a variable, or the ';' that ends the declaration")
            self._declare(kind, found[0], found.start())
            if self.accept(_SEMICOLON):
                return
            self.accept(_COMMA)

    def _declare(self, kind: str, name: str, offset: int) -> None:
        model = self.model
        model.count_statement(offset)
        if name not in model.columns:
            model.warn(offset, f"'{name}' is not a variable of the problem, and is left out.")
        elif kind == "int":
            model.integers.setdefault(name, offset)
        elif kind == "bin":
            if (model.lower.get(name, 0), model.upper.get(name, 1)) != (0, 1):
                model.warn(offset, f"'bin' replaces the bounds of '{name}' by 0 and 1.")
            model.make_binary(name, offset)
        elif model.lower.get(name) is None:
            model.lower[name] = None
        else:
            raise self.error(offset, f"'{name}' has a lower bound, so it cannot be free.")
