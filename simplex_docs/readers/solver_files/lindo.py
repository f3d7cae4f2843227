"""LINDO's format, in which the case of a name does not matter."""

import re

from simplex_docs.readers.solver_files.algebra import SUBJECT_TO, AlgebraReader
from simplex_docs.readers.solver_files.model import Model
from simplex_docs.readers.source import Source

_NAME = r"[^\W\d](?:[\w.#$%&@~'{}/?|]++|\[[\w,.']*+\])*+"
_WHOLE_WORD = r"(?![^\s+-])"
_SUBJECT_TO = re.compile(rf"(?:{SUBJECT_TO}){_WHOLE_WORD}", re.I)
_END = re.compile(r"end(?!\S)", re.I)
_LABEL = re.compile(r"([^\s()<>=+-]++)[ \t]*+\)")
_TITLE = re.compile(r"title(?:[ \t]++(.*)|$)", re.I | re.M)
_COMMAND = re.compile(r"(free|gin|int(?:e|eger)?|slb|sub|qcp)(?!\S)", re.I)
_GO = re.compile(r"(?:go|leave)(?!\S)", re.I)
_COUNT = re.compile(r"[0-9]{1,9}(?!\S)")


def read(source: Source) -> Model:
    return _Reader(Model(source)).read()


class _Reader(AlgebraReader):
    def __init__(self, model: Model) -> None:
        super().__init__(model, r"!.*", _NAME)
        self._spellings: dict[str, str] = {}
        self._counted = {"gin": 0, "int": 0}

    def read(self) -> Model:
        self._accept_title()
        self.read_sense()
        self.read_objective()
        if not self.sees(_END):
            self.expect(_SUBJECT_TO, "'+', '-' or 'SUBJECT TO'")
        while not self.accept(_END):
            if self.at_end():
                self.model.warn(
                    self.position, "there is no 'END'. Check that the file is complete."
                )
                break
            self._read_constraint()
        while not self.at_end():
            if not (self._accept_title() or self.accept(_GO)):
                self._read_command()
        if self.model.rows and all(row.name for row in self.model.rows):
            self.model.native = True
        return self.finish()

    def blanked(self, comment: re.Match[str]) -> str:
        if comment[0].startswith("!=") and not comment[0].startswith("!=="):
            offset = self.model.source.body_start + comment.start()
            raise self.error(offset, "'!=' is not a relation of a linear program.")
        self.model.native = True
        return super().blanked(comment)

    def variable(self, written: str, offset: int) -> str:
        return super().variable(self._spellings.setdefault(written.upper(), written), offset)

    def is_keyword(self, term: re.Match[str]) -> bool:
        start = term.start(3)
        return bool(_SUBJECT_TO.match(self.text, start) or _END.match(self.text, start))

    def _accept_title(self) -> bool:
        found = self.accept(_TITLE)
        if found:
            # A title is plain text, in which only a backslash and a bracket would open a formula.
            self.model.title = re.sub(r"\\(?=[()])", r"\\ ", (found[1] or "").strip()) or None
        return found is not None

    def _read_constraint(self) -> None:
        shares_a_line = not self.on_new_line()
        label = self.read_label(_LABEL)
        terms = self.read_sum()
        if not terms.mentions and label is None:
            self.position = terms.offset
            raise self.expected("a constraint, with its variables on the left")
        if terms.mentions < terms.terms:
            raise self.error(terms.offset, "LINDO allows no constant on the left of a constraint.")
        # 'X < 2 Y' and then '-X + Y < 4' are, to LINDO, 'X < 2' and 'Y - X + Y < 4'.
        if shares_a_line and self.model.rows and "\n" in self.text[terms.offset : self.position]:
            self.model.has_loose_terms = True
        relation = self.read_relation()
        rhs = self.read_constant("a number on the right of the relation")
        if self.here() == self.position and not self.at_end():
            raise self.expected("a space after the right-hand side, which must be one number")
        self.add_row(label, terms, {relation: rhs})

    def _read_command(self) -> None:
        model = self.model
        found = self.expect(_COMMAND, "FREE, SLB, SUB, GIN, INT or TITLE after 'END'")
        command, offset = found[1].lower()[:3], self.here()
        if command == "qcp":
            raise model.unsupported(found.start(), "quadratic programs (QCP)")
        model.count_statement(offset)
        for name in self._read_subjects(command):
            if command == "fre":
                model.lower[name] = model.upper[name] = None
            elif command == "gin":
                model.integers.setdefault(name, offset)
            elif command == "int":
                model.make_binary(name, offset)
            else:
                value = self.read_constant()
                model.set_bound(name, ">=" if command == "slb" else "<=", value, offset)

    def _read_subjects(self, command: str) -> list[str]:
        """The variable named; or, after GIN and INT, the first so many."""
        if command in self._counted and (count := self.accept(_COUNT)):
            done, wanted = self._counted[command], int(count[0])
            if wanted > len(self.model.columns):
                raise self.error(count.start(), "the problem has fewer variables than this.")
            self._counted[command] = max(done, wanted)
            return list(self.model.columns)[done:wanted] if wanted > done else []
        written = self.expect(self.name, "a variable")
        if written[0].upper() not in self._spellings:
            raise self.error(
                written.start(), f"'{written[0]}' is in neither the objective nor a constraint."
            )
        return [self._spellings[written[0].upper()]]
