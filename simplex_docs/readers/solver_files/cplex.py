"""CPLEX LP, with what GLPK, PuLP, Pyomo, Gurobi and HiGHS add to it."""

import re

from simplex_docs.errors import SimplexDocsError
from simplex_docs.problem import MIRRORED, Relation
from simplex_docs.readers.solver_files.algebra import NUMBER, SUBJECT_TO, AlgebraReader, Sum
from simplex_docs.readers.solver_files.detection import SENSE
from simplex_docs.readers.solver_files.model import INFINITE_BOUND, Exact, Model
from simplex_docs.readers.source import Source

_SYMBOLS = r"""!"#$%&?@`'{}|~"""
_NAME = (
    rf"(?:[^\W\d]|[{_SYMBOLS}])"
    rf"(?:[\w{_SYMBOLS}/,.;]++|\[[^\s\[\]]*+\]|\((?:[^\s()+*^<>=]++|\([^\s()]*+\))*+\))*+"
)
_SECTIONS = {
    "general_constraints": r"general[ \t]++constraints?|gencons|g\.c\.",
    "lazy": r"lazy[ \t]++constraints",
    "cuts": r"user[ \t]++cuts",
    "semi": r"semi-continuous|semi-integers?|semis?",
    "sos": r"sos[12]?",
    "piecewise": r"pwl(?:obj)?",
    "objectives": rf"multi-objectives?|{SENSE}",
    "scenario": r"scenario",
    "constraints": rf"subject[ \t]++to[ \t]*+:|{SUBJECT_TO}",
    "bounds": r"bounds?",
    "integers": r"generals?|gen|integers?|int",
    "binaries": r"binary|binaries|bin",
    "end": r"end",
}
_UNSUPPORTED = {
    "general_constraints": "general constraints",
    "lazy": "lazy constraints",
    "cuts": "user cuts",
    "semi": "semi-continuous variables",
    "sos": "special ordered sets (SOS)",
    "piecewise": "piecewise-linear functions (PWL)",
    "objectives": "multiple objectives",
    "scenario": "scenarios",
}
# A keyword before a colon, a relation or 'free' is a name.
_SECTION = re.compile(
    "(?:{})".format("|".join(f"(?P<{key}>{words})" for key, words in _SECTIONS.items()))
    + r"(?!\S)(?![ \t]*+(?:[:<>=]|free\b))",
    re.I,
)
_LABEL = re.compile(r"([^\s:<>=]++)[ \t]*+:")
_FREE = re.compile(r"free(?!\S)", re.I)
_QUADRATIC = re.compile(r"\[[^\[\]^*]*+[*^]")
_INDICATOR = re.compile(r"<?->[^\n<>=]*+[<>=]")
_SOS_ROW = re.compile(r"S[12][ \t]*+::", re.I)
_LATEX = re.compile(r"\\(?:[lg]eq?(?:slant)?|frac|cdot|times)(?![A-Za-z])")
_GLPK_CONSTANT = re.compile(rf"\\\* constant term = (-?{NUMBER}) \*\\")


def read(source: Source) -> Model:
    return _Reader(Model(source, INFINITE_BOUND), r"\\.*", _NAME).read()


class _Reader(AlgebraReader):
    def read(self) -> Model:
        self.read_sense()
        self.model.objective_name = self.read_label(_LABEL)
        self.read_objective()
        if not self.at_end() and not self._heading(self.here()):
            raise self.expected("'+', '-' or 'Subject To'")
        binaries: set[str] = set()
        while heading := self.accept(_SECTION):
            if heading.lastgroup == "end":
                if not self.at_end():
                    raise self.expected("nothing after 'End'")
                break
            while not self.at_end() and not self._heading(self.here()):
                self._read_statement(heading, binaries)
        else:
            self.model.warn(self.position, "there is no 'End'. Check that the file is complete.")
        self._restrict_binaries(binaries)
        if self.model.objective_name and all(row.name for row in self.model.rows):
            self.model.native = True
        return self.finish()

    def blanked(self, comment: re.Match[str]) -> str:
        offset = self.model.source.body_start + comment.start()
        if _LATEX.match(comment[0]):
            raise self.error(offset, "this looks like LaTeX, but a backslash starts a comment.")
        if constant := _GLPK_CONSTANT.match(comment[0]):
            self.model.warn(
                offset,
                f"the objective's constant, {constant[1]}, is only in a comment and is left out. "
                "Add it to the objective if it should count.",
            )
        return super().blanked(comment)

    def is_keyword(self, term: re.Match[str]) -> bool:
        # After a sign or a coefficient on the same line, any word is a variable.
        if term[1] or term[2]:
            before = self.text[term.start(2 if term[2] else 1) : term.start(3)]
            if "\n" not in before:
                return False
        return self._heading(term.start(3))

    def expected(self, wanted: str) -> SimplexDocsError:
        if self.sees(_QUADRATIC):
            return self.model.unsupported(self.here(), "quadratic terms")
        return super().expected(wanted)

    def _heading(self, offset: int) -> bool:
        found = _SECTION.match(self.text, offset)
        if not found:
            return False
        # A variable may share a keyword's spelling, which then needs a line to itself, unindented.
        return found[0] not in self.model.columns or (
            self.text[offset - 1] == "\n" and self.text[found.end() : found.end() + 1] in "\n"
        )

    def _read_statement(self, heading: re.Match[str], binaries: set[str]) -> None:
        self.model.count_statement(self.here())
        section = heading.lastgroup or ""
        # An empty section does no harm, and HiGHS writes some.
        if section in _UNSUPPORTED:
            raise self.model.unsupported(heading.start(), _UNSUPPORTED[section])
        if section == "constraints":
            self._read_constraint()
        elif section == "bounds":
            self._read_bound()
        else:
            offset = self.here()
            name = self._read_variable()
            self.model.integers.setdefault(name, offset)
            if section == "binaries":
                binaries.add(name)

    def _read_constraint(self) -> None:
        label = self.read_label(_LABEL)
        if self.sees(_SOS_ROW):
            raise self.model.unsupported(self.here(), _UNSUPPORTED["sos"])
        terms = self.read_side()
        if not terms.terms and label is None:
            raise self.expected("a constraint")
        relation = self.read_relation()
        sides: dict[Relation, Exact]
        if terms.terms and not terms.mentions and self._is_range():
            first, terms = terms, self.read_sum()
            relations = relation, self.read_relation()
            sides = self.range_of(first.offset, first.constant, relations, self.read_constant())
        else:
            sides = {relation: self.read_constant("a number on the right of the relation")}
        if self.sees(_INDICATOR):
            raise self.model.unsupported(self.here(), "indicator constraints")
        self._end_statement("a new line after the right-hand side, which must be one number")
        self.add_row(label, terms, sides)

    def _is_range(self) -> bool:
        """Whether more than a number is left on the line."""
        if not self.sees_constant():
            return True
        start = self.position
        self.read_constant()
        goes_on = not self.on_new_line()
        self.position = start
        return goes_on

    def _read_bound(self) -> None:
        offset = self.here()
        sides: dict[Relation, Exact]
        if self.sees_constant():
            first, relation = self.read_constant(), self.read_relation("a relation such as '<='")
            name = self._read_variable()
            if second := self.accept_relation():
                sides = self.range_of(offset, first, (relation, second), self.read_constant())
            else:
                sides = {MIRRORED[relation]: first}
        else:
            name = self._read_variable()
            if self.accept(_FREE):
                self.model.lower[name] = self.model.upper[name] = None
                return
            relation = self.read_relation("'free' or a relation such as '<='")
            sides = {relation: self.read_constant()}
        self._end_statement("a new line after the bound")
        terms = Sum(offset, {name: 1}, terms=1)
        self.note_limits(self.row_of(None, terms, sides), terms)
        for relation, value in sides.items():
            self.model.set_bound(name, relation, value, offset)

    def _read_variable(self) -> str:
        found = self.expect(self.name, "a variable")
        if found[0] not in self.model.columns:
            self.model.has_loose_terms = True
            self.model.warn(
                found.start(), f"'{found[0]}' is in neither the objective nor a constraint."
            )
        return self.variable(found[0], found.start())

    def _end_statement(self, wanted: str) -> None:
        apart = self.here() > self.position
        if not (self.on_new_line() or (apart and (self.sees(_LABEL) or self.sees(_SECTION)))):
            raise self.expected(wanted)

    def _restrict_binaries(self, binaries: set[str]) -> None:
        lower, upper = self.model.lower, self.model.upper
        for name in binaries:
            high = upper.get(name)
            lower[name] = max(lower.get(name) or 0, 0)
            upper[name] = 1 if high is None else min(high, 1)
